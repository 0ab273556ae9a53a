import { PREFIX } from '../support/guards.js';
import { float64s } from '../support/memory.js';
import { type DirectedOptions, respectsDirection } from '../support/options.js';
import { type Nodes, nodeSet } from './ends.js';
import type { Network } from './network.js';
import { checkedAmounts, type NodeAmounts } from './node-amounts.js';

/** What a failure puts at stake. */
export interface StakeOptions {
  /** By node: what it counts for when it is cut off, such as people or megawatts. A missing weight is 0. */
  nodeWeights?: NodeAmounts | null | undefined;
  /** The supply. With it, the nodes cut off are those that can no longer reach any of these. */
  sources?: Nodes | null | undefined;
}

export interface Stakes {
  readonly weights: Float64Array;
  readonly sources: number[] | undefined;
}

export function checkedStakes(network: Network, { nodeWeights, sources }: StakeOptions): Stakes {
  const { order } = network;
  return {
    weights: nodeWeights == null ? float64s(order).fill(1) : checkedAmounts(order, 'weight', nodeWeights),
    sources: sources == null ? undefined : [...nodeSet(network, 'sources', sources)],
  };
}

/** What decides how much of the nodes' weight is served. */
export interface SupplyOptions extends StakeOptions, DirectedOptions {
  /** By node: the most that it can supply; 0 where it is missing. Node weights are then demands, and edge weights capacities. */
  nodeSupplies?: NodeAmounts | null | undefined;
}

/** It has `sources` or `supplies` or neither, and with neither it is not directed. */
export interface Supply extends Stakes {
  readonly supplies: Float64Array | undefined;
  readonly isDirected: boolean;
}

export function checkedSupply(network: Network, options: SupplyOptions): Supply {
  const { sources, nodeSupplies } = options;
  const isDirected = respectsDirection(options);
  if (sources != null && nodeSupplies != null) {
    throw new RangeError(`${PREFIX}give sources or supplies, but not both; a supply of Infinity has no limit.`);
  }
  if (isDirected && sources == null && nodeSupplies == null) {
    throw new RangeError(`${PREFIX}direction: 'respect' needs sources or supplies, from which to follow the edges.`);
  }
  const supplies = nodeSupplies == null ? undefined : checkedAmounts(network.order, 'supply', nodeSupplies);
  return { ...checkedStakes(network, options), supplies, isDirected };
}
