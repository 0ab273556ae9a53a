// Stoer and Wagner, "A Simple Min-Cut Algorithm", Journal of the ACM 44(4), 1997.

import type { Merges } from '../../engines/phase.js';
import { Phase } from '../../engines/phase.js';
import { ContractedGraph, type Spans } from '../../graph/contracted-graph.js';
import { type Cut, cutOf, smallerFirst } from '../../graph/cut.js';
import { checkCuttable, type Network } from '../../graph/network.js';
import type { Rows } from '../../graph/rows.js';
import { arcCount } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { queueMaker } from '../../queues/index.js';
import { emptyQueueStats, type QueueFactory, type QueueStats } from '../../queues/max-queue.js';
import type { QueueName } from '../../queues/names.js';
import { contextOf } from '../../support/context.js';
import { type Arena, int32s } from '../../support/memory.js';
import { checkUndirected, type JobOptions } from '../../support/options.js';

/** One phase. A merged node goes by the lowest of the nodes in it. */
export interface PhaseReport {
  /** From 1 to n - 1. */
  phase: number;
  /** The nodes in maximum adjacency order. */
  order: Int32Array;
  /** The last two, which are now merged. */
  last: [number, number];
  /** The weight of the cut of the phase, which is a minimum cut between the last two. */
  value: number;
  /** One side of that cut: the nodes that the very last one stands for. */
  side: Int32Array;
}

export interface StoerWagnerOptions extends JobOptions {
  /** `'lazy'` by default; or a function that makes a queue of your own. */
  queue?: QueueName | QueueFactory | undefined;
  onPhase?: ((report: PhaseReport) => void) | undefined;
}

export interface StoerWagnerStats {
  phases: number;
  /** Arcs that the phases read; an edge is two. */
  arcScans: number;
  queue: QueueStats;
}

/**
 * A minimum cut by the algorithm as published: n - 1 phases, each of which merges two nodes.
 * O(nm + n² log n) with the hollow queue, and O(nm log n) with the others.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a `queue` function makes no queue.
 * @throws {RangeError} If it has fewer than two nodes, `queue` is unknown, or your own queue breaks its contract.
 * @example
 * const { value, stats } = stoerWagner.detailed(network, { queue: 'hollow' });
 */
export const stoerWagner = /* @__PURE__ */ Object.assign(
  function stoerWagner(network: Network, options: StoerWagnerOptions = {}): Cut {
    const { value, side, edges } = detailed(network, options);
    return { value, side, edges };
  },
  { detailed },
);

/** The same cut, with a count of the operations that it took. */
function detailed(network: Network, options: StoerWagnerOptions = {}): Cut & { stats: StoerWagnerStats } {
  const { queue = 'lazy', onPhase, onProgress } = options;
  checkCuttable(network);
  checkUndirected('stoerWagner', options);
  const makeQueue = queueMaker(queue);

  const stats: StoerWagnerStats = { phases: 0, arcScans: 0, queue: emptyQueueStats() };
  const context = contextOf(network, { onProgress }, network.order - 1);
  const graph = new MergedGraph(network.rows, context.arena);
  const { contracted } = graph;
  const phase = new Phase(network.order, context, (keys) => makeQueue(keys, stats.queue, arcCount(network.rows) / 2));
  let bestValue = Infinity;
  let best = graph.spansOf(0);

  for (let last = network.order - 1; last > 0; last--) {
    phase.run(contracted.rows, Infinity, graph);
    stats.phases++;
    stats.arcScans += arcCount(contracted.rows);
    if (phase.attachments[last] < bestValue) {
      bestValue = phase.attachments[last];
      best = graph.spansOf(phase.order[last]);
    }
    onPhase?.(report(stats.phases, phase, graph));
    // A lighter cut, if there is one, leaves the last two nodes together.
    graph.merge(phase.order[last - 1], phase.order[last]);
    context.meter.add(1);
  }
  context.meter.finish();
  return { ...cutOf(network.edges, smallerFirst(contracted.sideOf(best))), stats };
}

function report(number: number, phase: Phase, graph: MergedGraph): PhaseReport {
  const { contracted } = graph;
  const last = graph.order - 1;
  const order = phase.order.subarray(0, last + 1).map((node) => contracted.representative(node));
  const members: number[] = [];
  contracted.forEachMember(graph.spansOf(phase.order[last]), (member) => members.push(member));
  return {
    phase: number,
    order,
    last: [order[last - 1], order[last]],
    value: phase.attachments[last],
    side: new Int32Array(members).sort(),
  };
}

/**
 * The share of the nodes that may be merged before the rows are rebuilt. A rebuild costs about a third of a phase, and
 * each merge that waits leaves parallel arcs for every phase to read (`sparse/2000` and `complete/300`).
 */
const STALE_SHARE = 1 / 64;

/**
 * A graph whose nodes are merged a pair at a time. Its rows stay as they are, and are read through the sets of merged
 * nodes, until so many have gathered that a rebuild pays. A set goes by its lowest node.
 */
class MergedGraph implements Merges {
  readonly contracted: ContractedGraph;
  readonly roots: Int32Array;
  readonly next: Int32Array;
  order = 0;
  private readonly sets: UnionFind;

  constructor(rows: Rows, arena: Arena) {
    this.contracted = new ContractedGraph(rows, arena);
    this.roots = int32s(rows.order, arena);
    this.next = int32s(rows.order, arena);
    this.sets = new UnionFind(rows.order, arena);
    // Rebuilt rows have wide weights, and a phase that meets only one kind of array is faster.
    this.rebuild();
  }

  /** Merges two sets, which may give all nodes new numbers. O(n), and O(n + m) with a rebuild. */
  merge(u: number, v: number): void {
    const { roots, next } = this;
    const { order } = this.contracted.rows;
    const root = Math.min(u, v);
    let last = root;
    while (next[last] >= 0) last = next[last];
    next[last] = Math.max(u, v);
    for (let member = next[last]; member >= 0; member = next[member]) roots[member] = root;
    this.sets.union(u, v);
    if (order - --this.order > STALE_SHARE * order) this.rebuild();
  }

  /** The original nodes that the set of `root` stands for. */
  spansOf(root: number): Spans {
    const members: number[] = [];
    for (let member = root; member >= 0; member = this.next[member]) members.push(member);
    return this.contracted.spansOf(members);
  }

  private rebuild(): void {
    this.contracted.contract(this.sets);
    this.order = this.contracted.rows.order;
    for (let v = 0; v < this.order; v++) this.roots[v] = v;
    this.next.fill(-1, 0, this.order);
  }
}
