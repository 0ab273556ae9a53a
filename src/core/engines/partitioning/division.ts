// Moves among many parts are from Karypis and Kumar, "Multilevel k-way partitioning scheme for irregular graphs" (1998),
// and searches from single nodes from Sanders and Schulz, "Engineering multilevel graph partitioning algorithms" (2011).
import { arcCount } from '../../graph/rows.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s } from '../../support/memory.js';
import { shuffle } from '../../support/random.js';
import { Detours, type Level } from './level.js';

/** A search gives up after this many moves without a new best: from all the boundary, and from one node (`wing`). */
const WIDE_PATIENCE = 200;
const LOCAL_PATIENCE = 30;
/** One from a single node also gives up once it has lost this many times the mean weight at the nodes that it moved. */
const LOCAL_LOSS = 1;
/** A node starts one if its weight to another part is at least this share of that to its own. */
const PROMISING = 0.5;
/** Passes go on while each leaves at most this share of the value. */
const HEADWAY = 0.998;
const MOST_PASSES = 6;
/** Weight that a part must pass on in its turn makes a move worth only this share of the tie to that part. */
const PASSED_ON = 0.75;
const BALANCING_PASSES = 12;
/** A longer row is read once in a pass, and not again after each move of a neighbour (`star`). */
const LONG_ROW = 1024;

const UNQUEUED = -Infinity;

/** What is asked of the parts. */
export interface Terms {
  readonly count: number;
  /** The greatest weight of a part. */
  readonly most: number;
  readonly isConnected: boolean;
}

/**
 * A level's nodes in parts, and the moves of single nodes that improve them. No move empties a part, nor splits one
 * that is to be connected.
 */
export class Division {
  /** The weight of the edges between parts. It only guides the search, since rounding may gather in it. */
  value = 0;
  /** Arcs read, and steps of about that cost. */
  work = 0;
  /** By part: the weight of its nodes, and their number. */
  readonly loads: Float64Array;
  readonly counts: Int32Array;
  /** The greatest weight of a part, as the moves now see it. */
  most: number;
  /** By node: how many of its arcs lead to other parts, and the weight of those that do not. */
  private readonly crossings: Int32Array;
  private readonly inner: Float64Array;
  /** By node: at least its weight to any one other part that has room. Only a node that comes up has its row read. */
  private readonly rivals: Float64Array;
  private readonly keys: Float64Array;
  private readonly queue: IndexedQueue;
  /** By node: the last pass in which it moved. */
  private readonly passes: Int32Array;
  private pass = 0;
  private readonly detours: Detours | undefined;
  /** By part: its weight to the node in hand, or -1 if it is not among that node's `nearParts`. */
  private readonly ties: Float64Array;
  private readonly nearParts: Int32Array;
  /** Where the node in hand had best go, or -1. */
  private target = -1;
  /** By part: the nodes of this search that wait for room in it. */
  private readonly waiting = new Map<number, number[]>();
  /** The moves of this search, each as the node and the part that it left. */
  private readonly log: number[] = [];
  private readonly queued: number[] = [];

  /** It takes over `labels`, which has the part of each node. */
  constructor(
    readonly level: Level,
    readonly labels: Int32Array,
    readonly terms: Terms,
    private readonly context: Context,
  ) {
    const { order } = level.rows;
    const { arena } = context;
    this.most = terms.most;
    this.loads = float64s(terms.count, arena);
    this.counts = int32s(terms.count, arena);
    this.crossings = int32s(order, arena);
    this.inner = float64s(order, arena);
    this.rivals = float64s(order, arena);
    this.keys = float64s(order, arena).fill(UNQUEUED);
    this.queue = new IndexedQueue(this.keys, undefined, arena);
    this.passes = int32s(order, arena);
    this.detours = terms.isConnected ? new Detours(order, arena) : undefined;
    this.ties = float64s(terms.count, arena).fill(-1);
    this.nearParts = int32s(terms.count, arena);
    this.measure();
  }

  /** By how much the parts are too heavy, in all. */
  get excess(): number {
    let excess = 0;
    for (const load of this.loads) if (load > this.most) excess += load - this.most;
    return excess;
  }

  /** The nodes with a neighbour in another part, ascending. */
  boundary(): Int32Array {
    const { crossings } = this;
    const nodes: number[] = [];
    for (let v = 0; v < crossings.length; v++) if (crossings[v] > 0) nodes.push(v);
    this.work += crossings.length >> 2;
    return new Int32Array(nodes);
  }

  move(u: number, to: number): void {
    const { labels, inner, rivals, crossings } = this;
    const { offsets, heads, weights, degrees } = this.level.rows;
    const from = labels[u];
    let joined = 0;
    let crossing = 0;
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      const v = heads[a];
      const part = labels[v];
      if (part === to) {
        joined += weights[a];
        inner[v] += weights[a];
        crossings[v]--;
      } else {
        crossing++;
        rivals[v] += weights[a];
        if (part === from) {
          inner[v] -= weights[a];
          crossings[v]++;
        }
      }
      const outer = degrees[v] - inner[v];
      if (rivals[v] > outer) rivals[v] = outer;
    }
    this.value += inner[u] - joined;
    rivals[u] = Math.min(degrees[u] - joined, Math.max(rivals[u], inner[u]));
    inner[u] = joined;
    crossings[u] = crossing;
    labels[u] = to;
    this.loads[from] -= this.level.weights[u];
    this.loads[to] += this.level.weights[u];
    this.counts[from]--;
    this.counts[to]++;
    this.work += 4 + offsets[u + 1] - offsets[u];
  }

  /** Lowers the value by searches from all the boundary at once, and then from each of its nodes alone. */
  refine(seed: number): void {
    const { crossings, rivals, inner } = this;
    for (let passes = 0; passes < MOST_PASSES; passes++) {
      const before = this.value;
      const boundary = shuffle(this.boundary(), seed + passes);
      this.searchFrom(boundary);
      this.pass++;
      for (let i = 0; i < boundary.length; i++) {
        const v = boundary[i];
        if (crossings[v] === 0 || rivals[v] < PROMISING * inner[v]) continue;
        this.offer(v);
        this.search(LOCAL_PATIENCE, LOCAL_LOSS);
      }
      if (!(this.value < HEADWAY * before)) break;
    }
  }

  /**
   * Lets parts grow by `room` beyond their bound, and then balances them again, which frees moves that full parts bar
   * (Maas, Gottesbüren and Seemaier, 2024). Returns whether that was better, and otherwise takes it back.
   */
  overfill(room: number, seed: number): boolean {
    const { labels, value, excess, rivals, inner } = this;
    const { degrees } = this.level.rows;
    const before = labels.slice();
    const boundary = shuffle(this.boundary(), seed);
    for (const v of boundary) rivals[v] = degrees[v] - inner[v];
    this.most += room;
    this.searchFrom(boundary);
    this.most = this.terms.most;
    this.balance();
    this.searchFrom(this.boundary());
    if ((this.excess - excess || this.value - value) < 0) return true;
    for (let v = 0; v < labels.length; v++) if (labels[v] !== before[v]) this.move(v, before[v]);
    this.value = value;
    return false;
  }

  /**
   * Moves nodes out of the parts that are too heavy, those first that cost least for their weight. A neighbouring part
   * without room takes a node too if it is lighter, and passes the weight on. It may fail.
   */
  balance(): void {
    const { labels, loads } = this;
    for (let passes = 1, hasMoved = true; passes <= BALANCING_PASSES && hasMoved && this.excess > 0; passes++) {
      this.pass++;
      for (let v = 0; v < labels.length; v++) if (loads[labels[v]] > this.most) this.offerToShed(v);
      hasMoved = this.shed(passes < BALANCING_PASSES);
    }
  }

  /** Gives each empty part the node that is cheapest to take from another. */
  fillEmptyParts(): void {
    const { counts, labels, inner } = this;
    if (!counts.includes(0)) return;
    const nodes = Array.from(labels.keys()).sort((u, v) => inner[v] - inner[u]);
    for (let part = 0; part < counts.length; part++) {
      while (counts[part] === 0) {
        const v = nodes.pop() as number;
        if (counts[labels[v]] > 1) this.move(v, part);
      }
    }
  }

  private measure(): void {
    const { labels, inner, rivals, crossings, loads, counts } = this;
    const { order, offsets, heads, weights } = this.level.rows;
    let value = 0;
    for (let u = 0; u < order; u++) {
      const own = labels[u];
      let within = 0;
      let outer = 0;
      let crossing = 0;
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        if (labels[heads[a]] === own) within += weights[a];
        else {
          outer += weights[a];
          crossing++;
        }
      }
      inner[u] = within;
      rivals[u] = outer;
      crossings[u] = crossing;
      value += outer;
      loads[own] += this.level.weights[u];
      counts[own]++;
    }
    this.value = value / 2;
    this.work += order + arcCount(this.level.rows);
  }

  private searchFrom(nodes: Int32Array): void {
    this.pass++;
    for (let i = 0; i < nodes.length; i++) this.offer(nodes[i]);
    this.search(Math.min(WIDE_PATIENCE, nodes.length), Infinity);
  }

  /** Moves the best of the queued nodes and of their neighbours, through worse cuts if need be, and keeps the best cut. */
  private search(patience: number, loss: number): void {
    const { log, labels, keys, queue } = this;
    const { offsets, heads, degrees } = this.level.rows;
    const start = this.work;
    let best = this.value;
    let kept = 0;
    let volume = 0;
    for (let u = queue.pop(); u >= 0; u = queue.pop()) {
      const key = keys[u];
      keys[u] = UNQUEUED;
      const gain = this.gainOf(u);
      if (offsets[u + 1] - offsets[u] > LONG_ROW) this.passes[u] = this.pass;
      if (this.target < 0) continue;
      if (gain < key) {
        this.offer(u);
        continue;
      }
      const from = labels[u];
      const to = this.target;
      const steps = (log.length - kept) / 2;
      volume += degrees[u];
      if (steps >= patience || this.value - gain - best > (loss * volume) / (steps + 1)) break;
      this.passes[u] = this.pass;
      if (!this.canLeave(u)) continue;
      this.move(u, to);
      log.push(u, from);
      if (this.value < best || (this.value === best && this.loads[to] <= this.loads[from] + this.level.weights[u])) {
        best = this.value;
        kept = log.length;
        volume = 0;
      }
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) if (labels[heads[a]] !== to) this.offer(heads[a]);
      this.wake(from);
    }
    while (log.length > kept) {
      const from = log.pop() as number;
      this.move(log.pop() as number, from);
    }
    this.value = best;
    this.endSearch();
    this.context.meter.tick(this.work - start);
  }

  private endSearch(): void {
    const { queued, keys } = this;
    this.queue.clear();
    while (queued.length > 0) keys[queued.pop() as number] = UNQUEUED;
    if (this.waiting.size > 0) this.waiting.clear();
    this.log.length = 0;
  }

  private offer(v: number, key = this.rivals[v] - this.inner[v]): void {
    if (this.passes[v] === this.pass || !(key > this.keys[v])) return;
    if (this.keys[v] === UNQUEUED) this.queued.push(v);
    this.keys[v] = key;
    this.queue.raise(v);
    this.work += 4;
  }

  /** Gives another turn to a node that found the part full. */
  private wake(part: number): void {
    const v = this.waiting.size > 0 ? this.waiting.get(part)?.shift() : undefined;
    if (v === undefined) return;
    this.rivals[v] = this.level.rows.degrees[v] - this.inner[v];
    this.offer(v);
  }

  /** What the best move of a node to a neighbouring part with room takes off the value. It sets `target`. */
  private gainOf(v: number): number {
    const { ties, nearParts, loads } = this;
    const room = this.most - this.level.weights[v];
    let target = -1;
    let best = -1;
    let full = -1;
    let fullTie = -1;
    for (let i = this.gatherTies(v) - 1; i >= 0; i--) {
      const part = nearParts[i];
      const tie = ties[part];
      ties[part] = -1;
      if (loads[part] > room) {
        if (tie > fullTie) full = part;
        fullTie = Math.max(fullTie, tie);
      } else if (tie > best || (tie === best && loads[part] < loads[target])) {
        target = part;
        best = tie;
      }
    }
    if (fullTie > best) this.wait(v, full);
    this.target = target;
    this.rivals[v] = Math.max(best, 0);
    return best - this.inner[v];
  }

  private wait(v: number, part: number): void {
    const nodes = this.waiting.get(part);
    if (nodes === undefined) this.waiting.set(part, [v]);
    else if (nodes.length < WIDE_PATIENCE) nodes.push(v);
  }

  /** Fills `ties` and `nearParts` for a node, and counts those parts. The caller blanks `ties` again. */
  private gatherTies(u: number): number {
    const { labels, ties, nearParts } = this;
    const { offsets, heads, weights } = this.level.rows;
    const own = labels[u];
    let count = 0;
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      const part = labels[heads[a]];
      if (part === own) continue;
      if (ties[part] >= 0) ties[part] += weights[a];
      else {
        ties[part] = weights[a];
        nearParts[count++] = part;
      }
    }
    this.work += 8 + offsets[u + 1] - offsets[u];
    return count;
  }

  /** One pass of `balance`. Returns whether a node moved. */
  private shed(mayPassOn: boolean): boolean {
    const { labels, loads, keys, queue } = this;
    const { offsets, heads } = this.level.rows;
    const start = this.work;
    let lightest = this.lightestPart();
    let hasMoved = false;
    for (let u = queue.pop(); u >= 0; u = queue.pop()) {
      const [key, from] = [keys[u], labels[u]];
      keys[u] = UNQUEUED;
      if (loads[from] <= this.most) continue;
      const worth = this.worthOf(u, this.bestTieToShed(u, lightest, mayPassOn));
      const to = this.target;
      if (to < 0) continue;
      if (worth < key) {
        this.offer(u, worth);
        continue;
      }
      this.passes[u] = this.pass;
      if (!this.canLeave(u)) continue;
      this.move(u, to);
      hasMoved = true;
      if (to === lightest) lightest = this.lightestPart();
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++)
        if (labels[heads[a]] === from) this.offerToShed(heads[a]);
    }
    this.endSearch();
    this.context.meter.tick(this.work - start);
    return hasMoved;
  }

  private offerToShed(v: number): void {
    if (this.level.weights[v] === 0 || (this.terms.isConnected && this.crossings[v] === 0)) return;
    this.offer(v, this.worthOf(v, this.rivals[v]));
  }

  /** A loss counts for less, and a gain for more, the more weight it moves. */
  private worthOf(v: number, tie: number): number {
    const gain = tie - this.inner[v];
    return Math.max(-Number.MAX_VALUE, gain < 0 ? gain / this.level.weights[v] : gain * this.level.weights[v]);
  }

  /** Sets `target`, and returns what the node's tie to it counts for. */
  private bestTieToShed(v: number, lightest: number, mayPassOn: boolean): number {
    const { ties, nearParts, loads, most } = this;
    const weight = this.level.weights[v];
    let target = this.terms.isConnected || loads[lightest] + weight > most ? -1 : lightest;
    let best = 0;
    for (let i = this.gatherTies(v) - 1; i >= 0; i--) {
      const part = nearParts[i];
      const fits = loads[part] + weight <= most;
      const tie = fits ? ties[part] : PASSED_ON * ties[part];
      ties[part] = -1;
      if (tie < best || !(fits || (mayPassOn && loads[part] + weight < loads[this.labels[v]]))) continue;
      target = part;
      best = tie;
    }
    this.target = target;
    this.rivals[v] = best;
    return best;
  }

  private lightestPart(): number {
    const { loads } = this;
    let lightest = 0;
    for (let part = 1; part < loads.length; part++) if (loads[part] < loads[lightest]) lightest = part;
    this.work += loads.length >> 2;
    return lightest;
  }

  private canLeave(v: number): boolean {
    const { detours, labels } = this;
    if (this.counts[labels[v]] < 2) return false;
    const isJoined = detours === undefined || detours.around(this.level.rows, labels, v) === true;
    this.work += detours?.arcs ?? 0;
    return isJoined;
  }
}
