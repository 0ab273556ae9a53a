import { arcCount } from '../graph/rows.js';
import { float64s } from '../support/memory.js';
import type { Arcs } from './arcs.js';
import { Preflow } from './preflow.js';
import { Residual, SINK } from './residual.js';
import { emptyFlowStats } from './stats.js';
import { TreeSearch, type Turn } from './tree-search.js';

/** A push turns to push-relabel once its searches have cost this many times the whole graph without headway. */
const LOCAL_PASSES = 4;
/** Headway is dividing the need by this. */
const HEADWAY = 16;
/** The work of a push's first turn, for each arc of its source. */
const FIRST_TURN = 256;
/** A turn ends when the push's work has grown by this factor; narrow arcs are the last resort. */
const WIDE_GROWTH = 16;
const NARROW_GROWTH = 2;
/** Where wide arcs lead nowhere, arcs this many times as narrow count as wide from then on. */
const WIDENING = 8;

/**
 * The flow engine of every job: it sends flow from sources into a set of sinks that may grow.
 *
 * Flow stays where it is from one push to the next. Once a push's sources have become sinks, that flow
 * is a circulation, which changes the value of no cut and often shortens the next search. To push from
 * elsewhere without making sinks of them, call `clearFlow` first.
 */
export class Flow {
  readonly residual: Residual;
  /** Asked between searches. Once it says yes, it must keep to that: the push gives up, and the flow is unusable. */
  shouldGiveUp = (): boolean => false;
  private readonly turn: Turn = { floor: 0, skipsNarrow: false, workLimit: 0 };
  private readonly search: TreeSearch;
  private preflow: Preflow | undefined;
  private readonly sinks: number[] = [];

  /** An owner that keeps `links` itself adds sinks by `residual.seal`, and never calls `reset`. */
  constructor(
    readonly arcs: Arcs,
    links = float64s(arcs.order),
    private readonly stats = emptyFlowStats(),
  ) {
    this.residual = new Residual(arcs, links);
    this.search = new TreeSearch(this.residual, this.turn, stats);
  }

  isSink(node: number): boolean {
    return this.residual.marks[node] === SINK;
  }

  /** Costs the node's row. */
  addSink(node: number): void {
    if (this.isSink(node)) return;
    const { offsets, heads, weights, backWeights = weights } = this.arcs;
    const { links } = this.residual;
    for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) links[heads[a]] += backWeights[a];
    this.residual.seal(node);
    this.sinks.push(node);
  }

  /**
   * Sends up to `limit` more from the sources, none of which may be a sink, and returns how much.
   * That is exactly `limit` on success, and `Infinity` only along a path of infinite arcs.
   * Anything less is a shortfall, and `reached` is then a minimum cut's side, unless the push gave up.
   */
  push(sources: ArrayLike<number>, limit: number): number {
    const { residual } = this;
    residual.need = limit;
    residual.sent = 0;
    while (!this.searchLocally(sources) && !this.shouldGiveUp() && !this.flood(sources));
    if (residual.need <= 0) return limit;
    // Rounding must not make a shortfall look like success, after which `reached` would not be read.
    return residual.sent < limit ? residual.sent : limit * (1 - Number.EPSILON);
  }

  /** After a shortfall: the least source side of a minimum cut, sources first. Valid until the next push. */
  reached(): Int32Array {
    return this.search.nodes.subarray(0, this.search.size);
  }

  /** After a shortfall: the weight that leaves `reached`, summed from its arcs and so free of cancellation. */
  reachedWeight(): number {
    const { nodes, size } = this.search;
    const { marks } = this.residual;
    const { offsets, heads, weights } = this.arcs;
    const mark = marks[nodes[0]];
    let weight = 0;
    for (let i = 0; i < size; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
        if (marks[heads[a]] !== mark) weight += weights[a];
      }
    }
    return weight;
  }

  /** Takes back all flow and keeps the sinks, at the cost of what the flow touched. */
  clearFlow(): void {
    this.residual.clearFlow();
  }

  /** Takes back all flow and all sinks, at the cost of what they touched. */
  reset(): void {
    const { offsets, heads } = this.arcs;
    const { links, marks } = this.residual;
    this.clearFlow();
    for (const sink of this.sinks) {
      marks[sink] = 0;
      for (let a = offsets[sink], end = offsets[sink + 1]; a < end; a++) links[heads[a]] = 0;
    }
    this.sinks.length = 0;
  }

  /**
   * Returns whether searches settled the push before they became too dear.
   *
   * Narrow arcs are short cuts that lead a breadth-first search away from a wide path, so that it sends the flow
   * in crumbs. Yet they may be the only way. So searches that skip them and searches that do not take turns.
   */
  private searchLocally(sources: ArrayLike<number>): boolean {
    const { residual, search, turn, arcs } = this;
    const start = residual.work;
    const ways = arcs.offsets[sources[0] + 1] - arcs.offsets[sources[0]] + 1;
    // One of the source's arcs has to carry this share of the need, so an arc with less room counts as narrow.
    let narrowShare = 1 / ways;
    turn.skipsNarrow = true;
    turn.workLimit = start + FIRST_TURN * ways;
    for (let goal = residual.need / HEADWAY, goalMetAt = start; residual.need > 0; ) {
      if (residual.need < goal) {
        goal = residual.need / HEADWAY;
        goalMetAt = residual.work;
      }
      if (residual.work > goalMetAt + LOCAL_PASSES * arcCount(arcs) || this.shouldGiveUp()) return false;
      turn.floor = residual.need < Infinity ? narrowShare * residual.need : 0;
      const isStuck = !search.run(sources);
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

  /** Returns whether push-relabel settled the push. Only rounding can leave a path for another try. */
  private flood(sources: ArrayLike<number>): boolean {
    const { residual } = this;
    // No flood can tell that a flow is infinite, but a search along the infinite arcs can.
    while (residual.need === Infinity && this.searchAbove(Number.MAX_VALUE, sources));
    if (residual.need === 0) return true;
    this.preflow ??= new Preflow(residual);
    this.preflow.run(sources, this.shouldGiveUp);
    this.stats.floods++;
    return residual.need <= 0 || !this.searchAbove(0, sources);
  }

  /** One search, however long, along the arcs with more room than `floor`. Returns false if it found no path. */
  private searchAbove(floor: number, sources: ArrayLike<number>): boolean {
    Object.assign(this.turn, { floor, skipsNarrow: true, workLimit: Infinity });
    this.stats.searches++;
    return this.search.run(sources);
  }
}
