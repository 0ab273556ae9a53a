// What is served and lost, straight from the definitions, with no code of the product.
import { expect } from 'vitest';
import { pick } from '../support/graphs.js';

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const upTo = (count) => [...Array(count).keys()];

/** Ways to draw a node weight. */
export const stakeKinds = {
  unit: () => 1,
  whole: (rng) => 1 + pick(rng, 20),
  mostlyZero: (rng) => (rng() < 0.6 ? 0 : 1 + pick(rng, 3)),
  fractional: (rng) => pick(rng, 30) / 10,
  skewed: (rng) => 4 ** pick(rng, 8),
};

/** A few long paths between few nodes, so that there are rings, ladders, blocks and trees, with parallel edges and loops. */
export function sparseGraph(rng, order, drawWeight) {
  const names = upTo(order)
    .map((v) => [rng(), v])
    .sort(([a], [b]) => a - b)
    .map(([, v]) => v);
  const pairs = [];
  const closing = rng();
  for (let next = 1; next < order; ) {
    const known = next;
    let end = rng() < 0.05 ? next++ : pick(rng, known);
    for (let length = 1 + pick(rng, 4); length > 0 && next < order; length--) {
      pairs.push([end, next]);
      end = next++;
    }
    if (rng() < closing + 0.3) pairs.push([end, pick(rng, known)]);
  }
  for (let chords = pick(rng, 1 + pick(rng, order)); chords > 0; chords--)
    pairs.push([pick(rng, order), pick(rng, order)]);
  return {
    order,
    sources: pairs.map(([u]) => names[u]),
    targets: pairs.map(([, v]) => names[v]),
    weights: pairs.map(() => drawWeight(rng)),
  };
}

/** `[from, to, capacity]` for each way that the failure leaves. */
function arcsAfter({ sources, targets, weights, undirected }, { direction }, { nodes = [], edges = [] }) {
  return sources.flatMap((u, e) => {
    const v = targets[e];
    if (edges.includes(e) || nodes.includes(u) || nodes.includes(v)) return [];
    const back = direction !== 'respect' || undirected?.[e] ? [[v, u, weights[e]]] : [];
    return [[u, v, weights[e]], ...back];
  });
}

function reached(order, arcs, starts) {
  const next = upTo(order).map(() => []);
  for (const [u, v] of arcs) next[u].push(v);
  const seen = new Set(starts);
  for (const u of seen) for (const v of next[u]) seen.add(v);
  return [...seen];
}

function partsOf(order, arcs, nodes) {
  const parts = [];
  for (const v of nodes) if (!parts.some((part) => part.includes(v))) parts.push(reached(order, arcs, [v]));
  return parts;
}

/** Edmonds and Karp, on a matrix. */
function greatestFlow(order, arcs, from, to) {
  const room = upTo(order).map(() => Array(order).fill(0));
  for (const [u, v, capacity] of arcs) room[u][v] += capacity;
  for (let value = 0; ; ) {
    const before = new Map([[from, from]]);
    for (const [u] of before)
      for (let v = 0; v < order; v++) if (room[u][v] > 1e-13 && !before.has(v)) before.set(v, u);
    if (!before.has(to)) return value;
    const path = [];
    for (let v = to; v !== from; v = before.get(v)) path.push([before.get(v), v]);
    const amount = Math.min(...path.map(([u, v]) => room[u][v]));
    for (const [u, v] of path) [room[u][v], room[v][u]] = [room[u][v] - amount, room[v][u] + amount];
    value += amount;
  }
}

export function servedAfter(graph, options, failure = {}) {
  const { order } = graph;
  const { sources, nodeSupplies, nodeWeights = Array(order).fill(1) } = options;
  const arcs = arcsAfter(graph, options, failure);
  const left = (nodes) => nodes.filter((v) => !failure.nodes?.includes(v));
  const weigh = (nodes) => sum(nodes.map((v) => nodeWeights[v]));
  if (sources) return weigh(reached(order, arcs, left(sources)));
  if (nodeSupplies) {
    const ends = left(upTo(order)).flatMap((v) => [
      [order, v, nodeSupplies[v]],
      [v, order + 1, nodeWeights[v]],
    ]);
    return greatestFlow(order + 2, [...arcs, ...ends], order, order + 1);
  }
  const components = partsOf(order, arcsAfter(graph, options, {}), upTo(order));
  return sum(components.map((nodes) => Math.max(0, ...partsOf(order, arcs, left(nodes)).map(weigh))));
}

/** Weights in these tests differ by far more, and rounding by far less. */
const CLOSE = 1e-7;

/** Every outage that `outages` would list with `top: Infinity`, worst first. */
export function everyOutage(graph, options) {
  const { fail = 'both', depth = 1, nodeCosts, edgeGroups = [] } = options;
  const served = servedAfter(graph, options);
  const outage = (failure) => ({
    nodes: [],
    edges: [],
    ...failure,
    lost: served - servedAfter(graph, options, failure),
  });
  const failing = {
    edges: upTo(graph.sources.length).filter((e) => graph.weights[e] < Infinity),
    nodes: upTo(graph.order).filter((v) => nodeCosts?.[v] !== Infinity),
  };
  const all = (fail === 'both' ? ['edges', 'nodes'] : [fail]).flatMap((kind) => {
    const singles = failing[kind].map((item) => outage({ [kind]: [item] }));
    if (depth === 1) return singles;
    return singles.flatMap((a, i) =>
      singles
        .slice(i + 1)
        .flatMap((b) =>
          [outage({ [kind]: [...a[kind], ...b[kind]] })].filter(({ lost }) => lost > a.lost + b.lost + CLOSE),
        ),
    );
  });
  for (const group of new Set(edgeGroups.flat())) {
    all.push(outage({ group, edges: failing.edges.filter((e) => edgeGroups[e].includes(group)) }));
  }
  return { served, outages: all.filter(({ lost }) => lost > CLOSE).sort((a, b) => b.lost - a.lost) };
}

const nameOf = ({ nodes, edges, group }) => `${nodes}/${edges}/${group}`;

/** The result lists the `top` worst of the expected outages, each once and in order. Ties may go either way. */
export function expectWorst(result, expected, top, label) {
  const losses = new Map(expected.outages.map((outage) => [nameOf(outage), outage.lost]));
  const isClose = (a, b) => Math.abs(a - b) < CLOSE;
  const wrong = result.outages.filter(
    (outage, i, all) =>
      !isClose(outage.lost, losses.get(nameOf(outage))) ||
      !isClose(outage.lost, expected.outages[i]?.lost) ||
      outage.lost > all[i - 1]?.lost,
  );
  const count = Math.min(top, losses.size);
  expect(
    [wrong, result.outages.length, new Set(result.outages.map(nameOf)).size, isClose(result.served, expected.served)],
    label,
  ).toEqual([[], count, count, true]);
}
