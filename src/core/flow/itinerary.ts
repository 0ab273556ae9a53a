import { arcCount } from '../graph/rows.js';
import { Random } from '../support/random.js';
import { type Residual, SINK } from './residual.js';

/** A hub has this many times the average number of arcs. */
const HUB_RATIO = 16;
/** The work for each arc of the sinks that flows from the frontier may take before others start at random. */
const FRONTIER_ALLOWANCE = 32;
/** And for each arc of the tour: while the sinks are few, a flow from far away crosses the whole graph. */
const HEAD_START = 0.5;
/** One flow counts for at most this much work for each arc, lest a freak one buy the other kind a long run. */
const DEAREST = 2;

/** Each node that has had a link to the sinks, in order of discovery; some have become sinks since. */
export interface Frontier {
  readonly nodes: Int32Array;
  size: number;
}

/**
 * Chooses where the next flow into a growing set of sinks starts. Any order is right, but not any is fast.
 *
 * Hubs go first, since every search that passes one reads its whole row. Nodes at the frontier have the shortest
 * paths, above all one that the latest flow ran through, which can send that flow back. But on a thin ring each
 * one's last path may go all the way round. Random nodes cut such a ring into short pieces, so they get as much
 * work as the frontier takes beyond its allowance.
 */
export class Itinerary {
  /** How many nodes were chosen at random. */
  scattered = 0;
  private nodes: ArrayLike<number> = [];
  private readonly hubs: number[] = [];
  private nextInFrontier = 0;
  private nextInOrder = 0;
  /** The work that the frontier has taken, less that of random nodes. */
  private balance = 0;
  /** The work done at the latest choice, and 1 if that was at the frontier, or else -1. */
  private work = 0;
  private sign = 0;
  private readonly random = new Random(1);

  constructor(
    private readonly residual: Residual,
    private readonly frontier: Frontier,
  ) {}

  /** Begins a tour of these nodes. The last tour must be over. */
  start(nodes: ArrayLike<number>): void {
    const { arcs, sealedArcs } = this.residual;
    const { offsets, order } = arcs;
    const hubArcs = (HUB_RATIO * arcCount(arcs)) / order;
    let volume = 0;
    for (let i = 0; i < nodes.length; i++) {
      const row = offsets[nodes[i] + 1] - offsets[nodes[i]];
      if (row > hubArcs) this.hubs.push(nodes[i]);
      volume += row;
    }
    this.nodes = nodes;
    this.nextInFrontier = this.nextInOrder = this.sign = 0;
    this.balance = FRONTIER_ALLOWANCE * sealedArcs - HEAD_START * volume;
  }

  /** A node that is no sink, or -1 if none is left. */
  next(): number {
    const { hubs, frontier, nodes } = this;
    const { marks, work, sealedArcs } = this.residual;
    const downstream = this.residual.takeDownstream();
    this.balance += this.sign * Math.min(work - this.work, DEAREST * arcCount(this.residual.arcs));
    this.work = work;
    for (let hub = hubs.pop(); hub !== undefined; hub = hubs.pop()) if (marks[hub] !== SINK) return hub;
    const random = this.balance > FRONTIER_ALLOWANCE * sealedArcs ? this.randomNode() : -1;
    this.sign = random < 0 ? 1 : -1;
    if (random >= 0) return random;
    if (downstream >= 0) return downstream;
    while (this.nextInFrontier < frontier.size) {
      const node = frontier.nodes[this.nextInFrontier++];
      if (marks[node] !== SINK) return node;
    }
    while (this.nextInOrder < nodes.length && marks[nodes[this.nextInOrder]] === SINK) this.nextInOrder++;
    return this.nextInOrder < nodes.length ? nodes[this.nextInOrder] : -1;
  }

  /** A random node of the tour, or -1 if that one is a sink. */
  randomNode(): number {
    if (this.nodes.length === 0) return -1;
    const node = this.nodes[this.random.below(this.nodes.length)];
    if (this.residual.marks[node] === SINK) return -1;
    this.scattered++;
    return node;
  }
}
