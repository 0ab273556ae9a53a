import { UnionFind } from '../../graph/union-find.js';
import { type Arena, float64s, int32s } from '../../support/memory.js';

/** The chords of a cycle whose nodes are numbered in order, listed by their later ends. */
export class Chords {
  /** By node: the weight of its chords, and one plus the newest chord that ends there. */
  readonly degrees: Float64Array;
  readonly newest: Int32Array;
  /** By chord: its earlier end, its weight, and one plus the chord before it at its later end. */
  readonly starts: Int32Array;
  readonly weights: Float64Array;
  readonly before: Int32Array;
  private count = 0;

  constructor(length: number, capacity: number, arena: Arena) {
    this.degrees = float64s(length, arena);
    this.newest = int32s(length, arena);
    this.starts = int32s(capacity, arena);
    this.weights = float64s(capacity, arena);
    this.before = int32s(capacity, arena);
  }

  add(u: number, v: number, weight: number): void {
    if (u === v) return;
    const end = Math.max(u, v);
    this.degrees[u] += weight;
    this.degrees[v] += weight;
    this.starts[this.count] = Math.min(u, v);
    this.weights[this.count] = weight;
    this.before[this.count] = this.newest[end];
    this.newest[end] = ++this.count;
  }
}

/**
 * The lightest cut that takes the nodes `start..end-1` off a cycle, in which `rim[i]` weighs the edge after node `i`.
 * O(m α(m)), and all sums must be exact.
 *
 * The end sweeps along, and each edge behind it is a candidate for the start. A chord that the end takes in lightens
 * the cuts of all candidates before some point, so a candidate is dropped for good once an earlier one is as light.
 * The others get lighter from first to last, and only the gaps between them are kept.
 */
export function lightestInterval(
  rim: Float64Array,
  chords: Chords,
  arena: Arena,
): { value: number; start: number; end: number } {
  const gaps = float64s(rim.length, arena);
  const next = int32s(rim.length, arena);
  // A dropped candidate is in the set of the kept one before it.
  const sets = new UnionFind(rim.length, arena);
  const keptOf = int32s(rim.length, arena);
  const drop = (candidate: number, kept: number): void => {
    sets.union(candidate, kept);
    keptOf[sets.find(kept)] = kept;
  };
  const best = { value: Infinity, start: 0, end: 0 };
  for (let node = 1, last = 0, least = rim[0]; node < rim.length; node++) {
    least += chords.degrees[node];
    for (let c = chords.newest[node] - 1; c >= 0; c = chords.before[c] - 1) {
      if (chords.starts[c] === 0) continue;
      const kept = keptOf[sets.find(chords.starts[c] - 1)];
      // How much heavier `kept` now is than the candidate after it, or than it was itself if it is the last.
      let gap = (kept === last ? 0 : gaps[kept]) - 2 * chords.weights[c];
      while (gap <= 0 && kept !== last) {
        const later = next[kept];
        drop(later, kept);
        next[kept] = next[later];
        if (later === last) last = kept;
        else gap += gaps[later];
      }
      if (kept === last) least += gap;
      else gaps[kept] = gap;
    }
    if (least + rim[node] < best.value)
      Object.assign(best, { value: least + rim[node], start: last + 1, end: node + 1 });
    if (rim[node] >= least) {
      drop(node, last);
      continue;
    }
    gaps[last] = least - rim[node];
    next[last] = keptOf[node] = node;
    last = node;
    least = rim[node];
  }
  return best;
}
