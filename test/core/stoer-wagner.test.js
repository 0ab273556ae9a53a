import { describe, expect, test } from 'vitest';
import { random, reweighed, uniform } from '../../bench/families.js';
import { kinds, shaped } from '../../bench/shapes.js';
import { toGraphology } from '../../bench/to-graphology.js';
import * as worker from '../../dist/worker.js';
import { fromEdges, stoerWagner, stoerWagnerMatrix } from '../../src/core/index.js';
import { QUEUES } from '../../src/core/queues/index.js';
import { IndexedQueue } from '../../src/core/queues/indexed-queue.js';
import { emptyQueueStats } from '../../src/core/queues/max-queue.js';
import * as main from '../../src/graphology/index.js';
import { edgeList, pick, smallGraphs } from '../support/graphs.js';
import { cutWeight, everyCut, lightest } from '../support/oracle.js';

/** A queue as a caller would write it. It reads the keys only when it pops. */
function listQueue(keys, stats) {
  const waiting = new Set();
  return {
    raise(node) {
      stats[waiting.has(node) ? 'increases' : 'inserts']++;
      waiting.add(node);
    },
    pop() {
      let best = -1;
      for (const node of waiting) if (best < 0 || keys[node] > keys[best]) best = node;
      if (waiting.delete(best)) stats.pops++;
      return best;
    },
    clear: () => waiting.clear(),
  };
}

describe.each(Object.entries({ ...QUEUES, heap: (keys) => new IndexedQueue(keys) }))('the %s queue', (_, make) => {
  test('always pops a node of the greatest key, also after it is cleared', () => {
    for (let seed = 1; seed <= 40; seed++) {
      const rng = random(seed);
      const keys = new Float64Array(1 + pick(rng, 200));
      const heap = make(keys, emptyQueueStats(), 1000);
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
});

describe.each([...Object.keys(QUEUES), listQueue])('stoerWagner with the queue %s', (queue) => {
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

  // From 64 nodes up, phases read rows in which merges are still pending.
  test('keeps the orders right while merges are pending', () => {
    const graph = reweighed(uniform(200, 700, 3), 1, 9, 4);
    const names = Array.from({ length: graph.order }, (_, v) => v);
    const onPhase = ({ order, last, value, side }) => {
      expect(new Set(order)).toEqual(new Set(names));
      const rows = names.map(() => []);
      for (const [e, weight] of graph.weights.entries()) {
        const [u, v] = [names[graph.sources[e]], names[graph.targets[e]]];
        rows[u].push([v, weight]);
        rows[v].push([u, weight]);
      }
      const keys = names.map(() => 0);
      const isGreatest = (node) => {
        const holds = keys[node] === Math.max(...keys) && (node !== last[1] || keys[node] === value);
        keys[node] = -Infinity;
        for (const [v, weight] of rows[node]) keys[v] += weight;
        return holds;
      };
      expect(order.every(isGreatest)).toBe(true);
      expect([...side]).toEqual([...names.keys()].filter((v) => names[v] === last[1]));
      for (const [v, name] of names.entries()) if (name === Math.max(...last)) names[v] = Math.min(...last);
    };
    stoerWagner(fromEdges(graph), { queue, onPhase });
  });

  test.each(Object.keys(kinds))('agrees with the matrix on %s weights, while merges are pending', (kind) => {
    for (const shape of ['road', 'reg', 'hubs']) {
      const network = fromEdges(shaped(shape, 150, kind));
      const phases = [];
      const { value } = stoerWagner(network, { queue, onPhase: ({ order }) => phases.push(new Set(order).size) });
      expect(phases).toEqual(phases.map((_, i) => network.order - i));
      const expected = stoerWagnerMatrix(network).value;
      expect(value === expected || Math.abs(value / expected - 1) < 1e-9).toBe(true);
    }
  });

  test('agrees with the matrix on larger graphs, and counts its operations', () => {
    for (const size of [150, 1000, 6000]) {
      const network = fromEdges(reweighed(uniform(120, size, size), 1, 100, 1));
      const { value, stats } = stoerWagner.detailed(network, { queue });
      expect(value).toBe(stoerWagnerMatrix(network).value);
      // In a connected graph, each phase raises a key once for each edge, and pops every node but the first.
      expect(stats).toMatchObject({ phases: 119, queue: { inserts: (119 * 120) / 2, pops: (119 * 120) / 2 } });
      // Only the edges inside a pending merge are read without a raise, and there are some.
      const unraised = stats.arcScans / 2 - stats.queue.inserts - stats.queue.increases;
      expect(unraised).toBeGreaterThan(0);
      expect(unraised).toBeLessThan(119);
    }
  });
});

test('the lazy queue pops from its buffer and from its heap, and spares most pushes on a mesh', () => {
  const network = fromEdges(shaped('geo', 300, 'int'));
  const { value, stats } = stoerWagner.detailed(network, { queue: 'lazy' });
  expect(value).toBe(stoerWagnerMatrix(network).value);
  expect(stats.queue.stalePops).toBeGreaterThan(0);
  expect(stats.queue.stalePops).toBeLessThan(stats.queue.pops / 10);
});

test('the matrix refuses an order that would not fit, and names the alternative', () => {
  expect(() => stoerWagnerMatrix(fromEdges(edgeList(100_000, [])))).toThrow(/74\.5 GiB.*use minCut/);
});

test('an unknown queue is an error that names the choices', () => {
  const network = fromEdges(edgeList(2, []));
  expect(() => stoerWagner(network, { queue: 'fibonacci' })).toThrow(/'lazy' or 'indexed' or 'hollow'.*"fibonacci"/);
});

test.each([
  ['is none', () => ({}), /must return \{ raise, pop, clear \}/],
  [
    'loses nodes',
    (...args) => ({ ...listQueue(...args), pop: () => -1 }),
    /was raised and not yet popped, but gave -1/,
  ],
  ['repeats a node', (...args) => ({ ...listQueue(...args), pop: () => 0 }), /-1, since it is empty, but gave 0/],
  ['gives nothing', (...args) => ({ ...listQueue(...args), pop() {} }), /but gave undefined/],
])('a queue that %s is an error', (_, queue, message) => {
  expect(() => stoerWagner(fromEdges(uniform(5, 7, 1)), { queue })).toThrow(message);
});

test('a graph takes a queue too, and a thread refuses it', async () => {
  const graph = toGraphology(uniform(5, 10, 1));
  expect(main.stoerWagner.detailed(graph, { queue: listQueue })).toMatchObject({
    value: 4,
    stats: { queue: { pops: 10 } },
  });
  await expect(worker.stoerWagner(graph, { queue: listQueue })).rejects.toThrow(/cannot pass to a worker thread/);
});
