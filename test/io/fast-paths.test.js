// Each short cut is shown to be taken, and to give what the long way gives.
import Papa from 'papaparse';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { random } from '../../bench/families.js';
import { parseNetwork } from '../../src/io/index.js';
import { NameTable } from '../../src/io/stores/name-table.js';
import { TextIndex } from '../../src/io/stores/text-index.js';
import { TextStore } from '../../src/io/stores/text-store.js';
import { plainDecimal } from '../../src/io/text/numbers.js';
import { PlainLines } from '../../src/io/text/plain-lines.js';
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

describe('decimals are rounded as Number rounds them', () => {
  const parsed = (text) => plainDecimal(Buffer.from(`9${text}9`), 1, text.length + 1, 46);
  const sampled = (write) => Array.from({ length: 20_000 }, write);

  test.each([
    ['short', (rng) => `${textFrom(rng, '0123456789', 7)}.${pick(rng, 1e7)}`],
    ['as Python writes them', (rng) => String((1 + rng() + rng() * 2 ** -32) * 10 ** (pick(rng, 10) - 4))],
    ['as NumPy writes them', (rng) => (1 + 99 * rng()).toExponential(18).replace(/e\+/, 'e+0')],
    ['with an exponent', (rng) => `${pick(rng, 10)}.${pick(rng, 1e9)}E-0${pick(rng, 10)}`],
  ])('%s', (_, write) => {
    const rng = random(2);
    const texts = sampled(() => write(rng));
    expect(texts.filter((text) => parsed(text) !== Number(text))).toEqual([]);
  });

  test('or left to it, halfway between two doubles', () => {
    const rng = random(3);
    const halfway = () => (2n ** 53n + BigInt(2 * pick(rng, 1e9) + 1)) * 5n ** 2n + BigInt(pick(rng, 3) - 1);
    const texts = sampled(() => String(halfway()).replace(/..$/, '.$&'));
    const left = texts.filter((text) => parsed(text) === -1);
    expect(texts.filter((text) => parsed(text) !== Number(text))).toEqual(left);
    expect(left.length / texts.length).toBeCloseTo(1 / 3, 1);
  });

  test('and other text is refused', () => {
    const texts = ['', '.', '-1', '1,5', '1.2.3', 'e+01', '.e-01', '1e', '1e-0x', '1e*01', '1.5x', '1'.repeat(20)];
    expect(texts.filter((text) => parsed(text) !== -1)).toEqual([]);
  });
});

describe('names are numbered as a Map numbers them', () => {
  /** Adds them in turn as strings, one cell at a time, and many cells at a time. */
  function numbersOf(names, table) {
    const [row, lines, batch] = [new Row(), new PlainLines(' '), new Int32Array(100)];
    const picks = batch.map((_, i) => i);
    const ways = [
      (part) => part.map((name) => table.add(name)),
      (part) => {
        row.splitAtBlanks(Buffer.from(`${part.join(' ')}\n`), 0);
        return part.map((_, cell) => table.addCell(row, cell));
      },
      (part) => {
        const bytes = Buffer.from(`${part.join(' ')}\n`);
        lines.split(bytes, 0, bytes.length - 1);
        table.addCells(lines, picks, part.length, batch);
        return [...batch.subarray(0, part.length)];
      },
    ];
    const parts = Array.from({ length: Math.ceil(names.length / 100) }, (_, i) => names.slice(100 * i, 100 * i + 100));
    return parts.flatMap((part, i) => ways[i % 3](part));
  }

  function expectNumbering(names, table = new NameTable()) {
    const known = new Map([...new Set(names)].map((name, number) => [name, number]));
    expect(numbersOf(names, table)).toEqual(names.map((name) => known.get(name)));
    expect([...known.values()].map((number) => table.get(number))).toEqual([...known.keys()]);
    table.dropIndex();
    expect([...known.keys(), 'absent', '999999999'].map((name) => table.find(name))).toEqual([
      ...known.values(),
      -1,
      -1,
    ]);
  }

  test.each([
    ['numbers, with and without leading zeros', (rng) => textFrom(rng, '00123456789é', 4) + pick(rng, 10)],
    ['numbers that become dense only later', (rng) => String(pick(rng, 60_000))],
    ['names on both sides of 12 bytes', (rng) => `${'x'.repeat(pick(rng, 14))}${textFrom(rng, ['a', 'b', '😀'], 4)}a`],
  ])('%s', (_, name) => {
    const rng = random(4);
    expectNumbering(Array.from({ length: 30_000 }, () => name(rng)));
  });

  test('even if their hashes collide', () => {
    for (const hash of ['hashOfKey', 'hashOfText']) vi.spyOn(TextIndex.prototype, hash).mockReturnValue(5);
    const rng = random(5);
    expectNumbering(Array.from({ length: 900 }, () => `${textFrom(rng, 'ab', 2)}${'c'.repeat(1 + pick(rng, 20))}`));
  });

  test('and a file that is large enough has scattered numbers found by value from its start', async () => {
    const indexed = vi.spyOn(TextIndex.prototype, 'fill');
    await parseNetwork(rows(5000, (i) => `${(i * 7919) % 5000} ${(i * 7919 + 1) % 5000}`));
    expect(indexed).not.toHaveBeenCalled();
  });

  test('with no hash for a dense number, and no look at the store for a short name', () => {
    const table = new NameTable();
    const names = ['7', '07', 'twelve bytes', 'thirteen byte'];
    for (const name of names) table.add(name);
    const hashed = vi.spyOn(TextIndex.prototype, 'enqueue');
    const compared = vi.spyOn(TextStore.prototype, 'holds');
    expect(names.map((name) => table.add(name))).toEqual([0, 1, 2, 3]);
    expect([hashed.mock.calls.length, compared.mock.calls.length]).toEqual([3, 1]);
  });
});

test.each([
  ['no weight', '', Uint8Array],
  ['small whole weights', '254', Uint8Array],
  ['a large weight', '255', Float64Array],
  ['a fraction', '0.5', Float64Array],
])('weights are stored as narrowly as %s allows', async (_, last, Kind) => {
  const { network } = await parseNetwork(`from,to,weight\na,b,0\nb,c,\nc,d,${last}`, { defaultWeight: 1 });
  expect(network.edges.weights).toEqual(Kind.of(0, 1, Number(last || 1)));
});
