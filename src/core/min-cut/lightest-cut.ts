import { Phase } from '../phase.js';
import { IndexedQueue } from '../queues/indexed-queue.js';
import { arcCount, type Rows } from '../rows.js';
import { UnionFind } from '../union-find.js';
import { mergeByPhase } from './bounded-phase.js';
import { heaviestNode, LocalFlows } from './local-flows.js';
import { mergeByLocalTests } from './local-tests.js';
import { type SearchOptions, SearchState } from './search-state.js';

/** A step that keeps more than this share of the nodes has stalled. */
const STALLED = 0.8;
/** The first budget of the flows, in work for each arc. */
const FLOW_PASSES = 32;
/** An arc that a round reads costs about this many units of flow work in time, and earns the flows as many. */
const ROUND_COST = 8;

export interface LightestCutOptions extends SearchOptions {
  /** The first budget of the flows, in work for each arc; 0 leaves everything to phases and local tests. */
  flowPasses?: number;
}

/**
 * A minimum cut of two or more nodes, with one of its sides as 0.
 *
 * Flows settle most graphs in one go. When they run out of budget, rounds of local tests and phases take
 * over, and earn the flows another attempt with twice the budget. So the flows never cost more than a
 * constant times the rounds, and the rounds never more than a constant times plain Stoer-Wagner.
 */
export function lightestCut(rows: Rows, options: LightestCutOptions): { value: number; side: Uint8Array } {
  const state = new SearchState(rows, options);
  new Search(state, options.flowPasses ?? FLOW_PASSES).run();
  state.progress(1);
  return { value: state.bound, side: state.side() };
}

class Search {
  private sets: UnionFind | undefined;
  private phase: Phase | undefined;
  /** The work that rounds must still do before the flows' next attempt. */
  private debt = 0;

  constructor(
    private readonly state: SearchState,
    private flowPasses: number,
  ) {}

  run(): void {
    const { state } = this;
    state.offerDegrees();
    while (state.graph.rows.order > 1 && state.bound > 0) {
      const flowsAreDue = this.debt <= 0 && this.flowPasses > 0;
      if (!flowsAreDue) this.round();
      else if (this.attemptFlows()) return;
    }
  }

  private attemptFlows(): boolean {
    const { rows } = this.state.graph;
    const flows = new LocalFlows(rows, this.state);
    const budget = this.flowPasses * arcCount(rows);
    if (flows.run(heaviestNode(rows), budget)) return true;
    this.sets ??= new UnionFind(rows.order);
    flows.cluster.close(this.sets);
    this.contract(this.sets);
    this.debt = budget;
    this.flowPasses *= 2;
    return false;
  }

  private round(): void {
    const { state } = this;
    const { rows } = state.graph;
    this.sets ??= new UnionFind(rows.order);
    this.debt -= ROUND_COST * arcCount(rows);
    // A phase only merges what no lighter cut parts, so it cannot undo the choice of cut that the tests made.
    if (rows.order - mergeByLocalTests(state, this.sets) > STALLED * rows.order) {
      this.phase ??= new Phase(rows.order, (keys) => new IndexedQueue(keys, state.stats.queue));
      mergeByPhase(state, this.phase, this.sets);
    }
    this.contract(this.sets);
  }

  private contract(sets: UnionFind): void {
    const { state } = this;
    state.graph.contract(sets);
    state.stats.rounds++;
    if (state.graph.rows.order > 1) state.offerDegrees();
    state.progress(state.graph.rows.order);
  }
}
