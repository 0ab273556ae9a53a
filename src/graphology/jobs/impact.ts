import * as core from '../../core/index.js';
import { firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeKeys } from '../keys.js';
import { withStakes } from '../node-values.js';
import type { SupplyOptions } from '../options.js';

export interface ImpactOptions extends core.JobOptions, SupplyOptions {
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
}

/**
 * What is cut off when the given `nodes` and `edges` fail: from the `sources`, or without those, from the heaviest
 * remaining part of its own component. Edge weights play no part, and the graph is not changed. O(n + m).
 *
 * @throws {TypeError} If a node weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a node or an edge is unknown, or a node weight is negative or not finite.
 * @example
 * const { stranded, cutOff } = impact(graph, { nodes: ['pump'], sources: 'reservoir', getNodeWeight: 'people' });
 */
export const impact: JobFunction<{
  args: [];
  options: ImpactOptions;
  reads: 'getNodeWeight';
  result: Impact;
  assign: {
    /** Gets the position of the node's part in `stranded`, or `null`; `'stranded'` by default. */
    nodeStrandedAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'impact',
  options: ['nodes', 'edges', 'sources', 'getNodeWeight'],
  ignoresWeights: true,
  encode: (given, keys, nodes): core.ImpactOptions => ({
    ...withStakes(given, keys, nodes),
    nodes: keys.nodeList(given.nodes ?? []),
    edges: keys.edgeList(given.edges ?? []),
  }),
  solve: (network, question) => core.impact(network, question),
  decode: ({ stranded, cutOff }, { keys }) => ({ stranded: stranded.map((part) => keys.nodes(part)), cutOff }),
  assign: { nodeStrandedAttribute: ['stranded', ({ stranded }, { order }) => firstListOf(stranded, order)] },
});
