import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { shaped } from '../../bench/shapes.js';
import { core } from '../support/built.js';
import { pick } from '../support/graphs.js';
import { nodesOf } from '../tree/reference.js';
import { tinyKinds } from '../tree/shapes.js';
import { assertWeakCuts, bestScore, scoreOf, smallFailures } from './oracle.js';

const JOBS = { edges: core.weakPoints, nodes: core.weakNodes };

const weightsFor = (graph, rng) => nodesOf(graph).map(() => (pick(rng, 4) > 0 ? pick(rng, 20) / 10 : 0));
const sourcesFor = ({ order }, rng) => [pick(rng, order), pick(rng, order)].slice(pick(rng, 2));
const limitFor = (graph, rng, kind) => (1 + pick(rng, 4)) * (kind === 'nodes' ? 1 : (graph.weights[0] ?? 1));

const QUESTIONS = {
  'no options': () => ({}),
  'node weights': (graph, rng) => ({ nodeWeights: weightsFor(graph, rng) }),
  'a supply': (graph, rng) => ({ sources: sourcesFor(graph, rng), nodeWeights: weightsFor(graph, rng) }),
  'a limit': (...given) => ({ limit: limitFor(...given) }),
  'the rank by size': (...given) => ({ rank: 'size', limit: limitFor(...given) }),
  'a least share': (_, rng) => ({ minShare: 0.2 + 0.25 * rng() }),
  'a least size': (graph, rng) => ({ minSize: 2 + pick(rng, 3), nodeWeights: weightsFor(graph, rng) }),
  'node costs': (graph, rng) => ({ nodeCosts: nodesOf(graph).map(() => [0, 0.5, 1, 2, 7, Infinity][pick(rng, 6)]) }),
};

function* everyKind(count) {
  for (const [kind, graphs] of tinyKinds) {
    for (const { graph, rng, seed } of graphs(count)) yield { graph, rng, message: `${kind}, seed ${seed}` };
  }
}

describe.each(Object.keys(JOBS))('cuts of %s', (kind) => {
  const questions = Object.keys(QUESTIONS).filter((name) => kind === 'nodes' || name !== 'node costs');

  test.each(questions)('with %s, each is exact, and in 99 graphs of 100 the first is the best of all', (question) => {
    const missed = [];
    const cases = [...everyKind(17)];
    for (const { graph, rng, message } of cases) {
      const options = QUESTIONS[question](graph, rng, kind);
      const cuts = JOBS[kind](core.fromEdges(graph), options);
      assertWeakCuts(graph, cuts, options, message);
      const [found, best] = [cuts.length > 0 ? scoreOf(cuts[0], options) : 0, bestScore(graph, kind, options)];
      assert.ok(!(found > best * (1 + 1e-9)), message);
      if (found < best * (1 - 1e-9)) missed.push(message);
    }
    expect(missed.length, missed.join('; ')).toBeLessThanOrEqual(cases.length / 100);
  });
});

describe.each(Object.keys(JOBS))('what is certain of cuts of %s', (kind) => {
  /** Edges and nodes cost 2 or 3, or cannot fail. So one fits in a limit of 3, and two in one of 4 or 5. */
  function* questions(count, limits) {
    for (const { graph: shape, rng, message } of everyKind(count)) {
      const costOf = () => [2, 2, 3, Infinity][pick(rng, 4)];
      const graph = { ...shape, weights: Array.from(shape.sources, costOf) };
      const options = {
        limit: limits[pick(rng, limits.length)],
        rank: ['ratio', 'size'][pick(rng, 2)],
        minShare: [0, 0, 0.3][pick(rng, 3)],
        ...(limits.length === 1 && { minSize: pick(rng, 4) }),
        ...(rng() < 0.5 && { nodeWeights: weightsFor(graph, rng) }),
        ...(rng() < 0.5 && { sources: sourcesFor(graph, rng) }),
        ...(kind === 'nodes' && { nodeCosts: nodesOf(graph).map(costOf), failSources: rng() < 0.5 }),
      };
      yield { graph, options, message };
    }
  }

  test('with a limit of one, the list has every one whose loss strands a node, and knows its total', () => {
    for (const { graph, options, message } of questions(60, [3])) {
      const [all, first] = [Infinity, 1].map((top) => JOBS[kind](core.fromEdges(graph), { ...options, top }));
      const expected = smallFailures(graph, kind, options).map(({ set }) => set[0]);
      assertWeakCuts(graph, all, options, message);
      expect(all.map((cut) => cut[kind][0]).sort(), message).toEqual(expected.sort());
      for (const { total, complete, proved } of [all, first])
        expect([total, complete, proved], message).toEqual([expected.length, true, true]);
    }
  });

  test('with a limit of two, the first is proved exactly if no failure ranks above it', () => {
    const cases = [...questions(60, [4, 5])];
    let proofs = 0;
    for (const { graph, options, message } of cases) {
      const cuts = JOBS[kind](core.fromEdges(graph), options);
      assertWeakCuts(graph, cuts, options, message);
      const best = Math.max(0, ...smallFailures(graph, kind, options).map((cut) => scoreOf(cut, options)));
      expect(cuts.proved, message).toBe((cuts[0] ? scoreOf(cuts[0], options) : 0) >= best * (1 - 1e-9));
      if (cuts.proved) proofs++;
    }
    // Two edges may leave three parts, which is no cut in two.
    expect(proofs / cases.length).toBeGreaterThanOrEqual(kind === 'nodes' ? 1 : 0.9);
  });

  test('where three fit, nothing is claimed', () => {
    const { proved, complete } = JOBS[kind](core.fromEdges(shaped('ring', 9, 'unit')), { limit: 3 });
    expect([proved, complete]).toEqual([false, false]);
  });
});
