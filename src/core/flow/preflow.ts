// Goldberg and Tarjan, "A New Approach to the Maximum-Flow Problem" (1988).
import { type Arena, float64s, int32s } from '../support/memory.js';
import { Labelling, UNREACHED } from './labelling.js';
import type { Residual } from './residual.js';
import { APART } from './sinks.js';

/** A round by rank costs about as much as this many by distance (`grid-weighted`), and comes after as many. */
const RANK_COST = 3;
/** Each run of rounds by distance is this much longer than the one before. */
const LENGTHENING = 1 / 4;

/** How far one flood may go. */
export interface Reach {
  /** The excess that each source starts with. */
  supply: number;
  /** The most arcs in the region round the sources that it keeps to. */
  volume: number;
  /** The most rounds that it spends on draining. */
  rounds: number;
}

/**
 * Push-relabel, for the flows that searches would send in many small amounts. It *floods* a region from the sources,
 * and then takes back what could not drain, so that a proper flow is left.
 *
 * A large excess swallows a tiny one by rounding, which only happens on the sources' side of every light cut. Where
 * direction counts, though, it can close the way back for another tiny one, which is then *stranded*. Nor must a far
 * smaller push build on such a flow.
 */
export class Preflow {
  /** By node: what has arrived and not yet left; and how many nodes hold some. */
  private readonly excesses: Float64Array;
  private holders = 0;
  private readonly labelling: Labelling;
  /** The nodes whose excess is yet to be moved in a round by distance, in a ring. */
  private readonly active: Int32Array;
  private first = 0;
  private count = 0;
  /** Whether excess is on its way to the sinks; if not, it is on its way back. */
  private isDraining = true;

  constructor(
    private readonly residual: Residual,
    private readonly mustStop: () => boolean,
    arena: Arena,
  ) {
    this.excesses = float64s(residual.arcs.order, arena);
    this.labelling = new Labelling(residual, arena);
    this.active = int32s(residual.arcs.order, arena);
  }

  /** Sends as much of the need as it can. Returns whether the region held all that the sources can reach. */
  run(sources: ArrayLike<number>, { supply, volume, rounds }: Reach): boolean {
    const { residual, excesses, labelling } = this;
    const isWhole = labelling.enclose(sources, volume);
    const distinct = [...new Set(Array.from(sources))];
    for (const source of distinct) excesses[source] = Math.min(supply, Number.MAX_VALUE / (2 * distinct.length));
    this.holders = distinct.length;
    this.isDraining = true;
    const { states } = residual.sinks;
    const outlets = this.where((v) => states[v] !== APART && residual.outlet(v) > 0);
    this.moveAll(distinct, outlets, rounds);
    // What comes back to a source vanishes there.
    for (const source of distinct) {
      if (excesses[source] > 0) this.holders--;
      excesses[source] = -Infinity;
    }
    this.isDraining = false;
    const stuck = this.holders > 0 ? this.where((v) => excesses[v] > 0) : [];
    this.moveAll(stuck, distinct, Infinity);
    for (const source of distinct) excesses[source] = 0;
    for (const node of this.holders > 0 ? this.where((v) => excesses[v] > 0) : []) {
      residual.stranded += excesses[node];
      excesses[node] = 0;
    }
    return isWhole;
  }

  /** The nodes of the region of which something holds. */
  private where(holds: (node: number) => boolean): number[] {
    const { region, regionSize } = this.labelling;
    const nodes: number[] = [];
    for (let i = 0; i < regionSize; i++) if (holds(region[i])) nodes.push(region[i]);
    return nodes;
  }

  /**
   * Each round labels the region afresh, and moves excess for about as long as that took, until none can move.
   *
   * Distances serve best on meshes, but lead along light short cuts where the flow has to follow a heavy path.
   * Ranks follow such a path to its end. Only distances never fall, though, which is why push-relabel ends; so the
   * runs of rounds by distance grow, until one is long enough to finish.
   */
  private moveAll(holders: number[], allGoals: number[], rounds: number): void {
    const { residual } = this;
    let goals = allGoals;
    for (let round = 0, ranked = RANK_COST, run = RANK_COST; round < rounds && this.holders > 0; round++) {
      if (this.isDraining) goals = goals.filter((goal) => residual.need > 0 && residual.outlet(goal) > 0);
      if (goals.length === 0 || this.mustStop()) return;
      if (!(round < ranked ? this.moveByDistance(goals, round === 0 ? holders : undefined) : this.moveByRank(goals)))
        return;
      if (round < ranked) continue;
      ranked = round + 1 + Math.floor(run);
      run += LENGTHENING;
    }
  }

  /** One sweep down the ranks. Each node fills its narrow arcs first, so that the flow spreads as it goes. */
  private moveByRank(goals: number[]): boolean {
    const { residual, excesses, labelling } = this;
    labelling.byRank(goals, (goal) => (this.isDraining ? residual.outlet(goal) : Infinity));
    let hasMoved = false;
    for (let i = labelling.size - 1; i >= 0; i--) {
      const node = labelling.nodes[i];
      if (excesses[node] <= 0) continue;
      this.passOn(node, excesses[node]);
      if (excesses[node] > 0) this.passOn(node, Infinity);
      // The sweep needs no list of what it activates.
      this.first = this.count = 0;
      hasMoved = true;
    }
    return hasMoved;
  }

  /** First in, first out, from the farthest node on. One that keeps some excess is lifted above a neighbour. */
  private moveByDistance(goals: number[], wanted?: number[]): boolean {
    const { residual, excesses, labelling, active } = this;
    const { labels, nodes, regionSize, volume } = labelling;
    labelling.byDistance(goals, wanted);
    this.first = this.count = 0;
    for (let i = labelling.size - 1; i >= 0 && this.count < this.holders; i--)
      if (excesses[nodes[i]] > 0) this.activate(nodes[i]);
    if (this.count === 0) return false;
    for (const limit = residual.work + volume; this.count > 0 && residual.work <= limit; ) {
      const node = active[this.first];
      if (++this.first === active.length) this.first = 0;
      this.count--;
      while (excesses[node] > 0 && labels[node] < regionSize && residual.work <= limit) {
        const lowest = this.passOn(node, Infinity);
        if (excesses[node] > 0) labels[node] = lowest + 1;
      }
      if (this.isDraining && residual.need <= 0) break;
    }
    return true;
  }

  /**
   * Drains a node's excess, or passes it to lower neighbours along arcs with no more room than `widest`.
   * Returns the lowest label among the other neighbours along such arcs, and less than `UNREACHED`.
   */
  private passOn(node: number, widest: number): number {
    const { residual, excesses } = this;
    const { labels } = this.labelling;
    const { flows } = residual;
    const { offsets, heads, weights } = residual.arcs;
    const label = labels[node];
    let excess = excesses[node];
    if (this.isDraining && residual.sinks.states[node] !== APART && residual.outlet(node) > 0) {
      const amount = Math.min(excess, residual.outlet(node), residual.need);
      residual.drain(node, amount);
      excess -= amount;
    }
    let lowest = UNREACHED - 1;
    let a = offsets[node];
    for (const end = offsets[node + 1]; a < end && excess > 0; a++) {
      const v = heads[a];
      if (labels[v] >= lowest) continue;
      const room = weights[a] - flows[a];
      if (!(room > 0) || room > widest) continue;
      if (labels[v] >= label) {
        lowest = labels[v];
        continue;
      }
      const amount = Math.min(excess, room);
      residual.send(node, a, amount);
      if (excesses[v] === 0) {
        this.holders++;
        this.activate(v);
      }
      excesses[v] += amount;
      excess -= amount;
    }
    excesses[node] = excess;
    if (excess === 0) this.holders--;
    residual.work += a - offsets[node] + 1;
    return lowest;
  }

  private activate(node: number): void {
    const place = this.first + this.count++;
    this.active[place < this.active.length ? place : place - this.active.length] = node;
  }
}
