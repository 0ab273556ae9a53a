import { PriorityQueue } from '@datastructures-js/priority-queue';
import { float64s, int32s } from '../support/memory.js';
import type { MaxQueue, QueueStats } from './max-queue.js';

/** Each pop reads the whole buffer, and each node that overflows it costs a push (`road` and `geo` in `lazy-queue`). */
const BUFFERED = 24;

const ABSENT = -1;
const IN_HEAP = -2;

/**
 * A binary heap without key increases: a node is pushed again, and its older entries are skipped when they surface.
 * The nodes raised last wait in a small buffer first, where a further raise is free, and from which most are popped.
 * `raise` and `pop` take amortised O(log m) time.
 */
export class LazyQueue implements MaxQueue {
  /** Its entries are numbers, in order of creation. Keys only grow, so a node's latest entry surfaces first. */
  private readonly heap: PriorityQueue<number>;
  private entryCount = 0;
  /** By entry. */
  private readonly entryNodes: Int32Array;
  private readonly entryKeys: Float64Array;
  /** By slot of the buffer. */
  private readonly slotNodes = int32s(BUFFERED);
  private readonly slotKeys = float64s(BUFFERED);
  private buffered = 0;
  /** By node: its slot, `IN_HEAP` or `ABSENT`. One in the buffer may have old entries in the heap too. */
  private readonly places: Int32Array;

  constructor(
    private readonly keys: Float64Array,
    private readonly stats: QueueStats,
    maxRaises: number,
  ) {
    this.places = int32s(keys.length).fill(ABSENT);
    this.entryNodes = int32s(maxRaises);
    const entryKeys = float64s(maxRaises);
    this.entryKeys = entryKeys;
    this.heap = new PriorityQueue<number>((a, b) => {
      stats.comparisons++;
      return entryKeys[a] < entryKeys[b] ? 1 : -1;
    });
  }

  raise(node: number): void {
    let slot = this.places[node];
    if (slot === ABSENT) this.stats.inserts++;
    else this.stats.increases++;
    if (slot < 0) {
      if (this.buffered === BUFFERED) this.spill();
      slot = this.buffered++;
      this.places[node] = slot;
      this.slotNodes[slot] = node;
    }
    this.slotKeys[slot] = this.keys[node];
  }

  pop(): number {
    const { slotKeys, buffered, stats } = this;
    let best = 0;
    let bestKey = -1;
    for (let slot = 0; slot < buffered; slot++) {
      if (slotKeys[slot] < bestKey) continue;
      best = slot;
      bestKey = slotKeys[slot];
    }
    stats.comparisons += buffered;
    let node = this.popAbove(bestKey);
    if (node < 0) {
      if (buffered === 0) return -1;
      node = this.slotNodes[best];
      this.move(--this.buffered, best);
    }
    this.places[node] = ABSENT;
    stats.pops++;
    return node;
  }

  clear(): void {
    this.heap.clear();
    this.places.fill(ABSENT);
    this.entryCount = this.buffered = 0;
  }

  /** Takes the heap's best node if its key is above `floor`, or gives -1. Old entries below that are never touched. */
  private popAbove(floor: number): number {
    const { heap, entryKeys, entryNodes } = this;
    for (let entry = heap.front(); entry !== null && entryKeys[entry] > floor; entry = heap.front()) {
      heap.dequeue();
      if (this.places[entryNodes[entry]] === IN_HEAP) return entryNodes[entry];
      this.stats.stalePops++;
    }
    return -1;
  }

  /** Moves the buffer's first node to the heap, with all that are no better. */
  private spill(): void {
    const pivot = this.slotKeys[0];
    this.buffered = 0;
    this.stats.comparisons += BUFFERED;
    for (let slot = 0; slot < BUFFERED; slot++) {
      if (this.slotKeys[slot] > pivot) this.move(slot, this.buffered++);
      else this.push(slot);
    }
  }

  private move(from: number, to: number): void {
    this.slotKeys[to] = this.slotKeys[from];
    this.slotNodes[to] = this.slotNodes[from];
    this.places[this.slotNodes[to]] = to;
  }

  private push(slot: number): void {
    this.entryKeys[this.entryCount] = this.slotKeys[slot];
    this.entryNodes[this.entryCount] = this.slotNodes[slot];
    this.places[this.slotNodes[slot]] = IN_HEAP;
    this.heap.enqueue(this.entryCount++);
  }
}
