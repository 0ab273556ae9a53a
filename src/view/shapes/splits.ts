import { weightOf } from '../../core/graph/cut.js';
import type { Clustering, Split } from '../../core/jobs/split-clusters/types.js';
import { counted } from '../../core/support/text.js';
import { marked, type Section, type View } from '../scene.js';
import { mostViews, type Subject } from '../subject.js';
import { linksInWords, numeral } from '../text.js';
import { groupsView } from './groups.js';

/** A cluster that was split, and the largest part that it left. */
interface SplitWithRest {
  whole: Split;
  rest: Split;
}

/** The whole clustering, and then the splits that took most off. `rule` says what a cluster's cut must exceed. */
export function splitSection(subject: Subject, clustering: Clustering, rule: string): Section {
  const { clusters, dropped, edges } = clustering;
  const loss = dropped.length > 0 ? counted(dropped.length, 'node') : 'no node';
  const headline = `Splitting leaves ${counted(clusters.length, 'cluster')} and drops ${loss}.`;
  const outside = clusters.some(({ length }) => length === 1) ? 'Dropped or alone' : 'Dropped';
  const overview = groupsView(subject, headline, { noun: 'Cluster', groups: clusters, edges, outside });
  const steps = stepsOf(clustering);
  const shown = steps.slice(0, mostViews(subject) - 1);
  const count = counted(steps.length, 'split') + (shown.length < steps.length ? `, ${shown.length} shown` : '');
  return {
    name: 'Clusters',
    caption: `Each cluster is split until its minimum cut is above ${rule}. ${count}, largest first.`,
    columns: ['Split', 'Nodes', 'Taken off', 'Links'],
    views: [
      { ...overview, cells: ['All', numeral(subject.network.order), '', numeral(edges.length)] },
      ...shown.map((step, i) => stepView(subject, clustering, step, i + 1)),
    ],
  };
}

function stepsOf({ splits }: Clustering): SplitWithRest[] {
  const largestPart = new Int32Array(splits.length).fill(-1);
  for (const [i, { parent, size }] of splits.entries()) {
    if (parent >= 0 && (largestPart[parent] < 0 || size > splits[largestPart[parent]].size)) largestPart[parent] = i;
  }
  return splits
    .flatMap((whole, i) => (largestPart[i] < 0 ? [] : [{ whole, rest: splits[largestPart[i]] }]))
    .sort((a, b) => b.whole.size - b.rest.size - (a.whole.size - a.rest.size));
}

function stepView(
  subject: Subject,
  { clusters, dropped, edges }: Clustering,
  { whole, rest }: SplitWithRest,
  rank: number,
): View {
  const { sources, targets } = subject.network;
  const nodesOf = ({ firstCluster, clusterCount, firstDropped, droppedCount }: Split): number[] => [
    ...clusters.slice(firstCluster, firstCluster + clusterCount).flat(),
    ...dropped.slice(firstDropped, firstDropped + droppedCount),
  ];
  const kept = new Set(nodesOf(rest));
  const off = new Set(nodesOf(whole).filter((v) => !kept.has(v)));
  const joins = (u: number, v: number): boolean => off.has(u) && kept.has(v);
  const cut = edges.filter((e) => joins(sources[e], targets[e]) || joins(targets[e], sources[e]));
  const links = linksInWords(subject, cut.length, weightOf(subject.network.edges, cut));
  const cause =
    { peeled: `Several small cuts, with ${links} in all, take`, separated: 'Nothing holds' }[whole.action as string] ??
    `A cut of ${links} takes`;
  return {
    headline: `${cause} ${counted(off.size, 'node')} ${whole.action === 'separated' ? 'in' : 'off'} a cluster of ${numeral(whole.size)}.`,
    cells: [rank, whole.size, off.size, cut.length].map(numeral),
    marks: [
      ...marked('kept', 'Largest part', kept),
      ...marked('off', 'Taken off', off),
      ...marked('cut', 'Lost links', cut),
    ],
    rest: 'Outside this cluster',
  };
}
