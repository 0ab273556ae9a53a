import { expect, test } from 'vitest';
import { build, preferential, random, torus } from '../../bench/families.js';
import { shaped } from '../../bench/shapes.js';
import { MultilevelSearch } from '../../src/core/engines/partitioning/multilevel.js';
import { componentsOf } from '../../src/core/engines/weak-cuts/component.js';
import { weightAround } from '../../src/core/graph/rows.js';
import { checkedStakes } from '../../src/core/graph/stakes.js';
import { contextOf } from '../../src/core/support/context.js';
import { core } from '../support/built.js';
import { edgeList } from '../support/graphs.js';
import { firstSide } from '../tree/checks.js';
import { componentLabels } from '../tree/reference.js';
import { addClique, hangingCliques, mediumGraphs } from '../tree/shapes.js';
import { assertWeakCuts } from './oracle.js';

const { fromEdges, weakNodes, weakPoints } = core;

const figures = (cuts) => cuts.map(({ cutOff, value }) => [cutOff, value]);
const ring = (order) => shaped('ring', order, 'unit');
const star = (weights) =>
  fromEdges(
    edgeList(
      weights.length + 1,
      weights.map((weight, v) => [0, v + 1, weight]),
    ),
  );

test.each([weakPoints, weakNodes])('on larger graphs, each cut strands exactly the nodes that it names: %o', (job) => {
  let count = 0;
  for (const { graph, name, rng } of mediumGraphs(1)) {
    const nodeWeights = Array.from({ length: graph.order }, rng);
    for (const options of [
      {},
      { nodeWeights, sources: [0, 7] },
      { rank: 'size', limit: 6 },
      { minShare: 0.3 },
      { minSize: 8 },
    ]) {
      const cuts = job(fromEdges(graph), { ...options, top: 30 });
      assertWeakCuts(graph, cuts, options, name);
      count += cuts.length;
    }
  }
  expect(count).toBeGreaterThan(100);
});

test('wide and even cuts are found', () => {
  const cliques = build(20, (add) => {
    addClique(add, 0, 10);
    addClique(add, 10, 10);
    for (let v = 0; v < 4; v++) add(v, v + 10);
  });
  const best = (job, graph) => figures(job(fromEdges(graph)))[0];
  expect(best(weakPoints, cliques)).toEqual([10, 4]);
  expect(best(weakPoints, ring(100))).toEqual([50, 2]);
  expect(best(weakPoints, torus(12, 40))).toEqual([240, 24]);
  expect(best(weakNodes, cliques)).toEqual([8, 4]);
  expect(best(weakNodes, ring(100))).toEqual([49, 2]);
  const [cutOff, value] = best(weakNodes, torus(12, 40));
  expect([cutOff > 0.98 * 228, value]).toEqual([true, 24]);
});

test('ranked by size, failures in several places add up only with a supply', () => {
  const network = star([1, 1, 1, 5, 1]);
  const options = { rank: 'size', limit: 3, nodeWeights: [100, 7, 1, 9, 12, 8] };
  const [[alone], [worst]] = [undefined, 0].map((sources) => weakPoints(network, { ...options, sources }));
  expect([alone.cutOff, [...alone.edges]]).toEqual([9, [2]]);
  expect([worst.cutOff, [...worst.edges]]).toEqual([24, [0, 2, 4]]);
});

test.each([3, 10, 40])('%i nodes cut off no fewer than the hubs or the first that dismantle takes', (limit) => {
  let gains = 0;
  for (const graph of [preferential(600, 2, 1), shaped('road', 600, 'unit'), shaped('caves', 600, 'unit')]) {
    const network = fromEdges(graph);
    const { offsets } = network.rows;
    const degreeOf = (v) => offsets[v + 1] - offsets[v];
    const hubs = [...Array(graph.order).keys()].sort((u, v) => degreeOf(v) - degreeOf(u));
    const steps = ['degree', 'search'].map((order) => core.dismantle(network, { order }).steps.map(({ node }) => node));
    const rivals = [hubs, ...steps].map((nodes) => core.impact(network, { nodes: nodes.slice(0, limit) }).cutOff);
    const [{ nodes, cutOff }] = weakNodes(network, { rank: 'size', limit, top: 1 });
    expect([nodes.length <= limit, core.impact(network, { nodes }).cutOff]).toEqual([true, cutOff]);
    expect(cutOff).toBeGreaterThanOrEqual(Math.max(...rivals));
    if (cutOff > Math.max(...rivals)) gains++;
  }
  expect(gains).toBeGreaterThan(0);
});

test.each([{ minSize: 6 }, { minShare: 0.04 }])(
  'with %j, groups are listed, and no collection of scraps',
  (options) => {
    // A clique of 40, with 30 pairs on one link each, and three cliques of 6 on four, five and six.
    const graph = build(118, (add) => {
      addClique(add, 0, 40);
      for (let pair = 0; pair < 30; pair++) for (const v of [pair, 70 + pair]) add(v, 40 + pair);
      for (let group = 0; group < 3; group++) {
        addClique(add, 100 + 6 * group, 6);
        for (let link = 0; link < 4 + group; link++) add(10 * group + link, 100 + 6 * group + link);
      }
    });
    expect(figures(weakPoints(fromEdges(graph), { ...options, top: 3 }))).toEqual([4, 5, 6].map((links) => [6, links]));
  },
);

test('a node that only keeps stranded parts from each other is part of the cut', () => {
  const twoHubs = edgeList(5, [
    [0, 1],
    [0, 2],
    [0, 3],
    [1, 3],
    [0, 4],
    [1, 4],
  ]);
  const [{ nodes, cutOff }] = weakNodes(fromEdges(twoHubs), { minShare: 0.4 });
  expect([[...nodes], cutOff]).toEqual([[0, 1], 2]);
});

test('a source fails only where that is asked for', () => {
  expect(weakNodes(star([1, 1, 1]), { sources: 0 })).toEqual([]);
  expect(figures(weakNodes(star([1, 1, 1]), { sources: 0, failSources: true }))).toEqual([[3, 1]]);
});

test('the bridges of a long path are all listed', () => {
  const cuts = weakPoints(fromEdges(shaped('path', 20_000, 'unit')), { limit: 1, top: Infinity, sources: 0 });
  expect(cuts.every(({ edges, cutOff }, e) => edges[0] === e && cutOff === 19_999 - e)).toBe(true);
  expect(cuts.total).toBe(19_999);
});

test('with a supply, the part without it is cut off, however large', () => {
  const path = fromEdges(build(10, (add) => [1, 2, 3, 4, 5, 6, 7, 8, 9].map((v) => add(v - 1, v))));
  expect(figures(weakPoints(path, { sources: 0, top: 1 }))).toEqual([[9, 1]]);
  expect(figures(weakPoints(path, { sources: [0, 9], top: 1 }))).toEqual([[8, 2]]);
  expect(figures(weakNodes(path, { sources: 0, top: 1 }))).toEqual([[8, 1]]);
});

test.each([weakPoints, weakNodes])('a list is the same each time, and the start of any longer one: %o', (job) => {
  const network = fromEdges(shaped('road', 400, 'int'));
  expect(job(network, { top: 5 })).toEqual(job(network, { top: 50 }).slice(0, 5));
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
  expect(weakPoints(fromEdges(graph), { limit: 3 }).map((cut) => firstSide(cut).length)).toEqual([21, 1]);
});

test('the defaults are ten cuts, of any weight', () => {
  expect(weakPoints(star([700, 2, 6, 1, 2])).map(({ value }) => value)).toEqual([1, 2, 2, 6, 700]);
  expect(weakPoints(star([700, 2, 6, 1, 2]), { limit: 6 }).map(({ value }) => value)).toEqual([1, 2, 2, 6]);
  expect(weakPoints(star(new Array(20).fill(1)))).toHaveLength(10);
  expect(weakPoints(star([1, 2, 3]), { top: 2 })).toHaveLength(2);
  expect(weakPoints(fromEdges(edgeList(3, [])))).toEqual([]);
});

test.each([
  [{ top: 1.5 }, /top must be a whole number/],
  [{ limit: -1 }, /limit must be a number/],
  [{ limit: '3' }, /limit must be a number/],
  [{ rank: 'weight' }, /rank must be/],
  [{ minShare: 40 }, /minShare must be a share from 0 to 1, but is 40/],
  [{ minSize: 1.5 }, /minSize must be a whole number/],
  [{ sources: [2] }, /the node 2 is not in the network/],
  [{ nodeWeights: [1, -1] }, /weight/],
])('%j is refused', (options, message) => {
  for (const job of [weakPoints, weakNodes]) expect(() => job(star([1]), options)).toThrow(message);
});

test.each([
  ['a small world', preferential(20_000, 5, 1), true],
  ['a mesh', torus(140, 140), false],
])('the large levels of %s serve several rounds only if contraction makes it dense', (_, graph, isKept) => {
  const network = fromEdges(graph);
  const context = contextOf(network);
  const wishes = { rank: 'ratio', limit: Infinity, minShare: 0 };
  const [component] = componentsOf(network, checkedStakes(network, {}), wishes, context);
  const search = new MultilevelSearch(component, component.goal, context);
  search.round();
  const [first] = search.lasting;
  search.round();
  expect(first !== undefined && search.lasting[0] === first).toBe(isKept);
  for (const { nodes, value } of search.best) {
    const marks = new Int32Array(component.rows.order);
    for (const v of nodes) marks[v] = 1;
    expect(value).toBe(weightAround(component.rows, nodes, marks));
  }
});
