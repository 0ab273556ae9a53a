import { groupsOf } from '../../graph/groups.js';
import { UnionFind } from '../../graph/union-find.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';
import { type Base, byHeft, centroidsOf, type Hefts, type Quotient, summed } from './quotient.js';
import type { Exposure } from './types.js';

/**
 * The nodes that some failure of up to `k - 1` edges strands, as `impact` counts them, and those without a supply.
 * The labels of the quotient are by class of the base.
 *
 * Such a failure can part any two classes, so at most one class of a component is safe: the supply, or else the
 * centroid of the cut tree, since every other class is on the lighter side of one of its cuts.
 * `atRisk` gets a 1 for each class that a failure can cut off.
 */
export function exposureOf(base: Base, quotient: Quotient, atRisk?: Uint8Array): Exposure {
  const { k, hasSupply } = base;
  const { parents, values, roots } = quotient.tree;
  const hefts = summed(base, { labels: quotient.labels, count: parents.length });
  const mains = hasSupply ? int32s(parents.length) : centroidsOf(quotient.tree, hefts);
  const isStranded = uint8s(parents.length);
  if (!hasSupply && k > 2) for (const least of [k, 2]) markStranded(quotient, hefts, mains, { k, least, isStranded });
  const exposure = { connectivity: k, nodes: 0, weight: 0, apart: { nodes: 0, weight: 0 }, exact: true };
  const others = float64s(parents.length);
  for (let c = 0; c < parents.length; c++) {
    if (c > 0) exposure.connectivity = Math.min(exposure.connectivity, values[c]);
    if (c === mains[roots[c]] && isStranded[roots[c]] === 0) continue;
    others[roots[c]] += hefts.weights[c];
    const isApart = hasSupply && roots[c] > 0;
    if (atRisk && !isApart) atRisk[c] = 1;
    for (const sum of isApart ? [exposure, exposure.apart] : [exposure]) {
      sum.nodes += hefts.sizes[c];
      sum.weight += hefts.weights[c];
    }
  }
  // Up to k = 3 the quotient is a cactus, in which no other failures than those tried can strand the centroid.
  const isSettled = (root: number): boolean =>
    isStranded[root] === 1 || quotient.tree.sizes[root] === 1 || hefts.weights[mains[root]] > others[root];
  exposure.exact = hasSupply || k <= 3 || roots.every(isSettled);
  return exposure;
}

/**
 * Marks the roots of those trees whose main class is stranded by one kind of failure. The *core* is what `least` paths
 * join to that class. The pieces round it are cut off, heaviest first, while that takes fewer than `k` edges in all.
 */
function markStranded(
  { edges, tree }: Quotient,
  hefts: Hefts,
  mains: Int32Array,
  { k, least, isStranded }: { k: number; least: number; isStranded: Uint8Array },
): void {
  const { order, sources, targets } = edges;
  const { parents, values, roots } = tree;
  const sets = new UnionFind(order);
  for (let c = 0; c < order; c++) if (parents[c] >= 0 && values[c] >= least) sets.union(c, parents[c]);
  const isCore = uint8s(order).map((_, c) => Number(sets.find(c) === sets.find(mains[roots[c]])));
  for (let e = 0; e < sources.length; e++)
    if (!isCore[sources[e]] && !isCore[targets[e]]) sets.union(sources[e], targets[e]);
  const pieces = groupsOf(sets, order);
  const [cuts, rootOf] = [int32s(pieces.count), int32s(pieces.count)];
  for (let e = 0; e < sources.length; e++) {
    if (isCore[sources[e]] === isCore[targets[e]]) continue;
    const outer = isCore[sources[e]] ? targets[e] : sources[e];
    cuts[pieces.labels[outer]]++;
    rootOf[pieces.labels[outer]] = roots[outer];
  }
  const spent = int32s(order);
  const isCutOff = uint8s(pieces.count);
  const outer = [...cuts.keys()].filter((piece) => cuts[piece] > 0);
  for (const piece of outer.sort(byHeft(summed(hefts, pieces)))) {
    if (spent[rootOf[piece]] + cuts[piece] >= k) continue;
    spent[rootOf[piece]] += cuts[piece];
    isCutOff[piece] = 1;
  }
  const coreOf = (root: number): number => pieces.labels[mains[root]];
  const labels = pieces.labels.map((piece, c) => (isCutOff[piece] ? piece : coreOf(roots[c])));
  const compare = byHeft(summed(hefts, { labels, count: pieces.count }));
  for (const piece of outer)
    if (isCutOff[piece] && compare(piece, coreOf(rootOf[piece])) < 0) isStranded[rootOf[piece]] = 1;
}
