import { cheapestSeparator } from '../engines/node-cuts/cheapest.js';
import { exactnessOf, nodeGraphsOf } from '../engines/node-cuts/node-graph.js';
import { checkCuttable, type Network } from '../graph/network.js';
import {
  checkedCosts,
  type NodeCut,
  type NodeCutOptions,
  noNodeCut,
  smallerSideFirst,
  swapSides,
} from '../graph/node-cut.js';
import { contextOf } from '../support/context.js';
import { respectsDirection } from '../support/options.js';

/**
 * A cheapest set of nodes whose removal parts the rest, smaller side first. With `direction: 'respect'`, no edge then
 * leads from side 0 to side 1. Edge weights play no part. A complete graph has no such set: `value` is `Infinity`.
 * With δ the fewest neighbours of any node, it takes at most n + δ² flows, most of them local.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a cost is no number.
 * @throws {RangeError} If it has fewer than two nodes, or a cost is negative or `NaN`.
 * @example
 * minNodeCut(fromEdges({ order: 3, sources: [0, 1], targets: [1, 2] })).nodes; // Int32Array [1]
 */
export function minNodeCut(network: Network, options: NodeCutOptions = {}): NodeCut {
  checkCuttable(network);
  const isDirected = respectsDirection(options);
  const costs = checkedCosts(network.order, options);
  const graphs = nodeGraphsOf(network, costs, isDirected);
  const context = contextOf(exactnessOf(costs), { onProgress: options.onProgress }, graphs.length * network.order);
  const best = cheapestSeparator(graphs, context);
  context.meter.finish();
  if (best === undefined) return noNodeCut();
  const cut = best.graph.cut(best.nodes, [best.source]);
  if (!isDirected) return smallerSideFirst(cut);
  return best.graph === graphs[0] ? cut : swapSides(cut);
}
