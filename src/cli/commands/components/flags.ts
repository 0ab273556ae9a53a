import type { CutKindFlags } from '../../terminal/cut-flags.js';

export interface ComponentsFlags extends CutKindFlags {
  k: number;
  subgraphs?: boolean;
}
