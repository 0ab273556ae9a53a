import { type Clustering, splitClusters } from '../../../core/index.js';
import { mapped } from '../../../core/support/iterables.js';
import { counted, grouped } from '../../../core/support/text.js';
import { splitSection } from '../../../view/shapes/splits.js';
import { type Grouping, groupBlocks, groupFiles, groupsJson, memberships } from '../../answers/groups.js';
import { namesOf } from '../../answers/parts.js';
import type { Layout } from '../../terminal/layout.js';
import type { Answer, Question } from '../../types.js';
import { type AuditRow, auditLines, auditOf, auditTable } from './audit.js';
import type { SplitFlags } from './flags.js';
import { readStart } from './start.js';

export async function run(question: Question<SplitFlags>): Promise<Answer> {
  const { network, names } = question;
  const { criterion, minSize, maxSize, jobs = 1 } = question.flags;
  const start = await readStart(question);
  noteFractions(question);
  const split = await question.track('Splitting', async (onProgress) => {
    const options = { clusters: start?.labels, criterion, minSize, maxSize, onProgress };
    if (jobs === 1) return splitClusters(network, options);
    return (await import('./in-threads.js')).splitInThreads(network, options, jobs);
  });
  const grouping: Grouping = { noun: 'cluster', groups: split.clusters, edges: split.edges };
  const files = groupFiles(question, grouping);
  let rows: AuditRow[] | undefined;
  const audit = (): AuditRow[] => (rows ??= auditOf(question, start, split));
  return {
    ...files,
    audit: () => auditTable(audit()),
    *summary(layout) {
      const origin = start ? counted(start.clusterNames.length, 'cluster') : counted(question.components, 'component');
      yield layout.row('Started from', origin);
      if (start) yield* auditLines(audit(), layout);
      yield* outcomeOf(question, split, layout);
      yield* groupBlocks(grouping, layout);
    },
    json: () => ({
      clusters: groupsJson(question, split.clusters),
      dropped: namesOf(question, split.dropped),
      audit: mapped(audit(), (row) => ({ ...row })),
    }),
    // Clustering tools exchange exactly two columns without a header.
    table: (extension) =>
      extension === '.tsv'
        ? { rows: mapped(memberships(split.clusters), ([v, cluster]) => [names.get(v), cluster]) }
        : files.table(extension),
    picture: () => ({ sections: [splitSection(question, split, barOf(question.flags))] }),
  };
}

function noteFractions({ network, flags, note }: Question<SplitFlags>): void {
  const { criterion } = flags;
  if (typeof criterion === 'number' || network.edges.weights.every((weight) => weight === Math.floor(weight))) return;
  const remedy = 'count edges with --unweighted, or give --criterion a number in their unit';
  note(`The criterion ${criterion} is meant for counts of edges, but the weights have fractions; ${remedy}.`);
}

function barOf({ criterion = 'log10' }: SplitFlags): string {
  return typeof criterion === 'number' ? String(criterion) : `${criterion} of its size`;
}

function* outcomeOf({ flags, network }: Question<SplitFlags>, split: Clustering, layout: Layout): Iterable<string> {
  const { clusters, dropped, edges } = split;
  const bar = barOf(flags);
  const rule = clusters.length > 0 ? `, each with a cut above ${bar}` : ` with a cut above ${bar}`;
  yield layout.row('Clusters', grouped(clusters.length) + rule);
  yield layout.row('Kept', `${grouped(network.order - dropped.length)} of ${counted(network.order, 'node')}`);
  yield layout.nodes('Dropped', dropped, dropped.length, 8);
  yield layout.row('Edges cut', grouped(edges.length));
}
