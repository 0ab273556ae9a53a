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

    const { stranded, cutOff, lost } = core.impact(core.fromEdges(graph), { nodes, edges, sources, nodeWeights });
    const wasServed = sources ? reach(graph, sources, () => true) : all;
    expect(lost).toBe(cutOff + weigh(nodes.filter((v) => wasServed.includes(v))));
    expect([stranded.flat().sort((a, b) => a - b), cutOff], `seed ${seed}`).toEqual([expected, weigh(expected)]);
    for (const part of stranded) expect(part).toEqual(partOf(part[0]));
    expect(stranded.map(weigh)).toEqual(stranded.map(weigh).sort((a, b) => b - a));
    if (stranded.length > 0) stranding++;
  }
  expect(stranding).toBeGreaterThan(40);
});

/** A graph with some edges that lead both ways, and a failure in it. `ways` are those that the failure leaves. */
function failureIn({ rng, graph }, isDirected) {
  const all = [...Array(graph.order).keys()];
  const undirected = graph.sources.map(() => rng() < 0.3);
  const nodes = all.filter(() => rng() < 0.1);
  const edges = [...graph.sources.keys()].filter(() => rng() < 0.2);
  const intact = graph.sources.flatMap((from, e) => {
    const to = graph.targets[e];
    return [{ e, from, to }, ...(isDirected && !undirected[e] ? [] : [{ e, from: to, to: from }])];
  });
  const ways = intact.filter(({ e, from, to }) => !edges.includes(e) && !nodes.includes(from) && !nodes.includes(to));
  const options = { nodes, edges, direction: isDirected ? 'respect' : 'ignore' };
  return { all, intact, ways, options, network: core.fromEdges(graph, { undirected }) };
}

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

test('under direction, what is stranded is what the sources reach no longer', () => {
  let stranding = 0;
  for (const small of smallGraphs('zeros', 300, 9)) {
    const { all, intact, ways, options, network } = failureIn(small, true);
    const sources = [pick(small.rng, all.length), pick(small.rng, all.length)];
    const reached = (along, seen) => {
      for (const u of seen) for (const { from, to } of along) if (from === u) seen.add(to);
      return seen;
    };
    const before = reached(intact, new Set(sources));
    const after = reached(ways, new Set(sources.filter((v) => !options.nodes.includes(v))));
    const expected = all.filter((v) => before.has(v) && !after.has(v) && !options.nodes.includes(v));
    const { stranded, cutOff, lost } = core.impact(network, { ...options, sources });
    expect([stranded.flat().sort(), cutOff, lost], `seed ${small.seed}`).toEqual([
      expected,
      expected.length,
      before.size - after.size,
    ]);
    stranding += Math.sign(cutOff);
  }
  expect(stranding).toBeGreaterThan(40);
});

test.each(Object.entries(weightKinds))('with supplies, impact agrees with every cut, on %s weights', (kind, draw) => {
  let limited = 0;
  for (const small of smallGraphs(kind, 150, 7)) {
    const { seed, rng, graph } = small;
    const { all, intact, ways, options, network } = failureIn(small, seed % 2 === 0);
    const nodeWeights = all.map(() => 3 * draw(rng)).map((weight) => (weight < Infinity ? weight : 1e4));
    const nodeSupplies = all.map(() => (rng() < 0.4 ? 9 * draw(rng) : 0));
    // A cut is the set of nodes behind it, as bits.
    const entering = (along, behind) => along.filter(({ from, to }) => (~behind >> from) & (behind >> to) & 1);
    const cutsOf = (along, nodes) =>
      Array.from(
        { length: 2 ** all.length },
        (_, behind) =>
          sum(entering(along, behind).map(({ e }) => graph.weights[e])) +
          sum(nodes.map((v) => ((behind >> v) & 1 ? nodeSupplies : nodeWeights)[v])),
      );
    const left = all.filter((v) => !options.nodes.includes(v));
    const [before, cuts] = [Math.min(...cutsOf(intact, all)), cutsOf(ways, left)];
    const after = Math.min(...cuts);

    const { lost, limiting } = core.impact(network, { ...options, nodeWeights, nodeSupplies });
    expect(Math.abs(lost - (before - after)), `seed ${seed}`).toBeLessThanOrEqual(1e-11 * sum(nodeWeights));
    if (before - after < 1e-15 * before) expect(lost, `seed ${seed}`).toBe(0);
    // Among weights of very unlike sizes, many cuts are the least to the last digit.
    if (kind === 'wide') continue;
    const nearest = cuts.findIndex((value) => value < after + 1e-9);
    expect(limiting, `seed ${seed}`).toEqual(entering(ways, nearest).map(({ e }) => e));
    limited += Math.sign(limiting.length);
  }
  if (kind !== 'wide') expect(limited).toBeGreaterThan(10);
});

test.each([
  ['tenths', [0.1, 0.2], 0.3],
  ['thirds', [2 / 3, 2 / 3, 2 / 3], 2],
  ['sevenths', Array(700).fill(1 / 7), 100],
])('a spare line that just carries the %s loses nothing', (_, loads, capacity) => {
  const sources = [0, 0, ...loads.map(() => 1)];
  const targets = [1, 1, ...loads.map((_, i) => 2 + i)];
  const network = core.fromEdges({ order: 2 + loads.length, sources, targets, weights: sources.map(() => capacity) });
  const options = { nodeWeights: [0, 0, ...loads], nodeSupplies: [Infinity, 0, ...loads.map(() => 0)] };
  expect(core.impact(network, { ...options, edges: [0] })).toEqual({ stranded: [], cutOff: 0, lost: 0, limiting: [] });
});

function town() {
  const graph = new UndirectedGraph();
  for (const key of ['ab', 'bc', 'cd', 'ce']) graph.mergeEdgeWithKey(key, key[0], key[1]);
  graph.setNodeAttribute('a', 'people', 10);
  return graph;
}

test('impact takes keys, weights and a supply', () => {
  expect(impact(town(), { edges: 'ab' })).toEqual({ stranded: [['a']], cutOff: 1, lost: 1, limiting: [] });
  expect(impact(town(), { edges: ['ab'], getNodeWeight: 'people' }).stranded).toEqual([['b', 'c', 'd', 'e']]);
  expect(impact(town(), { nodes: 'c', sources: 'd', getNodeWeight: 'people' })).toEqual({
    stranded: [['a', 'b'], ['e']],
    cutOff: 10,
    lost: 10,
    limiting: [],
  });
  const graph = town();
  impact.assign(graph, { nodes: ['c'] });
  expect(graph.mapNodes((_, { stranded }) => stranded)).toEqual([null, null, null, 0, 1]);
});

test("impact reads the edges' weights only with supplies", () => {
  const graph = town();
  graph.addEdgeWithKey('da', 'd', 'a', { weight: 'thick', rating: 2.5 });
  expect(impact(graph, { edges: 'ab' }).lost).toBe(0);
  const options = { getNodeWeight: 'people', getNodeSupply: (node) => (node === 'c' ? Infinity : null) };
  const getEdgeWeight = (_, { rating = 20 }) => rating;
  expect(impact(graph, { ...options, edges: 'ab', getEdgeWeight })).toEqual({
    stranded: [],
    cutOff: 0,
    lost: 7.5,
    limiting: ['da'],
  });
  expect(() => impact(graph, options)).toThrow(/has the weight "thick"/);
});

test.each([
  [{ getNodeSupply: () => -1 }, /node "a" has the negative supply -1; supplies must be/],
  [{ getNodeSupply: () => '3' }, /node "a" has the supply "3", which is not a number/],
  [{ getNodeSupply: 'output' }, /no node has the attribute "output" that getNodeSupply names/],
  [{ getNodeSupply: 'people', sources: 'a' }, /sources or supplies, but not both/],
  [{ direction: 'respect' }, /needs sources or supplies/],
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
