// What the command writes, it reads back with the same names.
import { expect, test } from 'vitest';
import { json, linked, mincut, scratch, sorted } from './command.js';

const NAMES = [
  'a',
  '\ufeffa',
  'b\rc',
  'b\nc',
  'b\r\nc',
  '=1+1',
  "'=1+1",
  '@x',
  '-y',
  ' z',
  '#tag',
  'p,"q"',
  '007',
  '7',
];
const RING = NAMES.map((name, i) => [name, NAMES[(i + 1) % NAMES.length]]);
const nodesOf = async (file) => (await json(file)).partition.flat().sort();

test.each(['csv', 'tsv'])('a .%s table of clusters names the same nodes', async (extension) => {
  const file = scratch();
  const [network, table] = [file('net.json', linked(...RING)), file(`clusters.${extension}`)];
  const { clusters } = await json('split', network, '--criterion', 0, '-o', table);
  const again = await json('split', network, '--criterion', 0, '--clusters', table);
  expect([sorted(again.clusters), again.notes]).toEqual([sorted(clusters), []]);
  expect(clusters.flat().sort()).toEqual(NAMES.toSorted());
});

test.each([
  ['--edges', 'csv'],
  ['--edges', 'tsv'],
  ['-o', 'graphml'],
  ['-o', 'gexf'],
])('%s to .%s gives the same network', async (flag, extension) => {
  const file = scratch();
  await json('components', file('net.json', linked(...RING)), '-k', 3, flag, file(`out.${extension}`));
  // A table's cells are read without the blanks around them.
  const expected = NAMES.map((name) => (flag === '--edges' ? name.replace(/^ /, '') : name));
  expect(await nodesOf(file(`out.${extension}`))).toEqual(expected.sort());
});

test('names with lone surrogates are not merged', async () => {
  const { status, stdout, stderr } = await mincut(
    scratch()('net.json', linked(['\ud800', 'x'], ['\ud801', 'x'], ['\ufffd', 'x'])),
  );
  expect(status === 0 ? stdout : stderr).toMatch(/4 nodes|surrogate/);
});
