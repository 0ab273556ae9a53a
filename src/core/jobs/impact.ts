import { type Failure, type Impact, strandedBy } from '../engines/stranding.js';
import { checkNetwork, checkNode, type Network } from '../graph/network.js';
import { checkedStakes, type StakeOptions } from '../graph/stakes.js';
import { contextOf } from '../support/context.js';
import { PREFIX, show } from '../support/guards.js';
import { checkUndirected, type JobOptions } from '../support/options.js';

export interface ImpactOptions extends JobOptions, StakeOptions, Failure {}

/**
 * What is cut off when the given `nodes` and `edges` fail: from the `sources`, or without those, from the heaviest
 * remaining part of its own component. Edge weights play no part. O(n + m).
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, `nodes` or `edges` is no array, or a weight is no number.
 * @throws {RangeError} If a node or an edge is unknown, or a node weight is negative or not finite.
 * @example
 * const { stranded, cutOff } = impact(network, { nodes: [4], sources: 0, nodeWeights: people });
 */
export function impact(network: Network, options: ImpactOptions = {}): Impact {
  checkNetwork(network);
  checkUndirected('impact', options);
  const [nodes, edges] = [listOf('nodes', options.nodes), listOf('edges', options.edges)];
  for (const node of nodes) checkNode(network, node);
  for (const edge of edges) {
    if (Number.isInteger(edge) && edge >= 0 && edge < network.size) continue;
    throw new RangeError(`${PREFIX}the edge ${show(edge)} is not in the network, which has ${network.size}.`);
  }
  const result = strandedBy(network.edges, checkedStakes(network, options), { nodes, edges });
  contextOf(network, options).meter.finish();
  return result;
}

function listOf(name: string, items: Failure['nodes']): number[] {
  if (items == null || (typeof items === 'object' && Number.isInteger(items.length))) return Array.from(items ?? []);
  throw new TypeError(`${PREFIX}${name} must be an array or a typed array, but is ${show(items)}.`);
}
