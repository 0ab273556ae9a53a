import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { fromEdges, outages } from '../../src/core/entry.js';
import { pick, randomGraph } from '../support/graphs.js';
import { everyOutage, expectWorst, sparseGraph, stakeKinds } from './oracle.js';

const drawEdge = (rng) => [0, 0.3, 1, 2, 2.5, 7, 12, Infinity][pick(rng, 8)];
const someNodes = (rng, order) => Array.from({ length: 1 + pick(rng, 3) }, () => pick(rng, order));
const someSupplies = (rng, order) => Array.from({ length: order }, () => [0, 0, 0, 0.7, 4, 30, Infinity][pick(rng, 7)]);

/** By model: the options that choose it, the most nodes, and the graphs for each kind of node weight. */
const MODELS = {
  'plain connectivity': [() => ({}), 14, 40],
  'reach from sources': [(rng, order) => ({ sources: someNodes(rng, order) }), 14, 40],
  'reach along directed and mixed edges': [
    (rng, order) => ({ sources: someNodes(rng, order), direction: 'respect' }),
    14,
    40,
  ],
  'supply against demand': [(rng, order) => ({ nodeSupplies: someSupplies(rng, order) }), 9, 20],
  'supply along directed and mixed edges': [
    (rng, order) => ({ nodeSupplies: someSupplies(rng, order), direction: 'respect' }),
    9,
    30,
  ],
};
const SCALE = Number(process.env.MINCUT_ROUNDS ?? 1);

function* instances([optionsOf, mostNodes, count], drawStake) {
  for (let seed = 1; seed <= count * SCALE; seed++) {
    const rng = random(seed * 7919 + drawStake.name.length);
    const order = 2 + pick(rng, mostNodes - 1);
    const graph = seed % 8 ? sparseGraph(rng, order, drawEdge) : randomGraph(rng, Math.min(order, 6), drawEdge);
    const twoWay = rng();
    graph.undirected = graph.sources.map(() => rng() < twoWay);
    const each = (draw) => Array.from({ length: graph.order }, draw);
    const options = {
      ...optionsOf(rng, graph.order),
      nodeWeights: each(() => drawStake(rng)),
      nodeCosts: seed % 3 ? undefined : each(() => [0, 2, Infinity][pick(rng, 3)]),
    };
    yield { seed, rng, graph, options, network: fromEdges(graph, { undirected: graph.undirected }) };
  }
}

describe.each(Object.entries(MODELS))('%s', (name, model) => {
  test.each(Object.entries(stakeKinds))('singles and groups are as defined, with %s node weights', (_, drawStake) => {
    let groups = 0;
    for (const { seed, rng, graph, network, options } of instances(model, drawStake)) {
      const edgeGroups = graph.sources.map(() => Array.from({ length: pick(rng, 3) }, () => `duct ${pick(rng, 7)}`));
      const asked = { ...options, edgeGroups, fail: ['both', 'both', 'edges', 'nodes'][seed % 4] };
      const [result, expected] = [outages(network, asked), everyOutage(graph, asked)];
      expectWorst(result, expected, Infinity, `seed ${seed}`);
      expect(outages(network, { ...asked, top: 3 }).outages).toEqual(result.outages.slice(0, 3));
      groups += result.outages.filter(({ group }) => group).length;
    }
    expect(groups).toBeGreaterThan(10);
  });

  test.each(Object.entries(stakeKinds))('pairs are as defined, with %s node weights', (_, drawStake) => {
    const found = { edges: 0, nodes: 0 };
    for (const { seed, graph, network, options } of instances(model, drawStake)) {
      const expected = everyOutage(graph, { ...options, depth: 2 });
      for (const fail of ['edges', 'nodes', 'both']) {
        const ofKind = expected.outages.filter((outage) => fail === 'both' || outage[fail].length > 0);
        // A short list is found with most of the search cut short.
        for (const top of [Infinity, 1, 4]) {
          const result = outages(network, { ...options, depth: 2, fail, top });
          expectWorst(result, { ...expected, outages: ofKind }, top, `seed ${seed}, ${top} of ${fail}`);
        }
        if (fail in found) found[fail] += ofKind.length;
      }
    }
    // Demands far above the capacities fill every edge, which leaves few pairs.
    expect(Math.min(found.edges, found.nodes)).toBeGreaterThan(name.startsWith('supply') ? 0 : 5);
  });
});
