import { type Clustering, splitClusters } from '../../core/index.js';
import { counted, grouped } from '../../core/support/text.js';
import { readClusters } from '../../io/clusters.js';
import type { Flags } from '../flags.js';
import { mapped } from '../lazy.js';
import { unguarded } from '../output/table.js';
import type { Job, Report } from '../report.js';
import type { Layout } from '../summary.js';
import { splitInThreads } from '../threads/pool.js';
import { type Grouping, groupBlocks, groupsJson, memberships, reportGroups } from './grouping.js';
import { namesOf } from './parts.js';

export interface SplitFlags extends Flags {
  criterion?: 'log10' | 'half' | number;
  minSize?: number;
  maxSize?: number;
  jobs?: number;
}

export async function run(job: Job<SplitFlags>): Promise<Report> {
  const { network, names } = job;
  const { criterion, minSize, maxSize, jobs = 1 } = job.flags;
  const start = await readStart(job);
  const split = await job.track('Splitting', (onProgress) => {
    const options = { clusters: start?.labels, criterion, minSize, maxSize, onProgress };
    return jobs > 1 ? splitInThreads(network, options, jobs) : splitClusters(network, options);
  });
  const grouping: Grouping = { noun: 'cluster', groups: split.clusters, edges: split.edges };
  const files = reportGroups(job, grouping);
  return {
    ...files,
    *summary(layout) {
      const origin = start ? counted(start.clusterNames.length, 'cluster') : counted(job.components, 'component');
      yield layout.row('Started from', origin);
      yield* outcomeOf(job, split, layout);
      yield* groupBlocks(grouping, layout);
    },
    json: () => ({ clusters: groupsJson(job, split.clusters), dropped: namesOf(job, split.dropped) }),
    // Clustering tools exchange exactly two columns without a header.
    table: (extension) =>
      extension === '.tsv'
        ? { rows: mapped(memberships(split.clusters), ([v, cluster]) => [names.get(v), cluster]) }
        : files.table(extension),
    picture: () => ({ split }),
  };
}

async function readStart({ flags, names, note }: Job): Promise<{ labels: Int32Array; clusterNames: string[] } | null> {
  if (flags.clusters === undefined) return null;
  const find = (cell: string): number => {
    const node = names.find(unguarded(cell));
    return node >= 0 || unguarded(cell) === cell ? node : names.find(cell);
  };
  const start = await readClusters(flags.clusters, { ...names, find });
  start.notes.forEach(note);
  const unlisted = start.labels.reduce((count, label) => count + (label < 0 ? 1 : 0), 0);
  if (unlisted > 0) note(`Dropped ${counted(unlisted, 'node')} that --clusters puts in no cluster.`);
  return start;
}

function* outcomeOf({ flags, network }: Job<SplitFlags>, split: Clustering, layout: Layout): Iterable<string> {
  const { clusters, dropped, edges } = split;
  const { criterion = 'log10' } = flags;
  const bar = typeof criterion === 'number' ? criterion : `${criterion} of its size`;
  const rule = clusters.length > 0 ? `, each with a cut above ${bar}` : ` with a cut above ${bar}`;
  yield layout.row('Clusters', grouped(clusters.length) + rule);
  yield layout.row('Kept', `${grouped(network.order - dropped.length)} of ${counted(network.order, 'node')}`);
  yield layout.nodes('Dropped', dropped, dropped.length, 8);
  yield layout.row('Edges cut', grouped(edges.length));
}
