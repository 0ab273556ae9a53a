import Graph, { DirectedGraph, UndirectedGraph } from 'graphology';
import { describe, expect, test, vi } from 'vitest';
import * as library from '../../src/graphology/index.js';
import { graphOf, TWO_GROUPS_CUT, twoGroups } from './support.js';

const { minCut } = library;

const BETWEEN = ['minCutBetween', 'minNodeCutBetween', 'maxFlow', 'disjointPaths'];
const ARGUMENTS = {
  cutsUpTo: [2],
  edgeComponents: [3],
  edgeSubgraphs: [3],
  nodeComponents: [3],
  partition: [2],
  multiwayCut: [['a', 'z']],
};

describe.each(Object.entries(library).filter(([, { job }]) => job))('%s', (job, solve) => {
  const run = (graph, options) =>
    solve(graph, ...(BETWEEN.includes(job) ? ['a', 'z'] : (ARGUMENTS[job] ?? [])), options);
  const hasDirection = ['minCut', 'minNodeCut', 'impact', 'outages', ...BETWEEN].includes(job);

  test('asks what directed edges mean, and offers only what it can do', () => {
    const graph = twoGroups({ directed: true });
    expect(() => run(graph)).toThrow(new RegExp(`^graphology-mincut: .*"a" → "b", and ${job} .*direction: 'ignore'`));
    expect(() => run(graph)).toThrow(hasDirection ? "direction: 'respect'" : /undirected\.$/);
    expect(JSON.stringify(run(graph, { direction: 'ignore' }))).toBe(JSON.stringify(run(twoGroups())));
    expect(() => run(graph, { direction: 'both' })).toThrow('direction must be');
    if (!hasDirection) expect(() => run(graph, { direction: 'respect' })).toThrow(`${job} has no direction`);
  });

  test('refuses what is no graph, and options that are no object', () => {
    expect(() => run(undefined)).toThrow(`${job} expects a graphology graph, but got undefined`);
    expect(() => run(twoGroups().export())).toThrow('but got an object');
    expect(() => run(twoGroups(), 'weight')).toThrow(`the options of ${job} must be an object, but are "weight"`);
    expect(() => run(twoGroups(), null)).toThrow('must be an object, but are null');
  });
});

describe('direction', () => {
  test('the message explains where the directed edges of a new Graph() come from', () => {
    const graph = new Graph();
    graph.mergeEdge('a', 'b');
    expect(() => minCut(graph)).toThrow('new UndirectedGraph()');
  });

  test('a graph without a directed edge between two nodes needs no option', () => {
    const graph = new Graph();
    graph.mergeUndirectedEdge('a', 'b');
    graph.addDirectedEdge('a', 'a');
    expect(minCut(graph).value).toBe(1);
  });

  test('ignored, opposite arcs are summed and both listed', () => {
    const graph = new DirectedGraph();
    graph.mergeEdgeWithKey('there', 'a', 'b', { weight: 2 });
    graph.mergeEdgeWithKey('back', 'b', 'a', { weight: 3 });
    expect(minCut(graph, { direction: 'ignore' })).toMatchObject({ value: 5, edges: ['there', 'back'] });
  });
});

describe('weights', () => {
  const pair = (...weights) => graphOf(weights.map((weight) => ['a', 'b', weight]));

  test('a missing weight and null are 1; 0 and Infinity are kept', () => {
    expect(minCut(pair(undefined, null, 0))).toMatchObject({ value: 2, edges: ['e0', 'e1', 'e2'] });
    expect(minCut(pair(Infinity)).value).toBe(Infinity);
  });

  test.each([
    ['5', TypeError, 'edge "e1" ("a" to "b") has the weight "5", which is not a number'],
    [true, TypeError, 'has the weight true'],
    [5n, TypeError, 'has the weight 5n'],
    [-1, RangeError, 'edge "e1" ("a" to "b") has the negative weight -1'],
    [Number.NaN, RangeError, 'has the weight NaN'],
  ])('%o is refused', (weight, kind, message) => {
    expect(() => minCut(pair(1, weight))).toThrow(kind);
    expect(() => minCut(pair(1, weight))).toThrow(message);
    expect(() => minCut(pair(1, 1), { getEdgeWeight: (edge) => (edge === 'e1' ? weight : 1) })).toThrow(message);
  });

  test('getEdgeWeight names an attribute, or with null reads none', () => {
    const graph = pair('heavy');
    graph.setEdgeAttribute('e0', 'capacity', 7);
    expect(minCut(graph, { getEdgeWeight: 'capacity' }).value).toBe(7);
    expect(minCut(graph, { getEdgeWeight: null }).value).toBe(1);
    expect(library.bridges(graph)).toEqual(['e0']);
    expect(() => minCut(graph, { getEdgeWeight: 3 })).toThrow('getEdgeWeight must be an attribute name');
  });

  test('a function gets what a callback of forEachEdge gets, once for each edge', () => {
    const graph = twoGroups();
    graph.updateEachNodeAttributes((node) => ({ node }));
    const [getEdgeWeight, callback] = [vi.fn((_, { weight }) => weight / 2), vi.fn()];
    expect(minCut(graph, { getEdgeWeight })).toEqual({ ...TWO_GROUPS_CUT, value: 1 });
    graph.forEachEdge(callback);
    expect(getEdgeWeight.mock.calls).toEqual(callback.mock.calls);
  });
});

describe('keys', () => {
  test.each([
    ['positions', ['0', '1', '2', '3', '4']],
    ['shuffled numbers', ['3', '0', '4', '2', '1']],
    ['numbers in several spellings', ['7', '007', '7.0', '-0', '0']],
    ['numbers far apart', ['1', '4294967295', '9007199254740993', '9007199254740992', '2']],
    ['positions but for one', ['0', '1', '02', '3', '4']],
    ['awkward names among numbers', ['0', '__proto__', '', 'constructor', '4']],
    ['awkward names', ['__proto__', 'length', ' ', 'hasOwnProperty', '𝒳']],
  ])('%s stay apart', (_, nodes) => {
    const graph = graphOf(nodes.slice(1).map((node, i) => [nodes[i], node, i === 1 ? 1 : 2]));
    const cut = { value: 1, partition: [nodes.slice(0, 2), nodes.slice(2)], edges: ['e1'] };
    expect(minCut(graph)).toEqual(cut);
    expect(library.minCutBetween(graph, nodes[1], nodes[2])).toEqual(cut);
    for (const unknown of ['5', '01', '1.0', 'valueOf']) {
      expect(() => library.minCutBetween(graph, nodes[0], unknown)).toThrow('is not in the graph');
    }
  });

  test('a graph that lost nodes and edges is read as it is now', () => {
    const graph = twoGroups({ nodes: ['gone'] });
    graph.addEdge('gone', 'a');
    graph.dropNode('gone');
    graph.dropEdge('e9');
    expect(minCut(graph)).toEqual({ ...TWO_GROUPS_CUT, value: 1, edges: ['e10'] });
  });

  test('a node without edges is a side, and an empty graph has no cut', () => {
    expect(minCut(twoGroups({ nodes: ['alone'] })).partition[0]).toEqual(['alone']);
    expect(() => minCut(new UndirectedGraph())).toThrow('fewer than two nodes');
  });
});
