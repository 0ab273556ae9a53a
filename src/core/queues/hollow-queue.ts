// Hansen, Kaplan, Tarjan and Zwick, "Hollow Heaps" (2017): the variant in which a cell may have two parents.
import { float64s, int32s } from '../support/memory.js';
import type { MaxQueue, QueueStats } from './max-queue.js';

/** Cells are numbered from 1. */
const NONE = 0;
const HOLLOW = -1;
/** A cell of rank r has at least Fibonacci(r + 3) - 1 descendants, which passes 2^31 well before this. */
const MAX_RANK = 64;

/**
 * A heap in which a key increase moves the node to a new cell and leaves the old one hollow, to be
 * cleared away when it surfaces. `raise` takes O(1) time, and `pop` amortised O(log m).
 */
export class HollowQueue implements MaxQueue {
  private root = NONE;
  private cellCount = 0;
  /** By node. */
  private readonly cellOf: Int32Array;
  /** By cell. */
  private readonly nodes: Int32Array;
  private readonly cellKeys: Float64Array;
  private readonly ranks: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  /** The cell that a hollow cell's node moved to; the hollow cell is the last of its children. */
  private readonly secondParent: Int32Array;
  /** By rank: the full cells that a pop has uncovered. Empty between calls. */
  private readonly uncovered: Int32Array;

  /** `maxRaises` bounds the calls of `raise` between two of `clear`. */
  constructor(
    private readonly keys: Float64Array,
    private readonly stats: QueueStats,
    maxRaises: number,
  ) {
    this.uncovered = int32s(MAX_RANK);
    this.cellOf = int32s(keys.length);
    this.nodes = int32s(maxRaises + 1);
    this.cellKeys = float64s(maxRaises + 1);
    this.ranks = int32s(maxRaises + 1);
    this.firstChild = int32s(maxRaises + 1);
    this.nextSibling = int32s(maxRaises + 1);
    this.secondParent = int32s(maxRaises + 1);
  }

  raise(node: number): void {
    const old = this.cellOf[node];
    const cell = ++this.cellCount;
    this.cellOf[node] = cell;
    this.nodes[cell] = node;
    this.cellKeys[cell] = this.keys[node];
    this.ranks[cell] = Math.max(0, this.ranks[old] - 2);
    this.secondParent[cell] = NONE;
    this.firstChild[cell] = NONE;
    if (old === NONE) this.stats.inserts++;
    else this.stats.increases++;

    if (old !== NONE) {
      this.nodes[old] = HOLLOW;
      this.firstChild[cell] = old;
      // The root has no first parent, so the new cell becomes its only one.
      if (old === this.root) this.root = this.nextSibling[old] = NONE;
      else this.secondParent[old] = cell;
    }
    this.root = this.root === NONE ? cell : this.link(cell, this.root);
  }

  pop(): number {
    if (this.root === NONE) return -1;
    const node = this.nodes[this.root];
    const topRank = this.destroy(this.root);
    const { uncovered } = this;
    let root = NONE;
    for (let rank = 0; rank <= topRank; rank++) {
      if (uncovered[rank] === NONE) continue;
      root = root === NONE ? uncovered[rank] : this.link(root, uncovered[rank]);
      uncovered[rank] = NONE;
    }
    this.root = root;
    this.stats.pops++;
    return node;
  }

  clear(): void {
    this.root = NONE;
    this.cellCount = 0;
    this.cellOf.fill(NONE);
  }

  /** Removes `top` and each hollow cell left without a parent. Returns the highest rank in `uncovered`. */
  private destroy(top: number): number {
    const { nodes, firstChild, nextSibling, secondParent } = this;
    let topRank = 0;
    nextSibling[top] = NONE;
    for (let doomed = top; doomed !== NONE; ) {
      const parent = doomed;
      doomed = nextSibling[parent];
      for (let next = firstChild[parent]; next !== NONE; ) {
        const cell = next;
        next = secondParent[cell] === parent ? NONE : nextSibling[cell];
        if (nodes[cell] !== HOLLOW) {
          topRank = Math.max(topRank, this.uncover(cell));
        } else if (secondParent[cell] === NONE) {
          nextSibling[cell] = doomed;
          doomed = cell;
          this.stats.stalePops++;
        } else {
          if (secondParent[cell] !== parent) nextSibling[cell] = NONE;
          secondParent[cell] = NONE;
        }
      }
    }
    return topRank;
  }

  /** Links cells of equal rank like a binary counter, and returns the rank at which the winner rests. */
  private uncover(cell: number): number {
    const { uncovered, ranks } = this;
    let winner = cell;
    let rank = ranks[cell];
    for (; uncovered[rank] !== NONE; rank++) {
      winner = this.link(winner, uncovered[rank]);
      uncovered[rank] = NONE;
    }
    ranks[winner] = rank;
    uncovered[rank] = winner;
    return rank;
  }

  private link(a: number, b: number): number {
    const winner = this.cellKeys[a] >= this.cellKeys[b] ? a : b;
    const loser = a + b - winner;
    this.nextSibling[loser] = this.firstChild[winner];
    this.firstChild[winner] = loser;
    this.stats.comparisons++;
    return winner;
  }
}
