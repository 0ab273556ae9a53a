// Small or repetitive files that stand for very much must end in a result or one line, within a small heap.
import { spawnSync } from 'node:child_process';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BIN, lines, scratch } from '../cli/command.js';
import { workbook } from './writers.js';

const repeated = (opening, piece, megabytes, ending) =>
  Buffer.concat([
    Buffer.from(opening),
    Buffer.alloc(Math.floor((megabytes * 1e6) / piece.length) * piece.length, piece),
    Buffer.from(ending),
  ]);
const group = (prefix) => `{${lines(999, (i) => prefix + i).replaceAll('\n', ' ')}}`;
const EDGES = '"edges":[["a","b"],["b","c"]]';

test.each([
  ['unused.json.gz', () => gzipSync(repeated('{"junk":[', '{},', 200, `{}],${EDGES}}`), { level: 1 }), /^$/],
  ['unused-last.json.gz', () => gzipSync(repeated(`{${EDGES},"junk":[`, '[],', 200, '0]}'), { level: 1 }), /^$/],
  ['record.json', () => repeated('{"edges":[{"source":"a","target":"b","x":[', '{},', 60, '0]}]}'), /^$|limit/],
  ['attributes.dot', () => repeated('graph { a -- b [', 'k=v,', 60, '] }'), /^$|limit/],
  ['groups.dot', () => `graph {${`${group('a')}--${group('b')}\n`.repeat(100)}}`, /limit/],
  ['cells.xlsx', () => workbook('<x/>'.repeat(2e7), 9), /limit/],
])('%s', (name, content, refusal) => {
  const args = ['--max-old-space-size=512', BIN, scratch()(name, content())];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
  const errors = stderr.replace(/^note: .*\n/gm, '');
  expect([status, errors]).toEqual([errors === '' ? 0 : 1, expect.stringMatching(refusal)]);
});
