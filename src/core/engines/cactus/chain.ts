import type { FlowView } from '../../flow/flow.js';
import { type Arena, float64s, int32s } from '../../support/memory.js';

/** The position of a node that is not in the chain: after all that are. */
const OUTSIDE = 0x3fffffff;

/**
 * The minimum cuts between a source and the sinks, read from a maximum flow. The largest source side falls into
 * the strongly connected components of the residual graph, its *parts*. The source's comes first, and every prefix
 * of the parts is such a cut.
 */
export class Chain {
  readonly parts: StrongComponents;
  /** By part: the weight of the edges that leave it. */
  readonly degrees: Float64Array;
  /** By node: its position in `parts.nodes`. */
  private readonly positions: Int32Array;

  constructor(
    private readonly flow: FlowView,
    arena: Arena,
  ) {
    const { order } = flow.arcs;
    this.parts = new StrongComponents(flow, arena);
    this.degrees = float64s(order, arena);
    this.positions = int32s(order, arena).fill(OUTSIDE);
  }

  /** Divides a side, whose source is first. Returns the heaviest weight of a prefix; `Infinity` if one lacks the source. */
  divide(side: Int32Array, slack: number): number {
    const { parts, positions } = this;
    const { nodes, starts } = parts;
    for (let i = 0; i < starts[parts.count]; i++) positions[nodes[i]] = OUTSIDE;
    parts.split(side, slack);
    for (let i = 0; i < side.length; i++) positions[nodes[i]] = i;
    let heaviest = 0;
    for (let part = 0, prefix = 0; part < parts.count; part++) {
      const inward = this.weightTo(part, 0, starts[part]);
      const outward = this.weightTo(part, starts[part + 1], OUTSIDE + 1);
      this.degrees[part] = inward + outward;
      prefix += outward - inward;
      heaviest = Math.max(heaviest, prefix);
    }
    return positions[side[0]] < starts[1] ? heaviest : Infinity;
  }

  /** The weight of the edges between a part and the nodes at positions `from` up to `to`. */
  weightTo(part: number, from: number, to: number): number {
    const { positions } = this;
    const { nodes, starts } = this.parts;
    const { offsets, heads, weights } = this.flow.arcs;
    let weight = 0;
    for (let i = starts[part]; i < starts[part + 1] && from < to; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
        const position = positions[heads[a]];
        if (position >= from && position < to) weight += weights[a];
      }
    }
    return weight;
  }
}

// Tarjan, "Depth-first search and linear graph algorithms" (1972).

/** The rank of a node that has its component: above every other, so that it lowers none. */
const PLACED = 0x3fffffff;

/** Splits sets of nodes into the strongly connected components of a residual graph. */
class StrongComponents {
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
