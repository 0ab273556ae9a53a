import { expect, test } from 'vitest';
import { random, relabelled, torus } from '../../bench/families.js';
import { kinds } from '../../bench/shapes.js';
import { bucketShift } from '../../src/core/graph/buckets.js';
import { buildRows } from '../../src/core/graph/build-rows.js';
import { surveyOf } from '../../src/core/graph/survey.js';
import { fromEdges, summarize } from '../../src/core/index.js';
import { pick } from '../support/graphs.js';

/** By node with edges: its `[neighbour, weight]`, in the order in which they first appear. */
function rowsByMap({ sources, targets, weights }, against = weights) {
  const rows = new Map();
  const add = (u, v, weight) => {
    const row = rows.get(u) ?? rows.set(u, new Map()).get(u);
    row.set(v, (row.get(v) ?? 0) + weight);
  };
  sources.forEach((u, e) => {
    if (u === targets[e]) return;
    add(u, targets[e], weights[e]);
    add(targets[e], u, against[e]);
  });
  return [...rows].sort(([u], [v]) => u - v).map(([u, row]) => [u, [...row]]);
}

function listed({ order, offsets, heads, weights }) {
  const rows = [];
  for (let u = 0; u < order; u++) {
    if (offsets[u] === offsets[u + 1]) continue;
    const row = heads.subarray(offsets[u], offsets[u + 1]);
    rows.push([u, Array.from(row, (v, i) => [v, weights[offsets[u] + i]])]);
  }
  return rows;
}

function multigraph(order, size, end, weight) {
  const [sources, targets] = [0, 1].map((side) => Int32Array.from({ length: size }, () => end(side)));
  return { order, sources, targets, weights: Float64Array.from(sources, weight) };
}

test.each(Object.keys(kinds))('rows with %s weights are the same through buckets of any size', (kind) => {
  for (let seed = 1; seed <= 20; seed++) {
    const rng = random(seed);
    const order = 1 + pick(rng, 40);
    const edges = multigraph(
      order,
      pick(rng, 60),
      () => pick(rng, order),
      () => kinds[kind](rng),
    );
    const against = seed % 2 ? edges.weights : edges.weights.map((weight) => weight * pick(rng, 2) || 0);
    const [direct, ...others] = [0, 1, 3, 16].map((shift) =>
      buildRows(edges, undefined, { survey: surveyOf(edges, undefined, shift), against }),
    );
    for (const rows of [direct, ...others]) expect(listed(rows)).toEqual(rowsByMap(edges, against));
    for (const rows of others) expect(rows.degrees).toEqual(direct.degrees);
  }
});

test('among many nodes, repeats are found in short rows and in long ones', () => {
  const rng = random(1);
  const nodes = Array.from({ length: 600 }, () => pick(rng, 300_000));
  const end = (side) => nodes[Math.floor(nodes.length * rng() ** (side === 0 ? 3 : 1))];
  const edges = multigraph(300_000, 20_000, end, () => pick(rng, 200));
  const rows = listed(buildRows(edges));
  expect(rows).toEqual(rowsByMap(edges));
  expect(new Set(rows.map(([, row]) => row.length > 256))).toEqual(new Set([true, false]));
});

test('buckets are used for a large graph only if its edges jump about', () => {
  const order = 1 << 21;
  const path = (step) => {
    const sources = new Int32Array(order).map((_, e) => Math.imul(e, step) & (order - 1));
    return { order, sources, targets: sources.map((v) => (v + step) & (order - 1)) };
  };
  expect(bucketShift(path(1))).toBe(0);
  expect(bucketShift(path(765_431))).toBeGreaterThan(0);
  expect(bucketShift(relabelled(torus(100, 100), 1))).toBe(0);
});

test('components are counted right, whether or not every row leads back', () => {
  const counts = new Set();
  for (let seed = 1; seed <= 200; seed++) {
    const rng = random(seed);
    // A forest in which each node but the roots hangs from an earlier one.
    const children = Array.from({ length: 7 }, (_, v) => v + 1).filter(() => rng() < 0.9);
    const forest = { order: 8, sources: children, targets: children.map((v) => pick(rng, v)) };
    counts.add(8 - children.length);
    expect(summarize(fromEdges(forest))).toMatchObject({
      components: 8 - children.length,
      totalWeight: children.length,
    });
  }
  expect([...counts]).toEqual(expect.arrayContaining([1, 2]));
});
