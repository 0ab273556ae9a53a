import { Flow } from '../../flow/flow.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import { MAX_BYTE } from '../../graph/survey.js';
import { contextOf } from '../../support/context.js';

/** An update may do this share of the last search's work, and this much more, before a search is cheaper (`ring`). */
const WORK_SHARE = 1 / 2;
const LEAST_WORK = 1024;
/** A native search reads about this many arcs while a flow reads one. */
const NATIVE_SPEEDUP = 8;

/** What a flow that fell short found: the weight of a lightest cut between its ends in the rows, and one side. */
export interface Shortfall {
  weight: number;
  side: number[];
}

/**
 * The rows of the last search, kept for flows. They take new weights, rounded down to what they can hold, but no new
 * nodes or pairs of neighbours.
 *
 * Invariant: no pair weighs more here than in the graph, so what can flow here can flow there.
 */
export class LowerRows {
  private made: Flow | undefined;
  private workLimit = 0;

  /**
   * `nodes` are the graph's nodes by row, and `rowOf` is the reverse, with -1 for a node that has none.
   * `flowWork` is what the search's own flows did.
   */
  constructor(
    private readonly rows: Rows,
    private readonly nodes: Int32Array,
    private readonly rowOf: Int32Array,
    private readonly flowWork: number,
  ) {}

  /** Whether this update has had its share of work. The rows are then of no more use. */
  get isSpent(): boolean {
    return this.flow.work > this.workLimit;
  }

  beginUpdate(): void {
    this.workLimit = this.flow.work + WORK_SHARE * (arcCount(this.rows) + this.flowWork) + LEAST_WORK;
  }

  has(node: number): boolean {
    return node < this.rowOf.length && this.rowOf[node] >= 0;
  }

  /** Sets the weight between two nodes, if they are neighbours here. `work` is what it took to find that weight. */
  setWeight(u: number, v: number, weight: number, work: number): void {
    const stored = this.rows.weights instanceof Uint8Array ? Math.min(MAX_BYTE, Math.floor(weight)) : weight;
    this.flow.charge(work);
    if (this.setArc(this.rowOf[u], this.rowOf[v], stored)) this.setArc(this.rowOf[v], this.rowOf[u], stored);
  }

  /** Tries to send `limit` between two nodes. Unless the rows are then spent, no result means that it went through. */
  send(u: number, v: number, limit: number): Shortfall | undefined {
    const { flow, nodes } = this;
    const { offsets, degrees } = this.rows;
    // A shortfall costs all of the source's side, and the lighter node is the likelier to be on the small one.
    const [source, sink] = [this.rowOf[u], this.rowOf[v]].sort((a, b) => degrees[a] - degrees[b]);
    flow.sinks.add(sink);
    flow.charge(offsets[sink + 1] - offsets[sink]);
    const isShort = flow.pushFrom(source, limit) < limit;
    if (this.isSpent) return undefined;
    const shortfall = isShort && { weight: flow.reachedWeight(), side: Array.from(flow.reached(), (v) => nodes[v]) };
    flow.clear();
    flow.sinks.clear();
    return shortfall || undefined;
  }

  private setArc(tail: number, head: number, weight: number): boolean {
    const { offsets, heads, weights } = this.rows;
    const found = heads.subarray(offsets[tail], offsets[tail + 1]).indexOf(head);
    this.flow.charge((offsets[tail + 1] - offsets[tail]) / NATIVE_SPEEDUP);
    if (found >= 0) weights[offsets[tail] + found] = weight;
    return found >= 0;
  }

  /** It is made when first needed, since one search often follows another. */
  private get flow(): Flow {
    if (this.made) return this.made;
    this.made = new Flow(this.rows, contextOf({ exact: this.rows.weights instanceof Uint8Array }));
    this.made.shouldGiveUp = () => this.isSpent;
    return this.made;
  }
}
