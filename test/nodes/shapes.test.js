// Graphs with hubs, long ways round and many parts, where short paths do not settle everything.
import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { doubleCycle, random, torus } from '../../bench/families.js';
import { heavyLadder, hubWheel } from '../../bench/hard-families.js';
import { kinds, shaped, shapes } from '../../bench/shapes.js';
import { Fans } from '../../src/core/engines/node-cuts/fans.js';
import { NodeGraph } from '../../src/core/engines/node-cuts/node-graph.js';
import { shortfalls, startersOf } from '../../src/core/engines/node-cuts/sweep.js';
import { contextOf } from '../../src/core/support/context.js';
import { core, watched } from '../support/built.js';
import { exactFlow } from '../support/exact-flow.js';
import { edgeList } from '../support/graphs.js';
import { assertNodeCut } from './brute-force.js';
import { randomEnds } from './graphs.js';

/** The cheapest cut between two nodes, by a flow without rounding from `2u + 1` to `2v` in this graph. */
function split({ order, sources, targets }, costs, directed) {
  const edges = costs.map((cost, v) => [2 * v, 2 * v + 1, cost]);
  for (const [e, u] of sources.entries()) {
    edges.push([2 * u + 1, 2 * targets[e], Infinity]);
    if (!directed) edges.push([2 * targets[e] + 1, 2 * u, Infinity]);
  }
  return edgeList(2 * order, edges);
}

/** A cut that spares a node parts it from some other. One that spares none of the costliest costs as much as they do. */
function cheapestByFlows(graph, costs, directed) {
  const halves = split(graph, costs, directed);
  const between = (u, v) => exactFlow(halves, [2 * u + 1], [2 * v], true);
  let [least, tried] = [Infinity, 0];
  for (const root of [...costs.keys()].sort((u, v) => costs[v] - costs[u] || 0)) {
    if (tried >= least) break;
    for (const v of costs.keys()) {
      if (v !== root) least = Math.min(least, between(v, root), directed ? between(root, v) : least);
    }
    tried += costs[root];
  }
  return least;
}

describe.each(Object.keys(shapes))('%s', (shape) => {
  test('node cuts are cheapest with every kind of cost', () => {
    const rng = random(1);
    for (const [i, [message, draw]] of Object.entries(kinds).entries()) {
      const directed = i % 3 === 1;
      const graph = shaped(shape, 40, 'unit', i + 1, directed);
      const costs = Array.from({ length: graph.order }, () => draw(rng));
      const [network, checks] = [core.fromEdges(graph), { directed, costs, message }];
      const options = watched({ nodeCosts: costs, direction: directed ? 'respect' : 'ignore' });
      assertNodeCut(graph, core.minNodeCut(network, options), cheapestByFlows(graph, costs, directed), checks);
      const [from, to] = randomEnds(rng, graph.order);
      const value = exactFlow(
        split(graph, costs, directed),
        from.map((v) => 2 * v + 1),
        to.map((v) => 2 * v),
        true,
      );
      assertNodeCut(graph, core.minNodeCutBetween(network, from, to, options), value, checks);
    }
  });
});

describe('on a long ring, where the last path of a fan goes all the way round', () => {
  const ORDER = 3000;
  const graph = doubleCycle(ORDER);

  test.each([1, 2, 3, 4])('two cheap places that are only a cut together are found (seed %i)', (seed) => {
    const rng = random(seed);
    const costs = Array.from({ length: ORDER }, () => 1 + rng());
    const pairs = costs.map((cost, v) => [cost + costs[(v + 1) % ORDER], v]).sort((a, b) => a[0] - b[0]);
    const [[first, place]] = pairs;
    const [second] = pairs.find(([, v]) => Math.abs(v - place) > 2 && Math.abs(v - place) < ORDER - 2);
    const cut = core.minNodeCut(core.fromEdges(graph), watched({ nodeCosts: costs }));
    assertNodeCut(graph, cut, first + second, { costs });
  });
});

describe('the work of a sweep that finds no cut', () => {
  function sweep(edges, bound) {
    const graph = new NodeGraph(core.fromEdges(edges).rows, new Uint8Array(edges.order).fill(1));
    const fans = new Fans(graph, contextOf({ exact: true }));
    fans.sinks.bound = bound;
    assert.deepEqual([...shortfalls(fans, startersOf(graph, bound))], []);
    return fans.work / edges.sources.length;
  }

  test('needs no flow on a mesh', () => assert.equal(sweep(torus(40, 40), 4), 0));

  test.each([
    ['a ring', (n) => doubleCycle(n), 4],
    ['a ladder', (n) => heavyLadder(n / 2), 3],
    ['a wheel with several hubs', (n) => hubWheel(n, 5), 3],
  ])('stays in proportion to the size of %s', (_, make, bound) => {
    const work = sweep(make(8000), bound);
    assert.ok(work > 0 && work < 200, `${work} arcs read for each edge`);
  });
});

test('allMinNodeCuts finds a cut only when it is asked for, and can begin again', () => {
  const cuts = core.allMinNodeCuts(core.fromEdges(shaped('ring', 100_000, 'unit')), watched());
  const [[first, second], [again]] = [cuts, cuts];
  assert.deepEqual(again, first);
  assert.notDeepEqual(second.nodes, first.nodes);
});

test('a cut that leaves thousands of parts is listed once', () => {
  const cuts = [...core.allMinNodeCuts(core.fromEdges(shaped('hubs', 20_000, 'unit')), watched())];
  assert.deepEqual(
    cuts.map(({ nodes }) => [...nodes]),
    [[0, 1, 2]],
  );
});

test('a long chain of cliques falls into its cliques, and so does a bunch on the same two nodes', () => {
  for (const shared of [(first) => [first - 2, first - 1], () => [0, 1]]) {
    const cliques = Array.from({ length: 3000 }, (_, i) => [...shared(2 + 3 * i), 2 + 3 * i, 3 + 3 * i, 4 + 3 * i]);
    const edges = cliques.flatMap((nodes) => nodes.flatMap((u, i) => nodes.slice(0, i).map((v) => [u, v])));
    assert.deepEqual(core.nodeComponents(core.fromEdges(edgeList(9002, edges)), 3, watched()), cliques);
  }
});
