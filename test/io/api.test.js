// The `graphology-mincut/io` entry.
import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { describe, expect, test, vi } from 'vitest';
import { minCut } from '../../src/graphology/index.js';
import * as io from '../../src/io/index.js';
import { scratch } from '../cli/command.js';
import { plain } from './support.js';

const { parseNetwork, readNetwork, toGraph } = io;

const TEXT = 'from,to,weight\nZoë,b,2\nb,c,3\n';

test('exports only what is documented', () => {
  expect(Object.keys(io).sort()).toEqual(['InputError', 'parseNetwork', 'readNetwork', 'toGraph']);
});

describe('sources', () => {
  test.each([
    ['a path', () => readNetwork(scratch()('net.csv', TEXT))],
    ['a file stream', () => readNetwork(createReadStream(scratch()('net.csv', TEXT), { highWaterMark: 1 }))],
    ['a stream of text', () => readNetwork(Readable.from([...TEXT]))],
    ['a web stream', () => readNetwork(new Blob([TEXT]).stream())],
    ['text', () => parseNetwork(TEXT)],
    ['bytes', () => parseNetwork(new TextEncoder().encode(TEXT))],
  ])('%s', async (_, reading) => {
    expect(plain(await reading())).toMatchObject({ format: 'csv', edges: 'Zoë b 2, b c 3', notes: '' });
  });

  test("the caller's bytes are left alone", async () => {
    const bytes = Buffer.from('a b\rb c\r');
    await parseNetwork(bytes);
    expect(String(bytes)).toBe('a b\rb c\r');
  });

  test('a missing file and a folder are input errors', async () => {
    const file = scratch();
    await expect(readNetwork(file('absent.csv'))).rejects.toThrow(
      `${file('absent.csv')}: no such file; check the name and the folder.`,
    );
    await expect(readNetwork(file())).rejects.toThrow('this is a folder');
  });

  test('a stream that fails gives its error, and no part of a network', async () => {
    async function* failing() {
      yield 'a b\n';
      throw new Error('lost');
    }
    await expect(readNetwork(failing())).rejects.toThrow('lost');
  });

  test('a stream is closed when its content is refused', async () => {
    const stream = Readable.from(new Array(20).fill(Buffer.alloc(2 ** 20, 'a b -1\n')));
    await expect(readNetwork(stream, { fileName: 'upload' })).rejects.toThrow(/^upload, line 1: /);
    await vi.waitFor(() => expect(stream.destroyed).toBe(true));
  });

  test('progress counts bytes, of a total where one is known', async () => {
    const onProgress = vi.fn();
    await readNetwork(scratch()('net.txt', 'a b\n'), { onProgress });
    await readNetwork(Readable.from(['a b\n']), { onProgress });
    expect(onProgress.mock.calls).toEqual([[{ done: 4, total: 4 }], [{ done: 4, total: Infinity }]]);
  });

  test.each([
    [() => readNetwork(Buffer.from(TEXT)), TypeError, /parseNetwork reads content/],
    [() => readNetwork(Readable.from([{ source: 'a' }])), TypeError, /stream of bytes or text/],
    [() => parseNetwork({}), TypeError, /string or a Uint8Array/],
    [() => parseNetwork(TEXT, { format: 'xls' }), RangeError, /format must be/],
    [() => parseNetwork(TEXT, { duplicates: 'min' }), RangeError, /duplicates must be/],
    [() => parseNetwork(TEXT, { weight: true }), TypeError, /name or a column number/],
  ])('wrong arguments are refused: %#', async (reading, Kind, message) => {
    await expect(reading()).rejects.toThrow(Kind);
    await expect(reading()).rejects.toThrow(message);
  });
});

describe('toGraph', () => {
  const graphOf = async (text, options) => toGraph(await parseNetwork(text, options));

  test('keeps names, labels, weights and the positions of edges', async () => {
    const graph = await graphOf('graph { a [label=A] a -- b [weight=2] b -- c [weight=3] }');
    expect(graph.export()).toMatchObject({
      options: { type: 'undirected', multi: false },
      nodes: [{ key: 'a', attributes: { label: 'A' } }, { key: 'b' }, { key: 'c' }],
      edges: [
        { key: '0', source: 'a', target: 'b', attributes: { weight: 2 } },
        { key: '1', source: 'b', target: 'c', attributes: { weight: 3 } },
      ],
    });
    expect(minCut(graph)).toMatchObject({ value: 2, edges: ['0'] });
  });

  test.each([
    ['a b 1\nb a 2', {}, 'undirected', true],
    ['a b 1\nb a 2', { directed: true }, 'directed', false],
    ['digraph { a -> b; a -> b [dir=none] }', { directed: true }, 'mixed', false],
  ])('%j with %j is %s', async (text, options, type, multi) => {
    expect(await graphOf(text, options)).toMatchObject({ type, multi, size: 2 });
  });

  test('takes any name', async () => {
    const graph = await graphOf('a __proto__ 1\na __proto__ 2\nconstructor a 4');
    expect(minCut(graph)).toMatchObject({ value: 3, partition: [['__proto__'], ['a', 'constructor']] });
  });
});
