import { float64s } from '../memory.js';
import { arcCount } from '../rows.js';
import type { Arcs } from './arcs.js';
import { BlockingFlow } from './blocking-flow.js';
import { Residual, SINK } from './residual.js';
import { TreeSearch } from './tree-search.js';

/** A push turns to blocking flows once its local searches have cost this many times the whole graph. */
const LOCAL_PASSES = 4;

/**
 * The flow engine of every job: it sends flow from sources into a set of sinks that may grow.
 *
 * Flow stays where it is from one push to the next. Once a push's sources have become sinks, that flow
 * is a circulation, which changes the value of no cut and often shortens the next search. To push from
 * elsewhere without making sinks of them, call `clearFlow` first.
 */
export class Flow {
  readonly residual: Residual;
  /** A push gives up when `residual.work` passes this. */
  budget = Infinity;
  /** Local searches and rounds of blocking flow so far. */
  searches = 0;
  blockingRounds = 0;
  private readonly search: TreeSearch;
  private blocking: BlockingFlow | undefined;
  private readonly sinks: number[] = [];

  /** An owner that keeps `links` itself adds sinks by `residual.seal`, and never calls `reset`. */
  constructor(
    readonly arcs: Arcs,
    links = float64s(arcs.order),
  ) {
    this.residual = new Residual(arcs, links);
    this.search = new TreeSearch(this.residual);
  }

  get isOverBudget(): boolean {
    return this.residual.work > this.budget;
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
   * Anything less is a shortfall, unless the budget ran out: `reached` is then a minimum cut's side.
   */
  push(sources: ArrayLike<number>, limit: number): number {
    const { residual, search } = this;
    residual.need = limit;
    residual.sent = 0;
    residual.workLimit = Math.min(this.budget, residual.work + LOCAL_PASSES * arcCount(this.arcs));
    while (residual.need > 0 && !this.isOverBudget) {
      if (residual.work > residual.workLimit) {
        this.block(sources);
        residual.workLimit = this.budget;
        continue;
      }
      this.searches++;
      if (!search.run(sources) && residual.work <= residual.workLimit) break;
    }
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

  private block(sources: ArrayLike<number>): void {
    this.blocking ??= new BlockingFlow(this.residual);
    while (this.residual.need > 0 && !this.isOverBudget && this.blocking.run(sources)) this.blockingRounds++;
  }
}
