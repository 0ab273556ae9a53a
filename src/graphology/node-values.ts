/** What a job reads from a graph's nodes: costs, weights, places and clusters. */
import type { NodeMapper } from 'graphology-types';
import { isAmount, MISSING_AMOUNTS } from '../core/graph/node-amounts.js';
import type { StakeOptions } from '../core/graph/stakes.js';
import { nodeAmountError, PREFIX, show } from '../core/support/guards.js';
import { attributeAdvice, attributeOf } from './attributes.js';
import type { Keys } from './keys.js';
import type { NodeCostOptions, NodeWeightOptions, SupplyOptions } from './options.js';
import type { Graph } from './read.js';

/** A job's only way to the attributes of nodes. It keeps what was read, so that `.assign` can tell if it still holds. */
export class NodeValues {
  readonly reads: { mapper: NodeMapper<unknown>; values: unknown[] }[] = [];

  constructor(private readonly graph: Graph) {}

  /** By node: the attribute that `option` names, which some node must have, or what its function gives. */
  read(option: string, getter: string | NodeMapper<unknown>): unknown[] {
    const { graph } = this;
    const mapper: NodeMapper<unknown> =
      typeof getter === 'string' ? (_, attributes) => attributeOf(attributes, getter) : getter;
    const values = graph.mapNodes(mapper);
    if (typeof getter === 'string' && values.length > 0 && values.every((value) => value == null)) {
      const advice = attributeAdvice(
        getter,
        graph.mapNodes((_, attributes) => attributes),
      );
      throw new RangeError(`${PREFIX}no node has the attribute ${show(getter)} that ${option} names.${advice}`);
    }
    this.reads.push({ mapper, values });
    return values;
  }
}

/** The options with `nodeCosts`, by number, in place of `getNodeCost`. */
export function withNodeCosts<Options extends NodeCostOptions>(
  { getNodeCost, ...options }: Options,
  keys: Keys,
  nodes: NodeValues,
): Omit<Options, 'getNodeCost'> & { nodeCosts?: Float64Array } {
  return { ...options, nodeCosts: amountsOf('cost', getNodeCost, keys, nodes) };
}

/** The options with `nodeWeights` in place of `getNodeWeight`, and with `sources` by number. */
export function withStakes<Options extends NodeWeightOptions & SupplyOptions>(
  { getNodeWeight, sources, ...options }: Options,
  keys: Keys,
  nodes: NodeValues,
): Omit<Options, 'getNodeWeight' | 'sources'> & StakeOptions {
  return {
    ...options,
    nodeWeights: amountsOf('weight', getNodeWeight, keys, nodes),
    sources: sources == null ? undefined : keys.nodeList(sources),
  };
}

function amountsOf(
  noun: 'cost' | 'weight',
  getter: NodeCostOptions['getNodeCost'],
  { nodeKeys }: Keys,
  nodes: NodeValues,
): Float64Array | undefined {
  if (getter == null) return undefined;
  const option = noun === 'cost' ? 'getNodeCost' : 'getNodeWeight';
  if (typeof getter !== 'string' && typeof getter !== 'function') {
    throw new TypeError(`${PREFIX}${option} must be an attribute name or a function, but is ${show(getter)}.`);
  }
  const values = nodes.read(option, getter);
  if (values.length > 0 && values.every((value) => value == null)) {
    throw new RangeError(`${PREFIX}${option} gives no node a ${noun}.`);
  }
  return Float64Array.from(values, (value, v) => {
    const amount = value ?? MISSING_AMOUNTS[noun];
    if (isAmount(noun, amount)) return amount;
    throw nodeAmountError(show(nodeKeys[v]), noun, amount);
  });
}
