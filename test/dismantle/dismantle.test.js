// `dismantle` against a flood fill after each step, and its search against exhaustion and the simple rules.
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { Reinsertion } from '../../src/core/engines/dismantling/reinsertion.js';
import { dismantle, fromEdges } from '../../src/core/entry.js';
import { Meter } from '../../src/core/support/progress.js';
import * as plugin from '../../src/graphology/index.js';
import { graphOf } from '../graphology/support.js';
import { edgeList, pick, randomGraph, smallGraphs, weightKinds } from '../support/graphs.js';

const NODE_KINDS = Object.keys(weightKinds).filter((kind) => kind !== 'infinite');
const sum = (values) => values.reduce((total, value) => total + value, 0);
const areaOf = ({ steps }) => sum(steps.map(({ largest }) => largest));

function neighboursOf({ order, sources, targets }) {
  const neighbours = Array.from({ length: order }, () => new Set());
  for (const [e, u] of sources.entries()) {
    if (u === targets[e]) continue;
    neighbours[u].add(targets[e]);
    neighbours[targets[e]].add(u);
  }
  return neighbours.map((set) => [...set]);
}

function componentsWithout(neighbours, removed) {
  const seen = new Set(removed);
  return neighbours.flatMap((_, start) => {
    if (seen.has(start)) return [];
    const nodes = [start];
    seen.add(start);
    for (const u of nodes) for (const v of neighbours[u]) if (!seen.has(v) && seen.add(v)) nodes.push(v);
    return [nodes];
  });
}

/** What is left without the nodes, and whether that is the end. */
function stateOf(neighbours, weights, until, removed) {
  const parts = componentsWithout(neighbours, removed);
  const totals = parts.map((nodes) => sum(nodes.map((v) => weights[v])));
  const isEnd = parts.every((nodes, i) => nodes.length === 1 || totals[i] <= until * sum(weights) * (1 + 1e-12));
  return { largest: Math.max(0, ...totals), components: parts.length, isEnd };
}

function gridOf(width, height) {
  const edges = [];
  for (let v = 0; v < width * height; v++) {
    if (v % width > 0) edges.push([v - 1, v]);
    if (v >= width) edges.push([v - width, v]);
  }
  return edgeList(width * height, edges);
}

describe.each(NODE_KINDS)('with %s node weights', (kind) => {
  test('each step of every order is exact, and the last is the first that ends it', () => {
    for (const { seed, rng, graph } of smallGraphs(kind, 20, 24)) {
      const [network, neighbours] = [fromEdges(graph), neighboursOf(graph)];
      const nodeWeights = neighbours.map(() => weightKinds[kind](rng));
      const until = [0, 0.01, 0.2, 0.5, 1][seed % 5];
      const list = [...neighbours.keys()].reverse();
      const results = ['search', 'degree', 'random', list].map((order) =>
        dismantle(network, { order, until, nodeWeights, seed }),
      );
      for (const { steps } of results) {
        const nodes = steps.map(({ node }) => node);
        expect(new Set(nodes).size).toBe(nodes.length);
        for (let count = 0; count <= steps.length; count++) {
          const { largest, components, isEnd } = stateOf(neighbours, nodeWeights, until, nodes.slice(0, count));
          expect(isEnd, `seed ${seed}`).toBe(count === steps.length);
          if (count === 0) continue;
          expect(steps[count - 1].components).toBe(components);
          expect(Math.abs(steps[count - 1].largest - largest)).toBeLessThanOrEqual(1e-12 * largest);
        }
      }
      expect(results[3].steps.map(({ node }) => node)).toEqual(list.slice(0, results[3].steps.length));
      expect(areaOf(results[0])).toBeLessThanOrEqual(areaOf(results[1]));
    }
  });
});

test('the order by degree always takes a node with most neighbours left', () => {
  for (const { graph } of smallGraphs('infinite', 40, 30)) {
    const [neighbours, gone] = [neighboursOf(graph), new Set()];
    for (const { node } of dismantle(fromEdges(graph), { order: 'degree' }).steps) {
      const degrees = neighbours.map((list, u) => (gone.has(u) ? -1 : list.filter((v) => !gone.has(v)).length));
      expect(degrees[node]).toBe(Math.max(...degrees));
      gone.add(node);
    }
  }
});

test('a node is put back only if it makes about the lightest component', () => {
  for (let seed = 1; seed <= 30; seed++) {
    const rng = random(seed);
    const graph = randomGraph(rng, 30, weightKinds.unit);
    const neighbours = neighboursOf(graph);
    const weights = Float64Array.from(neighbours, () => pick(rng, 9));
    let out = [...neighbours.keys()].filter(() => rng() < 0.7);
    const [removed, scales] = [Int32Array.from(out), weights.map(() => 1)];
    const reinsertion = new Reinsertion({ rows: fromEdges(graph).rows, weights }, removed, scales, new Meter(1));
    reinsertion.offer(removed);
    const weightWith = (v) => {
      const parts = componentsWithout(
        neighbours,
        out.filter((u) => u !== v),
      );
      return sum(parts.find((nodes) => nodes.includes(v)).map((u) => weights[u]));
    };
    while (out.length > 0) {
      const node = reinsertion.step();
      expect(weightWith(node)).toBeLessThanOrEqual(1.02 * Math.min(...out.map(weightWith)));
      out = out.filter((v) => v !== node);
    }
    expect(reinsertion.step()).toBe(-1);
  }
});

describe('the search', () => {
  test('comes close to the least area on small graphs', () => {
    const ratios = [];
    for (const { graph } of smallGraphs('unit', 60, 9)) {
      const neighbours = neighboursOf(graph);
      const weights = neighbours.map(() => 1);
      // By set of removed nodes: its own `largest`, and the least area from there on.
      const least = [];
      for (let set = 2 ** graph.order - 1; set >= 0; set--) {
        const nodes = [...neighbours.keys()];
        const { largest, isEnd } = stateOf(
          neighbours,
          weights,
          0.25,
          nodes.filter((v) => (set >> v) & 1),
        );
        const onward = nodes.filter((v) => !((set >> v) & 1)).map((v) => least[set | (1 << v)]);
        least[set] = (set > 0 ? largest : 0) + (isEnd ? 0 : Math.min(...onward));
      }
      ratios.push(areaOf(dismantle(fromEdges(graph), { until: 0.25 })) / least[0] || 1);
    }
    expect(Math.min(...ratios)).toBe(1);
    expect(sum(ratios) / ratios.length).toBeLessThan(1.02);
  });

  test('cuts a mesh across, which no order by degree does', () => {
    const network = fromEdges(gridOf(40, 10));
    const [found, byDegree] = ['search', 'degree'].map((order) => dismantle(network, { order, until: 0.05 }));
    expect(found.steps[9].largest).toBeLessThanOrEqual(240);
    expect(areaOf(found)).toBeLessThan(0.4 * areaOf(byDegree));
    expect(found.steps.length).toBeLessThan(byDegree.steps.length);
  });

  test('reports its progress, and can be abandoned', () => {
    const network = fromEdges(gridOf(12, 12));
    const reports = [];
    dismantle(network, { onProgress: ({ done, total }) => reports.push(done / total) });
    expect(reports).toEqual(reports.toSorted((a, b) => a - b));
    expect([reports.filter((share) => share > 0.1 && share < 0.8).length > 5, reports.at(-1)]).toEqual([true, 1]);
    const onProgress = () => {
      throw new Error('enough');
    };
    expect(() => dismantle(network, { onProgress })).toThrow('enough');
  });
});

test.each(['search', 'random'])('the order %s follows from the seed', (order) => {
  const network = fromEdges(gridOf(8, 8));
  const [first, again, other] = [1, 1, 2].map((seed) => dismantle(network, { order, seed }));
  expect(again).toEqual(first);
  expect(other).not.toEqual(first);
});

test('a share that rounds down is still met, and a short list ends where it runs out', () => {
  const path = fromEdges(gridOf(100, 1));
  expect(dismantle(path, { order: [29, 59, 89, 95], until: 0.29 }).steps).toHaveLength(3);
  expect(dismantle(path, { order: [29] }).steps).toEqual([{ node: 29, largest: 70, components: 2 }]);
  for (const order of [0, 1, 5]) expect(dismantle(fromEdges(edgeList(order, [])))).toEqual({ steps: [] });
});

describe('the plugin', () => {
  const star = () =>
    graphOf([
      ['hub', 'a'],
      ['hub', 'b'],
      ['b', 'c'],
      ['hub', 'd'],
    ]);

  test('gives keys, and assigns the steps', () => {
    const graph = star();
    const getNodeWeight = (node) => (node === 'c' ? 5 : 1);
    expect(plugin.dismantle.assign(graph, { order: new Set(['hub', 'c', 'a']), getNodeWeight }).steps).toEqual([
      { node: 'hub', largest: 6, components: 3 },
      { node: 'c', largest: 1, components: 3 },
    ]);
    expect(['hub', 'c', 'a'].map((node) => graph.getNodeAttribute(node, 'step'))).toEqual([0, 1, null]);
  });

  test.each([
    [{ order: 'hub' }, RangeError, /order must be 'search', 'degree', 'random' or a list of nodes, but is "hub"/],
    [{ order: 3 }, TypeError, /order must be/],
    [{ order: ['a', 'b', 'a'] }, RangeError, /lists the node "a" twice/],
    [{ order: ['z'] }, RangeError, /"z" is not in the graph/],
    [{ until: 5 }, RangeError, /until must be a share from 0 to 1/],
    [{ until: '0.5' }, TypeError, /until must be a number/],
    [{ seed: 0.5 }, RangeError, /seed must be a whole number/],
  ])('refuses %j', (options, Kind, message) => {
    expect(() => plugin.dismantle(star(), options)).toThrow(Kind);
    expect(() => plugin.dismantle(star(), options)).toThrow(message);
  });
});
