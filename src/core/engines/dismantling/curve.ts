// Newman and Ziff, "Efficient Monte Carlo algorithm and high-precision results for percolation" (2000).
import { arcCount } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import type { Level } from '../partitioning/level.js';

/** A graph whose nodes have weights. It need not be connected. */
export type Weighted = Pick<Level, 'rows' | 'weights'>;

/** How a graph falls apart as nodes are removed. */
export interface Curve {
  readonly nodes: Int32Array;
  /** By the number of nodes removed, from 0: the weight of the heaviest component, and how many components there are. */
  readonly largest: Float64Array;
  readonly components: Int32Array;
  /** The sum of `largest` after each removal. */
  readonly area: number;
  /** Whether each component ends up light enough, or as a single node. */
  readonly isApart: boolean;
}

/** The curve of an order, up to the first step after which no component of several nodes weighs more than `most`. */
export function curveOf(graph: Weighted, order: Int32Array, most: number, meter: Meter): Curve {
  const growth = new Regrowth(graph, order, meter);
  const [largest, components] = [float64s(order.length + 1), int32s(order.length + 1)];
  const isApart = growth.largestJoined <= most;
  let steps = order.length;
  for (let step = order.length; step >= 0; step--) {
    largest[step] = growth.largest;
    components[step] = growth.count;
    if (growth.largestJoined <= most) steps = step;
    if (step > 0) growth.add(order[step - 1]);
  }
  return {
    nodes: order.slice(0, steps),
    largest: largest.slice(0, steps + 1),
    components: components.slice(0, steps + 1),
    area: largest.subarray(1, steps + 1).reduce((sum, weight) => sum + weight, 0),
    isApart,
  };
}

/** The components of a graph without some nodes, which grow as those come back. Weights are only ever added. */
export class Regrowth {
  /** The weight of the heaviest component, and of the heaviest that has several nodes. */
  largest = 0;
  largestJoined = 0;
  count = 0;
  /** By node: 1 while it is removed. */
  readonly isOut: Uint8Array;
  readonly sets: UnionFind;
  /** By root: the weight of its component. */
  readonly weights: Float64Array;

  constructor(
    private readonly graph: Weighted,
    removed: Int32Array,
    private readonly meter: Meter,
  ) {
    const { order } = graph.rows;
    this.isOut = uint8s(order).fill(1);
    this.sets = new UnionFind(order);
    this.weights = graph.weights.slice();
    const stays = uint8s(order).fill(1);
    for (const v of removed) stays[v] = 0;
    for (let v = 0; v < order; v++) if (stays[v] === 1) this.add(v);
  }

  /** Returns the root of the node's component. */
  add(v: number): number {
    const { isOut, sets, weights } = this;
    const { offsets, heads } = this.graph.rows;
    let root = v;
    isOut[v] = 0;
    this.count++;
    for (let a = offsets[v], end = offsets[v + 1]; a < end; a++) {
      if (isOut[heads[a]] === 1) continue;
      const other = sets.find(heads[a]);
      if (other === root) continue;
      const weight = weights[root] + weights[other];
      sets.union(root, other);
      root = sets.find(root);
      weights[root] = weight;
      this.count--;
      if (weight > this.largestJoined) this.largestJoined = weight;
    }
    if (weights[root] > this.largest) this.largest = weights[root];
    this.meter.tick(1 + offsets[v + 1] - offsets[v]);
    return root;
  }
}

/** All nodes, each in its turn the one with most neighbours left. Of several, the one that has waited longest. O(n + m). */
export function byRemainingDegree({ rows }: Pick<Weighted, 'rows'>, meter: Meter): Int32Array {
  const { order, offsets, heads } = rows;
  const degrees = int32s(order).map((_, v) => offsets[v + 1] - offsets[v]);
  const highest = degrees.reduce((most, degree) => Math.max(most, degree), 0);
  // A ring of the nodes of each degree, through a head that is numbered after the nodes.
  const [next, previous] = [0, 1].map(() => int32s(order + highest + 1).map((_, i) => i));
  const unlink = (v: number): void => {
    next[previous[v]] = next[v];
    previous[next[v]] = previous[v];
  };
  const append = (v: number): void => {
    next[v] = order + degrees[v];
    previous[v] = previous[next[v]];
    next[previous[v]] = previous[next[v]] = v;
  };
  for (let v = 0; v < order; v++) append(v);
  const nodes = int32s(order);
  for (let step = 0, head = order + highest; step < order; step++) {
    while (next[head] === head) head--;
    const u = next[head];
    nodes[step] = u;
    unlink(u);
    degrees[u] = 0;
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      if (degrees[heads[a]] === 0) continue;
      unlink(heads[a]);
      degrees[heads[a]]--;
      append(heads[a]);
    }
  }
  meter.tick(arcCount(rows));
  return nodes;
}
