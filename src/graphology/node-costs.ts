import { isWeight, nodeCostError, PREFIX, show } from '../core/support/guards.js';
import type { NodeCostOptions } from './options.js';
import type { Graph } from './read.js';
import { warnOnce } from './warn.js';

/** The options with `nodeCosts`, by number, in place of `getNodeCost`. */
export function withNodeCosts<Options extends NodeCostOptions>(
  { getNodeCost, ...options }: Options,
  graph: Graph,
): Omit<Options, 'getNodeCost'> & { nodeCosts?: Float64Array } {
  if (getNodeCost == null) return options;
  if (typeof getNodeCost !== 'string' && typeof getNodeCost !== 'function') {
    throw new TypeError(`${PREFIX}getNodeCost must be an attribute name or a function, but is ${show(getNodeCost)}.`);
  }
  let isAnyGiven = false;
  const costs = graph.mapNodes((node, attributes) => {
    const cost = typeof getNodeCost === 'string' ? attributes[getNodeCost] : getNodeCost(node, attributes);
    if (cost == null) return 1;
    if (!isWeight(cost)) throw nodeCostError(show(node), cost);
    isAnyGiven = true;
    return cost;
  });
  if (!isAnyGiven && typeof getNodeCost === 'string') {
    warnOnce(`no node has the attribute ${show(getNodeCost)} that getNodeCost names, so each costs 1.`);
  }
  return { ...options, nodeCosts: new Float64Array(costs) };
}
