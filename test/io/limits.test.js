import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { allocate } from '../../src/core/support/memory.js';
import { readNetwork } from '../../src/io/index.js';
import { MEBIBYTE } from '../../src/io/support/limits.js';
import { scratch } from '../cli/command.js';
import { expectEdges, expectRefusal } from './support.js';

vi.mock('../../src/core/support/memory.js', async (original) => {
  const memory = await original();
  return { ...memory, allocate: vi.fn(memory.allocate) };
});

async function* endless(opening, piece) {
  yield opening;
  for (;;) yield piece;
}

test.each([
  ['line', 'edgelist', 'a b\nc ', /line 2: the line is longer than the limit of 64 MiB/],
  ['string', 'json', '{"edges":\n"', /line 2: .*limit of 16 MiB/],
  ['comment', 'dot', 'graph {\n/*', /line 2: .*limit of 16 MiB/],
  ['attribute', 'graphml', '<graphml><graph id="', /limit of 16 MiB/],
])('a %s that never ends is refused in %s', async (_, format, opening, cause) => {
  await expect(readNetwork(endless(opening, Buffer.alloc(MEBIBYTE, 'x')), { format })).rejects.toThrow(cause);
});

test('a quote that never closes is refused at the line where it opens', async () => {
  const rows = Buffer.alloc(MEBIBYTE, 'c,d\n');
  await expect(readNetwork(endless('from,to\na,"b\n', rows))).rejects.toThrow(/line 2: a quoted cell is not closed/);
});

test.each([
  ['json', '', '['],
  ['gml', 'graph [ ', 'x [ '],
  ['dot', 'graph ', '{'],
  ['graphml', '<graphml>', '<x>'],
])('deep nesting is refused in %s', (format, opening, level) => {
  return expectRefusal(opening + level.repeat(100_000), /nesting is deeper than the limit of 200/, { format });
});

test('gzip that never ends is refused', async () => {
  const member = gzipSync(Buffer.alloc(16 * MEBIBYTE, ' ').fill('\n', 16 * MEBIBYTE - 1));
  const bomb = endless(gzipSync('a b\n'), member);
  await expect(readNetwork(bomb)).rejects.toThrow(/unpacks to more than 200 times its size/);
});

test('a DOT statement may not stand for any number of edges', async () => {
  const names = (prefix, count) => Array.from({ length: count }, (_, i) => prefix + i);
  const group = (prefix) => `{ ${names(prefix, 1001).join(' ')} }`;
  await expectRefusal(`graph { ${group('a')} -- ${group('b')} }`, /limit of 1000000 edges/);
  await expectRefusal(`graph { ${names('a', 5000).join(' -- ')} }`, /at most 2000 edges in a chain/);
});

describe.each([1e9, 4e8])('a header that claims %d nodes', (order) => {
  test.each([
    ['metis', `${order} 1\n2\n1\n`],
    ['dimacs', `p edge ${order} 1\ne 1 ${order}\n`],
    ['mtx', `%%MatrixMarket matrix coordinate pattern general\n${order} ${order} 1\n1 ${order}\n`],
    ['mtx', `%%MatrixMarket matrix array real general\n${order} ${order}\n1\n`],
    ['pajek', `*Vertices ${order}\n${order} "last"\n*Edges\n1 2\n`],
  ])('allocates nothing in %s', async (format, text) => {
    allocate.mockClear();
    const before = process.memoryUsage().arrayBuffers;
    await expectRefusal(text, /limit|declares/, { format });
    expect(Math.max(...allocate.mock.calls.flat())).toBeLessThan(MEBIBYTE);
    expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(16 * MEBIBYTE);
  });
});

describe('a DTD', () => {
  const document = (doctype, id) => `<!DOCTYPE graphml ${doctype}>
    <graphml><graph><node id="a"/><node id="${id}"/><edge source="a" target="${id}"/></graph></graphml>`;

  test('has its entities left unexpanded', async () => {
    const file = pathToFileURL(scratch()('name.txt', 'b'));
    await expectRefusal(document('[<!ENTITY x "b"><!ENTITY y "&x;&x;">]', '&y;'), /line 2: .*undefined entity/);
    await expectRefusal(document(`[<!ENTITY x SYSTEM "${file}">]`, '&x;'), /undefined entity/);
  });

  test('is not fetched', async () => {
    const onRequest = vi.fn((_, response) => response.end());
    const server = createServer(onRequest);
    await new Promise((done) => server.listen(0, '127.0.0.1', done));
    onTestFinished(() => server.close());
    const url = `http://127.0.0.1:${server.address().port}/graphml.dtd`;
    await expectEdges(document(`SYSTEM "${url}" [<!ENTITY % x SYSTEM "${url}"> %x;]`, 'b'), 'a b 1');
    expect(onRequest).not.toHaveBeenCalled();
  });
});
