// Stoer and Wagner, "A Simple Min-Cut Algorithm" (1997); the bound is from Nagamochi, Ono and Ibaraki (1994).

import { arcCount, type Rows } from '../graph/rows.js';
import type { UnionFind } from '../graph/union-find.js';
import { IndexedQueue } from '../queues/indexed-queue.js';
import type { MaxQueue } from '../queues/max-queue.js';
import type { Context } from '../support/context.js';
import { float64s, int32s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';

/** The key of a node that is in the order. It stays so under addition, and is below no bound. */
const ORDERED = Number.NaN;

/** Sets of nodes that count as one each, though the rows do not show it yet. */
export interface Merges {
  /** The number of sets. */
  readonly order: number;
  /** By node: the one that stands for its set; and the next in a list of the set that starts there, or -1. */
  readonly roots: Int32Array;
  readonly next: Int32Array;
}

/**
 * Orders the nodes by maximum adjacency: next comes the one most heavily attached to those before it.
 *
 * The order proves that no cut lighter than `min(attachments[i], bound)` parts `order[i]` from
 * `order[i - 1]`. Keys need only be told apart below `bound`, so nodes that reach it skip the queue.
 * One phase costs at most n pops and m raises. An instance serves any graph of up to `capacity` nodes.
 */
export class Phase {
  /** By position, after `run`. */
  readonly order: Int32Array;
  /** By position: the weight between that node and those before it. */
  readonly attachments: Float64Array;
  /** By node: the weight between it and the nodes ordered so far. */
  private readonly keys: Float64Array;
  private readonly queue: MaxQueue;
  private readonly meter: Meter;
  /** The neighbours whose keys a scan has raised from below the bound. */
  private readonly raised: Int32Array;
  private readonly atBound: Int32Array;
  private atBoundCount = 0;
  /** Every node below this one is in the order. */
  private firstUnordered = 0;
  private length = 0;
  private bound = Infinity;

  constructor(
    capacity: number,
    { arena, meter }: Context,
    createQueue = (keys: Float64Array): MaxQueue => new IndexedQueue(keys, undefined, arena),
  ) {
    this.meter = meter;
    this.order = int32s(capacity, arena);
    this.attachments = float64s(capacity, arena);
    this.keys = float64s(capacity, arena);
    this.raised = int32s(capacity, arena);
    this.atBound = int32s(capacity, arena);
    this.queue = createQueue(this.keys);
  }

  /** `bound` must be above 0. With `merges`, the order is one of their roots. */
  run(rows: Rows, bound = Infinity, merges?: Merges): void {
    const { order, attachments, keys } = this;
    const length = (merges ?? rows).order;
    keys.fill(0, 0, rows.order);
    if (merges) for (let v = 0; v < rows.order; v++) if (merges.roots[v] !== v) keys[v] = ORDERED;
    this.length = length;
    this.bound = bound;
    this.firstUnordered = 0;
    for (let i = 0; i < length; i++) {
      const node = this.next();
      order[i] = node;
      attachments[i] = keys[node];
      keys[node] = ORDERED;
      for (let member = node; member >= 0; member = merges ? merges.next[member] : -1) {
        this.scan(rows, member, merges?.roots);
      }
    }
    this.atBoundCount = 0;
    this.queue.clear();
    this.meter.tick(arcCount(rows) + rows.order);
  }

  /** Merges the pairs that the last run proved no cut below `bound` to part; `bound` may have fallen since. */
  mergeConnected(sets: UnionFind, bound: number): number {
    const { order, attachments, length } = this;
    let merges = 0;
    for (let i = 1; i < length; i++) if (attachments[i] >= bound && sets.union(order[i - 1], order[i])) merges++;
    return merges;
  }

  private next(): number {
    const { keys, queue } = this;
    while (this.atBoundCount > 0) {
      // Parallel arcs, which only merges leave, may list a node twice.
      const node = this.atBound[--this.atBoundCount];
      if (!Number.isNaN(keys[node])) return node;
    }
    for (let node = queue.pop(); node >= 0; node = queue.pop()) if (!Number.isNaN(keys[node])) return node;
    // Nothing is attached: this is the start, or a component is finished.
    while (Number.isNaN(keys[this.firstUnordered])) this.firstUnordered++;
    return this.firstUnordered;
  }

  private scan({ offsets, heads, weights }: Rows, node: number, roots?: Int32Array): void {
    const { keys, queue, atBound, bound, raised } = this;
    let count = 0;
    // Half the neighbours are in the order already. Arithmetic passes over them, where a branch would be mispredicted.
    for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) {
      const v = roots === undefined ? heads[a] : roots[heads[a]];
      const before = keys[v];
      keys[v] = before + weights[a];
      raised[count] = v;
      count += +(before < bound);
    }
    for (let i = 0; i < count; i++) {
      const v = raised[i];
      if (keys[v] < bound) queue.raise(v);
      else atBound[this.atBoundCount++] = v;
    }
  }
}
