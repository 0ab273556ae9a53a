import { inspect } from 'node:util';
import Graph, { DirectedGraph, MultiUndirectedGraph, UndirectedGraph } from 'graphology';
import { describe, expect, test, vi } from 'vitest';
import { minCut } from '../../src/graphology/index.js';
import { readGraph } from '../../src/graphology/read.js';

const read = (graph, options = {}) => readGraph({ name: 'job' }, graph, options).edges;

function path(weights, graph = new UndirectedGraph()) {
  for (const [i, weight] of weights.entries()) graph.mergeEdge(i, i + 1, { weight });
  return graph;
}

test.each([
  [[0, 7, 255, undefined], Uint8Array],
  [[3, 256, 4], Float64Array],
  [[3, 4, 0.5], Float64Array],
  [[Infinity, 2], Float64Array],
  [[2, 2 ** 32 + 1], Float64Array],
])('the weights %j are read whole, into the narrowest array', (weights, Kind) => {
  expect(read(path(weights)).weights).toEqual(Kind.from(weights, (weight) => weight ?? 1));
});

test('edges keep their places over several batches, also when a late weight widens the array', () => {
  const weights = Array.from({ length: 2500 }, (_, e) => (e === 2100 ? 0.5 : e % 200));
  const graph = path(weights);
  for (const getEdgeWeight of ['weight', (_, { weight }) => weight]) {
    expect(read(graph, { getEdgeWeight })).toMatchObject({
      sources: Int32Array.from(weights.keys()),
      targets: Int32Array.from(weights.keys(), (e) => e + 1),
      weights: Float64Array.from(weights),
    });
  }
  graph.setEdgeAttribute(1500, 1501, 'weight', -1);
  expect(() => read(graph)).toThrow('("1500" to "1501")');
});

describe('pairs', () => {
  test('are known to be distinct in a simple undirected graph', () => {
    expect(read(path([1, 2])).distinct).toBe(true);
  });

  test.each([
    [MultiUndirectedGraph, 'addEdge'],
    [DirectedGraph, 'addEdge'],
    [Graph, 'addUndirectedEdge'],
  ])('are summed where one may be listed twice (%#)', (Kind, add) => {
    const graph = path([2, 4], new Kind());
    graph[add](1, 0, { weight: 3 });
    expect(read(graph, { direction: 'ignore' }).distinct).toBe(false);
    expect(minCut(graph, { direction: 'ignore' }).value).toBe(4);
  });
});

describe('the records of a graph', () => {
  const expected = {
    sources: Int32Array.of(0, 1, 2),
    targets: Int32Array.of(1, 2, 3),
    weights: Uint8Array.of(4, 2, 3),
  };

  test('are read directly, and show no trace of it', () => {
    const graph = path([4, 2, 3]);
    const before = inspect(graph._nodes, { showHidden: true, depth: 1 });
    const forEachEdge = vi.spyOn(graph, 'forEachEdge');
    expect(read(graph)).toMatchObject(expected);
    expect(forEachEdge).not.toHaveBeenCalled();
    expect(inspect(graph._nodes, { showHidden: true, depth: 1 })).toBe(before);
  });

  test('are numbered anew at each reading', () => {
    const graph = path([9, 4, 2]);
    read(graph);
    graph.dropNode(0);
    graph.mergeEdge(3, 'new', { weight: 3 });
    expect(read(graph)).toMatchObject(expected);
  });

  const hidden = (graph) =>
    new Proxy(graph, { get: (_, name) => (/^_/.test(name) ? undefined : (graph[name].bind?.(graph) ?? graph[name])) });
  /** As a reactive store wraps what it holds. */
  const wrapped = (value) => {
    if (typeof value !== 'object' || value === null) return value;
    if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [key, wrapped(item)]));
    return new Proxy(value, { get: (_, name) => wrapped(value[name]) });
  };

  test.each([
    ['hidden', () => hidden(Object.create(path([4, 2, 3])))],
    ['wrapped anew at each access', () => wrapped(Object.create(path([4, 2, 3])))],
    [
      'frozen',
      () => {
        const graph = path([4, 2, 3]);
        for (const node of graph._nodes.values()) Object.freeze(node);
        return graph;
      },
    ],
  ])('may be %s', (_, make) => {
    expect(read(make())).toMatchObject(expected);
    expect(read(make(), { getEdgeWeight: (_, { weight }) => weight })).toMatchObject(expected);
  });
});
