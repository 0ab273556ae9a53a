// A damaged file gives a result or a one-line error, and where its syntax can show the damage, always the error.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { InputError, parseNetwork } from '../../src/io/index.js';
import { pick } from '../support/graphs.js';
import { expectRefusal, ONE_LINE } from './support.js';
import { randomFile, WRITTEN } from './writers.js';

const JUNK = [
  '"',
  '\n',
  '\r',
  ',',
  '\t',
  '#',
  '<',
  '>',
  '&',
  '[',
  ']',
  '{',
  '}',
  '\\',
  '-',
  '*',
  '0',
  '99999999999',
  '\0',
];

const spliced = (bytes, from, to, insert) =>
  Buffer.concat([bytes.subarray(0, from), Buffer.from(insert), bytes.subarray(to)]);

const DAMAGE = [
  (bytes, at) => bytes.subarray(0, at),
  (bytes, at) => bytes.subarray(at),
  (bytes, at, rng) => spliced(bytes, at, at + 1, [pick(rng, 256)]),
  (bytes, at, rng) => spliced(bytes, at, at, JUNK[pick(rng, JUNK.length)]),
  (bytes, at, rng) => spliced(bytes, at, at + pick(rng, 30), ''),
  (bytes, at, rng) => spliced(bytes, at, at, bytes.subarray(at, at + pick(rng, 30))),
];

function isSound({ network: { order, sources, targets, weights }, names }) {
  const isNode = (v) => v >= 0 && v < order;
  return names.count === order && sources.every(isNode) && targets.every(isNode) && weights.every((w) => w >= 0);
}

test.each(WRITTEN)('damaged %s gives a sound network or a one-line error', async (format) => {
  let refused = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const { text, rng } = randomFile(format, seed);
    let bytes = Buffer.from(text);
    for (let left = 1 + pick(rng, 3); left > 0; left--)
      bytes = DAMAGE[pick(rng, DAMAGE.length)](bytes, pick(rng, bytes.length), rng);
    const outcome = await parseNetwork(bytes, seed % 2 ? { format } : {}).catch((error) => error);
    if (outcome instanceof Error) {
      refused++;
      expect(outcome, `${outcome.stack}\n${bytes}`).toBeInstanceOf(InputError);
      expect(outcome.message).toMatch(ONE_LINE);
    } else {
      expect(isSound(outcome), String(bytes)).toBe(true);
    }
  }
  expect(refused).toBeGreaterThan(0);
});

test.each(['graphml', 'gexf', 'json', 'gml', 'dot'])('%s that is cut short anywhere is an error', async (format) => {
  const bytes = Buffer.from(randomFile(format, 7).text.trimEnd());
  const stride = Math.ceil(bytes.length / 150);
  for (let end = bytes.length - 1; end >= 0; end -= end > 20 ? stride : 1) {
    await expectRefusal(bytes.subarray(0, end), /./, { fileName: `net.${format}` });
    if (end > 10) await expectRefusal(bytes.subarray(0, end), /./);
  }
});

test('gzip that is cut short anywhere, or altered, is an error', async () => {
  const bytes = gzipSync(randomFile('edgelist', 7).text);
  for (let end = 2; end < bytes.length; end++) await expectRefusal(bytes.subarray(0, end), /gzip cannot unpack/);
  bytes[bytes.length - 6] ^= 1;
  await expectRefusal(bytes, /gzip cannot unpack/);
});
