import { buildRows } from '../graph/build-rows.js';
import type { Weights } from '../graph/edges.js';
import type { Network } from '../graph/network.js';
import type { Rows } from '../graph/rows.js';
import { surveyOf } from '../graph/survey.js';
import { int32s } from '../support/memory.js';

/** Rows in which the two arcs between a pair of neighbours may differ. `weights` are the capacities. */
export interface Arcs extends Rows {
  /** By arc: the capacity of its reverse. Absent where direction does not count. */
  readonly backWeights?: Weights;
}

/** An entry belongs to its network, and goes with it. */
const directedArcs = new WeakMap<Network, readonly [Arcs, Arcs]>();

/** The network with direction respected, and the same with every edge turned round. Built once a network. */
export function arcsOf(network: Network): readonly [forward: Arcs, backward: Arcs] {
  let both = directedArcs.get(network);
  if (both === undefined) {
    const { edges, undirected } = network;
    const against = edges.weights.map((weight, e) => (undirected?.[e] ? weight : 0));
    // The weights against the edges are those along them, or 0, so the same survey holds for both.
    const forward = buildRows(edges, undefined, { against });
    const backward = buildRows({ ...edges, weights: against }, undefined, {
      survey: surveyOf(edges),
      against: edges.weights,
    });
    const { offsets, heads } = network.rows;
    both = [
      { ...forward, offsets, heads, backWeights: backward.weights },
      { ...backward, offsets, heads, backWeights: forward.weights },
    ];
    directedArcs.set(network, both);
  }
  return both;
}

/** By edge: the arc of the rows from its source to its target, or -1 for a loop. Parallel edges share one. O(n + m). */
export function arcsOfEdges({ order, size, sources, targets, rows: { offsets, heads } }: Network): Int32Array {
  // The edges of each source form a list, whose entries count from 1.
  const [firsts, nexts] = [int32s(order), int32s(size)];
  for (let e = 0; e < size; e++) {
    nexts[e] = firsts[sources[e]];
    firsts[sources[e]] = e + 1;
  }
  const [arcs, arcTo] = [int32s(size), int32s(order)];
  for (let u = 0; u < order; u++) {
    arcTo[u] = -1;
    for (let a = offsets[u]; a < offsets[u + 1]; a++) arcTo[heads[a]] = a;
    for (let e = firsts[u] - 1; e >= 0; e = nexts[e] - 1) arcs[e] = arcTo[targets[e]];
  }
  return arcs;
}
