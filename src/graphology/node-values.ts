/** What a job reads from a graph beside the edges' weights: costs, weights, places, clusters and the like. */
import type { Attributes, EdgeMapper, NodeMapper } from 'graphology-types';
import { type AmountNoun, isAmount, MISSING_AMOUNTS } from '../core/graph/node-amounts.js';
import type { StakeOptions } from '../core/graph/stakes.js';
import { isWeight, lengthError, nodeAmountError, PREFIX, show } from '../core/support/guards.js';
import { attributeOf, unknownAttribute } from './attributes.js';
import type { Keys } from './keys.js';
import type { NodeCostOptions, NodeSupplyOptions, NodeWeightOptions, SupplyOptions } from './options.js';
import { describeEdge } from './read.js';
import type { Subgraph } from './subgraph.js';

/** What one option gave for each node or each edge. */
export type Read = { values: unknown[] } & (
  | { kind: 'node'; mapper: NodeMapper<unknown> }
  | { kind: 'edge'; mapper: EdgeMapper<unknown> }
);

/** A job's only way to attributes. It keeps what was read, so that `.assign` can tell if it still holds. */
export class NodeValues {
  readonly reads: Read[] = [];

  constructor(private readonly subgraph: Subgraph) {}

  /** By node: the attribute that `option` names, which some node must have, or what its function gives. */
  read(option: string, getter: string | NodeMapper<unknown>): unknown[] {
    return this.readAll('node', option, getter);
  }

  /** The same by edge. A function gets graphology's edge arguments. */
  readEdges(option: string, getter: string | EdgeMapper<unknown>): unknown[] {
    return this.readAll('edge', option, getter);
  }

  /** By edge: what `getEdgeLength` gives, which every edge must have. */
  readLengths(getter: string | EdgeMapper<unknown>): Float64Array {
    return Float64Array.from(this.readEdges('getEdgeLength', getter), (length, e) => {
      if (isWeight(length)) return length;
      throw lengthError(describeEdge(this.subgraph.edges[e]), length);
    });
  }

  private readAll(kind: Read['kind'], option: string, getter: string | Read['mapper']): unknown[] {
    if (typeof getter !== 'string' && typeof getter !== 'function') {
      throw new TypeError(`${PREFIX}${option} must be an attribute name or a function, but is ${show(getter)}.`);
    }
    const mapper = typeof getter === 'string' ? (_: string, of: Attributes) => attributeOf(of, getter) : getter;
    const read = { kind, mapper } as Read;
    read.values = readFrom(this.subgraph, read);
    if (typeof getter === 'string' && read.values.length > 0 && read.values.every((value) => value == null)) {
      const all = this.subgraph[`${kind}s`].map(({ attributes }) => attributes);
      throw unknownAttribute(kind, getter, option, all);
    }
    this.reads.push(read);
    return read.values;
  }
}

export function readFrom(subgraph: Subgraph, { kind, mapper }: Read): unknown[] {
  return kind === 'node' ? subgraph.mapNodes(mapper) : subgraph.mapEdges(mapper);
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

/** The same, with `nodeSupplies` in place of `getNodeSupply`. */
export function withSupplies<Options extends NodeWeightOptions & NodeSupplyOptions & SupplyOptions>(
  { getNodeSupply, ...options }: Options,
  keys: Keys,
  nodes: NodeValues,
): Omit<Omit<Options, 'getNodeSupply'>, 'getNodeWeight' | 'sources'> & StakeOptions & { nodeSupplies?: Float64Array } {
  return { ...withStakes(options, keys, nodes), nodeSupplies: amountsOf('supply', getNodeSupply, keys, nodes) };
}

const GETTERS = { cost: 'getNodeCost', weight: 'getNodeWeight', supply: 'getNodeSupply' };

function amountsOf(
  noun: AmountNoun,
  getter: NodeCostOptions['getNodeCost'],
  { nodeKeys }: Keys,
  nodes: NodeValues,
): Float64Array | undefined {
  if (getter == null) return undefined;
  const option = GETTERS[noun];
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
