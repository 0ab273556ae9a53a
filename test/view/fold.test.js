import { expect, test } from 'vitest';
import { build, cycle } from '../../bench/families.js';
import { fromEdges, splitClusters } from '../../src/core/index.js';
import { sceneOfCuts } from '../../src/view/cuts.js';
import { layOut } from '../../src/view/layout.js';
import { sceneOfSplits } from '../../src/view/splits.js';
import { edgeList } from '../support/graphs.js';
import { cutWhere, twoCuts } from './support.js';

const names = { get: String, label: () => undefined };

function sceneOf(edges, isFirst) {
  const network = fromEdges(edges);
  return sceneOfCuts({ title: '', network, names }, [cutWhere(network, isFirst)], 1);
}

/** How many of the network's nodes the dots of one group stand for. */
const held = ({ dots }, { groups }, group) =>
  dots.reduce((sum, { folded = 1 }, dot) => sum + (groups[dot] === group ? folded : 0), 0);

test('up to 600 nodes are drawn whole, and one more is folded with a note', () => {
  const [whole, folded] = [600, 601].map((order) => sceneOf(cycle(order), (v) => v < 300).drawings[0]);
  expect([whole.dots.length, whole.lines.length, whole.notes]).toEqual([600, 600, []]);
  expect(folded.dots.filter((dot) => dot.folded).map(({ name }) => name)).toEqual(['150 more nodes', '151 more nodes']);
  expect(folded.notes).toEqual([expect.stringContaining('301 more nodes folded')]);
});

test('the nodes nearest to the cut are the ones drawn', () => {
  const [{ dots }] = sceneOf(cycle(10_000), (v) => v < 5000).drawings;
  const distances = dots.filter((dot) => !dot.folded).map(({ name }) => Math.min(name % 5000, 4999 - (name % 5000)));
  expect([distances.length, Math.max(...distances)]).toEqual([300, 74]);
});

test('every node is in one dot of its own side, and every cut line joins the sides', () => {
  const picture = twoCuts(3000, 4000);
  const { views, drawings } = sceneOfCuts(picture, picture.cuts, 2);
  const sizes = views.map((view) => [0, 1].map((side) => held(drawings[view.drawing], view, side)));
  expect(sizes).toEqual([
    [3000, 4000],
    [1, 6999],
  ]);
  for (const { cut, groups } of views) expect(cut.filter(([u, v]) => groups[u] === groups[v])).toEqual([]);
});

test('a cut too wide to draw keeps its whole weight, and lists its first edges', () => {
  const star = edgeList(
    2001,
    Array.from({ length: 2000 }, (_, leaf) => [0, leaf + 1]),
  );
  const [{ cut, edges, edgeCount }] = sceneOf(star, (v) => v === 0).views;
  expect(cut.reduce((sum, [, , weight]) => sum + Number(weight.replace(',', '')), 0)).toBe(2000);
  expect([cut.length, edges.length, edgeCount]).toEqual([151, 100, 2000]);
});

test('a dense network is thinned, with a note, and no dot loses all its lines', () => {
  const complete = build(200, (add) => {
    for (let u = 0; u < 200; u++) for (let v = 0; v < u; v++) add(u, v);
  });
  const [{ lines, notes }] = sceneOf(complete, (v) => v === 0).drawings;
  expect([lines.length, new Set(lines.flat()).size]).toEqual([5000, 200]);
  expect(notes).toEqual([expect.stringContaining('only the heaviest')]);
});

test('the edges of a narrow cut do not cross', () => {
  const rungs = [3, 0, 5, 1, 4, 2].map((place, i) => [5 * i, 30 + 5 * place]);
  const rings = Array.from({ length: 60 }, (_, v) => [v, v - (v % 30) + ((v + 1) % 30)]);
  const report = sceneOf(edgeList(60, [...rings, ...rungs]), (v) => v < 30);
  const points = layOut(report, 0);
  const heights = rungs.map((rung) => rung.map((v) => points[v].y)).sort(([a], [b]) => a - b);
  expect(heights).toEqual(heights.toSorted(([, a], [, b]) => a - b));
});

test('a large clustering has a dot for each of its largest clusters, and its legend names all that is grey', () => {
  const triangles = Array.from({ length: 600 }, (_, v) => [v, v - (v % 3) + ((v + 1) % 3)]);
  const network = fromEdges(edgeList(607, triangles));
  const { views, drawings } = sceneOfSplits({ title: '', network, names }, splitClusters(network), 1);
  expect(drawings[0].dots.slice(149).map(({ name }) => name)).toEqual([
    'Cluster 149: 3 nodes',
    '50 smaller clusters',
    '7 dropped nodes',
  ]);
  expect(held(drawings[0], views[0], -1)).toBe(157);
  expect(views[0].legend.at(-1)).toEqual({ group: -1, text: '50 smaller clusters, and 7 dropped nodes' });
});
