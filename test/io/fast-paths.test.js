// Each short cut is shown to be taken, and to give what the long way gives.
import Papa from 'papaparse';
import { afterEach, expect, test, vi } from 'vitest';
import { random } from '../../bench/families.js';
import { NameTable } from '../../src/io/rules/name-table.js';
import { shortDecimal } from '../../src/io/text/numbers.js';
import { Row } from '../../src/io/text/row.js';
import { pick } from '../support/graphs.js';
import { read } from './support.js';

afterEach(() => vi.restoreAllMocks());

const rows = (count, row) => Array.from({ length: count }, (_, i) => row(i)).join('\n');
const textFrom = (rng, alphabet, longest) =>
  Array.from({ length: pick(rng, longest + 1) }, () => alphabet[pick(rng, alphabet.length)]).join('');

test.each([
  ['numbers', (i) => `${i} ${i + 1} ${i}`],
  ['names and decimals', (i) => `n${i},n${i + 1},${i}.25`],
  ['plain quotes', (i) => `"n ${i}","n ${i + 1}","${i}"`],
])('past the sample, rows of %s are read without making a string', async (_, row) => {
  const text = vi.spyOn(Row.prototype, 'text');
  const resplit = vi.spyOn(Row.prototype, 'setTexts');
  const counts = [];
  for (const size of [1500, 3000]) {
    expect((await read(rows(size, row))).triples).toHaveLength(size);
    counts.push(text.mock.calls.length + resplit.mock.calls.length);
    vi.clearAllMocks();
  }
  expect(counts[1]).toBe(counts[0]);
});

test('the zeros of a matrix are read without making a string', async () => {
  const text = vi.spyOn(Row.prototype, 'text');
  const zeros = (zero) => rows(40, (u) => rows(40, (v) => (v === u + 1 ? 1 : zero)).replaceAll('\n', ','));
  const counts = [];
  for (const zero of ['0', '0.00', 'NA']) {
    expect((await read(zeros(zero), { format: 'matrix' })).triples).toHaveLength(39);
    counts.push(text.mock.calls.length);
    text.mockClear();
  }
  expect(counts[1]).toBe(counts[0]);
  expect(counts[2]).toBeGreaterThan(counts[0] + 1500);
});

test('plain quotes come off as papaparse takes them off', async () => {
  const rng = random(1);
  const name = () => `x${textFrom(rng, 'a1 ,"\\é', 3)}`.split('').reverse().join('').trim();
  const pairs = Array.from({ length: 2000 }, (_, i) => [name(), `${name()}${i}`]);
  const text = Papa.unparse([['from', 'to'], ...pairs], { quotes: true });
  expect((await read(text)).triples).toEqual(pairs.map((pair) => [...pair, 1]));
});

test('short decimals round as Number does', () => {
  const rng = random(2);
  for (let i = 0; i < 5000; i++) {
    const [whole, fraction] = [textFrom(rng, '0123456789', 9), textFrom(rng, '0123456789', 9)];
    const text = `${whole}.${fraction}`;
    const expected = text.length > 1 && text.length <= 16 ? Number(text) : -1;
    expect(shortDecimal(Buffer.from(text), 0, text.length), text).toBe(expected);
  }
});

test('names are numbered as a Map numbers them, and a dense number is hashed only once', () => {
  const rng = random(3);
  const [table, known, row] = [new NameTable(), new Map(), new Row()];
  const add = (name) => {
    row.splitAtBlanks(Buffer.from(`${name}\n`), 0);
    return table.addCell(row, 0);
  };
  const names = Array.from({ length: 30_000 }, () => textFrom(rng, '00123456789é', 4) + pick(rng, 10));
  for (const name of names) if (!known.has(name)) known.set(name, known.size);
  expect(names.map(add)).toEqual(names.map((name) => known.get(name)));
  expect([...known.values()].map((number) => table.get(number))).toEqual([...known.keys()]);
  expect(['7', 'absent'].map((name) => table.find(name))).toEqual([known.get('7'), -1]);

  const hashed = vi.spyOn(table, 'addBytes');
  expect(['7', '07'].map(add)).toEqual([known.get('7'), known.get('07')]);
  expect(hashed).toHaveBeenCalledTimes(1);
});

test('names whose hashes collide stay apart', () => {
  const table = new NameTable();
  vi.spyOn(table, 'hashOf').mockReturnValue(5);
  expect(['ab', 'a', '', 'abc', 'b', 'a', 'ab', ''].map((name) => table.add(name))).toEqual([0, 1, 2, 3, 4, 1, 0, 2]);
});
