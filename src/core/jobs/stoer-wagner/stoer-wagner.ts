// Stoer and Wagner, "A Simple Min-Cut Algorithm", Journal of the ACM 44(4), 1997.

import { Phase } from '../../engines/phase.js';
import { ContractedGraph, type Spans } from '../../graph/contracted-graph.js';
import { type Cut, cutOf, smallerFirst } from '../../graph/cut.js';
import { checkCuttable, type Network } from '../../graph/network.js';
import { arcCount } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { QUEUES } from '../../queues/index.js';
import { emptyQueueStats, type QueueStats } from '../../queues/max-queue.js';
import { QUEUE_NAMES, type QueueName } from '../../queues/names.js';
import { contextOf } from '../../support/context.js';
import { checkChoice } from '../../support/guards.js';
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
  /** `'lazy'` by default. */
  queue?: QueueName;
  onPhase?: (report: PhaseReport) => void;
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
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes, or `queue` is unknown.
 * @example
 * const { value, stats } = stoerWagner.detailed(network, { queue: 'hollow' });
 */
export function stoerWagner(network: Network, options?: StoerWagnerOptions): Cut {
  const { value, side, edges } = detailed(network, options);
  return { value, side, edges };
}

stoerWagner.detailed = detailed;

/** The same cut, with a count of the operations that it took. */
function detailed(network: Network, options: StoerWagnerOptions = {}): Cut & { stats: StoerWagnerStats } {
  const { queue = 'lazy', onPhase, onProgress } = options;
  checkCuttable(network);
  checkUndirected('stoerWagner', options);
  checkChoice('queue', queue, QUEUE_NAMES);

  const stats: StoerWagnerStats = { phases: 0, arcScans: 0, queue: emptyQueueStats() };
  const context = contextOf(network, { onProgress }, network.order - 1);
  const graph = new ContractedGraph(network.rows, context.arena);
  const sets = new UnionFind(network.order);
  const phase = new Phase(network.order, context, (keys) =>
    QUEUES[queue](keys, stats.queue, arcCount(network.rows) / 2),
  );
  let bestValue = Infinity;
  let best = graph.spansOf([0]);

  for (let last = network.order - 1; last > 0; last--) {
    phase.run(graph.rows);
    stats.phases++;
    stats.arcScans += arcCount(graph.rows);
    const side = graph.spansOf([phase.order[last]]);
    if (phase.attachments[last] < bestValue) {
      bestValue = phase.attachments[last];
      best = side;
    }
    onPhase?.(report(stats.phases, phase, graph, side));
    // A lighter cut, if there is one, leaves the last two nodes together.
    sets.union(phase.order[last - 1], phase.order[last]);
    graph.contract(sets);
    context.meter.add(1);
  }
  context.meter.finish();
  return { ...cutOf(network.edges, smallerFirst(graph.sideOf(best))), stats };
}

function report(number: number, phase: Phase, graph: ContractedGraph, side: Spans): PhaseReport {
  const last = graph.rows.order - 1;
  const order = phase.order.subarray(0, last + 1).map((node) => graph.representative(node));
  const members: number[] = [];
  graph.forEachMember(side, (member) => members.push(member));
  return {
    phase: number,
    order,
    last: [order[last - 1], order[last]],
    value: phase.attachments[last],
    side: new Int32Array(members).sort(),
  };
}
