import { type Arena, float64s, int32s, uint8s } from '../support/memory.js';
import type { Arcs } from './arcs.js';

/** What a node is to the sinks. Each state is followed only by later ones, until the set is cleared. */
export const APART = 0;
const ADJACENT = 1;
const READY = 2;
export const SINK = 3;

/** In a first call, V8 compiles a loop once if it is called for each block of so many nodes, and else thrice (`viecut`). */
const BLOCK = 1 << 8;

/**
 * A set of nodes that acts as one sink, with the capacity from each other node into it.
 *
 * It also queues the nodes that are *ready* to join without a flow, by two tests of Padberg and Rinaldi (1990).
 * The capacity from such a node
 * - reaches `bound`, so that no lighter cut parts it from the set; or
 * - exceeds that of its other arcs by `margin`, so that moving it to the set's side makes a cut that much lighter.
 *
 * Nodes join one at a time, each tested against the set as it then stands. That makes the second test safe: applied
 * to two edges of a node at once, it would lose the minimum. It holds only where direction does not count.
 */
export class Sinks {
  bound = Infinity;
  margin = Infinity;
  /** How many nodes have joined, how many arcs they have, and how many nodes were ready by the first test. */
  size = 0;
  volume = 0;
  heavy = 0;
  /** Told of each node that joins. */
  onAdd: ((node: number) => void) | undefined;
  readonly states: ArrayLike<number>;
  /** By node that is no sink: the capacity of its arcs into the set. */
  readonly capacities: ArrayLike<number>;
  /** The sinks and their neighbours, in order of discovery; the first `touchedCount` entries are in use. */
  readonly touched: ArrayLike<number>;
  touchedCount = 0;
  /** The same three arrays, for writing. */
  private readonly ownStates: Uint8Array;
  private readonly ownCapacities: Float64Array;
  private readonly ownTouched: Int32Array;
  private readonly ready: Int32Array;
  private readyStart = 0;
  private readyEnd = 0;

  constructor(
    readonly arcs: Arcs,
    private readonly arena: Arena,
  ) {
    this.states = this.ownStates = uint8s(arcs.order, arena);
    this.capacities = this.ownCapacities = float64s(arcs.order, arena);
    this.touched = this.ownTouched = int32s(arcs.order, arena);
    this.ready = int32s(arcs.order, arena);
  }

  has(node: number): boolean {
    return this.ownStates[node] === SINK;
  }

  isReady(node: number): boolean {
    return this.ownStates[node] === READY;
  }

  /** Costs the node's row. */
  add(node: number): void {
    if (!this.has(node)) this.join(node, 1);
  }

  /** The node that has been ready longest, or -1 if none is. */
  takeReady(): number {
    while (this.readyStart < this.readyEnd) {
      const node = this.ready[this.readyStart++];
      if (this.ownStates[node] === READY) return node;
    }
    return -1;
  }

  /** Adds ready nodes, and those that are ready then. Returns true if it stopped because `most` have joined. */
  cascade(most: number): boolean {
    const node = this.takeReady();
    return node >= 0 && this.join(node, most) === most;
  }

  get readyCount(): number {
    return this.readyEnd - this.readyStart;
  }

  /**
   * Takes a wide cascade further from the outside: each node that is left reads its own row, and stops as soon as it
   * has seen enough sinks (Beamer, Asanović and Patterson, 2012). It costs at most five times the rows that are left.
   * A flow into the set must have been cleared, and the set can then no longer be emptied.
   */
  pull(): void {
    const rest = int32s(this.arcs.order - this.size, this.arena);
    let count = this.admitReady(rest);
    for (let before = Infinity; 2 * count < before && count > 0; ) {
      [before, count] = [count, 0];
      for (let i = 0; i < before; i += BLOCK) count = this.admit(rest, i, Math.min(i + BLOCK, before), count);
    }
    for (let i = 0; i < count; i++) this.measure(rest[i]);
  }

  /** Lets the ready nodes join without reading their rows. Lists the nodes that are left, and counts them. */
  private admitReady(rest: Int32Array): number {
    const { ownStates: states } = this;
    const { order, offsets } = this.arcs;
    let count = 0;
    let volume = 0;
    for (let v = 0; v < order; v++) {
      if (states[v] < READY) rest[count++] = v;
      if (states[v] !== READY) continue;
      states[v] = SINK;
      volume += offsets[v + 1] - offsets[v];
    }
    this.size = order - count;
    this.volume += volume;
    this.readyStart = this.readyEnd = 0;
    return count;
  }

  /** Empties the set, at the cost of the nodes that it touched. A flow into it must have been cleared. */
  clear(): void {
    for (let i = 0; i < this.touchedCount; i++) this.ownStates[this.ownTouched[i]] = APART;
    this.retire();
  }

  /** Begins an empty set in the graph without the present one, whose nodes no later set can take. */
  retire(): void {
    const { ownStates: states, ownCapacities: capacities, ownTouched: touched } = this;
    for (let i = 0; i < this.touchedCount; i++) {
      capacities[touched[i]] = 0;
      if (states[touched[i]] !== SINK) states[touched[i]] = APART;
    }
    this.size = this.touchedCount = this.readyStart = this.readyEnd = 0;
  }

  /** Makes a sink of every node, with a view to `reopen`. */
  fill(): void {
    this.ownStates.fill(SINK);
  }

  /** Takes nodes out of a set that holds all, at the cost of their rows. A flow into it must have been cleared. */
  reopen(nodes: ArrayLike<number>): void {
    this.size = this.touchedCount = this.readyStart = this.readyEnd = 0;
    for (let i = 0; i < nodes.length; i++) this.ownStates[nodes[i]] = APART;
    for (let i = 0; i < nodes.length; i++) this.measure(nodes[i]);
  }

  /**
   * Gives a node an outlet of this capacity that no arc stands for, such as its demand. A set that is shaped by `open`
   * and `close` is changed in no other way, and a flow into it must have been cleared.
   */
  open(node: number, capacity: number): void {
    this.ownStates[node] = capacity > 0 ? ADJACENT : APART;
    this.ownCapacities[node] = capacity;
  }

  /** Makes a node a sink that takes nothing, so that no flow enters it. */
  close(node: number): void {
    this.ownStates[node] = SINK;
  }

  /** Adds a node and then ready ones, up to `most` in all, and counts them. */
  private join(first: number, most: number): number {
    const { ownStates: states, ready, onAdd } = this;
    const { offsets } = this.arcs;
    let count = 0;
    if (states[first] === APART) this.ownTouched[this.touchedCount++] = first;
    for (let node = first; ; node = ready[this.readyStart++]) {
      if (states[node] !== SINK) {
        states[node] = SINK;
        this.attach(offsets[node], offsets[node + 1]);
        count++;
        onAdd?.(node);
      }
      if (count === most || this.readyStart === this.readyEnd) break;
    }
    this.size += count;
    return count;
  }

  /** Adds a new sink's arcs to its neighbours' capacities. On its own, V8 compiles it sooner in a first call. */
  private attach(start: number, end: number): void {
    const { ownStates: states, ownCapacities: capacities, bound, margin } = this;
    const { heads, degrees, weights, backWeights = weights } = this.arcs;
    this.volume += end - start;
    for (let a = start; a < end; a++) {
      const v = heads[a];
      const state = states[v];
      if (state === SINK) continue;
      const capacity = capacities[v] + backWeights[a];
      capacities[v] = capacity;
      if (state === READY) continue;
      if (state === APART) this.ownTouched[this.touchedCount++] = v;
      const isHeavy = capacity >= bound;
      const isReady = isHeavy || 2 * capacity >= degrees[v] + margin;
      this.heavy += isHeavy ? 1 : 0;
      if (isReady) this.ready[this.readyEnd++] = v;
      states[v] = isReady ? READY : ADJACENT;
    }
  }

  /** Finds a node's capacity from its own row. */
  private measure(node: number): void {
    const { ownStates: states } = this;
    const { offsets, heads, degrees, weights } = this.arcs;
    let capacity = 0;
    let isAdjacent = false;
    for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) {
      if (states[heads[a]] !== SINK) continue;
      capacity += weights[a];
      isAdjacent = true;
    }
    this.ownCapacities[node] = capacity;
    if (!isAdjacent) return;
    if (states[node] === APART) this.ownTouched[this.touchedCount++] = node;
    const isReady = capacity >= this.bound || 2 * capacity >= degrees[node] + this.margin;
    if (isReady) this.ready[this.readyEnd++] = node;
    if (capacity >= this.bound) this.heavy++;
    states[node] = isReady ? READY : ADJACENT;
  }

  /** Lets each of some nodes join if it passes a test. Lists the others from `first` on, and gives the end of that list. */
  private admit(nodes: Int32Array, from: number, to: number, first: number): number {
    const { ownStates: states, bound, margin } = this;
    const { offsets, heads, degrees, weights } = this.arcs;
    let kept = first;
    let heavy = 0;
    let volume = 0;
    for (let i = from; i < to; i++) {
      const node = nodes[i];
      const enough = Math.min(bound, (degrees[node] + margin) / 2);
      const end = offsets[node + 1];
      let capacity = 0;
      for (let a = offsets[node]; a < end && capacity < enough; a++)
        if (states[heads[a]] === SINK) capacity += weights[a];
      if (capacity < enough || capacity === 0) {
        nodes[kept++] = node;
        continue;
      }
      states[node] = SINK;
      if (capacity >= bound) heavy++;
      volume += end - offsets[node];
    }
    this.size += to - from - (kept - first);
    this.heavy += heavy;
    this.volume += volume;
    return kept;
  }
}
