import { checkChoice, checkNumber, PREFIX } from './guards.js';

/** How far a job has come. `done` never falls within one job; the unit is the job's own. */
export interface Progress {
  done: number;
  total: number;
}

export type Direction = 'ignore' | 'respect';

export interface JobOptions {
  /** Edges have no direction in this job; `'ignore'` says that this is intended. */
  direction?: 'ignore';
  /** Called now and then while the job runs. Throwing from it abandons the job. */
  onProgress?: (progress: Progress) => void;
}

export interface DirectedOptions extends Omit<JobOptions, 'direction'> {
  /** With `'respect'`, only edges that leave the first side count. */
  direction?: Direction;
}

export interface ToleranceOptions {
  /** The relative difference up to which two values are equal: 1e-9 for fractional weights, else 0. */
  tolerance?: number;
}

export function respectsDirection({ direction = 'ignore' }: DirectedOptions): boolean {
  checkChoice('direction', direction, ['ignore', 'respect']);
  return direction === 'respect';
}

export function checkUndirected(job: string, options: DirectedOptions): void {
  if (!respectsDirection(options)) return;
  throw new RangeError(`${PREFIX}${job} has no direction: 'respect'; only minCut and minCutBetween have.`);
}

export function toleranceOf({ exact }: { exact: boolean }, { tolerance = exact ? 0 : 1e-9 }: ToleranceOptions): number {
  checkNumber('tolerance', tolerance);
  return tolerance;
}
