import { Fans } from '../engines/node-cuts/fans.js';
import { exactnessOf, nodeGraphsOf } from '../engines/node-cuts/node-graph.js';
import { apartFrom } from '../engines/stranding.js';
import { checkedEnds, type Nodes } from '../graph/ends.js';
import type { Network } from '../graph/network.js';
import { checkedCosts, type NodeCut, type NodeCutOptions, noNodeCut } from '../graph/node-cut.js';
import { contextOf } from '../support/context.js';
import { respectsDirection } from '../support/options.js';

export interface NodeCutBetween extends NodeCut {
  /** The nodes of side 1 that the cut leaves joined to no target, ascending. */
  apart: Int32Array;
}

/**
 * A cheapest set of other nodes whose removal leaves no path from `sources`, on side 0, to `targets`, on side 1. Edge
 * weights play no part. If an edge joins the two ends there is no such set: `value` is `Infinity`. One maximum flow.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a cost is no number.
 * @throws {RangeError} If an end is empty or holds an unknown node, a node is in both, or a cost is negative or `NaN`.
 * @example
 * const { value, nodes } = minNodeCutBetween(network, 0, [4, 5], { nodeCosts: [1, 2, 2, Infinity, 1, 1] });
 */
export function minNodeCutBetween(
  network: Network,
  sources: Nodes,
  targets: Nodes,
  options: NodeCutOptions = {},
): NodeCutBetween {
  const ends = checkedEnds(network, sources, targets);
  const costs = checkedCosts(network.order, options);
  const [graph] = nodeGraphsOf(network, costs, respectsDirection(options));
  const context = contextOf(exactnessOf(costs), { onProgress: options.onProgress });
  const fans = new Fans(graph, context);
  // To reach a target is to reach its neighbours, which may be removed where it may not.
  for (const target of ends.targets) for (const node of graph.predecessors(target)) fans.sinks.add(node);
  const nodes = ends.sources.some((source) => fans.sinks.has(source)) ? undefined : cheapestFrom(fans, ends.sources);
  context.meter.finish();
  const cut = nodes ? graph.cut(nodes, ends.sources) : noNodeCut();
  return { ...cut, apart: apartFrom(network.rows, cut.side, ends.targets) };
}

function cheapestFrom(fans: Fans, sources: number[]): number[] | undefined {
  const nearest = fans.graph.around(sources);
  const limit = fans.graph.costOf(nearest);
  const sent = fans.open().flow.pushAcross(sources, limit);
  if (sent === Infinity) return undefined;
  return sent < limit ? fans.graph.around(fans.reached()) : nearest;
}
