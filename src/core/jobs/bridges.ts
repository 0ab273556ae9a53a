import { bridgeEnds } from '../graph/low-points.js';
import { checkNetwork, type Network } from '../graph/network.js';
import { int32s } from '../support/memory.js';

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
  const { order, size, sources, targets } = network;
  const above = bridgeEnds(network.rows);
  const lowerEnd = (e: number): number => {
    if (above[sources[e]] === targets[e]) return sources[e];
    return above[targets[e]] === sources[e] ? targets[e] : -1;
  };
  // Rows hold parallel edges as one, so they are told apart here.
  const copies = int32s(order);
  const found: number[] = [];
  for (let e = 0; e < size; e++) {
    const node = lowerEnd(e);
    if (node >= 0 && copies[node]++ === 0) found.push(e);
  }
  return new Int32Array(found).filter((e) => copies[lowerEnd(e)] === 1 && network.edges.weights[e] < Infinity);
}
