import type { WeakOptions } from '../core/engines/weak-cuts/ranking.js';
import type { StakeOptions } from '../core/graph/stakes.js';
import type { Keys, NodeKeys } from './keys.js';
import { amountsOf } from './node-amounts.js';
import type { NodeWeightOptions } from './options.js';
import type { Graph } from './read.js';

export interface SupplyOptions {
  /** The supply. With it, the nodes cut off are those that can no longer reach any of these. */
  sources?: NodeKeys | null;
}

export interface WeakPointOptions extends Omit<WeakOptions, keyof StakeOptions>, SupplyOptions {}

/** The options with `nodeWeights` in place of `getNodeWeight`, and with `sources` by number. */
export function withStakes<Options extends NodeWeightOptions & SupplyOptions>(
  { getNodeWeight, sources, ...options }: Options,
  keys: Keys,
  graph: Graph,
): Omit<Options, 'getNodeWeight' | 'sources'> & StakeOptions {
  return {
    ...options,
    nodeWeights: amountsOf(graph, 'weight', getNodeWeight),
    sources: sources == null ? undefined : keys.nodeList(sources),
  };
}
