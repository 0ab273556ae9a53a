import { DistinctSides } from '../partitioning/distinct.js';
import type { Rank } from '../partitioning/goal.js';
import type { Candidate } from './component.js';

/** Two cuts are nearly the same if the nodes between them number at most this share of the larger part cut off. */
export const NEAR_SHARE = 0.2;

export type Score = Pick<Candidate, 'value' | 'cutOff'>;

/** Puts the better of two cuts first. */
export function byScore(rank: Rank): (a: Score, b: Score) => number {
  // Two cuts of value 0 give NaN, and so go by size.
  return (a, b) => (rank === 'ratio' && b.cutOff / b.value - a.cutOff / a.value) || b.cutOff - a.cutOff;
}

/** The same, with ties broken. */
export function byRank(rank: Rank): (a: Candidate, b: Candidate) => number {
  const compare = byScore(rank);
  return (a, b) => compare(a, b) || a.value - b.value || a.nodes.length - b.nodes.length;
}

/** Up to `count` of the best candidates of one component, of which no two are nearly the same. */
export function bestDistinct(candidates: Candidate[], rank: Rank, count: number): Candidate[] {
  if (candidates.length === 0) return [];
  const { rows, goal } = candidates[0].component;
  const sides = new DistinctSides(rows.order, NEAR_SHARE, goal);
  const best: Candidate[] = [];
  for (const candidate of [...candidates].sort(byRank(rank))) {
    if (sides.hasNear(candidate.nodes)) continue;
    if (best.push(candidate) === count) break;
    sides.add(candidate.nodes);
  }
  return best;
}
