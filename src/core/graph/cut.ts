import { withRoom } from '../support/memory.js';
import type { Edges } from './edges.js';
import type { Network } from './network.js';
import type { Rows } from './rows.js';

/** A split of the nodes in two. `value` is always the sum of the weights of `edges`. */
export interface Cut {
  value: number;
  /** By node: 0 for the first side and 1 for the second. The first is the smaller, or the one that flow leaves. */
  side: Uint8Array;
  /** The edges that cross, as ascending positions in the input arrays. */
  edges: Int32Array;
}

/** A native search of both columns for one node takes a quarter of the time of our loop over them (`email-Enron`). */
const FEW_ENDS = 3;
/** A side with more nodes seldom has so few ends (`ca-HepPh`). */
const SMALL_SIDE = 64;

/** The cut with these sides, counting every edge between them. The graph's `rows` make a small one quicker to find. */
export function cutOf(graph: Edges, side: Uint8Array, rows?: Rows): Cut {
  const ends = rows && (fewEnds(rows, side, 0) ?? fewEnds(rows, side, 1));
  const edges = ends ? crossingAt(graph, side, ends) : crossing(graph, side);
  return { value: weightOf(graph, edges), side, edges };
}

/** The cut with these sides, counting only the edges that lead from side 0 to side 1. */
export function directedCutOf(network: Network, side: Uint8Array): Cut {
  const { sources, undirected } = network;
  const edges = cutOf(network.edges, side, network.rows).edges.filter(
    (e) => side[sources[e]] === 0 || undirected?.[e] === 1,
  );
  return { value: weightOf(network.edges, edges), side, edges };
}

/** Swaps the sides in place if that makes side 0 the smaller. Of two equal sides, node 0's comes second. */
export function smallerFirst(side: Uint8Array): Uint8Array {
  // Native searches show at little cost that side 0 is small, as it mostly is.
  let seen = 0;
  for (let v = side.indexOf(0); v >= 0 && seen <= SMALL_SIDE; v = side.indexOf(0, v + 1)) seen++;
  if (seen <= SMALL_SIDE && 2 * seen < side.length) return side;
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

function crossing(graph: Edges, side: Uint8Array): Int32Array {
  let edges = new Int32Array(16);
  let count = 0;
  for (let e = nextCrossing(graph, side, 0); e < graph.sources.length; e = nextCrossing(graph, side, e + 1)) {
    edges = withRoom(edges, count + 1);
    edges[count++] = e;
  }
  return edges.slice(0, count);
}

/** A loop of its own, which V8 need not compile again when it first meets a crossing edge. */
function nextCrossing({ sources, targets }: Edges, side: Uint8Array, from: number): number {
  let e = from;
  while (e < sources.length && side[sources[e]] === side[targets[e]]) e++;
  return e;
}

/** The crossing edges, given all their ends on one side. */
function crossingAt({ sources, targets }: Edges, side: Uint8Array, ends: number[]): Int32Array {
  const edges: number[] = [];
  for (const column of [sources, targets]) {
    for (const node of ends) {
      for (let e = column.indexOf(node); e >= 0; e = column.indexOf(node, e + 1)) {
        if (side[sources[e]] !== side[targets[e]]) edges.push(e);
      }
    }
  }
  return new Int32Array(edges).sort();
}

/** The nodes of one side that have a neighbour on the other, if that side is small and they are few. */
function fewEnds({ offsets, heads }: Rows, side: Uint8Array, which: number): number[] | undefined {
  if (side.length <= 2 * SMALL_SIDE) return undefined;
  const ends: number[] = [];
  for (let u = side.indexOf(which), seen = 0; u >= 0; u = side.indexOf(which, u + 1)) {
    let a = offsets[u];
    while (a < offsets[u + 1] && side[heads[a]] === which) a++;
    if (++seen > SMALL_SIDE || (a < offsets[u + 1] && ends.push(u) > FEW_ENDS)) return undefined;
  }
  return ends;
}
