import { type Arena, float64s, int32s, uint8s } from '../support/memory.js';

/** Whole weights up to `MAX_BYTE` may take one byte each: on a large graph, time goes with the memory touched. */
export type Weights = Float64Array | Uint8Array;

export const MAX_BYTE = 255;

/** Edges over the nodes `0..order-1`, already checked. Loops and parallel edges may occur. */
export interface Edges {
  readonly order: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Weights;
  /** True if it is known that no pair is listed twice. */
  readonly distinct?: boolean;
}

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

/** By edge, `along` weighs the arc from source to target and `against` the opposite one; only flows let them differ. */
export function buildRows(edges: Edges, arena?: Arena, along = edges.weights, against = along): Rows {
  const rows = allocateRows(edges.order, 2 * edges.sources.length, arena, along);
  findRowEnds(edges, rows.offsets);
  scatterArcs(edges, along, against, rows);
  if (sumParallelArcs(rows, arena) <= MAX_BYTE || along instanceof Float64Array) return rows;
  return buildRows(edges, arena, new Float64Array(along), new Float64Array(against));
}

function findRowEnds({ order, sources, targets }: Edges, ends: Int32Array): void {
  for (let e = 0; e < sources.length; e++) {
    if (sources[e] === targets[e]) continue;
    ends[sources[e]]++;
    ends[targets[e]]++;
  }
  for (let v = 0; v < order; v++) ends[v + 1] += ends[v];
}

/** Fills each row from its end, which leaves `offsets` at the rows' starts and the arcs in input order. */
function scatterArcs({ sources, targets }: Edges, along: Weights, against: Weights, rows: Rows): void {
  const { offsets, heads, weights } = rows;
  for (let e = sources.length - 1; e >= 0; e--) {
    const u = sources[e];
    const v = targets[e];
    if (u === v) continue;
    const forward = --offsets[u];
    const backward = --offsets[v];
    heads[forward] = v;
    heads[backward] = u;
    weights[forward] = along[e];
    weights[backward] = against[e];
  }
}

/** Also finds the degrees. Returns the heaviest sum. */
function sumParallelArcs({ order, offsets, degrees, heads, weights }: Rows, arena?: Arena): number {
  // One past the latest arc to each node: beyond the row's start only if that arc is in this row.
  const after = int32s(order, arena);
  let heaviest = 0;
  let kept = 0;
  for (let u = 0, a = 0; u < order; u++) {
    const start = kept;
    let degree = 0;
    for (const end = offsets[u + 1]; a < end; a++) {
      const v = heads[a];
      const weight = weights[a];
      degree += weight;
      if (after[v] > start) {
        heaviest = Math.max(heaviest, weights[after[v] - 1] + weight);
        weights[after[v] - 1] += weight;
      } else {
        heads[kept] = v;
        weights[kept++] = weight;
        after[v] = kept;
      }
    }
    offsets[u] = start;
    degrees[u] = degree;
  }
  offsets[order] = kept;
  return heaviest;
}

/** The node with most neighbours. As the first sink it starts the largest cascade, and no search reads its row. */
export function hubOf({ order, offsets }: Rows): number {
  let hub = 0;
  for (let v = 1; v < order; v++) if (offsets[v + 1] - offsets[v] > offsets[hub + 1] - offsets[hub]) hub = v;
  return hub;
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
