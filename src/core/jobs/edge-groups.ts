import { cutForest } from '../engines/cut-forest/cut-forest.js';
import { Peeling } from '../engines/peeling.js';
import { groupsOf } from '../graph/groups.js';
import { checkNetwork, type Network } from '../graph/network.js';
import { Division, wholePiece } from '../graph/subgraphs.js';
import { UnionFind } from '../graph/union-find.js';
import { checkNumber } from '../support/guards.js';
import { checkUndirected, type JobOptions, type ToleranceOptions, toleranceOf } from '../support/options.js';

export interface EdgeGroupOptions extends JobOptions, ToleranceOptions {}

/**
 * The classes of nodes that no cut lighter than `k` parts, counting paths through the whole network.
 * Single nodes are included. Groups come largest first, then by lowest node, and each is ascending.
 */
export function edgeComponents(network: Network, k: number, options: EdgeGroupOptions = {}): number[][] {
  const cap = capFor('edgeComponents', network, k, options);
  if (cap === 0) return everyNode(network);
  const { count, ends, values } = cutForest(network.rows, cap, options);
  const sets = new UnionFind(network.order);
  for (let link = 0; link < count; link++) if (values[link] >= cap) sets.union(ends[2 * link], ends[2 * link + 1]);
  return listSets(sets, network.order);
}

/**
 * The maximal sets of nodes whose own subgraph has no cut lighter than `k`, listed as by `edgeComponents`.
 * Such a set lies on one side of every lighter cut, so those may be cut in any order.
 */
export function edgeSubgraphs(network: Network, k: number, options: EdgeGroupOptions = {}): number[][] {
  const cap = capFor('edgeSubgraphs', network, k, options);
  if (cap === 0) return everyNode(network);
  const sets = new UnionFind(network.order);
  let done = 0;
  const report = (): void => options.onProgress?.({ done, total: network.order });
  const waiting = network.order > 1 ? [wholePiece(network.rows)] : [];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    const { parts, count, left } = new Peeling(piece.rows, () => cap).run(report);
    const core = piece.nodes.filter((_, v) => parts[v] < 0);
    for (const node of core) sets.union(core[0], node);
    done += left;
    const division = new Division(piece, { labels: parts.map((part) => part + 1), count: count + 1 });
    for (let part = 1; part <= count; part++) {
      if (division.size(part) > 1) waiting.push(division.piece(part));
      else done++;
    }
  }
  options.onProgress?.({ done: network.order, total: network.order });
  return listSets(sets, network.order);
}

/** Checks the arguments, and returns the least weight that counts as `k`. */
function capFor(job: string, network: Network, k: number, options: EdgeGroupOptions): number {
  checkNetwork(network);
  checkNumber('k', k);
  checkUndirected(job, options);
  const cap = k / (1 + toleranceOf(network, options)) || 0;
  return network.exact ? Math.ceil(cap) : cap;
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
