import { arcCount } from '../graph/rows.js';
import type { Context } from '../support/context.js';
import type { Arcs } from './arcs.js';
import { Preflow } from './preflow.js';
import { Residual } from './residual.js';
import { Sinks } from './sinks.js';
import { emptyFlowStats } from './stats.js';
import { TreeSearch, type Turn } from './tree-search.js';

/**
 * A push turns to push-relabel once searches without headway have cost this many times the longest of them (`cutTree`
 * on `road`, `int`). The shortest that counts is `SMALLEST_BALL` arcs.
 */
const LOCAL_SEARCHES = 4;
const SMALLEST_BALL = 64;
/** Each flood of a push takes in this many times the arcs of its longest search or flood (the same). */
const REGION_GROWTH = 1.5;
/** A flow across the graph floods first if it has at most this many sources (`grid`), for this many rounds (`wing`). */
const FEW_SOURCES = 8;
const ACROSS_ROUNDS = 2;
/** Headway is dividing the need by this (`bicycle-wheel`, where each search finds most of what is left). */
const HEADWAY = 16;
/** The work of a push's first turn, for each arc of its source (`heavy-ring`). */
const FIRST_TURN = 256;
/** A turn ends when the push's work has grown by this factor; narrow arcs are the last resort (`heavy-ring`). */
const WIDE_GROWTH = 16;
const NARROW_GROWTH = 2;
/** Where wide arcs lead nowhere, arcs this many times as narrow count as wide from then on (`striped-torus`). */
const WIDENING = 8;

/** What may be read of a flow. */
export type FlowView = Pick<Flow, 'arcs' | 'isSink' | 'room' | 'outlet' | 'along' | 'drained' | 'carries'>;

/**
 * The flow engine of every job: it sends flow from sources into a set of sinks that may grow.
 *
 * Flow stays where it is from one push to the next. Once a push's sources have become sinks, that flow
 * is a circulation, which changes the value of no cut and often shortens the next search. To push from
 * elsewhere without making sinks of them, call `clear` first.
 *
 * Every loop here ends by a count of arcs, labels or work, and none by a flow reaching a value; so rounding cannot
 * keep one going. docs/algorithm.md has the argument.
 */
export class Flow {
  /** Asked between searches. Once it says yes, it must keep to that: the push gives up, and the flow is unusable. */
  shouldGiveUp = (): boolean => false;
  private readonly residual: Residual;
  private readonly turn: Turn = { floor: 0, skipsNarrow: false, workLimit: 0, takesOnePath: false };
  private readonly search: TreeSearch;
  private preflow: Preflow | undefined;
  private readonly source = [0];
  private tickedWork = 0;
  /** The most arcs that one search or flood of this push has read. */
  private ball = 0;

  constructor(
    readonly arcs: Arcs,
    private readonly context: Context,
    private readonly stats = emptyFlowStats(),
    readonly sinks = new Sinks(arcs, context.arena),
  ) {
    this.residual = new Residual(sinks, context);
    this.search = new TreeSearch(this.residual, this.turn, stats, context.arena);
  }

  /**
   * Sends up to `limit` more from the sources, none of which may be a sink, and returns how much.
   * That is exactly `limit` on success, and `Infinity` only along a path of infinite arcs.
   * Anything less is a shortfall, and `reached` is then a minimum cut's side, unless the push gave up.
   */
  push(sources: ArrayLike<number>, limit: number): number {
    this.begin(limit);
    return this.settle(sources, limit);
  }

  /**
   * The same for a flow that is likely to cross the graph. A search finds a path from each source, so where there are
   * few it starts with a short flood, in which one search from the sinks serves all paths.
   */
  pushAcross(sources: ArrayLike<number>, limit: number): number {
    this.begin(limit);
    if (limit > 0 && sources.length <= FEW_SOURCES) this.flood(sources, Infinity, ACROSS_ROUNDS);
    return this.settle(sources, limit);
  }

  pushFrom(source: number, limit: number): number {
    this.source[0] = source;
    return this.push(this.source, limit);
  }

  /** After a shortfall: the least source side of a minimum cut, sources first. Valid until the next push. */
  reached(): Int32Array {
    return this.search.reached();
  }

  /** After a shortfall: the weight that leaves `reached`, summed from its arcs and so free of cancellation. */
  reachedWeight(): number {
    return this.search.reachedWeight();
  }

  /** Takes back all flow and keeps the sinks, at the cost of what the flow touched. */
  clear(): void {
    this.residual.clear();
  }

  isSink(node: number): boolean {
    return this.sinks.has(node);
  }

  /** The net flow along an arc between two nodes that are no sinks, and its residual capacity. */
  along(arc: number): number {
    return this.residual.flows[arc];
  }

  room(arc: number): number {
    return this.arcs.weights[arc] - this.residual.flows[arc];
  }

  /** The net flow from a node straight into the sinks, and the residual capacity for more. */
  drained(node: number): number {
    return this.residual.drained[node];
  }

  outlet(node: number): number {
    return this.residual.outlet(node);
  }

  /** False only if no flow touches the node. */
  carries(node: number): boolean {
    return this.residual.carries[node] === 1;
  }

  /** The nodes that `carries` holds for. Valid until the next push. */
  carriers(): Int32Array {
    return this.residual.carriers.subarray(0, this.residual.carrierCount);
  }

  /** The best next source among those that the newest sinks send flow to, since it can send that back; or -1. */
  takeDownstream(): number {
    return this.residual.takeDownstream();
  }

  /** Arcs read and steps walked so far. */
  get work(): number {
    return this.residual.work;
  }

  /** Counts a search of the residual graph that was made elsewhere. */
  charge(work: number): void {
    this.residual.work += work;
  }

  private begin(limit: number): void {
    this.residual.need = this.residual.flows instanceof Int16Array ? Math.ceil(limit) : limit;
    this.residual.sent = this.residual.stranded = 0;
    this.ball = SMALLEST_BALL;
  }

  /**
   * Searches, and floods ever larger regions where searches make no headway. After a flood of all that is in reach,
   * only rounding can have left paths, and those are taken one by one, shortest first.
   */
  private settle(sources: ArrayLike<number>, limit: number): number {
    const { residual } = this;
    while (!this.searchLocally(sources) && !this.mustStop()) {
      this.ball *= REGION_GROWTH;
      if (!this.flood(sources, this.ball)) continue;
      while (residual.need > 0 && !this.mustStop() && this.searchAbove(0, sources, true));
      break;
    }
    if (residual.need <= 0) return limit;
    // Stranded flow hides a lighter cut. It came of a supply far above the cut found, so that is the better limit.
    const lower = residual.stranded > this.context.tolerance.rounding(residual.sent) ? 2 * this.reachedWeight() : 0;
    if (lower > 0 && lower < limit / 2 && this.arcs.backWeights && !this.mustStop()) {
      this.clear();
      return this.push(sources, lower);
    }
    // Rounding must not make a shortfall look like success, after which `reached` would not be read.
    return residual.sent < limit ? residual.sent : limit * (1 - Number.EPSILON);
  }

  private mustStop(): boolean {
    this.context.meter.tick(this.residual.work - this.tickedWork);
    this.tickedWork = this.residual.work;
    return this.shouldGiveUp();
  }

  /**
   * Returns whether searches settled the push within their budget, which only headway renews.
   *
   * Narrow arcs are short cuts that lead a breadth-first search away from a wide path, so that it sends the flow in
   * many small amounts. Yet they may be the only way. So searches that skip them and searches that do not take turns.
   */
  private searchLocally(sources: ArrayLike<number>): boolean {
    const { residual, search, turn, arcs } = this;
    const start = residual.work;
    const ways = arcs.offsets[sources[0] + 1] - arcs.offsets[sources[0]] + 1;
    // One of the source's arcs has to carry this share of the need, so an arc with less room counts as narrow.
    let narrowShare = 1 / ways;
    turn.skipsNarrow = true;
    turn.takesOnePath = false;
    turn.workLimit = start + FIRST_TURN * ways;
    for (let goal = residual.need / HEADWAY, goalMetAt = start; residual.need > 0; ) {
      if (residual.need < goal) {
        goal = residual.need / HEADWAY;
        goalMetAt = residual.work;
      }
      const budget = LOCAL_SEARCHES * Math.min(this.ball, arcCount(arcs));
      if (residual.work > goalMetAt + budget || this.mustStop()) return false;
      const before = residual.work;
      turn.floor = residual.need < Infinity ? narrowShare * residual.need : 0;
      const isStuck = !search.run(sources);
      this.ball = Math.max(this.ball, residual.work - before);
      const hasSkipped = turn.skipsNarrow && search.metNarrow;
      this.stats.searches++;
      if (hasSkipped) this.stats.wideSearches++;
      if (isStuck && !hasSkipped) break;
      if (isStuck) narrowShare /= WIDENING;
      if (isStuck || (search.metNarrow && residual.work > turn.workLimit)) {
        turn.skipsNarrow = !turn.skipsNarrow;
        turn.workLimit = start + (turn.skipsNarrow ? WIDE_GROWTH : NARROW_GROWTH) * (residual.work - start);
      }
    }
    return true;
  }

  /** Returns whether its region held all that the sources can reach, or the flow proved infinite. */
  private flood(sources: ArrayLike<number>, volume: number, rounds = Infinity): boolean {
    const { residual } = this;
    let supply = residual.need;
    if (supply === Infinity) {
      // No flood can tell that a flow is infinite, but a search along the infinite arcs can. Each fills an outlet.
      while (residual.need > 0 && !this.mustStop() && this.searchAbove(Number.MAX_VALUE, sources, false));
      if (residual.need === 0) return true;
      supply = 2 * this.reachedWeight();
    }
    this.stats.floods++;
    this.preflow ??= new Preflow(residual, () => this.mustStop(), this.context.arena);
    return this.preflow.run(sources, { supply, volume, rounds });
  }

  /** One search, however long, along the arcs with more room than `floor`. Returns false if it found no path. */
  private searchAbove(floor: number, sources: ArrayLike<number>, takesOnePath: boolean): boolean {
    Object.assign(this.turn, { floor, skipsNarrow: true, workLimit: Infinity, takesOnePath });
    this.stats.searches++;
    return this.search.run(sources);
  }
}
