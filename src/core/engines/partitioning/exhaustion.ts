import { float64s, int32s } from '../../support/memory.js';
import { piecesOf } from './connected.js';
import type { Terms } from './division.js';
import type { Level } from './level.js';

/** Up to this many nodes can be divided in every way within a fraction of a second. */
export const MOST_EXHAUSTED = 11;

/** By node, its part, in the lightest division that meets the terms, if there is one. It branches and bounds. */
export function bestParts(level: Level, { count, most, isConnected }: Terms): Int32Array | undefined {
  const { order, offsets, heads, weights } = level.rows;
  const [labels, loads] = [int32s(order), float64s(count)];
  let best: Int32Array | undefined;
  let least = Infinity;

  // The parts are opened in order, so that no division comes twice.
  function place(u: number, opened: number, value: number): void {
    if (value >= least || order - u < count - opened) return;
    if (u === order) {
      if (!isConnected || piecesOf(level, labels).count === count) [best, least] = [labels.slice(), value];
      return;
    }
    for (let part = 0; part <= opened && part < count; part++) {
      const before = loads[part];
      if (before + level.weights[u] > most) continue;
      let crossing = 0;
      for (let a = offsets[u]; a < offsets[u + 1]; a++)
        if (heads[a] < u && labels[heads[a]] !== part) crossing += weights[a];
      labels[u] = part;
      loads[part] += level.weights[u];
      place(u + 1, Math.max(opened, part + 1), value + crossing);
      loads[part] = before;
    }
  }
  place(0, 0, 0);
  return best;
}
