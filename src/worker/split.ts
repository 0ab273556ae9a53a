import type { Attributes } from 'graphology-types';
import type * as core from '../core/index.js';
import { PREFIX } from '../core/support/guards.js';
import { assignClusters, type ClusterAssignOptions } from '../graphology/assign.js';
import type { Keys } from '../graphology/keys.js';
import type { Graph, WeightOptions } from '../graphology/read.js';
import { type Clustering, keyedClustering, readClusters, type SplitOptions } from '../graphology/split.js';
import { type AbortOptions, Job } from './job.js';
import { checkUnchanged } from './unchanged.js';

type Options<N extends Attributes, E extends Attributes> = Omit<SplitOptions<N>, 'recluster'> &
  WeightOptions<N, E> &
  AbortOptions;

/** Cuts each cluster at its most even minimum cut, again and again, until the cut of each is above the criterion. */
export async function splitClusters<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: Options<N, E> = {},
): Promise<Clustering> {
  return (await solve(graph, options)).keyed;
}

/** Also writes each node's cluster to the graph. */
splitClusters.assign = async <N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: Options<N, E> & ClusterAssignOptions = {},
): Promise<Clustering> => {
  const { keys, numbered, keyed } = await solve(graph, options);
  checkUnchanged(graph, keys);
  assignClusters(graph, numbered, options);
  return keyed;
};

async function solve<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: SplitOptions<N> & Options<N, E>,
): Promise<{ keys: Keys; numbered: core.Clustering; keyed: Clustering }> {
  const job = new Job('splitClusters', graph, options);
  if (options.recluster !== undefined) {
    throw new TypeError(`${PREFIX}a thread cannot call recluster; use splitClusters from 'graphology-mincut'.`);
  }
  const starts = readClusters(graph, options);
  const numbered = await job.run([], { clusters: starts?.numbers, ...tabulated(options.criterion, graph.order) });
  return { keys: job.keys, numbered, keyed: keyedClustering(job.keys, numbered, starts) };
}

/** A function cannot be sent to a thread, but its value at every size can. */
function tabulated(criterion: core.Criterion | undefined, order: number): object {
  if (typeof criterion !== 'function') return {};
  const criterionBySize: number[] = [];
  for (let size = 1; size <= order; size++) criterionBySize[size] = criterion(size);
  return { criterion: undefined, criterionBySize };
}
