import { checkChoice, checkCount, PREFIX, show } from '../core/support/guards.js';
import { FORMAT_NAMES, type Format } from './formats/index.js';
import type { ReadProgress } from './progress.js';
import type { RuleOptions } from './rules/options.js';

/** The command's flags for reading, under the same names. Columns are named, or numbered from 1. */
export interface ReadOptions extends RuleOptions {
  /** By default it is found from the content, helped by the extension. */
  format?: Format;
  /** What messages call the input. Its extension helps to find the format. */
  fileName?: string;
  /** Called now and then while the file is read and the network is built. Throwing from it abandons the reading. */
  onProgress?: (progress: ReadProgress) => void;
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
