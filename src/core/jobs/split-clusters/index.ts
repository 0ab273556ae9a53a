// Hartuv and Shamir's HCS, and Park et al.'s Well-Connected Clusters and Connectivity Modifier.
import { checkNetwork, type Network } from '../../graph/network.js';
import { contextOf } from '../../support/context.js';
import { checkUndirected } from '../../support/options.js';
import { checkRules } from './rules.js';
import { type Solution, solveCluster } from './solve.js';
import { StartingClusters } from './starting-clusters.js';
import type { Clustering, SplitOptions } from './types.js';

export { checkRules } from './rules.js';
export type { Solution } from './solve.js';
export { StartingClusters } from './starting-clusters.js';

/**
 * Cuts each cluster at its most even minimum cut, again and again, until the cut of each is above the criterion.
 * Each step costs about one `allMinCuts` of the cluster in hand.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If `criterion` is unknown, `maxSize` is below `minSize`, or `clusters` has the wrong length.
 * @example
 * const { clusters, dropped } = splitClusters(network, { clusters: labels, criterion: 'log10' });
 */
export function splitClusters(network: Network, options: SplitOptions = {}): Clustering {
  checkNetwork(network);
  checkUndirected('splitClusters', options);
  const rules = checkRules(network, options);
  const starts = new StartingClusters(network, options.clusters);
  // The tolerance of the rules is for the criterion alone, and not for ties between cuts.
  const context = contextOf(network, { onProgress: options.onProgress }, network.order);
  const solutions = Array.from({ length: starts.count }, (_, index) => solveCluster(starts.get(index), rules, context));
  context.meter.finish();
  return mergeSolutions(starts, solutions);
}

/** Joins the solutions, given in the order of `starts`, into one result. Nodes of no cluster are dropped last. */
export function mergeSolutions(starts: StartingClusters, solutions: Iterable<Solution>): Clustering {
  const all: Solution = { clusters: [], dropped: [], edges: [], splits: [] };
  for (const { clusters, dropped, edges, splits } of solutions) {
    const firstSplit = all.splits.length;
    for (const split of splits) {
      all.splits.push({
        ...split,
        parent: split.parent < 0 ? -1 : firstSplit + split.parent,
        firstCluster: all.clusters.length + split.firstCluster,
        firstDropped: all.dropped.length + split.firstDropped,
      });
    }
    for (const cluster of clusters) all.clusters.push(cluster);
    for (const node of dropped) all.dropped.push(node);
    for (const edge of edges) all.edges.push(edge);
  }
  return { ...all, dropped: all.dropped.concat(starts.outsiders()), edges: new Int32Array(all.edges).sort() };
}
