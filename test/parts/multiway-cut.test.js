// `multiwayCut` against every division of small graphs, and against its isolating cuts on larger ones.
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { shaped } from '../../bench/shapes.js';
import * as plugin from '../../src/graphology/index.js';
import { graphOf } from '../graphology/support.js';
import { core } from '../support/built.js';
import { edgeList, pick, randomGraph, weightKinds } from '../support/graphs.js';
import { componentLabels } from '../tree/reference.js';

const { fromEdges, minCutBetween, multiwayCut } = core;
const ROUNDING = 1 + 1e-11;

const crossing = ({ sources, targets }, labels) =>
  [...sources.keys()].filter((e) => labels[sources[e]] !== labels[targets[e]]);
const weightOf = (graph, labels) => crossing(graph, labels).reduce((sum, e) => sum + graph.weights[e], 0);

/** `count` groups of one node, and `more` further nodes among them. */
function groupsFor({ order }, rng, count, more) {
  const left = [...Array(order).keys()];
  const draw = () => left.splice(pick(rng, left.length), 1);
  const groups = Array.from({ length: count }, draw);
  for (let i = 0; i < more; i++) groups[pick(rng, count)].push(...draw());
  return groups;
}

function leastWeight(graph, groups) {
  const labels = Array.from({ length: graph.order }, (_, v) => groups.findIndex((nodes) => nodes.includes(v)));
  const free = [...labels.keys()].filter((v) => labels[v] < 0);
  let least = Infinity;
  for (let code = 0; code < groups.length ** free.length; code++) {
    for (const [i, v] of free.entries()) labels[v] = Math.floor(code / groups.length ** i) % groups.length;
    let weight = 0;
    for (let e = 0; e < graph.sources.length; e++)
      if (labels[graph.sources[e]] !== labels[graph.targets[e]]) weight += graph.weights[e];
    least = Math.min(least, weight);
  }
  return least;
}

/** Each node is in one part, and is joined to its group there, unless its component has no group. */
function checkParts(graph, groups, { value, parts, edges }) {
  expect(parts.flat().sort((a, b) => a - b)).toEqual([...Array(graph.order).keys()]);
  const labels = [];
  for (const [part, nodes] of parts.entries()) for (const v of nodes) labels[v] = part;
  expect(groups.map((nodes) => nodes.map((v) => labels[v]))).toEqual(groups.map((nodes, i) => nodes.map(() => i)));
  const weight = weightOf(graph, labels);
  expect([value <= weight * ROUNDING, weight <= value * ROUNDING]).toEqual([true, true]);
  expect([...edges]).toEqual(crossing(graph, labels));
  const [before, after] = [componentLabels(graph), componentLabels(graph, [...edges])];
  const [seeded, held] = [before, after].map((pieces) => new Set(groups.flat().map((v) => pieces[v])));
  expect(labels.every((part, v) => (seeded.has(before[v]) ? held.has(after[v]) : part === 0))).toBe(true);
}

describe.each(Object.entries(weightKinds))('with %s weights', (kind, drawWeight) => {
  test.each([2, 3, 4])('%i groups get a valid cut and a true bound, and nearly always the best cut', (count) => {
    let missed = 0;
    for (let seed = 1; seed <= 50; seed++) {
      const rng = random(seed * 131 + count + kind.length);
      const graph = randomGraph(rng, count + pick(rng, 11 - count), drawWeight);
      const groups = groupsFor(graph, rng, count, pick(rng, 3));
      const cut = multiwayCut(fromEdges(graph), groups);
      const least = leastWeight(graph, groups);
      checkParts(graph, groups, cut);
      expect(cut.lowerBound, `seed ${seed}`).toBeLessThanOrEqual(least * ROUNDING);
      expect(2 * cut.lowerBound, `seed ${seed}`).toBeGreaterThanOrEqual(cut.value);
      if (count === 2) expect(cut.lowerBound).toBe(cut.value);
      if (cut.value > least * ROUNDING) missed++;
    }
    expect(missed).toBeLessThanOrEqual(count === 2 ? 0 : 1);
  });
});

test.each([
  ['road', 5],
  ['knn', 13],
  ['caves', 8],
])(
  'on the shape %s with %i groups, the bound is half the isolating cuts, and the cut is below theirs',
  (shape, count) => {
    const graph = shaped(shape, 3000, 'int');
    const network = fromEdges(graph);
    const groups = groupsFor(graph, random(count), count, 300);
    const isolating = groups.map((nodes, i) => minCutBetween(network, nodes, groups.toSpliced(i, 1).flat()));
    const cut = multiwayCut(network, groups);
    checkParts(graph, groups, cut);
    expect(cut.lowerBound).toBe(Math.ceil(isolating.reduce((sum, { value }) => sum + value, 0) / 2));
    const lightest = isolating.toSorted((a, b) => a.value - b.value).slice(0, -1);
    const union = new Set(lightest.flatMap(({ edges }) => [...edges]));
    expect(cut.value).toBeLessThan([...union].reduce((sum, e) => sum + graph.weights[e], 0));
  },
);

test('a node in the middle joins a group, where the bound counts half of each edge', () => {
  const star = fromEdges(
    edgeList(
      5,
      [0, 1, 2, 3].map((v) => [v, 4, v === 2 ? 3 : 2]),
    ),
  );
  expect(multiwayCut(star, [0, 1, 2, Int32Array.of(3, 3)])).toMatchObject({
    value: 6,
    lowerBound: 5,
    parts: [[0], [1], [2, 4], [3]],
  });
});

test('it reports its progress, and can be abandoned', () => {
  const graph = shaped('road', 2000, 'int');
  const [network, groups] = [fromEdges(graph), groupsFor(graph, random(1), 6, 100)];
  const reports = [];
  multiwayCut(network, groups, { onProgress: ({ done, total }) => reports.push(done / total) });
  expect([reports.length > 5, reports.at(-1), reports]).toEqual([true, 1, reports.toSorted((a, b) => a - b)]);
  const onProgress = () => {
    throw new Error('enough');
  };
  expect(() => multiwayCut(network, groups, { onProgress })).toThrow('enough');
});

describe('the plugin', () => {
  const path = () =>
    graphOf([
      ['a', 'b', 5],
      ['b', 'c', 1],
      ['c', 'd', 2],
      ['d', 'e', 3],
    ]);

  test('gives keys in the order of the groups, and assigns them', () => {
    const graph = path();
    const { value, lowerBound, parts, edges } = plugin.multiwayCut.assign(graph, ['e', new Set(['c']), ['a']]);
    expect([value, lowerBound, parts]).toEqual([3, 3, [['d', 'e'], ['c'], ['a', 'b']]]);
    expect(graph.mapNodes((_, { part }) => part)).toEqual([2, 2, 1, 0, 0]);
    expect(graph.filterEdges((_, { cut }) => cut)).toEqual(edges);
  });

  test.each([
    ['a', /groups must be an array/],
    [[['a', 'b']], /fewer than two groups/],
    [['a', [], 'c'], /groups\[1\] is empty; give it a node/],
    [['a', 'b', ['c', 'a']], /"a" is in both groups\[0\] and groups\[2\]; take it out of one/],
    [['a', 'z'], /"z" is not in the graph/],
  ])('refuses %j', (groups, message) => expect(() => plugin.multiwayCut(path(), groups)).toThrow(message));
});
