import { withRoom } from '../support/memory.js';
import type { Network } from './network.js';
import type { Edges } from './rows.js';

/** A split of the nodes in two. `value` is always the sum of the weights of `edges`. */
export interface Cut {
  value: number;
  /** By node: 0 for the first side and 1 for the second. The first is the smaller, or the one that flow leaves. */
  side: Uint8Array;
  /** The edges that cross, as ascending positions in the input arrays. */
  edges: Int32Array;
}

/** The cut with these sides, counting every edge between them. */
export function cutOf(graph: Edges, side: Uint8Array): Cut {
  const { sources, targets } = graph;
  let crossing = new Int32Array(16);
  let count = 0;
  for (let e = 0; e < sources.length; e++) {
    if (side[sources[e]] === side[targets[e]]) continue;
    crossing = withRoom(crossing, count + 1);
    crossing[count++] = e;
  }
  const edges = crossing.slice(0, count);
  return { value: weightOf(graph, edges), side, edges };
}

/** The cut with these sides, counting only the edges that lead from side 0 to side 1. */
export function directedCutOf(network: Network, side: Uint8Array): Cut {
  const { sources, undirected } = network;
  const edges = cutOf(network.edges, side).edges.filter((e) => side[sources[e]] === 0 || undirected?.[e] === 1);
  return { value: weightOf(network.edges, edges), side, edges };
}

/** Swaps the sides in place if that makes side 0 the smaller. Of two equal sides, node 0's comes second. */
export function smallerFirst(side: Uint8Array): Uint8Array {
  let second = 0;
  for (let v = 0; v < side.length; v++) second += side[v];
  const first = side.length - second;
  if (first > second || (first === second && side[0] === 0)) for (let v = 0; v < side.length; v++) side[v] ^= 1;
  return side;
}

/** Sums with Neumaier's compensation, so that the error does not grow with the number of edges. */
export function weightOf({ weights }: Edges, edges: Int32Array): number {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < edges.length; i++) {
    const weight = weights[edges[i]];
    const next = sum + weight;
    if (next === Infinity) return next;
    lost += sum >= weight ? sum - next + weight : weight - next + sum;
    sum = next;
  }
  return sum + lost;
}
