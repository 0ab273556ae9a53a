// `partition` against every possible division, and its validity where there are too many of those.
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { fromEdges, partition } from '../../src/core/index.js';
import { pick, randomGraph, smallGraphs, weightKinds } from '../support/graphs.js';
import { checkParts, optimum, pieceCount } from './oracle.js';

const NODE_WEIGHTS = [undefined, undefined, 'tied', 'whole', 'fractional', 'zeros'];
const IMBALANCES = [undefined, 0, 0.1, 0.5];

function optionsFor(rng, { order }, connected) {
  const draw = weightKinds[NODE_WEIGHTS[pick(rng, NODE_WEIGHTS.length)]];
  const nodeWeights = draw && Array.from({ length: order }, () => draw(rng));
  return { connected, nodeWeights, imbalance: IMBALANCES[pick(rng, IMBALANCES.length)] };
}

/** Valid parts, or undefined after an error that says what to change. */
function attempt(graph, k, options) {
  let found;
  try {
    found = partition(fromEdges(graph), k, options);
  } catch (error) {
    expect(error.message).toMatch(/; (raise|lower) `(k|imbalance)`/);
    return undefined;
  }
  checkParts(graph, k, options, found);
  return found;
}

const isBest = ({ value }, best) => value <= best * (1 + 1e-9);

describe.each(Object.keys(weightKinds))('with %s weights', (kind) => {
  test.each([false, true])('a few nodes get the best parts, if there are any (connected: %s)', (connected) => {
    let count = 0;
    for (const { seed, rng, graph } of smallGraphs(kind, 60)) {
      const [k, options] = [Math.min(graph.order, 2 + pick(rng, 3)), optionsFor(rng, graph, connected)];
      const [found, best] = [attempt(graph, k, options), optimum(graph, k, options)];
      expect(found !== undefined, `seed ${seed}`).toBe(best !== undefined);
      // Connected parts are shared among components by weight alone.
      if (!found || (connected && pieceCount(graph, []) > 1)) continue;
      expect(isBest(found, best), `seed ${seed}`).toBe(true);
      count++;
    }
    expect(count).toBeGreaterThan(15);
  });

  test.each([false, true])('the search mostly finds the best halves of 14 nodes (connected: %s)', (connected) => {
    let [possible, best] = [0, 0];
    for (let seed = 1; seed <= 20; seed++) {
      const rng = random(seed);
      const graph = randomGraph(rng, 14, weightKinds[kind]);
      const options = { ...optionsFor(rng, graph, connected), imbalance: 0.1 };
      const [found, least] = [attempt(graph, 2, options), optimum(graph, 2, options)];
      if (least !== undefined) possible++;
      if (found && isBest(found, least)) best++;
    }
    expect(possible).toBeGreaterThan(5);
    expect(best).toBeGreaterThanOrEqual(0.6 * possible);
  });

  test('parts of larger graphs, disconnected ones too, are valid and repeatable', () => {
    let count = 0;
    for (let seed = 1; seed <= 8; seed++) {
      const rng = random(seed);
      const graph = randomGraph(rng, 40 + pick(rng, 60), weightKinds[kind]);
      const [k, options] = [2 + pick(rng, 7), { ...optionsFor(rng, graph, seed % 4 === 0), imbalance: 0.05 }];
      const found = attempt(graph, k, options);
      if (seed === 1) expect(attempt(graph, k, options)).toEqual(found);
      if (found) count++;
    }
    expect(count).toBeGreaterThanOrEqual(6);
  });
});
