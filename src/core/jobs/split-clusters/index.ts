// Hartuv and Shamir's HCS, and Park et al.'s Well-Connected Clusters and Connectivity Modifier.
import { checkNetwork, type Network } from '../../graph/network.js';
import { checkUndirected } from '../../support/options.js';
import { checkRules } from './rules.js';
import { type Solution, solveCluster } from './solve.js';
import { StartingClusters } from './starting-clusters.js';
import type { Clustering, SplitOptions } from './types.js';

export { checkRules, type Rules } from './rules.js';
export { type Solution, solveCluster } from './solve.js';
export { type StartingCluster, StartingClusters } from './starting-clusters.js';

/**
 * Cuts each cluster at its most even minimum cut, again and again, until the cut of each is above the criterion.
 *
 * Starting clusters are independent. To spread them over threads, take the steps below yourself: `solveCluster`
 * takes and returns data that can be cloned.
 */
export function splitClusters(network: Network, options: SplitOptions = {}): Clustering {
  checkNetwork(network);
  checkUndirected('splitClusters', options);
  const { onProgress } = options;
  const rules = checkRules(network, options);
  const starts = new StartingClusters(network, options.clusters);
  const solutions: Solution[] = [];
  let done = 0;
  const onSettled = onProgress && ((count: number): void => onProgress({ done: done + count, total: network.order }));
  for (let index = 0; index < starts.count; index++) {
    const cluster = starts.get(index);
    solutions.push(solveCluster(cluster, rules, onSettled));
    done += cluster.order;
  }
  onProgress?.({ done: network.order, total: network.order });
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
