/** The jobs that ask what holds together. */
import type { Attributes } from 'graphology-types';
import * as core from '../core/index.js';
import { checkUndirected } from '../core/support/options.js';
import { checkArguments, type Graph, networkOf, type WeightOptions } from './read.js';

/** The keys of the edges whose removal alone parts their ends. Weights play no part. */
export function bridges<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: Pick<core.JobOptions, 'direction'> = {},
): string[] {
  const { keys, network } = networkOf('bridges', graph, bridgeOptions(graph, options));
  return keys.edges(core.bridges(network));
}

/** Checks the arguments of `bridges`, and gives the options that its graph is read with. */
export function bridgeOptions<Options extends core.JobOptions>(
  graph: unknown,
  options: Options,
): Options & { getEdgeWeight: null } {
  checkArguments('bridges', graph, options);
  checkUndirected('bridges', options);
  return { ...options, getEdgeWeight: null };
}

/** The classes of nodes that no cut lighter than `k` parts, largest first. Single nodes are included. */
export function edgeComponents<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  k: number,
  options: core.EdgeGroupOptions & WeightOptions<N, E> = {},
): string[][] {
  const { keys, network } = networkOf('edgeComponents', graph, options);
  return core.edgeComponents(network, k, options).map((group) => keys.nodes(group));
}

/** The maximal sets whose own subgraph has no cut lighter than `k`, largest first. Single nodes are included. */
export function edgeSubgraphs<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  k: number,
  options: core.EdgeGroupOptions & WeightOptions<N, E> = {},
): string[][] {
  const { keys, network } = networkOf('edgeSubgraphs', graph, options);
  return core.edgeSubgraphs(network, k, options).map((group) => keys.nodes(group));
}
