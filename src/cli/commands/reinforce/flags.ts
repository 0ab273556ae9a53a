import type { SupplyFlags } from '../../terminal/cut-flags.js';

export interface ReinforceFlags extends SupplyFlags {
  k: number;
  budget?: number;
  /** `distance`, or a column of `candidates`. */
  cost?: string;
}
