import { bridgesOf, searchForest } from '../graph/low-points.js';
import { checkNetwork, type Network } from '../graph/network.js';

/**
 * The edges whose removal alone parts their ends, as ascending positions. An edge with a parallel twin is no
 * bridge, and neither is one of infinite weight, which cannot fail. O(n + m).
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @example
 * bridges(fromEdges({ order: 3, sources: [0, 1, 1], targets: [1, 2, 2] })); // Int32Array [0]
 */
export function bridges(network: Network): Int32Array {
  checkNetwork(network);
  const { edges, rows } = network;
  return bridgesOf(edges, searchForest(rows)).filter((e) => edges.weights[e] < Infinity);
}
