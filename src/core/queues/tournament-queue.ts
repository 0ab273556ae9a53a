import { float64s, int32s } from '../support/memory.js';
import type { MaxQueue, QueueStats } from './max-queue.js';

const EMPTY = -1;

/**
 * An 8-ary tournament tree in typed arrays: each node that waits has a leaf, and each slot above holds the winner among
 * its children. A key increase climbs for as long as it wins, and moves no other entry, which suits phases that raise
 * every node many times (`sparse/2000`). Leaves are used from the left and used again, so the tree is only as high as
 * the longest queue of the phase needs (`power/2-core`).
 *
 * Keys are at least 0. `raise` and `pop` take O(log n) time and allocate nothing.
 */
export class TournamentQueue implements MaxQueue {
  /** By slot. The children of slot `i` are `8i` to `8i + 7`. The slot above the root is never beaten. */
  private readonly winners: Int32Array;
  private readonly slotKeys: Float64Array;
  /** By node: its leaf, or 0 if it has not been raised. */
  private readonly leaves: Int32Array;
  /** The leaves that pops have left empty, as a stack. */
  private readonly free: Int32Array;
  private freeCount = 0;
  /** A power of 8. */
  private readonly firstLeaf: number;
  private leafCount = 0;
  private root: number;
  /** Since the last `clear`, which adds them to `stats`. */
  private raises = 0;
  private climbs = 0;

  constructor(
    private readonly keys: Float64Array,
    private readonly stats: QueueStats,
  ) {
    let firstLeaf = 8;
    while (firstLeaf < keys.length) firstLeaf *= 8;
    this.firstLeaf = firstLeaf;
    this.root = firstLeaf >> 3;
    this.winners = int32s(firstLeaf + keys.length + 8);
    this.slotKeys = float64s(firstLeaf + keys.length + 8);
    this.leaves = int32s(keys.length);
    this.free = int32s(keys.length);
    this.clear();
  }

  raise(node: number): void {
    const { slotKeys } = this;
    const key = this.keys[node];
    const leaf = this.leaves[node] || this.insert(node);
    slotKeys[leaf] = key;
    this.raises++;
    for (let slot = leaf >> 3; slotKeys[slot] < key; slot >>= 3) {
      slotKeys[slot] = key;
      this.winners[slot] = node;
      this.climbs++;
    }
  }

  pop(): number {
    const { winners, slotKeys, root, stats } = this;
    if (slotKeys[root] < 0) return -1;
    const top = winners[root];
    const leaf = this.leaves[top];
    slotKeys[leaf] = EMPTY;
    this.free[this.freeCount++] = leaf;
    let comparisons = 0;
    for (let slot = leaf >> 3; slot >= root; slot >>= 3) {
      const first = slot << 3;
      // Arithmetic in place of branches, which would be mispredicted half the time.
      const a = first | +(slotKeys[first | 1] > slotKeys[first]);
      const b = first | 2 | +(slotKeys[first | 3] > slotKeys[first | 2]);
      const c = first | 4 | +(slotKeys[first | 5] > slotKeys[first | 4]);
      const d = first | 6 | +(slotKeys[first | 7] > slotKeys[first | 6]);
      const left = a ^ ((a ^ b) & -(slotKeys[b] > slotKeys[a]));
      const right = c ^ ((c ^ d) & -(slotKeys[d] > slotKeys[c]));
      const best = left ^ ((left ^ right) & -(slotKeys[right] > slotKeys[left]));
      slotKeys[slot] = slotKeys[best];
      winners[slot] = winners[best];
      comparisons += 7;
    }
    stats.pops++;
    stats.comparisons += comparisons;
    return top;
  }

  clear(): void {
    const { slotKeys, stats, firstLeaf } = this;
    stats.increases += this.raises;
    stats.comparisons += this.raises + this.climbs;
    this.raises = this.climbs = this.freeCount = this.leafCount = 0;
    this.leaves.fill(0);
    slotKeys.fill(EMPTY, 0, firstLeaf >> 2).fill(EMPTY, firstLeaf);
    this.root = firstLeaf >> 3;
    slotKeys[this.root >> 3] = Infinity;
  }

  /** Gives the node a leaf. If none is free below the root, the root's parent becomes the root. */
  private insert(node: number): number {
    const { winners, slotKeys, root, firstLeaf, stats } = this;
    if (this.freeCount === 0 && this.leafCount * root === firstLeaf) {
      this.root = root >> 3;
      slotKeys[root >> 3] = slotKeys[root];
      winners[root >> 3] = winners[root];
      slotKeys[root >> 6] = Infinity;
    }
    const leaf = this.freeCount > 0 ? this.free[--this.freeCount] : firstLeaf + this.leafCount++;
    winners[leaf] = node;
    this.leaves[node] = leaf;
    stats.inserts++;
    // `clear` counts every raise as an increase.
    stats.increases--;
    return leaf;
  }
}
