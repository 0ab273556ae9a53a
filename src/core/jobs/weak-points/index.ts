import { rankedCuts, type WeakCut, type WeakOptions } from '../../engines/weak-cuts/ranking.js';
import type { Cut } from '../../graph/cut.js';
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
 * It takes as long as some hundreds of passes over the edges, and n bytes for each cut.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a node weight is no number.
 * @throws {RangeError} If it has fewer than two nodes, a source is unknown, or an option is out of range.
 * @example
 * for (const { cutOff, edges } of weakPoints(network, { top: 3 })) console.log(cutOff, edges);
 */
export function weakPoints(network: Network, options: WeakPointOptions = {}): WeakPoint[] {
  return listWeakPoints(network, options).map((cut) => weakPointOf(network, cut));
}

/** The same cuts, each in the space of its edges. */
export function listWeakPoints(network: Network, options: WeakPointOptions): WeakCut[] {
  checkCuttable(network);
  checkUndirected('weakPoints', options);
  const context = contextOf(network, options, 2 * network.order);
  return rankedCuts(network, options, new EdgeCuts(network, context), context);
}

function weakPointOf({ order }: Network, { value, cutOff, members, stranded }: WeakCut): WeakPoint {
  const side = new Uint8Array(order).fill(1);
  for (const v of stranded()) side[v] = 0;
  return { value, side, edges: members, cutOff };
}
