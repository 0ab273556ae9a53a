import { expect, test } from 'vitest';
import { oneWayRegular, oneWayTorus, twoWay } from '../../bench/directed-families.js';
import { planted, reweighed, torus } from '../../bench/families.js';
import { heavyLadder } from '../../bench/hard-families.js';
import { fromEdges, minCut } from '../../src/core/index.js';
import { casesFor } from '../support/cases.js';
import { edgeList, smallGraphs, weightKinds } from '../support/graphs.js';
import { assertClose, assertCut, everyCut, lightest } from '../support/oracle.js';
import { maxFlow, nodesOf } from '../tree/reference.js';

const respect = { direction: 'respect' };

test.each(Object.keys(weightKinds))('agrees with brute force on %s weights', (kind) => {
  let positive = 0;
  for (const { seed, graph } of smallGraphs(kind, 600, 9)) {
    const expected = lightest(everyCut(graph, true));
    assertCut(graph, minCut(fromEdges(graph), respect), expected, { directed: true, message: `seed ${seed}` });
    if (expected > 0) positive++;
  }
  expect(positive).toBeGreaterThan(50);
});

test.each(casesFor('minCut').filter(({ args }) => args.direction))('$id', ({ graph, nodes, expect: expected }) => {
  const cut = minCut(fromEdges(graph), respect);
  assertCut(graph, cut, expected.value, { directed: true });
  expect(expected.sides).toContainEqual(nodes.filter((_, v) => cut.side[v] === 0));
});

test('an undirected edge counts as two opposite arcs', () => {
  for (const { seed, rng, graph } of smallGraphs('whole', 300, 8)) {
    const undirected = graph.sources.map(() => rng() < 0.5);
    const arcs = graph.sources.flatMap((source, e) => {
      const [target, weight] = [graph.targets[e], graph.weights[e]];
      return [[source, target, weight], ...(undirected[e] ? [[target, source, weight]] : [])];
    });
    const { value } = minCut(fromEdges(graph, { undirected }), respect);
    assertClose(value, lightest(everyCut(edgeList(graph.order, arcs), true)), `seed ${seed}`);
  }
});

test.each(
  Object.entries({
    'one-way torus': (seed) => reweighed(oneWayTorus(9), 90, 110, seed),
    'one-way regular': (seed) => reweighed(oneWayRegular(80, 3, seed), 90, 110, seed),
    'two-way torus': (seed) => twoWay(torus(4, 20), seed),
    'two-way planted': (seed) => twoWay(planted(80, 3, 2, seed), seed),
    'one-way heavy ladder': (seed) => {
      const { order, sources, targets, weights } = heavyLadder(30 + 2 * seed);
      const back = weights.map((weight, e) => (weight === 1 ? 1 : (e * seed) % 3));
      return {
        order,
        sources: [...sources, ...targets],
        targets: [...targets, ...sources],
        weights: [...weights, ...back],
      };
    },
  }),
)('agrees with plain flows from each node to the next on a %s', (_, make) => {
  for (let seed = 1; seed <= 5; seed++) {
    const graph = make(seed);
    const expected = Math.min(...nodesOf(graph).map((v) => maxFlow(graph, v, (v + 1) % graph.order, true)));
    assertCut(graph, minCut(fromEdges(graph), respect), expected, { directed: true, message: `seed ${seed}` });
  }
});
