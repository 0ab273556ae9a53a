import type { Flags } from '../../types.js';

export interface WeakFlags extends Flags {
  top: number;
  limit?: number;
}
