import type { Flags } from '../../types.js';

export interface BetweenFlags extends Flags {
  from: string[];
  to: string[];
}
