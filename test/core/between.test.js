import { expect, test } from 'vitest';
import { shuffled } from '../../bench/families.js';
import { fromEdges, minCutBetween } from '../../src/core/index.js';
import { casesFor } from '../support/cases.js';
import { edgeList, pick, smallGraphs, weightKinds } from '../support/graphs.js';
import { assertCut, cutWeight, everyCut, lightest } from '../support/oracle.js';

const parts = (side, sources, targets) => sources.every((v) => side[v] === 0) && targets.every((v) => side[v] === 1);

test.each(Object.keys(weightKinds))('agrees with brute force on %s weights', (kind) => {
  for (const { seed, rng, graph } of smallGraphs(kind, 400, 9)) {
    const nodes = [...shuffled(graph.order, rng)];
    const sources = nodes.splice(0, 1 + pick(rng, Math.min(2, nodes.length - 1)));
    const targets = nodes.splice(0, 1 + pick(rng, 2));
    const candidates = everyCut(graph, true).filter(({ side }) => parts(side, sources, targets));
    for (const directed of [false, true]) {
      const expected = lightest(candidates.map(({ side }) => ({ value: cutWeight(graph, side, directed) })));
      const cut = minCutBetween(fromEdges(graph), sources, targets, { direction: directed ? 'respect' : 'ignore' });
      assertCut(graph, cut, expected, { directed, message: `seed ${seed}` });
      expect(parts(cut.side, sources, targets)).toBe(true);
    }
  }
});

test.each(casesFor('minCutBetween'))('$id', ({ graph, nodes, args, expect: expected }) => {
  const [sources, targets] = [args.sources, args.targets].map((names) => names.map((name) => nodes.indexOf(name)));
  const cut = minCutBetween(fromEdges(graph), sources, targets, { direction: args.direction });
  assertCut(graph, cut, expected.value, { directed: args.direction === 'respect' });
  expect(expected.sides).toContainEqual(nodes.filter((_, v) => cut.side[v] === 0).sort());
});

test('names the node that is unknown or on both sides', () => {
  const network = fromEdges(edgeList(3, [[0, 1]]));
  expect(() => minCutBetween(network, 0, 3)).toThrow(/the node 3 is not in the network/);
  expect(() => minCutBetween(network, '0', 1)).toThrow(/the node "0" is not in the network/);
  expect(() => minCutBetween(network, [0, 2], [1, 2])).toThrow(/the node 2 is both a source and a target/);
  expect(() => minCutBetween(network, [], 1)).toThrow(/sources must hold at least one node/);
});
