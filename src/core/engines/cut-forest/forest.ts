import { float64s, int32s } from '../../support/memory.js';

/**
 * Weighted links over the nodes `0..order-1`, without a cycle.
 * Link `i` has the ends `2i` and `2i + 1`, so the other end of `end` is `end ^ 1`.
 */
export class Forest {
  count = 0;
  /** By end: its node. */
  readonly ends: Int32Array;
  /** By link. */
  readonly values: Float64Array;

  constructor(readonly order: number) {
    this.ends = int32s(2 * order);
    this.values = float64s(order);
  }

  /** Adds a link whose nodes are to be filled in later, and returns its first end. */
  open(value: number): number {
    this.values[this.count] = value;
    return 2 * this.count++;
  }

  link(u: number, v: number, value: number): void {
    const end = this.open(value);
    this.ends[end] = u;
    this.ends[end + 1] = v;
  }
}

/** A forest with each tree hung from its lowest node. */
export class RootedForest {
  /** By node: its parent, or -1 at a root. */
  readonly parents: Int32Array;
  /** By node: the value of the link to its parent. */
  readonly values: Float64Array;
  readonly roots: Int32Array;
  /** By node: how many nodes its subtree holds. */
  readonly sizes: Int32Array;
  /** By node: its place in depth-first order, where every subtree is a run. */
  private readonly places: Int32Array;

  constructor(forest: Forest) {
    const { order } = forest;
    this.parents = int32s(order).fill(-1);
    this.values = float64s(order);
    this.roots = int32s(order).fill(-1);
    this.sizes = int32s(order).fill(1);
    this.places = int32s(order);
    const sequence = this.walk(forest);
    for (let place = order - 1; place >= 0; place--) {
      const node = sequence[place];
      this.places[node] = place;
      if (this.parents[node] >= 0) this.sizes[this.parents[node]] += this.sizes[node];
    }
  }

  /** Whether `node` is in the subtree of `top`. */
  holds(top: number, node: number): boolean {
    const offset = this.places[node] - this.places[top];
    return offset >= 0 && offset < this.sizes[top];
  }

  /** Fills in parents, values and roots, and returns the nodes in depth-first order. */
  private walk({ order, count, ends, values }: Forest): Int32Array {
    const { parents, roots } = this;
    const firstEnds = int32s(order).fill(-1);
    const nextEnds = int32s(2 * count);
    for (let end = 0; end < 2 * count; end++) {
      nextEnds[end] = firstEnds[ends[end]];
      firstEnds[ends[end]] = end;
    }
    const sequence = int32s(order);
    const stack = int32s(order);
    for (let root = 0, placed = 0; root < order; root++) {
      if (roots[root] >= 0) continue;
      stack[0] = root;
      for (let height = 1; height > 0; ) {
        const node = stack[--height];
        sequence[placed++] = node;
        roots[node] = root;
        for (let end = firstEnds[node]; end >= 0; end = nextEnds[end]) {
          const child = ends[end ^ 1];
          if (child === parents[node]) continue;
          parents[child] = node;
          this.values[child] = values[end >> 1];
          stack[height++] = child;
        }
      }
    }
    return sequence;
  }
}
