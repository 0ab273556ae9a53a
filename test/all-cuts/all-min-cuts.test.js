import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { bicycleWheel, cycle, doubleCycle, hypercube, regular, relabelled, torus } from '../../bench/families.js';
import { allMinCuts, fromEdges, minCut } from '../../src/core/index.js';
import { casesFor } from '../support/cases.js';
import { assertSameCuts, graphSources, keyOf, keyOfNames, smallerSize, take } from '../support/cut-lists.js';
import { edgeList } from '../support/graphs.js';
import { assertClose, assertCut, everyCut, lightest } from '../support/oracle.js';

const path = (weights) =>
  edgeList(
    weights.length + 1,
    weights.map((weight, v) => [v, v + 1, weight]),
  );

/** Reads a cactus as its documentation says, by brute force: the splits that two edges of one cycle make. */
function keysOfCactus({ order, holders, cycles }) {
  const edges = cycles.flatMap((nodes, id) => nodes.map((u, i) => ({ id, ends: [u, nodes[(i + 1) % nodes.length]] })));
  const keys = new Set();
  for (const [i, first] of edges.entries()) {
    for (const second of edges.slice(0, i).filter(({ id }) => id === first.id)) {
      const reached = new Set([order - 1]);
      const kept = edges.filter((edge) => edge !== first && edge !== second);
      for (const u of reached) for (const { ends } of kept) if (ends.includes(u)) reached.add(ends[0]).add(ends[1]);
      keys.add(keyOf(holders.map((holder) => Number(reached.has(holder)))));
    }
  }
  return [...keys].sort();
}

describe.each(graphSources)('against brute force: %s', (_, graphs) => {
  test('allMinCuts lists each minimum cut once, and balanced picks the most even', () => {
    for (const { seed, graph } of graphs(200, 10)) {
      const message = `seed ${seed}`;
      const every = everyCut(graph);
      const least = lightest(every);
      const within = (tolerance) => every.filter(({ value }) => value <= least * (1 + tolerance));
      const expected = within(1e-9);
      const network = fromEdges(graph);
      const all = allMinCuts(network);
      const cuts = [...all];

      assertClose(all.value, least, message);
      assertSameCuts(cuts, expected, message);
      assert.equal(all.count, expected.length, message);
      if (all.cactus.cycles.length > 0) {
        assert.deepEqual(keysOfCactus(all.cactus), expected.map(({ side }) => keyOf(side)).sort(), message);
      }
      const even = minCut(network, { balanced: true });
      assert.equal(smallerSize(even.side), Math.max(...expected.map(({ side }) => smallerSize(side))), message);
      for (const cut of [even, ...cuts.slice(0, 8)]) {
        assertCut(graph, cut, cut.value, { message });
        assertClose(cut.value, least, message, 1e-9);
        assert.equal(cut.side.filter((bit) => bit === 0).length, smallerSize(cut.side), message);
      }
    }
  });
});

test.each(casesFor('allMinCuts'))('$id', ({ graph, nodes, expect: expected }) => {
  const all = allMinCuts(fromEdges(graph));
  assertClose(all.value, expected.value);
  expect([...all].map(({ side }) => keyOf(side)).sort()).toEqual(
    expected.sides.map((names) => keyOfNames(nodes, names)).sort(),
  );
  expect(smallerSize(minCut(fromEdges(graph), { balanced: true }).side)).toBe(expected.mostBalanced);
});

test.each([
  ['cycle', () => cycle(100_000), 4_999_950_000, 50_000],
  ['path', () => path(Array(99_999).fill(1)), 99_999, 50_000],
  ['torus', () => torus(40, 40), 1600, 1],
  ['tube', () => torus(3, 1000), 3000, 1],
  ['hypercube', () => hypercube(9), 512, 1],
  ['regular graph', () => regular(2000, 3, 1), 2000, 1],
  ['bicycle wheel', () => bicycleWheel(2000), 2000, 1],
  ['double cycle', () => doubleCycle(2000), 1, 1000],
])('a large shuffled %s has its known count and balance', (_, build, count, smaller) => {
  const network = fromEdges(relabelled(build(), 1));
  expect(allMinCuts(network).count).toBe(count);
  expect(smallerSize(minCut(network, { balanced: true }).side)).toBe(smaller);
});

test('the result can be iterated again, and its cactus cloned or changed', () => {
  const all = allMinCuts(fromEdges(cycle(6)));
  const first = [...all];
  expect(structuredClone(all.cactus)).toEqual(all.cactus);
  expect(all.cactus.holders.buffer.byteLength).toBe(4 * 6);
  first[0].side.fill(0);
  expect([...all].slice(1)).toEqual(first.slice(1));
  expect([...all][0].side).toContain(1);
});

describe('where every split of the components is a minimum cut', () => {
  const paths = (sizes) => path(sizes.flatMap((size) => [...Array(size - 1).fill(1), 0]).slice(0, -1));

  test('the count may be Infinity, and iteration is lazy', () => {
    const all = allMinCuts(fromEdges(edgeList(2000, [])));
    expect(all).toMatchObject({ value: 0, count: Infinity, cactus: { order: 2000, cycles: [] } });
    expect(new Set(take(all, 50).map(({ side }) => keyOf(side))).size).toBe(50);
  });

  test.each([
    [[3, 3, 2, 2, 2], 6],
    [[8, 7, 6, 5, 4], 15],
    [[100, 1, 2], 3],
    [[6, 6, 6, 10, 10], 18],
    [[4, 4, 4, 4, 4], 8],
  ])('balanced splits components of %j nodes at %i', (sizes, smaller) => {
    const cut = minCut(fromEdges(paths(sizes)), { balanced: true });
    expect([cut.value, smallerSize(cut.side)]).toEqual([0, smaller]);
  });
});

test('with no finite cut, every split is a minimum cut', () => {
  const network = fromEdges(path(Array(5).fill(Infinity)));
  expect(allMinCuts(network)).toMatchObject({ value: Infinity, count: 31 });
  expect(smallerSize(minCut(network, { balanced: true }).side)).toBe(3);
});

describe('tolerance', () => {
  test('decides what ties', () => {
    const network = fromEdges(path([1000, 1001, 1020, 1000]));
    expect([0, 0.002, 0.05].map((tolerance) => allMinCuts(network, { tolerance }).count)).toEqual([2, 3, 4]);
    expect(minCut(network, { balanced: true, tolerance: 0.002 }).value).toBe(1001);
  });

  test.each([0, 0.01, 0.1])('of %d loses no true minimum cut and lists no cut twice', (tolerance) => {
    for (const [name, graphs] of graphSources) {
      for (const { seed, graph } of graphs(40, 9)) {
        const every = everyCut(graph);
        const least = lightest(every);
        const cuts = [...allMinCuts(fromEdges(graph), { tolerance })];
        const keys = new Set(cuts.map(({ side }) => keyOf(side)));
        const message = `${name}, seed ${seed}`;
        assert.equal(keys.size, cuts.length, message);
        for (const { side, value } of every) assert.ok(value > least || keys.has(keyOf(side)), message);
        for (const { value } of cuts) assertClose(value, least, message, 2 * tolerance + 1e-11);
      }
    }
  });
});

test('progress never falls, and ends complete', () => {
  const reports = [];
  allMinCuts(fromEdges(torus(100, 100)), { onProgress: ({ done, total }) => reports.push(done / total) });
  expect(reports.length).toBeGreaterThan(2);
  expect(reports).toEqual(reports.toSorted((a, b) => a - b));
  expect(reports.at(-1)).toBe(1);
});

test('bad input is refused', () => {
  const network = fromEdges(cycle(4));
  expect(() => allMinCuts(fromEdges(edgeList(1, [])))).toThrow(/fewer than two nodes/);
  expect(() => allMinCuts(network, { direction: 'respect' })).toThrow(/allMinCuts has no direction/);
  expect(() => allMinCuts(network, { tolerance: -1 })).toThrow(/tolerance must be/);
  expect(() => allMinCuts(network, { tolerance: 0.5 })).toThrow(/cutsUpTo/);
  expect(() => minCut(network, { balanced: true, direction: 'respect' })).toThrow(/balanced/);
});
