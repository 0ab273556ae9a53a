import type { NarrowOptions } from '../core/jobs/narrow.js';
import { checkChoice, checkCount, PREFIX, show } from '../core/support/guards.js';
import type { Progress } from '../core/support/progress.js';

export const FORMATS = [
  'edgelist',
  'csv',
  'matrix',
  'adjlist',
  'metis',
  'dimacs',
  'mtx',
  'pajek',
  'gml',
  'graphml',
  'gexf',
  'json',
  'sif',
  'dot',
] as const;

export type Format = (typeof FORMATS)[number];

/** The command's flags for reading, under the same names. Columns are named, or numbered from 1. */
export interface ReadOptions extends NarrowOptions {
  /** By default it is found from the content, helped by the extension. */
  format?: Format;
  /** Keep the direction of the edges. By default every edge runs both ways. */
  directed?: boolean;
  source?: string | number;
  target?: string | number;
  /** The column or edge attribute that holds the weight. */
  weight?: string | number;
  /** Give every listed edge the weight 1. */
  unweighted?: boolean;
  /** What a pair that is listed more than once weighs. By default the sum, but a mirrored listing counts once. */
  duplicates?: 'sum' | 'max';
  /** Whether a table's first row names its columns. By default this is found from the content. */
  header?: boolean;
  /** What messages call the input. Its extension helps to find the format. */
  fileName?: string;
  /** Counts the bytes as they are stored. `total` is `Infinity` for a stream. */
  onProgress?: (progress: Progress) => void;
}

export function checkOptions(options: ReadOptions): void {
  if (options.format !== undefined) checkChoice('format', options.format, FORMATS);
  if (options.duplicates !== undefined) checkChoice('duplicates', options.duplicates, ['sum', 'max']);
  if (options.core !== undefined) checkCount('core', options.core);
  for (const name of ['source', 'target', 'weight'] as const) {
    const column = options[name];
    if (column === undefined || typeof column === 'string' || Number.isInteger(column)) continue;
    throw new TypeError(`${PREFIX}${name} must be a name or a column number, but is ${show(column)}.`);
  }
}
