import { int32s, uint8s, withRoom } from '../../support/memory.js';
import type { Goal } from './goal.js';

/** A side is first compared by a sample of this many of its nodes, so that turning one away costs little (`path`). */
const SAMPLE = 32;

/**
 * Sides of cuts, of which no two are *near*: the nodes in just one of them number more than `share` of the larger,
 * and those in both less than `overlap` of it.
 * Each node lists the sets that hold it, so a side is compared only with those that it meets.
 */
export class DistinctSides {
  /** By node: its newest entry. By entry, from 1: a set, and the node's entry before. */
  private readonly newest: Int32Array;
  private sets: Int32Array = new Int32Array();
  private earlier: Int32Array = new Int32Array();
  private entryCount = 1;
  /** By set: its size, how many shared nodes make it near, as a share, and how many nodes of the sample it holds. */
  private readonly overlaps: number[] = [];
  private readonly sizes: number[] = [];
  private readonly hits: number[] = [];

  constructor(
    private readonly order: number,
    private readonly share: number,
    private readonly goal: Pick<Goal, 'hasSupply'>,
    private readonly overlap = Infinity,
  ) {
    this.newest = int32s(order);
  }

  /** False only if the nodes are near no set. It may be true where they are nearly near one. */
  hasNear(nodes: Int32Array): boolean {
    return (nodes.length > SAMPLE && this.seemsNear(nodes, SAMPLE)) || this.seemsNear(nodes, nodes.length);
  }

  /** Without a supply, a cut that is about even may come again with its sides swapped. */
  add(nodes: Int32Array): void {
    this.list(nodes, this.overlap);
    if (!this.goal.hasSupply && 3 * nodes.length > this.order) this.list(complementOf(this.order, nodes), Infinity);
  }

  private list(nodes: Int32Array, overlap: number): void {
    const { newest } = this;
    this.sets = withRoom(this.sets, this.entryCount + nodes.length);
    this.earlier = withRoom(this.earlier, this.entryCount + nodes.length);
    for (let i = 0; i < nodes.length; i++) {
      this.sets[this.entryCount] = this.sizes.length;
      this.earlier[this.entryCount] = newest[nodes[i]];
      newest[nodes[i]] = this.entryCount++;
    }
    this.sizes.push(nodes.length);
    this.overlaps.push(overlap);
    this.hits.push(0);
  }

  private seemsNear(nodes: Int32Array, sample: number): boolean {
    const { newest, sets, earlier, sizes, hits } = this;
    const step = nodes.length / sample;
    const met: number[] = [];
    for (let i = 0; i < sample; i++) {
      for (let entry = newest[nodes[Math.floor((i + 0.5) * step)]]; entry > 0; entry = earlier[entry]) {
        if (hits[sets[entry]]++ === 0) met.push(sets[entry]);
      }
    }
    let isNear = false;
    for (const set of met) {
      const shared = Math.min(hits[set] * step, sizes[set]);
      const larger = Math.max(nodes.length, sizes[set]);
      isNear ||= nodes.length + sizes[set] - 2 * shared <= this.share * larger || shared >= this.overlaps[set] * larger;
      hits[set] = 0;
    }
    return isNear;
  }
}

/** The nodes that are in none of the lists, which must share none. */
export function complementOf(order: number, ...lists: ArrayLike<number>[]): Int32Array {
  const isListed = uint8s(order);
  for (const nodes of lists) for (let i = 0; i < nodes.length; i++) isListed[nodes[i]] = 1;
  const others = new Int32Array(lists.reduce((left, nodes) => left - nodes.length, order));
  for (let v = 0, count = 0; v < order; v++) if (isListed[v] === 0) others[count++] = v;
  return others;
}
