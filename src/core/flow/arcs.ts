import { buildRows } from '../graph/build-rows.js';
import type { Weights } from '../graph/edges.js';
import type { Network } from '../graph/network.js';
import type { Rows } from '../graph/rows.js';
import { surveyOf } from '../graph/survey.js';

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
