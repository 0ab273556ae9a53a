import { Flow } from '../../flow/flow.js';
import { Itinerary } from '../../flow/itinerary.js';
import type { Snapshot } from '../../graph/contracted-graph.js';
import { arcCount, hubOf } from '../../graph/rows.js';
import { range } from '../../support/memory.js';
import { Cluster } from './cluster.js';
import type { SearchState } from './search-state.js';

/** With fractions, a flow this close to the bound has reached it; otherwise each tie would cost a full search. */
const ALMOST = 1 - 2 ** -46;
/** The rounding in flows this many times the limit could hide a cut below it, so they are cleared. */
const FAR_LARGER = 8;
const PROGRESS_STEPS = 100;

/** Told how much work the flows have done and how many arcs they have left, it says whether they should give up. */
export type Rival = (work: number, arcsLeft: number) => boolean;

/**
 * Grows one cluster over the whole graph. Whenever its cascade stops, a flow of `bound` is sent into it
 * from one more node: either that proves the node safe to merge, or the shortfall is a lighter cut.
 */
export class LocalFlows {
  private readonly graph: Snapshot;
  private readonly cluster: Cluster;
  private readonly source = [0];
  private hasGivenUp = false;
  /** The highest limit of the pushes whose flow is still there. */
  private largestPush = 0;

  constructor(private readonly state: SearchState) {
    this.graph = state.graph.snapshot();
    this.cluster = new Cluster(this.graph.rows, state);
  }

  /** Returns true if the search is over, and false if it gave up. */
  run(rival: Rival = () => false): boolean {
    const { cluster, state } = this;
    const { rows } = this.graph;
    const { flows } = state.stats;
    flows.attempts++;
    cluster.add(hubOf(rows));
    if (cluster.size === rows.order) return true;

    const flow = new Flow(rows, cluster.links, flows);
    const { residual } = flow;
    flow.shouldGiveUp = () => (this.hasGivenUp ||= rival(residual.work, arcCount(rows) - residual.sealedArcs));
    const itinerary = new Itinerary(residual, cluster.frontier);
    itinerary.start(range(rows.order));
    for (let sealed = 0, reported = 0; cluster.size < rows.order && state.bound > 0; ) {
      while (sealed < cluster.size) residual.seal(cluster.members[sealed++]);
      if (flow.shouldGiveUp()) break;
      const { scattered } = itinerary;
      const node = itinerary.next();
      // The flow so far helps the nodes beside its paths, and is in the way of others.
      if (itinerary.scattered > scattered) this.clear(flow);
      this.join(flow, node);
      if (cluster.size - reported < rows.order / PROGRESS_STEPS) continue;
      reported = cluster.size;
      state.progress(rows.order - reported + 1);
    }
    flows.scattered += itinerary.scattered;
    flows.work += residual.work;
    if (this.hasGivenUp) flows.abandoned++;
    return !this.hasGivenUp;
  }

  private join(flow: Flow, node: number): void {
    const { state, source } = this;
    const limit = state.exact ? state.bound : state.bound * ALMOST;
    if (this.largestPush > FAR_LARGER * limit) this.clear(flow);
    this.largestPush = Math.max(this.largestPush, limit);
    source[0] = node;
    const sent = flow.push(source, limit);
    if (this.hasGivenUp) return;
    if (sent < limit) {
      state.stats.flows.shortfalls++;
      state.offer(flow.reachedWeight(), flow.reached(), this.graph);
    }
    state.stats.contractions.flow++;
    this.cluster.add(node);
  }

  private clear(flow: Flow): void {
    flow.clearFlow();
    this.largestPush = 0;
  }
}
