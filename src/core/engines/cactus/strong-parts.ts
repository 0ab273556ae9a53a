// Tarjan, "Depth-first search and linear graph algorithms" (1972).
import { type Residual, SINK } from '../../flow/residual.js';
import { int32s } from '../../support/memory.js';

/** The rank of a node that has its part: above every other, so that it lowers none. */
const PLACED = 0x3fffffff;

/** Splits sets of nodes into the strongly connected parts of a residual graph. */
export class StrongParts {
  /** After `split`: the set part by part. Part `p` is `nodes[starts[p]]` up to `nodes[starts[p + 1]]`. */
  readonly nodes: Int32Array;
  readonly starts: Int32Array;
  count = 0;
  /** By node: the least rank on `waiting` that it is known to reach, counted from 1; 0 if it is unseen. */
  private readonly lows: Int32Array;
  /** The nodes seen that have no part yet. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  /** By depth of the search: the node's rank, and its next arc. */
  private readonly ranks: Int32Array;
  private readonly cursors: Int32Array;

  constructor(private readonly residual: Residual) {
    const { order } = residual.arcs;
    this.nodes = int32s(order);
    this.starts = int32s(order + 1);
    this.lows = int32s(order);
    this.waiting = int32s(order);
    this.ranks = int32s(order);
    this.cursors = int32s(order);
  }

  /**
   * Counts an arc only if it has more room than `slack`; no such arc may leave the set.
   * A part comes after every part that it can reach.
   */
  split(set: Int32Array, slack: number): void {
    this.count = 0;
    for (let i = 0; i < set.length; i++) this.lows[set[i]] = 0;
    for (let i = 0; i < set.length; i++) if (this.lows[set[i]] === 0) this.search(set[i], slack);
  }

  private search(start: number, slack: number): void {
    const { lows, waiting, ranks, cursors } = this;
    const { flows, marks } = this.residual;
    const { offsets, heads, weights } = this.residual.arcs;
    this.enter(start, 0);
    for (let depth = 0; depth >= 0; ) {
      const u = waiting[ranks[depth] - 1];
      const end = offsets[u + 1];
      let a = cursors[depth];
      for (; a < end; a++) {
        const v = heads[a];
        if (marks[v] === SINK || weights[a] - flows[a] <= slack) continue;
        if (lows[v] === 0) break;
        if (lows[v] < lows[u]) lows[u] = lows[v];
      }
      // The cursor stays on an arc that is followed, so that its head's low is read on the way back.
      cursors[depth] = a;
      if (a < end) this.enter(heads[a], ++depth);
      else if (lows[u] === ranks[depth--]) this.place(lows[u] - 1);
    }
  }

  private enter(node: number, depth: number): void {
    this.waiting[this.waitingCount++] = node;
    this.lows[node] = this.ranks[depth] = this.waitingCount;
    this.cursors[depth] = this.residual.arcs.offsets[node];
  }

  /** Makes a part of the waiting nodes from position `from` on. */
  private place(from: number): void {
    let end = this.starts[this.count];
    while (this.waitingCount > from) {
      const node = this.waiting[--this.waitingCount];
      this.lows[node] = PLACED;
      this.nodes[end++] = node;
    }
    this.starts[++this.count] = end;
  }
}
