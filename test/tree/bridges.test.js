import { expect, test } from 'vitest';
import { bridges, fromEdges } from '../../src/core/index.js';
import { edgeList, pick, smallGraphs } from '../support/graphs.js';
import { componentLabels } from './reference.js';

test('an edge is a bridge exactly when removing it parts its ends', () => {
  let found = 0;
  for (const { graph: dense, rng, seed } of smallGraphs('zeros', 600, 20)) {
    const size = pick(rng, 2 * dense.order);
    const graph = edgeList(
      dense.order,
      dense.sources.slice(0, size).map((source, e) => [source, dense.targets[e], dense.weights[e]]),
    );
    const expected = [...graph.sources.keys()].filter((e) => {
      const labels = componentLabels(graph, [e]);
      return labels[graph.sources[e]] !== labels[graph.targets[e]];
    });
    expect([...bridges(fromEdges(graph))], `seed ${seed}`).toEqual(expected);
    found += expected.length;
  }
  expect(found).toBeGreaterThan(500);
});

test('a long path needs no recursion', () => {
  const sources = Int32Array.from({ length: 200_000 }, (_, e) => e);
  expect(bridges(fromEdges({ order: 200_001, sources, targets: sources.map((v) => v + 1) })).length).toBe(200_000);
});

test('a network without nodes has no bridges', () => {
  expect(bridges(fromEdges(edgeList(0, []))).length).toBe(0);
});
