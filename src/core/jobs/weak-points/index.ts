import {
  listWith,
  type Ranking,
  rankedCuts,
  type WeakList,
  type WeakOptions,
} from '../../engines/weak-cuts/ranking.js';
import type { Cut } from '../../graph/cut.js';
import { Sides, sideOf } from '../../graph/listed-cut.js';
import { checkCuttable, type Network } from '../../graph/network.js';
import { contextOf } from '../../support/context.js';
import { checkUndirected } from '../../support/options.js';
import { EdgeCuts } from './edge-cuts.js';

export interface WeakPointOptions extends WeakOptions {}

export interface WeakPoint extends Cut {
  /** The weight of the nodes on side 0. */
  cutOff: number;
}

/**
 * Cuts in different places, those that cut off the most node weight for each unit of their own weight first. Side 0 is
 * what the failure of the edges strands: the nodes parted from the `sources`, or else from the heaviest part of their
 * component. Each cut is exact, but they are found by a heuristic search, which always gives the same result.
 * The list says whether its first cut is `proved` to be the best, and whether its `total` is `complete`: with a `limit` of
 * one edge, the cuts are exactly the bridges. The search takes as long as some hundreds of passes over the edges.
 * In a long list, a `side` is made when it is read.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a node weight is no number.
 * @throws {RangeError} If it has fewer than two nodes, a source is unknown, or an option is out of range.
 * @example
 * for (const { cutOff, edges } of weakPoints(network, { top: 3 })) console.log(cutOff, edges);
 */
export function weakPoints(network: Network, options: WeakPointOptions = {}): WeakList<WeakPoint> {
  const ranking = listWeakPoints(network, options);
  const { order } = network;
  const sides = new Sides(ranking.cuts.length, order);
  return listWith(ranking, (cut) =>
    sides.give({ value: cut.value, edges: cut.members, cutOff: cut.cutOff }, 'side', () => sideOf(order, cut)),
  );
}

/** The same cuts, each in the space of its edges. */
export function listWeakPoints(network: Network, options: WeakPointOptions): Ranking {
  checkCuttable(network);
  checkUndirected('weakPoints', options);
  const context = contextOf(network, options, 2 * network.order);
  const limit = context.tolerance.atMost(options.limit ?? Infinity);
  return rankedCuts(network, options, new EdgeCuts(network, limit, context), context);
}
