import type { Flags } from '../../types.js';

export interface ComponentsFlags extends Flags {
  k: number;
  subgraphs?: boolean;
}
