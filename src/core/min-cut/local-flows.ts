import type { Arcs } from '../flow/arcs.js';
import { Flow } from '../flow/flow.js';
import { Cluster } from './cluster.js';
import type { SearchState } from './search-state.js';

/** With fractions, a flow this close to the bound has reached it; otherwise each tie would cost a full search. */
const ALMOST = 1 - 2 ** -46;
/** The work for each arc of the set that flows from the frontier may take before others start at random. */
const FRONTIER_ALLOWANCE = 32;
const PROGRESS_STEPS = 100;

/**
 * Grows one cluster over the whole graph. Whenever its cascade stops, a flow of `bound` is sent into it
 * from one more node: either that proves the node safe to merge, or the shortfall is a lighter cut.
 */
export class LocalFlows {
  readonly cluster: Cluster;
  /** How many members the flow knows as sinks, and how many arcs they have. */
  private sealed = 0;
  private volume = 0;
  private nextInFrontier = 0;
  private nextInOrder = 0;
  private frontierWork = 0;
  private scatteredWork = 0;
  private randomState = 1;

  constructor(
    private readonly arcs: Arcs,
    private readonly state: SearchState,
  ) {
    this.cluster = new Cluster(arcs, state);
  }

  /** Returns true if the search is over, and false if the budget ran out first. */
  run(root: number, budget: number): boolean {
    const { arcs, cluster, state } = this;
    const { flows } = state.stats;
    flows.attempts++;
    cluster.add(root);
    if (cluster.size === arcs.order) return true;

    const flow = new Flow(arcs, cluster.links);
    flow.budget = budget;
    for (let reported = 0; cluster.size < arcs.order && state.bound > 0 && !flow.isOverBudget; ) {
      this.step(flow);
      if (cluster.size - reported < arcs.order / PROGRESS_STEPS) continue;
      reported = cluster.size;
      state.progress(arcs.order - reported + 1);
    }
    flows.searches += flow.searches;
    flows.blockingRounds += flow.blockingRounds;
    flows.work += flow.residual.work;
    if (cluster.size === arcs.order || state.bound === 0) return true;
    flows.abandoned++;
    return false;
  }

  /**
   * Nodes at the frontier have the shortest paths, except on a thin ring, where each one's last path goes
   * all the way round. Random nodes cut such a ring into short pieces, so they get as much work as the
   * frontier takes beyond its allowance.
   */
  private step(flow: Flow): void {
    const { residual } = flow;
    const { offsets } = this.arcs;
    const { members, size } = this.cluster;
    for (; this.sealed < size; this.sealed++) {
      residual.seal(members[this.sealed]);
      this.volume += offsets[members[this.sealed] + 1] - offsets[members[this.sealed]];
    }
    const before = residual.work;
    const random = this.frontierWork - FRONTIER_ALLOWANCE * this.volume > this.scatteredWork ? this.randomNode() : -1;
    if (random < 0) {
      this.join(flow, this.frontierNode());
      this.frontierWork += residual.work - before;
    } else {
      this.join(flow, random);
      this.scatteredWork += residual.work - before;
      this.state.stats.flows.scattered++;
    }
  }

  private join(flow: Flow, node: number): void {
    const { state } = this;
    const limit = state.exact ? state.bound : state.bound * ALMOST;
    if (flow.push([node], limit) < limit) {
      if (flow.isOverBudget) return;
      state.stats.flows.shortfalls++;
      state.offer(flow.reachedWeight(), flow.reached());
    }
    state.stats.contractions.flow++;
    this.cluster.add(node);
  }

  /** The longest-waiting neighbour of the set or, if it has none, any node outside it. */
  private frontierNode(): number {
    const { cluster } = this;
    while (this.nextInFrontier < cluster.frontierSize) {
      const node = cluster.frontier[this.nextInFrontier++];
      if (!cluster.isTaken(node)) return node;
    }
    while (cluster.isTaken(this.nextInOrder)) this.nextInOrder++;
    return this.nextInOrder;
  }

  /** The next node of a fixed pseudo-random sequence, or -1 if that is in the set already. */
  private randomNode(): number {
    this.randomState = (Math.imul(this.randomState, 1664525) + 1013904223) >>> 0;
    const node = Math.floor((this.randomState / 2 ** 32) * this.arcs.order);
    return this.cluster.isTaken(node) ? -1 : node;
  }
}

/** The best root: a hub starts the largest cascade, and searches never have to read its row. */
export function heaviestNode({ order, degrees }: Arcs): number {
  let heaviest = 0;
  for (let v = 1; v < order; v++) if (degrees[v] > degrees[heaviest]) heaviest = v;
  return heaviest;
}
