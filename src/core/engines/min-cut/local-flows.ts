import { Flow } from '../../flow/flow.js';
import type { Sinks } from '../../flow/sinks.js';
import { SourceOrder } from '../../flow/source-order.js';
import type { Snapshot } from '../../graph/contracted-graph.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import { Random } from '../../support/random.js';
import { grow, mergedSet } from './merged-set.js';
import type { SearchState } from './search-state.js';

/** The rounding in flows this many times the limit could hide a cut below it, so they are cleared. */
const FAR_LARGER = 8;

/** A cascade goes on from the outside once this share of the nodes that are left is ready (`ca-AstroPh`). */
const WIDE = 1 / 10;
/** But not where the rows that are left have fewer arcs than this for each node of the graph (`CA-CondMat`). */
const PULL_ARCS = 2;
/**
 * A cascade that has read this share of the arcs goes on from the outside at once, if the numbering favours that: it
 * then reads the rows in order, where it would jump between them (`torus-weighted` and `preferential` in `viecut`).
 */
const LONG = 1 / 256;
/** And at least so many, or the asking costs more than it saves (`small`). */
const LONG_ARCS = 2048;
const PROBES = 32;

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
  /** The volume of the set at which the cascade under way is long; and whether any has been. */
  private longVolume = 0;
  private hasBeenLong = false;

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
    this.grow(extremes.largest);
    if (merged.size === rows.order) return true;

    const flow = new Flow(rows, state.context, flows, merged);
    this.flow = flow;
    // Named first, so that V8 does not put it in old space: see `Residual`.
    const shouldGiveUp = (): boolean => (this.hasGivenUp ||= shouldStop(flow.work, arcCount(rows) - merged.volume));
    flow.shouldGiveUp = shouldGiveUp;
    const sources = new SourceOrder(flow);
    sources.startAll(extremes);
    while (merged.size < rows.order && !state.isSolved && !flow.shouldGiveUp()) {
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
    this.grow(node);
  }

  private grow(node: number): void {
    this.longVolume = this.merged.volume + Math.max(LONG * arcCount(this.graph.rows), LONG_ARCS);
    grow(this.merged, node, this.state, this.onStep);
  }

  private readonly onStep = (): boolean => {
    const { merged } = this;
    const { rows } = this.graph;
    const left = rows.order - merged.size;
    let isWide = merged.readyCount > WIDE * left;
    if (!this.hasBeenLong && merged.volume > this.longVolume) {
      this.hasBeenLong = true;
      isWide ||= isInJoiningOrder(rows, this.state.bound);
    }
    if (isWide && arcCount(rows) - merged.volume > PULL_ARCS * rows.order) {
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

/**
 * Whether nearly all of some early nodes could join once the nodes before them have, as in a mesh that is numbered row
 * by row, or a network that is numbered as it grew. Under a random numbering, early nodes have few such neighbours.
 */
function isInJoiningOrder({ order, offsets, heads, weights, degrees }: Rows, bound: number): boolean {
  const random = new Random(0);
  let held = 0;
  for (let i = 0; i < PROBES; i++) {
    const node = (order >> 4) + random.below(1 + (order >> 4));
    let earlier = 0;
    for (let a = offsets[node]; a < offsets[node + 1]; a++) if (heads[a] < node) earlier += weights[a];
    if (earlier < bound && 2 * earlier < degrees[node]) held++;
  }
  return 16 * held <= PROBES;
}
