import { FlowBetween } from '../engines/between.js';
import type { Cut } from '../graph/cut.js';
import { checkedEnds, type Nodes } from '../graph/ends.js';
import type { Network } from '../graph/network.js';
import { contextOf } from '../support/context.js';
import { type DirectedOptions, respectsDirection } from '../support/options.js';

/**
 * A lightest cut with all of `sources` on side 0 and all of `targets` on side 1. One maximum flow.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If an end is empty or holds an unknown node, or a node is in both.
 * @example
 * const { value, edges } = minCutBetween(network, 0, [4, 5], { direction: 'respect' });
 */
export function minCutBetween(network: Network, sources: Nodes, targets: Nodes, options: DirectedOptions = {}): Cut {
  const ends = checkedEnds(network, sources, targets);
  const context = contextOf(network, { onProgress: options.onProgress });
  const { cut } = new FlowBetween(network, ends, respectsDirection(options), context);
  context.meter.finish();
  return cut;
}
