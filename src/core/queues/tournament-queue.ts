import { float64s, int32s } from '../support/memory.js';
import type { MaxQueue, QueueStats } from './max-queue.js';

const EMPTY = -1;
const ROOT = 1;

/**
 * An 8-ary tournament tree in typed arrays: each node has a leaf of its own, and each slot above holds the winner
 * among its children. A key increase climbs for as long as it wins, and moves no other entry, which suits phases that
 * raise every node many times (`sparse/2000`). Keys are at least 0. `raise` and `pop` take O(log n) time, however few
 * nodes wait, and allocate nothing.
 */
export class TournamentQueue implements MaxQueue {
  /** By slot. The children of slot `i` are `8i - 6` to `8i + 1`. Slot 0, above the root, is never beaten. */
  private readonly winners: Int32Array;
  private readonly slotKeys: Float64Array;
  private readonly firstLeaf: number;
  /** Since the last `clear`, which adds them to `stats`. Telling inserts from increases as they come is slower. */
  private raises = 0;
  private climbs = 0;
  private pops = 0;

  constructor(
    private readonly keys: Float64Array,
    private readonly stats: QueueStats,
  ) {
    this.firstLeaf = 2 + Math.floor(keys.length / 7);
    this.winners = int32s(8 * this.firstLeaf);
    this.slotKeys = float64s(8 * this.firstLeaf).fill(EMPTY);
    this.slotKeys[0] = Infinity;
    for (let node = 0; node < keys.length; node++) this.winners[this.firstLeaf + node] = node;
  }

  raise(node: number): void {
    const { slotKeys } = this;
    const key = this.keys[node];
    const leaf = (this.firstLeaf + node) | 0;
    slotKeys[leaf] = key;
    this.raises++;
    for (let slot = (leaf + 6) >> 3; slotKeys[slot] < key; slot = (slot + 6) >> 3) {
      slotKeys[slot] = key;
      this.winners[slot] = node;
      this.climbs++;
    }
  }

  pop(): number {
    const { winners, slotKeys } = this;
    if (slotKeys[ROOT] < 0) return -1;
    const top = winners[ROOT];
    const leaf = this.firstLeaf + top;
    slotKeys[leaf] = EMPTY;
    let comparisons = 0;
    for (let slot = (leaf + 6) >> 3; slot > 0; slot = (slot + 6) >> 3) {
      const first = (slot << 3) - 6;
      // Arithmetic in place of branches, which would be mispredicted half the time.
      const a = first | +(slotKeys[first | 1] > slotKeys[first]);
      const b = (first + 2) | +(slotKeys[first + 3] > slotKeys[first + 2]);
      const c = (first + 4) | +(slotKeys[first + 5] > slotKeys[first + 4]);
      const d = (first + 6) | +(slotKeys[first + 7] > slotKeys[first + 6]);
      const left = a ^ ((a ^ b) & -(slotKeys[b] > slotKeys[a]));
      const right = c ^ ((c ^ d) & -(slotKeys[d] > slotKeys[c]));
      const best = left ^ ((left ^ right) & -(slotKeys[right] > slotKeys[left]));
      slotKeys[slot] = slotKeys[best];
      winners[slot] = winners[best];
      comparisons += 7;
    }
    this.pops++;
    this.stats.comparisons += comparisons;
    return top;
  }

  clear(): void {
    const { stats } = this;
    const inserts = this.pops + this.empty(ROOT);
    stats.pops += this.pops;
    stats.inserts += inserts;
    stats.increases += this.raises - inserts;
    stats.comparisons += this.raises + this.climbs;
    this.raises = this.climbs = this.pops = 0;
  }

  /** Empties a subtree, and returns how many nodes it held. */
  private empty(slot: number): number {
    if (this.slotKeys[slot] < 0) return 0;
    this.slotKeys[slot] = EMPTY;
    if (slot >= this.firstLeaf) return 1;
    let count = 0;
    for (let child = 8 * slot - 6; child <= 8 * slot + 1; child++) count += this.empty(child);
    return count;
  }
}
