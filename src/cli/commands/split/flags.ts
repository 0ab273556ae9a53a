import { existsSync } from 'node:fs';
import type { Flags } from '../../types.js';

export interface SplitFlags extends Flags {
  clusterColumn?: string;
  criterion?: 'log10' | 'half' | number;
  minSize?: number;
  maxSize?: number;
  jobs?: number;
}

/** Anything else that `--clusters` names is a column of the node data. */
export const isFile = (name: string): boolean => name === '-' || existsSync(name);
