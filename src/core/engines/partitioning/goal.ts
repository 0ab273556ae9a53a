/** By the weight cut off for each unit of the cut's value, or by that weight alone. */
export type Rank = 'ratio' | 'size';

/** Ranked by size, a cut's value still guides the search, by this power (`power` with a limit of 10). */
const VALUE_POWER = 0.125;
/** A cut counts as heavier by these powers of the factors by which it misses the limit and the least share (`4elt`). */
const LIMIT_POWER = 3;
const SHARE_POWER = 4;

/** What is wanted of the cuts of one component. */
export interface Goal {
  readonly rank: Rank;
  /** The greatest value, and the least weight to cut off. */
  readonly limit: number;
  readonly least: number;
  /** The fewest nodes to cut off. */
  readonly leastSize?: number;
  /** Whether moves are to keep a side in one piece, where the other bounds would reward gathering scraps. */
  readonly staysWhole?: boolean;
  /** The weight of all nodes. */
  readonly total: number;
  /** Without a supply, the lighter side of a cut is the one cut off. */
  readonly hasSupply: boolean;
  /** The least positive weight of an edge. */
  readonly lightest: number;
  /** For a bisection: the share of the total that the side should have, at most a half. */
  readonly share?: number;
}

/** A cut of value 0 counts as far lighter than any other, but not as free, so that two such can be compared. */
export function positive({ lightest }: Goal, value: number): number {
  return Math.max(value, lightest * 2 ** -32);
}

/** Without a supply, it is greatest for a side that has just its share, and falls to 0 on either hand. */
export function cutOffBy({ hasSupply, total, share = 0.5 }: Goal, sideWeight: number): number {
  return hasSupply ? sideWeight : Math.max(0, Math.min(sideWeight, (total - sideWeight) * (share / (1 - share))));
}

/** Whether two cuts together may be better than either, as they never are by ratio alone. */
export function isGreedy({ rank, least, leastSize = 0 }: Goal): boolean {
  return rank === 'size' || least > 0 || leastSize > 0;
}

export function admits(goal: Goal, value: number, cutOff: number, size = Infinity): boolean {
  return value <= goal.limit && value < Infinity && cutOff >= goal.least && size >= (goal.leastSize ?? 0);
}

/** What the search minimises. It rises smoothly outside the goal's bounds, and so leads back within them. */
export function badness(goal: Goal, value: number, cutOff: number, size = Infinity): number {
  const { rank, limit, least, leastSize = 0 } = goal;
  if (!(cutOff > 0)) return Infinity;
  const paid = positive(goal, value);
  let result = (rank === 'ratio' ? paid : paid ** VALUE_POWER) / cutOff;
  if (value > limit) result *= (paid / positive(goal, limit)) ** LIMIT_POWER;
  if (cutOff < least || size < leastSize) result *= Math.max(least / cutOff, leastSize / size) ** SHARE_POWER;
  return result;
}

/** The same, with every cut that is within the bounds ahead of those that are not. */
export function strictBadness(goal: Goal, value: number, cutOff: number, size = Infinity): number {
  return badness(goal, value, cutOff, size) * (admits(goal, value, cutOff, size) ? 1 : 2 ** 64);
}
