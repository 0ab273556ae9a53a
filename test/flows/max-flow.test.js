import assert from 'node:assert/strict';
import { describe, test } from 'vitest';
import { random } from '../../bench/families.js';
import { kinds, shaped, shapes } from '../../bench/shapes.js';
import { randomEnds } from '../nodes/graphs.js';
import { core, watched } from '../support/built.js';
import { exactFlow } from '../support/exact-flow.js';
import { edgeList, pick, randomGraph } from '../support/graphs.js';
import { assertMaxFlow } from './checks.js';

describe.each(['ignore', 'respect'])('with direction: %s', (direction) => {
  const directed = direction === 'respect';
  function check(graph, ends, message) {
    const flow = core.maxFlow(core.fromEdges(graph), ...ends, watched({ direction }));
    assertMaxFlow(graph, ends, flow, exactFlow(graph, ...ends, directed), { directed, message });
  }

  test.each(Object.keys(kinds))('flows are feasible and greatest on small graphs with %s weights', (kind) => {
    for (let seed = 1; seed <= 200; seed++) {
      const rng = random(seed);
      const graph = randomGraph(rng, 2 + pick(rng, 14), kinds[kind]);
      check(graph, randomEnds(rng, graph.order), `seed ${seed}`);
    }
  });

  test.each(Object.keys(shapes))('and on the shape %s, with every kind of weight', (shape) => {
    const rng = random(1);
    for (const kind of Object.keys(kinds)) {
      const graph = shaped(shape, 150, kind, 1, directed);
      const tenth = Array.from({ length: 15 }, (_, v) => v);
      check(graph, [tenth, tenth.map((v) => graph.order - 1 - v)], kind);
      check(graph, randomEnds(rng, graph.order), kind);
    }
  });
});

test('an edge that runs both ways may be used backward under direction', () => {
  const graph = edgeList(3, [
    [1, 0, 2],
    [1, 2, 5],
    [2, 0, 7],
  ]);
  const { value, flows } = core.maxFlow(core.fromEdges(graph, { undirected: [1, 0, 0] }), 0, 2, {
    direction: 'respect',
  });
  assert.deepEqual([value, ...flows], [2, -2, 2, 0]);
});

test('an infinite flow is the shortest path of infinite edges', () => {
  const edges = [
    [0, 1],
    [1, 2],
    [2, 3],
    [4, 0],
    [4, 3],
  ].map((ends) => [...ends, Infinity]);
  const { value, flows } = core.maxFlow(core.fromEdges(edgeList(5, [...edges, [0, 3, 9]])), 0, 3);
  assert.deepEqual([value, ...flows], [Infinity, 0, 0, 0, -Infinity, Infinity, 0]);
});
