import { cutForest } from '../engines/cut-forest/cut-forest.js';
import { Peeling } from '../engines/peeling.js';
import { groupsOf } from '../graph/groups.js';
import { checkNetwork, type Network } from '../graph/network.js';
import { Partition, wholeGraph } from '../graph/subgraphs.js';
import { UnionFind } from '../graph/union-find.js';
import { type Context, contextOf } from '../support/context.js';
import { checkNumber } from '../support/guards.js';
import { checkUndirected, type JobOptions } from '../support/options.js';
import type { ToleranceOptions } from '../support/tolerance.js';

export interface EdgeGroupOptions extends JobOptions, ToleranceOptions {}

/**
 * The classes of nodes that no cut lighter than `k` parts, counting paths through the whole network.
 * Single nodes are included. Groups come largest first, then by lowest node, and each is ascending.
 * It takes up to n flows of at most `k`, most of them local.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If `k` is negative.
 * @example
 * const [largest] = edgeComponents(network, 3);
 */
export function edgeComponents(network: Network, k: number, options: EdgeGroupOptions = {}): number[][] {
  const { cap, context } = prepare('edgeComponents', network, k, options);
  if (cap === 0) return everyNode(network);
  context.meter.stage(network.order);
  const { count, ends, values } = cutForest(network.rows, cap, context);
  context.meter.finish();
  const sets = new UnionFind(network.order);
  for (let e = 0; e < count; e++) if (values[e] >= cap) sets.union(ends[2 * e], ends[2 * e + 1]);
  return listSets(sets, network.order);
}

/**
 * The maximal sets of nodes whose own subgraph has no cut lighter than `k`, listed as by `edgeComponents`.
 * Such a set lies on one side of every lighter cut, so those are cut in any order, by local flows of at most `k`.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If `k` is negative.
 * @example
 * const [largest] = edgeSubgraphs(network, 3);
 */
export function edgeSubgraphs(network: Network, k: number, options: EdgeGroupOptions = {}): number[][] {
  const { cap, context } = prepare('edgeSubgraphs', network, k, options);
  if (cap === 0) return everyNode(network);
  const sets = new UnionFind(network.order);
  const waiting = network.order > 1 ? [wholeGraph(network.rows)] : [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { parts, count, left } = new Peeling(next.rows, () => cap, context).run();
    const core = next.nodes.filter((_, v) => parts[v] < 0);
    for (const node of core) sets.union(core[0], node);
    context.meter.add(left);
    const partition = new Partition(next, { labels: parts.map((part) => part + 1), count: count + 1 }, context.arena);
    for (let part = 1; part <= count; part++) {
      if (partition.size(part) > 1) waiting.push(partition.subgraph(part));
      else context.meter.add(1);
    }
  }
  context.meter.finish();
  return listSets(sets, network.order);
}

/** Checks the arguments, and finds the least weight that counts as `k`. */
function prepare(
  job: string,
  network: Network,
  k: number,
  options: EdgeGroupOptions,
): { cap: number; context: Context } {
  checkNetwork(network);
  checkNumber('k', k);
  checkUndirected(job, options);
  const context = contextOf(network, options, network.order);
  return { cap: context.tolerance.atLeast(k), context };
}

function everyNode({ order }: Network): number[][] {
  return order > 0 ? [Array.from({ length: order }, (_, v) => v)] : [];
}

function listSets(sets: UnionFind, order: number): number[][] {
  const { labels } = groupsOf(sets, order);
  const groups: number[][] = [];
  for (let v = 0; v < order; v++) {
    if (labels[v] < groups.length) groups[labels[v]].push(v);
    else groups.push([v]);
  }
  return groups.sort((a, b) => b.length - a.length);
}
