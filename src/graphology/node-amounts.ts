import { isAmount } from '../core/graph/node-amounts.js';
import { nodeAmountError, PREFIX, show } from '../core/support/guards.js';
import type { NodeCostOptions } from './options.js';
import type { Graph } from './read.js';
import { warnOnce } from './warn.js';

/** The options with `nodeCosts`, by number, in place of `getNodeCost`. */
export function withNodeCosts<Options extends NodeCostOptions>(
  { getNodeCost, ...options }: Options,
  graph: Graph,
): Omit<Options, 'getNodeCost'> & { nodeCosts?: Float64Array } {
  return { ...options, nodeCosts: amountsOf(graph, 'cost', getNodeCost) };
}

/** By node: what the option `getNodeCost` or `getNodeWeight` gives, if there is one. */
export function amountsOf(
  graph: Graph,
  noun: 'cost' | 'weight',
  getter: NodeCostOptions['getNodeCost'],
): Float64Array | undefined {
  if (getter == null) return undefined;
  const option = noun === 'cost' ? 'getNodeCost' : 'getNodeWeight';
  if (typeof getter !== 'string' && typeof getter !== 'function') {
    throw new TypeError(`${PREFIX}${option} must be an attribute name or a function, but is ${show(getter)}.`);
  }
  let isAnyGiven = false;
  const amounts = graph.mapNodes((node, attributes) => {
    const amount = typeof getter === 'string' ? attributes[getter] : getter(node, attributes);
    if (amount == null) return 1;
    if (!isAmount(noun, amount)) throw nodeAmountError(show(node), noun, amount);
    isAnyGiven = true;
    return amount;
  });
  if (!isAnyGiven && typeof getter === 'string') {
    warnOnce(
      `no node has the attribute ${show(getter)} that ${option} names, so each ${noun === 'cost' ? 'costs' : 'weighs'} 1.`,
    );
  }
  return new Float64Array(amounts);
}
