import type { Rows } from '../../graph/rows.js';
import type { UnionFind } from '../../graph/union-find.js';
import { uint8s } from '../../support/memory.js';
import type { Phase } from '../phase.js';
import type { SearchState } from './search-state.js';

/** Runs one phase and merges all that it proves safe: at least the last two nodes. Returns how many merges that made. */
export function mergeByPhase(state: SearchState, phase: Phase, sets: UnionFind): number {
  const { rows } = state.graph;
  const { contractions } = state.stats;
  phase.run(rows, state.bound);
  state.stats.phases++;
  offerLightestPrefix(state, phase);
  const merges = phase.mergeConnected(sets, state.bound);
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
  state.offer(weightAround(rows, side), side);
}

function weightAround({ order, offsets, heads, weights }: Rows, nodes: Int32Array): number {
  const inside = uint8s(order);
  for (const node of nodes) inside[node] = 1;
  let weight = 0;
  for (const node of nodes) {
    for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) if (inside[heads[a]] === 0) weight += weights[a];
  }
  return weight;
}
