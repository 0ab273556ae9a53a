import { arcCount, extremesOf, hubArcs } from '../graph/rows.js';
import { Random } from '../support/random.js';
import type { Flow } from './flow.js';

/** The work for each arc of the sinks that flows from their neighbours may take before others start at random (`tube`). */
const FRONTIER_ALLOWANCE = 32;
/** And for each arc of all the nodes: while the sinks are few, a flow from far away crosses the graph (`torus`). */
const HEAD_START = 0.5;
/** One flow counts for at most this much work for each arc, lest it buy the other kind a long run (`bicycle-wheel`). */
const MOST_COUNTED = 2;

/**
 * Chooses where the next flow into a growing set of sinks starts. Any order is right, but not any is fast.
 *
 * Nodes that are ready need no search. Hubs go next, since every search that passes one reads its whole row. The
 * sinks' neighbours, the *frontier*, have the shortest paths, above all one that the latest flow ran through, which
 * can send that flow back. But on a thin ring each one's last path may go all the way round. Random nodes cut such a
 * ring into short pieces, so they get as much work as the frontier takes beyond its allowance.
 */
export class SourceOrder {
  /** How many nodes were chosen at random. */
  scattered = 0;
  /** The nodes to hand out, where those are not all; and how many they are. */
  private nodes: ArrayLike<number> | undefined;
  private count = 0;
  private hubs: number[] = [];
  private nextInFrontier = 0;
  private nextInOrder = 0;
  /** The work that the frontier has taken, less that of random nodes. */
  private balance = 0;
  /** The work done at the latest choice, and 1 if that was at the frontier, or else -1. */
  private work = 0;
  private sign = 0;
  private startsAtRandom = false;
  private readonly random = new Random(1);

  constructor(private readonly flow: Pick<Flow, 'arcs' | 'sinks' | 'work' | 'takeDownstream' | 'clear'>) {}

  /** Begins to hand out these nodes, which must include all that are no sinks. */
  start(nodes: ArrayLike<number>): void {
    const { offsets } = this.flow.arcs;
    const hubRow = hubArcs(this.flow.arcs);
    let volume = 0;
    for (let i = 0; i < nodes.length; i++) {
      const row = offsets[nodes[i] + 1] - offsets[nodes[i]];
      if (row > hubRow) this.hubs.push(nodes[i]);
      volume += row;
    }
    this.begin(nodes, volume);
  }

  /** Begins to hand out all nodes. */
  startAll({ hubs } = extremesOf(this.flow.arcs)): void {
    this.hubs = hubs.slice();
    this.begin(undefined, arcCount(this.flow.arcs));
  }

  /**
   * Begins a *sweep*: takes back all flow, and hands out these nodes with all others as the sinks. The sweep before
   * must be over. The first search starts at random, so that sweeps within sweeps nest only O(log n) deep.
   */
  sweep(nodes: ArrayLike<number>): void {
    this.flow.clear();
    if (this.count === 0) this.flow.sinks.fill();
    this.flow.sinks.reopen(nodes);
    this.start(nodes);
    this.startsAtRandom = true;
  }

  /** A node that the caller must make a sink, or -1 if none is left. */
  next(): number {
    const ready = this.flow.sinks.takeReady();
    if (ready >= 0) return ready;
    const random = this.startsAtRandom ? this.randomNode() : -1;
    if (random < 0) return this.choose();
    this.startsAtRandom = false;
    return random;
  }

  private begin(nodes: ArrayLike<number> | undefined, volume: number): void {
    this.nodes = nodes;
    this.count = nodes?.length ?? this.flow.arcs.order;
    this.nextInFrontier = this.nextInOrder = this.sign = 0;
    this.balance = FRONTIER_ALLOWANCE * this.flow.sinks.volume - HEAD_START * volume;
  }

  private choose(): number {
    const { hubs, flow } = this;
    const { sinks, work } = flow;
    const downstream = flow.takeDownstream();
    this.balance += this.sign * Math.min(work - this.work, MOST_COUNTED * arcCount(flow.arcs));
    this.work = work;
    for (let hub = hubs.pop(); hub !== undefined; hub = hubs.pop()) if (!sinks.has(hub)) return hub;
    const random = this.balance > FRONTIER_ALLOWANCE * sinks.volume ? this.randomNode() : -1;
    this.sign = random < 0 ? 1 : -1;
    if (random >= 0) return random;
    if (downstream >= 0) return downstream;
    while (this.nextInFrontier < sinks.touchedCount) {
      const node = sinks.touched[this.nextInFrontier++];
      if (!sinks.has(node)) return node;
    }
    while (this.nextInOrder < this.count && sinks.has(this.nodeAt(this.nextInOrder))) this.nextInOrder++;
    return this.nextInOrder < this.count ? this.nodeAt(this.nextInOrder) : -1;
  }

  private nodeAt(place: number): number {
    return this.nodes === undefined ? place : this.nodes[place];
  }

  /** A random one of the nodes, or -1 if that one is a sink. */
  private randomNode(): number {
    if (this.count === 0) return -1;
    const node = this.nodeAt(this.random.below(this.count));
    if (this.flow.sinks.has(node)) return -1;
    this.scattered++;
    return node;
  }
}
