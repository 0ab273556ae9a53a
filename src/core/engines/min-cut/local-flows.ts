import { Flow } from '../../flow/flow.js';
import type { Sinks } from '../../flow/sinks.js';
import { SourceOrder } from '../../flow/source-order.js';
import type { Snapshot } from '../../graph/contracted-graph.js';
import { arcCount } from '../../graph/rows.js';
import { grow, mergedSet } from './merged-set.js';
import type { SearchState } from './search-state.js';

/** The rounding in flows this many times the limit could hide a cut below it, so they are cleared. */
const FAR_LARGER = 8;

/** A cascade goes on from the outside once this share of the nodes that are left is ready (`ca-AstroPh`). */
const WIDE = 1 / 10;
/** But not where the rows that are left have fewer arcs than this for each node of the graph (`CA-CondMat`). */
const PULL_ARCS = 2;

/** Told how much work the flows have done and how many arcs they have left, it says whether they should give up. */
export type StopRule = (work: number, arcsLeft: number) => boolean;

/**
 * Grows one set of merged nodes over the whole graph. Whenever its cascade stops, a flow of `bound` is sent into it
 * from one more node: either that proves the node safe to merge, or the shortfall is a lighter cut.
 */
export class LocalFlows {
  private readonly graph: Snapshot;
  private readonly merged: Sinks;
  private hasGivenUp = false;
  /** The highest limit of the pushes whose flow is still there. */
  private largestPush = 0;
  private flow: Flow | undefined;

  constructor(private readonly state: SearchState) {
    this.graph = state.graph.snapshot();
    this.merged = mergedSet(this.graph.rows, state);
  }

  /** Returns true if the search is over, and false if it gave up. */
  run(shouldStop: StopRule = () => false): boolean {
    const { merged, state } = this;
    const { rows } = this.graph;
    const { extremes } = state;
    const { flows } = state.stats;
    flows.attempts++;
    grow(merged, extremes.largest, state, this.onStep);
    if (merged.size === rows.order) return true;

    const flow = new Flow(rows, state.context, flows, merged);
    this.flow = flow;
    // Named first, so that V8 does not put it in old space: see `Residual`.
    const shouldGiveUp = (): boolean => (this.hasGivenUp ||= shouldStop(flow.work, arcCount(rows) - merged.volume));
    flow.shouldGiveUp = shouldGiveUp;
    const sources = new SourceOrder(flow);
    sources.startAll(extremes);
    while (merged.size < rows.order && state.bound > 0 && !flow.shouldGiveUp()) {
      const { scattered } = sources;
      const node = sources.next();
      // The flow so far helps the nodes beside its paths, and is in the way of others.
      if (sources.scattered > scattered) this.clear();
      this.join(flow, node);
      this.report();
    }
    flows.scattered += sources.scattered;
    flows.work += flow.work;
    if (this.hasGivenUp) flows.abandoned++;
    return !this.hasGivenUp;
  }

  private join(flow: Flow, node: number): void {
    const { state } = this;
    const limit = state.context.tolerance.reaching(state.bound);
    if (this.largestPush > FAR_LARGER * limit) this.clear();
    this.largestPush = Math.max(this.largestPush, limit);
    const sent = flow.pushFrom(node, limit);
    if (this.hasGivenUp) return;
    if (sent < limit) {
      state.stats.flows.shortfalls++;
      state.offer(flow.reachedWeight(), flow.reached(), this.graph);
    }
    state.stats.contractions.flow++;
    grow(this.merged, node, state, this.onStep);
  }

  private readonly onStep = (): boolean => {
    const { merged } = this;
    const { rows } = this.graph;
    const left = rows.order - merged.size;
    if (merged.readyCount > WIDE * left && arcCount(rows) - merged.volume > PULL_ARCS * rows.order) {
      this.clear();
      merged.pull();
      this.state.stats.pulls++;
    }
    this.report();
    return true;
  };

  private report(): void {
    this.state.progress(this.graph.rows.order - this.merged.size + 1);
  }

  private clear(): void {
    this.flow?.clear();
    this.largestPush = 0;
  }
}
