// Ranking is from Fujishige, "A maximum flow algorithm using MA ordering" (2003).

import { IndexedQueue } from '../queues/indexed-queue.js';
import { type Arena, float64s, int32s } from '../support/memory.js';
import type { Residual } from './residual.js';

/** The label of a node that can reach no goal. */
export const UNREACHED = 0x3fffffff;

/** Labels the nodes of a residual graph so that each one that can reach a goal has room to a lower one. */
export class Labelling {
  /** By node: how much it takes as a goal. The owner fills this in before each labelling. */
  readonly demands: Float64Array;
  readonly labels: Int32Array;
  /** The nodes that can reach a goal, by rising label; the first `size` entries are in use. */
  readonly nodes: Int32Array;
  size = 0;
  private readonly queue: IndexedQueue;

  constructor(
    private readonly residual: Residual,
    arena: Arena,
  ) {
    const { order } = residual.arcs;
    this.demands = float64s(order, arena);
    this.labels = int32s(order, arena);
    this.nodes = int32s(order, arena);
    this.queue = new IndexedQueue(this.demands, undefined, arena);
  }

  byDistance(): void {
    const { residual, labels, nodes } = this;
    const { offsets, heads } = residual.arcs;
    let size = this.findGoals();
    for (let i = 0; i < size; i++) labels[nodes[i]] = 0;
    for (let next = 0; next < size; next++) {
      const u = nodes[next];
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if (labels[v] < UNREACHED || residual.sinks.has(v) || !(residual.roomBack(u, a) > 0)) continue;
        labels[v] = labels[u] + 1;
        nodes[size++] = v;
      }
    }
    this.size = size;
  }

  /** By maximum adjacency: next comes the node with most room toward the goals and the nodes before it. */
  byRank(): void {
    const { residual, labels, nodes, demands, queue } = this;
    const { offsets, heads } = residual.arcs;
    for (let i = 0, goals = this.findGoals(); i < goals; i++) queue.raise(nodes[i]);
    let size = 0;
    for (let u = queue.pop(); u >= 0; u = queue.pop()) {
      labels[u] = size;
      nodes[size++] = u;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if (labels[v] < UNREACHED || residual.sinks.has(v)) continue;
        const room = residual.roomBack(u, a);
        if (!(room > 0)) continue;
        demands[v] += room;
        queue.raise(v);
      }
    }
    this.size = size;
  }

  /** Forgets all labels, lists the goals in `nodes`, and returns their number. */
  private findGoals(): number {
    const { demands, nodes } = this;
    const { sinks } = this.residual;
    this.labels.fill(UNREACHED);
    let goals = 0;
    for (let v = 0; v < demands.length; v++) if (demands[v] > 0 && !sinks.has(v)) nodes[goals++] = v;
    return goals;
  }
}
