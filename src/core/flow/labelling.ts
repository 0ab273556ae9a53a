// Ranking is from Fujishige, "A maximum flow algorithm using MA ordering" (2003).
import { arcCount } from '../graph/rows.js';
import { IndexedQueue } from '../queues/indexed-queue.js';
import { type Arena, float64s, int32s } from '../support/memory.js';
import type { Residual } from './residual.js';

/** The label of a node of the region that can reach no goal, and that of every node outside it. */
export const UNREACHED = 0x3ffffffe;
const OUTSIDE = UNREACHED + 1;

/** Labels a *region* of a residual graph so that each node that can reach a goal there has room to a lower one. */
export class Labelling {
  readonly labels: Int32Array;
  /** The region's nodes, and how many arcs they have. */
  readonly region: Int32Array;
  regionSize = 0;
  volume = 0;
  /** The nodes that were labelled, by rising label; the first `size` entries are in use. */
  readonly nodes: Int32Array;
  size = 0;
  /** By node, while ranking: its room toward the goals and the nodes ranked so far. */
  private ranking: { keys: Float64Array; queue: IndexedQueue } | undefined;

  constructor(
    private readonly residual: Residual,
    private readonly arena: Arena,
  ) {
    const { order } = residual.arcs;
    this.labels = int32s(order, arena).fill(OUTSIDE);
    this.region = int32s(order, arena);
    this.nodes = int32s(order, arena);
  }

  /** Takes the nodes nearest to the sources as the region, up to `volume` arcs. Returns whether that is all in reach. */
  enclose(sources: ArrayLike<number>, volume: number): boolean {
    const { labels, region, residual } = this;
    const { flows, sinks, arcs } = residual;
    const { order, offsets, heads, weights } = arcs;
    for (let i = 0; i < this.regionSize; i++) labels[region[i]] = OUTSIDE;
    this.regionSize = this.volume = this.size = 0;
    if (2 * volume >= arcCount(arcs)) {
      for (let v = 0; v < order; v++) if (!sinks.has(v)) this.include(v);
      return true;
    }
    for (let i = 0; i < sources.length; i++) if (labels[sources[i]] === OUTSIDE) this.include(sources[i]);
    let next = 0;
    for (; next < this.regionSize && this.volume < volume; next++) {
      for (let a = offsets[region[next]], end = offsets[region[next] + 1]; a < end; a++) {
        if (labels[heads[a]] === OUTSIDE && !sinks.has(heads[a]) && weights[a] > flows[a]) this.include(heads[a]);
      }
    }
    residual.work += this.volume;
    return next === this.regionSize;
  }

  /**
   * By distance from the goals. Given `wanted` nodes, it stops once they have labels, and gives all others the next
   * label, which is no more than their distance.
   */
  byDistance(goals: number[], wanted?: number[]): void {
    const { labels, nodes } = this;
    this.forgetLabels();
    for (const goal of goals) labels[goal] = 0;
    nodes.set(goals);
    this.size = goals.length;
    for (let start = 0, label = 1, found = 0; start < this.size; label++) {
      while (wanted && found < wanted.length && labels[wanted[found]] !== UNREACHED) found++;
      if (found === wanted?.length) {
        this.relabelUnreached(label);
        return;
      }
      const end = this.size;
      this.labelLayer(start, end, label);
      start = end;
    }
  }

  /** By maximum adjacency: next comes the node with most room toward the goals and the nodes before it. */
  byRank(goals: number[], demandOf: (goal: number) => number): void {
    const { residual, labels, nodes } = this;
    const { order, offsets, heads } = residual.arcs;
    if (this.ranking === undefined) {
      const keys = float64s(order, this.arena);
      this.ranking = { keys, queue: new IndexedQueue(keys, undefined, this.arena) };
    }
    const { keys, queue } = this.ranking;
    this.forgetLabels();
    for (const goal of goals) {
      keys[goal] = demandOf(goal);
      queue.raise(goal);
    }
    let size = 0;
    for (let u = queue.pop(); u >= 0; u = queue.pop()) {
      labels[u] = size;
      nodes[size++] = u;
      keys[u] = 0;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        const room = labels[v] === UNREACHED ? residual.roomBack(u, a) : 0;
        if (!(room > 0)) continue;
        keys[v] += room;
        queue.raise(v);
      }
    }
    this.size = size;
    residual.work += this.volume;
  }

  /** Labels the nodes with room to those at positions `start` up to `end`. */
  private labelLayer(start: number, end: number, label: number): void {
    const { residual, labels, nodes } = this;
    const { offsets, heads, weights, backWeights = weights } = residual.arcs;
    const isEmpty = residual.carrierCount === 0;
    let { size } = this;
    let work = 0;
    for (let i = start; i < end; i++) {
      const u = nodes[i];
      const rowEnd = offsets[u + 1];
      let a = offsets[u];
      work += rowEnd - a;
      for (; a < rowEnd; a++) {
        const v = heads[a];
        if (labels[v] !== UNREACHED || !((isEmpty ? backWeights[a] : residual.roomBack(u, a)) > 0)) continue;
        labels[v] = label;
        nodes[size++] = v;
      }
    }
    this.size = size;
    residual.work += work;
  }

  private include(node: number): void {
    const { offsets } = this.residual.arcs;
    this.labels[node] = UNREACHED;
    this.region[this.regionSize++] = node;
    this.volume += offsets[node + 1] - offsets[node];
  }

  private forgetLabels(): void {
    const { labels, region } = this;
    for (let i = 0; this.size > 0 && i < this.regionSize; i++) labels[region[i]] = UNREACHED;
  }

  private relabelUnreached(label: number): void {
    const { labels, region } = this;
    for (let i = 0; i < this.regionSize; i++) labels[region[i]] = Math.min(labels[region[i]], label);
  }
}
