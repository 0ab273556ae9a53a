import { weightAround } from '../../graph/rows.js';
import type { UnionFind } from '../../graph/union-find.js';
import { int32s } from '../../support/memory.js';
import type { Phase } from '../phase.js';
import type { SearchState } from './search-state.js';

/** Runs one phase and merges all that it proves safe: at least the last two nodes. Returns how many merges that made. */
export function mergeByPhase(state: SearchState, phase: Phase, sets: UnionFind): number {
  const { rows } = state.graph;
  const { contractions } = state.stats;
  const isBounded = !state.without.includes('phaseBound');
  phase.run(rows, isBounded ? state.bound : Infinity);
  state.stats.phases++;
  offerLightestPrefix(state, phase);
  const merges = isBounded ? phase.mergeConnected(sets, state.bound) : 0;
  contractions.phaseBound += merges;
  // The last node's key is its degree, so only rounding can keep it below the bound; that must not stall the run.
  if (!sets.union(phase.order[rows.order - 2], phase.order[rows.order - 1])) return merges;
  contractions.lastPair++;
  return merges + 1;
}

/** Every prefix of the order is a cut. Their running weight may cancel badly, so it only picks the candidate. */
function offerLightestPrefix(state: SearchState, { order, attachments }: Phase): void {
  const { rows } = state.graph;
  let weight = 0;
  let lightest = state.bound;
  let length = 0;
  for (let i = 0; i < rows.order - 1; i++) {
    weight += rows.degrees[order[i]] - 2 * attachments[i];
    if (weight < lightest) {
      lightest = weight;
      length = i + 1;
    }
  }
  if (length === 0) return;
  const side = 2 * length <= rows.order ? order.subarray(0, length) : order.subarray(length, rows.order);
  const marks = int32s(rows.order, state.context.arena);
  for (const node of side) marks[node] = 1;
  state.offer(weightAround(rows, side, marks), side);
}
