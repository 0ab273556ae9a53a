import { type Arena, int32s } from '../support/memory.js';

/**
 * Disjoint sets over the nodes `0..order-1`, which collect the merges to come.
 *
 * Invariant: `parents[v]` is `v`'s parent plus one, or at a root, one minus the size of its set; so fresh
 * zeroed memory is already a forest of single nodes. Each operation takes amortised O(α(n)) time.
 */
export class UnionFind {
  private readonly parents: Int32Array;

  constructor(order: number, arena?: Arena) {
    this.parents = int32s(order, arena);
  }

  /** Makes single nodes of `0..order-1` again. */
  reset(order: number): void {
    this.parents.fill(0, 0, order);
  }

  find(v: number): number {
    const { parents } = this;
    let node = v;
    for (let parent = parents[node]; parent > 0; parent = parents[node]) {
      const above = parents[parent - 1];
      if (above <= 0) return parent - 1;
      parents[node] = above;
      node = above - 1;
    }
    return node;
  }

  sizeOf(v: number): number {
    return 1 - this.parents[this.find(v)];
  }

  /** Returns false if the two were already in one set. */
  union(u: number, v: number): boolean {
    const { parents } = this;
    const a = this.find(u);
    const b = this.find(v);
    if (a === b) return false;
    const root = parents[a] <= parents[b] ? a : b;
    const child = a + b - root;
    parents[root] += parents[child] - 1;
    parents[child] = root + 1;
    return true;
  }

  /**
   * Numbers the sets of `0..order-1` from 0, by their lowest nodes, into `labels`. Returns how many there are.
   * Single nodes that `within` leaves out get -1.
   */
  label(order: number, labels: Int32Array, within?: Uint8Array): number {
    labels.fill(-1, 0, order);
    let count = 0;
    for (let v = 0; v < order; v++) {
      if (within?.[v] === 0) continue;
      const root = this.find(v);
      if (labels[root] < 0) labels[root] = count++;
      labels[v] = labels[root];
    }
    return count;
  }
}
