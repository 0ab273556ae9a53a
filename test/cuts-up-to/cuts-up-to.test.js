import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { cycle, preferential, reweighed, torus } from '../../bench/families.js';
import { allMinCuts, cutsUpTo, fromEdges } from '../../src/core/index.js';
import { cactusGraphs, cactusShapes } from '../support/cactus-graphs.js';
import { casesFor } from '../support/cases.js';
import { assertSameCuts, graphSources, keyOf, keyOfNames, smallerSize, take } from '../support/cut-lists.js';
import { edgeList, pick } from '../support/graphs.js';
import { assertClose, assertCut, everyCut } from '../support/oracle.js';

const ascending = (cuts) => cuts.toSorted((a, b) => (a.value === b.value ? 0 : a.value - b.value));

describe.each(graphSources)('against brute force: %s', (_, graphs) => {
  test('each cut up to the limit comes once, lightest first', () => {
    for (const { seed, rng, graph } of graphs(100, 8)) {
      const message = `seed ${seed}`;
      const every = ascending(everyCut(graph));
      const limit = rng() < 0.2 ? Infinity : every[pick(rng, 1 + pick(rng, every.length))].value;
      const expected = every.filter(({ value }) => value <= limit * (1 + 1e-9));
      const cuts = [...cutsUpTo(fromEdges(graph), limit)];
      assertSameCuts(cuts, expected, message);
      for (const [i, cut] of cuts.entries()) assertClose(cut.value, expected[i].value, message);
      assertCut(graph, cuts.at(-1), expected.at(-1).value, { message });
      assert.equal(cuts[0].side.filter((bit) => bit === 0).length, smallerSize(cuts[0].side), message);
    }
  });
});

test.each(casesFor('cutsUpTo'))('$id', ({ graph, nodes, args, expect: expected }) => {
  const cuts = [...cutsUpTo(fromEdges(graph), args.limit)];
  expect(cuts.map(({ side }) => keyOf(side)).sort()).toEqual(
    expected.cuts.map(({ side }) => keyOfNames(nodes, side)).sort(),
  );
  for (const [i, cut] of cuts.entries()) assertClose(cut.value, expected.cuts[i].value);
});

test.each(Object.keys(cactusShapes))('agrees with the cactus on larger graphs: %s', (shape) => {
  for (const { seed, graph } of cactusGraphs(shape, 25, 60)) {
    const network = fromEdges(graph);
    const all = allMinCuts(network);
    assertSameCuts([...cutsUpTo(network, all.value)], [...all], `seed ${seed}`);
  }
});

test('a star with leaves of 1, 2, 3... has a cut for each partition into distinct parts', () => {
  const leaves = Array.from({ length: 300 }, (_, i) => [0, i + 1, i + 1]);
  const counts = Array(16).fill(0);
  for (const { value } of cutsUpTo(fromEdges(edgeList(301, leaves)), 15)) counts[value]++;
  expect(counts).toEqual([0, 1, 1, 2, 2, 3, 4, 5, 6, 8, 10, 12, 15, 18, 22, 27]);
});

test('a wider limit only lengthens the list', () => {
  const network = fromEdges(reweighed(preferential(600, 4, 1), 100, 200, 2));
  const cuts = take(cutsUpTo(network, Infinity), 250);
  const { value } = cuts[200];
  expect(cuts).toEqual(ascending(cuts));
  const lighter = cuts.filter((cut) => cut.value <= value);
  assertSameCuts([...cutsUpTo(network, value)], lighter);
});

test.each([
  ['a torus', () => torus(30, 30), 4],
  ['a long cycle', () => cycle(5000), 2],
  ['a graph without edges', () => edgeList(500, []), 0],
])('is lazy on %s, and can be iterated again', (_, build, value) => {
  const cuts = cutsUpTo(fromEdges(build()), Infinity);
  const first = take(cuts, 10);
  expect(first.map((cut) => cut.value)).toEqual(Array(10).fill(value));
  expect(new Set(first.map(({ side }) => keyOf(side))).size).toBe(10);
  expect(take(cuts, 2)).toEqual(first.slice(0, 2));
});

test('tolerance widens the limit', () => {
  const network = fromEdges({ order: 3, sources: [0, 1], targets: [1, 2], weights: [0.1, 0.2] });
  expect([...cutsUpTo(network, 0.3)]).toHaveLength(3);
  expect([...cutsUpTo(network, 0.3, { tolerance: 0 })]).toHaveLength(2);
  expect([...cutsUpTo(network, 0.15, { tolerance: 0.5 })]).toHaveLength(2);
});

test('bad input is refused at the call, before any iteration', () => {
  const network = fromEdges(cycle(4));
  expect(() => cutsUpTo(network)).toThrow(TypeError);
  expect(() => cutsUpTo(network, Number.NaN)).toThrow(/limit must be/);
  expect(() => cutsUpTo(network, -1)).toThrow(RangeError);
  expect(() => cutsUpTo(network, 2, { direction: 'respect' })).toThrow(/cutsUpTo has no direction/);
  expect(() => cutsUpTo(fromEdges(edgeList(1, [])), 2)).toThrow(/fewer than two nodes/);
});
