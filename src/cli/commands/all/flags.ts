import type { Flags } from '../../types.js';

export interface AllFlags extends Flags {
  top: number;
  limit?: number;
}
