import { float64s, int32s } from '../support/memory.js';

/** Edges over the nodes `0..order-1`, already checked. Loops and parallel edges may occur. */
export interface Edges {
  readonly order: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
}

/**
 * An undirected graph in compressed rows: the form that every algorithm reads.
 *
 * Invariant: each pair of neighbours appears once in each of their rows, with parallel edges summed.
 * There are no loops; edges of weight 0 are kept. The arrays may be longer than the part in use.
 */
export interface Rows {
  order: number;
  /** The arcs of node `v` are `offsets[v]` up to `offsets[v + 1]`. */
  readonly offsets: Int32Array;
  /** By node: the total weight of its arcs. */
  readonly degrees: Float64Array;
  /** By arc: the node that it leads to. */
  readonly heads: Int32Array;
  readonly weights: Float64Array;
}

/** Empty rows with room for `order` nodes and `arcs` arcs. */
export function allocateRows(order: number, arcs: number): Rows {
  return { order, offsets: int32s(order + 1), degrees: float64s(order), heads: int32s(arcs), weights: float64s(arcs) };
}

export function arcCount(rows: Rows): number {
  return rows.offsets[rows.order];
}

/** By edge, `along` weighs the arc from source to target and `against` the opposite one; only flows let them differ. */
export function buildRows(edges: Edges, along = edges.weights, against = along): Rows {
  const rows = allocateRows(edges.order, 2 * edges.sources.length);
  findRowEnds(edges, rows.offsets);
  scatterArcs(edges, along, against, rows);
  sumParallelArcs(rows);
  return rows;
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
function scatterArcs({ sources, targets }: Edges, along: Float64Array, against: Float64Array, rows: Rows): void {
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

function sumParallelArcs({ order, offsets, degrees, heads, weights }: Rows): void {
  // One past the latest arc to each node: beyond the row's start only if that arc is in this row.
  const after = int32s(order);
  let kept = 0;
  for (let u = 0, a = 0; u < order; u++) {
    const start = kept;
    let degree = 0;
    for (const end = offsets[u + 1]; a < end; a++) {
      const v = heads[a];
      const weight = weights[a];
      degree += weight;
      if (after[v] > start) {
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
}

/** The node with most neighbours. As the first sink it starts the largest cascade, and no search reads its row. */
export function hubOf({ order, offsets }: Rows): number {
  let hub = 0;
  for (let v = 1; v < order; v++) if (offsets[v + 1] - offsets[v] > offsets[hub + 1] - offsets[hub]) hub = v;
  return hub;
}
