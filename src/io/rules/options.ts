import type { NarrowOptions } from '../../core/jobs/narrow.js';

/** The options that decide which network a file means. Columns are named, or numbered from 1. */
export interface RuleOptions extends NarrowOptions {
  /** Keep the direction of the edges. By default every edge runs both ways. */
  directed?: boolean;
  source?: string | number;
  target?: string | number;
  /** The column or edge attribute that holds the weight. */
  weight?: string | number;
  /** Give every listed edge the weight 1. */
  unweighted?: boolean;
  /** What a pair that is listed more than once weighs. By default the sum, but a mirrored listing counts once. */
  duplicates?: 'sum' | 'max';
  /** Whether a table's first row names its columns. By default this is found from the content. */
  header?: boolean;
}

export function choosesEnds({ source, target }: RuleOptions): boolean {
  return source !== undefined || target !== undefined;
}
