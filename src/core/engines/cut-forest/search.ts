import { Flow } from '../../flow/flow.js';
import type { Rows } from '../../graph/rows.js';
import { arcCount } from '../../graph/rows.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import type { Context } from '../../support/context.js';
import { type Arena, float64s, int32s, uint8s } from '../../support/memory.js';
import { shuffle } from '../../support/random.js';
import type { Forest } from './forest.js';
import { type Child, Splitter, type Supernode } from './supernode.js';

/** Shortfalls may read the supernode this many times before it first pays to estimate (`road`, `int`). */
const SHORTFALL_PASSES = 8;

/** A supernode that is yet to be searched, with what an earlier search has learnt of it. */
export interface Waiting extends Supernode {
  readonly root?: number;
  readonly bounds?: UpperBounds;
  /** The work that shortfalls may take before the next estimate. */
  readonly budget?: number;
}

/** What all searches of one forest share. */
export interface ForestContext extends Context {
  readonly forest: Forest;
  readonly cap: number;
  readonly waiting: Waiting[];
  readonly stats: Record<'leaves' | 'shortfalls' | 'estimates' | 'certificates' | 'handovers', number>;
}

/**
 * Cuts every own node of a supernode from one root, and leaves the sets that come off as new supernodes.
 *
 * Each node has an upper bound on its connectivity with the root, at first its degree, and nodes are taken by
 * falling bound. Invariant: every sink is connected to the root by at least the present bound. No lighter cut
 * parts the sinks, so a flow may end at the nearest one, and a shortfall is a minimum cut from the root itself.
 * A node becomes a sink when the bound has fallen to its connectivity, which for most nodes is at once.
 */
export class SupernodeSearch {
  private readonly splitter: Splitter;
  /** The own nodes, shuffled: in a random order, flows on a ring or a mesh add up to O(log n) passes. */
  private readonly nodes: Int32Array;
  private readonly root: number;
  /** A node's bound is its connectivity with the root (up to the cap) once it is split off, and `known` is then 1. */
  private readonly bounds: UpperBounds;
  private readonly known: Uint8Array;
  private budget: number;
  private isHandedOver = false;

  constructor(
    private readonly supernode: Waiting,
    private readonly context: ForestContext,
  ) {
    const { rows, tags } = supernode;
    const { arena, forest, cap } = context;
    this.splitter = new Splitter(supernode, forest, arena);
    this.bounds = supernode.bounds ?? new UpperBounds(rows, cap, arena);
    this.budget = supernode.budget ?? SHORTFALL_PASSES * arcCount(rows);
    this.known = uint8s(rows.order, arena);
    const nodes = int32s(rows.order, arena);
    let count = 0;
    for (let v = 0; v < rows.order; v++) if (tags[v] >= 0) nodes[count++] = v;
    this.nodes = shuffle(nodes.subarray(0, count), forest.count);
    // A hub is on the large side of most cuts.
    this.root = supernode.root ?? this.nodes.reduce((best, v) => (rows.degrees[v] > rows.degrees[best] ? v : best));
  }

  run(): void {
    if (this.nodes.length > 1) {
      const flow = new Flow(this.supernode.rows, this.context);
      const queue = new IndexedQueue(this.bounds.values, undefined, this.context.arena);
      while (!this.settleAll(flow, queue)) this.estimateAll(flow, queue);
    }
    if (!this.isHandedOver) this.splitter.finish(this.root);
  }

  /** Returns false if it stopped because the shortfalls have used up the budget. */
  private settleAll(flow: Flow, queue: IndexedQueue): boolean {
    const { nodes, splitter, known, root } = this;
    this.restart(flow, queue);
    // One random node goes first, lest nested cuts come one at a time.
    const first = nodes.find((v) => v !== root && splitter.isOwn(v));
    if (first !== undefined && this.settle(flow, first)) flow.clear();
    this.enqueue(queue);
    for (let v = queue.pop(); v >= 0 && !this.isHandedOver; v = queue.pop()) {
      if (known[v] === 0 && !splitter.isOwn(v)) continue;
      if (this.budget < 0) return false;
      const before = flow.work;
      if (known[v] === 1 || this.settle(flow, v)) {
        flow.sinks.add(v);
      } else {
        this.budget -= flow.work - before;
        queue.raise(v);
      }
    }
    return true;
  }

  /**
   * Where degrees say little, as among heavy pairs on a light mesh, sinks stay few and every flow goes far.
   * Making each node a sink at once keeps flows local, and any cut that they meet is a better bound.
   * Shortfalls may then take as much work again as this did.
   */
  private estimateAll(flow: Flow, queue: IndexedQueue): void {
    const { order } = this.supernode.rows;
    const before = flow.work;
    this.context.stats.estimates++;
    this.restart(flow, queue);
    this.enqueue(queue);
    for (let v = queue.pop(); v >= 0; v = queue.pop()) {
      // A set of most nodes says more about the few sinks than about its members.
      if (this.splitter.isOwn(v) && !this.push(flow, v) && 2 * flow.reached().length <= order) {
        this.bounds.offer(flow.reached(), flow.reachedWeight(), (member) => this.splitter.isOwn(member));
      }
      flow.sinks.add(v);
    }
    this.budget = flow.work - before;
  }

  /** Starts over with the root as the only sink. */
  private restart(flow: Flow, queue: IndexedQueue): void {
    flow.clear();
    flow.sinks.clear();
    flow.sinks.add(this.root);
    queue.clear();
  }

  private enqueue(queue: IndexedQueue): void {
    const { nodes, root, known, splitter } = this;
    for (const v of nodes) if (v !== root && (known[v] === 1 || splitter.isOwn(v))) queue.raise(v);
  }

  /** Splits off a minimum cut between `node` and the root. Returns whether its bound held; if not, no flow is left. */
  private settle(flow: Flow, node: number): boolean {
    const { values } = this.bounds;
    const { stats } = this.context;
    this.known[node] = 1;
    if (!this.push(flow, node)) {
      stats.shortfalls++;
      const weight = flow.reachedWeight();
      this.splitSet(node, flow.reached());
      values[node] = Math.min(values[node], weight);
      flow.clear();
      return false;
    }
    const certificate = this.bounds.certificateOf(node);
    if (certificate) {
      stats.certificates++;
      this.splitSet(node, certificate);
    } else {
      stats.leaves++;
      this.splitter.splitLeaf(node, values[node]);
    }
    return true;
  }

  /** Returns whether the node's whole bound reached the sinks. */
  private push(flow: Flow, node: number): boolean {
    const { meter, forest } = this.context;
    meter.reach(forest.count, forest.order);
    return flow.pushFrom(node, this.bounds.values[node]) === this.bounds.values[node];
  }

  /**
   * A set of most nodes shows that the root was weakly held, and that `node` is a better one for them. Later flows
   * would have to cross that set, so the search hands both sides over, contracted, and with their bounds.
   */
  private splitSet(node: number, set: Int32Array): void {
    const { splitter, root, context } = this;
    const child = splitter.splitSet(node, set);
    if (2 * set.length <= this.supernode.rows.order) {
      context.waiting.push(child);
      return;
    }
    this.isHandedOver = true;
    context.stats.handovers++;
    context.waiting.push(this.heir(child, node, root), this.heir(splitter.remainder(node), root, node));
  }

  /** `outsider` is the node that leads the rest. */
  private heir({ rows, tags, units }: Child, root: number, outsider: number): Waiting {
    const { cap, arena } = this.context;
    const numbers = int32s(this.supernode.rows.order, arena).fill(-1);
    numbers[outsider] = 0;
    for (let i = 0; i < units.length; i++) numbers[units[i]] = i + 1;
    const bounds = new UpperBounds(rows, cap, arena);
    bounds.inherit(this.bounds, (v) => numbers[v], numbers[root]);
    const budget = (Math.max(0, this.budget) * arcCount(rows)) / arcCount(this.supernode.rows);
    return { rows, tags, root: numbers[root], bounds, budget };
  }
}

/** For each node, the lightest cut known that parts it from a root: the node alone, or a set, its *certificate*. */
class UpperBounds {
  /** By node: the weight of that cut, or the cap if that is less. */
  readonly values: Float64Array;
  /** By node: one plus the position of its certificate, or 0 if it has none. */
  private readonly positions: Int32Array;
  private readonly certificates: Int32Array[] = [];

  constructor({ order, degrees }: Rows, cap: number, arena: Arena) {
    this.values = float64s(order, arena);
    this.positions = int32s(order, arena);
    for (let v = 0; v < order; v++) this.values[v] = Math.min(degrees[v], cap);
  }

  certificateOf(node: number): Int32Array | undefined {
    return this.positions[node] > 0 ? this.certificates[this.positions[node] - 1] : undefined;
  }

  /** Takes note of a set without the root, whose cut has this weight, for its members that are still open. */
  offer(set: Int32Array, weight: number, isOpen: (node: number) => boolean): void {
    const { values, positions, certificates } = this;
    let isUsed = false;
    for (const member of set) {
      if (values[member] <= weight || !isOpen(member)) continue;
      values[member] = weight;
      positions[member] = certificates.length + 1;
      isUsed = true;
    }
    if (isUsed) certificates.push(set.slice());
  }

  /**
   * Takes over the bounds of a larger graph, in which node `v` led what is here node `numberOf(v)`, or -1 if it led
   * none. A certificate that is a minimum cut stays one when it is uncrossed from those units, with the same weight.
   */
  inherit(larger: UpperBounds, numberOf: (node: number) => number, root: number): void {
    const positions = new Int32Array(larger.certificates.length).fill(-1);
    for (let v = 0; v < larger.values.length; v++) {
      const position = larger.positions[v] - 1;
      const node = position < 0 ? -1 : numberOf(v);
      if (node < 0 || larger.values[v] >= this.values[node]) continue;
      if (positions[position] < 0) {
        const set = larger.certificates[position].map(numberOf).filter((member) => member >= 0);
        positions[position] = set.includes(root) ? 0 : this.certificates.push(set);
      }
      this.positions[node] = positions[position];
      if (positions[position] > 0) this.values[node] = larger.values[v];
    }
  }
}
