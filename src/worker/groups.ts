/** The jobs that ask what holds together. */
import type { Attributes } from 'graphology-types';
import type * as core from '../core/index.js';
import { bridgeOptions } from '../graphology/groups.js';
import type { Graph, WeightOptions } from '../graphology/read.js';
import { type AbortOptions, Job } from './job.js';

/** The keys of the edges whose removal alone parts their ends. Weights play no part. */
export async function bridges<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: Pick<core.JobOptions, 'direction'> & AbortOptions = {},
): Promise<string[]> {
  const job = new Job('bridges', graph, bridgeOptions(graph, options));
  return job.keys.edges(await job.run());
}

/** The classes of nodes that no cut lighter than `k` parts, largest first. Single nodes are included. */
export async function edgeComponents<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  k: number,
  options: core.EdgeGroupOptions & WeightOptions<N, E> & AbortOptions = {},
): Promise<string[][]> {
  const job = new Job('edgeComponents', graph, options);
  return (await job.run([k])).map((group) => job.keys.nodes(group));
}

/** The maximal sets whose own subgraph has no cut lighter than `k`, largest first. Single nodes are included. */
export async function edgeSubgraphs<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  k: number,
  options: core.EdgeGroupOptions & WeightOptions<N, E> & AbortOptions = {},
): Promise<string[][]> {
  const job = new Job('edgeSubgraphs', graph, options);
  return (await job.run([k])).map((group) => job.keys.nodes(group));
}
