import { describe, expect, test } from 'vitest';
import * as families from '../../bench/families.js';
import * as hard from '../../bench/hard-families.js';
import { lightestCut } from '../../src/core/engines/min-cut/lightest-cut.js';
import { emptyStats } from '../../src/core/engines/min-cut/stats.js';
import { cutOf, smallerFirst } from '../../src/core/graph/cut.js';
import { fromEdges, minCut, stoerWagner } from '../../src/core/index.js';
import { contextOf } from '../../src/core/support/context.js';
import { assertCut } from '../support/oracle.js';

const SEEDS = 4;

/** Graphs of a few hundred nodes from every family, by seed. */
const GRAPHS = {
  cycle: (seed) => families.cycle(200 + seed),
  torus: (seed) => families.torus(14 + seed, 15),
  tube: (seed) => families.torus(3 + seed, 50),
  grid: (seed) => families.grid(12 + seed, 15),
  hypercube: () => families.hypercube(8),
  uniform: (seed) => families.uniform(150, 300 * seed, seed),
  regular: (seed) => families.regular(250, 1 + seed, seed),
  bicycleWheel: (seed) => families.bicycleWheel(200 + 2 * seed),
  doubleCycle: (seed) => families.doubleCycle(200 + seed),
  sparseClusters: (seed) => families.clustered(200, 10, 1 + seed, seed),
  denseClusters: (seed) => families.clustered(120, 70, 1 + seed, seed),
  planted: (seed) => families.planted(240, 3, 2 + seed, seed),
  preferential: (seed) => families.preferential(250, 1 + seed, seed),
  nearestNeighbours: (seed) => families.nearestNeighbours(250, 4 + seed, seed),
  hubWheel: (seed) => hard.hubWheel(240, 1 + seed),
  heavyRing: (seed) => hard.heavyRing(240, 10 * seed, seed),
  heavyLadder: (seed) => hard.heavyLadder(100 + 2 * seed),
  stripedTorus: (seed) => hard.stripedTorus(12 + seed),
};

const scaled = (graph, factor) => ({ ...graph, weights: graph.weights.map(factor) });

/** Thins the edges around some nodes near each other, so that the lightest cut is seldom a single node. */
function dented(graph, rng) {
  const first = Math.floor((rng() * graph.order) / 2);
  const isInside = (v) => v >= first && v < first + 2 + graph.order / 3;
  const crosses = (e) => isInside(graph.sources[e]) !== isInside(graph.targets[e]);
  const least = Math.min(...fromEdges(graph).rows.degrees);
  const around = graph.weights.reduce((sum, weight, e) => sum + (crosses(e) ? weight : 0), 0);
  return scaled(graph, (weight, e) => (crosses(e) ? (weight * 0.999 * least) / around : weight));
}

const WEIGHTS = {
  own: (graph) => graph,
  whole: (graph, rng) => scaled(graph, (weight) => weight * (90 + Math.floor(rng() * 21))),
  fractional: (graph, rng) => scaled(graph, (weight) => weight * (1 + rng() / 100)),
  dented,
};

function add(total, stats) {
  for (const [key, value] of Object.entries(stats)) {
    if (typeof value === 'number') total[key] += value;
    else add(total[key], value);
  }
}

const zeroes = (stats, path = '') =>
  Object.entries(stats).flatMap(([key, value]) => {
    if (typeof value === 'object') return zeroes(value, `${key}.`);
    return value === 0 ? [path + key] : [];
  });

describe('minCut agrees with stoerWagner', () => {
  const total = emptyStats();

  test.each(Object.keys(GRAPHS))('on %s', (family) => {
    for (let seed = 1; seed <= SEEDS; seed++) {
      for (const [kind, weigh] of Object.entries(WEIGHTS)) {
        const graph = families.relabelled(weigh(GRAPHS[family](seed), families.random(seed)), seed);
        const network = fromEdges(graph);
        const { value } = stoerWagner(network, { queue: 'indexed' });
        const { stats, ...cut } = minCut.detailed(network);
        assertCut(graph, cut, value, { message: `${kind} weights, seed ${seed}` });
        add(total, stats);
        // Rounds alone, rounds that overtake the flows, and flows alone.
        for (const flowShare of [0, 0.02, Infinity]) {
          const { side } = lightestCut(network.rows, contextOf(network), { flowShare, stats: total });
          const message = `${kind} weights, seed ${seed}, share ${flowShare}`;
          assertCut(graph, cutOf(network, smallerFirst(side)), value, { message });
        }
      }
    }
  });

  test('with every merge rule and every kind of flow at work', () => {
    // The indexed queue holds no outdated entries.
    expect(zeroes(total)).toEqual(['queue.stalePops']);
  });
});

test('local tests that cascade overtake the flows at once', () => {
  const { value, stats } = minCut.detailed(fromEdges(families.relabelled(families.doubleCycle(20_000), 1)));
  expect(value).toBe(1998);
  expect(stats).toMatchObject({ phases: 0, flows: { abandoned: 1 } });
  expect(stats.flows.work).toBeLessThan(4 * 20_000);
});

test.each([1, 2, 3])('a heavy cycle is merged before any flow, however its nodes are numbered (seed %i)', (seed) => {
  const { value, stats } = minCut.detailed(fromEdges(families.relabelled(families.bicycleWheel(2000), seed)));
  expect(value).toBe(2000);
  expect(stats).toMatchObject({ phases: 0, contractions: { heavyCycle: 1997 }, flows: { work: 0 } });
});

test.each([1, 2, 3, 4])('a long cascade sweeps a mesh that is in order, and no shuffled one (seed %i)', (seed) => {
  const mesh = families.reweighed(families.torus(120, 12), 1, 100, seed);
  const graph = seed % 2 ? mesh : dented(mesh, families.random(seed));
  const { value } = stoerWagner(fromEdges(graph), { queue: 'indexed' });
  const { stats, ...cut } = minCut.detailed(fromEdges(graph));
  assertCut(graph, cut, value);
  expect(stats.pulls).toBe(1);
  expect(minCut.detailed(fromEdges(families.relabelled(graph, seed))).stats.pulls).toBe(0);
});
