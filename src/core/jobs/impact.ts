import { effectOf, type Failure, type Impact } from '../engines/stranding.js';
import { checkNetwork, checkNode, type Network } from '../graph/network.js';
import { checkedSupply, type SupplyOptions } from '../graph/stakes.js';
import { contextOf } from '../support/context.js';
import { lengthOf, PREFIX, show } from '../support/guards.js';

export interface ImpactOptions extends SupplyOptions, Failure {}

/**
 * What is cut off and what is lost when the given `nodes` and `edges` fail. Nodes are cut off from the `sources`, or
 * without those, from the heaviest remaining part of their own component; edge weights then play no part. O(n + m).
 * With `nodeSupplies`, node weights are demands and edge weights are capacities, and it takes one maximum flow.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, `nodes` or `edges` is no array, or an amount is no number.
 * @throws {RangeError} If a node or an edge is unknown, an amount is negative, a node weight is not finite, there are
 *   both sources and supplies, or there is a direction to respect and neither.
 * @example
 * const { lost, limiting } = impact(network, { edges: [4], nodeWeights: loads, nodeSupplies: plants });
 */
export function impact(network: Network, options: ImpactOptions = {}): Impact {
  checkNetwork(network);
  const [nodes, edges] = [listOf('nodes', options.nodes), listOf('edges', options.edges)];
  for (const node of nodes) checkNode(network, node);
  for (const edge of edges) {
    if (Number.isInteger(edge) && edge >= 0 && edge < network.size) continue;
    throw new RangeError(`${PREFIX}the edge ${show(edge)} is not in the network, which has ${network.size}.`);
  }
  const context = contextOf(network, options);
  const { stranded, cutOff, lost, limiting } = effectOf(
    network,
    checkedSupply(network, options),
    { nodes, edges },
    context,
  );
  context.meter.finish();
  return { stranded, cutOff, lost, limiting };
}

function listOf(name: string, items: Failure['nodes']): number[] {
  return items == null || lengthOf(name, items) === 0 ? [] : Array.from(items);
}
