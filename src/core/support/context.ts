import { Arena } from './memory.js';
import type { JobOptions } from './options.js';
import { Meter } from './progress.js';
import { Tolerance, type ToleranceOptions } from './tolerance.js';

/** What all steps of one job share, and no other job sees. */
export interface Context {
  readonly arena: Arena;
  readonly tolerance: Tolerance;
  readonly meter: Meter;
}

/** The context of a job on a network. Its progress counts to `total`. */
export function contextOf(
  { exact }: { exact: boolean },
  options: Pick<JobOptions, 'onProgress'> & ToleranceOptions = {},
  total = 1,
): Context {
  return { arena: new Arena(), tolerance: new Tolerance(exact, options), meter: new Meter(total, options.onProgress) };
}
