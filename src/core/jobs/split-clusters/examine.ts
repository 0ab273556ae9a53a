import { evenestSide } from '../../engines/cactus/cactus.js';
import { findCactus } from '../../engines/cactus/find-cactus.js';
import { lightestCut } from '../../engines/min-cut/lightest-cut.js';
import { type Groups, weightedComponents } from '../../graph/groups.js';
import type { Rows } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { int32s } from '../../support/memory.js';
import { peel } from './peel.js';
import { type Rules, thresholdAt } from './rules.js';
import type { SplitAction } from './types.js';

/** A cut is lopsided if its smaller side holds less than this share: cut by cut, it takes too long (`tech-RL-caida`). */
const LOPSIDED = 1 / 32;

/** A cluster's minimum cut, what to do about it, and unless it is kept, its two or more parts. */
export interface Verdict {
  value: number;
  action: SplitAction;
  parts?: Groups;
}

export function examine(rows: Rows, rules: Rules, context: Context): Verdict {
  if (rows.order === 1) return { value: Infinity, action: 'kept' };
  const threshold = thresholdAt(rules, rows.order);
  const { value, side } = lightestCut(rows, context);
  if (value > threshold || value === Infinity) return { value, action: 'kept' };
  if (value === 0) return { value, action: 'separated', parts: weightedComponents(rows, context.arena) };

  // Peeling usually shows that every minimum cut is lopsided, which spares the cactus.
  const early = isLopsided(side, rows.order) ? peel(rows, value, rules, context) : undefined;
  if (early && early.parts.count > 1 && early.largestSide < LOPSIDED * rows.order) {
    return { value, action: 'peeled', parts: early.parts };
  }
  const labels = int32s(rows.order, context.arena);
  labels.set(evenestSide(findCactus(rows, value, context), context.arena));
  if (isLopsided(labels, rows.order)) {
    const { parts } = early ?? peel(rows, value, rules, context);
    if (parts.count > 1) return { value, action: 'peeled', parts };
  }
  return { value, action: 'cut', parts: { labels, count: 2 } };
}

function isLopsided(side: ArrayLike<number>, order: number): boolean {
  let second = 0;
  for (let v = 0; v < order; v++) second += side[v];
  return Math.min(second, order - second) < LOPSIDED * order;
}
