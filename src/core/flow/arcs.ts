import type { Network } from '../graph/network.js';
import { buildRows, type Rows } from '../graph/rows.js';

/** Rows in which the two arcs between a pair of neighbours may differ. `weights` are the capacities. */
export interface Arcs extends Rows {
  /** By arc: the capacity of the opposite arc. Absent where the two are always equal. */
  readonly backWeights?: Float64Array;
}

const directedArcs = new WeakMap<Network, readonly [Arcs, Arcs]>();

/** The network with direction respected, and the same with every edge turned round. Built once a network. */
export function arcsOf(network: Network): readonly [forward: Arcs, backward: Arcs] {
  let both = directedArcs.get(network);
  if (both === undefined) {
    const { weights, undirected } = network;
    const against = undirected
      ? weights.map((weight, e) => (undirected[e] ? weight : 0))
      : new Float64Array(network.size);
    const forward = buildRows(network, weights, against);
    const backward = buildRows(network, against, weights);
    const { offsets, heads } = network.rows;
    both = [
      { ...forward, offsets, heads, backWeights: backward.weights },
      { ...backward, offsets, heads, backWeights: forward.weights },
    ];
    directedArcs.set(network, both);
  }
  return both;
}
