import { UndirectedGraph } from 'graphology';
import { expect, test } from 'vitest';
import { bridges, impact, reinforce, weakNodes, weakPoints } from '../../src/graphology/index.js';
import { graphOf } from './support.js';

/** A triangle a, b, c; then c - d - e, and the leaf f at a. */
function town() {
  const graph = graphOf(['ab', 'bc', 'ca', 'cd', 'de', 'af'].map(([u, v]) => [u, v]));
  const sites = { a: [0, 0, 50], b: [0, 3, 0], c: [4, 0, 50], d: [8, 0, 1], e: [8, 3, 2], f: [-1, 0, 30] };
  for (const [node, [x, y, people]] of Object.entries(sites)) graph.mergeNodeAttributes(node, { x, y, people });
  return graph;
}
const endsOf = ({ links }) => links.map(({ source, target }) => [source, target].sort().join('')).sort();

test('weak points and nodes are ranked by node weight, and from a supply', () => {
  expect(weakPoints(town(), { getNodeWeight: 'people' })[0]).toMatchObject({
    cutOff: 30,
    partition: [['f'], expect.anything()],
  });
  expect(weakPoints(town(), { sources: 'e' })[0]).toMatchObject({ cutOff: 5, value: 1 });
  expect(weakNodes(town(), { limit: 1 }).map(({ nodes, cutOff }) => [...nodes, cutOff])).toEqual([
    ['c', 2],
    ['d', 1],
    ['a', 1],
  ]);
  expect(weakNodes(town(), { getNodeCost: (node) => (node === 'c' ? Infinity : 1), limit: 1 })).toHaveLength(2);
});

test('impact takes keys, and weighs what is stranded', () => {
  const graph = town();
  const failure = { nodes: ['d'], edges: graph.edges('a', 'f'), getNodeWeight: 'people' };
  expect(impact(graph, failure)).toEqual({ stranded: [['f'], ['e']], cutOff: 32, lost: 33, limiting: [] });
  expect(() => impact(graph, { nodes: ['z'] })).toThrow(/"z"/);
});

test('reinforce takes places, candidates or a budget, and leaves the graph as it is', () => {
  const graph = town();
  expect(endsOf(reinforce(graph))).toEqual(['ef']);
  expect(reinforce(graph, { getNodePlace: ['x', 'y'] }).cost).toBe(6);
  const candidates = [
    { source: 'e', target: 'f', cost: 9 },
    { source: 'e', target: 'c', cost: 2 },
    { source: 'f', target: 'b' },
  ];
  expect(endsOf(reinforce(graph, { candidates }))).toEqual(['bf', 'ce']);
  expect(reinforce(graph, { candidates, budget: 2, getNodeWeight: 'people' })).toMatchObject({
    links: [{ protects: 30 }],
    before: { connectivity: 1, nodes: 3, weight: 33 },
    after: { connectivity: 1, nodes: 2, weight: 3 },
  });
  expect(reinforce(graph, { candidates: candidates.slice(1, 2) })).toMatchObject({
    cost: Infinity,
    cut: { edges: graph.edges('a', 'f') },
  });
  expect(graph.size).toBe(6);
});

test('bridges and reinforce know the edges that cannot fail, and read no other weight', () => {
  const graph = new UndirectedGraph();
  graph.mergeEdgeWithKey('safe', 'a', 'b', { weight: Infinity });
  graph.mergeEdgeWithKey('weak', 'b', 'c', { weight: 'thin' });
  expect(bridges(graph)).toEqual(['weak']);
  expect(bridges(graph, { getEdgeWeight: null })).toEqual(['safe', 'weak']);
  expect(reinforce(graph, { getEdgeWeight: () => Infinity }).links).toEqual([]);
  expect(reinforce(graph).before.nodes).toBe(1);
  expect(weakPoints(graph, { limit: 1, top: 0, getEdgeWeight: null })).toMatchObject({
    length: 0,
    total: 2,
    complete: true,
  });
});
