/** What is left of my clusters once each is well connected? */

import {
  type Clustering,
  type Criterion,
  fromEdges,
  minCut,
  type Network,
  type Progress,
  type Split,
  type SplitOptions,
} from '../core/index.js';
import { mergeSolutions, splitClusters } from '../core/jobs/split-clusters/index.js';
import { checkRules, thresholdAt } from '../core/jobs/split-clusters/rules.js';
import type { Solution } from '../core/jobs/split-clusters/solve.js';
import { StartingClusters } from '../core/jobs/split-clusters/starting-clusters.js';
import { option, phrase, setting } from '../core/support/declarations.js';
import { mapped } from '../core/support/iterables.js';
import { range } from '../core/support/memory.js';
import { counted, grouped } from '../core/support/text.js';
import { positionOfName } from '../io/listing/vocabulary.js';
import { type ClusterTable, clustersIn, readClusters } from '../io/network/clusters.js';
import { choiceAmong, diagnostic, InputError, quote } from '../io/support/diagnostics.js';
import { unguarded } from '../io/text/formula-guard.js';
import { afresh, type Case, type ListOfCases } from './support/answer.js';
import { type Input, question } from './support/question.js';
import { betweenGroups, edgesApart } from './support/shapes.js';
import { numeral, roughly, series, stakeIs, weightOfNodes } from './support/words.js';

/** So many weak starting clusters get a sentence each. */
const NAMED_CLUSTERS = 5;

/** Small clusters travel in batches: enough to keep every thread busy to the end, but not a message for each. */
const BATCHES_PER_THREAD = 50;

export default question({
  summary: 'Clusters, cut until well connected.',
  options: {
    clusters: {
      kind: 'file',
      placeholder: 'FROM',
      label: 'Starting clusters',
      meaning: 'a file of nodes and clusters, or a column of the node data (default: the components)',
    },
    clusterColumn: {
      kind: 'column',
      label: 'Column of clusters',
      meaning: "that file's column of clusters, by name or number",
    },
    audit: {
      kind: 'file',
      isWritten: true,
      label: 'Audit',
      meaning: 'write a row for each starting cluster: .csv .tsv',
    },
    criterion: {
      kind: 'amount',
      words: { log10: 'log10', half: 'half' },
      default: 'log10',
      placeholder: 'RULE',
      label: 'Criterion',
      meaning: "what a cluster's cut must exceed: log10 or half of its size, or a number",
    },
    minSize: { kind: 'count', least: 1, default: 2, label: 'Smallest cluster', meaning: 'drop smaller clusters' },
    maxSize: { kind: 'count', least: 1, label: 'Largest cluster', meaning: 'force larger clusters apart' },
    jobs: { kind: 'count', least: 1, default: 1, label: 'Threads', meaning: 'how many threads share the clusters' },
  },
  uses: ({ clusters }) => ({ nodeAttributes: clusters !== undefined }),
  conflict({ minSize, maxSize = Infinity, clusters, clusterColumn }) {
    if (clusterColumn !== undefined && clusters === undefined) {
      return phrase`${option('clusterColumn')} names a column of ${setting('clusters', 'FILE')}, which is missing`;
    }
    return (
      minSize > maxSize &&
      phrase`${setting('maxSize', maxSize)} is below ${setting('minSize', minSize)}, so no cluster could be kept`
    );
  },
  async run(input, { clusters: origin, clusterColumn, criterion, minSize, maxSize, jobs }) {
    const { network } = input;
    const start = origin === undefined ? undefined : await readStart(input, origin, clusterColumn);
    noteFractions(input, criterion);
    const split = await input.track('Splitting', (onProgress) => {
      const options = { clusters: start?.labels, criterion, minSize, maxSize, onProgress };
      return jobs === 1 ? splitClusters(network, options) : splitInThreads(network, options, jobs);
    });
    const { clusters, dropped, edges } = split;
    let rows: AuditRow[] | undefined;
    const audit = (): AuditRow[] => (rows ??= auditOf(network, criterion, start, split));
    const bar = typeof criterion === 'number' ? numeral(criterion) : `${criterion} of its size`;
    const rule = `${clusters.length > 1 ? ', each' : ''} with a minimum cut above ${bar}`;
    const loss = dropped.length > 0 ? stakeIs(input, dropped.length, weightOfNodes(input, dropped)) : 'No node is';
    const single = clusters.filter(({ length }) => length === 1).flat();
    return {
      title: 'Clusters',
      findings: [
        `Splitting leaves ${counted(clusters.length, 'cluster')}${rule}.`,
        `${loss} dropped, and the splits cut ${counted(edges.length, 'link')}.`,
        ...(start ? auditInWords(audit()) : []),
      ],
      figures: [{ field: 'audit', value: audit }],
      lists: [
        {
          kind: 'groups',
          items: clusters,
          field: 'clusters',
          title: 'Clusters',
          role: 'group',
          noun: 'cluster',
          isExchanged: true,
        },
        { kind: 'edges', items: edges, flag: 'cut' },
        { kind: 'nodes', items: single, title: 'Single nodes', role: 'kept' },
        { kind: 'nodes', items: dropped, field: 'dropped', title: 'Dropped', role: 'dropped' },
        betweenGroups(input, clusters, edgesApart(network, clusters)),
        stepsOf(input, split),
      ],
    };
  },
});

/** The starting clusters, from the file of this name, or else from the column. */
async function readStart(input: Input, origin: string, column?: string): Promise<ClusterTable> {
  const { network, names, nodeAttributes = [], reading, note } = input;
  const find = (cell: string): number => {
    const node = names.find(unguarded(cell));
    return node >= 0 || unguarded(cell) === cell ? node : names.find(cell);
  };
  const start = await readClusters(origin, { ...names, find }, column, reading.encoding).catch((error) => {
    if (error.code !== 'unreadable') throw error;
    const columns = nodeAttributes.map(({ name }) => name);
    const attribute = nodeAttributes[positionOfName(columns, origin)];
    if (attribute) return clustersIn(attribute, network.order);
    if (columns.length === 0) throw error;
    const statement = phrase`${option('clusters', columns)}: ${error.statement}, and no node attribute has that name`;
    throw new InputError('not-found', statement, choiceAmong(columns, origin));
  });
  for (const each of start.notes) note(each);
  const unlisted = counted(start.labels.filter((label) => label < 0).length, 'node');
  if (start.labels.includes(-1))
    note(diagnostic('left-out', phrase`Dropped ${unlisted} that ${option('clusters')} puts in no cluster`));
  return start;
}

function noteFractions({ network, note }: Input, criterion: string | number): void {
  if (typeof criterion === 'number' || network.edges.weights.every((weight) => weight === Math.floor(weight))) return;
  const remedy = phrase`count edges with ${option('unweighted')}, or give ${option('criterion')} a number in their unit`;
  note(
    diagnostic(
      'chosen',
      `The criterion ${criterion} is meant for counts of edges, but the weights have fractions`,
      remedy,
    ),
  );
}

/** What a starting cluster was like, and what became of it. */
type AuditRow = {
  /** Its own label; a component's is its number. */
  cluster: string;
  size: number;
  /** Its minimum cut, and whether that is above the criterion. A single node has no cut, and is not. */
  value: number;
  wellConnected: boolean;
  /** The final clusters that came of it, by their numbers, and how many of its nodes are in none. */
  became: number[];
  dropped: number;
};

function auditOf(
  network: Network,
  criterion: Criterion,
  start: ClusterTable | undefined,
  { splits }: Clustering,
): AuditRow[] {
  const rules = checkRules(network, { criterion });
  const starts = new StartingClusters(network, start?.labels);
  const examined = new Map(splits.filter(({ parent }) => parent < 0).map((split) => [split.label, split]));
  const tooSmall = (label: number) => {
    const cluster = starts.get(label);
    const value = cluster.order < 2 ? Infinity : minCut(fromEdges(cluster)).value;
    return { size: cluster.order, value, firstCluster: 0, clusterCount: 0, droppedCount: cluster.order };
  };
  return Array.from({ length: starts.count }, (_, label) => {
    const { size, value, firstCluster, clusterCount, droppedCount } = examined.get(label) ?? tooSmall(label);
    return {
      cluster: start?.clusterNames[label] ?? String(label),
      size,
      value,
      wellConnected: size > 1 && value > thresholdAt(rules, size),
      became: Array.from({ length: clusterCount }, (_, i) => firstCluster + i),
      dropped: droppedCount,
    };
  });
}

/** How many starting clusters were weak, and the fate of the largest of those. */
function auditInWords(rows: AuditRow[]): string[] {
  const weak = rows.filter(({ size, wellConnected }) => size > 1 && !wellConnected).sort((a, b) => b.size - a.size);
  const single = rows.filter(({ size }) => size === 1).length;
  const verdicts = [`${grouped(rows.length - weak.length - single)} well connected`, `${grouped(weak.length)} weak`];
  const fateOf = ({ cluster, size, value, became, dropped }: AuditRow): string => {
    const fate = became.length === 0 ? 'was dropped' : `became ${counted(became.length, 'cluster')}`;
    const loss = became.length > 0 && dropped > 0 ? `, and lost ${counted(dropped, 'node')}` : '';
    return `The weak cluster ${quote(cluster)}, of ${counted(size, 'node')} with a cut of ${roughly(value)}, ${fate}${loss}.`;
  };
  return [
    `It started from ${counted(rows.length, 'cluster')}: ${series([...verdicts, ...(single > 0 ? [counted(single, 'single node')] : [])])}.`,
    ...weak.slice(0, NAMED_CLUSTERS).map(fateOf),
  ];
}

/** The splits, for a page: each cluster that was split, with the largest part that it left. */
function stepsOf(input: Input, clustering: Clustering): ListOfCases {
  const { splits } = clustering;
  const largestPart = new Int32Array(splits.length).fill(-1);
  for (const [i, { parent, size }] of splits.entries()) {
    if (parent >= 0 && (largestPart[parent] < 0 || size > splits[largestPart[parent]].size)) largestPart[parent] = i;
  }
  const steps = splits
    .flatMap((whole, i) => (largestPart[i] < 0 ? [] : [{ whole, rest: splits[largestPart[i]] }]))
    .sort((a, b) => b.whole.size - b.rest.size - (a.whole.size - a.rest.size));
  const items = afresh(() => mapped(steps, ({ whole, rest }) => stepOf(input, clustering, whole, rest)));
  return { kind: 'cases', items, total: steps.length, shown: 0, title: 'Splits', noun: 'split', rule: 'largest first' };
}

function stepOf({ network }: Input, { clusters, dropped, edges }: Clustering, whole: Split, rest: Split): Case {
  const { sources, targets } = network;
  const nodesOf = ({ firstCluster, clusterCount, firstDropped, droppedCount }: Split): number[] => [
    ...clusters.slice(firstCluster, firstCluster + clusterCount).flat(),
    ...dropped.slice(firstDropped, firstDropped + droppedCount),
  ];
  const kept = new Set(nodesOf(rest));
  const off = new Set(nodesOf(whole).filter((v) => !kept.has(v)));
  const joins = (u: number, v: number): boolean => off.has(u) && kept.has(v);
  const cut = edges.filter((e) => joins(sources[e], targets[e]) || joins(targets[e], sources[e]));
  const [links, nodes] = [counted(cut.length, 'link'), counted(off.size, 'node')];
  const deed = {
    peeled: `Several small cuts, with ${links} in all, take ${nodes} off`,
    separated: `Nothing holds ${nodes} in`,
  }[whole.action as string];
  return {
    findings: [`${deed ?? `A cut of ${links} takes ${nodes} off`} a cluster of ${numeral(whole.size)}.`],
    figures: Object.entries({ Nodes: whole.size, 'Taken off': off.size, Links: cut.length }).map(([title, value]) => ({
      title,
      value,
    })),
    lists: [
      { kind: 'nodes', items: [...kept], title: 'Largest part', role: 'kept' },
      { kind: 'nodes', items: [...off], title: 'Taken off', role: 'off' },
      { kind: 'edges', items: cut, title: 'Lost links', role: 'cut' },
    ],
    rest: 'Outside this cluster',
  };
}

/** `splitClusters` with its starting clusters shared among threads. Their number has no effect on the result. */
async function splitInThreads(network: Network, options: SplitOptions, threads: number): Promise<Clustering> {
  const { coreCount, runTask } = await import('../threads/pool.js');
  const starts = new StartingClusters(network, options.clusters);
  const rules = checkRules(network, options);
  const count = Math.min(threads, starts.count, coreCount());
  const batches = batchesOf(starts, (network.order + network.size) / (count * BATCHES_PER_THREAD));
  const solutions = new Array<Solution>(starts.count);
  let settled = 0;

  async function keepBusy(): Promise<void> {
    for (const batch of batches) {
      let counted = 0;
      const onProgress = ({ done }: Progress): void => {
        settled += done - counted;
        counted = done;
        options.onProgress?.({ done: settled, total: network.order });
      };
      const clusters = batch.map((index) => starts.get(index));
      const solved = (await runTask('solveClusters', clusters, { ...rules, onProgress })) as Solution[];
      for (const [i, solution] of solved.entries()) solutions[batch[i]] = solution;
    }
  }

  await Promise.all(Array.from({ length: count }, keepBusy));
  return mergeSolutions(starts, solutions);
}

/** Largest first, so that no thread is left alone with a large cluster at the end. All threads draw from it. */
function* batchesOf(starts: StartingClusters, work: number): Generator<number[]> {
  const indices = range(starts.count);
  let batch: number[] = [];
  let load = 0;
  for (const index of indices.sort((a, b) => starts.edgeCount(b) - starts.edgeCount(a))) {
    batch.push(index);
    load += starts.edgeCount(index) + 1;
    if (load < work) continue;
    yield batch;
    batch = [];
    load = 0;
  }
  if (batch.length > 0) yield batch;
}
