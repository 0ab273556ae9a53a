import { float64s, int32s } from '../../support/memory.js';

/**
 * Weighted edges over the nodes `0..order-1`, without a cycle.
 * Edge `i` has the ends `2i` and `2i + 1`, so the other end of `end` is `end ^ 1`.
 */
export class Forest {
  count = 0;
  /** By end: its node. */
  readonly ends: Int32Array;
  /** By edge. */
  readonly values: Float64Array;

  constructor(readonly order: number) {
    this.ends = int32s(2 * order);
    this.values = float64s(order);
  }

  /** Adds an edge whose nodes are to be filled in later, and returns its first end. */
  open(value: number): number {
    this.values[this.count] = value;
    return 2 * this.count++;
  }

  addEdge(u: number, v: number, value: number): void {
    const end = this.open(value);
    this.ends[end] = u;
    this.ends[end + 1] = v;
  }
}

/** A forest with each tree hung from its lowest node. */
export interface RootedForest {
  /** By node: its parent, or -1 at a root. */
  readonly parents: Int32Array;
  /** By node: the value of the edge to its parent. */
  readonly values: Float64Array;
  readonly roots: Int32Array;
  /** By node: how many nodes its subtree holds. */
  readonly sizes: Int32Array;
  /** The nodes in depth-first order, where every subtree is a run; and by node, its place there. */
  readonly preorder: Int32Array;
  readonly places: Int32Array;
}

export function rooted({ order, count, ends, values }: Forest): RootedForest {
  const [parents, roots, sizes] = [-1, -1, 1].map((first) => int32s(order).fill(first));
  const tree = { parents, values: float64s(order), roots, sizes, preorder: int32s(order), places: int32s(order) };
  const firstEnds = int32s(order).fill(-1);
  const nextEnds = int32s(2 * count);
  for (let end = 0; end < 2 * count; end++) {
    nextEnds[end] = firstEnds[ends[end]];
    firstEnds[ends[end]] = end;
  }
  const stack = int32s(order);
  for (let root = 0, placed = 0; root < order; root++) {
    if (roots[root] >= 0) continue;
    stack[0] = root;
    for (let height = 1; height > 0; ) {
      const node = stack[--height];
      tree.places[node] = placed;
      tree.preorder[placed++] = node;
      roots[node] = root;
      for (let end = firstEnds[node]; end >= 0; end = nextEnds[end]) {
        const child = ends[end ^ 1];
        if (child === parents[node]) continue;
        parents[child] = node;
        tree.values[child] = values[end >> 1];
        stack[height++] = child;
      }
    }
  }
  for (let place = order - 1; place >= 0; place--) {
    const node = tree.preorder[place];
    if (parents[node] >= 0) sizes[parents[node]] += sizes[node];
  }
  return tree;
}

/** Whether `node` is in the subtree of `top`. */
export function holds({ places, sizes }: RootedForest, top: number, node: number): boolean {
  const offset = places[node] - places[top];
  return offset >= 0 && offset < sizes[top];
}
