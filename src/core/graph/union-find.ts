import { int32s } from '../support/memory.js';

/**
 * Disjoint sets over the nodes `0..order-1`, which collect the merges to come.
 *
 * Invariant: `links[v]` is `v`'s parent plus one, or at a root, one minus the size of its set; so fresh
 * zeroed memory is already a forest of single nodes. Each operation takes amortised O(α(n)) time.
 */
export class UnionFind {
  private readonly links: Int32Array;

  constructor(order: number) {
    this.links = int32s(order);
  }

  /** Makes single nodes of `0..order-1` again. */
  reset(order: number): void {
    this.links.fill(0, 0, order);
  }

  find(v: number): number {
    const { links } = this;
    let node = v;
    for (let link = links[node]; link > 0; link = links[node]) {
      const above = links[link - 1];
      if (above <= 0) return link - 1;
      links[node] = above;
      node = above - 1;
    }
    return node;
  }

  /** Returns false if the two were already in one set. */
  union(u: number, v: number): boolean {
    const { links } = this;
    const a = this.find(u);
    const b = this.find(v);
    if (a === b) return false;
    const root = links[a] <= links[b] ? a : b;
    const child = a + b - root;
    links[root] += links[child] - 1;
    links[child] = root + 1;
    return true;
  }

  /** Numbers the sets of `0..order-1` from 0, by their lowest nodes, into `labels`. Returns how many there are. */
  label(order: number, labels: Int32Array): number {
    labels.fill(-1, 0, order);
    let count = 0;
    for (let v = 0; v < order; v++) {
      const root = this.find(v);
      if (labels[root] < 0) labels[root] = count++;
      labels[v] = labels[root];
    }
    return count;
  }
}
