import {
  clampRgb,
  differenceCiede2000,
  filterDeficiencyDeuter,
  filterDeficiencyProt,
  filterDeficiencyTrit,
  parse,
  wcagContrast,
} from 'culori';
import { expect, test } from 'vitest';
import { build, cycle, torus } from '../../bench/families.js';
import { sceneOf } from '../../src/output/picture/compose.js';
import { drawnCurve, viewAfter } from '../../src/output/picture/curve.js';
import { Figure } from '../../src/output/picture/figure.js';
import { lengthOf, pointAlong } from '../../src/output/picture/frame.js';
import { labelsOf, widthOf } from '../../src/output/picture/labels.js';
import { pictureOf } from '../../src/output/picture/picture.js';
import { axisOf } from '../../src/output/picture/plot.js';
import { DARK, LIGHT } from '../../src/output/picture/theme.js';
import { edgeList } from '../support/graphs.js';
import { ASKED, subjectOf, twoGroups, withCuts, withLists } from './support.js';

const NAMES = { get: (v) => `n${v}`, label: () => undefined };
const networkOf = (edges, more) => subjectOf(edges, { names: NAMES, ...more });
const nodes = (role, items, more) => ({ kind: 'nodes', role, title: role, items, ...more });
const edges = (role, items, more) => ({ kind: 'edges', role, title: role, items, ...more });
const amounts = (title, values) => ({ columns: [{ title, values }] });

/** The first view of an outcome on a screen: its layers that are not empty, and the texts of its legend and labels. */
async function drawn(outcome, isClose) {
  const scene = await sceneOf(outcome, ASKED);
  const picture = pictureOf(scene, outcome, scene.sections[0].views[0], isClose);
  const figure = new Figure(picture.frame(900, 600), picture.view, LIGHT);
  const textsOf = (all) => all.map(({ text }) => text);
  const layers = figure.layers.filter(({ dots, paths }) => (dots ?? paths).length > 0);
  return { picture, figure, layers, legend: textsOf(picture.legend(LIGHT)), labels: textsOf(labelsOf(figure)) };
}

test.each([
  ['light', LIGHT],
  ['dark', DARK],
])('the %s colours stay apart for colour-blind readers, and off the land', (_, theme) => {
  const [{ tints, ramp, alarm, node, pale, land }, difference] = [theme, differenceCiede2000()];
  const sights = [(color) => color, filterDeficiencyProt(1), filterDeficiencyDeuter(1), filterDeficiencyTrit(1)];
  const gap = (a, b) =>
    Math.min(...sights.map((sight) => difference(clampRgb(sight(parse(a))), clampRgb(sight(parse(b))))));
  // Amounts stand beside what fails, what is cut off, new links and plain nodes.
  for (const colors of [
    [...tints, alarm, node, pale],
    [...ramp, alarm, tints[1], node],
  ]) {
    const pairs = colors.flatMap((a, i) => colors.slice(0, i).map((b) => [a, b, gap(a, b)]));
    expect(pairs.filter((pair) => pair[2] < 10)).toEqual([]);
  }
  expect([...tints, ...ramp, alarm, node].filter((color) => wcagContrast(color, land) < 1.75)).toEqual([]);
});

test('arrows point from where travel starts, also against an edge and along its course', async () => {
  const places = { x: Float64Array.of(0, 10, 20), y: new Float64Array(3) };
  // The last course is listed from its edge's target.
  const course = (e) =>
    e === 1
      ? [
          [20, 0],
          [15, 1],
          [10, 0],
        ]
      : undefined;
  const subject = networkOf(
    edgeList(3, [
      [0, 1],
      [1, 2],
    ]),
    { places, course },
  );
  for (const [starts, sign] of [
    [[0, 1], 1],
    [[1, 2], -1],
  ]) {
    const { layers } = await drawn(withLists(subject, edges('route', [0, 1], { starts })));
    const heads = layers.flatMap(({ fill, paths }) => (fill ? paths : []));
    expect(heads.map(([tip, , left, , right]) => Math.sign(tip - (left + right) / 2))).toEqual([sign, sign]);
  }
});

test('an end, a supply and an unknown place go around a cross, and hide nothing', async () => {
  const places = { x: Float64Array.of(Number.NaN, 0, 1, 2), y: Float64Array.of(Number.NaN, 0, 1, 0) };
  const subject = networkOf(cycle(4), { places, sources: [0] });
  const { layers, legend } = await drawn(withLists(subject, nodes('removed', [0]), nodes('end', [0])));
  const [disc, ...rings] = layers.filter(({ dots }) => dots?.includes(0));
  expect([disc.color, rings.map(({ radii, width }) => radii[0] - width / 2 > disc.radii[0])]).toEqual([
    LIGHT.alarm,
    [true, true],
  ]);
  expect(legend).toEqual(['removed: 1 node', 'Supply: 1 node', 'end: 1 node', 'Place unknown: 1 node']);
  const square = layers.find(({ color, paths }) => color === LIGHT.ink && paths).paths[0];
  expect(square[2] - square[0]).toBeGreaterThan(2 * disc.radii[0] + 2);
});

test('cuts that share a link are both seen there, and the legend says how they lie', async () => {
  const cuts = [
    edges('cut', [0, 1, 2], { title: 'A' }),
    edges('cut', [1], { title: 'B', series: [0] }),
    edges('cut', [2, 3], { title: 'C', series: [1, 1] }),
  ];
  const { figure, layers, legend } = await drawn(withLists(networkOf(cycle(6)), ...cuts));
  expect(legend).toEqual(['A: 3 links, 1 also in “C”', 'B: 1 link, within “A”', 'C: 2 links, 1 also in “A”']);
  const shared = String([...figure.lines.values()][0][1]);
  const there = layers.filter(({ paths }) => paths?.some((path) => String(path) === shared));
  expect(there.map(({ color }) => color)).toEqual([LIGHT.tints[0], LIGHT.paper, LIGHT.alarm]);
  expect(there[0].width > there[1].width && there[1].width > there[2].width).toBe(true);
});

test('a failed link, its twin that holds and a new link between the same nodes are three lines', async () => {
  const subject = networkOf(
    edgeList(3, [
      [0, 1],
      [1, 0],
      [1, 2],
    ]),
  );
  const link = { kind: 'links', role: 'link', title: 'New', items: [{ source: 1, target: 0 }] };
  const { figure } = await drawn(withLists(subject, edges('cut', [0]), link));
  const middles = [figure.frame.lineOf(1), ...[...figure.lines.values()].flat()].map((line) => pointAlong(line, 0.5));
  const gaps = middles.map((a, i) => Math.hypot(a.x - middles.at(i - 1).x, a.y - middles.at(i - 1).y));
  expect(Math.min(...gaps)).toBeGreaterThan(7);
});

test('losses of nodes and links share a scale, whose steps the legend gives', async () => {
  const lists = [
    nodes('loss', [0, 1], amounts('Lost', [100, 1])),
    edges('loss', [0, 1, 2], amounts('Lost', [1, 4, 40])),
  ];
  const { layers, legend } = await drawn(withLists(networkOf(cycle(6)), ...lists));
  expect(legend).toEqual(['loss: 2 nodes', 'Lost: 1', '100', 'loss: 3 links', 'Lost: 1 to 4', '40']);
  const steps = layers.filter(({ color }) => LIGHT.ramp.includes(color));
  expect(steps.map(({ color, dots, paths }) => [LIGHT.ramp.indexOf(color), dots ?? paths.length])).toEqual([
    [0, 2],
    [2, 1],
    [0, [1]],
    [3, [0]],
  ]);
});

test('a busy flow leaves most of the paper free', async () => {
  const complete = build(60, (add) => {
    for (let u = 0; u < 60; u++) for (let v = 0; v < u; v++) add(u, v);
  });
  const all = [...complete.sources.keys()];
  const flow = edges('flow', all, {
    starts: complete.sources,
    ...amounts(
      'Flow',
      all.map(() => 1),
    ),
  });
  const { layers } = await drawn(withLists(networkOf(complete), flow));
  const { paths, width, opacity } = layers.find(({ color }) => LIGHT.ramp.includes(color));
  const ink = paths.reduce((sum, path) => sum + lengthOf(path), 0) * width * opacity;
  expect([paths.length, ink < 0.6 * 500 * 500]).toEqual([1770, true]);
  expect(layers.find(({ fill }) => fill).paths.length).toBeLessThan(150);
});

test('every part has its size in the legend, and neighbours differ in colour', async () => {
  const parts = Array.from({ length: 9 }, (_, i) => Array.from({ length: i + 1 }, (_, v) => (i * (i + 1)) / 2 + v));
  const { picture, legend } = await drawn(
    withLists(networkOf(cycle(45)), { kind: 'groups', role: 'part', title: 'Parts', noun: 'part', items: parts }),
  );
  expect(legend.slice(0, 3)).toEqual(['In 9 parts: 45 nodes (colours repeat)', 'Part 0: 1 node', 'Part 1: 2 nodes']);
  const colors = picture
    .legend(LIGHT)
    .slice(1)
    .map((entry) => entry.colors[0]);
  expect(colors.map((color, i) => color !== colors.at(i - 1))).toEqual(parts.map(() => true));
});

test('a cut tree has its weights on its links', async () => {
  const items = [0, 1, 2].map((source) => ({ source, target: source + 1 }));
  const tree = { kind: 'links', role: 'tree', title: 'Tree', items, ...amounts('Cut', Float64Array.of(1, 7, 2.5)) };
  expect((await drawn(withLists(networkOf(cycle(4)), tree))).labels).toEqual(expect.arrayContaining(['1', '7', '2.5']));
});

test('a large network without places opens on the close view, which names the ends of 24 links', async () => {
  const { picture, labels } = await drawn(withCuts(networkOf(torus(12, 60)), (v) => v % 60 < 25));
  const { drawing, view } = picture;
  const ends = view.marks
    .find(({ role }) => role === 'cut')
    .items.flatMap((e) => [drawing.sources[e], drawing.targets[e]]);
  expect([picture.isClose, ends.length]).toEqual([true, 48]);
  expect(ends.map((dot) => drawing.names[dot]).filter((name) => !labels.includes(name))).toEqual([]);
  expect((await drawn(withCuts(twoGroups(12, 18), (v) => v < 12))).picture.isClose).toBe(false);
});

test('a close view takes and gives choices by the numbers of the scene', async () => {
  const { picture } = await drawn(
    withCuts(networkOf(cycle(1000)), (v) => v < 400),
    true,
  );
  for (const choice of [{ node: 399 }, { edge: 400 }]) expect(picture.inScene(picture.drawn(choice))).toEqual(choice);
  expect([picture.regionOf({ nodes: [399] }), picture.regionOf({ nodes: [200] })]).toEqual([picture.whole, undefined]);
  expect(picture.svg(undefined, { node: 399 })).toContain('Chosen: n399');
});

test('tick labels are true, and never run together', () => {
  const factors = { K: 1e3, M: 1e6, B: 1e9, T: 1e12 };
  for (let power = -12; power < 22; power += 0.37) {
    for (const [least, length] of [
      [0, 150],
      [0, 308],
      [1e-5, 308],
      [0.5, 860],
    ]) {
      const { at, ticks } = axisOf([least * 10 ** power, 10 ** power], 0, length);
      expect(at(10 ** power)).toBeLessThan(length + 0.01);
      for (const [i, tick] of ticks.entries()) {
        expect(at(Number.parseFloat(tick.text.replace(',', '')) * (factors[tick.text.at(-1)] ?? 1))).toBeCloseTo(
          tick.at,
        );
        if (i > 0) expect(tick.at - ticks[i - 1].at).toBeGreaterThan(widthOf(tick.text + ticks[i - 1].text) / 2 + 4);
      }
    }
  }
});

test('a long curve keeps its ends and its sudden falls', () => {
  const values = Array.from({ length: 100_001 }, (_, step) => (step < 12_345 ? 500_000 : 100_000) - step);
  const [{ points }] = drawnCurve({ nodes: [], axes: ['', ''], series: [{ name: '', values }] }).series;
  expect(points.length).toBeLessThan(2500);
  expect(points).toEqual(expect.arrayContaining([0, 12_344, 12_345, 100_000].map((step) => [step, values[step]])));
});

test('after a step, the heaviest component is marked', () => {
  const subject = networkOf(cycle(8), {
    nodeWeights: Float64Array.of(1, 9, 1, 1, 1, 1, 1, 1),
    totalWeight: 16,
    units: { node: 'load' },
  });
  const { headline, marks } = viewAfter(subject, [0, 2, 5], 2);
  expect(marks.map(({ items }) => items)).toEqual([[1], [3, 4, 5, 6, 7], [0, 2]]);
  expect(headline).toBe(
    'Without 2 nodes, of which n2 is the last, the largest component has 1 node with 56% of the load (9 of 16).',
  );
});
