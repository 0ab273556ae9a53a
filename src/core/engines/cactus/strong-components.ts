// Tarjan, "Depth-first search and linear graph algorithms" (1972).
import type { FlowView } from '../../flow/flow.js';
import { type Arena, int32s } from '../../support/memory.js';

/** The rank of a node that has its component: above every other, so that it lowers none. */
const PLACED = 0x3fffffff;

/** Splits sets of nodes into the strongly connected components of a residual graph. */
export class StrongComponents {
  /** After `split`: component `c` is `nodes[starts[c]]` up to `nodes[starts[c + 1]]`. */
  readonly nodes: Int32Array;
  readonly starts: Int32Array;
  count = 0;
  /** By node: the least rank on `waiting` that it is known to reach, counted from 1; 0 if it is unseen. */
  private readonly lows: Int32Array;
  /** The nodes seen that have no component yet. */
  private readonly waiting: Int32Array;
  private waitingCount = 0;
  /** By depth of the search: the node's rank, and its next arc. */
  private readonly ranks: Int32Array;
  private readonly cursors: Int32Array;

  constructor(
    private readonly flow: FlowView,
    arena: Arena,
  ) {
    const { order } = flow.arcs;
    this.nodes = int32s(order, arena);
    this.starts = int32s(order + 1, arena);
    this.lows = int32s(order, arena);
    this.waiting = int32s(order, arena);
    this.ranks = int32s(order, arena);
    this.cursors = int32s(order, arena);
  }

  /**
   * Counts an arc only if it has more room than `slack`; no such arc may leave the set.
   * A component comes after every component that it can reach.
   */
  split(set: Int32Array, slack: number): void {
    this.count = 0;
    for (let i = 0; i < set.length; i++) this.lows[set[i]] = 0;
    for (let i = 0; i < set.length; i++) if (this.lows[set[i]] === 0) this.search(set[i], slack);
  }

  private search(start: number, slack: number): void {
    const { flow, lows, waiting, ranks, cursors } = this;
    const { offsets, heads } = flow.arcs;
    this.enter(start, 0);
    for (let depth = 0; depth >= 0; ) {
      const u = waiting[ranks[depth] - 1];
      const end = offsets[u + 1];
      let a = cursors[depth];
      for (; a < end; a++) {
        const v = heads[a];
        if (flow.isSink(v) || flow.room(a) <= slack) continue;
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
    this.cursors[depth] = this.flow.arcs.offsets[node];
  }

  /** Makes a component of the waiting nodes from position `from` on. */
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
