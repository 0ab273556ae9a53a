import { describe, expect, test } from 'vitest';
import { random, reweighed, uniform } from '../../bench/families.js';
import { fromEdges, stoerWagner, stoerWagnerMatrix } from '../../src/core/index.js';
import { QUEUES } from '../../src/core/queues/index.js';
import { emptyQueueStats } from '../../src/core/queues/max-queue.js';
import { edgeList, pick, smallGraphs } from '../support/graphs.js';
import { cutWeight, everyCut, lightest } from '../support/oracle.js';

describe.each(Object.keys(QUEUES))('the %s queue', (queue) => {
  test('always pops a node of the greatest key, also after it is cleared', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const rng = random(seed);
      const keys = new Float64Array(1 + pick(rng, 200));
      const heap = QUEUES[queue](keys, emptyQueueStats(), 1000);
      for (let life = 0; life < 2; life++) {
        const [waiting, popped] = [new Set(), new Set()];
        for (let step = 0; step < 1000; step++) {
          const node = pick(rng, keys.length);
          if (rng() < 0.1) {
            const top = heap.pop();
            expect(keys[top] ?? -Infinity).toBe(Math.max(...Array.from(waiting, (v) => keys[v])));
            expect(waiting.delete(top)).toBe(top >= 0);
            popped.add(top);
          } else if (!popped.has(node)) {
            keys[node] += pick(rng, 5);
            heap.raise(node);
            waiting.add(node);
          }
        }
        heap.clear();
        keys.fill(0);
      }
    }
  });

  test('makes each phase a maximum adjacency order, whose cut is a minimum between its last two', () => {
    for (const { graph } of smallGraphs('whole', 100, 8)) {
      const cuts = everyCut(graph);
      const names = Array.from({ length: graph.order }, (_, v) => v);
      const attachment = (node, before) =>
        graph.weights.reduce((sum, weight, e) => {
          const [u, v] = [names[graph.sources[e]], names[graph.targets[e]]];
          return (u === node && before.includes(v)) || (v === node && before.includes(u)) ? sum + weight : sum;
        }, 0);
      const phases = [];
      const onPhase = ({ phase, order, last, value, side }) => {
        phases.push(phase);
        expect([...order].sort()).toEqual([...new Set(names)].sort());
        for (let i = 1; i < order.length; i++) {
          const keys = [...order.subarray(i)].map((node) => attachment(node, order.subarray(0, i)));
          expect(keys[0]).toBe(Math.max(...keys));
        }
        expect(last).toEqual([...order.subarray(-2)]);
        expect([...side]).toEqual([...names.keys()].filter((v) => names[v] === last[1]));
        const bits = names.map((name) => Number(name === last[1]));
        expect(cutWeight(graph, bits)).toBe(value);
        const keepsMerges = ({ side }) => names.every((name, v) => side[name] === side[v]);
        expect(value).toBe(lightest(cuts.filter(keepsMerges).filter(({ side }) => side[last[0]] !== side[last[1]])));
        for (const [v, name] of names.entries()) if (name === Math.max(...last)) names[v] = Math.min(...last);
      };
      stoerWagner(fromEdges(graph), { queue, onPhase });
      expect(phases).toEqual(names.slice(1).map((_, i) => i + 1));
    }
  });

  test('agrees with the matrix on larger graphs, and counts its operations', () => {
    for (const size of [150, 1000, 6000]) {
      const network = fromEdges(reweighed(uniform(120, size, size), 1, 100, 1));
      const { value, stats } = stoerWagner.detailed(network, { queue });
      expect(value).toBe(stoerWagnerMatrix(network).value);
      // In a connected graph, each phase raises a key once for each edge, and pops every node but the first.
      expect(stats).toMatchObject({ phases: 119, queue: { inserts: (119 * 120) / 2, pops: (119 * 120) / 2 } });
      expect(stats.queue.inserts + stats.queue.increases).toBe(stats.arcScans / 2);
    }
  });
});

test('the matrix refuses an order that would not fit, and names the alternative', () => {
  expect(() => stoerWagnerMatrix(fromEdges(edgeList(100_000, [])))).toThrow(/74\.5 GiB.*use minCut/);
});

test('an unknown queue is an error that names the choices', () => {
  const network = fromEdges(edgeList(2, []));
  expect(() => stoerWagner(network, { queue: 'fibonacci' })).toThrow(/'lazy' or 'indexed' or 'hollow'.*"fibonacci"/);
});
