import * as core from '../../core/index.js';
import { firstListOf, firstSide } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeCut } from '../keys.js';
import { withNodeCosts } from '../node-amounts.js';
import { type WeakPointOptions, withStakes } from '../stakes.js';

export interface WeakNodeCut extends NodeCut {
  /** The weight of the nodes on the first side. */
  cutOff: number;
}

/**
 * `weakPoints` for sets of nodes: those whose loss strands the most node weight for what they cost come first. Edge
 * weights play no part, and a source is never removed. Each cut is exact, but they are found by a heuristic search,
 * which takes as long as some hundreds of passes over the edges. With a `limit` of one node they are exactly the
 * articulation points, and take O(n + m) to find. Each cut takes O(n).
 *
 * @throws {TypeError} If a cost or a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If one of them or an option is out of range, a source is unknown, or there are fewer than two nodes.
 * @example
 * const [worst] = weakNodes(graph, { limit: 1, getNodeWeight: 'people' });
 * console.log(worst.nodes[0], 'strands', worst.cutOff);
 */
export const weakNodes: JobFunction<{
  args: [];
  options: WeakPointOptions;
  reads: 'getNodeCost' | 'getNodeWeight';
  result: WeakNodeCut[];
  assign: {
    /** Gets the position of the first cut that removes the node, or `null`; `'rank'` by default. */
    nodeRankAttribute?: string;
    /** Gets the position of the first cut that strands the node, or `null`; `'stranded'` by default. */
    nodeStrandedAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'weakNodes',
  options: ['top', 'limit', 'rank', 'minShare', 'sources', 'getNodeCost', 'getNodeWeight', 'tolerance'],
  ignoresWeights: true,
  encode: ({ getNodeCost, ...given }, keys, graph): core.WeakNodeOptions => ({
    ...withStakes(given, keys, graph),
    ...withNodeCosts({ getNodeCost }, graph),
  }),
  solve: (network, question) => core.weakNodes(network, question),
  decode: (cuts, { keys }) => cuts.map((cut) => ({ ...keys.nodeCut(cut), cutOff: cut.cutOff })),
  assign: {
    nodeRankAttribute: [
      'rank',
      (cuts, { order }) =>
        firstListOf(
          cuts.map((cut) => cut.nodes),
          order,
        ),
    ],
    nodeStrandedAttribute: ['stranded', (cuts, { order }) => firstListOf(cuts.map(firstSide), order)],
  },
});
