import { uint8s } from '../support/memory.js';
import type { Weights } from './edges.js';
import { Network } from './network.js';

/** The same edges with other weights. */
export function reweighed({ edges, undirected }: Network, weights: Weights): Network {
  return new Network({ ...edges, weights }, undirected);
}

/** The same edges with the weight 1, so that an arc weighs as much as it has edges. */
export function unweighted(network: Network): Network {
  const { weights } = network.edges;
  let e = 0;
  while (e < network.size && weights[e] === 1) e++;
  return e === network.size ? network : reweighed(network, uint8s(network.size).fill(1));
}

/** The same edges with the weight 1, but for those that cannot fail. So a cut weighs as many failures as it takes. */
export function countingFailures(network: Network): Network {
  const { weights } = network.edges;
  if (!weights.includes(Infinity)) return unweighted(network);
  return reweighed(
    network,
    Float64Array.from(weights, (weight) => (weight < Infinity ? 1 : weight)),
  );
}
