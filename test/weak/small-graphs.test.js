import assert from 'node:assert/strict';
import { describe, expect, test } from 'vitest';
import { core } from '../support/built.js';
import { pick } from '../support/graphs.js';
import { nodesOf } from '../tree/reference.js';
import { tinyKinds } from '../tree/shapes.js';
import { assertWeakCuts, bestScore, scoreOf, strandedNodes } from './oracle.js';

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

test('with a limit of 1, weakNodes lists every node whose loss strands another, and no other', () => {
  for (const { graph, rng, message } of everyKind(40)) {
    const network = core.fromEdges(graph);
    const listed = (options) => {
      const cuts = core.weakNodes(network, { ...options, limit: 1, top: Infinity });
      assertWeakCuts(graph, cuts, options, message);
      return cuts.flatMap(({ nodes }) => [...nodes]).sort();
    };
    const options = { nodeWeights: weightsFor(graph, rng), sources: sourcesFor(graph, rng) };
    const strands = (v) => !options.sources.includes(v) && strandedNodes(graph, { nodes: [v] }, options).length > 0;
    assert.deepEqual(listed({ nodeWeights: options.nodeWeights }), [...core.articulationPoints(network)], message);
    assert.deepEqual(listed(options), nodesOf(graph).filter(strands), message);
  }
});
