// `partition` on small graphs, against every possible division.
import { describe, expect, test } from 'vitest';
import { fromEdges, partition } from '../../src/core/index.js';
import { pick, smallGraphs, weightKinds } from '../support/graphs.js';
import { checkParts, optimum } from './oracle.js';

const COUNT = Number(process.env.PARTS_COUNT ?? 60);
const NODE_WEIGHTS = [undefined, undefined, 'tied', 'whole', 'fractional', 'zeros'];
const IMBALANCES = [undefined, 0, 0.1, 0.5];

function attempt(graph, k, options) {
  try {
    return partition(fromEdges(graph), k, options);
  } catch (error) {
    expect(error.message).toMatch(/; (raise|lower) `(k|imbalance)`/);
    return undefined;
  }
}

describe.each(Object.keys(weightKinds))('with %s weights', (kind) => {
  test.each([false, true])(
    'parts are found just if there are any, and are near the best (connected: %s)',
    (connected) => {
      const ratios = [];
      for (const { seed, rng, graph } of smallGraphs(kind, COUNT)) {
        const draw = weightKinds[NODE_WEIGHTS[pick(rng, NODE_WEIGHTS.length)]];
        const nodeWeights = draw && Array.from({ length: graph.order }, () => draw(rng));
        const k = Math.min(graph.order, 2 + pick(rng, 3));
        const options = { connected, nodeWeights, imbalance: IMBALANCES[pick(rng, IMBALANCES.length)] };
        const [found, best] = [attempt(graph, k, options), optimum(graph, k, options)];
        expect.soft(found !== undefined, `seed ${seed}`).toBe(best !== undefined);
        if (!found) continue;
        checkParts(graph, k, options, found);
        expect.soft(found.value < Infinity, `seed ${seed}`).toBe(best < Infinity);
        ratios.push(found.value === best ? 1 : found.value / best);
      }
      if (process.env.PARTS_COUNT)
        console.log(
          kind,
          connected,
          ratios.length,
          ratios
            .filter((ratio) => ratio > 1 + 1e-9)
            .map((r) => r.toFixed(2))
            .join(' '),
        );
      expect(ratios.length).toBeGreaterThan(COUNT / 2);
      expect(ratios.filter((ratio) => ratio < 1 + 1e-9).length).toBeGreaterThanOrEqual(0.8 * ratios.length);
    },
  );
});
