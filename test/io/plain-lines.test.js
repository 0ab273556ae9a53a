// The tight loops for plain lines give what the general one gives for the same bytes.
import { afterEach, expect, test, vi } from 'vitest';
import { random } from '../../bench/families.js';
import { PlainRows } from '../../src/io/formats/metis.js';
import { InputError, parseNetwork } from '../../src/io/index.js';
import { Listing } from '../../src/io/listing/listing.js';
import { CHUNK_BYTES } from '../../src/io/support/limits.js';
import { MAX_PLAIN_CELLS, PlainLines } from '../../src/io/text/plain-lines.js';
import { Row } from '../../src/io/text/row.js';
import { pick } from '../support/graphs.js';
import { oddMetis, oddTable } from './odd-files.js';
import { read } from './support.js';

afterEach(() => vi.restoreAllMocks());

async function outcomeOf({ text, options }) {
  try {
    return JSON.stringify(await read(text, options));
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Expects one outcome either way. Returns whether that is a network, and how many edges the tight loop took. */
async function expectAgreement(file) {
  const { addBatch } = Listing.prototype;
  let batched = 0;
  vi.spyOn(Listing.prototype, 'addBatch').mockImplementation(function (batch) {
    batched += batch.size;
    addBatch.call(this, batch);
  });
  const { take } = PlainRows.prototype;
  const takeRow = vi.spyOn(PlainRows.prototype, 'take').mockImplementation(function (...args) {
    const { size } = this.listing;
    const end = take.apply(this, args);
    batched += this.listing.size - size;
    return end;
  });
  const fast = await outcomeOf(file);
  takeRow.mockReturnValue(-1);
  const taken = batched;
  vi.spyOn(PlainLines.prototype, 'split').mockImplementation(function (_, from) {
    this.positions[0] = from;
  });
  const general = await outcomeOf(file);
  vi.restoreAllMocks();
  expect(batched).toBe(taken);
  expect(fast, file.text.slice(0, 10_000)).toBe(general);
  return { isRead: fast.startsWith('{'), taken };
}

test.each([
  ['tables', oddTable],
  ['METIS', oddMetis],
])('%s with odd lines', async (_, write) => {
  const runs = [];
  for (let seed = 1; seed <= 300; seed++) runs.push(await expectAgreement(write(seed)));
  const read = runs.filter(({ isRead }) => isRead);
  expect(read.length).toBeGreaterThan(100);
  expect(read.length).toBeLessThan(280);
  expect(read.filter(({ taken }) => taken > 200).length).toBeGreaterThan(0.9 * read.length);
});

test.each([
  ['tables', oddTable, 150_000],
  ['METIS', oddMetis, 60_000],
])('%s of several chunks', async (_, write, lines) => {
  let readCount = 0;
  for (let seed = 1; readCount < 2; seed++) {
    const file = write(seed, { lines, rarity: 2000 });
    expect(file.text.length).toBeGreaterThan(CHUNK_BYTES);
    const { isRead, taken } = await expectAgreement(file);
    if (!isRead) continue;
    expect(taken).toBeGreaterThan(0.95 * lines);
    readCount++;
  }
});

test('a plain line may end a chunk at any of its bytes', async () => {
  const line = '1234,"é5",0.25\r\n';
  for (let inside = 0; inside <= Buffer.byteLength(line); inside++) {
    const start = 'from,to,weight\r\n1,2,0.5\r\n2,3,1\r\n';
    const text = `${start}${' '.repeat(CHUNK_BYTES - start.length - inside - 1)}\n${line}${line.replace('2', '9')}`;
    expect((await read(text)).edges).toBe('1 2 0.5, 2 3 1, 1234 é5 0.25, 1934 é5 0.25');
  }
});

test('a row of METIS may have more cells than a block', async () => {
  const leaves = Array.from({ length: MAX_PLAIN_CELLS + 1 }, (_, i) => i + 3);
  const text = `${leaves.length + 2} ${leaves.length + 1}\n2\n1 ${leaves.join(' ')}\n${'2\n'.repeat(leaves.length)}`;
  const { isRead, taken } = await expectAgreement({ text, options: { format: 'metis' } });
  expect(isRead).toBe(true);
  expect(taken).toBeGreaterThan(0.99 * leaves.length);
});

test.each([' ', ',', '\t'])('a line that is plain for %j has the cells that Row finds', (separator) => {
  const rng = random(1);
  const pieces = [
    '1',
    '0',
    '23',
    'a',
    'é',
    separator,
    separator,
    ' ',
    '\t',
    '"',
    '"b"',
    '#',
    '%',
    '\\',
    '\u00a0',
    '\r',
  ];
  const [lines, row] = [new PlainLines(separator), new Row()];
  const cellsOf = ({ bytes, starts, ends, wholes }, width) =>
    Array.from({ length: width }, (_, c) => [bytes.toString('utf8', starts[c], ends[c]), wholes[c]]);
  let plain = 0;
  for (let i = 0; i < 20_000; i++) {
    const text = `${Array.from({ length: pick(rng, 8) }, () => pieces[pick(rng, pieces.length)]).join('')}\n`;
    const bytes = Buffer.from(text);
    lines.split(bytes, 0, bytes.length - 1);
    if (lines.count === 0) continue;
    plain++;
    if (separator === ' ') row.splitAtBlanks(bytes, 0);
    else row.splitAt(separator.charCodeAt(0), bytes, 0);
    expect([cellsOf(lines, lines.firstCells[1]), false], text).toEqual([
      cellsOf(row, row.width),
      row.marked || row.quoted,
    ]);
  }
  expect(plain).toBeGreaterThan(5000);
});

test('a large METIS file is known by its extension and a few long rows', async () => {
  const nodes = Array.from({ length: 600 }, (_, v) => v + 1);
  const rows = nodes.map((u) => nodes.filter((v) => v !== u).join(' '));
  const texts = vi.spyOn(Row.prototype, 'texts');
  const { format, network } = await parseNetwork(`600 179700\n${rows.join('\n')}\n`, { fileName: 'complete.graph' });
  expect([format, network.size]).toEqual(['metis', 179_700]);
  expect(texts.mock.calls.length).toBeLessThan(50);
});
