import type { AssignOptions } from './assign.js';
import type { JobFunction } from './job-function.js';
import type { Cut } from './keys.js';

export interface CutSignature<Options, Stats> {
  args: [];
  options: Options & object;
  reads: 'getEdgeWeight';
  result: Cut;
  assign: AssignOptions;
  details: { stats: Stats };
}

/** A job that finds a minimum cut, with `.assign` and `.detailed`. */
export type CutFunction<Options, Stats> = JobFunction<CutSignature<Options, Stats>>;
