import { contract } from '../../graph/contract.js';
import type { Groups } from '../../graph/groups.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { int32s, range } from '../../support/memory.js';
import { Phase } from '../phase.js';

/** A phase that keeps more than this share of the arcs is the last. */
const STALLED = 0.8;

/** A relative difference that sums of fractions may show by rounding alone. */
export const ROUNDING = 1e-12;

/** A weight just above `limit`: a flow that falls short of it shows a cut within the limit. */
export function boundAbove(limit: number, exact: boolean): number {
  return exact ? Math.floor(limit) + 1 : limit * (1 + ROUNDING) + Number.MIN_VALUE;
}

/** A contracted graph, and which of its nodes each original node is in. */
export interface Shrunk extends Groups {
  readonly rows: Rows;
}

/**
 * Merges nodes that no cut lighter than `bound` parts, for as long as that pays, and so keeps every such cut.
 * It merges at least the ends of each edge that reaches `bound`, which must be above 0. Costs O(1) phases.
 */
export function shrink(original: Rows, bound: number): Shrunk {
  const labels = range(original.order);
  const phase = new Phase(original.order);
  const sets = new UnionFind(original.order);
  const merged = int32s(original.order);
  let rows = original;
  for (let arcs = Infinity; arcCount(rows) < STALLED * arcs; ) {
    arcs = arcCount(rows);
    phase.run(rows, bound);
    if (phase.mergeConnected(sets, bound) === 0) break;
    rows = contract(rows, { labels: merged, count: sets.label(rows.order, merged) });
    for (let v = 0; v < labels.length; v++) labels[v] = merged[labels[v]];
    sets.reset(rows.order);
  }
  return { rows, labels, count: rows.order };
}
