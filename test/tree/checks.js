// What the results of weakPoints and splitClusters must satisfy, on any graph.
import assert from 'node:assert/strict';
import { assertCut } from '../support/oracle.js';
import { componentLabels, induced, nodesOf } from './reference.js';

export const firstSide = ({ side }) => [...side.keys()].filter((v) => side[v] === 0);
export const ascending = (nodes) => nodes.toSorted((a, b) => a - b);

/** Removing the cut's edges makes two components of one, and the smaller is the cut's first side. */
export function assertCutsOff(graph, cut, message) {
  assertCut(graph, cut, cut.value, { message });
  const named = firstSide(cut);
  const [before, after] = [componentLabels(graph), componentLabels(graph, cut.edges)];
  const rest = nodesOf(graph).filter((v) => before[v] === before[named[0]] && cut.side[v] === 1);
  for (const part of [named, rest]) {
    assert.deepEqual(
      nodesOf(graph).filter((v) => after[v] === after[part[0]]),
      part,
      message,
    );
  }
  assert.ok(named.length <= rest.length, message);
}

export function nodesOfSplit({ clusters, dropped }, { firstCluster, clusterCount, firstDropped, droppedCount }) {
  const kept = clusters.slice(firstCluster, firstCluster + clusterCount).flat();
  return ascending(kept.concat(dropped.slice(firstDropped, firstDropped + droppedCount)));
}

export function thresholdOf({ criterion = 'log10', maxSize = Infinity }, size) {
  if (size > maxSize) return Infinity;
  if (typeof criterion === 'function') return criterion(size) * (1 + 1e-9);
  return ({ log10: Math.log10(size), half: size / 2 }[criterion] ?? criterion) * (1 + 1e-9);
}

/** No node is lost, and each cluster passes by `cutValue`, which gives the minimum cut of a graph. */
export function assertWellConnected(graph, { clusters, dropped }, options, cutValue, message) {
  assert.deepEqual(ascending(clusters.flat().concat(dropped)), nodesOf(graph), message);
  const owners = new Int32Array(graph.order).fill(-1);
  for (const [index, cluster] of clusters.entries()) for (const node of cluster) owners[node] = index;
  const parts = clusters.map(() => ({ sources: [], targets: [], weights: [] }));
  for (let e = 0; e < graph.sources.length; e++) {
    const part = parts[owners[graph.sources[e]]];
    for (const key in part) part[key].push(graph[key][e]);
  }
  clusters.forEach((cluster, index) => {
    assert.ok(cluster.length >= (options.minSize ?? 2), message);
    const value = cluster.length > 1 ? cutValue(induced(parts[index], cluster)) : Infinity;
    assert.ok(value === Infinity || value > thresholdOf(options, cluster.length), message);
  });
}
