import { cheapestSeparator } from '../engines/node-cuts/cheapest.js';
import { Closures } from '../engines/node-cuts/closures.js';
import { Fans } from '../engines/node-cuts/fans.js';
import { NodeGraph } from '../engines/node-cuts/node-graph.js';
import { shortfalls, startersOf } from '../engines/node-cuts/sweep.js';
import { articulationsOf, searchForest } from '../graph/low-points.js';
import { checkCuttable, type Network } from '../graph/network.js';
import { checkedCosts, type NodeCut, smallerSideFirst } from '../graph/node-cut.js';
import { type Context, contextOf } from '../support/context.js';
import { checkUndirected, type JobOptions } from '../support/options.js';

/**
 * Each set of fewest nodes whose removal parts the rest, once, smaller side first. A complete graph has none, and a
 * disconnected one has only the empty set. Each is found when it is asked for: in all it takes about twice as long as
 * `minNodeCut`, and a few searches of the graph for each cut.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes.
 * @example
 * for (const { nodes } of allMinNodeCuts(network)) console.log(nodes);
 */
export function allMinNodeCuts(network: Network, options: JobOptions = {}): Iterable<NodeCut> {
  checkCuttable(network);
  checkUndirected('allMinNodeCuts', options);
  return {
    *[Symbol.iterator]() {
      const graph = new NodeGraph(network.rows, checkedCosts(network.order));
      const context = contextOf({ exact: true }, { onProgress: options.onProgress }, 2 * network.order);
      for (const [nodes, source] of separators(graph, context)) yield smallerSideFirst(graph.cut(nodes, [source]));
      context.meter.finish();
    },
  };
}

/** The nodes of each cut, and a node that it spares. */
function* separators(graph: NodeGraph, context: Context): Generator<[nodes: number[], source: number]> {
  const size = cheapestSeparator([graph], context)?.value;
  if (size === 0) yield [[], 0];
  if (size === 1) {
    for (const node of articulationsOf(searchForest(graph.rows))) yield [[node], graph.successors(node)[0]];
  }
  if (size === undefined || size < 2) return;

  context.meter.stage(graph.rows.order);
  const fans = new Fans(graph, context);
  fans.sinks.bound = size + 1;
  const closures = new Closures(fans);
  // A cut limits a fan from each part that it leaves but one, and may limit several among the starters.
  const seen = new Set<string>();
  for (const source of shortfalls(fans, startersOf(graph, size + 1))) {
    for (const nodes of closures.cuts(source)) {
      const name = Int32Array.from(nodes).sort().join();
      if (!seen.has(name)) yield [nodes, source];
      seen.add(name);
    }
  }
}
