// Hopcroft and Tarjan, "Efficient algorithms for graph manipulation" (1973).
import { int32s } from '../support/memory.js';
import type { Rows } from './rows.js';

/**
 * By node: the other end of the bridge by which a depth-first search reached it, or -1 if it came by no bridge.
 * A tree edge is a bridge exactly when no other edge leads from the subtree below it to an earlier node.
 */
export function bridgeEnds({ order, offsets, heads }: Rows): Int32Array {
  const ends = int32s(order).fill(-1);
  // By node: when the search reached it, from 1.
  const times = int32s(order);
  // By depth: the node, its next arc, and the earliest time that its subtree has an edge to.
  const path = int32s(order);
  const nextArcs = int32s(order);
  const earliest = int32s(order);
  let clock = 0;
  const enter = (node: number, depth: number): void => {
    path[depth] = node;
    nextArcs[depth] = offsets[node];
    earliest[depth] = times[node] = ++clock;
  };

  for (let root = 0; root < order; root++) {
    if (times[root] > 0) continue;
    enter(root, 0);
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      const parent = depth > 0 ? path[depth - 1] : -1;
      const end = offsets[node + 1];
      let a = nextArcs[depth];
      let low = earliest[depth];
      for (; a < end && times[heads[a]] > 0; a++) if (heads[a] !== parent) low = Math.min(low, times[heads[a]]);
      if (a < end) {
        nextArcs[depth] = a + 1;
        earliest[depth] = low;
        enter(heads[a], ++depth);
      } else if (--depth >= 0) {
        if (low === times[node]) ends[node] = parent;
        earliest[depth] = Math.min(earliest[depth], low);
      }
    }
  }
  return ends;
}
