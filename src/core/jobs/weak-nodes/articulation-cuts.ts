import { type Candidate, type Component, isClearlyLighter } from '../../engines/weak-cuts/component.js';
import type { Weights } from '../../graph/edges.js';
import { type SearchForest, searchForest } from '../../graph/low-points.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s } from '../../support/memory.js';

/** By node of a depth-first search. */
interface Subtrees {
  /** The size and weight of its subtree. */
  readonly sizes: Int32Array;
  readonly weights: Float64Array;
  /** The same of the subtrees that hang by it alone, and the heaviest of those, or -1. */
  readonly hangingSizes: Int32Array;
  readonly hangingWeights: Float64Array;
  readonly heaviest: Int32Array;
}

/** Every node of a component whose loss strands others, with those others. Their lists share one array. O(n + m). */
export function articulationCuts(component: Component, costs: Weights, { meter }: Context): Candidate[] {
  const { rows, goal, supply } = component;
  const { order } = rows;
  const forest = searchForest(rows, meter);
  const subtrees = subtreesOf(forest, component.weights);
  const { sizes, weights, hangingSizes, hangingWeights, heaviest } = subtrees;
  const { lineup, places } = lineUp(forest, subtrees);
  const candidates: Candidate[] = [];
  for (let v = 0; v < order; v++) {
    const child = heaviest[v];
    if (child < 0 || v === supply || sizes[child] === order - 1) continue;
    const rest = goal.total - component.weights[v];
    const staysAbove = goal.hasSupply || (v > 0 && rest - hangingWeights[v] >= weights[child]);
    const start = places[v] + 1;
    const nodes = staysAbove
      ? lineup.subarray(start, start + hangingSizes[v])
      : lineup.subarray(start + sizes[child], order + places[v]);
    const cutOff = staysAbove ? hangingWeights[v] : Math.max(0, rest - weights[child]);
    const isSettled =
      isClearlyLighter(goal, cutOff, rest - cutOff) && (staysAbove || isClearlyLighter(goal, 0, cutOff));
    candidates.push({ component, nodes, value: costs[v], cutOff, isSettled, member: component.nodes[v] });
  }
  return candidates;
}

function subtreesOf({ preorder, parents, hangs }: SearchForest, nodeWeights: Float64Array): Subtrees {
  const order = preorder.length;
  const [sizes, hangingSizes, heaviest] = [1, 0, -1].map((first) => int32s(order).fill(first));
  const [weights, hangingWeights] = [nodeWeights.slice(), float64s(order)];
  for (let i = order - 1; i > 0; i--) {
    const v = preorder[i];
    const parent = parents[v];
    sizes[parent] += sizes[v];
    weights[parent] += weights[v];
    if (hangs[v] === 0) continue;
    hangingSizes[parent] += sizes[v];
    hangingWeights[parent] += weights[v];
    if (heaviest[parent] < 0 || weights[v] > weights[heaviest[parent]]) heaviest[parent] = v;
  }
  return { sizes, weights, hangingSizes, hangingWeights, heaviest };
}

/**
 * The nodes, twice round. Each is followed by its heaviest hanging subtree, the other hanging ones, and the rest of
 * its subtree. So what it strands is one run, whether the main part is above it or is that heaviest subtree.
 */
function lineUp({ preorder, parents, hangs }: SearchForest, { sizes, hangingSizes, heaviest }: Subtrees) {
  const order = preorder.length;
  const lineup = int32s(2 * order);
  // By node: its place, and the places of its next child that hangs, and of its next that does not.
  const [places, nextHanging, nextOther] = [int32s(order), int32s(order), int32s(order)];
  for (const v of preorder) {
    const parent = parents[v];
    if (parent >= 0 && v === heaviest[parent]) places[v] = places[parent] + 1;
    else if (parent >= 0) {
      const next = hangs[v] > 0 ? nextHanging : nextOther;
      places[v] = next[parent];
      next[parent] += sizes[v];
    }
    nextHanging[v] = places[v] + 1 + (heaviest[v] < 0 ? 0 : sizes[heaviest[v]]);
    nextOther[v] = places[v] + 1 + hangingSizes[v];
    lineup[places[v]] = lineup[order + places[v]] = v;
  }
  return { lineup, places };
}
