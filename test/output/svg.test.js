import { readFileSync } from 'node:fs';
import { Resvg } from '@resvg/resvg-js';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { cycle } from '../../bench/families.js';
import { stillOf } from '../../src/output/picture/compose.js';
import { LIGHT } from '../../src/output/picture/theme.js';
import { ISLANDS, lines, mincut, ring, scratch } from '../cli/command.js';
import { ASKED, HOSTILE, subjectOf, twoGroups, withCuts } from './support.js';

/** Every element of a picture, with its text. Throws unless it is well-formed XML with finite numbers. */
function parsed(svg) {
  expect(svg).not.toMatch(/="[^"]*(NaN|Infinity|undefined)/);
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, text: '', ...attributes }));
  parser.on('text', (text) => {
    if (text.trim()) elements.at(-1).text += text;
  });
  parser.write(svg).close();
  const all = (tag) => elements.filter((element) => element.tag === tag);
  const texts = (tag) => all(tag).map(({ text }) => text);
  return { elements, all, texts };
}

const still = async (subject, first) =>
  parsed(
    await stillOf(
      withCuts(subject, (v) => v < first),
      ASKED,
    ),
  );

async function drawn(...args) {
  const file = scratch()('cut.svg');
  const { status, stderr } = await mincut(...args, '--output', file);
  expect(status, stderr).toBe(0);
  return readFileSync(file, 'utf8');
}

test('names stay text, and characters that XML forbids are replaced', async () => {
  const { elements, texts } = await still(twoGroups(12, 18), 12);
  expect(new Set(elements.map(({ tag }) => tag))).toEqual(new Set('svg title rect text g path circle'.split(' ')));
  expect(texts('text')).toEqual(expect.arrayContaining([HOSTILE, 'Zürich & <!--\ufffd', '0.5']));
  expect(texts('title')).toContain('Zürich & <!--\ufffd (n4)');
});

test('a long name is shortened in its label, and whole in its tooltip', async () => {
  const long = '😀'.repeat(100);
  const names = { get: (v) => (v === 3 ? long : `\ud800${v}`), label: () => undefined };
  const { texts } = await still({ ...twoGroups(12, 18), names }, 12);
  expect(texts('title')).toEqual(expect.arrayContaining([long, '\ufffd4']));
  expect(texts('text')).toContain(`${'😀'.repeat(31)}…`);
});

test.each([
  [12, 18],
  [60_000, 140_000],
])('sides of %i and %i nodes lie left and right, inside the frame', async (first, second) => {
  const { all } = await still(twoGroups(first, second), first);
  const xsOf = (color) =>
    all('circle')
      .filter(({ fill }) => fill === color)
      .map(({ cx }) => Number(cx));
  const left = xsOf(LIGHT.tints[1]);
  const right = xsOf(LIGHT.node).filter((x) => !left.includes(x));
  expect(Math.min(left.length, right.length)).toBeGreaterThan(10);
  expect(Math.max(...left)).toBeLessThan(Math.min(...right));
  const [, { width, height }] = all('svg');
  expect(all('circle').filter(({ cx, cy, r }) => Math.min(cx, width - cx, cy, height - cy) < Number(r))).toEqual([]);
});

test('parallel edges are a line each, with their own weights in full', async () => {
  const network = scratch()('net.txt', 'a b 1234567.89\na b 2\nb a 3\nb c 9e9\nc d 9e9\n');
  const { all, texts } = parsed(await drawn(network));
  const { d } = all('path').find(({ stroke, 'stroke-opacity': faint }) => stroke === LIGHT.alarm && !faint);
  expect(new Set(d.split('M').slice(1)).size).toBe(3);
  expect(texts('text')).toEqual(expect.arrayContaining(['1,234,567.89', '2', '3', 'Lost links: 3 links']));
});

test.each([
  [[], 'Cedar to Falcon fail, 4 of 12 nodes (33%) are parted from the rest.'],
  [
    ['between', '--from', 'Ibis', '--to', 'Onyx'],
    'no way leads from Ibis to Onyx. The weight of those links is 4 in all.',
  ],
  [['all'], '4 of 12 nodes (33%) are parted from the rest.'],
  [['weak'], '4 of 12 nodes (33%) are cut off.'],
  [['all', '--limit', 1], 'No cut weighs 1 or less.'],
  [['split', '--criterion', 4], 'Splitting leaves 3 clusters, each with a minimum cut above 4.'],
  [['split', '--criterion', 99], 'Splitting leaves 0 clusters with a minimum cut above 99.'],
])('the command with %j draws and names every node of a small network', async (args, headline) => {
  const { texts } = parsed(await drawn(...args, ISLANDS));
  expect(texts('title')[0]).toContain(headline);
  const places = new Set(readFileSync(ISLANDS, 'utf8').match(/[A-Z]\w+/g));
  expect(texts('text').map((text) => text.split(' ')[0])).toEqual(expect.arrayContaining([...places]));
});

test.each([
  ['two nodes', 'a b\n', [], 'If the link from a to b fails, 1 of 2 nodes (50%) is parted from the rest.'],
  ['an edge that may not be cut', 'a b Infinity\n', [], 'Every cut has a link that cannot fail.'],
  [
    'many components',
    lines(400, (i) => `a${i} b${i}`),
    [],
    'With nothing lost, 2 of 800 nodes (0.25%) are parted from the rest.',
  ],
  ['a large network without a cut', ring(700), ['all', '--limit', 1], 'No cut weighs 1 or less.'],
  ['a large network that is all dropped', ring(700), ['split', '--min-size', 701], 'Dropped: 700 nodes'],
])('it draws %s', async (_, content, args, text) => {
  expect(parsed(await drawn(...args, scratch()('network.txt', content))).texts('text')).toContain(text);
});

test('the picture in the docs is what the command draws', async () => {
  expect(readFileSync(new URL('../../docs/images/cut.svg', import.meta.url), 'utf8')).toBe(await drawn(ISLANDS));
});

const pixelsOf = (svg) => new Resvg(svg).render();

test.each(['WWW MMM 000 ', 'Umspannwerk Großkrotzenburg ', 'ЖШЩЮ', 'm'])(
  'a long headline of %j is whole, and inside the margins',
  async (word) => {
    const outcome = withCuts(twoGroups(12, 18), (v) => v < 12);
    const headline = word.repeat(300 / word.length).trim();
    const svg = await stillOf({ ...outcome, answer: { ...outcome.answer, findings: [headline], lists: [] } }, ASKED);
    const rows = parsed(svg)
      .all('text')
      .filter((row) => row['font-size'] === '17');
    expect(
      rows
        .map(({ text }) => text)
        .join('')
        .replaceAll(' ', ''),
    ).toBe(headline.replaceAll(' ', ''));
    const { pixels, width } = pixelsOf(svg);
    const margin = Array.from({ length: 22 * rows.length }, (_, y) =>
      pixels.subarray(4 * (width * (y + 21) - 12), 4 * width * (y + 21)),
    );
    expect(margin.every((row) => row.every((byte) => byte === 255))).toBe(true);
  },
);

test('a right-to-left name is followed by a left-to-right mark, which keeps its id and the next name in place', async () => {
  const file = scratch();
  const { texts } = parsed(
    await drawn(
      'between',
      file('net.txt', 'a b\n'),
      '--nodes',
      file('nodes.csv', 'id,label\na,תל אביב 2\nb,القاهرة\n'),
      '--from',
      'a',
      '--to',
      'b',
    ),
  );
  expect(texts('text').join(' ')).toContain('from תל אביב 2\u200e (a) to القاهرة\u200e (b)');
});

test('a map that is zoomed far in is not blank as pixels', async () => {
  const x = Float64Array.from({ length: 200 }, (_, v) => (v < 100 ? v : 100 * v));
  const subject = subjectOf(cycle(200), { places: { x, y: x.map((value, v) => value + 9 * (v % 2)) } });
  const { pixels } = pixelsOf(
    await stillOf(
      withCuts(subject, (v) => v > 9 && v < 40),
      ASKED,
    ),
  );
  const orange = Buffer.from(`${LIGHT.tints[1].slice(1)}ff`, 'hex').readUInt32LE();
  expect(new Uint32Array(new Uint8Array(pixels).buffer).filter((pixel) => pixel === orange).length).toBeGreaterThan(
    500,
  );
});

test('the picture of a dismantling is its curve, beside the two baselines', async () => {
  const { all, texts } = parsed(await drawn('dismantle', ISLANDS));
  expect(texts('text')).toEqual(expect.arrayContaining(['Search', 'By degree', 'At random', 'Nodes removed', '12']));
  expect(all('path').filter(({ d }) => d.split(' ').length > 12 && !d.includes('M', 1))).toHaveLength(3);
});
