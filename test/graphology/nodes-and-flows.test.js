import { describe, expect, test } from 'vitest';
import * as core from '../../src/core/index.js';
import * as library from '../../src/graphology/index.js';
import { graphOf, TWO_GROUPS_CUT, twoGroups } from './support.js';

const { disjointPaths, maxFlow, minNodeCut, minNodeCutBetween, nodeComponents } = library;
const path = () => graphOf([...'abcd'].map((node, i) => [node, 'bcde'[i]]));

test('costs come from an attribute or a function, and are 1 where they are missing', () => {
  const graph = path();
  graph.setNodeAttribute('b', 'guards', 3).setNodeAttribute('c', 'guards', Infinity);
  const expected = { value: 1, nodes: ['d'], partition: [['e'], ['a', 'b', 'c']] };
  expect(minNodeCut(graph, { getNodeCost: 'guards' })).toEqual(expected);
  const getNodeCost = (node, { guards }) => (node === 'd' ? 4.5 : guards);
  expect(minNodeCutBetween(graph, 'e', 'a', { getNodeCost })).toEqual({
    apart: [],
    value: 3,
    nodes: ['b'],
    partition: [['c', 'd', 'e'], ['a']],
  });
});

test('edge weights play no part in node cuts and paths, and are not even checked', () => {
  const graph = graphOf([
    ['a', 'b', 0],
    ['b', 'c', 'heavy'],
  ]);
  expect(minNodeCut(graph).nodes).toEqual(['b']);
  expect(disjointPaths(graph, 'c', 'a')).toEqual([{ nodes: ['c', 'b', 'a'], edges: ['e1', 'e0'], length: 2 }]);
});

test('maxFlow lists the edges with flow, each the way it runs', () => {
  const graph = graphOf([
    ['b', 'a', 5],
    ['b', 'c', 2],
    ['c', 'b', 1],
    ['c', 'd', 9],
  ]);
  expect(maxFlow(graph, 'a', 'c')).toEqual({
    value: 3,
    flows: [
      { edge: 'e0', source: 'a', target: 'b', flow: 3 },
      { edge: 'e1', source: 'b', target: 'c', flow: 2 },
      { edge: 'e2', source: 'b', target: 'c', flow: 1 },
    ],
    cut: {
      value: 3,
      partition: [
        ['b', 'a'],
        ['c', 'd'],
      ],
      edges: ['e1', 'e2'],
    },
  });
  expect(maxFlow(twoGroups(), ['a', 'b'], 'z').cut).toEqual(TWO_GROUPS_CUT);
});

describe('bad input is named', () => {
  const network = core.fromEdges({ order: 3, sources: [0, 1], targets: [1, 2] });
  test.each([
    [() => maxFlow(path(), 'a', 'nobody'), RangeError, 'the node "nobody" is not in the graph'],
    [() => disjointPaths(path(), ['a', 'b'], 'b'), RangeError, 'the node "b" is both a source and a target'],
    [() => minNodeCutBetween(path(), [], 'b'), RangeError, 'sources must hold at least one node'],
    [() => minNodeCut(path(), { getNodeCost: () => -2 }), RangeError, 'node "a" has the negative cost -2'],
    [() => minNodeCut(path(), { getNodeCost: () => Number.NaN }), RangeError, 'node "a" has the cost NaN'],
    [() => minNodeCut(path(), { getNodeCost: () => '2' }), TypeError, 'the cost "2", which is not a number'],
    [() => minNodeCut(path(), { getNodeCost: 2 }), TypeError, 'getNodeCost must be an attribute name or a function'],
    [() => minNodeCut(graphOf([], { nodes: ['a'] })), RangeError, 'fewer than two nodes'],
    [() => minNodeCut(twoGroups({ directed: true })), TypeError, "{ direction: 'respect' }"],
    [() => nodeComponents(path(), 2.5), RangeError, 'k must be a whole number, but is 2.5'],
    [() => nodeComponents(path(), 0), RangeError, 'k must be a number of at least 1'],
    [() => library.allMinNodeCuts(path(), { direction: 'respect' }), RangeError, 'allMinNodeCuts has no direction'],
    [() => disjointPaths(path(), 'a', 'e', { disjoint: 'both' }), RangeError, "disjoint must be 'edges' or 'nodes'"],
    [() => core.minNodeCut(network, { nodeCosts: [1, 1] }), RangeError, 'each of 3 nodes, but has 2'],
    [() => core.minNodeCut(network, { nodeCosts: 'cost' }), TypeError, 'nodeCosts must be an array'],
    [() => core.minNodeCutBetween(network, 0, 2, { nodeCosts: [1, -1, 1] }), RangeError, 'node 1 has the negative'],
    [() => core.maxFlow(network, 0, 3), RangeError, 'the node 3 is not in the network'],
  ])('%#: $2', (call, Kind, message) => {
    expect(call).toThrow(Kind);
    expect(call).toThrow(message);
  });
});
