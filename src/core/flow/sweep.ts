import { hubOf, type Rows } from '../graph/rows.js';
import { int32s } from '../support/memory.js';
import { Flow } from './flow.js';
import { type Frontier, Itinerary } from './itinerary.js';
import { SINK } from './residual.js';

/**
 * Hands out a set of open nodes one by one, for the jobs that list cuts: first those whose link to the sinks is
 * above their threshold, and otherwise by an itinerary. Every node that is not open is a sink; at first, none is open.
 */
export class Sweep {
  readonly flow: Flow;
  private readonly itinerary: Itinerary;
  private readonly ready: Int32Array;
  private readyCount = 0;
  private readonly frontier: Frontier;
  /** A sweep's first search starts at random, so that sweeps within sweeps nest only O(log n) deep. */
  private isFresh = true;

  constructor(
    private readonly rows: Rows,
    private readonly thresholds: Float64Array,
  ) {
    this.flow = new Flow(rows);
    this.flow.residual.marks.fill(SINK);
    this.ready = int32s(rows.order);
    this.frontier = { nodes: int32s(rows.order), size: 0 };
    this.itinerary = new Itinerary(this.flow.residual, this.frontier);
  }

  /** Starts a sweep over these nodes, with no flow, at the cost of their rows. The last sweep must be over. */
  open(nodes: ArrayLike<number>): void {
    const { offsets, heads, weights } = this.rows;
    const { marks, links } = this.flow.residual;
    this.flow.clearFlow();
    this.frontier.size = 0;
    this.itinerary.start(nodes);
    this.isFresh = true;
    for (let i = 0; i < nodes.length; i++) marks[nodes[i]] = 0;
    for (let i = 0; i < nodes.length; i++) {
      const u = nodes[i];
      let link = 0;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) if (marks[heads[a]] === SINK) link += weights[a];
      links[u] = link;
      if (link > this.thresholds[u]) this.ready[this.readyCount++] = u;
      else if (link > 0) this.frontier.nodes[this.frontier.size++] = u;
    }
  }

  /** An open node, which the caller must close; or -1 once the sweep is over. */
  next(): number {
    const { flow, itinerary } = this;
    while (this.readyCount > 0) {
      const node = this.ready[--this.readyCount];
      if (!flow.isSink(node)) return node;
    }
    const random = this.isFresh ? itinerary.randomNode() : -1;
    if (random < 0) return itinerary.next();
    this.isFresh = false;
    return random;
  }

  /** Makes a sink of an open node, at the cost of its row. */
  close(node: number): void {
    const { thresholds, ready, frontier } = this;
    const { offsets, heads, weights } = this.rows;
    const { marks, links } = this.flow.residual;
    for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) {
      const v = heads[a];
      if (marks[v] === SINK) continue;
      const before = links[v];
      const link = before + weights[a];
      links[v] = link;
      if (link <= thresholds[v]) {
        if (before === 0 && link > 0) frontier.nodes[frontier.size++] = v;
      } else if (before <= thresholds[v]) ready[this.readyCount++] = v;
    }
    this.flow.residual.seal(node);
  }
}

/** The nodes of a first sweep: all but the one that makes the best first sink. */
export function allButRoot(rows: Rows): Int32Array {
  const root = hubOf(rows);
  const nodes = int32s(rows.order - 1);
  for (let i = 0; i < nodes.length; i++) nodes[i] = i < root ? i : i + 1;
  return nodes;
}
