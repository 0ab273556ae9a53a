import { type Arena, float64s, int32s } from '../support/memory.js';
import { emptyQueueStats, type MaxQueue } from './max-queue.js';

/**
 * A 4-ary heap in typed arrays that knows where each node stands, so a key increase sifts up in place.
 * `raise` and `pop` take O(log n) time and allocate nothing.
 */
export class IndexedQueue implements MaxQueue {
  private size = 0;
  /** By slot. The children of slot `i` are `4i + 1` to `4i + 4`. */
  private readonly nodes: Int32Array;
  private readonly slotKeys: Float64Array;
  /** By node: its slot plus one, or 0 if it is not in the heap. */
  private readonly places: Int32Array;

  constructor(
    private readonly keys: Float64Array,
    private readonly stats = emptyQueueStats(),
    arena?: Arena,
  ) {
    this.nodes = int32s(keys.length, arena);
    this.slotKeys = float64s(keys.length + 2, arena);
    this.places = int32s(keys.length, arena);
  }

  raise(node: number): void {
    const { nodes, slotKeys, places, stats } = this;
    const key = this.keys[node];
    let slot = places[node] - 1;
    if (slot < 0) {
      slot = this.size++;
      stats.inserts++;
    } else {
      stats.increases++;
    }
    let comparisons = 0;
    while (slot > 0) {
      const parent = (slot - 1) >> 2;
      comparisons++;
      if (slotKeys[parent] >= key) break;
      slotKeys[slot] = slotKeys[parent];
      nodes[slot] = nodes[parent];
      places[nodes[slot]] = slot + 1;
      slot = parent;
    }
    slotKeys[slot] = key;
    nodes[slot] = node;
    places[node] = slot + 1;
    stats.comparisons += comparisons;
  }

  pop(): number {
    if (this.size === 0) return -1;
    const top = this.nodes[0];
    this.size--;
    this.siftLastDown();
    this.places[top] = 0;
    this.stats.pops++;
    return top;
  }

  clear(): void {
    while (this.size > 0) this.places[this.nodes[--this.size]] = 0;
  }

  /** Fills the hole at the top with the entry just past the heap's end. */
  private siftLastDown(): void {
    const { nodes, slotKeys, places, size } = this;
    const node = nodes[size];
    const key = slotKeys[size];
    // Blanks fill up the last four children, so that each step is the same three comparisons.
    slotKeys[size] = slotKeys[size + 1] = slotKeys[size + 2] = -Infinity;
    let slot = 0;
    let comparisons = 0;
    for (let first = 1; first < size; first = 4 * slot + 1) {
      // Arithmetic in place of branches, which would be mispredicted half the time.
      const left = first + +(slotKeys[first + 1] > slotKeys[first]);
      const right = first + 2 + +(slotKeys[first + 3] > slotKeys[first + 2]);
      const best = left + ((right - left) & -(slotKeys[right] > slotKeys[left]));
      comparisons += 4;
      if (slotKeys[best] <= key) break;
      slotKeys[slot] = slotKeys[best];
      nodes[slot] = nodes[best];
      places[nodes[slot]] = slot + 1;
      slot = best;
    }
    slotKeys[slot] = key;
    nodes[slot] = node;
    places[node] = slot + 1;
    this.stats.comparisons += comparisons;
  }
}
