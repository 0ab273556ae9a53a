import * as core from '../../core/index.js';
import { assignNodeCut, type NodeCutAssignOptions } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeCut } from '../keys.js';
import { withNodeCosts } from '../node-values.js';

/**
 * A cheapest set of nodes whose removal parts the rest, smaller side first. With `direction: 'respect'`, no edge then
 * leads from the first side to the second. Edge weights play no part. A complete graph has no such set: `value` is
 * `Infinity`. A few passes over the edges on real networks; at worst n + δ² flows, where each node has δ neighbours.
 *
 * @throws {TypeError} If a cost is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a cost is negative or `NaN`, or the graph has fewer than two nodes.
 * @example
 * const { value, nodes, partition } = minNodeCut(graph, { getNodeCost: 'guards' });
 */
export const minNodeCut: JobFunction<{
  args: [];
  options: core.DirectedOptions;
  reads: 'getNodeCost';
  result: NodeCut;
  assign: NodeCutAssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'minNodeCut',
  options: ['getNodeCost'],
  hasDirection: true,
  ignoresWeights: true,
  encode: (given, keys, nodes): core.NodeCutOptions => withNodeCosts(given, keys, nodes),
  solve: (network, question) => core.minNodeCut(network, question),
  decode: (cut, { keys }) => keys.nodeCut(cut),
  assign: assignNodeCut,
});
