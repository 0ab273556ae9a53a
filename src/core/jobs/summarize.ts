import { connectedComponents } from '../graph/groups.js';
import { checkNetwork, type Network } from '../graph/network.js';
import { arcCount } from '../graph/rows.js';

export interface Summary {
  nodes: number;
  /** Distinct pairs, without loops. */
  edges: number;
  totalWeight: number;
  components: number;
}

/**
 * The size, weight and connectedness of a network, direction ignored. O(n + m).
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @example
 * const { nodes, edges, totalWeight, components } = summarize(network);
 */
export function summarize(network: Network): Summary {
  checkNetwork(network);
  const { rows } = network;
  const { sources, targets, weights } = network.edges;
  let totalWeight = 0;
  for (let e = 0; e < network.size; e++) if (sources[e] !== targets[e]) totalWeight += weights[e];
  return { nodes: rows.order, edges: arcCount(rows) / 2, totalWeight, components: connectedComponents(rows).count };
}
