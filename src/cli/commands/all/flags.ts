import type { CutKindFlags } from '../../terminal/cut-flags.js';

export interface AllFlags extends CutKindFlags {
  top: number;
  limit?: number;
}
