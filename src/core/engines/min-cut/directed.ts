import { arcsOf } from '../../flow/arcs.js';
import type { Network } from '../../graph/network.js';
import type { Context } from '../../support/context.js';
import { LocalFlows } from './local-flows.js';
import type { Rule } from './rules.js';
import { SearchState } from './search-state.js';
import type { MinCutStats } from './stats.js';

/**
 * The set of nodes with the least weight leaving it, as side 0. Both searches share a root: either the set lacks it,
 * and flows into sinks grown from the root find it, or its complement does, with every edge turned round.
 * Each search is a stage of n - 1.
 */
export function lightestDirectedCut(
  network: Network,
  context: Context,
  stats: MinCutStats,
  without: readonly Rule[],
): Uint8Array {
  const [leaving, entering] = arcsOf(network).map((arcs) => new SearchState(arcs, context, stats, without));
  const sideOf = (state: SearchState): Uint8Array => state.side().map((bit) => (state === leaving ? bit : bit ^ 1));
  leaving.offerDegrees();
  entering.offerDegrees();
  let side = sideOf(leaving.bound <= entering.bound ? leaving : entering);
  let bound = Math.min(leaving.bound, entering.bound);

  for (const state of [leaving, entering]) {
    context.meter.stage(network.order - 1);
    state.bound = bound;
    if (bound > 0) new LocalFlows(state).run();
    if (state.bound < bound) side = sideOf(state);
    bound = state.bound;
  }
  return side;
}
