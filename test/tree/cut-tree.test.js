import assert from 'node:assert/strict';
import { expect, test } from 'vitest';
import { torus } from '../../bench/families.js';
import { cutForest, emptyForestStats } from '../../src/core/engines/cut-forest/cut-forest.js';
import { cutTree, fromEdges } from '../../src/core/index.js';
import { contextOf } from '../../src/core/support/context.js';
import { casesFor } from '../support/cases.js';
import { edgeList, pick } from '../support/graphs.js';
import { assertClose, assertCut, cutWeight } from '../support/oracle.js';
import { componentLabels, maxFlow, pairValues } from './reference.js';
import { mediumGraphs, tinyKinds } from './shapes.js';

/** Asserts that the edges form a tree, and that removing each leaves sides whose cut weighs what it says. */
function assertTree(graph, { edges }, message) {
  const tree = edgeList(
    graph.order,
    edges.map(({ source, target }) => [source, target]),
  );
  assert.equal(edges.length, graph.order - 1, message);
  assert.ok(
    componentLabels(tree).every((label) => label === 0),
    message,
  );
  edges.forEach(({ value }, e) => {
    const side = componentLabels(tree, [e]).map((label) => (label === 0 ? 0 : 1));
    assertClose(cutWeight(graph, side), value, message);
  });
}

test.each(tinyKinds)('every pair has its minimum cut: %s', (_, graphs) => {
  for (const { graph, seed } of graphs(100)) {
    const message = `seed ${seed}`;
    const tree = cutTree(fromEdges(graph));
    assertTree(graph, tree, message);
    pairValues(graph).forEach((row, u) => {
      row.forEach((value, v) => {
        if (u === v) return;
        assertClose(tree.value(u, v), value, message);
        if ((u + v + seed) % 4 > 0) return;
        const cut = tree.cut(u, v);
        assertCut(graph, cut, value, { message });
        assert.deepEqual([cut.side[u], cut.side[v]], [0, 1], message);
      });
    });
  }
});

test('larger graphs agree with plain flows, by every path of the search', () => {
  const stats = emptyForestStats();
  for (const { graph, name, rng } of mediumGraphs(3)) {
    const network = fromEdges(graph);
    const tree = cutTree(network);
    assertTree(graph, tree, name);
    for (const { source, target, value } of tree.edges) assert.equal(value, maxFlow(graph, source, target), name);
    const [u, v] = [pick(rng, 30), 30 + pick(rng, 30)];
    assertCut(graph, tree.cut(u, v), maxFlow(graph, u, v), { message: name });
    cutForest(network.rows, Infinity, contextOf(network), stats);
  }
  for (const [path, count] of Object.entries(stats)) expect(count, path).toBeGreaterThan(0);
});

test.each(casesFor('cutTree'))('$id', ({ graph, nodes, expect: { pairs } }) => {
  const tree = cutTree(fromEdges(graph));
  assertTree(graph, tree, '');
  for (const [u, v, value] of pairs) assertClose(tree.value(nodes.indexOf(u), nodes.indexOf(v)), value, `${u}-${v}`);
});

test('progress rises to its total', () => {
  const seen = [];
  cutTree(fromEdges(torus(50, 50)), { onProgress: ({ done, total }) => seen.push(done / total) });
  expect(seen.length).toBeGreaterThan(2);
  expect(seen).toEqual(seen.toSorted((a, b) => a - b));
  expect(seen.at(-1)).toBe(1);
});

test('bad arguments are named', () => {
  const network = fromEdges(edgeList(2, [[0, 1]]));
  expect(() => cutTree(network).value(0, 2)).toThrow(/node 2 is not in the network/);
  expect(() => cutTree(network).cut(1, 1)).toThrow(/two different nodes/);
  expect(() => cutTree(network, { direction: 'respect' })).toThrow(/cutTree has no direction/);
  expect(() => cutTree(fromEdges(edgeList(1, [])))).toThrow(/fewer than two nodes/);
});

test('a forest that two edges reach the cap of takes no flow, and has the bridges as its only light edges', () => {
  // Two triangles, a bridge between them, and a leaf.
  const network = fromEdges({ order: 7, sources: [0, 1, 2, 2, 3, 4, 5, 5], targets: [1, 2, 0, 3, 4, 5, 3, 6] });
  const stats = emptyForestStats();
  const { count, ends, values } = cutForest(network.rows, 2, contextOf(network), stats);
  const light = [...Array(count).keys()].filter((e) => values[e] < 2).map((e) => [ends[2 * e], ends[2 * e + 1]].sort());
  expect({ count, light: light.sort().join(' '), stats }).toEqual({
    count: 6,
    light: '2,3 5,6',
    stats: emptyForestStats(),
  });
});
