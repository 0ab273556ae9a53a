// Sleator and Tarjan, "A data structure for dynamic trees" (1983).
import type { RootedForest } from '../../engines/cut-forest/forest.js';
import { int32s } from '../../support/memory.js';

/** A forest as paths, each of which goes on to the largest child. A way up meets O(log n) of them, however long it is. */
export class HeavyPaths {
  readonly parents: Int32Array;
  /** By node: the top of its path, and its place in a depth-first order in which each path is one run. */
  readonly heads: Int32Array;
  readonly places: Int32Array;

  constructor({ parents, sizes, preorder }: RootedForest) {
    const order = parents.length;
    const largest = int32s(order).fill(-1);
    for (let v = 0; v < order; v++) {
      const parent = parents[v];
      if (parent >= 0 && (largest[parent] < 0 || sizes[v] > sizes[largest[parent]])) largest[parent] = v;
    }
    const [heads, places, nextPlaces] = [int32s(order), int32s(order), int32s(order)];
    for (let i = 0; i < order; i++) {
      const v = preorder[i];
      const parent = parents[v];
      heads[v] = parent >= 0 && largest[parent] === v ? heads[parent] : v;
      if (parent < 0) places[v] = i;
      else if (heads[v] !== v) places[v] = places[parent] + 1;
      else {
        places[v] = nextPlaces[parent];
        nextPlaces[parent] += sizes[v];
      }
      nextPlaces[v] = places[v] + 1 + (largest[v] < 0 ? 0 : sizes[largest[v]]);
    }
    this.parents = parents;
    this.heads = heads;
    this.places = places;
  }

  /** The lowest common ancestor, or -1 for nodes of different trees. */
  meet(first: number, second: number): number {
    const { parents, heads, places } = this;
    let a = first;
    let b = second;
    while (heads[a] !== heads[b]) {
      if (places[heads[a]] > places[heads[b]]) a = parents[heads[a]];
      else b = parents[heads[b]];
      if (a < 0 || b < 0) return -1;
    }
    return places[a] < places[b] ? a : b;
  }

  /** Visits the runs of places on the way from `node` up to, and without, its ancestor `top`, which may be -1. */
  climb(node: number, top: number, visit: (start: number, end: number) => void): void {
    const { parents, heads, places } = this;
    let v = node;
    for (; v >= 0 && (top < 0 || heads[v] !== heads[top]); v = parents[heads[v]])
      visit(places[heads[v]], places[v] + 1);
    if (v !== top) visit(places[top] + 1, places[v] + 1);
  }
}
