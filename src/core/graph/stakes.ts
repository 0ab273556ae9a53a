import { float64s } from '../support/memory.js';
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
