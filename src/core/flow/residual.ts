import { arcCount, pairArcs, type Rows } from '../graph/rows.js';
import type { Context } from '../support/context.js';
import { type Arena, float64s, int16s, int32s, uint8s } from '../support/memory.js';
import type { Arcs } from './arcs.js';
import type { Sinks } from './sinks.js';

/**
 * The state of a flow into the sinks, which only the files of this folder see.
 *
 * Arc `a` has *room* (residual capacity) for `weights[a] - flows[a]` more, and node `v` has an *outlet* of
 * `capacities[v] - drained[v]` straight into the sinks. Arcs that end at a sink are no longer read. All state starts
 * as zeroes, so an instance costs next to nothing until it is used.
 */
export class Residual {
  readonly arcs: Arcs;
  /** By arc: the net flow along it, which is minus that of its reverse. */
  readonly flows: Float64Array | Int16Array;
  /** By node: its net flow into the sinks. */
  readonly drained: Float64Array;
  /** The nodes whose rows may hold flow, as flags and as a list. */
  readonly carries: Uint8Array;
  readonly carriers: Int32Array;
  carrierCount = 0;
  /** What the current push has still to send, what it has sent, and what its floods could not take back. */
  need = 0;
  sent = 0;
  stranded = 0;
  /** Arcs read and steps walked so far. */
  work = 0;
  private readonly reverses: ReverseArcs;
  /** Of the nodes that new sinks send flow to, the one with the widest outlet; or -1. */
  private downstream = -1;

  constructor(
    readonly sinks: Sinks,
    { arena, tolerance }: Context,
  ) {
    const { arcs } = sinks;
    this.arcs = arcs;
    // Whole amounts along arcs of one byte fit two. Zeroing this array is a large part of a short job.
    const isNarrow =
      tolerance.exact && arcs.weights instanceof Uint8Array && (arcs.backWeights ?? arcs.weights) instanceof Uint8Array;
    this.flows = (isNarrow ? int16s : float64s)(arcCount(arcs), arena);
    this.drained = float64s(arcs.order, arena);
    this.carriers = int32s(arcs.order, arena);
    this.carries = uint8s(arcs.order, arena);
    this.reverses = new ReverseArcs(arcs, arena);
    // V8 puts a function literal that is assigned to a property in old space, where it would keep all the job's arrays
    // until a full collection.
    const onAdd = (node: number): void => this.absorb(node);
    sinks.onAdd = onAdd;
  }

  outlet(node: number): number {
    return this.sinks.capacities[node] - this.drained[node];
  }

  /**
   * The room on the arc back to `tail`, given an arc that leaves it. The two rows may disagree by rounding about the
   * weight between them, so where flow may have filled that arc, only its own row is believed.
   */
  roomBack(tail: number, arc: number): number {
    const { weights, backWeights = weights } = this.arcs;
    const flow = this.carries[tail] === 1 ? this.flows[arc] : 0;
    return (flow < 0 ? weights[this.reverses.of(tail, arc)] : backWeights[arc]) + flow;
  }

  /** Sends `amount` along an arc. One that is filled is left with no room at all, whatever the rounding. */
  send(tail: number, arc: number, amount: number): void {
    const { flows } = this;
    const capacity = this.arcs.weights[arc];
    const flow = amount >= capacity - flows[arc] ? capacity : flows[arc] + amount;
    flows[arc] = flow;
    flows[this.reverses.of(tail, arc)] = -flow;
    this.carry(tail);
    this.carry(this.arcs.heads[arc]);
  }

  /** Sends `amount` from a node into the sinks, which ends a path. An outlet that is filled has no room at all. */
  drain(node: number, amount: number): void {
    const { drained } = this;
    drained[node] = amount >= this.outlet(node) ? this.sinks.capacities[node] : drained[node] + amount;
    this.need -= amount;
    this.sent += amount;
    this.carry(node);
  }

  /** Of the nodes that the sinks added since the last call send flow to, the one with the widest outlet; or -1. */
  takeDownstream(): number {
    const node = this.downstream;
    this.downstream = -1;
    return node >= 0 && !this.sinks.has(node) ? node : -1;
  }

  /** Takes back all flow, at the cost of the rows that it passed through. */
  clear(): void {
    const { offsets } = this.arcs;
    while (this.carrierCount > 0) {
      const node = this.carriers[--this.carrierCount];
      this.flows.fill(0, offsets[node], offsets[node + 1]);
      this.drained[node] = 0;
      this.carries[node] = 0;
    }
    this.downstream = -1;
  }

  /** The flow on a new sink's arcs is from now on flow into the sinks, or out of them. */
  private absorb(node: number): void {
    if (this.carries[node] === 0) return;
    const { flows, drained, sinks } = this;
    const { offsets, heads } = this.arcs;
    for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) {
      if (flows[a] === 0) continue;
      const v = heads[a];
      drained[v] -= flows[a];
      if (flows[a] < 0 || sinks.has(v)) continue;
      const widest = this.downstream;
      if (widest < 0 || sinks.has(widest) || this.outlet(v) > this.outlet(widest)) this.downstream = v;
    }
  }

  private carry(node: number): void {
    if (this.carries[node] === 1) return;
    this.carries[node] = 1;
    this.carriers[this.carrierCount++] = node;
  }
}

/** Reading a row of this length costs about as much as one cache miss in a table (`hub-wheel`). */
const SHORT_ROW = 16;

/**
 * Finds the reverse of an arc. Most flows touch few arcs, so it looks through the head's row,
 * and builds a table only once such looking has cost as much as the table does.
 */
class ReverseArcs {
  private table: Int32Array | undefined;
  private credit: number;

  constructor(
    private readonly rows: Rows,
    private readonly arena: Arena,
  ) {
    this.credit = 8 * arcCount(rows);
  }

  /** The arc back to `tail`, given an arc that leaves it. */
  of(tail: number, arc: number): number {
    if (this.table !== undefined) return this.table[arc];
    const { offsets, heads } = this.rows;
    const start = offsets[heads[arc]];
    let reverse = start;
    while (heads[reverse] !== tail) reverse++;
    if (reverse - start > SHORT_ROW) {
      this.credit -= reverse - start;
      if (this.credit < 0) this.table = pairArcs(this.rows, this.arena);
    }
    return reverse;
  }
}
