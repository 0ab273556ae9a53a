import { expect, test } from 'vitest';
import { build, cycle, torus } from '../../bench/families.js';
import { closeUp } from '../../src/output/picture/close-up.js';
import { sceneOf } from '../../src/output/picture/compose.js';
import { fold } from '../../src/output/picture/fold.js';
import { itemsWith } from '../../src/output/picture/scene.js';
import { sectionsOf } from '../../src/output/picture/sections.js';
import { edgeList } from '../support/graphs.js';
import { ASKED, subjectOf, twoGroups, withCuts, withLists } from './support.js';

const numbered = (edges) => subjectOf(edges, { names: { get: String, label: () => undefined } });
const closeTo = (subject, isOff) => closeUp(subject, sectionsOf(subject, withCuts(subject, isOff).answer)[0].views[0]);

/** How many of the network's nodes some dots stand for. */
const held = ({ folded }, dots) => dots.reduce((sum, dot) => sum + (folded?.[dot] || 1), 0);

test('a close view has the nodes nearest to the cut, and a dot for the rest of each side', () => {
  const { drawing, notes } = closeTo(numbered(cycle(10_000)), (v) => v < 5000);
  const distances = drawing.names
    .filter((_, dot) => !drawing.folded[dot])
    .map((name) => Math.min(name % 5000, 4999 - (name % 5000)));
  expect([distances.length, Math.max(...distances)]).toEqual([300, 74]);
  expect([drawing.names.slice(300), notes]).toEqual([
    ['4,850 more nodes', '4,850 more nodes'],
    [expect.stringContaining('9,700 nodes')],
  ]);
});

test('a dense one is thinned, with a note, and no dot loses all its lines', () => {
  const complete = build(200, (add) => {
    for (let u = 0; u < 200; u++) for (let v = 0; v < u; v++) add(u, v);
  });
  const { drawing, view, notes } = closeTo(numbered(complete), (v) => v === 0);
  expect(drawing.sources.length).toBeLessThan(3500);
  expect([itemsWith(view, 'cut').length, new Set([...drawing.sources, ...drawing.targets]).size]).toEqual([199, 200]);
  expect(notes).toEqual([expect.stringContaining('only the heaviest')]);
});

test('the edges of a narrow cut do not cross', () => {
  const rungs = [3, 0, 5, 1, 4, 2].map((place, i) => [5 * i, 30 + 5 * place]);
  const rings = Array.from({ length: 60 }, (_, v) => [v, v - (v % 30) + ((v + 1) % 30)]);
  const { placement } = closeTo(numbered(edgeList(60, [...rings, ...rungs])), (v) => v < 30);
  const heights = rungs.map((rung) => rung.map((v) => placement.y[v])).sort(([a], [b]) => a - b);
  expect(heights).toEqual(heights.toSorted(([, a], [, b]) => a - b));
});

test('50,000 nodes are all drawn, and a layout keeps neighbours near', async () => {
  const subject = numbered(torus(100, 500));
  const { drawing, placement, whatIf } = await sceneOf(
    withCuts(subject, (v) => v === 0),
    ASKED,
  );
  expect([drawing.names.length, drawing.folded, whatIf]).toEqual([50_000, undefined, { newWeight: 1 }]);
  const { x, y } = placement;
  const lengths = drawing.sources.map((u, e) => Math.hypot(x[u] - x[drawing.targets[e]], y[u] - y[drawing.targets[e]]));
  const width = x.reduce((a, b) => Math.max(a, b)) - x.reduce((a, b) => Math.min(a, b));
  expect(lengths.sort((a, b) => b - a)[1000]).toBeLessThan(width / 40);
});

test('more are folded: each node is in one dot, which every view marks rightly', async () => {
  const subject = twoGroups(20_000, 40_000);
  const { drawing, sections, whatIf } = await sceneOf(
    withCuts(
      subject,
      (v) => v < 20_000,
      (v) => v % 3 === 0,
    ),
    ASKED,
  );
  expect([held(drawing, [...drawing.names.keys()]), whatIf]).toEqual([60_000, undefined]);
  expect(drawing.names.length).toBeLessThan(15_000);
  for (const view of sections[0].views) {
    const off = new Set(itemsWith(view, 'off'));
    expect(held(drawing, [...off])).toBe(20_000);
    expect(itemsWith(view, 'cut').filter((e) => off.has(drawing.sources[e]) === off.has(drawing.targets[e]))).toEqual(
      [],
    );
  }
  expect(
    itemsWith(sections[0].views[0], 'cut').map((e) => [drawing.names[drawing.targets[e]], drawing.weights[e]]),
  ).toEqual([
    ['n20005', 0.5],
    ['n20009', 1],
  ]);
});

test.each([
  [
    'long names',
    () => subjectOf(cycle(30_000), { names: { get: (v) => v + '<東'.repeat(100), label: () => undefined } }),
  ],
  [
    'many edges',
    () =>
      numbered(
        build(1600, (add) => {
          for (let u = 0; u < 1600; u++) for (let v = 0; v < u; v++) add(u, v, 1 / (u + v));
        }),
      ),
  ],
])('a scene with %s stays small', async (_, make) => {
  const subject = make();
  const pairs = Array.from({ length: subject.network.order / 2 }, (_, i) => [2 * i, 2 * i + 1]);
  const groups = { kind: 'groups', items: pairs, title: 'Groups', role: 'group', noun: 'group' };
  const edges = { kind: 'edges', items: [...subject.network.sources.keys()], title: 'Between them', role: 'cut' };
  const scene = await sceneOf(withLists(subject, groups, edges), ASKED);
  expect(Buffer.byteLength(JSON.stringify(scene).replaceAll('<', '\\u003c'))).toBeLessThan(11e6);
  expect([scene.drawing.isWhole, scene.notes.length > 1]).toEqual([false, true]);
});

test('on a map, a folded dot has only nodes that lie near each other', () => {
  const side = 60;
  const coordinates = (of) => Float64Array.from({ length: side * side }, (_, v) => of(v));
  const places = { x: coordinates((v) => v % side), y: coordinates((v) => Math.floor(v / side)) };
  const scattered = [...places.x.keys()].filter((v) => v % 7 === 0);
  const view = { marks: [{ role: 'off', kind: 'node', items: scattered, count: scattered.length }] };
  const limits = { nodes: 100, room: 50, regions: 100, lines: 5000, letters: 100 };
  const { dotOf, drawing } = fold(subjectOf(torus(side, side), { places }), [view], limits, places);
  const firsts = drawing.names.map((_, dot) => dotOf.indexOf(dot));
  const gaps = Array.from(dotOf, (dot, v) =>
    Math.hypot(...[places.x, places.y].map((all) => all[v] - all[firsts[dot]])),
  );
  expect([drawing.names.length < 300, Math.max(...gaps) < 9]).toEqual([true, true]);
});
