import { Flow } from '../../flow/flow.js';
import { arcCount } from '../../graph/rows.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s } from '../../support/memory.js';
import { shuffle } from '../../support/random.js';
import type { Forest } from './forest.js';
import { Splitter, type Supernode } from './supernode.js';

/** Shortfalls may cost this many times the supernode's arcs before it pays to estimate (`road`, `int`). */
const SHORTFALL_PASSES = 16;
/** A set that takes this share of its supernode's nodes along has hardly divided it (`ladder`, `int`). */
const UNBALANCED_SHARE = 0.75;

export interface WaitingSupernode extends Supernode {
  /** Whether a hub as the root has just failed to divide it. */
  readonly isUnbalanced: boolean;
}

/** What all searches of one forest share. */
export interface ForestContext extends Context {
  readonly forest: Forest;
  readonly cap: number;
  readonly waiting: WaitingSupernode[];
  readonly stats: Record<'leaves' | 'shortfalls' | 'estimates' | 'certificates' | 'randomRoots', number>;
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
  /** By node: the bound, which is its connectivity with the root (up to the cap) once it is split off. */
  private readonly bounds: Float64Array;
  /** By node: 1 if its connectivity is known. */
  private readonly known: Int32Array;
  /** By node: one plus the position in `certificates` of the set whose cut gave its bound, or 0 for the node alone. */
  private readonly certificateOf: Int32Array;
  private readonly certificates: Int32Array[] = [];

  constructor(
    private readonly supernode: WaitingSupernode,
    private readonly context: ForestContext,
  ) {
    const { order, degrees } = supernode.rows;
    const { arena } = context;
    this.splitter = new Splitter(supernode, context.forest, arena);
    this.bounds = float64s(order, arena);
    this.known = int32s(order, arena);
    this.certificateOf = int32s(order, arena);
    const nodes = int32s(order, arena);
    let count = 0;
    for (let v = 0; v < order; v++) {
      this.bounds[v] = Math.min(degrees[v], context.cap);
      if (supernode.tags[v] >= 0) nodes[count++] = v;
    }
    this.nodes = shuffle(nodes.subarray(0, count), context.forest.count);
  }

  run(): void {
    const { nodes, supernode } = this;
    const root = this.chooseRoot();
    if (nodes.length > 1) {
      const flow = new Flow(supernode.rows, this.context);
      const queue = new IndexedQueue(this.bounds, undefined, this.context.arena);
      for (let budget = SHORTFALL_PASSES * arcCount(supernode.rows); ; budget *= 2) {
        this.restart(flow, queue, root);
        if (this.settleAll(flow, queue, budget)) break;
        this.restart(flow, queue, root);
        this.estimateAll(flow, queue);
      }
    }
    this.splitter.finish(root);
  }

  /** A hub is on the large side of most cuts. Where it was not, a random node divides a chain evenly. */
  private chooseRoot(): number {
    const { degrees } = this.supernode.rows;
    if (!this.supernode.isUnbalanced) return this.nodes.reduce((best, v) => (degrees[v] > degrees[best] ? v : best));
    this.context.stats.randomRoots++;
    return this.nodes[this.nodes.length - 1];
  }

  /** Starts over with the root as the only sink. One random node goes first, lest nested cuts come one at a time. */
  private restart(flow: Flow, queue: IndexedQueue, root: number): void {
    const { nodes, splitter, known } = this;
    flow.clear();
    flow.sinks.clear();
    flow.sinks.add(root);
    const first = nodes.find((v) => v !== root && splitter.isOwn(v));
    if (first !== undefined && this.settle(flow, first)) flow.clear();
    queue.clear();
    for (const v of nodes) if (v !== root && (known[v] === 1 || splitter.isOwn(v))) queue.raise(v);
  }

  /** Returns false if it stopped because the shortfalls cost more than `budget`. */
  private settleAll(flow: Flow, queue: IndexedQueue, budget: number): boolean {
    const { splitter, known } = this;
    let spent = 0;
    for (let v = queue.pop(); v >= 0; v = queue.pop()) {
      if (known[v] === 0 && !splitter.isOwn(v)) continue;
      if (spent > budget) return false;
      const before = flow.work;
      if (known[v] === 1 || this.settle(flow, v)) {
        flow.sinks.add(v);
      } else {
        spent += flow.work - before;
        queue.raise(v);
      }
    }
    return true;
  }

  /** Splits off a minimum cut between `node` and the root. Returns whether its bound held; if not, no flow is left. */
  private settle(flow: Flow, node: number): boolean {
    const { bounds, certificateOf } = this;
    const { stats } = this.context;
    this.known[node] = 1;
    if (!this.push(flow, node)) {
      stats.shortfalls++;
      bounds[node] = Math.min(bounds[node], flow.reachedWeight());
      this.splitSet(node, flow.reached());
      flow.clear();
      return false;
    }
    if (certificateOf[node] > 0) {
      stats.certificates++;
      this.splitSet(node, this.certificates[certificateOf[node] - 1]);
    } else {
      stats.leaves++;
      this.splitter.splitLeaf(node, bounds[node]);
    }
    return true;
  }

  /**
   * Where degrees say little, as among heavy pairs on a light mesh, sinks stay few and every flow goes far.
   * Making each node a sink at once keeps flows local, and any cut that they meet is a better bound.
   */
  private estimateAll(flow: Flow, queue: IndexedQueue): void {
    const { splitter, bounds, certificates, certificateOf } = this;
    this.context.stats.estimates++;
    for (let v = queue.pop(); v >= 0; v = queue.pop()) {
      if (splitter.isOwn(v) && !this.push(flow, v)) {
        const weight = flow.reachedWeight();
        certificates.push(flow.reached().slice());
        for (const member of flow.reached()) {
          if (!splitter.isOwn(member) || bounds[member] <= weight) continue;
          bounds[member] = weight;
          certificateOf[member] = certificates.length;
        }
      }
      flow.sinks.add(v);
    }
  }

  /** Returns whether the node's whole bound reached the sinks. */
  private push(flow: Flow, node: number): boolean {
    const { meter, forest } = this.context;
    meter.reach(forest.count, forest.order);
    return flow.pushFrom(node, this.bounds[node]) === this.bounds[node];
  }

  private splitSet(node: number, set: Int32Array): void {
    const { rows, tags } = this.splitter.splitSet(node, set);
    const isUnbalanced = !this.supernode.isUnbalanced && rows.order > UNBALANCED_SHARE * this.supernode.rows.order;
    this.context.waiting.push({ rows, tags, isUnbalanced });
  }
}
