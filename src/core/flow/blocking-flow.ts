// Dinic, "Algorithm for solution of a problem of maximum flow in networks with power estimation" (1970).
import { float64s, int32s } from '../memory.js';
import type { Residual } from './residual.js';

/**
 * Rounds of blocking flow over the whole graph, for the pushes that local searches find hard. Flow may
 * end at any level, and a long path is walked once for all that lies beyond it. Amounts are summed on
 * the way back up, so a tiny one is never the difference of two huge ones.
 */
export class BlockingFlow {
  /** By node: its distance from the sources, or -1 if it is not reached; and the next arc to try. */
  private readonly levels: Int32Array;
  private readonly cursors: Int32Array;
  /** The queue of the levelling, and then the path of the descent. */
  private readonly nodes: Int32Array;
  /** By depth on the path: how much more may arrive there, and how much has been sent on. */
  private readonly offered: Float64Array;
  private readonly taken: Float64Array;

  constructor(private readonly residual: Residual) {
    const { order } = residual.arcs;
    this.levels = int32s(order);
    this.cursors = int32s(order);
    this.nodes = int32s(order);
    this.offered = float64s(order);
    this.taken = float64s(order);
  }

  /** One round. Returns whether any flow was sent. */
  run(sources: ArrayLike<number>): boolean {
    if (!this.level(sources)) return false;
    for (let i = 0; i < sources.length && this.residual.need > 0; i++) this.descend(sources[i]);
    return true;
  }

  /** Returns whether a node with room into the sinks was reached. */
  private level(sources: ArrayLike<number>): boolean {
    const { residual, levels, cursors, nodes } = this;
    const { flows, marks, links, drained } = residual;
    const { offsets, heads, weights } = residual.arcs;
    const mark = residual.newMark();
    levels.fill(-1);
    let size = 0;
    for (let i = 0; i < sources.length; i++) {
      if (marks[sources[i]] >= mark) continue;
      marks[sources[i]] = mark;
      levels[sources[i]] = 0;
      nodes[size++] = sources[i];
    }
    let found = false;
    for (let next = 0; next < size; next++) {
      const u = nodes[next];
      found ||= links[u] > drained[u];
      cursors[u] = offsets[u];
      residual.work += 2 * (offsets[u + 1] - offsets[u]);
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if (marks[v] >= mark || flows[a] >= weights[a]) continue;
        marks[v] = mark;
        levels[v] = levels[u] + 1;
        nodes[size++] = v;
      }
    }
    return found;
  }

  private descend(source: number): void {
    const { residual, cursors, nodes, offered, taken } = this;
    const { flows } = residual;
    const { heads, weights } = residual.arcs;
    offered[0] = residual.need;
    let depth = 0;
    if (!this.enter(source, 0)) return;
    for (;;) {
      const u = nodes[depth];
      residual.work++;
      if (offered[depth] > 0 && this.advance(u)) {
        const arc = cursors[u];
        offered[depth + 1] = Math.min(offered[depth], weights[arc] - flows[arc]);
        if (!this.enter(heads[arc], ++depth)) return;
        continue;
      }
      if (depth === 0) return;
      const isFull = offered[depth] <= 0;
      const amount = taken[depth--];
      const parent = nodes[depth];
      if (amount > 0) this.pass(parent, depth, amount, isFull);
      if (!isFull) this.levels[u] = -1;
    }
  }

  /** Puts a node on the path and drains what it can. Returns false if the path is infinite, which ends the push. */
  private enter(node: number, depth: number): boolean {
    const { residual, offered } = this;
    const amount = Math.max(0, Math.min(offered[depth], residual.links[node] - residual.drained[node]));
    if (amount === Infinity) {
      residual.need = 0;
      return false;
    }
    if (amount > 0) residual.drain(node, amount);
    this.nodes[depth] = node;
    this.taken[depth] = amount;
    offered[depth] -= amount;
    return true;
  }

  /** Books what a child took. One that took all it was offered counts as having taken exactly that. */
  private pass(parent: number, depth: number, taken: number, isFull: boolean): void {
    const { residual, offered } = this;
    const arc = this.cursors[parent];
    const amount = isFull ? Math.min(offered[depth], residual.arcs.weights[arc] - residual.flows[arc]) : taken;
    residual.send(parent, arc, amount);
    offered[depth] -= amount;
    this.taken[depth] += amount;
  }

  /** Moves a node's cursor to an arc with room into the next level. Returns false if none is left. */
  private advance(node: number): boolean {
    const { levels, cursors } = this;
    const { flows } = this.residual;
    const { offsets, heads, weights } = this.residual.arcs;
    const end = offsets[node + 1];
    const level = levels[node] + 1;
    let a = cursors[node];
    while (a < end && (levels[heads[a]] !== level || flows[a] >= weights[a])) a++;
    cursors[node] = a;
    return a < end;
  }
}
