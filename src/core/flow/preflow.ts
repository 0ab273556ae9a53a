// Goldberg and Tarjan, "A New Approach to the Maximum-Flow Problem" (1988).

import { arcCount } from '../graph/rows.js';
import { type Arena, float64s, int32s } from '../support/memory.js';
import { Labelling, UNREACHED } from './labelling.js';
import type { Residual } from './residual.js';

/** The second round by rank is this one, and each later one comes twice as late (`heavy-ladder`, `grid-weighted`). */
const SECOND_RANKED_ROUND = 4;

/**
 * Push-relabel over the whole graph, for the flows that searches would send in many small amounts. It floods the
 * graph from the sources, and then takes back what could not drain, so that a proper flow is left.
 *
 * A large excess swallows a tiny one by rounding. That cannot spoil this push, since it only happens on the sources'
 * side of every light cut. Where direction counts, though, a far smaller push must not build on the flow.
 */
export class Preflow {
  /** By node: what has arrived and not yet left. */
  private readonly excesses: Float64Array;
  private readonly labelling: Labelling;
  /** The nodes whose excess is yet to be moved in a round by distance, in a ring. */
  private readonly active: Int32Array;
  private first = 0;
  private count = 0;
  /** Whether excess is on its way to the sinks; if not, it is on its way back. */
  private isDraining = true;

  constructor(
    private readonly residual: Residual,
    arena: Arena,
  ) {
    this.excesses = float64s(residual.arcs.order, arena);
    this.labelling = new Labelling(residual, arena);
    this.active = int32s(residual.arcs.order, arena);
  }

  /** Sends as much of the need as it can, starting with an excess of `supply` at each source. */
  run(sources: ArrayLike<number>, supply: number, mustStop: () => boolean): void {
    const { excesses } = this;
    const excess = Math.min(supply, Number.MAX_VALUE / (2 * sources.length));
    for (let i = 0; i < sources.length; i++) excesses[sources[i]] = excess;
    this.isDraining = true;
    this.moveAll(mustStop);
    // What comes back to a source vanishes there.
    for (let i = 0; i < sources.length; i++) excesses[sources[i]] = -Infinity;
    this.isDraining = false;
    this.moveAll(mustStop);
    excesses.fill(0);
  }

  /**
   * Distances serve best on meshes, but lead along light short cuts where the flow has to follow a heavy path.
   * Ranks follow such a path to its end. Only distances never fall, though, which is why push-relabel ends; so the
   * runs of rounds by distance grow, until one is long enough to finish.
   */
  private moveAll(mustStop: () => boolean): void {
    for (let round = 0, ranked = 0; !this.isDraining || this.residual.need > 0; round++) {
      if (mustStop() || !this.round(round === ranked)) return;
      if (round === ranked) ranked = Math.max(SECOND_RANKED_ROUND, 2 * ranked);
    }
  }

  /** Labels the nodes afresh, and moves excess for about as long as that took. Returns false if none could move. */
  private round(isRanked: boolean): boolean {
    const { residual, excesses, labelling } = this;
    if (!excesses.some((excess) => excess > 0)) return false;
    for (let v = 0; v < excesses.length; v++) {
      labelling.demands[v] = Math.max(0, this.isDraining ? residual.outlet(v) : -excesses[v]);
    }
    residual.work += arcCount(residual.arcs);
    return isRanked ? this.moveByRank() : this.moveByDistance();
  }

  /** One sweep down the ranks. Each node fills its narrow arcs first, so that the flow spreads as it goes. */
  private moveByRank(): boolean {
    const { excesses, labelling } = this;
    labelling.byRank();
    let hasMoved = false;
    for (let i = labelling.size - 1; i >= 0; i--) {
      const node = labelling.nodes[i];
      if (excesses[node] <= 0) continue;
      this.passOn(node, excesses[node]);
      this.passOn(node, Infinity);
      // The sweep needs no list of what it activates.
      this.first = this.count = 0;
      hasMoved = true;
    }
    return hasMoved;
  }

  /** First in, first out, from the farthest node on. One that keeps some excess is lifted above a neighbour. */
  private moveByDistance(): boolean {
    const { residual, excesses, labelling, active } = this;
    const { labels, nodes } = labelling;
    labelling.byDistance();
    this.first = this.count = 0;
    for (let i = labelling.size - 1; i >= 0; i--) if (excesses[nodes[i]] > 0) this.activate(nodes[i]);
    if (this.count === 0) return false;
    for (const limit = residual.work + arcCount(residual.arcs); this.count > 0 && residual.work <= limit; ) {
      const node = active[this.first];
      if (++this.first === active.length) this.first = 0;
      this.count--;
      while (excesses[node] > 0 && labels[node] < labels.length && residual.work <= limit) {
        const lowest = this.passOn(node, Infinity);
        if (excesses[node] > 0) labels[node] = lowest + 1;
      }
      if (this.isDraining && residual.need <= 0) break;
    }
    return true;
  }

  /**
   * Drains a node's excess, or passes it to lower neighbours along arcs with no more room than `widest`.
   * Returns the lowest label among the other neighbours along such arcs.
   */
  private passOn(node: number, widest: number): number {
    const { residual, excesses } = this;
    const { labels } = this.labelling;
    const { flows } = residual;
    const { offsets, heads, weights } = residual.arcs;
    let excess = excesses[node];
    if (this.isDraining && residual.outlet(node) > 0) {
      const amount = Math.min(excess, residual.outlet(node), residual.need);
      residual.drain(node, amount);
      excess -= amount;
    }
    let lowest = UNREACHED;
    let a = offsets[node];
    for (const end = offsets[node + 1]; a < end && excess > 0; a++) {
      const v = heads[a];
      const room = weights[a] - flows[a];
      if (!(room > 0) || room > widest) continue;
      if (labels[v] >= labels[node]) {
        lowest = Math.min(lowest, labels[v]);
        continue;
      }
      const amount = Math.min(excess, room);
      residual.send(node, a, amount);
      if (excesses[v] === 0) this.activate(v);
      excesses[v] += amount;
      excess -= amount;
    }
    excesses[node] = excess;
    residual.work += a - offsets[node] + 1;
    return lowest;
  }

  private activate(node: number): void {
    const place = this.first + this.count++;
    this.active[place < this.active.length ? place : place - this.active.length] = node;
  }
}
