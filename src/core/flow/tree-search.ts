import { weightAround } from '../graph/rows.js';
import { type Arena, float64s, int32s } from '../support/memory.js';
import type { Residual } from './residual.js';
import { APART, SINK } from './sinks.js';
import type { FlowStats } from './stats.js';

const ROOT = -1;
const LAST_MARK = 0x3fffffff;
/** Work that a search may always spend after a push, so that tiny searches do not restart for nothing (`regular-6`). */
const PATIENCE = 32;
/** And this share of its work so far. More suits `regular-weighted`, and less `cutTree` on `road`, `int`. */
const PERSISTENCE = 1 / 4;
/** Paths are walked back as they are found, until the steps beyond this many each are half the work (`hub-wheel`). */
const SHORT_PATH = 8;

/** How a search treats *narrow* arcs: those with some room, but no more than `floor`. */
export interface Turn {
  floor: number;
  skipsNarrow: boolean;
  /** A search that has met a narrow arc stops when the work passes this. */
  workLimit: number;
  /** Whether it stops at the first path, which is then a shortest one. */
  takesOnePath: boolean;
}

/**
 * A breadth-first search that sends flow along its tree from the sources to each node it finds with room into
 * the sinks. Its cost is in proportion to the ball that it needs, which is what keeps flows local.
 */
export class TreeSearch {
  /** The nodes reached, in order; the first `size` entries are in use. */
  private readonly nodes: Int32Array;
  private size = 0;
  /** By node: the mark of the latest search to reach it. */
  private readonly marks: Int32Array;
  /** Whether the latest search met a narrow arc. */
  metNarrow = false;
  /** By position in `nodes`: the parent's position, the arc from the parent, and the first arc of the path. */
  private readonly parents: Int32Array;
  private readonly entries: Int32Array;
  private readonly branches: Int32Array;
  /** By position, during `fillTree`: what its subtree can take, and then what it has left to hand on. */
  private amounts: Float64Array | undefined;
  private mark = 0;
  /** The work done when the search began, and when it last found room into the sinks. */
  private startWork = 0;
  private pushWork = -1;
  private walked = 0;
  /** The room into the sinks that was found once walking back cost too much. */
  private unused = 0;

  constructor(
    private readonly residual: Residual,
    private readonly turn: Turn,
    private readonly stats: FlowStats,
    private readonly arena: Arena,
  ) {
    const { order } = residual.arcs;
    this.nodes = int32s(order, arena);
    this.marks = int32s(order, arena);
    this.parents = int32s(order, arena);
    this.entries = int32s(order, arena);
    this.branches = int32s(order, arena);
  }

  /** Returns false if it ran out of nodes without sending flow along any arc: it has then reached all that it can. */
  run(sources: ArrayLike<number>): boolean {
    const { residual } = this;
    if (this.mark === LAST_MARK) this.mark = this.marks.fill(0)[0];
    this.mark++;
    this.startWork = residual.work++;
    this.size = this.walked = this.unused = 0;
    this.metNarrow = false;
    for (let i = 0; i < sources.length; i++) this.plant(sources[i]);
    this.pushWork = -1;
    let next = 0;
    for (; next < this.size && this.shouldGoOn(); next++) if (!this.isBlocked(next)) this.expand(next);
    if (this.unused > 0) this.fillTree();
    return this.pushWork >= 0 || next < this.size;
  }

  reached(): Int32Array {
    return this.nodes.subarray(0, this.size);
  }

  reachedWeight(): number {
    return weightAround(this.residual.arcs, this.reached(), this.marks);
  }

  private plant(source: number): void {
    const { marks } = this;
    if (marks[source] === this.mark) return;
    marks[source] = this.mark;
    this.nodes[this.size] = source;
    this.parents[this.size] = ROOT;
    if (this.residual.outlet(source) > 0) this.augment(this.size);
    this.size++;
  }

  /** Having gone on for a while without a push, a fresh start is better: full branches may hide a path next door. */
  private shouldGoOn(): boolean {
    const { need, work } = this.residual;
    if (need <= this.unused || (this.metNarrow && work > this.turn.workLimit)) return false;
    if (this.pushWork < 0) return true;
    return !this.turn.takesOnePath && work - this.pushWork <= PERSISTENCE * (this.pushWork - this.startWork) + PATIENCE;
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
    const { residual, nodes, parents, entries, branches, marks, mark } = this;
    const { flows, drained } = residual;
    const { states, capacities } = residual.sinks;
    const { offsets, heads, weights } = residual.arcs;
    const { floor, skipsNarrow } = this.turn;
    const start = offsets[nodes[position]];
    const end = offsets[nodes[position] + 1];
    const isRoot = parents[position] === ROOT;
    // Most rows hold no flow, and not reading it spares the memory behind them.
    const hasFlow = residual.carries[nodes[position]] === 1;
    let { size } = this;
    let a = start;
    for (; a < end; a++) {
      const v = heads[a];
      if (marks[v] === mark || states[v] === SINK) continue;
      const room = hasFlow ? weights[a] - flows[a] : weights[a];
      if (room <= floor) {
        if (room <= 0) continue;
        this.metNarrow = true;
        if (skipsNarrow) continue;
      }
      nodes[size] = v;
      parents[size] = position;
      entries[size] = a;
      branches[size] = isRoot ? a : branches[position];
      if (states[v] !== APART && capacities[v] > drained[v]) {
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

  /** Sends all that fits along the path to a position. Returns whether its parent may be able to send more. */
  private augment(position: number): boolean {
    const { residual, nodes, parents, entries } = this;
    const { flows } = residual;
    const { weights } = residual.arcs;
    const node = nodes[position];
    let own = residual.outlet(node);
    if (parents[position] !== ROOT) own = Math.min(own, weights[entries[position]] - flows[entries[position]]);
    if (2 * this.walked > residual.work - this.startWork && own < Infinity) {
      this.unused += own;
      this.pushWork = residual.work;
      return true;
    }
    let above = residual.need;
    let steps = 1;
    for (let i = parents[position]; i !== ROOT && parents[i] !== ROOT && above > 0; i = parents[i], steps++) {
      above = Math.min(above, weights[entries[i]] - flows[entries[i]]);
    }
    residual.work += steps;
    this.walked += Math.max(0, steps - SHORT_PATH);
    const amount = Math.min(own, above);
    if (!(amount > 0)) return false;
    this.pushWork = residual.work;
    if (amount === Infinity) {
      residual.need = 0;
      return false;
    }
    for (let i = position; parents[i] !== ROOT; i = parents[i]) residual.send(nodes[parents[i]], entries[i], amount);
    residual.drain(node, amount);
    return amount < above && !this.turn.takesOnePath;
  }

  /** Sends all that the tree can take in two scans, where many small outlets lie along a long, wide path. */
  private fillTree(): void {
    const { residual, nodes, parents, entries, size } = this;
    const { flows } = residual;
    const { weights } = residual.arcs;
    const outlet = (i: number): number => Math.max(0, residual.outlet(nodes[i]));
    this.amounts ??= float64s(nodes.length, this.arena);
    const amounts = this.amounts.fill(0, 0, size);
    for (let i = size - 1; i >= 0; i--) {
      amounts[i] += outlet(i);
      if (parents[i] === ROOT) continue;
      amounts[i] = Math.min(amounts[i], weights[entries[i]] - flows[entries[i]]);
      amounts[parents[i]] += amounts[i];
    }
    for (let i = 0, supply = residual.need; i < size; i++) {
      const amount = Math.min(amounts[i], parents[i] === ROOT ? supply : amounts[parents[i]]);
      if (parents[i] === ROOT) supply -= amount;
      else amounts[parents[i]] -= amount;
      const kept = Math.min(amount, outlet(i));
      amounts[i] = amount - kept;
      if (amount > 0 && parents[i] !== ROOT) residual.send(nodes[parents[i]], entries[i], amount);
      if (amount > 0) residual.drain(nodes[i], kept);
    }
    residual.work += 2 * size;
    this.stats.treeFills++;
  }
}
