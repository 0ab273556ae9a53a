import type { CutKindFlags, SupplyFlags } from '../../terminal/cut-flags.js';

export interface WeakFlags extends CutKindFlags, SupplyFlags {
  top: number;
  limit?: number;
  rank?: 'ratio' | 'size';
  minShare?: number;
}
