import { arcCount, type Rows } from '../graph/rows.js';
import { int32s } from '../support/memory.js';

/** Reading a row of this length costs about as much as one cache miss in a table. */
const SHORT_ROW = 16;

/**
 * Finds the opposite of an arc. Most flows touch few arcs, so it looks through the head's row,
 * and builds a table only once such looking has cost as much as the table does.
 */
export class Mates {
  private table: Int32Array | undefined;
  private credit: number;

  constructor(private readonly rows: Rows) {
    this.credit = 8 * arcCount(rows);
  }

  /** The arc back to `tail`, given an arc that leaves it. */
  of(tail: number, arc: number): number {
    if (this.table !== undefined) return this.table[arc];
    const { offsets, heads } = this.rows;
    const start = offsets[heads[arc]];
    let mate = start;
    while (heads[mate] !== tail) mate++;
    if (mate - start > SHORT_ROW) {
      this.credit -= mate - start;
      if (this.credit < 0) this.table = pairArcs(this.rows);
    }
    return mate;
  }
}

function pairArcs(rows: Rows): Int32Array {
  const { order, offsets, heads } = rows;
  const mates = int32s(arcCount(rows));
  // Each arc to a later node leaves its tail and itself at the front of that node's row.
  const tails = int32s(arcCount(rows));
  const ends = offsets.slice(0, order);
  const arcFrom = int32s(order);
  for (let v = 0; v < order; v++) {
    for (let i = offsets[v]; i < ends[v]; i++) arcFrom[tails[i]] = mates[i];
    for (let a = offsets[v], end = offsets[v + 1]; a < end; a++) {
      const u = heads[a];
      if (u < v) {
        mates[a] = arcFrom[u];
        mates[arcFrom[u]] = a;
      } else {
        tails[ends[u]] = v;
        mates[ends[u]++] = a;
      }
    }
  }
  return mates;
}
