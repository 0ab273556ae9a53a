import { int32s } from '../memory.js';
import { heaviestNode } from '../min-cut/local-flows.js';
import type { Rows } from '../rows.js';
import { Flow } from './flow.js';
import { SINK } from './residual.js';

/** The work for each closed arc that nodes at the frontier may take before others start at random. */
const FRONTIER_ALLOWANCE = 32;

/**
 * Hands out a set of open nodes one by one, in an order that keeps their flows into the sinks short, for the
 * jobs that list cuts. Every node that is not open is a sink; at first, none is open.
 *
 * First come nodes whose link to the sinks is above their threshold, and then the sinks' other neighbours. Along
 * a path or a thin ring each of those would search all the rest, so random nodes, which cut it into short pieces,
 * get as much work as the frontier takes beyond its allowance.
 */
export class Sweep {
  readonly flow: Flow;
  private nodes: ArrayLike<number> = [];
  private nextInOrder = 0;
  private readonly ready: Int32Array;
  private readyCount = 0;
  private readonly frontier: Int32Array;
  private frontierCount = 0;
  private nextInFrontier = 0;
  /** The work owed to random nodes; the work done when it was last updated; and 1 if work adds to it, or -1. */
  private debt = 0;
  private work = 0;
  private sign = 0;
  /** A sweep's first search starts at random, so that sweeps within sweeps nest only O(log n) deep. */
  private isFresh = true;
  private randomState = 1;

  constructor(
    private readonly rows: Rows,
    private readonly thresholds: Float64Array,
  ) {
    this.flow = new Flow(rows);
    this.flow.residual.marks.fill(SINK);
    this.ready = int32s(rows.order);
    this.frontier = int32s(rows.order);
  }

  /** Starts a sweep over these nodes, with no flow, at the cost of their rows. The last sweep must be over. */
  open(nodes: ArrayLike<number>): void {
    const { offsets, heads, weights } = this.rows;
    const { marks, links } = this.flow.residual;
    this.flow.clearFlow();
    this.nodes = nodes;
    this.nextInOrder = this.frontierCount = this.nextInFrontier = 0;
    this.debt = 0;
    this.isFresh = true;
    for (let i = 0; i < nodes.length; i++) marks[nodes[i]] = 0;
    for (let i = 0; i < nodes.length; i++) {
      const u = nodes[i];
      let link = 0;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) if (marks[heads[a]] === SINK) link += weights[a];
      links[u] = link;
      if (link > this.thresholds[u]) this.ready[this.readyCount++] = u;
      else if (link > 0) this.frontier[this.frontierCount++] = u;
    }
  }

  /** An open node, which the caller must close; or -1 once the sweep is over. */
  next(): number {
    const { flow, nodes } = this;
    while (this.readyCount > 0) {
      const node = this.ready[--this.readyCount];
      if (!flow.isSink(node)) return node;
    }
    this.debt += this.sign * (flow.residual.work - this.work);
    this.work = flow.residual.work;
    const random = this.isFresh || this.debt > 0 ? this.randomNode() : -1;
    this.isFresh &&= random < 0;
    this.sign = random < 0 ? 1 : -1;
    if (random >= 0) return random;
    while (this.nextInFrontier < this.frontierCount) {
      const node = this.frontier[this.nextInFrontier++];
      if (!flow.isSink(node)) return node;
    }
    while (this.nextInOrder < nodes.length && flow.isSink(nodes[this.nextInOrder])) this.nextInOrder++;
    return this.nextInOrder < nodes.length ? nodes[this.nextInOrder] : -1;
  }

  /** Makes a sink of an open node, at the cost of its row. */
  close(node: number): void {
    const { thresholds, ready, frontier } = this;
    const { offsets, heads, weights } = this.rows;
    const { marks, links } = this.flow.residual;
    const end = offsets[node + 1];
    for (let a = offsets[node]; a < end; a++) {
      const v = heads[a];
      if (marks[v] === SINK) continue;
      const before = links[v];
      const link = before + weights[a];
      links[v] = link;
      if (link <= thresholds[v]) {
        if (before === 0 && link > 0) frontier[this.frontierCount++] = v;
      } else if (before <= thresholds[v]) ready[this.readyCount++] = v;
    }
    this.flow.residual.seal(node);
    this.debt -= FRONTIER_ALLOWANCE * (end - offsets[node]);
  }

  /** The next node of a fixed pseudo-random sequence, or -1 if that one is closed. */
  private randomNode(): number {
    this.randomState = (Math.imul(this.randomState, 1664525) + 1013904223) >>> 0;
    if (this.nodes.length === 0) return -1;
    const node = this.nodes[Math.floor((this.randomState / 2 ** 32) * this.nodes.length)];
    return this.flow.isSink(node) ? -1 : node;
  }
}

/** The nodes of a first sweep: all but the one that makes the best first sink. */
export function allButRoot(rows: Rows): Int32Array {
  const root = heaviestNode(rows);
  const nodes = int32s(rows.order - 1);
  for (let i = 0; i < nodes.length; i++) nodes[i] = i < root ? i : i + 1;
  return nodes;
}
