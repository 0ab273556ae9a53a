import { int32s, uint8s } from '../support/memory.js';
import type { Rows } from './rows.js';

/** By node: 1 if it remains when nodes with fewer than `k` neighbours are removed again and again. O(n + m). */
export function coreOf({ order, offsets, heads }: Rows, k: number): Uint8Array {
  const keep = uint8s(order).fill(1);
  const neighbours = int32s(order);
  const removed = int32s(order);
  let count = 0;
  for (let v = 0; v < order; v++) {
    neighbours[v] = offsets[v + 1] - offsets[v];
    if (neighbours[v] < k) removed[count++] = v;
  }
  for (let i = 0; i < count; i++) {
    const u = removed[i];
    keep[u] = 0;
    for (let a = offsets[u]; a < offsets[u + 1]; a++) if (neighbours[heads[a]]-- === k) removed[count++] = heads[a];
  }
  return keep;
}
