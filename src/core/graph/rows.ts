import { type Arena, float64s, int32s, uint8s } from '../support/memory.js';
import type { Weights } from './edges.js';

/**
 * An undirected graph in compressed rows: the form that every algorithm reads.
 *
 * Invariant: each pair of neighbours appears once in each of their rows, with parallel edges summed. The two sums
 * may differ by rounding. There are no loops; edges of weight 0 are kept. The arrays may be longer than the part in use.
 */
export interface Rows {
  order: number;
  /** The arcs of node `v` are `offsets[v]` up to `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  /** By node: the total weight of its arcs. */
  readonly degrees: Float64Array;
  /** By arc: the node that it leads to. */
  readonly heads: Int32Array;
  readonly weights: Weights;
}

/** Empty rows with room for `order` nodes and `arcs` arcs, and with weights of the same kind as `like`. */
export function allocateRows(order: number, arcs: number, arena?: Arena, like?: Weights): Rows {
  return {
    order,
    offsets: int32s(order + 1, arena),
    degrees: float64s(order, arena),
    heads: int32s(arcs, arena),
    weights: weightsLike(like, arcs, arena),
  };
}

export function weightsLike(like: Weights | undefined, length: number, arena?: Arena): Weights {
  return like instanceof Uint8Array ? uint8s(length, arena) : float64s(length, arena);
}

export function arcCount(rows: Rows): number {
  return rows.offsets[rows.order];
}

export function totalDegree({ degrees }: Rows, nodes: number[]): number {
  return nodes.reduce((sum, node) => sum + degrees[node], 0);
}

/** A hub has this many times the average number of arcs (`hub-wheel`). */
const HUB_RATIO = 16;

export function hubArcs(rows: Rows): number {
  return (HUB_RATIO * arcCount(rows)) / rows.order;
}

/** The nodes that stand out. They are found in one loop, because a process's first call waits for V8 to compile each. */
export interface Extremes {
  /** The node of least degree. */
  lightest: number;
  /** The node with most neighbours. As the first sink it starts the largest cascade, and no search reads its row. */
  largest: number;
  hubs: number[];
}

export function extremesOf(rows: Rows): Extremes {
  const { order, offsets, degrees } = rows;
  const extremes: Extremes = { lightest: 0, largest: 0, hubs: [] };
  const hubRow = Math.floor(hubArcs(rows));
  for (let v = 0, least = Infinity, longest = -1; v < order; v++) {
    const row = offsets[v + 1] - offsets[v];
    if (row > hubRow) extremes.hubs.push(v);
    if (row > longest) {
      longest = row;
      extremes.largest = v;
    }
    if (degrees[v] < least) {
      least = degrees[v];
      extremes.lightest = v;
    }
  }
  return extremes;
}

export function hubOf(rows: Rows): number {
  return extremesOf(rows).largest;
}

/** The weight of the arcs that leave the nodes, which `marks` must tell from all others. Free of cancellation. */
export function weightAround({ offsets, heads, weights }: Rows, nodes: Int32Array, marks: Int32Array): number {
  const inside = marks[nodes[0]];
  let weight = 0;
  for (let i = 0; i < nodes.length; i++) {
    for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
      if (marks[heads[a]] !== inside) weight += weights[a];
    }
  }
  return weight;
}

export function allButHub(rows: Rows, arena: Arena): Int32Array {
  const hub = hubOf(rows);
  const nodes = int32s(rows.order - 1, arena);
  for (let i = 0; i < nodes.length; i++) nodes[i] = i < hub ? i : i + 1;
  return nodes;
}

/** By arc: its reverse. */
export function pairArcs(rows: Rows, arena?: Arena): Int32Array {
  const { order, offsets, heads } = rows;
  const reverses = int32s(arcCount(rows), arena);
  // Each arc to a later node leaves its tail and itself at the front of that node's row.
  const tails = int32s(arcCount(rows), arena);
  const ends = offsets.slice(0, order);
  const arcFrom = int32s(order, arena);
  for (let v = 0; v < order; v++) {
    for (let i = offsets[v]; i < ends[v]; i++) arcFrom[tails[i]] = reverses[i];
    for (let a = offsets[v], end = offsets[v + 1]; a < end; a++) {
      const u = heads[a];
      if (u < v) {
        reverses[a] = arcFrom[u];
        reverses[arcFrom[u]] = a;
      } else {
        tails[ends[u]] = v;
        reverses[ends[u]++] = a;
      }
    }
  }
  return reverses;
}
