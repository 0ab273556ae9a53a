import { listWith } from '../../core/engines/weak-cuts/ranking.js';
import { packed, strandedBy } from '../../core/graph/listed-cut.js';
import type * as core from '../../core/index.js';
import { listWeakNodes } from '../../core/jobs/weak-nodes/index.js';
import { mapped } from '../../core/support/iterables.js';
import { firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import { type NodeCut, partitioner } from '../keys.js';
import { withNodeCosts, withStakes } from '../node-values.js';
import type { WeakPointOptions } from '../options.js';

export interface WeakNodeCut extends NodeCut {
  /** The weight of the nodes on the first side. */
  cutOff: number;
}

/**
 * `weakPoints` for sets of nodes: those whose loss strands the most node weight for what they cost come first. Edge
 * weights play no part, and a source is removed only with `failSources`.
 * Each cut is exact, but they are found by a heuristic search,
 * which takes as long as some hundreds of passes over the edges. With a `limit` of one node they are exactly the
 * articulation points, and take O(n + m) to find. In a long list, a side is made when it is read.
 *
 * @throws {TypeError} If a cost or a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If one of them or an option is out of range, a source is unknown, or there are fewer than two nodes.
 * @example
 * const [worst] = weakNodes(graph, { limit: 1, getNodeWeight: 'people' });
 * console.log(worst.nodes[0], 'strands', worst.cutOff);
 */
export const weakNodes: JobFunction<{
  args: [];
  options: WeakPointOptions & Pick<core.WeakNodeOptions, 'failSources'>;
  reads: 'getNodeCost' | 'getNodeWeight';
  result: core.WeakList<WeakNodeCut>;
  assign: {
    /** Gets the position of the first cut that removes the node, or `null`; `'rank'` by default. */
    nodeRankAttribute?: string;
    /** Gets the position of the first cut that strands the node, or `null`; `'stranded'` by default. */
    nodeStrandedAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'weakNodes',
  options: [
    'top',
    'limit',
    'rank',
    'minShare',
    'minSize',
    'sources',
    'failSources',
    'getNodeCost',
    'getNodeWeight',
    'tolerance',
  ],
  ignoresWeights: true,
  encode: ({ getNodeCost, ...given }, keys, nodes): core.WeakNodeOptions => ({
    ...withStakes(given, keys, nodes),
    ...withNodeCosts({ getNodeCost }, keys, nodes),
  }),
  solve(network, question) {
    const ranking = listWeakNodes(network, question);
    return { ...ranking, cuts: ranking.cuts.map(packed) };
  },
  decode(ranking, { keys }) {
    const partitionOf = partitioner(keys, ranking.cuts.length);
    return listWith(ranking, (cut) => ({
      value: cut.value,
      nodes: keys.nodes(cut.members),
      partition: partitionOf(cut, cut.members),
      cutOff: cut.cutOff,
    }));
  },
  assign: {
    nodeRankAttribute: [
      'rank',
      ({ cuts }, { order }) =>
        firstListOf(
          mapped(cuts, (cut) => cut.members),
          order,
        ),
    ],
    nodeStrandedAttribute: ['stranded', ({ cuts }, { order }) => firstListOf(mapped(cuts, strandedBy), order)],
  },
});
