import { articulationsOf, searchForest } from '../graph/low-points.js';
import { checkNetwork, type Network } from '../graph/network.js';

/**
 * The nodes whose removal alone parts their component, ascending. Weights and direction play no part. O(n + m).
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @example
 * articulationPoints(fromEdges({ order: 3, sources: [0, 1], targets: [1, 2] })); // Int32Array [1]
 */
export function articulationPoints(network: Network): Int32Array {
  checkNetwork(network);
  return articulationsOf(searchForest(network.rows));
}
