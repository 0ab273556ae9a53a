import { arcCount, type Rows } from '../graph/rows.js';
import { type Arena, int32s } from '../support/memory.js';

/** Reading a row of this length costs about as much as one cache miss in a table (`hub-wheel`). */
const SHORT_ROW = 16;

/**
 * Finds the reverse of an arc. Most flows touch few arcs, so it looks through the head's row,
 * and builds a table only once such looking has cost as much as the table does.
 */
export class ReverseArcs {
  private table: Int32Array | undefined;
  private credit: number;

  constructor(
    private readonly rows: Rows,
    private readonly arena: Arena,
  ) {
    this.credit = 8 * arcCount(rows);
  }

  /** The arc back to `tail`, given an arc that leaves it. */
  of(tail: number, arc: number): number {
    if (this.table !== undefined) return this.table[arc];
    const { offsets, heads } = this.rows;
    const start = offsets[heads[arc]];
    let reverse = start;
    while (heads[reverse] !== tail) reverse++;
    if (reverse - start > SHORT_ROW) {
      this.credit -= reverse - start;
      if (this.credit < 0) this.table = pairArcs(this.rows, this.arena);
    }
    return reverse;
  }
}

function pairArcs(rows: Rows, arena: Arena): Int32Array {
  const { order, offsets, heads } = rows;
  const reverses = int32s(arcCount(rows), arena);
  // Each arc to a later node leaves its tail and itself at the front of that node's row.
  const tails = int32s(arcCount(rows), arena);
  const ends = offsets.slice(0, order);
  const arcFrom = int32s(order, arena);
  for (let v = 0; v < order; v++) {
    for (let i = offsets[v]; i < ends[v]; i++) arcFrom[tails[i]] = reverses[i];
    for (let a = offsets[v], end = offsets[v + 1]; a < end; a++) {
      const u = heads[a];
      if (u < v) {
        reverses[a] = arcFrom[u];
        reverses[arcFrom[u]] = a;
      } else {
        tails[ends[u]] = v;
        reverses[ends[u]++] = a;
      }
    }
  }
  return reverses;
}
