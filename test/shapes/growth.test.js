// Counted work at two sizes. A quadratic job would do nine times the work for each edge at nine times the size.
import { describe, expect, test } from 'vitest';
import * as families from '../../bench/families.js';
import * as hard from '../../bench/hard-families.js';
import { placed } from '../../bench/placed.js';
import { shaped } from '../../bench/shapes.js';
import { workPerEdge } from '../support/metered.js';

const [SMALL, LARGE] = [30 ** 2, 90 ** 2];

/** Work below `trifle` for each edge says more about luck than about growth. */
function checkGrowth(make, job, { factor, trifle }) {
  const most = factor * Math.max(workPerEdge(make(SMALL), job), trifle);
  const work = workPerEdge(make(LARGE), job, most);
  expect(work).toBeGreaterThan(0);
  expect(work).toBeLessThanOrEqual(most);
}

describe.each(Object.entries({ 'as made': (graph) => graph, shuffled: (graph) => families.relabelled(graph, 1) }))(
  'minCut, with the nodes %s,',
  (_, number) => {
    test.each(
      Object.entries({
        tube: (n) => families.torus(6, n / 6),
        regular: (n) => families.regular(n, 3, 1),
        bicycleWheel: families.bicycleWheel,
        doubleCycle: families.doubleCycle,
        hubWheel: (n) => hard.hubWheel(n, 4),
        heavyRing: (n) => hard.heavyRing(n, 100, 1),
        heavyLadder: (n) => hard.heavyLadder(n / 2),
        stripedTorus: (n) => hard.stripedTorus(Math.sqrt(n)),
      }),
    )('grows almost linearly on %s', (_, make) => {
      const job = (core, network) => core.minCut(network);
      checkGrowth((n) => number(make(n)), job, { factor: 2, trifle: 8 });
    });
  },
);

const JOBS = {
  cutTree: (core, network) => core.cutTree(network),
  edgeComponents: (core, network) => core.edgeComponents(network, 1200),
  edgeSubgraphs: (core, network) => core.edgeSubgraphs(network, 1200),
  splitClusters: (core, network) => core.splitClusters(network, { criterion: 3.5 }),
  weakPoints: (core, network) => core.weakPoints(network),
  allMinCuts: (core, network) => core.allMinCuts(network).count,
  directed: (core, network) => core.minCut(network, { direction: 'respect' }),
  minCutBetween: (core, network) => core.minCutBetween(network, 1, network.order - 1),
};

test.each([
  ['cutTree', 'road', 'int'],
  ['cutTree', 'road', 'heavy'],
  ['cutTree', 'ws', 'two'],
  ['cutTree', 'caves', 'int'],
  ['cutTree', 'prism', 'unit'],
  ['edgeComponents', 'prism', 'int'],
  ['edgeComponents', 'ws', 'int'],
  ['edgeSubgraphs', 'road', 'int'],
  ['edgeSubgraphs', 'caves', 'int'],
  ['splitClusters', 'knn', 'real'],
  ['splitClusters', 'road', 'real'],
  ['splitClusters', 'ring', 'real'],
  ['weakPoints', 'road', 'int'],
  ['allMinCuts', 'prism', 'unit'],
  ['allMinCuts', 'ladder', 'unit'],
  ['directed', 'prism', 'unit'],
  ['directed', 'ring', 'int'],
  ['minCutBetween', 'strip', 'real'],
])('%s does not stall on %s with %s weights', (job, shape, kind) => {
  checkGrowth((n) => shaped(shape, n, kind, 1, job === 'directed'), JOBS[job], { factor: 4, trifle: 50 });
});

test.each([
  ['disjointPaths', 'theta', (core, network) => core.disjointPaths(network, 0, 1)],
  ['disjointPaths by nodes', 'theta', (core, network) => core.disjointPaths(network, 0, 1, { disjoint: 'nodes' })],
  ['reinforce', 'hairpin', (core, network, places) => core.reinforce(network, { places })],
  ['reinforce', 'towns', (core, network, places) => core.reinforce(network, { places })],
  ['reinforce with a budget', 'feeder', (core, network, places) => core.reinforce(network, { places, budget: 5 })],
])('%s does not stall on %s', (_, shape, job) => {
  const work = (order) => {
    const graph = placed(shape, order);
    return workPerEdge(graph, (core, network) => job(core, network, graph.places));
  };
  expect(work(LARGE)).toBeLessThanOrEqual(2 * work(SMALL));
});

test('weakNodes searches no piece that cannot reach its list', () => {
  expect(workPerEdge(placed('pieces', LARGE), (core, network) => core.weakNodes(network))).toBeLessThan(10);
});
