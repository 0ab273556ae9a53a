import { describe, expect, test } from 'vitest';
import { grid, random, reweighed } from '../../bench/families.js';
import { hubWheel } from '../../bench/hard-families.js';
import { arcsOf } from '../../src/core/flow/arcs.js';
import { edgeFlows } from '../../src/core/flow/edge-flows.js';
import { Flow } from '../../src/core/flow/flow.js';
import { Preflow } from '../../src/core/flow/preflow.js';
import { emptyFlowStats } from '../../src/core/flow/stats.js';
import { fromEdges } from '../../src/core/index.js';
import { contextOf } from '../../src/core/support/context.js';
import { pick, smallGraphs, weightKinds } from '../support/graphs.js';
import { assertClose, cutWeight, everyCut, lightest } from '../support/oracle.js';
import { maxFlow } from '../tree/reference.js';

const sideOf = (order, nodes) => Array.from({ length: order }, (_, v) => (nodes.includes(v) ? 0 : 1));

describe.each(Object.keys(weightKinds))('push-relabel on %s weights', (kind) => {
  // Small graphs never need it, so it is called directly, for one source after another into a growing set of sinks.
  test.each([false, true])('leaves a maximum flow that later pushes can build on (directed: %s)', (directed) => {
    for (const { seed, rng, graph } of smallGraphs(kind, 150, 9)) {
      const network = fromEdges(graph);
      const flow = new Flow(directed ? arcsOf(network)[0] : network.rows, contextOf(network));
      const preflow = new Preflow(flow.residual, () => false, contextOf(network).arena);
      const cuts = everyCut(graph, true).map(({ side }) => ({ side, value: cutWeight(graph, side, directed) }));
      for (let source = 1; source < graph.order; source++) {
        flow.sinks.add(source - 1);
        const value = lightest(cuts.filter(({ side }) => side.indexOf(0) === source));
        if (value === Infinity) continue;
        const need = [Infinity, 2 * value + 1, network.exact ? Math.ceil(value / 2) : value / 2][pick(rng, 3)];
        Object.assign(flow.residual, { need, sent: 0 });
        const supply = Math.min(need, 2 * value + 1);
        expect(preflow.run([source], { supply, volume: Infinity, rounds: Infinity })).toBe(true);
        const { sent } = flow.residual;
        if (network.exact) expect(sent, `seed ${seed}`).toBe(Math.min(need, value));
        flow.push([source], Infinity);
        const side = sideOf(graph.order, flow.reached());
        assertClose(cutWeight(graph, side, directed), value, `seed ${seed}`);
        if (directed && (need === Infinity || !network.exact)) flow.clear();
      }
    }
  });
});

test.each(Object.keys(weightKinds))(
  'the flow on each edge keeps to its capacity and is conserved, on %s weights',
  (kind) => {
    for (const { seed, rng, graph } of smallGraphs(kind, 200, 9)) {
      const directed = seed % 2 === 0;
      const undirected = graph.sources.map(() => !directed || rng() < 0.3);
      const network = fromEdges(graph, { undirected });
      const flow = new Flow(directed ? arcsOf(network)[0] : network.rows, contextOf(network));
      for (let sink = 1; sink < graph.order; sink += 4) flow.sinks.add(sink);
      const value = flow.push([0], Infinity);
      if (value === Infinity) continue;
      const outflows = new Array(graph.order).fill(0);
      const slack = network.exact ? 0 : 1e-12 * value;
      for (const [e, amount] of edgeFlows(network, flow).entries()) {
        expect(Math.abs(amount), `seed ${seed}`).toBeLessThanOrEqual(
          amount > 0 || undirected[e] ? graph.weights[e] : 0,
        );
        outflows[graph.sources[e]] += amount;
        outflows[graph.targets[e]] -= amount;
      }
      for (const [v, outflow] of outflows.entries()) {
        if (!flow.isSink(v))
          expect(Math.abs(outflow - (v === 0 ? value : 0)), `seed ${seed}`).toBeLessThanOrEqual(slack);
      }
    }
  },
);

describe('a push agrees with plain augmenting paths', () => {
  function push(graph, source, sink, limit, stats) {
    const flow = new Flow(fromEdges(graph).rows, contextOf({ exact: true }), stats);
    flow.sinks.add(sink);
    const sent = flow.push([source], limit);
    if (sent < limit) expect(cutWeight(graph, sideOf(graph.order, flow.reached()))).toBe(sent);
    return sent;
  }

  /** A weighted grid with a node joined to each of two opposite faces, by edges of the given weight. */
  function faces(side, seed, weight) {
    const { sources, targets, weights } = reweighed(grid(side, side), 1, 100, seed);
    const graph = { order: side ** 2 + 2, sources: [...sources], targets: [...targets], weights: [...weights] };
    for (let row = 0; row < side; row++) {
      graph.sources.push(side ** 2, side ** 2 + 1);
      graph.targets.push(row * side, row * side + side - 1);
      graph.weights.push(weight, weight);
    }
    return graph;
  }

  test('across weighted grids, where it floods', () => {
    const stats = emptyFlowStats();
    for (let seed = 1; seed <= 6; seed++) {
      const value = maxFlow(faces(16, seed, 1000), 256, 257);
      for (const limit of [Infinity, value + 1, value, value - 1]) {
        const graph = faces(16, seed, seed % 2 ? 1000 : Infinity);
        expect(push(graph, 256, 257, limit, stats)).toBe(Math.min(value, limit));
      }
    }
    expect(stats.floods).toBeGreaterThanOrEqual(20);
  });

  test('up to a fractional limit on whole weights', () => {
    const graph = grid(12, 12);
    for (const limit of [0.5, 3.5, 4.5]) expect(push(graph, 13, 130, limit, emptyFlowStats())).toBe(Math.min(4, limit));
  });

  test('along a winding path of infinite edges, which only the search before a flood finds', () => {
    const graph = faces(16, 1, Infinity);
    for (let v = 0, order = graph.order; v <= 300; v++) {
      graph.sources.push(v === 0 ? 256 : order + v - 1);
      graph.targets.push(v === 300 ? 257 : graph.order++);
      graph.weights.push(Infinity);
    }
    expect(push(graph, 256, 257, Infinity, emptyFlowStats())).toBe(Infinity);
  });

  test('round heavy rims, where it takes wide arcs first and fills whole trees', () => {
    const stats = emptyFlowStats();
    for (let seed = 1; seed <= 20; seed++) {
      const rng = random(seed);
      const wheel = hubWheel(240, 1 + pick(rng, 4));
      const graph = { ...wheel, weights: wheel.weights.map((weight) => weight + pick(rng, 2)) };
      const source = pick(rng, 240);
      const value = maxFlow(graph, source, 240);
      for (const limit of [value + 1, value, value >> 1]) {
        expect(push(graph, source, 240, limit, stats)).toBe(Math.min(value, limit));
      }
    }
    expect(stats.wideSearches).toBeGreaterThan(20);
    expect(stats.treeFills).toBeGreaterThan(20);
  });
});
