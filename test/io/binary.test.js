// Workbooks and Parquet files as openpyxl, pandas and pyarrow write them: see binary/write.py.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { InputError, parseNetwork } from '../../src/io/index.js';
import { pick } from '../support/graphs.js';
import { expectRefusal, plain, read } from './support.js';
import { workbook } from './writers.js';

const bytesOf = (name) => readFileSync(new URL(`binary/${name}`, import.meta.url));
const CIRCUITS = 'Ash Zoë 2.5, Zoë 007 4, 007 a,b 1e-7, a,b Ash 1200, Ash Zoë 3';

function expectSites({ names, nodeWeights, places, edgeId }) {
  expect([0, 1, 2, 3].map((v) => names.label(v))).toEqual(['North', '東京', undefined, '=x']);
  expect([...nodeWeights]).toEqual([10, 0.25, 7, 0]);
  expect([[...places.x], places.geographic]).toEqual([[9.5, 10, Number.NaN, 11], true]);
  expect([edgeId(0), edgeId(4)]).toEqual(['c1', 'c5']);
}

test.each(['.', ','])('a workbook gives edges and node data, whatever the decimal mark: %s', async (decimal) => {
  const named = await parseNetwork(bytesOf('grid.xlsx'), {
    sheet: 'Circuits',
    weight: 'rating',
    nodeWeight: 'load',
    decimal,
  });
  expect(plain(named)).toMatchObject({ format: 'xlsx', edges: CIRCUITS });
  expectSites(named);
});

test('several sheets of edges are refused until they are named, and then joined', async () => {
  const error = await read(bytesOf('grid.xlsx'), { weight: 'rating' }).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'ambiguous', option: 'sheet', values: ['Circuits', 'Planned'] });
  const { edges } = await read(bytesOf('grid.xlsx'), { weight: 'rating', sheet: error.values });
  expect(edges).toBe(`${CIRCUITS}, 007 Ash 8`);
  await expectRefusal(bytesOf('grid.xlsx'), /try "Planned"/, { sheet: 'Planed' });
});

test.each(['none', 'snappy', 'gzip', 'zstd', 'pages-v2', 'pandas'])('Parquet: %s', async (name) => {
  const options = { weight: 'rating', nodes: bytesOf('sites.parquet'), nodeWeight: 'load' };
  const named = await parseNetwork(bytesOf(`${name}.parquet`), options);
  expect(plain(named)).toMatchObject({ format: 'parquet', edges: CIRCUITS });
  expectSites(named);
});

test('64-bit ids keep every digit', async () => {
  expect((await read(bytesOf('long-ids.parquet'))).nodes).toEqual([
    '9007199254740993',
    '9007199254740994',
    '9007199254740995',
  ]);
});

test.each([
  ['brotli.parquet', /packed with BROTLI; write it with snappy/],
  ['many-rows.parquet', /more than 200 times its size/],
])('%s is refused', (name, cause) => expectRefusal(bytesOf(name), cause));

test.each(['grid.xlsx', 'none.parquet', 'snappy.parquet'])(
  'a damaged %s gives a network or an InputError',
  async (name) => {
    let refused = 0;
    for (let seed = 1; seed <= 200; seed++) {
      const [rng, whole] = [random(seed), bytesOf(name)];
      const bytes = seed % 10 === 0 ? whole.subarray(0, pick(rng, whole.length)) : whole;
      for (let left = 1 + pick(rng, 3); left > 0; left--) bytes[pick(rng, bytes.length)] = pick(rng, 256);
      const outcome = await parseNetwork(bytes).catch((error) => error);
      if (!(outcome instanceof Error)) continue;
      expect(outcome, `seed ${seed}: ${outcome.stack}`).toBeInstanceOf(InputError);
      refused++;
    }
    expect(refused).toBeGreaterThan(20);
  },
);

describe('the cells of a workbook', () => {
  const FORMATS = ['General', '00000', '"N"000', '0.0', '#,##0 "MW"', 'dd/mm/yyyy', '"CHF "0'];
  const codes = FORMATS.map((code, i) => `<numFmt numFmtId="${200 + i}" formatCode='${code}'/>`);
  const uses = FORMATS.map((_, i) => `<xf numFmtId="${200 + i}"/>`);
  const styles = `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs>${uses.join('')}</cellXfs></styleSheet>`;
  const shown = (value, code) => ({ xml: `<c s="${FORMATS.indexOf(code)}"><v>${value}</v></c>` });
  const cell = (value) =>
    value.xml ?? (typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="str"><v>${value}</v></c>`);
  const book = (rows, after = '') => {
    const xml = rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('');
    return workbook(xml + after, 0, { 'xl/styles.xml': styles });
  };
  const HEADER = ['from', 'to', 'weight'];

  test.each([
    ['zeros in front', [shown(1002, '00000'), shown(7, '"N"000'), 1], '01002 N007 1'],
    ['a rounded weight', ['a', 'b', shown(2.25, '0.0')], 'a b 2.25'],
    ['a unit', ['a', 'b', shown(1500, '#,##0 "MW"')], 'a b 1500'],
    ['a currency', ['a', 'b', shown(15, '"CHF "0')], 'a b 15'],
    ['a decimal comma in a text', ['a', 'b', '5,5'], 'a b 5.5'],
    ['three decimals', ['a', 'b', 1.125], 'a b 1.125'],
    ['a sum as an id', [1.1 + 0.1, 'b', 1 / 3], `1.2 b ${1 / 3}`],
    ['a long id', [shown('9007199254740993', 'General'), '#b', 1], '9007199254740993 #b 1'],
    ['a remark beside it', ['a', 'b', 2, '', 'check, please'], 'a b 2'],
  ])('a row with %s', async (_, row, edges) => {
    expect((await read(book([HEADER, row, ['', '', '', '', 'only a remark']]))).edges).toBe(edges);
  });

  test('a date is a date, and braces are no dictionary', async () => {
    const rows = [
      ['from', 'to', 'tags', 'built', 'weight'],
      ['a', 'b', "{'weight': 9}", shown(43836, 'dd/mm/yyyy'), 2],
    ];
    const named = await parseNetwork(book(rows));
    expect(plain(named).edges).toBe('a b 2');
    expect(named.edgeAttributes.find(({ name }) => name === 'built').text(0)).toBe('2020-01-06');
  });

  test.each(['.', ','])('the mark in a text such as 1%s500 needs its meaning', async (mark) => {
    const bytes = book([HEADER, ['a', 'b', `1${mark}500`], ['b', 'c', 900]]);
    await expectRefusal(bytes, /--decimal/);
    expect((await read(bytes, { decimal: mark === '.' ? ',' : '.' })).edges).toBe('a b 1500, b c 900');
  });

  test('a row of sums is no edge, and numbers without a name are no remark', async () => {
    const sum = { xml: '<c><f>SUM(C2:C2)</f><v>2</v></c>' };
    expect((await read(book([HEADER, ['a', 'b', 2], ['', '', sum]]))).edges).toBe('a b 2');
    const nameless = book([
      ['from', 'to'],
      ['a', 'b', 2],
    ]);
    await expectRefusal(nameless, /column 3 has numbers, but no name.*--unweighted/);
    expect((await read(nameless, { unweighted: true })).edges).toBe('a b 1');
  });

  test('a matrix may stand anywhere, with blanks for no edge', async () => {
    const rows = [[], ['', '', 'a', 'b', 'c'], ['', 'a', '', 2], ['', 'b', '', '', 3], ['', 'c']];
    expect((await read(book(rows))).edges).toBe('a b 2, b c 3');
  });

  test('a merged cell stands in each of its rows', async () => {
    const bytes = book([HEADER, ['a', 'b', 1], ['', 'c', 2], ['b', 'c', 3]], '<mergeCell ref="A2:A3"/>');
    expect((await read(bytes)).edges).toBe('a b 1, a c 2, b c 3');
  });

  test.each([
    [{ xml: '<c t="e"><v>#REF!</v></c>' }, /line 3: the cell "#REF!" has no value/],
    [{ xml: '<c><f>A2</f></c>' }, /line 3: the cell "=A2" has no value; open the workbook/],
  ])('%j is no name', (fault, cause) => expectRefusal(book([HEADER, ['a', 'b', 1], ['b', fault, 1]]), cause));

  test('a changed digit is found by the checksum', () => {
    const text = Buffer.from(book([HEADER, ['a', 'b', 7]])).toString('latin1');
    return expectRefusal(Buffer.from(text.replace('<v>7<', '<v>1<'), 'latin1'), /damaged/);
  });
});

test('Parquet values are what their owner sees', async () => {
  const named = await parseNetwork(bytesOf('types.parquet'), { nodes: bytesOf('ranged.parquet'), nodeWeight: 'load' });
  expect(plain(named).edges).toBe('12345678901234567891 1 0.1, 1 2 1.125');
  expect([...named.nodeWeights]).toEqual([0, 5, 6]);
  const textOf = (column) => named.edgeAttributes.find(({ name }) => name === column).text(0);
  expect(['tags', 'built', 'price', 'hash'].map(textOf)).toEqual(['{"weight":"9"}', '2020-01-06', '-1.25', '00ff']);
});
