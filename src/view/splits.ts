import { weightOf } from '../core/graph/cut.js';
import type { Clustering, Split } from '../core/jobs/split-clusters/types.js';
import { counted } from '../core/support/text.js';
import { overviewOf } from './clusters.js';
import { drawingOf } from './fold.js';
import { OUTSIDE, type Scene, type View } from './scene.js';
import { type Bipartition, captionOf, foldedAround, marked, type Subject, summaryOf, unfolded } from './subject.js';
import { numeral } from './text.js';

/** A cluster that was split, and the largest part that it left. */
interface Step {
  whole: Split;
  rest: Split;
}

/** The whole clustering, and then the splits that cut most off. */
export function sceneOfSplits(subject: Subject, clustering: Clustering, maxViews: number): Scene {
  const clusterOf = new Int32Array(subject.network.order).fill(OUTSIDE);
  for (const [cluster, nodes] of clustering.clusters.entries()) for (const v of nodes) clusterOf[v] = cluster;
  const [drawing, overview] = overviewOf(subject, clustering, clusterOf);
  const drawings = [drawing];
  const shared = unfolded(subject);
  const viewOf = ({ whole, rest }: Step, i: number): View => {
    const bipartition = bipartitionOf(subject, clustering, { whole, rest });
    const folding = shared ?? foldedAround(subject, bipartition);
    if (!shared) drawings.push(drawingOf(subject.network, folding));
    const [weight, off] = [numeral(weightOf(subject.network.edges, bipartition.edges)), whole.size - rest.size];
    const others = shared ? subject.network.order - whole.size : 0;
    return {
      ...marked(subject, folding, bipartition),
      drawing: drawings.length - 1,
      twoSided: true,
      headline: `A cut of weight ${weight} takes ${counted(off, 'node')} off a cluster of ${numeral(whole.size)}.`,
      cells: [i + 1, whole.size, off, bipartition.edges.length].map(numeral),
      legend: [
        { group: 0, text: `Cut off: ${counted(off, 'node')}` },
        { group: 1, text: `Largest part: ${counted(rest.size, 'node')}` },
        ...(others > 0 ? [{ group: OUTSIDE, text: `Outside this cluster: ${counted(others, 'node')}` }] : []),
      ],
    };
  };
  const steps = stepsOf(clustering);
  return {
    title: subject.title,
    summary: summaryOf(subject),
    caption: captionOf('Splits, largest first', maxViews - 1, steps.length),
    columns: ['Split', 'Nodes', 'Cuts off', 'Edges'],
    views: [overview, ...steps.slice(0, maxViews - 1).map(viewOf)],
    drawings,
  };
}

function stepsOf({ splits }: Clustering): Step[] {
  const largestPart = new Int32Array(splits.length).fill(-1);
  for (const [i, { parent, size }] of splits.entries()) {
    if (parent >= 0 && (largestPart[parent] < 0 || size > splits[largestPart[parent]].size)) largestPart[parent] = i;
  }
  return splits
    .flatMap((whole, i) => (largestPart[i] < 0 ? [] : [{ whole, rest: splits[largestPart[i]] }]))
    .sort((a, b) => b.whole.size - b.rest.size - (a.whole.size - a.rest.size));
}

function bipartitionOf(
  { network }: Subject,
  { clusters, dropped, edges }: Clustering,
  { whole, rest }: Step,
): Bipartition {
  const groups = new Int8Array(network.order).fill(OUTSIDE);
  for (const [group, { firstCluster, clusterCount, firstDropped, droppedCount }] of [whole, rest].entries()) {
    for (const nodes of clusters.slice(firstCluster, firstCluster + clusterCount))
      for (const v of nodes) groups[v] = group;
    for (const v of dropped.slice(firstDropped, firstDropped + droppedCount)) groups[v] = group;
  }
  // With the groups -1, 0 and 1, only an edge between 0 and 1 adds up to 1.
  return { groups, edges: edges.filter((e) => groups[network.sources[e]] + groups[network.targets[e]] === 1) };
}
