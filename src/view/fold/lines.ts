import { arcCount, type Rows } from '../../core/graph/rows.js';
import { range } from '../../core/support/memory.js';

export type WeightedLine = [source: number, target: number, weight: number];

/** The edges of the rows; or if there are more than `most`, the same number of each node's heaviest. */
export function heaviestLines(rows: Rows, most: number): WeightedLine[] {
  const { order, offsets, heads, weights } = rows;
  const each = arcCount(rows) <= 2 * most ? Infinity : shareOfEach(rows, most);
  const lines = new Map<number, WeightedLine>();
  // Ties are scattered, or the first few nodes would get all the lines of a network without weights.
  const scatter = (arc: number): number => Math.imul(arc, 0x9e3779b1);
  for (let u = 0; u < order; u++) {
    const arcs = range(offsets[u + 1] - offsets[u]).map((i) => offsets[u] + i);
    if (arcs.length > each) arcs.sort((a, b) => weights[b] - weights[a] || scatter(a) - scatter(b));
    for (const a of arcs.subarray(0, each)) {
      const [low, high] = u < heads[a] ? [u, heads[a]] : [heads[a], u];
      lines.set(low * order + high, [low, high, weights[a]]);
    }
  }
  return [...lines.values()];
}

function shareOfEach({ order, offsets }: Rows, most: number): number {
  const total = (each: number): number =>
    range(order).reduce((sum, v) => sum + Math.min(each, offsets[v + 1] - offsets[v]), 0);
  let each = 1;
  while (total(each + 1) <= most) each++;
  return each;
}
