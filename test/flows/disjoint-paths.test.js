import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { random } from '../../bench/families.js';
import { shaped, shapes } from '../../bench/shapes.js';
import { randomEnds } from '../nodes/graphs.js';
import { core, watched } from '../support/built.js';
import { edgeList, pick, randomGraph } from '../support/graphs.js';
import { measurePaths } from './checks.js';

/** The edges as `[tail, head, edge]`, once for each way that they run. */
const stepsOf = ({ sources, targets, undirected }, directed) =>
  Array.from(sources).flatMap((u, e) => [
    [u, targets[e], e],
    ...(directed && !undirected?.[e] ? [] : [[targets[e], u, e]]),
  ]);

/** The most paths and their fewest edges, by trying every set of simple paths. */
function byBruteForce(graph, [from, to], { directed, disjoint }) {
  const steps = stepsOf(graph, directed);
  const paths = [];
  const extend = (node, nodes, edges, length) => {
    for (const [tail, head, e] of steps) {
      if (tail !== node || from.includes(head) || (nodes >> head) & 1) continue;
      if (to.includes(head)) paths.push({ nodes: disjoint === 'nodes' ? nodes : 0, edges: edges | (1 << e), length });
      else extend(head, nodes | (1 << head), edges | (1 << e), length + 1);
    }
  };
  for (const source of from) extend(source, 0, 0, 1);
  const best = (choices) =>
    choices.reduce(
      (most, path, i) => {
        const [count, length] = best(
          choices.slice(i + 1).filter((p) => !(p.nodes & path.nodes || p.edges & path.edges)),
        );
        return (count + 1 - most[0] || most[1] - length - path.length) > 0 ? [count + 1, length + path.length] : most;
      },
      [0, 0],
    );
  return best(paths);
}

/** The same by augmenting along one shortest path at a time, found by Bellman and Ford's method. */
function byAugmenting(graph, [from, to], { directed, disjoint }) {
  const arcs = [];
  const add = (tail, head, room, length) =>
    arcs.push({ tail, head, room, length }, { tail: head, head: tail, room: 0, length: -length });
  const [start, end] = [2 * graph.order, 2 * graph.order + 1];
  for (let v = 0; v < graph.order; v++) add(2 * v, 2 * v + 1, disjoint === 'nodes' ? 1 : Infinity, 0);
  for (const [tail, head] of stepsOf(graph, directed)) add(2 * tail + 1, 2 * head, 1, 1);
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
    if (distances[end] === Infinity) return [count, total];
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
  function check(graph, ends, oracle, message) {
    const rules = { directed, disjoint, message };
    const paths = core.disjointPaths(
      core.fromEdges(graph, { undirected: graph.undirected }),
      ...ends,
      watched({ disjoint, direction }),
    );
    assert.deepEqual(measurePaths(graph, ends, paths, rules), oracle(graph, ends, rules), message);
  }

  test('are the most, with the fewest edges, of all sets in small graphs', () => {
    for (let seed = 1; seed <= 1000; seed++) {
      const rng = random(seed);
      const graph = randomGraph(rng, 2 + pick(rng, 7), () => pick(rng, 3));
      if (seed % 3 === 0) graph.undirected = graph.sources.map(() => rng() < 0.5);
      if (graph.sources.length <= 16) check(graph, randomEnds(rng, graph.order), byBruteForce, `seed ${seed}`);
    }
  });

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
      for (let i = 0; i < 4; i++) check(graph, randomEnds(rng, graph.order), byAugmenting, shape);
    }
  });
});
