import Graph, { UndirectedGraph } from 'graphology';
import { describe, expect, test, vi } from 'vitest';
import { minCut, minCutBetween, stoerWagner } from '../../src/graphology/index.js';
import { graphOf, TWO_GROUPS_CUT, twoGroups } from './support.js';

describe.each([
  ['minCut', minCut],
  ['stoerWagner', stoerWagner],
])('%s', (_, solve) => {
  test('gives keys, smaller side first, and leaves the graph alone', () => {
    const graph = twoGroups();
    expect(solve(graph)).toStrictEqual(TWO_GROUPS_CUT);
    expect(graph.export()).toEqual(twoGroups().export());
  });

  test('.detailed adds the counts', () => {
    expect(solve.detailed(twoGroups())).toEqual({
      ...TWO_GROUPS_CUT,
      stats: expect.objectContaining({ phases: expect.any(Number) }),
    });
  });

  test('.assign writes sides and cut edges, and tells listeners once', () => {
    const graph = twoGroups();
    const listener = vi.fn();
    graph.on('eachNodeAttributesUpdated', listener);
    expect(solve.assign(graph)).toStrictEqual(TWO_GROUPS_CUT);
    expect(graph.mapNodes((_, { side }) => side)).toEqual([0, 0, 0, 1, 1, 1, 1]);
    expect(graph.filterEdges((_, { cut }) => cut)).toEqual(TWO_GROUPS_CUT.edges);
    expect(graph.getEdgeAttributes('e0')).toEqual({ weight: 3, cut: false });
    expect(listener.mock.calls).toEqual([[{ hints: { attributes: ['side'] } }]]);
  });

  test('.assign takes other names, and writes nothing if one is bad', () => {
    const graph = twoGroups();
    expect(() => solve.assign(graph, { edgeCutAttribute: 5 })).toThrow('edgeCutAttribute must be a string');
    solve.assign(graph, { nodeSideAttribute: 'half', edgeCutAttribute: 'weak' });
    expect(graph.getNodeAttributes('z')).toEqual({ half: 1 });
    expect(graph.getEdgeAttributes('e9')).toEqual({ weight: 1, weak: true });
  });

  test('.assign is right when edges share one attributes object', () => {
    const graph = new UndirectedGraph();
    const shared = { weight: 1 };
    for (const [source, target] of ['ab', 'bc', 'ca', 'cd'])
      graph.mergeEdgeWithKey(source + target, source, target, shared);
    solve.assign(graph);
    expect(graph.filterEdges((_, { cut }) => cut)).toEqual(['cd']);
  });

  test('reports progress', () => {
    const onProgress = vi.fn();
    solve(twoGroups(), { onProgress });
    const [{ done, total }] = onProgress.mock.lastCall;
    expect(done).toBe(total);
  });
});

test('stoerWagner reports phases with keys', () => {
  const phases = [];
  const graph = graphOf([
    ['a', 'b', 3],
    ['b', 'c', 2],
  ]);
  stoerWagner(graph, { queue: 'hollow', onPhase: (phase) => phases.push(phase) });
  expect(phases).toEqual([
    { phase: 1, order: ['a', 'b', 'c'], last: ['b', 'c'], value: 2, side: ['c'] },
    { phase: 2, order: ['a', 'b'], last: ['a', 'b'], value: 3, side: ['b', 'c'] },
  ]);
});

describe('minCutBetween', () => {
  test('takes a key, an array or a set, and puts the sources first', () => {
    const flipped = { ...TWO_GROUPS_CUT, partition: TWO_GROUPS_CUT.partition.toReversed() };
    expect(minCutBetween(twoGroups(), 'z', 'a')).toEqual(flipped);
    expect(minCutBetween(twoGroups(), ['y', 'z'], new Set(['a', 'b']))).toEqual(flipped);
  });

  test('takes numbers as the keys that they spell, not as positions', () => {
    const graph = graphOf([
      [2, 10, 5],
      [10, 0, 1],
    ]);
    expect(minCutBetween(graph, 0, [2]).partition).toEqual([['0'], ['2', '10']]);
    expect(minCutBetween(graph, '10', 2).value).toBe(5);
  });

  test.each([
    ['q', 'a', 'the node "q" is not in the graph'],
    ['a', 'toString', 'the node "toString" is not in the graph'],
    [['a', 'y'], ['z', 'y'], 'the node "y" is both a source and a target'],
    [[], 'a', 'sources must hold at least one node'],
    ['a', undefined, 'expected a node key, but got undefined'],
    [{}, 'a', 'expected a node key, but got an object'],
  ])('refuses %j to %j', (sources, targets, message) => {
    expect(() => minCutBetween(twoGroups(), sources, targets)).toThrow(message);
  });

  test('lets the undirected edges of a mixed graph run both ways', () => {
    const graph = new Graph();
    graph.mergeDirectedEdgeWithKey('arc', 'a', 'b', { weight: 5 });
    graph.mergeUndirectedEdgeWithKey('both', 'a', 'b', { weight: 2 });
    expect(minCutBetween(graph, 'a', 'b', { direction: 'respect' }).value).toBe(7);
    const back = { value: 2, partition: [['b'], ['a']], edges: ['both'] };
    expect(minCutBetween(graph, 'b', 'a', { direction: 'respect' })).toEqual(back);
    expect(minCut(graph, { direction: 'respect' })).toEqual(back);
    expect(minCut(graph, { direction: 'ignore' }).value).toBe(7);
  });
});
