import { listWith } from '../../core/engines/weak-cuts/ranking.js';
import { packed, strandedBy } from '../../core/graph/listed-cut.js';
import type * as core from '../../core/index.js';
import { listWeakPoints } from '../../core/jobs/weak-points/index.js';
import { mapped } from '../../core/support/iterables.js';
import { type CutListAssignOptions, firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import { type Cut, partitioner } from '../keys.js';
import { withStakes } from '../node-values.js';
import type { WeakPointOptions } from '../options.js';

export interface WeakPoint extends Cut {
  /** The weight of the nodes on the first side. */
  cutOff: number;
}

/**
 * Cuts in different places, those that cut off the most node weight for each unit of their own weight first. The first
 * side is what the failure of the edges strands: the nodes parted from the `sources`, or else from the heaviest part of
 * their component. Each cut is exact, but they are found by a heuristic search, which always gives the same result.
 * The list says whether its first cut is `proved` to be the best, and whether its `total` is `complete`: with a `limit` of
 * one edge, the cuts are exactly the bridges. The search takes as long as some hundreds of passes over the edges.
 * In a long list, a side is made when it is read.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight or an option is out of range, a source is unknown, or there are fewer than two nodes.
 * @example
 * for (const { cutOff, edges } of weakPoints(graph, { top: 3, getNodeWeight: 'people' })) console.log(cutOff, edges);
 */
export const weakPoints: JobFunction<{
  args: [];
  options: WeakPointOptions;
  reads: 'getEdgeWeight' | 'getNodeWeight';
  result: core.WeakList<WeakPoint>;
  assign: CutListAssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'weakPoints',
  options: ['top', 'limit', 'rank', 'minShare', 'minSize', 'sources', 'getNodeWeight', 'tolerance'],
  encode: (given, keys, nodes): core.WeakPointOptions => withStakes(given, keys, nodes),
  solve(network, question) {
    const ranking = listWeakPoints(network, question);
    return { ...ranking, cuts: ranking.cuts.map(packed) };
  },
  decode(ranking, { keys }) {
    const partitionOf = partitioner(keys, ranking.cuts.length);
    return listWith(ranking, (cut) => ({
      value: cut.value,
      partition: partitionOf(cut),
      edges: keys.edges(cut.members),
      cutOff: cut.cutOff,
    }));
  },
  assign: {
    nodeRankAttribute: ['rank', ({ cuts }, { order }) => firstListOf(mapped(cuts, strandedBy), order)],
    edgeRankAttribute: [
      'rank',
      ({ cuts }, { sources }) =>
        firstListOf(
          mapped(cuts, (cut) => cut.members),
          sources.length,
        ),
    ],
  },
});
