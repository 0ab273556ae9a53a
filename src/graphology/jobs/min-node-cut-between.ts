import * as core from '../../core/index.js';
import { assignNodeCut, type NodeCutAssignOptions } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeCut, NodeKeys } from '../keys.js';
import { withNodeCosts } from '../node-values.js';

/**
 * A cheapest set of other nodes whose removal leaves no path from `sources`, on the first side, to `targets`. Edge
 * weights play no part. If an edge joins the two ends there is no such set: `value` is `Infinity`. One maximum flow.
 *
 * @throws {TypeError} If a cost is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a cost is negative or `NaN`, an end is empty or unknown, or a node is in both ends.
 * @example
 * const { value, nodes } = minNodeCutBetween(graph, 'plant', ['north', 'south']);
 */
export const minNodeCutBetween: JobFunction<{
  args: [sources: NodeKeys, targets: NodeKeys];
  options: core.DirectedOptions;
  reads: 'getNodeCost';
  result: NodeCut & {
    /** The nodes of the second side that the cut leaves joined to no target. */
    apart: string[];
  };
  assign: NodeCutAssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'minNodeCutBetween',
  options: ['getNodeCost'],
  hasDirection: true,
  ignoresWeights: true,
  args: ['sources', 'targets'],
  encode: (given, keys, nodes) => ({
    ...withNodeCosts(given, keys, nodes),
    ...keys.ends(given.sources, given.targets),
  }),
  solve: (network, question) => core.minNodeCutBetween(network, question.sources, question.targets, question),
  decode: (cut, { keys }) => ({ ...keys.nodeCut(cut), apart: keys.nodes(cut.apart) }),
  assign: assignNodeCut,
});
