import { expect, test } from 'vitest';
import { cycle } from '../../bench/families.js';
import { parseNetwork } from '../../src/io/index.js';
import { sceneOf } from '../../src/output/picture/compose.js';
import { Figure } from '../../src/output/picture/figure.js';
import { lengthOf, regionAround } from '../../src/output/picture/frame.js';
import { pictureOf } from '../../src/output/picture/picture.js';
import { LIGHT } from '../../src/output/picture/theme.js';
import { ASKED, subjectOf, withCuts, withLists } from './support.js';

async function placed(content, nodes) {
  const subject = { ...(await parseNetwork(content, { nodes })), units: {}, reading: {}, totalWeight: 1 };
  return (
    await sceneOf(
      withCuts(subject, (v) => v === 0),
      ASKED,
    )
  ).placement;
}

/** By the even-odd rule. */
function isOnLand({ outlines, x, y }, dot) {
  let crossings = 0;
  for (const ring of outlines) {
    for (let i = 0; i + 3 < ring.length; i += 2) {
      const [ax, ay, bx, by] = ring.slice(i, i + 4);
      if (ay > y[dot] !== by > y[dot] && x[dot] < ax + ((y[dot] - ay) * (bx - ax)) / (by - ay)) crossings++;
    }
  }
  return crossings % 2 === 1;
}

test('north is up, shapes are true, and the countries lie under the nodes', async () => {
  const map = await placed('a b\nb c\nc sea\n', 'id,lon,lat\na,10,51\nb,10,52\nc,11.6,52\nsea,5,55\n');
  const { x, y } = map;
  expect([y[1] < y[0], x[2] > x[1]]).toEqual([true, true]);
  // At 52 degrees north, 1.6 degrees of longitude are 0.985 of one of latitude.
  expect(Math.hypot(x[2] - x[1], y[2] - y[1]) / Math.hypot(x[1] - x[0], y[1] - y[0])).toBeCloseTo(0.985, 2);
  expect([0, 1, 2, 3].map((dot) => isOnLand(map, dot))).toEqual([true, true, true, false]);
});

test('a network across the date line stays in one piece', async () => {
  const { x } = await placed('a b\nb c\n', 'id,lon,lat\na,177,-17\nb,179.9,-17\nc,-177,-17\n');
  expect(x).toEqual(x.toSorted((a, b) => a - b));
});

test('a node without a place goes near its neighbours, and is marked', async () => {
  const { x, y, guessed, outlines } = await placed(
    'a b\nb c\nc d\nd e\nf g\n',
    'id,x,y\na,0,0\nc,100,0\nd,1000,0\ne,1000,1000\n',
  );
  expect([guessed, outlines]).toEqual([[1, 5, 6], undefined]);
  expect(Math.hypot(x[1] - (x[0] + x[2]) / 2, y[1] - y[0])).toBeLessThan(x[2] - x[0]);
  expect(y[4]).toBeLessThan(y[3]);
  expect([...x, ...y].every(Number.isFinite)).toBe(true);
});

test.each(['id,lon,lat\na,5,5\nb,5,5\n', 'id,x,y\na,5,5\nb,5,5\n', 'id,lon,lat\na,0,0\nb,180,0\n'])(
  'the places %j are drawn apart',
  async (nodes) => {
    const { x, y } = await placed('a b\n', nodes);
    expect(Math.hypot(x[0] - x[1], y[0] - y[1])).toBeGreaterThan(0);
  },
);

test('a line of GeoJSON keeps its course', async () => {
  const line = (...coordinates) => ({ type: 'Feature', properties: {}, geometry: { type: 'LineString', coordinates } });
  const features = [line([0, 0], [1, 1], [2, 0]), line([2, 0], [2, 2])];
  const { x, y, courses } = await placed(JSON.stringify({ type: 'FeatureCollection', features }));
  expect(courses).toEqual({
    0: [x[0], y[0], expect.closeTo((x[0] + x[1]) / 2, -3), expect.closeTo((y[1] + y[2]) / 2, -3), x[1], y[1]],
  });
});

const WORLD = 'id,lon,lat\nLondon,0,51\nDubai,55,25\nTokyo,139,35\nSydney,151,-34\nSeattle,-122,47\nBoston,-71,42\n';

test('on a map of the world, every line takes the short way, and all of it is in view', async () => {
  const ring = 'London Dubai\nDubai Tokyo\nTokyo Seattle\nSeattle Boston\nBoston London\nTokyo Sydney\n';
  const subject = { ...(await parseNetwork(ring, { nodes: WORLD })), units: {}, reading: {}, totalWeight: 1 };
  const link = { kind: 'links', role: 'link', title: 'New', items: [{ source: 3, target: 5 }] };
  const scene = await sceneOf(withLists(subject, link), ASKED);
  const picture = pictureOf(scene, subject, scene.sections[0].views[0]);
  const { frame, lines } = new Figure(picture.frame(900, 500), picture.view, LIGHT);
  const [west, east] = scene.placement.sides;
  const all = [...[0, 1, 2, 3, 4, 5].map((e) => frame.lineOf(e)), ...[...lines.values()].flat()];
  const degreesOf = (line) =>
    (360 * lengthOf(line.map((x, i) => (i % 2 ? 0 : x)))) / frame.camera.scale / (east - west);
  expect(all.map(degreesOf).map(Math.round)).toEqual([55, 84, 99, 51, 71, 12, 87]);
  expect(all.flat().filter((value) => value < 0 || value > 900)).toEqual([]);
  expect(isOnLand(scene.placement, 3)).toBe(true);
});

test('a folded network across the date line stays where it is', async () => {
  const order = 50_400;
  // Neighbours lie on either side of the line, so that every folded dot has both.
  const x = Float64Array.from({ length: order }, (_, v) => (v % 2 === 0 ? 179.5 : -179.5));
  const places = { x, y: x.map((_, v) => (10 * v) / order), geographic: true };
  const { drawing, placement } = await sceneOf(
    withCuts(subjectOf(cycle(order), { places }), (v) => v === 0),
    ASKED,
  );
  const [left, top, right, bottom] = regionAround(placement);
  expect([drawing.isWhole, placement.sides]).toEqual([false, undefined]);
  expect((right - left) / (bottom - top)).toBeCloseTo(0.1, 1);
});
