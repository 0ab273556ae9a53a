// The picture shows what the words say. test/questions/outputs.test.js holds every question to this.
import { expect } from 'vitest';
import { sceneOf } from '../../src/output/picture/compose.js';
import { Figure } from '../../src/output/picture/figure.js';
import { labelsOf } from '../../src/output/picture/labels.js';
import { pictureOf } from '../../src/output/picture/picture.js';
import { dotsAt, dotsIn, isCut, subjectOf } from '../../src/output/picture/scene.js';
import { DARK, LIGHT } from '../../src/output/picture/theme.js';

const SCREENS = [
  [340, 200, DARK],
  [700, 900, LIGHT],
];

/** The outcome's nodes must be written as "Site 1 (n1)", and its links as "link e1". Gives how many views zoom in. */
export async function checkPictures(outcome) {
  const scene = await sceneOf(outcome, { title: 'net.csv', notes: [] });
  let zoomed = 0;
  for (const [s, { views }] of scene.sections.entries()) {
    for (const [v, view] of views.slice(0, 4).entries()) {
      // A tree's page shows its cuts on the network beneath.
      const drawing = v > 0 && scene.beneath ? { ...scene.drawing, ...scene.beneath } : scene.drawing;
      const findings = scene.findings.filter(({ at }) => String(at) === String([s, v])).map(({ text }) => text);
      const words = [view.headline, ...view.cells, ...findings].join(' ');
      for (const isClose of isCut(view) ? [false, true] : [false]) {
        const picture = pictureOf({ ...scene, drawing }, subjectOf(drawing, scene.units), view, isClose);
        zoomed += Number(String(picture.region) !== String(picture.whole));
        checkNames(picture, words);
        for (const [width, height, theme] of SCREENS) {
          const figure = new Figure(picture.frame(width, height), picture.view, theme);
          checkMarks(figure, picture.legend(theme), words);
          checkLegend(figure, picture.legend(theme), words);
          checkLabels(figure, words);
        }
      }
    }
  }
  return zoomed;
}

function checkNames({ drawing, view }, words) {
  const nodes = dotsIn(drawing, view).map((dot) => drawing.names[dot]);
  const edges = view.marks.flatMap(({ kind, items }) => (kind === 'edge' ? items.map((e) => drawing.ids?.[e]) : []));
  const named = Array.from(words.matchAll(/\((n\d+)\)|link (e\d+)/g), ([, node, edge]) => node ?? edge);
  expect(
    named.filter((name) => !nodes.includes(name) && !edges.includes(name)),
    words,
  ).toEqual([]);
}

/** Each item is in the frame, and painted in a colour that the legend gives its mark. */
function checkMarks({ frame, view, lines, layers }, legend, words) {
  for (const mark of view.marks) {
    const colors = legend.filter((entry) => entry.mark === mark).flatMap((entry) => entry.colors);
    const own = layers.filter(({ color }) => colors.includes(color));
    const isPainted = (item, i) => {
      if (mark.kind !== 'node') return own.some(({ paths }) => paths?.includes(lines.get(mark)[i]));
      const { x, y } = frame.points[item];
      const isAround = (path) => Math.hypot((path[0] + path[4]) / 2 - x, (path[1] + path[5]) / 2 - y) < 0.01;
      return own.some(({ dots, paths }) => dots?.includes(item) || paths?.some(isAround));
    };
    const isInFrame = (_, i) => dotsAt(frame.drawing, mark, i).every((dot) => frame.holds(frame.points[dot]));
    // Many supplies are background.
    const items = mark.role === 'supply' && mark.count > 8 ? [] : mark.items;
    expect(
      items.filter((item, i) => !isInFrame(item, i) || !isPainted(item, i)),
      `${mark.name} in: ${words}`,
    ).toEqual([]);
    if (mark.starts) expect(layers.some(({ fill, paths }) => colors.includes(fill) && paths.length > 0)).toBe(true);
  }
}

/** What fails has one colour, be it a node or a link. Ends and supplies are in ink, and differ in shape. */
const MEANINGS = { removed: 'cut', supply: 'end' };

function checkLegend({ view, layers, theme }, legend, words) {
  const plain = [theme.paper, theme.node];
  const colorsIn = (all) => [...new Set(all)].filter((color) => !plain.includes(color)).sort();
  const painted = layers.filter(({ dots, paths }) => (dots ?? paths).length > 0).map(({ color }) => color);
  const unseen = view.marks.some(({ role, count }) => role === 'supply' && count > 8) ? [theme.ink] : [];
  expect(colorsIn(legend.flatMap(({ colors }) => colors)), words).toEqual(colorsIn([...painted, ...unseen]));
  const meanings = new Map();
  for (const { mark, colors } of legend.filter((entry) => entry.mark)) {
    const meaning = MEANINGS[mark.role] ?? mark.role;
    for (const color of colors) meanings.set(color, (meanings.get(color) ?? new Set()).add(meaning));
  }
  expect(
    [...meanings.values()].filter(({ size }) => size > 1),
    words,
  ).toEqual([]);
  expect(legend.map(({ text }) => text).join()).not.toMatch(/undefined|NaN/);
}

function checkLabels(figure, words) {
  const labels = labelsOf(figure);
  const { width, height } = figure.frame;
  const isCutOff = ({ x, y, across, up }) => x < across || x > width - across || y < up || y > height - up;
  const covers = (a, b) => a !== b && Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.up + b.up;
  expect(
    labels.filter((a) => isCutOff(a) || labels.some((b) => covers(a, b))),
    words,
  ).toEqual([]);
}
