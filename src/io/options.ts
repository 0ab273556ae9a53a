import { checkChoice, checkCount, isWeight, PREFIX, show } from '../core/support/guards.js';
import { FORMAT_NAMES, type Format } from './formats/index.js';
import type { ReadProgress } from './progress.js';
import { isSeparator, type RuleOptions } from './rules/options.js';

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
  if (options.decimal !== undefined) checkChoice('decimal', options.decimal, ['.', ',']);
  const { separator, defaultWeight } = options;
  if (separator !== undefined && !isSeparator(separator)) {
    throw new RangeError(`${PREFIX}separator must be a tab, a space or one ASCII sign, but is ${show(separator)}.`);
  }
  if (defaultWeight !== undefined && !isWeight(defaultWeight)) {
    throw new RangeError(`${PREFIX}defaultWeight must be a number of at least 0, but is ${show(defaultWeight)}.`);
  }
  for (const name of ['nodeId', 'nodeLabel', 'nodeWeight', 'nodeCost', 'x', 'y', 'edgeId'] as const) {
    if (options[name] === undefined || typeof options[name] === 'string') continue;
    throw new TypeError(`${PREFIX}${name} must be a name, but is ${show(options[name])}.`);
  }
  for (const name of ['remove', 'removeEdge'] as const) {
    const list = options[name] ?? [];
    if (Array.isArray(list) && list.every((item) => typeof item === 'string')) continue;
    throw new TypeError(`${PREFIX}${name} must be an array of names, but is ${show(list)}.`);
  }
  for (const name of ['source', 'target', 'weight'] as const) {
    const column = options[name];
    if (column === undefined || typeof column === 'string' || Number.isInteger(column)) continue;
    throw new TypeError(`${PREFIX}${name} must be a name or a column number, but is ${show(column)}.`);
  }
}
