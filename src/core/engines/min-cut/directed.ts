import { type Arcs, arcsOf } from '../../flow/arcs.js';
import { type Cut, directedCutOf } from '../../graph/cut.js';
import type { Network } from '../../graph/network.js';
import type { Progress } from '../../support/options.js';
import { LocalFlows } from './local-flows.js';
import { type SearchOptions, SearchState } from './search-state.js';

/**
 * The set of nodes with the least weight leaving it. Both searches share a root: either the set lacks it, and flows
 * into a cluster grown from the root find it, or its complement does, with every edge turned round.
 */
export function directedMinCut(network: Network, options: SearchOptions): Cut {
  const [forward, backward] = arcsOf(network);
  const total = 2 * (network.order - 1);
  const start = (arcs: Arcs, before: number): SearchState => {
    const onProgress = ({ done }: Progress): void => options.onProgress?.({ done: before + done, total });
    const state = new SearchState(arcs, { ...options, onProgress });
    state.offerDegrees();
    return state;
  };
  const leaving = start(forward, 0);
  const entering = start(backward, total / 2);
  let side = leaving.bound <= entering.bound ? leaving.side() : complement(entering.side());
  let bound = Math.min(leaving.bound, entering.bound);

  for (const state of [leaving, entering]) {
    state.bound = bound;
    if (bound > 0) new LocalFlows(state).run();
    state.progress(1);
    if (state.bound < bound) side = state === leaving ? state.side() : complement(state.side());
    bound = state.bound;
  }
  return directedCutOf(network, side);
}

function complement(side: Uint8Array): Uint8Array {
  return side.map((bit) => bit ^ 1);
}
