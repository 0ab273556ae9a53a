import { PriorityQueue } from '@datastructures-js/priority-queue';
import type { MaxQueue, QueueStats } from './max-queue.js';

interface Entry {
  readonly node: number;
  readonly key: number;
}

/**
 * A binary heap without key increases: a node is pushed again, and its older entries are skipped
 * when they surface. `raise` and `pop` take amortised O(log m) time.
 */
export class LazyQueue implements MaxQueue {
  private readonly heap: PriorityQueue<Entry>;
  /** By node: 1 while it waits. Keys only grow, so its first entry to surface is as good as its latest. */
  private readonly waiting: Uint8Array;

  constructor(
    private readonly keys: Float64Array,
    private readonly stats: QueueStats,
  ) {
    this.waiting = new Uint8Array(keys.length);
    this.heap = new PriorityQueue<Entry>((a, b) => {
      stats.comparisons++;
      return a.key < b.key ? 1 : -1;
    });
  }

  raise(node: number): void {
    if (this.waiting[node]) this.stats.increases++;
    else this.stats.inserts++;
    this.waiting[node] = 1;
    this.heap.enqueue({ node, key: this.keys[node] });
  }

  pop(): number {
    const { heap, waiting, stats } = this;
    for (let entry = heap.dequeue(); entry !== null; entry = heap.dequeue()) {
      if (waiting[entry.node]) {
        waiting[entry.node] = 0;
        stats.pops++;
        return entry.node;
      }
      stats.stalePops++;
    }
    return -1;
  }

  clear(): void {
    this.heap.clear();
    this.waiting.fill(0);
  }
}
