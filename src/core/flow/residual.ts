import { arcCount } from '../graph/rows.js';
import { float64s, int32s, uint8s } from '../support/memory.js';
import type { Arcs } from './arcs.js';
import { Mates } from './mates.js';

/** The mark of a sink: above every search's own, so that no search enters one. */
export const SINK = 0x3fffffff;

/**
 * A flow into a set of sinks that acts as one node.
 *
 * Arc `a` has room for `weights[a] - flows[a]` more, and node `v` can drain `links[v] - drained[v]` more
 * straight into the sinks. Arcs that end at a sink are no longer read. All state starts as zeroes, so an
 * instance costs next to nothing until it is used.
 */
export class Residual {
  /** By arc: the net flow along it, which is minus that of its opposite. */
  readonly flows: Float64Array;
  /** By node: its net flow into the sinks. */
  readonly drained: Float64Array;
  /** By node: `SINK`, or the mark of the latest search to reach it. */
  readonly marks: Int32Array;
  /** What the current push has still to send, and what it has sent. */
  need = 0;
  sent = 0;
  /** Arcs read and steps walked so far. */
  work = 0;
  /** How many arcs the nodes have that were sealed. */
  sealedArcs = 0;
  private mark = 0;
  private downstream = -1;
  private downstreamRoom = 0;
  private readonly mates: Mates;
  /** The nodes that flow has passed through, as a list and as flags. */
  private readonly carriers: Int32Array;
  private readonly carries: Uint8Array;
  private carrierCount = 0;

  /** `links` gives, by node, the capacity of its arcs into the sinks. */
  constructor(
    readonly arcs: Arcs,
    readonly links: Float64Array,
  ) {
    this.flows = float64s(arcCount(arcs));
    this.drained = float64s(arcs.order);
    this.marks = int32s(arcs.order);
    this.carriers = int32s(arcs.order);
    this.carries = uint8s(arcs.order);
    this.mates = new Mates(arcs);
  }

  /** A mark above that of every node but the sinks. */
  newMark(): number {
    if (++this.mark < SINK) return this.mark;
    for (let v = 0; v < this.marks.length; v++) if (this.marks[v] !== SINK) this.marks[v] = 0;
    this.mark = 1;
    return 1;
  }

  /** Makes a sink of a node whose arcs are already counted in `links`. */
  seal(node: number): void {
    const { flows, marks, links, drained } = this;
    const { offsets, heads } = this.arcs;
    marks[node] = SINK;
    this.sealedArcs += offsets[node + 1] - offsets[node];
    if (this.carries[node] === 0) return;
    for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) {
      if (flows[a] === 0) continue;
      const v = heads[a];
      drained[v] -= flows[a];
      if (flows[a] < 0 || marks[v] === SINK || !(links[v] - drained[v] > this.downstreamRoom)) continue;
      this.downstream = v;
      this.downstreamRoom = links[v] - drained[v];
    }
  }

  /** Of the nodes that the sinks sealed since the last call send flow to, the one with most room back; or -1. */
  takeDownstream(): number {
    const node = this.downstream;
    this.downstream = -1;
    this.downstreamRoom = 0;
    return node >= 0 && this.marks[node] !== SINK ? node : -1;
  }

  /** Sends `amount` along an arc. One that is filled is left with no room at all, whatever the rounding. */
  send(tail: number, arc: number, amount: number): void {
    const { flows } = this;
    const capacity = this.arcs.weights[arc];
    const flow = amount >= capacity - flows[arc] ? capacity : flows[arc] + amount;
    flows[arc] = flow;
    flows[this.mates.of(tail, arc)] = -flow;
    this.carry(tail);
  }

  /** Sends `amount` from a node into the sinks, which ends a path. */
  drain(node: number, amount: number): void {
    const { links, drained } = this;
    drained[node] = amount >= links[node] - drained[node] ? links[node] : drained[node] + amount;
    this.need -= amount;
    this.sent += amount;
    this.carry(node);
  }

  /** Takes back all flow, at the cost of the rows that it passed through. */
  clearFlow(): void {
    const { offsets } = this.arcs;
    while (this.carrierCount > 0) {
      const node = this.carriers[--this.carrierCount];
      this.flows.fill(0, offsets[node], offsets[node + 1]);
      this.drained[node] = 0;
      this.carries[node] = 0;
    }
  }

  /** Notes that a node's row may hold flow. */
  carry(node: number): void {
    if (this.carries[node] === 1) return;
    this.carries[node] = 1;
    this.carriers[this.carrierCount++] = node;
  }
}
