import { arcCount } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import { Phase } from '../phase.js';
import { mergeByPhase } from './bounded-phase.js';
import { hasHeavyCycles, mergeHeavyCycles } from './heavy-cycles.js';
import { mergeByLocalTests, testsCascade } from './local-tests.js';
import type { SearchState } from './search-state.js';

/** A step that keeps more than this share of the nodes has stalled (`regular-6`). */
const STALLED = 0.8;
/** A node costs a round about as much as this many arcs, by its way through the queue (`planted`). */
const NODE_COST = 24;
/** Among fewer nodes, a few merges already pass for a cascade. */
const FEW_NODES = 256;

/** Contracts a search's graph in rounds of local tests and bounded phases. */
export class Rounds {
  private sets: UnionFind | undefined;
  private phase: Phase | undefined;

  constructor(private readonly state: SearchState) {}

  /** What the next round will cost, in the unit of the flows' work. */
  get cost(): number {
    const { rows } = this.state.graph;
    return arcCount(rows) + NODE_COST * rows.order;
  }

  /** Runs rounds until one stalls. Together they cost a constant times the first, and merge at least two nodes. */
  run(): void {
    for (let before = Infinity; !this.state.isSolved && this.cost <= STALLED * before; this.round()) before = this.cost;
  }

  private round(): void {
    const { state } = this;
    const { rows } = state.graph;
    const { context, stats } = state;
    this.sets ??= new UnionFind(rows.order, context.arena);
    // Only the local tests choose among minimum cuts. The others merge what no lighter cut parts, so all may combine.
    let left = rows.order;
    if (favoursCycles(state)) left -= mergeHeavyCycles(state, this.sets);
    if (left > STALLED * rows.order) left -= mergeByLocalTests(state, this.sets);
    if (left > STALLED * rows.order) {
      this.phase ??= new Phase(rows.order, context, (keys) => new IndexedQueue(keys, stats.queue, context.arena));
      mergeByPhase(state, this.phase, this.sets);
    }
    state.graph.contract(this.sets);
    stats.rounds++;
    context.meter.tick(arcCount(rows));
    if (state.graph.rows.order > 1) state.offerDegrees();
    state.progress(state.graph.rows.order);
  }
}

/** Where the local tests cascade too, they are twice as fast (`double-cycle`). */
function favoursCycles(state: SearchState): boolean {
  return hasHeavyCycles(state) && (state.graph.rows.order < FEW_NODES || !testsCascade(state));
}
