// Encodings, gzip and the kinds of input.
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { parseNetwork, readNetwork } from '../../src/io/index.js';
import { MEBIBYTE } from '../../src/io/support/limits.js';
import { expectRefusal, plain, read } from './support.js';

/** One byte for each character. */
const stored = (text) => Buffer.from(text, 'latin1');
const table = (name) => stored(`from,to\nBern,${name}\n`);
const LODZ = '\xa3\xf3d\x9f';

test.each([
  ['caf\xe9', 'café'],
  ['\xc9vry', 'Évry'],
  ['\x8akoda', 'Škoda'],
  ['O\x92Brien', 'O’Brien'],
  ['\x80 5', '€ 5'],
  ['m\xb3', 'm³'],
  ['\xde\xf3rsh\xf6fn', 'Þórshöfn'],
])('one word in Windows-1252 is enough: %j', async (bytes, name) => {
  expect((await read(table(bytes))).nodes).toEqual(['Bern', name]);
});

test.each([
  ['windows-1250', LODZ, 'Łódź'],
  ['windows-1251', '\xcc\xee\xf1\xea\xe2\xe0', 'Москва'],
  ['shift_jis', '\x96\xbc\x8c\xc3\x89\xae', '名古屋'],
])('a word in %s is read with its encoding', async (encoding, bytes, name) => {
  expect(await read(table(bytes), { encoding })).toMatchObject({ nodes: ['Bern', name], notes: '' });
});

test('text that is plainly not Western is refused, and read with an encoding on offer', async () => {
  const bytes = table(
    '\xcc\xee\xf1\xea\xe2\xe0 \xca\xe0\xe7\xe0\xed\xfc \xd1\xe0\xec\xe0\xf0\xe0 \xd0\xee\xf1\xf2\xee\xe2 \xc2\xee\xf0\xee\xed\xe5\xe6 \xd1\xe0\xf0\xe0\xf2\xee\xe2 \xd2\xfe\xec\xe5\xed\xfc \xc8\xf0\xea\xf3\xf2\xf1\xea \xd2\xee\xec\xf1\xea \xcf\xe5\xf0\xec\xfc',
  );
  const error = await read(bytes).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'ambiguous', option: 'encoding' });
  expect((await read(bytes, { encoding: error.values[0] })).nodes[1]).toMatch(/^Москва Казань/);
});

test('the named encoding holds for a table of nodes, and leaves UTF-8 as it is', async () => {
  const options = { encoding: 'cp1250', nodes: stored(`id,load\n${LODZ},7\nBern,2\n`), nodeWeight: 'load' };
  expect([...(await parseNetwork('from,to\nBern,Łódź\n', options)).nodeWeights]).toEqual([2, 7]);
});

test('an encoding that is unknown or does not fit is refused', async () => {
  await expectRefusal('a b\n', /"klingon" is not known/, { encoding: 'klingon' });
  await expectRefusal(table(LODZ), /not valid text in the encoding utf-8/, { encoding: 'utf-8' });
});

test.each([0, 2 * MEBIBYTE])('a name in two encodings, %i bytes apart, is never two nodes', async (gap) => {
  const parts = [Buffer.from('a Zürich\n'), Buffer.from(`${' '.repeat(gap)}\n`), stored('b Z\xfcrich\n')];
  await expectRefusal(Buffer.concat(parts), /part of it is UTF-8/);
  await expectRefusal(Buffer.concat(parts.toReversed()), /part of it is UTF-8/);
});

test('a web stream needs no iterator, and bytes may come from another realm', async () => {
  const stream = new Blob(['a b 2\n']).stream();
  expect(plain(await readNetwork({ getReader: () => stream.getReader() })).edges).toBe('a b 2');
  expect((await read(runInNewContext('new Uint8Array([97, 32, 98])'))).edges).toBe('a b 1');
});

describe('gzip without Node', async () => {
  vi.resetModules();
  vi.doMock('../../src/io/bytes/platform.js', async (original) => ({ ...(await original()), builtin: undefined }));
  const io = await import('../../src/io/index.js');
  const edgesOf = async (...parts) => plain(await io.parseNetwork(Buffer.concat(parts))).edges;

  test('every member is read, also after one that ends with a chunk', async () => {
    expect(await edgesOf(gzipSync('a b\n'), gzipSync('b c\n'))).toBe('a b 1, b c 1');
    const member = (blanks) => gzipSync(`a b${' '.repeat(blanks)}\n`, { level: 0 });
    const first = member(2 * (MEBIBYTE - 500) + 500 - member(MEBIBYTE - 500).length);
    expect(first.length).toBe(MEBIBYTE);
    expect(await edgesOf(first, gzipSync('b c\n'))).toBe('a b 1, b c 1');
  });

  test('a changed byte and a missing end are refused', async () => {
    const bytes = gzipSync('a b 7\n', { level: 0 });
    await expect(edgesOf(bytes.subarray(0, -3))).rejects.toThrow(/damaged/);
    await expect(edgesOf(stored(bytes.toString('latin1').replace('b 7', 'b 1')))).rejects.toThrow(/damaged/);
  });
});
