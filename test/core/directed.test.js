import { expect, test } from 'vitest';
import { fromEdges, minCut } from '../../src/core/index.js';
import { casesFor } from '../support/cases.js';
import { edgeList, smallGraphs, weightKinds } from '../support/graphs.js';
import { assertClose, assertCut, everyCut, lightest } from '../support/oracle.js';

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
