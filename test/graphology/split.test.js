import { expect, test } from 'vitest';
import { splitClusters } from '../../src/graphology/index.js';
import { TWO_GROUPS_CUT, twoGroups } from './support.js';

const sorted = (clusters) => clusters.map((cluster) => cluster.toSorted().join('')).sort();

function labelled(labels) {
  const graph = twoGroups();
  graph.updateEachNodeAttributes((node) => ({ team: labels[node] }));
  return graph;
}

test('splits the components by default', () => {
  const { clusters, dropped, edges, splits } = splitClusters(twoGroups(), { criterion: 2 });
  expect([sorted(clusters), dropped, edges]).toEqual([['abc', 'wxyz'], [], TWO_GROUPS_CUT.edges]);
  expect(splits[0]).toMatchObject({ parent: -1, label: 0, size: 7, value: 2, action: 'cut' });
});

const labels = { a: '__proto__', b: '__proto__', c: null, w: 7, x: '7', y: -1 };

test.each([
  ['an attribute', 'team'],
  ['a function', (_, { team }) => team],
  ['an object', labels],
])('takes clusters from %s, and drops nodes that have none', (_, clusters) => {
  const result = splitClusters(labelled(labels), { clusters });
  expect(sorted(result.clusters)).toEqual(['ab', 'wx']);
  expect(result.dropped.toSorted()).toEqual(['c', 'y', 'z']);
  expect(result.splits.map(({ label }) => label)).toEqual(['__proto__', 7]);
});

test('an object of labels gives no label that it inherits', () => {
  const graph = twoGroups({ nodes: ['constructor'] });
  expect(splitClusters(graph, { clusters: labels }).dropped).toContain('constructor');
});

test.each([
  ['teem', 'no node has the attribute "teem"'],
  [() => undefined, 'clusters gives no node a cluster'],
  [() => Number.NaN, 'the node "a" has the cluster NaN'],
  [() => ['x'], 'the node "a" has the cluster an array'],
  [7, 'clusters must be an attribute name'],
])('refuses the clusters %o', (clusters, message) => {
  expect(() => splitClusters(labelled(labels), { clusters })).toThrow(message);
});

test('.assign writes each node’s cluster, and null for a dropped node', () => {
  const graph = twoGroups();
  expect(splitClusters.assign(graph, { criterion: 2, minSize: 4 }).clusters).toEqual([['w', 'x', 'y', 'z']]);
  expect(graph.mapNodes((_, { cluster }) => cluster)).toEqual([null, null, null, 0, 0, 0, 0]);
  const { clusters } = splitClusters.assign(graph, { criterion: 2, nodeClusterAttribute: 'group' });
  expect(graph.everyNode((node, { group }) => clusters[group].includes(node))).toBe(true);
});

test('recluster gets and returns keys', () => {
  const given = [];
  const recluster = (nodes) => {
    given.push(nodes);
    return [nodes.filter((node) => node !== 'z')];
  };
  const { clusters, dropped } = splitClusters(twoGroups(), { criterion: 2, recluster });
  expect([sorted(given), sorted(clusters), dropped]).toEqual([['abc', 'wxyz'], ['abc', 'wxy'], ['z']]);
});

test.each([
  [() => [['q']], 'the node "q" is not in the graph'],
  [(nodes) => [nodes, nodes], /returned the node "[aw]" twice/],
  [() => [['a', 'z']], /returned the node "[az]", which it was not given/],
  [(nodes) => nodes, 'must return an array of arrays'],
  ['louvain', 'recluster must be a function'],
])('refuses the recluster %o', (recluster, message) => {
  expect(() => splitClusters(twoGroups(), { criterion: 2, recluster })).toThrow(message);
});
