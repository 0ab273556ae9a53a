import { readFileSync } from 'node:fs';
import { SaxesParser } from 'saxes';
import { expect, test } from 'vitest';
import { renderSvg } from '../../src/view/index.js';
import { ISLANDS, lines, mincut, ring, scratch } from '../cli/command.js';
import { HOSTILE, twoCuts } from './support.js';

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
  return { elements, all, texts, dots: all('circle').filter(({ r }) => r !== '6') };
}

async function drawn(...args) {
  const file = scratch()('cut.svg');
  const { status, stderr } = await mincut(...args, '--output', file);
  expect(status, stderr).toBe(0);
  return readFileSync(file, 'utf8');
}

test('names stay text, and characters that XML forbids are replaced', () => {
  const { elements, texts } = parsed(renderSvg(twoCuts(12, 18)));
  expect(new Set(elements.map(({ tag }) => tag))).toEqual(new Set('svg title rect text g path circle'.split(' ')));
  expect(texts('text')).toEqual(expect.arrayContaining([HOSTILE, 'Zürich & <!--\ufffd', '0.5']));
  expect(texts('title')).toContain('Zürich & <!--\ufffd (n4)');
});

test('a long name is shortened in its label, and whole in its tooltip', () => {
  const long = '😀'.repeat(100);
  const names = { get: (v) => (v === 3 ? long : `\ud800${v}`), label: () => undefined };
  const { texts } = parsed(renderSvg({ ...twoCuts(12, 18), names }));
  expect(texts('title')).toEqual(expect.arrayContaining([long, '\ufffd4']));
  expect(texts('text')).toContain(`${'😀'.repeat(31)}…`);
});

test.each([
  [12, 18],
  [60_000, 140_000],
])('sides of %i and %i nodes lie left and right, inside the frame', (first, second) => {
  const { all, dots } = parsed(renderSvg(twoCuts(first, second)));
  const [left, right] = ['#e69f00', '#0072b2'].map((color) =>
    dots.filter(({ fill }) => fill === color).map(({ cx }) => Number(cx)),
  );
  expect(Math.min(left.length, right.length)).toBeGreaterThan(10);
  expect(Math.max(...left)).toBeLessThan(Math.min(...right));
  const [{ width, height }] = all('svg');
  expect(dots.filter(({ cx, cy, r }) => Math.min(cx, width - cx, cy, height - cy) < Number(r))).toEqual([]);
});

test('the nodes that a cut had to part are labelled, however far from it', () => {
  const { texts } = parsed(renderSvg({ ...twoCuts(3000, 4000), ends: { from: [2999], to: [6999] } }));
  expect(texts('text')).toEqual(expect.arrayContaining(['n2999 · from', 'n6999 · to']));
});

test.each([
  [[], 'A cut of weight 3 separates 4 nodes from the other 8.'],
  [['between', '--from', 'Ibis', '--to', 'Onyx'], 'A cut of weight 4 separates 3 nodes from the other 9.'],
  [['all'], 'A cut of weight 3 separates 4 nodes from the other 8.'],
  [['weak'], 'A cut of weight 3 separates 4 nodes from the other 8.'],
  [['weak', '--limit', 1], 'No cut was found.'],
  [['split', '--criterion', 4], 'Splitting leaves 3 clusters and drops no node.'],
  [['split', '--criterion', 99], 'Splitting leaves 0 clusters and drops 12 nodes.'],
])('the command with %j draws and names every node of a small network', async (args, headline) => {
  const { texts } = parsed(await drawn(...args, ISLANDS));
  expect(texts('text')[0]).toBe(headline);
  const places = new Set(readFileSync(ISLANDS, 'utf8').match(/[A-Z]\w+/g));
  expect(texts('text').map((text) => text.split(' ')[0])).toEqual(expect.arrayContaining([...places]));
});

test.each([
  ['two nodes', 'a b\n', [], 'A cut of weight 1 separates 1 node from the other 1.'],
  ['an edge that may not be cut', 'a b Infinity\n', [], 'A cut of weight Infinity separates 1 node from the other 1.'],
  ['many components', lines(400, (i) => `a${i} b${i}`), [], 'A cut of weight 0 separates 2 nodes from the other 798.'],
  ['a large network without a cut', ring(700), ['weak', '--limit', 1], 'No cut was found.'],
  ['a large network that is all dropped', ring(700), ['split', '--min-size', 701], '700 dropped nodes'],
])('it draws %s', async (_, content, args, text) => {
  expect(parsed(await drawn(...args, scratch()('network.txt', content))).texts('text')).toContain(text);
});

test('the picture in the docs is what the command draws', async () => {
  expect(readFileSync(new URL('../../docs/images/cut.svg', import.meta.url), 'utf8')).toBe(await drawn(ISLANDS));
});
