// parseNetwork in a Vite bundle, in Chromium.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { parseNetwork } from '../../src/io/index.js';
import { FORMAT_NAMES } from '../../src/io/support/options.js';
import { hasBrowser } from '../support/browser.js';
import { useBundle } from '../support/bundle.js';
import { plain } from './support.js';
import { randomFile } from './writers.js';

const SCRIPT = `
  import { parseNetwork, toGraph } from 'graphology-mincut/io';
  const plain = ${plain};
  const withFlags = ({ message }) => message;
  window.read = async (bytes) => plain(await parseNetwork(new Uint8Array(bytes)));
  window.orderOf = async (text) => toGraph(await parseNetwork(text)).order;`;

const bytesOf = (format) =>
  format === 'parquet'
    ? readFileSync(new URL('binary/zstd.parquet', import.meta.url))
    : Buffer.from(randomFile(format, 3).text);

describe.skipIf(!hasBrowser)('in a browser bundle', () => {
  const app = useBundle(SCRIPT);
  let page;

  beforeAll(async () => {
    page = await app.browser.newPage();
    await page.goto(`${app.server.url}index.html`);
  });

  const readThere = (bytes) => page.evaluate((list) => window.read(list), [...bytes]);

  test('the bundler misses no module of Node', () => expect(app.warnings).toEqual([]));

  test.each(FORMAT_NAMES)('%s reads as in Node, packed or not', async (format) => {
    const named = await parseNetwork(bytesOf(format));
    const expected = { ...plain(named), notes: named.notes.join('\n') };
    expect(expected.triples.length).toBeGreaterThan(2);
    for (const bytes of [bytesOf(format), gzipSync(bytesOf(format))]) expect(await readThere(bytes)).toEqual(expected);
  });

  test.each(['utf16le', 'latin1'])('text in %s reads as in Node', async (encoding) => {
    const bytes = Buffer.from(`${encoding === 'latin1' ? '' : '\ufeff'}from,to\nZoë,Åke\nÅke,c\n`, encoding);
    expect((await readThere(bytes)).nodes).toEqual(['Zoë', 'Åke', 'c']);
  });

  test('gzip of two members is read whole', async () => {
    expect((await readThere(Buffer.concat([gzipSync('a b\n'), gzipSync('b c\n')]))).edges).toBe('a b 1, b c 1');
  });

  test('a string gives a graph, and damage an InputError', async () => {
    expect(await page.evaluate(() => orderOf('a b\nb c'))).toBe(3);
    await expect(readThere(gzipSync('a b\n').subarray(0, 15))).rejects.toThrow(/InputError: .*gzip cannot unpack/);
  });
});
