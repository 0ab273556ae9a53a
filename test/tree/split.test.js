import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { build, cycle, random, relabelled } from '../../bench/families.js';
import { edgeSubgraphs, fromEdges, splitClusters, stoerWagner } from '../../src/core/index.js';
import { checkRules, mergeSolutions, StartingClusters } from '../../src/core/jobs/split-clusters/index.js';
import { solveClusters } from '../../src/core/jobs/split-clusters/solve.js';
import { edgeList, pick } from '../support/graphs.js';
import { assertClose, everyCut, lightest } from '../support/oracle.js';
import { ascending, assertWellConnected, firstSide, nodesOfSplit, thresholdOf } from './checks.js';
import { induced, nodesOf, sortedGroups } from './reference.js';
import { addClique, hangingCliques, mediumGraphs, tinyKinds } from './shapes.js';

const settings = [
  {},
  { criterion: 'half' },
  { criterion: 3 },
  { criterion: Math.sqrt, minSize: 3 },
  { maxSize: 4, minSize: 1 },
];
const bruteForce = (graph) => lightest(everyCut(graph));
const byStoerWagner = (graph) => stoerWagner(fromEdges(graph), { queue: 'indexed' }).value;
const run = (first, count) => Array.from({ length: count }, (_, i) => first + i);
const smallerSize = (cut) => Math.min(firstSide(cut).length, cut.side.length - firstSide(cut).length);

/** Each entry of the tree tells the truth about its nodes, which are among those of its parent. */
function assertSplits(graph, result, options, cutValue, message) {
  result.splits.forEach((split, index) => {
    const nodes = nodesOfSplit(result, split);
    assert.equal(nodes.length, split.size, message);
    assertClose(split.value, nodes.length > 1 ? cutValue(induced(graph, nodes)) : Infinity, message);
    const passes = split.value === Infinity || split.value > thresholdOf(options, split.size);
    assert.equal(split.action === 'kept', passes, message);
    if (split.parent < 0) return;
    const above = new Set(nodesOfSplit(result, result.splits[split.parent]));
    assert.ok(split.parent < index && above.size > nodes.length && nodes.every((v) => above.has(v)), message);
  });
}

test.each(tinyKinds)('every cluster passes, and only those that fail are split: %s', (_, graphs) => {
  for (const { graph, rng, seed } of graphs(100)) {
    const clusters = seed % 3 > 0 ? undefined : nodesOf(graph).map(() => [-1, 7, 7, 7, 2 ** 40][pick(rng, 5)]);
    const options = { ...settings[seed % settings.length], clusters };
    const result = splitClusters(fromEdges(graph), options);
    assertWellConnected(graph, result, options, bruteForce, `seed ${seed}`);
    assertSplits(graph, result, options, bruteForce, `seed ${seed}`);
    for (const split of clusters ? result.splits : []) {
      assert.ok(nodesOfSplit(result, split).every((v) => clusters[v] === split.label && split.label >= 0));
    }
  }
});

test.each(tinyKinds)('each cut is the most even minimum cut, and its edges are listed: %s', (_, graphs) => {
  for (const { graph, seed } of graphs(40)) {
    const result = splitClusters(fromEdges(graph), { criterion: 'half', minSize: 1, maxSize: 3 });
    result.splits.forEach((split, index) => {
      if (split.action !== 'cut') return;
      const cuts = everyCut(induced(graph, nodesOfSplit(result, split)));
      const best = Math.max(...cuts.filter(({ value }) => value <= split.value * (1 + 1e-9)).map(smallerSize));
      const { size } = result.splits[index + 1];
      assert.equal(Math.min(size, split.size - size), best, `seed ${seed}`);
    });
    const together = (e) => result.clusters.some((c) => c.includes(graph.sources[e]) && c.includes(graph.targets[e]));
    assert.deepEqual(
      [...result.edges],
      [...graph.sources.keys()].filter((e) => !together(e)),
    );
  }
});

test('larger graphs pass by Stoer-Wagner, with every action taken', () => {
  const actions = new Set();
  let turn = 0;
  for (const { graph: whole, name, rng } of mediumGraphs(5)) {
    const graph = rng() < 0.3 ? { ...whole, weights: whole.weights.map((weight) => weight * rng()) } : whole;
    const options = settings[turn++ % settings.length];
    const result = splitClusters(fromEdges(graph), options);
    assertWellConnected(graph, result, options, byStoerWagner, name);
    if (turn % 4 === 0) assertSplits(graph, result, options, byStoerWagner, name);
    for (const { action } of result.splits) actions.add(action);
  }
  expect([...actions].sort()).toEqual(['cut', 'kept', 'peeled', 'separated']);
});

test('under a fixed criterion, peeling changes nothing: the clusters are the subgraphs above it', () => {
  for (const { graph, name } of mediumGraphs(3)) {
    const network = fromEdges(graph);
    for (const criterion of [1, 2, 3, 4, 8]) {
      const { clusters } = splitClusters(network, { criterion, minSize: 1 });
      assert.deepEqual(sortedGroups(clusters), edgeSubgraphs(network, criterion + 1), `${name}, above ${criterion}`);
    }
  }
});

test.each([['half'], [(size) => size / 2]])(
  'peeling spares small cliques whose degrees are below the threshold',
  (criterion) => {
    // Ten cliques of six hang from one of 200 by four edges each, some of them through a node in between.
    const graph = build(280, (add) => {
      addClique(add, 0, 200);
      for (let i = 0; i < 10; i++) {
        addClique(add, 200 + 6 * i, 6);
        for (const link of [0, 1]) {
          add(200 + 6 * i + link, 4 * i + link);
          add(202 + 6 * i + link, 260 + 2 * i + link, 1);
          add(260 + 2 * i + link, 100 + 4 * i + link, 1);
        }
      }
    });
    const { clusters, dropped, splits } = splitClusters(fromEdges(graph), { criterion });
    expect(splits[0].action).toBe('peeled');
    expect(sortedGroups(clusters)).toEqual([run(0, 200), ...run(0, 10).map((i) => run(200 + 6 * i, 6))]);
    expect(ascending(dropped)).toEqual(run(260, 20));
  },
);

test('peeling takes a hanging tree, clique or chain whole, as the most even cut would', () => {
  const graph = build(215, (add) => {
    addClique(add, 0, 200);
    addClique(add, 205, 3);
    for (const [u, v] of [
      [0, 200],
      [200, 201],
      [200, 202],
      [202, 203],
      [202, 204],
      [1, 205],
      [2, 205],
    ])
      add(u, v);
    for (const [first, last] of [
      [208, 211],
      [212, 214],
    ]) {
      for (let v = first; v < last; v++) add(v, v + 1);
      for (const end of [first, last]) add(end, end - 200);
    }
  });
  for (let seed = 1; seed <= 5; seed++) {
    const { clusters } = splitClusters(fromEdges(relabelled(graph, seed)));
    expect(sortedGroups(clusters).map(({ length }) => length)).toEqual([200, 5, 4, 3, 3]);
  }
});

test('peeling stops where the falling threshold lets the rest pass', () => {
  const star = build(5000, (add) => {
    for (let v = 1; v < 5000; v++) add(0, v);
  });
  const { clusters, splits } = splitClusters(fromEdges(star));
  expect(clusters.map(({ length }) => length)).toEqual([9]);
  expect(splits.length).toBeLessThan(50);
});

test('maxSize forces clusters apart evenly, but cuts no infinite edge', () => {
  const sizes = (graph) => splitClusters(fromEdges(graph), { criterion: 0, maxSize: 16 }).clusters.map((c) => c.length);
  expect(sizes(cycle(128))).toEqual(new Array(8).fill(16));
  expect(sizes({ ...cycle(20), weights: new Array(20).fill(Infinity) })).toEqual([20]);
});

const barbell = fromEdges(
  build(12, (add) => {
    addClique(add, 0, 6);
    addClique(add, 6, 6);
    add(0, 6);
  }),
);

test('recluster divides each half, and what it leaves out is dropped', () => {
  const given = [];
  const recluster = (nodes) => given.push(nodes) && [nodes.slice(3, 5).reverse(), [], nodes.slice(0, 3)];
  const { clusters, dropped, splits } = splitClusters(barbell, { recluster });
  expect(given.sort()).toEqual([run(0, 6), run(6, 6)]);
  expect(sortedGroups(clusters)).toEqual([run(0, 3), run(6, 3), run(3, 2), run(9, 2)]);
  expect(dropped).toEqual([5, 11]);
  expect(splits.map(({ parent }) => parent)).toEqual([-1, 0, 0, 0, 0]);
});

test('clusters solved apart, from cloned data and in any order, merge to the same result', () => {
  const network = fromEdges(hangingCliques(400, random(1)));
  const options = { clusters: nodesOf(network).map((v) => Math.floor(v / 130) - (v % 50 === 0 ? 9 : 0)) };
  const starts = new StartingClusters(network, options.clusters);
  const rules = structuredClone(checkRules(network, options));
  const solve = (index) => structuredClone(solveClusters([structuredClone(starts.get(index))], rules))[0];
  const solutions = run(0, starts.count).reverse().map(solve).reverse();
  expect(mergeSolutions(starts, solutions)).toEqual(splitClusters(network, options));
});

test('progress rises to the number of nodes', () => {
  const seen = [];
  splitClusters(barbell, { onProgress: ({ done }) => seen.push(done) });
  expect([...new Set(seen)]).toEqual([0, 6, 12]);
});

test('a network without nodes has no clusters', () => {
  expect(splitClusters(fromEdges(edgeList(0, [])))).toMatchObject({ clusters: [], dropped: [], splits: [] });
});

test.each([
  [{ criterion: 'log2' }, /criterion must be 'log10', 'half', a number or a function, but is "log2"/],
  [{ criterion: -1 }, /criterion must be a number of at least 0/],
  [{ criterion: () => undefined }, /criterion must return a number, but gave undefined for the size 12/],
  [{ minSize: 5, maxSize: 4 }, /maxSize \(4\) is below minSize \(5\)/],
  [{ clusters: [0, 1] }, /a label for each of 12 nodes, but has 2/],
  [{ clusters: 'community' }, /clusters must be an array/],
  [{ clusters: new Array(12).fill('a') }, /node 0 has the cluster label "a"/],
  [{ recluster: true }, /recluster must be a function/],
  [{ recluster: (nodes) => nodes }, /an array of arrays/],
  [{ recluster: (nodes) => [nodes, nodes] }, /more than once/],
  [{ recluster: () => [[0, 6]] }, /which it was not given/],
])('bad options are named: %o', (options, message) => {
  expect(() => splitClusters(barbell, options)).toThrow(message);
});
