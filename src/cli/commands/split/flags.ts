import type { Flags } from '../../types.js';

export interface SplitFlags extends Flags {
  criterion?: 'log10' | 'half' | number;
  minSize?: number;
  maxSize?: number;
  jobs?: number;
}
