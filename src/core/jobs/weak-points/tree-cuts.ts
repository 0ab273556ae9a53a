import { cutForest } from '../../engines/cut-forest/cut-forest.js';
import { type RootedForest, rooted } from '../../engines/cut-forest/forest.js';
import { type Candidate, type Component, isClearlyLighter } from '../../engines/weak-cuts/component.js';
import { BY_BRIDGE, searchForest } from '../../graph/low-points.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s } from '../../support/memory.js';

/** A network with up to this many arcs gets its whole cut tree, which takes less time than the search (`rome99`). */
const FEW_ARCS = 1 << 13;
/** An edge below this share of a cut's value may be lost to rounding, so that a side need not be connected. */
const NEGLIGIBLE = 1e-9;

/**
 * How far to build the cut trees if no limit is given. Light cuts are quick to find and win on social networks. Heavier
 * ones cost most of a tree, and the good ones among them are wide enough for the search to see.
 */
export function defaultTreeLimit(rows: Rows): number {
  const { order, offsets, heads, weights } = rows;
  if (arcCount(rows) <= FEW_ARCS) return Infinity;
  const sorted = float64s(arcCount(rows) / 2);
  let count = 0;
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      if (u < heads[a] && weights[a] < Infinity) sorted[count++] = weights[a];
    }
  }
  if (sorted.some((weight) => weight !== sorted[0])) sorted.subarray(0, count).sort();
  return 3 * sorted[count >> 1];
}

/** The edges of a component's cut tree, up to the value `heaviest`. */
export function treeCuts(component: Component, heaviest: number, context: Context): Candidate[] {
  const { rows, goal } = component;
  const tree = rooted(cutForest(rows, context.tolerance.above(heaviest), context));
  const lightest = rows.weights.subarray(0, arcCount(rows)).includes(0) ? 0 : goal.lightest;
  return subtreeCuts(component, tree, heaviest, (cut) => ({
    ...cut,
    isSettled: cut.isSettled && lightest > NEGLIGIBLE * cut.value,
  }));
}

/**
 * A component's bridges within its limit, which no two edges may fit in. `signatures` has, for each node of the
 * network, the exclusive or of its edges' numbers: over a side, only the bridge does not cancel. O(n + m).
 */
export function bridgeCuts(component: Component, signatures: Int32Array, { meter }: Context): Candidate[] {
  const { order, offsets, heads, weights } = component.rows;
  const { preorder, parents, hangs } = searchForest(component.rows, meter);
  const values = float64s(order).fill(Infinity);
  const members = component.nodes.map((node) => signatures[node]);
  for (let place = order - 1; place > 0; place--) {
    const v = preorder[place];
    members[parents[v]] ^= members[v];
    if (hangs[v] === BY_BRIDGE) values[v] = weights[heads.indexOf(parents[v], offsets[v])];
  }
  const tree = { preorder, parents, values };
  return subtreeCuts(component, tree, component.goal.limit, (cut, v) => ({ ...cut, member: members[v] }));
}

/** The cuts round those subtrees whose value is at most `heaviest`. Their sides are runs of one shared array. */
function subtreeCuts(
  component: Component,
  { parents, values, preorder }: Pick<RootedForest, 'parents' | 'values' | 'preorder'>,
  heaviest: number,
  finish: (cut: Candidate, node: number) => Candidate,
): Candidate[] {
  const { goal } = component;
  const { order } = component.rows;
  // Twice round, so that what is not in a subtree is a run too.
  const lineup = int32s(2 * order);
  lineup.set(preorder);
  lineup.set(preorder, order);
  const [below, sizes] = [component.weights.slice(), int32s(order).fill(1)];
  const candidates: Candidate[] = [];
  for (let start = order - 1; start > 0; start--) {
    const node = preorder[start];
    const value = values[node];
    below[parents[node]] += below[node];
    sizes[parents[node]] += sizes[node];
    if (value > heaviest || value === Infinity) continue;
    const end = start + sizes[node];
    const isBelow = goal.hasSupply || 2 * below[node] <= goal.total;
    const nodes = isBelow ? lineup.subarray(start, end) : lineup.subarray(end, order + start);
    const cutOff = isBelow ? below[node] : Math.max(0, goal.total - below[node]);
    const isSettled =
      isClearlyLighter(goal, cutOff, goal.total - cutOff) && (isBelow || isClearlyLighter(goal, 0, cutOff));
    candidates.push(finish({ component, nodes, value, cutOff, isSettled }, node));
  }
  return candidates;
}
