// Fiduccia and Mattheyses, "A linear-time heuristic for improving network partitions" (1982).
import { IndexedQueue } from '../../queues/indexed-queue.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';
import { badness, cutOffBy, type Goal, positive, strictBadness } from './goal.js';
import { Detours, type Level, sumOf } from './level.js';

/** A pass gives up after as many moves without a new best as the boundary has nodes, within these bounds (`4elt`). */
const LEAST_PATIENCE = 24;
const MOST_PATIENCE = 400;
/** After the least patience, it also gives up at a cut that is this many times as bad as the best (`musae_git`). */
const HOPELESS = 1.25;
/** Passes go on while each leaves at most this share of the badness (`wing`). */
const HEADWAY = 0.998;
const MOST_PASSES = 12;
/** A side of more nodes seldom falls apart, and loses little if it does (`iref`). */
const SMALL_SIDE = 256;

/** A node's key while it is in no queue, and once it may not move again in this pass. */
const UNQUEUED = -Infinity;
const LOCKED = Infinity;

/** One side of a cut, which never holds the supply. */
export interface Side {
  readonly nodes: Int32Array;
  readonly value: number;
  readonly cutOff: number;
  readonly badness: number;
}

export function byBadness(a: Side, b: Side): number {
  return a.badness - b.badness || 0;
}

/**
 * Improves sides by moving one node at a time, through worse cuts if need be, and keeping the best cut seen.
 * A side costs only its own rows and those of the nodes moved, however large the level is.
 */
export class Moves {
  /** Arcs read, and steps of about that cost. */
  work = 0;
  private level!: Level;
  private value = 0;
  private weight = 0;
  private size = 0;
  /** How many of the finest nodes the side holds, and how many there are. */
  private held = 0;
  private allHeld = 0;
  /** By how much the value may rise for each unit of weight that joins the side, if the ratio is to stay the same. */
  private price = 0;
  /** By node: 1 if it is in the side, and the weight of its arcs into the side. */
  private readonly inside: Uint8Array;
  private readonly pulls: Float64Array;
  /** The nodes that have been in the side or next to it, as flags and as a list. */
  private readonly isTouched: Uint8Array;
  private readonly touched: Int32Array;
  private touchedCount = 0;
  /** By node: at least its gain, if it is queued. A gain that has fallen is put right when the node comes up. */
  private readonly keys: Float64Array;
  /** The nodes that may join, and those that may leave. */
  private readonly queues: IndexedQueue[];
  private readonly moved: Int32Array;
  private readonly detours: Detours | undefined;

  /** It serves any level of up to `order` nodes. */
  constructor(
    order: number,
    private readonly goal: Goal,
    private readonly context: Context,
  ) {
    const { arena } = context;
    this.inside = uint8s(order, arena);
    this.pulls = float64s(order, arena);
    this.isTouched = uint8s(order, arena);
    this.touched = int32s(order, arena);
    this.keys = float64s(order, arena).fill(UNQUEUED);
    this.queues = [0, 1].map(() => new IndexedQueue(this.keys, undefined, arena));
    this.moved = int32s(order, arena);
    this.detours = goal.staysWhole ? new Detours(order, arena) : undefined;
  }

  /** If `isStrict`, the result is within the goal's bounds if any cut on the way was. */
  refine(level: Level, nodes: Int32Array, isStrict: boolean): Side {
    const start = this.work;
    const judge = isStrict ? strictBadness : badness;
    this.allHeld ||= sumOf(level.sizes);
    this.level = level;
    this.value = this.weight = this.size = this.held = 0;
    if (this.goal.share !== undefined) this.touchAll();
    for (let i = 0; i < nodes.length; i++) this.flip(nodes[i]);
    for (let passes = 0; passes < MOST_PASSES && this.pass(judge); passes++);
    const { value } = this;
    const cutOff = cutOffBy(this.goal, this.weight);
    this.context.meter.tick(this.work - start);
    const result = this.judged(judge, value, this.weight, this.held);
    return { nodes: this.takeSide(), value, cutOff, badness: result };
  }

  /** A side of a bisection may need nodes of other components. */
  private touchAll(): void {
    this.touchedCount = this.level.rows.order;
    for (let v = 0; v < this.touchedCount; v++) this.touched[v] = v;
    this.isTouched.fill(1, 0, this.touchedCount);
  }

  /** Moves each node at most once, and takes back the moves after the best cut. Returns whether it made headway. */
  private pass(judge: typeof badness): boolean {
    const { moved } = this;
    const patience = Math.min(MOST_PATIENCE, LEAST_PATIENCE + this.fillQueues());
    const first = this.judged(judge, this.value, this.weight, this.held);
    let best = first;
    let { value, weight } = this;
    let count = 0;
    let kept = 0;
    for (let node = this.nextMove(); node >= 0; node = this.nextMove()) {
      this.keys[node] = LOCKED;
      if (this.wouldBreak(node)) continue;
      this.flip(node);
      this.offerNeighbours(node);
      moved[count++] = node;
      const now = this.judged(judge, this.value, this.weight, this.held);
      if (now < best) {
        best = now;
        kept = count;
        ({ value, weight } = this);
      } else if (count - kept > LEAST_PATIENCE) {
        if (count - kept > patience || this.judged(badness, this.value, this.weight, this.held) > HOPELESS * best)
          break;
      }
    }
    while (count > kept) this.flip(moved[--count]);
    this.value = value;
    this.weight = weight;
    return best < HEADWAY * first;
  }

  /** Queues the nodes on the boundary, and counts them. */
  private fillQueues(): number {
    const { goal, keys, touched, inside, pulls, weight } = this;
    const { degrees } = this.level.rows;
    const cutOff = cutOffBy(goal, weight);
    this.price = cutOff > 0 ? ((cutOff < weight ? -1 : 1) * positive(goal, this.value)) / cutOff : 0;
    for (const queue of this.queues) queue.clear();
    let count = 0;
    for (let i = 0; i < this.touchedCount; i++) {
      const v = touched[i];
      keys[v] = UNQUEUED;
      if (degrees[v] > 0 && pulls[v] === inside[v] * degrees[v]) continue;
      this.offer(v);
      count++;
    }
    this.work += this.touchedCount + 4 * count;
    return count;
  }

  /** Of the best node to join and the best to leave, the one that gives the better cut; or -1. */
  private nextMove(): number {
    const joining = this.size + 1 < this.level.rows.order ? this.pop(0) : -1;
    const leaving = this.size > 1 ? this.pop(1) : -1;
    this.work += 32;
    if (joining < 0 || leaving < 0) return Math.max(joining, leaving);
    const joins = this.badnessAfter(joining) <= this.badnessAfter(leaving);
    this.queues[joins ? 1 : 0].raise(joins ? leaving : joining);
    return joins ? joining : leaving;
  }

  private pop(side: number): number {
    const { keys } = this;
    const queue = this.queues[side];
    for (let node = queue.pop(); node >= 0; node = queue.pop()) {
      const gain = this.gain(node);
      if (!(gain < keys[node])) return node;
      keys[node] = gain;
      queue.raise(node);
    }
    return -1;
  }

  /** What the move of a node takes off the value, with the weight that it moves counted at the price. */
  private gain(v: number): number {
    const { rows, weights } = this.level;
    return (1 - 2 * this.inside[v]) * (2 * this.pulls[v] - rows.degrees[v] + this.price * weights[v]);
  }

  private badnessAfter(v: number): number {
    const { rows, weights } = this.level;
    const sign = 1 - 2 * this.inside[v];
    const value = this.value + sign * (rows.degrees[v] - 2 * this.pulls[v]);
    return this.judged(badness, value, this.weight + sign * weights[v], this.held + sign * this.level.sizes[v]);
  }

  private judged(judge: typeof badness, value: number, weight: number, held: number): number {
    const cutOff = cutOffBy(this.goal, weight);
    return judge(this.goal, value, cutOff, cutOff < weight ? this.allHeld - held : held);
  }

  /** Whether the side is seen to fall apart without the node. */
  private wouldBreak(v: number): boolean {
    const { detours, inside } = this;
    if (detours === undefined || inside[v] === 0 || this.size > SMALL_SIDE) return false;
    const isJoined = detours.around(this.level.rows, inside, v);
    this.work += detours.arcs;
    return isJoined === false;
  }

  private offer(v: number): void {
    const gain = this.gain(v);
    if (!(gain > this.keys[v]) || v === this.level.supply) return;
    this.keys[v] = gain;
    this.queues[this.inside[v]].raise(v);
  }

  /** Only the neighbours that a node has left behind gain by its move. */
  private offerNeighbours(u: number): void {
    const { inside } = this;
    const { offsets, heads } = this.level.rows;
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++)
      if (inside[heads[a]] !== inside[u]) this.offer(heads[a]);
    this.work += 2 * (offsets[u + 1] - offsets[u]);
  }

  private flip(u: number): void {
    const { inside, pulls, isTouched, touched } = this;
    const { offsets, heads, weights, degrees } = this.level.rows;
    const sign = 1 - 2 * inside[u];
    let { touchedCount } = this;
    this.value += sign * (degrees[u] - 2 * pulls[u]);
    this.weight += sign * this.level.weights[u];
    this.size += sign;
    this.held += sign * this.level.sizes[u];
    inside[u] ^= 1;
    if (isTouched[u] === 0) touched[touchedCount++] = u;
    isTouched[u] = 1;
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      const v = heads[a];
      pulls[v] += sign * weights[a];
      if (isTouched[v] === 1) continue;
      isTouched[v] = 1;
      touched[touchedCount++] = v;
    }
    this.touchedCount = touchedCount;
    this.work += offsets[u + 1] - offsets[u];
  }

  /** Lists the side, or the other if that is the one cut off, and leaves the arrays blank. */
  private takeSide(): Int32Array {
    const { inside, touched } = this;
    const { order } = this.level.rows;
    const isOther = (this.goal.share ?? 0.5) === 0.5 && cutOffBy(this.goal, this.weight) < this.weight;
    const nodes = new Int32Array(isOther ? order - this.size : this.size);
    let count = 0;
    if (isOther) for (let v = 0; v < order; v++) if (inside[v] === 0) nodes[count++] = v;
    while (this.touchedCount > 0) {
      const v = touched[--this.touchedCount];
      if (!isOther && inside[v] === 1) nodes[count++] = v;
      inside[v] = this.pulls[v] = this.isTouched[v] = 0;
      this.keys[v] = UNQUEUED;
    }
    return nodes;
  }
}
