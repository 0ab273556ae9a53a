/** A network that loses its nodes one by one: the points of its curve, and the view after any step. */

import { positionsWhere } from '../../core/graph/subnetwork.js';
import { UnionFind } from '../../core/graph/union-find.js';
import { counted } from '../../core/support/text.js';
import type { Curve, Subject } from '../../questions/support/answer.js';
import { nameOf, stakeInWords } from '../../questions/support/words.js';
import type { DrawnCurve, Mark, View } from './scene.js';

/** A plot is narrower than this many pixels. */
const MOST_POINTS = 1000;

export function drawnCurve({ nodes, axes, series }: Curve): DrawnCurve {
  return {
    nodes: Array.from(nodes),
    axes,
    series: series.map(({ name, values }) => ({ name, points: pointsOf(values) })),
  };
}

/** A step is left out if it is near the last one that was kept, in both directions, and so is the step after it. */
function pointsOf(values: ArrayLike<number>): [number, number][] {
  const last = values.length - 1;
  const points: [number, number][] = [[0, values[0]]];
  for (let step = 1; step <= last; step++) {
    const [before, value] = points[points.length - 1];
    const isFar = (step - before) * MOST_POINTS > last || Math.abs(values[step + 1] - value) * MOST_POINTS > values[0];
    if (isFar || step === last || values[step - 1] - values[step] > values[0] / MOST_POINTS)
      points.push([step, values[step]]);
  }
  return points;
}

/** The network without the first `step` of these nodes: they, its largest component, and the rest. O(n + m). */
export function viewAfter(subject: Subject, nodes: number[], step: number): View {
  const { order, size, sources, targets } = subject.network;
  const removed = nodes.slice(0, step);
  const isGone = new Uint8Array(order);
  for (const v of removed) isGone[v] = 1;
  const pieces = new UnionFind(order);
  for (let e = 0; e < size; e++) if (!isGone[sources[e]] && !isGone[targets[e]]) pieces.union(sources[e], targets[e]);
  const weights = new Float64Array(order);
  let largest = -1;
  for (let v = 0; v < order; v++) {
    if (isGone[v]) continue;
    const root = pieces.find(v);
    weights[root] += subject.nodeWeights?.[v] ?? 1;
    if (largest < 0 || weights[root] > weights[largest]) largest = root;
  }
  const kept = Array.from(positionsWhere(order, (v) => pieces.find(v) === largest));
  const off = Array.from(positionsWhere(order, (v) => !isGone[v] && pieces.find(v) !== largest));
  const markOf = (role: Mark['role'], name: string, items: number[]): Mark[] =>
    items.length > 0 ? [{ role, kind: 'node', name, items, count: items.length }] : [];
  const last = step > 0 ? nameOf(subject, removed[step - 1]) : '';
  const loss =
    ['With nothing lost', `Without ${last}`][step] ?? `Without ${counted(step, 'node')}, of which ${last} is the last`;
  return {
    headline: `${loss}, the largest component has ${stakeInWords(subject, kept.length, weights[largest] ?? 0)}.`,
    cells: [],
    marks: [
      ...markOf('kept', 'Largest component', kept),
      ...markOf('dropped', 'Smaller components', off),
      ...markOf('removed', 'Removed', removed),
    ],
    captions: step > 0 ? { [removed[step - 1]]: `step ${step}` } : undefined,
  };
}
