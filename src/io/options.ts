import { checkChoice, checkCount, PREFIX, show } from '../core/support/guards.js';
import type { Progress } from '../core/support/progress.js';
import { FORMAT_NAMES, type Format } from './formats/index.js';
import type { RuleOptions } from './rules/options.js';

/** The command's flags for reading, under the same names. Columns are named, or numbered from 1. */
export interface ReadOptions extends RuleOptions {
  /** By default it is found from the content, helped by the extension. */
  format?: Format;
  /** What messages call the input. Its extension helps to find the format. */
  fileName?: string;
  /** Counts the bytes as they are stored. `total` is `Infinity` for a stream. */
  onProgress?: (progress: Progress) => void;
}

export function checkOptions(options: ReadOptions): void {
  if (options.format !== undefined) checkChoice('format', options.format, FORMAT_NAMES);
  if (options.duplicates !== undefined) checkChoice('duplicates', options.duplicates, ['sum', 'max']);
  if (options.core !== undefined) checkCount('core', options.core);
  for (const name of ['source', 'target', 'weight'] as const) {
    const column = options[name];
    if (column === undefined || typeof column === 'string' || Number.isInteger(column)) continue;
    throw new TypeError(`${PREFIX}${name} must be a name or a column number, but is ${show(column)}.`);
  }
}
