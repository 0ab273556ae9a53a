import { type Clustering, splitClusters } from '../../../core/index.js';
import { mapped } from '../../../core/support/iterables.js';
import { counted, grouped } from '../../../core/support/text.js';
import { readClusters } from '../../../io/clusters.js';
import { unguarded } from '../../../io/text/formula-guard.js';
import { type Grouping, groupBlocks, groupFiles, groupsJson, memberships } from '../../answers/groups.js';
import { namesOf } from '../../answers/parts.js';
import type { Layout } from '../../terminal/layout.js';
import type { Answer, Question } from '../../types.js';
import type { SplitFlags } from './flags.js';

export async function run(question: Question<SplitFlags>): Promise<Answer> {
  const { network, names } = question;
  const { criterion, minSize, maxSize, jobs = 1 } = question.flags;
  const start = await readStart(question);
  const split = await question.track('Splitting', async (onProgress) => {
    const options = { clusters: start?.labels, criterion, minSize, maxSize, onProgress };
    if (jobs === 1) return splitClusters(network, options);
    return (await import('./in-threads.js')).splitInThreads(network, options, jobs);
  });
  const grouping: Grouping = { noun: 'cluster', groups: split.clusters, edges: split.edges };
  const files = groupFiles(question, grouping);
  return {
    ...files,
    *summary(layout) {
      const origin = start ? counted(start.clusterNames.length, 'cluster') : counted(question.components, 'component');
      yield layout.row('Started from', origin);
      yield* outcomeOf(question, split, layout);
      yield* groupBlocks(grouping, layout);
    },
    json: () => ({ clusters: groupsJson(question, split.clusters), dropped: namesOf(question, split.dropped) }),
    // Clustering tools exchange exactly two columns without a header.
    table: (extension) =>
      extension === '.tsv'
        ? { rows: mapped(memberships(split.clusters), ([v, cluster]) => [names.get(v), cluster]) }
        : files.table(extension),
    picture: () => ({ split }),
  };
}

async function readStart({
  flags,
  names,
  note,
}: Question): Promise<{ labels: Int32Array; clusterNames: string[] } | null> {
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

function* outcomeOf({ flags, network }: Question<SplitFlags>, split: Clustering, layout: Layout): Iterable<string> {
  const { clusters, dropped, edges } = split;
  const { criterion = 'log10' } = flags;
  const bar = typeof criterion === 'number' ? criterion : `${criterion} of its size`;
  const rule = clusters.length > 0 ? `, each with a cut above ${bar}` : ` with a cut above ${bar}`;
  yield layout.row('Clusters', grouped(clusters.length) + rule);
  yield layout.row('Kept', `${grouped(network.order - dropped.length)} of ${counted(network.order, 'node')}`);
  yield layout.nodes('Dropped', dropped, dropped.length, 8);
  yield layout.row('Edges cut', grouped(edges.length));
}
