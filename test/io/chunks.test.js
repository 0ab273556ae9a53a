// Files are read a mebibyte at a time, and nothing may depend on where those pieces end.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readNetwork } from '../../src/io/index.js';
import { MEBIBYTE } from '../../src/io/support/limits.js';
import { scratch } from '../cli/command.js';
import { expectRefusal, plain, read } from './support.js';

/** `[format, before the padding, the part that a chunk's end falls into, the rest]`; each holds the same edge. */
const FILES = [
  ['edgelist', 'é a 1\r\n#', '\r\né 😀 1e-7\r\n', ''],
  ['csv', 'from,to,weight,remark\né,a,1,', '\r"é",😀,1e-7,"\r\n"""\r', ''],
  ['json', '[["é","a",1],', '["\\u00e9","😀",1e-7]', ']'],
  ['gml', 'graph [ edge [ source "é" target "a" weight 1 ] edge [', 'source "é" weight 1e-7 ', 'target "😀" ] ]'],
  ['dot', 'graph { é -- a [weight=1]', 'é--/**/😀[weight=1e-7]', '}'],
  [
    'gexf',
    '<gexf><graph><edge source="é" target="a"/>',
    '<edge source="&#233;" ',
    'target="😀" weight="1e-7"/></graph></gexf>',
  ],
];

test.each(FILES)('%s reads the same wherever a chunk ends', async (format, before, part, rest) => {
  for (let inside = 0; inside <= Buffer.byteLength(part); inside++) {
    const padding = ' '.repeat(MEBIBYTE - Buffer.byteLength(before) - inside);
    const { edges } = await read(Buffer.from(before + padding + part + rest), { format });
    expect(edges, `${inside} bytes before the end`).toBe('é a 1, é 😀 1e-7');
  }
});

test.each([
  ['text', (text) => text],
  ['gzip', (text) => gzipSync(text, { level: 0 })],
  ['UTF-16', (text) => Buffer.from(text, 'utf16le')],
])('a file of %s is read whole, though its buffers are used again', async (_, stored) => {
  const edges = Array.from({ length: 60_000 }, (_, i) => `é${i} ${'n'.repeat(60)}${i + 1} 1`);
  const file = scratch()('net.txt', stored(edges.join('\r\n')));
  expect(plain(await readNetwork(file)).edges === edges.join(', ')).toBe(true);
});

test('UTF-16 may end a chunk between the halves of a character', async () => {
  const text = `\ufeffa b\n${' '.repeat(MEBIBYTE / 2 - 6)}😀 b\n`;
  expect((await read(Buffer.from(text, 'utf16le'))).edges).toBe('a b 1, 😀 b 1');
});

test('Windows-1252 may first show in a later chunk', async () => {
  const bytes = Buffer.from(`a b\n${' '.repeat(2 * MEBIBYTE)}\nb \xe9\n`, 'latin1');
  expect(await read(bytes)).toMatchObject({ edges: 'a b 1, b é 1', notes: expect.stringContaining('windows-1252') });
});

test.each([
  ['edgelist', 'a b 1\r\n', 'b c -1'],
  ['json', '[\r\n', '["b", "c", -1]]'],
  ['gexf', '<gexf><graph>\r\n', '<edge source="b" target="c" weight="-1"/></graph></gexf>'],
])('lines of %s are counted across chunks', (format, first, last) => {
  return expectRefusal(first + `${' '.repeat(99)}\r\n`.repeat(30_000) + last, /line 30002: /, { format });
});
