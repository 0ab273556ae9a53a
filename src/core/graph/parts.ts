import { weightOf } from './cut.js';
import type { Groups } from './groups.js';
import type { Network } from './network.js';
import { positionsWhere } from './subnetwork.js';

/** A division of all nodes into parts. `value` is always the sum of the weights of `edges`. */
export interface Parts {
  value: number;
  /** The nodes of each part, ascending. */
  parts: number[][];
  /** The edges between different parts, as ascending positions in the input arrays. */
  edges: Int32Array;
}

export function partsFrom(network: Network, { labels, count }: Groups): Parts {
  const { order, size, sources, targets } = network;
  const parts = Array.from({ length: count }, (): number[] => []);
  for (let v = 0; v < order; v++) parts[labels[v]].push(v);
  const edges = positionsWhere(size, (e) => labels[sources[e]] !== labels[targets[e]]);
  return { value: weightOf(network.edges, edges), parts, edges };
}
