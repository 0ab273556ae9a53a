import { expect, test } from 'vitest';
import { allMinCuts, cutsUpTo, cutTree, weakPoints } from '../../src/graphology/index.js';
import { graphOf, TWO_GROUPS_CUT, twoGroups } from './support.js';

test('the cactus holds keys', () => {
  const ring = graphOf([
    ['a', 'b'],
    ['b', 'c'],
    ['c', 'd'],
    ['d', 'e', 5],
    ['e', 'a'],
  ]);
  const { cactus, count } = allMinCuts(ring);
  expect(count).toBe(6);
  expect(cactus.cycles).toHaveLength(1);
  const round = cactus.cycles[0].map((node) => cactus.nodes[node].join('')).join(' ');
  expect(`${round} ${round}`).toMatch(/a b c de|de c b a/);
});

test('results stay right, and can be iterated again, after the graph and the cactus are changed', () => {
  const graph = twoGroups();
  const [all, light, tree] = [allMinCuts(graph), cutsUpTo(graph, 2), cutTree(graph)];
  graph.clear();
  graph.mergeEdge('z', 'a');
  all.cactus.cycles.length = 0;
  expect([...all, ...all, ...light, ...light, tree.cut('a', 'z')]).toEqual(Array(5).fill(TWO_GROUPS_CUT));
});

test('cutsUpTo is lazy, but checks its arguments at once', () => {
  const star = graphOf(Array.from({ length: 60 }, (_, leaf) => ['hub', leaf, leaf + 1]));
  const [first] = cutsUpTo(star, Infinity);
  expect(first).toMatchObject({ value: 1, edges: ['e0'] });
  expect(() => cutsUpTo(star, '3')).toThrow('limit must be a number');
});

test('cutTree names nodes by key, in edges and in errors', () => {
  const tree = cutTree(
    graphOf([
      [5, 0, 2],
      [0, 1, 3],
    ]),
  );
  expect(tree.edges).toEqual([
    { source: '0', target: '5', value: 2 },
    { source: '1', target: '0', value: 3 },
  ]);
  expect(tree.value(0, 1)).toBe(3);
  expect(() => tree.value(5, '5')).toThrow('both are "5"');
  expect(() => tree.cut(2, 0)).toThrow('the node "2" is not in the graph');
});

test('weakPoints passes its options on', () => {
  expect(weakPoints(twoGroups(), { top: 1 })).toEqual([{ ...TWO_GROUPS_CUT, cutOff: 3 }]);
  expect(weakPoints(twoGroups(), { limit: 1 })).toEqual([]);
});
