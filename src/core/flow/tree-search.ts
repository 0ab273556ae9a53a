import { int32s } from '../memory.js';
import type { Residual } from './residual.js';

const ROOT = -1;
/** Work that a search may always spend after a push, so that tiny searches do not restart for nothing. */
const PATIENCE = 32;

/**
 * A breadth-first search that sends flow along its tree from the sources to each node it finds with
 * room into the sinks. It does no work beyond the ball that it needs, which is what keeps flows local.
 */
export class TreeSearch {
  /** The nodes reached, in order; the first `size` entries are in use. */
  readonly nodes: Int32Array;
  size = 0;
  /** By position in `nodes`: the parent's position, the arc from the parent, and the first arc of the path. */
  private readonly parents: Int32Array;
  private readonly entries: Int32Array;
  private readonly branches: Int32Array;
  private mark = 0;
  /** The work done when the search began, and when it last sent flow. */
  private startWork = 0;
  private pushWork = -1;

  constructor(private readonly residual: Residual) {
    const { order } = residual.arcs;
    this.nodes = int32s(order);
    this.parents = int32s(order);
    this.entries = int32s(order);
    this.branches = int32s(order);
  }

  /** Returns whether any flow was sent. If none was, and work is left, `nodes` holds all that the sources can reach. */
  run(sources: ArrayLike<number>): boolean {
    const { residual } = this;
    this.mark = residual.newMark();
    this.startWork = residual.work++;
    this.pushWork = -1;
    this.size = 0;
    for (let i = 0; i < sources.length; i++) this.plant(sources[i]);
    for (let next = 0; next < this.size && this.shouldGoOn(); next++) if (!this.isBlocked(next)) this.expand(next);
    return this.pushWork >= 0;
  }

  private plant(source: number): void {
    const { marks, links, drained } = this.residual;
    if (marks[source] >= this.mark) return;
    marks[source] = this.mark;
    this.nodes[this.size] = source;
    this.parents[this.size] = ROOT;
    if (links[source] > drained[source]) this.augment(this.size);
    this.size++;
  }

  /** Having gone as far again without a push, a fresh start is better: full branches may hide a path next door. */
  private shouldGoOn(): boolean {
    const { need, work, workLimit } = this.residual;
    if (need <= 0 || work > workLimit) return false;
    return this.pushWork < 0 || work - this.pushWork <= this.pushWork - this.startWork + PATIENCE;
  }

  /** Whether the path to a position is known to be full. Only its two end arcs are looked at. */
  private isBlocked(position: number): boolean {
    if (this.pushWork < 0 || this.parents[position] === ROOT) return false;
    const { flows, arcs } = this.residual;
    const first = this.branches[position];
    const last = this.entries[position];
    return flows[first] >= arcs.weights[first] || flows[last] >= arcs.weights[last];
  }

  private expand(position: number): void {
    const { residual, nodes, parents, entries, branches, mark } = this;
    const { flows, marks, links, drained } = residual;
    const { offsets, heads, weights } = residual.arcs;
    const start = offsets[nodes[position]];
    const end = offsets[nodes[position] + 1];
    const isRoot = parents[position] === ROOT;
    let { size } = this;
    let a = start;
    for (; a < end; a++) {
      const v = heads[a];
      if (marks[v] >= mark || flows[a] >= weights[a]) continue;
      nodes[size] = v;
      parents[size] = position;
      entries[size] = a;
      branches[size] = isRoot ? a : branches[position];
      if (links[v] > drained[v]) {
        if (!this.augment(size)) break;
        // The arc is full, so leave the node for another branch to find.
        if (flows[a] >= weights[a]) continue;
      }
      marks[v] = mark;
      size++;
    }
    this.size = size;
    residual.work += a - start + 1;
  }

  /** Sends all that fits along the path to a position. Returns whether its parent could send more. */
  private augment(position: number): boolean {
    const { residual, nodes, parents, entries } = this;
    const { flows, links, drained } = residual;
    const { weights } = residual.arcs;
    const node = nodes[position];
    let own = links[node] - drained[node];
    let above = residual.need;
    let steps = 0;
    for (let i = position; parents[i] !== ROOT && above > 0; i = parents[i], steps++) {
      const room = weights[entries[i]] - flows[entries[i]];
      if (i === position) own = Math.min(own, room);
      else above = Math.min(above, room);
    }
    residual.work += steps;
    const amount = Math.min(own, above);
    if (!(amount > 0)) return false;
    this.pushWork = residual.work;
    if (amount === Infinity) {
      residual.need = 0;
      return false;
    }
    for (let i = position; parents[i] !== ROOT; i = parents[i]) residual.send(nodes[parents[i]], entries[i], amount);
    residual.drain(node, amount);
    return amount < above && residual.work <= residual.workLimit;
  }
}
