import { checkChoice, PREFIX } from './guards.js';
import type { Progress } from './progress.js';

export type Direction = 'ignore' | 'respect';

export interface JobOptions {
  /** Edges have no direction in this job; `'ignore'` says that this is intended. */
  direction?: 'ignore' | undefined;
  /** Called now and then while the job runs. Throwing from it abandons the job. */
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface DirectedOptions extends Omit<JobOptions, 'direction'> {
  /** With `'respect'`, only edges that leave the first side count. */
  direction?: Direction | undefined;
}

export function respectsDirection({ direction = 'ignore' }: DirectedOptions): boolean {
  checkChoice('direction', direction, ['ignore', 'respect']);
  return direction === 'respect';
}

export function checkUndirected(job: string, options: DirectedOptions): void {
  if (!respectsDirection(options)) return;
  throw new RangeError(`${PREFIX}${job} has no direction: 'respect'; it treats every edge as undirected.`);
}
