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
  const totalWeight = totalWeightOf(network);
  return { nodes: rows.order, edges: arcCount(rows) / 2, totalWeight, components: connectedComponents(rows).count };
}

function totalWeightOf({ edges: { sources, targets, weights }, rows, exact }: Network): number {
  let total = 0;
  // The degrees are fewer, and serve where their sum is exact.
  for (let v = 0; v < rows.order; v++) total += rows.degrees[v];
  if (exact && total <= Number.MAX_SAFE_INTEGER) return total / 2;
  total = 0;
  for (let e = 0; e < sources.length; e++) if (sources[e] !== targets[e]) total += weights[e];
  return total;
}
