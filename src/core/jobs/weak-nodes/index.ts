import { exactnessOf } from '../../engines/node-cuts/node-graph.js';
import {
  listWith,
  type Ranking,
  rankedCuts,
  type WeakList,
  type WeakOptions,
} from '../../engines/weak-cuts/ranking.js';
import { withNewEdges } from '../../graph/edges.js';
import { connectedComponents } from '../../graph/groups.js';
import { Sides, sideOf } from '../../graph/listed-cut.js';
import { checkCuttable, Network } from '../../graph/network.js';
import { checkedCosts, type NodeCut, type NodeCutOptions } from '../../graph/node-cut.js';
import { checkedStakes } from '../../graph/stakes.js';
import { contextOf } from '../../support/context.js';
import { checkUndirected } from '../../support/options.js';
import { NodeCuts } from './node-cuts.js';

export interface WeakNodeOptions extends WeakOptions, Pick<NodeCutOptions, 'nodeCosts'> {
  /** Whether a source may be removed, like any other node. By default it may not. */
  failSources?: boolean | undefined;
}

export interface WeakNodeCut extends NodeCut {
  /** The weight of the nodes on side 0. */
  cutOff: number;
}

/**
 * `weakPoints` for sets of nodes: those whose loss strands the most node weight for what they cost come first. Edge
 * weights play no part, and a source is removed only with `failSources`.
 * Each cut is exact, but they are found by a heuristic search,
 * which takes as long as some hundreds of passes over the edges. With a `limit` of one node they are exactly the
 * articulation points, and take O(n + m) to find. In a long list, a `side` is made when it is read.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a node's cost or weight is no number.
 * @throws {RangeError} If it has fewer than two nodes, a source is unknown, or an option is out of range.
 * @example
 * const [worst] = weakNodes(network, { limit: 1 });
 * console.log(worst.nodes[0], 'strands', worst.cutOff);
 */
export function weakNodes(network: Network, options: WeakNodeOptions = {}): WeakList<WeakNodeCut> {
  const ranking = listWeakNodes(network, options);
  const { order } = network;
  const sides = new Sides(ranking.cuts.length, order);
  return listWith(ranking, (cut) =>
    sides.give({ value: cut.value, nodes: cut.members, cutOff: cut.cutOff }, 'side', () =>
      sideOf(order, cut, cut.members),
    ),
  );
}

/** The same cuts, each in the space of its nodes. */
export function listWeakNodes(network: Network, options: WeakNodeOptions): Ranking {
  checkCuttable(network);
  checkUndirected('weakNodes', options);
  const costs = checkedCosts(network.order, options);
  const context = contextOf(exactnessOf(costs), options, 2 * network.order);
  const limit = context.tolerance.atMost(options.limit ?? Infinity);
  const [graph, question] = options.failSources ? withFeeds(network, options) : [network, options];
  return rankedCuts(graph, question, new NodeCuts(costs, limit, context), context);
}

/** The same question with a new node in each supplied component, which feeds its sources and is the supply instead. */
function withFeeds(network: Network, options: WeakOptions): [Network, WeakOptions] {
  const { weights, sources } = checkedStakes(network, options);
  if (sources === undefined) return [network, options];
  const { labels } = connectedComponents(network.rows);
  const feeds = new Map<number, number>();
  const links = sources.map((source) => {
    const target = feeds.get(labels[source]) ?? network.order + feeds.size;
    feeds.set(labels[source], target);
    return { source, target };
  });
  const order = network.order + feeds.size;
  const nodeWeights = new Float64Array(order);
  nodeWeights.set(weights);
  const fed = new Network({ ...withNewEdges(network.edges, links, 1), order });
  return [fed, { ...options, nodeWeights, sources: [...feeds.values()] }];
}
