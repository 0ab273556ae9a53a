import { Flow } from '../flow/flow.js';
import { SourceOrder } from '../flow/source-order.js';
import { arcCount, type Rows } from '../graph/rows.js';
import { Partition, type Subgraph, wholeGraph } from '../graph/subgraphs.js';
import { IndexedQueue } from '../queues/indexed-queue.js';
import type { Context } from '../support/context.js';
import { float64s, int32s } from '../support/memory.js';
import { Random } from '../support/random.js';

/**
 * Takes parts off a graph, one after another, each held to what then remains by less than the cap.
 * Single nodes go by their degrees, lightest first; larger parts are found by local flows.
 */
export class Peeling {
  /** By node: its part, numbered in the order of removal, or -1 while it remains. */
  readonly parts: Int32Array;
  count = 0;
  /** How many nodes remain: always at least one. */
  left: number;
  /** The cap under which the latest part came off. */
  lastCap = 0;
  /** The cap for what remains. Once the peeling has run, no cut of that is lighter. */
  cap: number;
  /** By node: minus its degree in what remains. Kept by subtraction, and so no more than a hint. */
  private readonly keys: Float64Array;
  private readonly queue: IndexedQueue;
  private readonly random = new Random(0);
  private readonly single: Int32Array;

  /** `capAt` gives the cap for a number of remaining nodes. It may fall with that number, and 0 ends the peeling. */
  constructor(
    readonly rows: Rows,
    private readonly capAt: (left: number) => number,
    readonly context: Context,
  ) {
    const { arena } = context;
    this.single = int32s(1, arena);
    this.parts = int32s(rows.order, arena).fill(-1);
    this.left = rows.order;
    this.cap = capAt(rows.order);
    this.keys = float64s(rows.order, arena);
    this.queue = new IndexedQueue(this.keys, undefined, arena);
  }

  /** Peels until no cut of what remains is below the cap. */
  run(): this {
    const { order, degrees } = this.rows;
    for (let v = 0; v < order; v++) this.setDegree(v, degrees[v]);
    let rest = wholeGraph(this.rows, this.context.arena);
    for (let before = -1; before < this.count; ) {
      this.peelNodes();
      if (this.cap === 0) break;
      rest = this.remainderOf(rest);
      before = this.count;
      this.peelParts(rest);
      this.context.meter.tick(arcCount(rest.rows));
    }
    return this;
  }

  private peelNodes(): void {
    const { queue, parts, single } = this;
    const { offsets, heads, weights } = this.rows;
    for (let v = queue.pop(); v >= 0 && this.cap > 0; v = queue.pop()) {
      if (parts[v] >= 0) continue;
      let degree = 0;
      for (let a = offsets[v], end = offsets[v + 1]; a < end; a++) if (parts[heads[a]] < 0) degree += weights[a];
      single[0] = v;
      if (degree < this.cap) this.remove(single);
      else this.setDegree(v, degree);
    }
  }

  /**
   * Grows a set of sinks from a random node, which is likely to be in the bulk of the graph. A part that falls short is
   * removed, and yet joins the sinks; so only a round that removes nothing proves that no light cut is left.
   */
  private peelParts({ rows, nodes }: Subgraph): void {
    const flow = new Flow(rows, this.context);
    const { sinks } = flow;
    const sources = new SourceOrder(flow);
    sinks.bound = this.cap;
    sinks.add(this.random.below(rows.order));
    sources.startAll();
    for (let v = sources.next(); v >= 0 && this.cap > 0; v = sources.next()) {
      if (!sinks.isReady(v) && flow.pushFrom(v, this.cap) < this.cap && flow.reachedWeight() < this.cap) {
        const part = flow.reached();
        for (const member of part) sinks.add(member);
        this.remove(part.map((member) => nodes[member]));
      }
      sinks.add(v);
    }
  }

  private remainderOf(subgraph: Subgraph): Subgraph {
    const labels = subgraph.nodes.map((v) => (this.parts[v] < 0 ? 0 : 1));
    return new Partition(subgraph, { labels, count: 2 }, this.context.arena).subgraph(0);
  }

  private remove(part: Int32Array): void {
    const { parts, keys } = this;
    const { offsets, heads, weights } = this.rows;
    for (let i = 0; i < part.length; i++) parts[part[i]] = this.count;
    for (let i = 0; i < part.length; i++) {
      for (let a = offsets[part[i]], end = offsets[part[i] + 1]; a < end; a++) {
        const v = heads[a];
        if (parts[v] >= 0) continue;
        keys[v] += weights[a];
        if (-keys[v] < this.cap) this.queue.raise(v);
      }
    }
    this.count++;
    this.left -= part.length;
    this.lastCap = this.cap;
    this.cap = this.left > 1 ? Math.min(this.cap, this.capAt(this.left)) : 0;
  }

  private setDegree(node: number, degree: number): void {
    this.keys[node] = -degree;
    if (degree < this.cap) this.queue.raise(node);
  }
}
