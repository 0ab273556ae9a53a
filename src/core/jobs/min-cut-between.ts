import { arcsOf } from '../flow/arcs.js';
import { Flow } from '../flow/flow.js';
import { type Cut, cutOf, directedCutOf } from '../graph/cut.js';
import { checkCuttable, checkNode, type Network } from '../graph/network.js';
import { contextOf } from '../support/context.js';
import { PREFIX } from '../support/guards.js';
import { type DirectedOptions, respectsDirection } from '../support/options.js';

type Nodes = number | ArrayLike<number>;

/**
 * A lightest cut with all of `sources` on side 0 and all of `targets` on side 1. One maximum flow.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If an end is empty or holds an unknown node, or a node is in both.
 * @example
 * const { value, edges } = minCutBetween(network, 0, [4, 5], { direction: 'respect' });
 */
export function minCutBetween(network: Network, sources: Nodes, targets: Nodes, options: DirectedOptions = {}): Cut {
  checkCuttable(network);
  const directed = respectsDirection(options);
  const from = nodeList(network, 'sources', sources);
  const to = nodeList(network, 'targets', targets);
  const side = new Uint8Array(network.order);
  for (const target of to) side[target] = 1;
  const shared = from.find((source) => side[source] === 1);
  if (shared !== undefined) throw new RangeError(`${PREFIX}the node ${shared} is both a source and a target.`);

  const [forward, backward] = directed ? arcsOf(network) : [network.rows, network.rows];
  // The cut usually lies near the lighter end, and the last search covers the side that it starts from.
  const isForward = total(forward.degrees, from) <= total(backward.degrees, to);
  const context = contextOf(network, { onProgress: options.onProgress });
  const flow = new Flow(isForward ? forward : backward, context);
  for (const sink of isForward ? to : from) flow.sinks.add(sink);
  const start = isForward ? from : to;
  const limit = total(flow.arcs.degrees, start);
  const sent = flow.pushAcross(start, limit);
  if (sent < Infinity) {
    side.fill(isForward ? 1 : 0);
    for (const node of sent < limit ? flow.reached() : start) side[node] = isForward ? 0 : 1;
  }
  context.meter.finish();
  return directed ? directedCutOf(network, side) : cutOf(network.edges, side, network.rows);
}

function nodeList(network: Network, name: string, nodes: Nodes): number[] {
  const list = typeof nodes === 'object' && nodes !== null ? Array.from(nodes) : [nodes];
  if (list.length === 0) throw new RangeError(`${PREFIX}${name} must hold at least one node.`);
  for (const node of list) checkNode(network, node);
  return list;
}

function total(degrees: Float64Array, nodes: number[]): number {
  return nodes.reduce((sum, node) => sum + degrees[node], 0);
}
