import { checkChoice, PREFIX, show } from './guards.js';
import { suggestion } from './near-matches.js';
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

/** Refuses an option that is not `known`, since a misspelt one would change the answer without a word. */
export function checkOptions(job: string, options: unknown, known: string[]): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${PREFIX}the options of ${job} must be an object, but are ${show(options)}.`);
  }
  for (const name of Object.keys(options)) {
    if (known.includes(name) || (options as Record<string, unknown>)[name] === undefined) continue;
    throw new TypeError(`${PREFIX}${job} has no option ${show(name)}.${suggestion(name, known, 'Its options are')}`);
  }
}

export function respectsDirection({ direction = 'ignore' }: DirectedOptions): boolean {
  checkChoice('direction', direction, ['ignore', 'respect']);
  return direction === 'respect';
}

export function checkUndirected(job: string, options: DirectedOptions): void {
  if (!respectsDirection(options)) return;
  throw new RangeError(`${PREFIX}${job} has no direction: 'respect'; it treats every edge as undirected.`);
}
