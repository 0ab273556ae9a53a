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
  const { value } = lightestCut(rows, context);
  if (value > threshold || value === Infinity) return { value, action: 'kept' };
  if (value === 0) return { value, action: 'separated', parts: weightedComponents(rows, context.arena) };

  const labels = int32s(rows.order, context.arena);
  labels.set(evenestSide(findCactus(rows, value, context), context.arena));
  const second = labels.reduce((sum, label) => sum + label, 0);
  if (Math.min(second, rows.order - second) < LOPSIDED * rows.order) {
    const parts = peel(rows, value, rules, context);
    if (parts.count > 1) return { value, action: 'peeled', parts };
  }
  return { value, action: 'cut', parts: { labels, count: 2 } };
}
