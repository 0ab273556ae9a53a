import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { random } from '../../bench/families.js';
import { placed } from '../../bench/placed.js';
import { shaped, shapes } from '../../bench/shapes.js';
import { randomEnds } from '../nodes/graphs.js';
import { core, watched } from '../support/built.js';
import { edgeList, pick, randomGraph, weightKinds } from '../support/graphs.js';
import { workPerEdge } from '../support/metered.js';
import { measurePaths } from './checks.js';

/** The edges as `[tail, head, edge, length]`, once for each way that they run. */
const stepsOf = ({ sources, targets, undirected, lengths }, directed) =>
  Array.from(sources)
    .flatMap((u, e) => [
      [u, targets[e], e, lengths?.[e] ?? 1],
      ...(directed && !undirected?.[e] ? [] : [[targets[e], u, e, lengths?.[e] ?? 1]]),
    ])
    .filter((step) => step[3] < Infinity);

/** The most paths up to `count`, and their least length, by trying every set of simple paths. */
function byBruteForce(graph, [from, to], { directed, disjoint, count = Infinity }) {
  const steps = stepsOf(graph, directed);
  const paths = [];
  const extend = (node, nodes, edges, sofar) => {
    for (const [tail, head, e, step] of steps) {
      const length = sofar + step;
      if (tail !== node || from.includes(head) || (nodes >> head) & 1) continue;
      if (to.includes(head)) paths.push({ nodes: disjoint === 'nodes' ? nodes : 0, edges: edges | (1 << e), length });
      else extend(head, nodes | (1 << head), edges | (1 << e), length);
    }
  };
  for (const source of from) extend(source, 0, 0, 0);
  const best = (choices, wanted) =>
    (wanted > 0 ? choices : []).reduce(
      (most, path, i) => {
        const [count, length] = best(
          choices.slice(i + 1).filter((p) => !(p.nodes & path.nodes || p.edges & path.edges)),
          wanted - 1,
        );
        return (count + 1 - most[0] || most[1] - length - path.length) > 0 ? [count + 1, length + path.length] : most;
      },
      [0, 0],
    );
  return best(paths, count);
}

/** The same by augmenting along one shortest path at a time, found by Bellman and Ford's method. */
function byAugmenting(graph, [from, to], { directed, disjoint, count: wanted }) {
  const arcs = [];
  const add = (tail, head, room, length) =>
    arcs.push({ tail, head, room, length }, { tail: head, head: tail, room: 0, length: -length });
  const [start, end] = [2 * graph.order, 2 * graph.order + 1];
  for (let v = 0; v < graph.order; v++) add(2 * v, 2 * v + 1, disjoint === 'nodes' ? 1 : Infinity, 0);
  for (const [tail, head, , length] of stepsOf(graph, directed)) add(2 * tail + 1, 2 * head, 1, length);
  for (const v of from) add(start, 2 * v + 1, Infinity, 0);
  for (const v of to) add(2 * v, end, Infinity, 0);
  for (let count = 0, total = 0; ; count++) {
    const distances = new Float64Array(end + 1).fill(Infinity).fill(0, start, end);
    const entries = [];
    for (let hasChanged = true; hasChanged; ) {
      hasChanged = false;
      arcs.forEach(({ tail, head, room, length }, a) => {
        if (room === 0 || distances[tail] + length >= distances[head]) return;
        distances[head] = distances[tail] + length;
        entries[head] = a;
        hasChanged = true;
      });
    }
    if (distances[end] === Infinity || count === wanted) return [count, total];
    total += distances[end];
    for (let v = end; v !== start; v = arcs[entries[v]].tail) {
      arcs[entries[v]].room--;
      arcs[entries[v] ^ 1].room++;
    }
  }
}

describe.each([
  ['edges', 'ignore'],
  ['edges', 'respect'],
  ['nodes', 'ignore'],
  ['nodes', 'respect'],
])('paths that share no %s, with direction: %s', (disjoint, direction) => {
  const directed = direction === 'respect';
  function check(graph, ends, oracle, message, count) {
    const rules = { directed, disjoint, message, count };
    const paths = core.disjointPaths(
      core.fromEdges(graph, { undirected: graph.undirected }),
      ...ends,
      watched({ disjoint, direction, count, edgeLengths: graph.lengths }),
    );
    const [found, expected] = [measurePaths(graph, ends, paths, rules), oracle(graph, ends, rules)];
    const isRight = found[0] === expected[0] && Math.abs(found[1] - expected[1]) <= 1e-10 * expected[1];
    assert.ok(isRight, `${message}: ${found} for ${expected}`);
  }

  test('are the most, with the fewest edges, of all sets in small graphs', () => {
    for (let seed = 1; seed <= 1000; seed++) {
      const rng = random(seed);
      const graph = randomGraph(rng, 2 + pick(rng, 7), () => pick(rng, 3));
      if (seed % 3 === 0) graph.undirected = graph.sources.map(() => rng() < 0.5);
      if (graph.sources.length <= 16) check(graph, randomEnds(rng, graph.order), byBruteForce, `seed ${seed}`);
    }
  });

  test.each(Object.entries(weightKinds))(
    'are the shortest of all sets of their count, with %s lengths',
    (kind, draw) => {
      for (let seed = 1; seed <= 150; seed++) {
        const rng = random(seed + kind.length);
        const graph = randomGraph(rng, 2 + pick(rng, 7), () => pick(rng, 3));
        graph.lengths = graph.sources.map(() => draw(rng));
        if (seed % 3 === 0) graph.undirected = graph.sources.map(() => rng() < 0.5);
        const count = [1, 2, 3, undefined][pick(rng, 4)];
        if (graph.sources.length <= 14) check(graph, randomEnds(rng, graph.order), byBruteForce, `seed ${seed}`, count);
      }
    },
  );

  test('agree with a plain minimum-cost flow where paths have so many lengths that each side of a cut is solved apart', () => {
    let varied = 0;
    for (let seed = 1; seed <= 40; seed++) {
      const rng = random(seed);
      // Routes of every length from 0 to 1, some of which fork, and a few edges across.
      const edges = [];
      let order = 2;
      for (let length = 1; length <= 16; length++, order += length - 1) {
        for (let i = 0; i <= length; i++) edges.push([i === 0 ? 0 : order + i - 1, i === length ? 1 : order + i]);
        if (rng() < 0.5) edges.push([0, order], [order + length - 1, 1]);
      }
      for (let i = pick(rng, 12); i > 0; i--) edges.push([2 + pick(rng, order - 2), 2 + pick(rng, order - 2)]);
      const graph = edgeList(order, edges);
      check(graph, [[0], [1]], byAugmenting, `seed ${seed}`);
      check(
        graph,
        [
          [0, 9],
          [1, 20],
        ],
        byAugmenting,
        `seed ${seed}`,
      );
      // With a count, the later paths are sent in batches, some of which do not fit.
      const measured = { ...graph, lengths: edges.map(() => pick(rng, seed % 2 ? 4 : 100)) };
      check(seed % 4 ? measured : graph, [[0], [1]], byAugmenting, `seed ${seed}`, 11 + pick(rng, 8));
      if (seed % 4 === 1) check(measured, [[0], [1]], byAugmenting, `seed ${seed}`);
      const paths = core.disjointPaths(core.fromEdges(graph), 0, 1, { disjoint, direction });
      if (new Set(paths.map(({ edges }) => edges.length)).size > 10) varied++;
    }
    assert.ok(varied > 10, `only ${varied} had many lengths`);
  });

  test('agree with a plain minimum-cost flow on every shape', () => {
    const rng = random(1);
    for (const shape of Object.keys(shapes)) {
      const graph = shaped(shape, 200, 'real', 1, directed);
      const tenth = Array.from({ length: 20 }, (_, v) => v);
      check(graph, [tenth, tenth.map((v) => graph.order - 1 - 3 * v)], byAugmenting, shape);
      check(graph, [[0], [1]], byAugmenting, shape);
      const measured = { ...graph, lengths: Array.from(graph.sources, () => pick(rng, 1000)) };
      check(measured, [tenth, tenth.map((v) => graph.order - 1 - 3 * v)], byAugmenting, shape, 16);
      for (let i = 0; i < 4; i++) check(graph, randomEnds(rng, graph.order), byAugmenting, shape);
    }
  });
});

test.each(['edges', 'nodes'])('a hundred routes of unlike lengths that share no %s take a few rounds', (disjoint) => {
  const graph = placed('theta', 20_000);
  const edgeLengths = graph.sources.map(random(1));
  for (const count of [100, Infinity]) {
    const job = (metered, network) => metered.disjointPaths(network, 0, 1, { disjoint, count, edgeLengths });
    assert.ok(workPerEdge(graph, job) < 150, `${workPerEdge(graph, job)} for ${count}`);
  }
});

test('a huge length beside them does not blur the small ones', () => {
  const network = core.fromEdges({ order: 2, sources: [0, 0, 0, 0], targets: [1, 1, 1, 1] });
  const paths = core.disjointPaths(network, 0, 1, { count: 2, edgeLengths: [3e-9, 1e300, 2e-9, 1e-9] });
  assert.deepEqual(
    paths.map(({ edges }) => edges),
    [[3], [2]],
  );
});

test.each([
  [{ count: 0 }, /count must be a number of at least 1/],
  [{ count: 1.5 }, /count must be a whole number/],
  [{ edgeLengths: [-1] }, /edge 0 has the negative length -1/],
  [{ edgeLengths: ['2'] }, /edge 0 has the length "2", which is not a number/],
  [{ edgeLengths: [1, 2] }, /an entry for each of 1 edges/],
])('%o is refused', (options, message) => {
  assert.throws(() => core.disjointPaths(core.fromEdges(edgeList(2, [[0, 1]])), 0, 1, options), message);
});
