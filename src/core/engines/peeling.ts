import { Flow } from '../flow/flow.js';
import { arcCount, type Rows } from '../graph/rows.js';
import { Partition, type Subgraph, wholeGraph } from '../graph/subgraphs.js';
import { IndexedQueue } from '../queues/indexed-queue.js';
import type { Context } from '../support/context.js';
import { float64s, int32s, range, uint8s } from '../support/memory.js';
import { shuffle } from '../support/random.js';

/**
 * Takes parts off a graph, one after another, each held to what then remains by less than the cap.
 * Single nodes go by their degrees, lightest first; larger parts are found by local flows.
 *
 * Invariant: every cut below the cap in what remains parts two *terminals*. At first all nodes are terminals; after
 * a round of flows, only its root and those that lost a neighbour, so later rounds have little to test.
 */
export class Peeling {
  /** By node: its part, numbered in the order of removal, or -1 while it remains. */
  readonly parts: Int32Array;
  count = 0;
  /** How many nodes remain: always at least one. */
  left: number;
  /** The cap under which the latest part came off. */
  lastCap = 0;
  private cap: number;
  /** By node: minus its degree in what remains. Kept by subtraction, and so no more than a hint. */
  private readonly keys: Float64Array;
  private readonly queue: IndexedQueue;
  private readonly terminals: Uint8Array;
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
    this.terminals = uint8s(rows.order, arena).fill(1);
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

  /** Tests each terminal against all those before it. A part that falls short joins the sinks, and is removed. */
  private peelParts({ rows, nodes }: Subgraph): void {
    const flow = new Flow(rows, this.context);
    const terminals = this.takeTerminals(rows, nodes);
    flow.sinks.add(terminals[0]);
    this.terminals[nodes[terminals[0]]] = 1;
    for (let i = 1; i < terminals.length && this.cap > 0; i++) {
      if (flow.isSink(terminals[i])) continue;
      if (flow.pushFrom(terminals[i], this.cap) < this.cap && flow.reachedWeight() < this.cap) {
        const part = flow.reached();
        for (const v of part) flow.sinks.add(v);
        this.remove(part.map((v) => nodes[v]));
      }
      flow.sinks.add(terminals[i]);
    }
  }

  /**
   * Clears the terminals and lists them, hubs first, since those are next to most others. Two random nodes lead:
   * the root is then likely to be in the bulk of the graph, and a chain is cut somewhere in its middle.
   */
  private takeTerminals({ order, offsets }: Rows, nodes: Int32Array): Int32Array {
    const shuffled = shuffle(range(order, this.context.arena), this.count + order);
    const hubArcs = (2 * offsets[order]) / order;
    const list = int32s(order, this.context.arena);
    let size = 0;
    for (const wantsHubs of [true, false]) {
      for (let i = 0; i < order; i++) {
        const v = shuffled[i];
        const isHub = i < 2 || offsets[v + 1] - offsets[v] > hubArcs;
        if (isHub !== wantsHubs || (i >= 2 && this.terminals[nodes[v]] === 0)) continue;
        list[size++] = v;
        this.terminals[nodes[v]] = 0;
      }
    }
    return list.subarray(0, size);
  }

  private remainderOf(subgraph: Subgraph): Subgraph {
    const labels = subgraph.nodes.map((v) => (this.parts[v] < 0 ? 0 : 1));
    return new Partition(subgraph, { labels, count: 2 }, this.context.arena).subgraph(0);
  }

  private remove(part: Int32Array): void {
    const { parts, keys, terminals } = this;
    const { offsets, heads, weights } = this.rows;
    for (let i = 0; i < part.length; i++) parts[part[i]] = this.count;
    for (let i = 0; i < part.length; i++) {
      for (let a = offsets[part[i]], end = offsets[part[i] + 1]; a < end; a++) {
        const v = heads[a];
        if (parts[v] >= 0) continue;
        terminals[v] = 1;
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
