/** The view of a whole clustering: a colour for each cluster, and the removed edges as the cut. */
import type { Clustering } from '../core/jobs/split-clusters/types.js';
import { counted } from '../core/support/text.js';
import { COLOR_COUNT } from './figure.js';
import { drawingOf, type Folding } from './fold.js';
import { type Dot, type Drawing, OUTSIDE, type View } from './scene.js';
import { marked, type Subject, unfolded } from './subject.js';
import { numeral } from './text.js';

/** Of a large network's clusters, this many get a dot each. */
const MAX_CLUSTER_DOTS = 150;
/** This many of the largest are always labelled. */
const LANDMARKS = 3;

/** `clusterOf` gives each node's position in `clusters`, or `OUTSIDE` if it was dropped. */
export function overviewOf(subject: Subject, clustering: Clustering, clusterOf: Int32Array): [Drawing, View] {
  const { clusters, dropped, edges } = clustering;
  const whole = unfolded(subject);
  const folding = whole ? annotated(whole, clusterOf) : foldedByCluster(clustering, clusterOf);
  const drawing = drawingOf(subject.network, folding);
  const marks = marked(subject, folding, { groups: clusterOf, edges });
  const hasOthers = !whole && clusters.length > MAX_CLUSTER_DOTS;
  if (hasOthers) marks.groups[MAX_CLUSTER_DOTS] = OUTSIDE;
  const few = clusters.length <= COLOR_COUNT;
  const legend = few
    ? clusters.map(({ length }, group) => ({ group, text: `Cluster ${group}: ${counted(length, 'node')}` }))
    : [{ group: 0, text: `${counted(clusters.length, 'cluster')}, in colours that repeat` }];
  const grey = [
    ...(hasOthers ? [counted(clusters.length - MAX_CLUSTER_DOTS, 'smaller cluster')] : []),
    ...(dropped.length > 0 ? [counted(dropped.length, 'dropped node')] : []),
  ];
  if (grey.length > 0) legend.push({ group: OUTSIDE, text: grey.join(', and ') });
  const loss = dropped.length > 0 ? `drops ${counted(dropped.length, 'node')}` : 'drops no node';
  const view = {
    ...marks,
    groups: few ? marks.groups : coloured(drawing, marks.groups),
    drawing: 0,
    twoSided: false,
    headline: `Splitting leaves ${counted(clusters.length, 'cluster')} and ${loss}.`,
    cells: ['All', numeral(subject.network.order), '', numeral(edges.length)],
    legend,
  };
  return [drawing, view];
}

function annotated(folding: Folding, clusterOf: Int32Array): Folding {
  const remarkOn = (v: number): string => (clusterOf[v] === OUTSIDE ? 'dropped' : `cluster ${clusterOf[v]}`);
  return { ...folding, dots: folding.dots.map((dot, v) => ({ ...dot, remark: remarkOn(v) })) };
}

/** A dot for each of the largest clusters, then one for all the others, and one for the dropped nodes. */
function foldedByCluster({ clusters, dropped }: Clustering, clusterOf: Int32Array): Folding {
  const ranked = Array.from(clusters.keys()).sort((a, b) => clusters[b].length - clusters[a].length);
  const dots = ranked.slice(0, MAX_CLUSTER_DOTS).map((cluster, rank): Dot => {
    const folded = clusters[cluster].length;
    return { name: `Cluster ${cluster}: ${counted(folded, 'node')}`, folded, landmark: rank < LANDMARKS };
  });
  const others = ranked.slice(MAX_CLUSTER_DOTS);
  if (others.length > 0) {
    const folded = others.reduce((sum, cluster) => sum + clusters[cluster].length, 0);
    dots.push({ name: counted(others.length, 'smaller cluster'), folded, landmark: true });
  }
  if (dropped.length > 0)
    dots.push({ name: counted(dropped.length, 'dropped node'), folded: dropped.length, landmark: true });
  const dotOfCluster = new Int32Array(clusters.length);
  for (const [rank, cluster] of ranked.entries()) dotOfCluster[cluster] = Math.min(rank, MAX_CLUSTER_DOTS);
  return {
    dots,
    dotOf: clusterOf.map((cluster) => (cluster === OUTSIDE ? dots.length - 1 : dotOfCluster[cluster])),
    notes: ['Each cluster is folded into one dot, whose size shows how many nodes it holds.'],
  };
}

/** By dot: for its cluster, the colour that neighbouring clusters use least. */
function coloured({ lines }: Drawing, clusterOf: number[]): number[] {
  const colors = new Map<number, number>([[OUTSIDE, OUTSIDE]]);
  for (const cluster of clusterOf) {
    if (colors.has(cluster)) continue;
    const clashes = new Array<number>(COLOR_COUNT).fill(0);
    for (const [u, v] of lines) {
      if (clusterOf[u] !== cluster && clusterOf[v] !== cluster) continue;
      const color = colors.get(clusterOf[u] + clusterOf[v] - cluster) ?? OUTSIDE;
      if (color !== OUTSIDE) clashes[color]++;
    }
    // Ties go round the palette, so that all of it is used.
    const fewest = Math.min(...clashes);
    const next = clashes.indexOf(fewest, (colors.size - 1) % COLOR_COUNT);
    colors.set(cluster, next >= 0 ? next : clashes.indexOf(fewest));
  }
  return clusterOf.map((cluster) => colors.get(cluster) ?? OUTSIDE);
}
