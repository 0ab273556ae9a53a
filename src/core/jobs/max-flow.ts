import { FlowBetween } from '../engines/between.js';
import { Outflows } from '../engines/routes/outflows.js';
import { shortestRoutes } from '../engines/routes/routes.js';
import type { Cut } from '../graph/cut.js';
import { checkedEnds, type Ends, type Nodes } from '../graph/ends.js';
import type { Network } from '../graph/network.js';
import { reweighed } from '../graph/reweigh.js';
import { type Context, contextOf } from '../support/context.js';
import { float64s } from '../support/memory.js';
import { type DirectedOptions, respectsDirection } from '../support/options.js';
import { Tolerance } from '../support/tolerance.js';

export interface MaxFlow {
  value: number;
  /** By edge: the flow from its source to its target, which is negative if it runs the other way. */
  flows: Float64Array;
  /** A minimum cut between the ends, with the sources on side 0. The flow fills its edges. */
  cut: Cut;
}

/**
 * A greatest flow from `sources` to `targets`, with the weights as capacities. It has no cycle, enters no source and
 * leaves no target. If a whole path has the weight `Infinity`, so has `value`, and a shortest such path is the flow.
 * It takes one maximum flow, or two where weights have fractions.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If an end is empty or holds an unknown node, or a node is in both.
 * @example
 * const { value, flows, cut } = maxFlow(network, 0, [4, 5], { direction: 'respect' });
 */
export function maxFlow(network: Network, sources: Nodes, targets: Nodes, options: DirectedOptions = {}): MaxFlow {
  const ends = checkedEnds(network, sources, targets);
  const isDirected = respectsDirection(options);
  const context = contextOf(network, { onProgress: options.onProgress });
  const between = new FlowBetween(network, ends, isDirected, context);
  const { cut } = between;
  const flows = cut.value < Infinity ? between.edgeFlows() : infiniteFlow(network, ends, isDirected, context);
  if (cut.value < Infinity) new Outflows(network.edges, flows, ends).cancelCycles(context.meter);
  context.meter.finish();
  return { value: cut.value, flows, cut };
}

function infiniteFlow(network: Network, ends: Ends, isDirected: boolean, context: Context): Float64Array {
  const infinite = reweighed(
    network,
    Uint8Array.from(network.edges.weights, (weight) => +(weight === Infinity)),
  );
  const rules = { isDirected, disjoint: 'edges', most: 1 } as const;
  const flows = float64s(network.size);
  for (const { nodes, edges } of shortestRoutes(infinite, ends, rules, {
    ...context,
    tolerance: new Tolerance(true),
  })) {
    for (const [i, e] of edges.entries()) flows[e] = network.sources[e] === nodes[i] ? Infinity : -Infinity;
  }
  return flows;
}
