import type { Network } from '../../graph/network.js';

/** The first band holds at least this many cuts, and each later one this many times more (`all-cuts`). */
const FIRST_RANK = 128;
const RANK_GROWTH = 8;
/** Flows up to a band's top blur cuts far below it, so with fractions a band spans at most this ratio. */
const WIDEST_RATIO = 1024;

/** Rising limits that end with `limit`, or with one that no finite cut exceeds. */
export function bandTops({ rows, edges: { weights }, exact }: Network, limit: number): number[] {
  let total = 0;
  let least = Infinity;
  for (let e = 0; e < weights.length; e++) {
    if (weights[e] < Infinity) total += weights[e];
    if (weights[e] > 0 && weights[e] < least) least = weights[e];
  }
  const last = Math.min(limit, exact ? total : 2 * total);
  const tops: number[] = [];
  // Each node alone is a cut, so the degrees tell how high a limit is sure to hold a number of cuts.
  const degrees = rows.degrees
    .subarray(0, rows.order)
    .filter((degree) => degree < last)
    .sort();
  for (let rank = FIRST_RANK; rank <= degrees.length; rank *= RANK_GROWTH) tops.push(degrees[rank - 1]);
  if (!exact) for (let top = least * WIDEST_RATIO; top < last; top *= WIDEST_RATIO) tops.push(top);
  return [...new Set(tops), last].sort((a, b) => a - b);
}
