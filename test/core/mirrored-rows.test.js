import { expect, test } from 'vitest';
import { build, random, shuffled } from '../../bench/families.js';
import { kinds } from '../../bench/shapes.js';
import { fromMirroredRows } from '../../src/core/graph/mirrored-rows.js';
import { fromEdges } from '../../src/core/index.js';
import { Meter } from '../../src/core/support/progress.js';
import { pick } from '../support/graphs.js';

/** A simple graph, and by node its `[neighbour, weight]` in the order of the edges. */
function listed(rng, kind) {
  const order = 2 + pick(rng, 9);
  const graph = build(order, (add) => {
    for (let i = 0; i < 12; i++) add(pick(rng, order), pick(rng, order), kinds[kind](rng));
  });
  const rows = Array.from({ length: order }, () => []);
  graph.weights.forEach((weight, e) => {
    rows[graph.sources[e]].push([graph.targets[e], weight]);
    rows[graph.targets[e]].push([graph.sources[e], weight]);
  });
  return { graph, rows };
}

const arcsOf = (rows) => ({
  order: rows.length,
  sources: Int32Array.from(rows.flatMap((row, u) => row.map(() => u))),
  targets: Int32Array.from(rows.flat(), ([v]) => v),
  weights: Float64Array.from(rows.flat(), ([, weight]) => weight),
});

const sortedArcs = ({ sources, targets, weights }) =>
  Array.from(sources, (u, a) => `${u} ${targets[a]} ${weights[a]}`).sort();

const networkOf = (arcs) => fromMirroredRows(arcs, new Uint8Array(arcs.sources.length).fill(1), new Meter(1));

const plain = ({ sources, targets, weights, exact, rows }) => ({
  exact,
  lists: [sources, targets, weights, rows.offsets, rows.degrees, rows.heads, rows.weights].map((list) => [...list]),
});

test.each(Object.keys(kinds))('rows with %s weights give the network of their edges', (kind) => {
  for (let seed = 1; seed <= 30; seed++) {
    const { graph, rows } = listed(random(seed), kind);
    expect(plain(networkOf(arcsOf(rows)))).toEqual(plain(fromEdges(graph)));
    const mixed = arcsOf(rows.map((row) => Array.from(shuffled(row.length, random(seed)), (i) => row[i])));
    const onward = (list) => list.filter((_, a) => mixed.sources[a] < mixed.targets[a]);
    const [sources, targets, weights] = [mixed.sources, mixed.targets, mixed.weights].map(onward);
    expect(plain(networkOf(mixed))).toEqual(plain(fromEdges({ order: graph.order, sources, targets, weights })));
  }
});

test.each(
  Object.entries({
    'lacks its reverse': (rows, u, i) => rows[u].splice(i, 1),
    'has another weight': (rows, u, i) => rows[u][i][1]++,
    'weighs more by the least bit': (rows, u, i) => {
      rows[u][i][1] *= 1 + Number.EPSILON;
    },
    'is repeated at one end': (rows, u, i) => rows[u].splice(i, 0, rows[u][i]),
    'is repeated at both': (rows, u, i) => {
      const [v, weight] = rows[u][i];
      rows[u].splice(i, 0, [v, weight]);
      const back = rows[v].findIndex(([head]) => head === u);
      rows[v].splice(back, 0, [u, weight]);
    },
    'stands in the next row': (rows, u, i) => rows[(u + 1) % rows.length].unshift(...rows[u].splice(i, 1)),
  }),
)('rows are refused, and keep their arcs, if an arc %s', (_, spoil) => {
  for (let seed = 1; seed <= 200; seed++) {
    const rng = random(seed);
    const { graph, rows } = listed(rng, 'unit');
    const u = (rng() < 0.5 ? graph.sources : graph.targets)[pick(rng, graph.sources.length)];
    spoil(rows, u, pick(rng, rows[u].length));
    const arcs = arcsOf(rows);
    expect(networkOf(arcs), `seed ${seed}`).toBeUndefined();
    expect(sortedArcs(arcs)).toEqual(sortedArcs(arcsOf(rows)));
  }
});
