import * as core from '../../core/index.js';
import { firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeKeys } from '../keys.js';
import { withSupplies } from '../node-values.js';
import type { SupplyOptions } from '../options.js';

export interface ImpactOptions extends core.DirectedOptions, SupplyOptions {
  /** The nodes that fail. */
  nodes?: NodeKeys | null | undefined;
  /** The keys of the edges that fail: one, or several. */
  edges?: NodeKeys | null | undefined;
}

export interface Impact {
  /** The connected parts that are cut off, heaviest first. The failed nodes are in none. */
  stranded: string[][];
  /** The sum of their node weights. */
  cutOff: number;
  /** How much less node weight is served than before. That includes the failed nodes' own. */
  lost: number;
  /** With supplies: the full edges of the cut nearest the demand that goes unserved. Else it is empty. */
  limiting: string[];
}

/**
 * What is cut off and what is lost when the given `nodes` and `edges` fail. Nodes are cut off from the `sources`, or
 * without those, from the heaviest remaining part of their own component; edge weights then play no part. O(n + m).
 * With `getNodeSupply`, node weights are demands and edge weights are capacities, and it takes one maximum flow.
 * The graph is not changed.
 *
 * @throws {TypeError} If an amount is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a node or an edge is unknown, an amount is negative, a node weight is not finite, there are
 *   both sources and supplies, or there is a direction to respect and neither.
 * @example
 * const { stranded, cutOff } = impact(graph, { nodes: ['pump'], sources: 'reservoir', getNodeWeight: 'people' });
 */
export const impact: JobFunction<{
  args: [];
  options: ImpactOptions;
  reads: 'getNodeWeight' | 'getNodeSupply' | 'getEdgeWeight';
  result: Impact;
  assign: {
    /** Gets the position of the node's part in `stranded`, or `null`; `'stranded'` by default. */
    nodeStrandedAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'impact',
  options: ['nodes', 'edges', 'sources', 'getNodeWeight', 'getNodeSupply'],
  hasDirection: true,
  ignoresWeights: (options) => options.getNodeSupply == null,
  encode: (given, keys, nodes): core.ImpactOptions => ({
    ...withSupplies(given, keys, nodes),
    nodes: keys.nodeList(given.nodes ?? []),
    edges: keys.edgeList(given.edges ?? []),
  }),
  solve: (network, question) => core.impact(network, question),
  decode: ({ stranded, cutOff, lost, limiting }, { keys }) => ({
    stranded: stranded.map((part) => keys.nodes(part)),
    cutOff,
    lost,
    limiting: keys.edges(limiting),
  }),
  assign: { nodeStrandedAttribute: ['stranded', ({ stranded }, { order }) => firstListOf(stranded, order)] },
});
