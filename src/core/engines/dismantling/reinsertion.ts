// Putting nodes back greedily is from Braunstein and others, "Network dismantling" (2016).
import { IndexedQueue } from '../../queues/indexed-queue.js';
import { float64s, int32s, range, uint8s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import { Regrowth, type Weighted } from './curve.js';

/** A node is taken if its gain has grown by at most this factor since it was queued. That bounds how often it waits again. */
const STALE = 1.02;
/** Another component becomes the main one once it is this many times as heavy. */
const OVERTAKING = 1.25;

/** Where a node waits. */
const NOWHERE = 0;
const APART = 1;
const AT_MAIN = 2;

/**
 * Puts removed nodes back, always one that makes about the lightest component.
 *
 * The *main* component would raise the keys of most nodes whenever it grows. So a node's *gain* leaves it out, and
 * those next to it wait in a queue of their own. Invariant: a waiting node's key is at least minus its gain.
 */
export class Reinsertion {
  readonly growth: Regrowth;
  /** Its root, or -1 while all nodes are out. */
  private main = -1;
  private waiting: Int32Array = new Int32Array();
  private readonly places: Uint8Array;
  private readonly keys: Float64Array;
  private readonly queues: IndexedQueue[];
  /** By node: the next of its component, round a ring. */
  private readonly next: Int32Array;
  /** By root or waiting node: the last look at a row or a component that met it. */
  private readonly stamps: Int32Array;
  private stamp = 0;
  private isAtMain = false;

  constructor(
    private readonly graph: Weighted,
    removed: Int32Array,
    /** By node: a factor for its gain. */
    private readonly scales: Float64Array,
    private readonly meter: Meter,
  ) {
    const { order } = graph.rows;
    this.growth = new Regrowth(graph, removed, meter);
    this.places = uint8s(order);
    this.keys = float64s(order);
    this.queues = [APART, AT_MAIN].map(() => new IndexedQueue(this.keys));
    this.stamps = int32s(order);
    this.next = range(order);
    const { isOut, sets, weights } = this.growth;
    for (let v = 0; v < order; v++) {
      if (isOut[v] === 1) continue;
      const root = sets.find(v);
      this.joinRings(v, root);
      if (this.main < 0 || weights[root] > weights[this.main]) this.main = root;
    }
  }

  /** Lets these removed nodes wait, in place of any others. */
  offer(nodes: Int32Array): void {
    for (const v of this.waiting) this.places[v] = NOWHERE;
    for (const queue of this.queues) queue.clear();
    this.waiting = nodes;
    for (const v of nodes) if (this.growth.isOut[v] === 1) this.enqueue(v, this.gainOf(v));
  }

  /** Puts back the best of the waiting nodes and returns it, or -1. */
  step(): number {
    const { keys, growth } = this;
    const [apart, atMain] = [this.best(APART), this.best(AT_MAIN)];
    if (apart < 0 && atMain < 0) return -1;
    const isApart = atMain < 0 || (apart >= 0 && -keys[apart] <= growth.weights[this.main] - keys[atMain]);
    const [node, other] = isApart ? [apart, atMain] : [atMain, apart];
    if (other >= 0) this.queues[this.places[other] - 1].raise(other);
    this.add(node, !isApart);
    return node;
  }

  private best(place: number): number {
    const queue = this.queues[place - 1];
    for (let v = queue.pop(); v >= 0; v = queue.pop()) {
      if (this.places[v] !== place) continue;
      const gain = this.gainOf(v);
      if (gain <= -STALE * this.keys[v]) return v;
      this.enqueue(v, gain);
    }
    return -1;
  }

  private enqueue(v: number, gain: number): void {
    this.places[v] = this.isAtMain ? AT_MAIN : APART;
    this.keys[v] = -gain;
    this.queues[this.places[v] - 1].raise(v);
  }

  /** The weight of the node and of the components next to it, but for the main one. Sets `isAtMain`. */
  private gainOf(v: number): number {
    const { isOut, sets, weights } = this.growth;
    const { offsets, heads } = this.graph.rows;
    const { stamps, main } = this;
    const stamp = ++this.stamp;
    let gain = weights[v];
    for (let a = offsets[v], end = offsets[v + 1]; a < end; a++) {
      if (isOut[heads[a]] === 1) continue;
      const root = sets.find(heads[a]);
      if (stamps[root] !== stamp && root !== main) gain += weights[root];
      stamps[root] = stamp;
    }
    this.isAtMain = main >= 0 && stamps[main] === stamp;
    this.meter.tick(1 + offsets[v + 1] - offsets[v]);
    return gain * this.scales[v];
  }

  private add(v: number, isAtMain: boolean): void {
    const { growth, stamps } = this;
    const { isOut, sets, weights } = growth;
    const { offsets, heads } = this.graph.rows;
    this.places[v] = NOWHERE;
    if (isAtMain) this.absorb(v, 0);
    const stamp = ++this.stamp;
    for (let a = offsets[v], end = offsets[v + 1]; a < end; a++) {
      if (isOut[heads[a]] === 1) continue;
      const root = sets.find(heads[a]);
      if (stamps[root] === stamp) continue;
      stamps[root] = stamp;
      if (isAtMain && root !== this.main) this.absorb(root, weights[root]);
      this.joinRings(v, root);
    }
    const root = growth.add(v);
    if (isAtMain) this.main = root;
    else if (this.main < 0 || weights[root] > OVERTAKING * weights[this.main]) {
      this.main = root;
      this.offer(this.waiting);
    }
  }

  /** Tells the waiting neighbours of a component that it joins the main one, so that they gain less. */
  private absorb(root: number, weight: number): void {
    const { places, keys, stamps, next } = this;
    const { offsets, heads } = this.graph.rows;
    const stamp = ++this.stamp;
    let u = root;
    do {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if (places[v] === NOWHERE || stamps[v] === stamp) continue;
        stamps[v] = stamp;
        places[v] = AT_MAIN;
        keys[v] += weight * this.scales[v];
        this.queues[AT_MAIN - 1].raise(v);
      }
      u = next[u];
    } while (u !== root);
  }

  private joinRings(u: number, v: number): void {
    const { next } = this;
    const after = next[u];
    next[u] = next[v];
    next[v] = after;
  }
}
