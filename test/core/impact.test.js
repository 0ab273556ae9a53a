import { UndirectedGraph } from 'graphology';
import { expect, test } from 'vitest';
import { impact } from '../../src/graphology/index.js';
import { core } from '../support/built.js';
import { pick, smallGraphs, weightKinds } from '../support/graphs.js';

/** The nodes that `from` reaches over the edges that `works` admits. */
function reach({ sources, targets }, from, works) {
  const seen = new Set(from);
  for (const u of seen) {
    for (const [e, source] of sources.entries()) {
      if (works(e) && (source === u || targets[e] === u)) seen.add(source + targets[e] - u);
    }
  }
  return [...seen].sort((a, b) => a - b);
}

test.each(Object.keys(weightKinds))('impact strands what plain searches no longer reach, on %s weights', (kind) => {
  let stranding = 0;
  for (const { seed, rng, graph } of smallGraphs(kind, 200, 10)) {
    const all = [...Array(graph.order).keys()];
    const nodes = all.filter(() => rng() < 0.2);
    const edges = [...graph.sources.keys()].filter(() => rng() < 0.4);
    const nodeWeights = all.map(() => pick(rng, 4));
    const sources = seed % 2 ? [pick(rng, graph.order), pick(rng, graph.order)] : undefined;
    const works = (e) => !edges.includes(e) && !nodes.includes(graph.sources[e]) && !nodes.includes(graph.targets[e]);
    const weigh = (part) => part.reduce((sum, v) => sum + nodeWeights[v], 0);
    const partOf = (v) => reach(graph, [v], works);
    const isStranded = (v) => {
      const component = reach(graph, [v], () => true);
      if (sources) return sources.some((s) => component.includes(s)) && !sources.some((s) => partOf(v).includes(s));
      const parts = component.filter((u) => !nodes.includes(u)).map(partOf);
      return !parts.sort((a, b) => weigh(b) - weigh(a) || b.length - a.length || a[0] - b[0])[0].includes(v);
    };
    const expected = all.filter((v) => !nodes.includes(v) && isStranded(v));

    const { stranded, cutOff } = core.impact(core.fromEdges(graph), { nodes, edges, sources, nodeWeights });
    expect([stranded.flat().sort((a, b) => a - b), cutOff], `seed ${seed}`).toEqual([expected, weigh(expected)]);
    for (const part of stranded) expect(part).toEqual(partOf(part[0]));
    expect(stranded.map(weigh)).toEqual(stranded.map(weigh).sort((a, b) => b - a));
    if (stranded.length > 0) stranding++;
  }
  expect(stranding).toBeGreaterThan(40);
});

function town() {
  const graph = new UndirectedGraph();
  for (const key of ['ab', 'bc', 'cd', 'ce']) graph.mergeEdgeWithKey(key, key[0], key[1]);
  graph.setNodeAttribute('a', 'people', 10);
  return graph;
}

test('impact takes keys, weights and a supply', () => {
  expect(impact(town(), { edges: 'ab' })).toEqual({ stranded: [['a']], cutOff: 1 });
  expect(impact(town(), { edges: ['ab'], getNodeWeight: 'people' }).stranded).toEqual([['b', 'c', 'd', 'e']]);
  expect(impact(town(), { nodes: 'c', sources: 'd', getNodeWeight: 'people' })).toEqual({
    stranded: [['a', 'b'], ['e']],
    cutOff: 10,
  });
  const graph = town();
  impact.assign(graph, { nodes: ['c'] });
  expect(graph.mapNodes((_, { stranded }) => stranded)).toEqual([null, null, null, 0, 1]);
});

test.each([
  [{ nodes: ['z'] }, /the node "z" is not in the graph/],
  [{ edges: ['az'] }, /the edge "az" is not in the graph/],
  [{ sources: [] }, /sources must hold at least one node/],
  [{ getNodeWeight: () => -1 }, /node "a" has the negative weight -1/],
  [{ getNodeWeight: () => Infinity }, /weights must be finite/],
  [{ getNodeWeight: () => '3' }, /which is not a number/],
])('impact refuses %o', (options, message) => {
  expect(() => impact(town(), options)).toThrow(message);
});

test('the core refuses an edge that is not there', () => {
  const network = core.fromEdges({ order: 2, sources: [0], targets: [1] });
  expect(() => core.impact(network, { edges: [1] })).toThrow(/the edge 1 is not in the network/);
  expect(() => core.impact(network, { nodes: 1 })).toThrow(/nodes must be an array/);
});
