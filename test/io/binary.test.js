// Workbooks and Parquet files as openpyxl, pandas and pyarrow write them: see binary/write.py.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { InputError, parseNetwork } from '../../src/io/index.js';
import { pick } from '../support/graphs.js';
import { expectRefusal, plain, read } from './support.js';

const bytesOf = (name) => readFileSync(new URL(`binary/${name}`, import.meta.url));
const CIRCUITS = 'Ash Zoë 2.5, Zoë 007 4, 007 a,b 1e-7, a,b Ash 1200, Ash Zoë 3';

function expectSites({ names, nodeWeights, places, edgeId }) {
  expect([0, 1, 2, 3].map((v) => names.label(v))).toEqual(['North', '東京', undefined, '=x']);
  expect([...nodeWeights]).toEqual([10, 0.25, 7, 0]);
  expect([[...places.x], places.geographic]).toEqual([[9.5, 10, Number.NaN, 11], true]);
  expect([edgeId(0), edgeId(4)]).toEqual(['c1', 'c5']);
}

test('a workbook gives the sheet of edges, and node data from the sheet that matches', async () => {
  const named = await parseNetwork(bytesOf('grid.xlsx'), { weight: 'rating', nodeWeight: 'load' });
  expect(plain(named)).toMatchObject({ format: 'xlsx', edges: CIRCUITS });
  expect(plain(named).notes).toMatch(/sheet "Circuits", and not from "Planned"/);
  expectSites(named);
});

test('several sheets are joined, and an unknown one is refused', async () => {
  const { edges } = await read(bytesOf('grid.xlsx'), { weight: 'rating', sheet: ['circuits', 'Planned'] });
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
