import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { build, random } from '../../bench/families.js';
import { fromEdges, weakPoints } from '../../src/core/index.js';
import { edgeList, pick } from '../support/graphs.js';
import { assertCutsOff, firstSide } from './checks.js';
import { componentLabels, nodesOf, pairValues } from './reference.js';
import { addClique, hangingCliques, mediumGraphs, tinyKinds } from './shapes.js';

const score = (cut) => firstSide(cut).length / cut.value;

test.each(tinyKinds)('each is a minimum cut of some pair, within the limit, and ranked: %s', (_, graphs) => {
  for (const { graph, rng, seed } of graphs(100)) {
    const message = `seed ${seed}`;
    const values = pairValues(graph);
    const labels = componentLabels(graph);
    const limit = values[0][1 + pick(rng, graph.order - 1)];
    const cuts = weakPoints(fromEdges(graph), { limit });
    const isLight = (value) => value < Infinity && value <= limit * (1 + 1e-9);
    const pairs = nodesOf(graph).flatMap((u) => nodesOf(graph).map((v) => [u, v]));
    assert.equal(
      cuts.length > 0,
      pairs.some(([u, v]) => labels[u] === labels[v] && isLight(values[u][v])),
      message,
    );
    cuts.forEach((cut, i) => {
      assertCutsOff(graph, cut, message);
      assert.ok(isLight(cut.value), message);
      assert.ok(
        pairs.some(([u, v]) => cut.side[u] < cut.side[v] && cut.value <= values[u][v] * (1 + 1e-12)),
        message,
      );
      assert.ok(i === 0 || score(cut) <= score(cuts[i - 1]) * (1 + 1e-12), message);
    });
  }
});

test('on larger graphs, each cuts off exactly the nodes that it names', () => {
  let count = 0;
  for (const { graph, name } of mediumGraphs(3)) {
    for (const cut of weakPoints(fromEdges(graph), { top: Infinity })) {
      assertCutsOff(graph, cut, name);
      count++;
    }
  }
  expect(count).toBeGreaterThan(100);
});

test('with a limit of 1, the first is the bridge that cuts off most', () => {
  for (let seed = 1; seed <= 10; seed++) {
    const graph = hangingCliques(300, random(seed));
    const sizes = [...graph.sources.keys()].map((e) => {
      const apart = componentLabels(graph, [e]).filter((label) => label > 0).length;
      return graph.weights[e] === 1 ? Math.min(apart, graph.order - apart) : 0;
    });
    expect(firstSide(weakPoints(fromEdges(graph), { limit: 1 })[0]).length).toBe(Math.max(...sizes));
  }
});

test('of the bridges along a short path between two cliques, only the best is listed', () => {
  const graph = build(43, (add) => {
    addClique(add, 0, 20);
    addClique(add, 22, 20);
    for (const v of [19, 20, 21, 41]) add(v, v + 1);
  });
  expect(weakPoints(fromEdges(graph)).map((cut) => firstSide(cut).length)).toEqual([21, 1]);
});

test('the defaults are ten cuts, of up to three times the median weight', () => {
  const star = (weights) =>
    fromEdges(
      edgeList(
        weights.length + 1,
        weights.map((weight, v) => [0, v + 1, weight]),
      ),
    );
  expect(weakPoints(star([7, 2, 6, 1, 2])).map(({ value }) => value)).toEqual([1, 2, 2, 6]);
  expect(weakPoints(star(new Array(20).fill(1)))).toHaveLength(10);
  expect(weakPoints(star([1, 2, 3]), { top: 2 })).toHaveLength(2);
  expect(weakPoints(fromEdges(edgeList(3, [])))).toEqual([]);
  expect(() => weakPoints(star([1]), { top: 1.5 })).toThrow(/top must be a whole number/);
  expect(() => weakPoints(star([1]), { limit: -1 })).toThrow(/limit must be a number/);
});
