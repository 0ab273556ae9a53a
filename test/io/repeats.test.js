// Repeats and mirrored listings are found by several short cuts, which are held here against a plain count.
import { afterEach, expect, test, vi } from 'vitest';
import { random } from '../../bench/families.js';
import { parseNetwork } from '../../src/io/index.js';
import { Repeats } from '../../src/io/network/repeats.js';
import { pick } from '../support/graphs.js';
import { read } from './support.js';

afterEach(() => vi.restoreAllMocks());

const textOf = (triples) => triples.map((triple) => triple.join(' ')).join('\n');
const mirrored = (triples) =>
  triples.flatMap(([u, v, weight]) => [
    [u, v, weight],
    [v, u, weight],
  ]);
const bySource = (triples) => triples.toSorted(([a], [b]) => a - b);

function expectedOf(triples) {
  const pairs = new Map();
  for (const triple of triples) {
    const key = triple.slice(0, 2).sort().join();
    pairs.set(key, [...(pairs.get(key) ?? []), triple]);
  }
  const groups = [...pairs.values()];
  const isForward = (triple) => triple[0] === pairs.get(triple.slice(0, 2).sort().join())[0][0];
  const weights = (group, forward) =>
    group
      .flatMap((t) => (isForward(t) === forward ? t[2] : []))
      .sort()
      .join();
  if (groups.every((group) => weights(group, true) === weights(group, false))) {
    return { triples: triples.filter(isForward), note: /both directions/ };
  }
  const repeated = groups.filter((group) => group.length > 1).length;
  return { triples, note: repeated > 0 ? new RegExp(`Summed the edges of ${repeated} pairs? `) : /^$/ };
}

test('listings that are mirrored, or nearly, in any order', async () => {
  const rng = random(1);
  const changes = [
    (triples) => triples,
    (triples) => triples.slice(1),
    ([[u, v, weight], ...rest]) => [[u, v, weight + 1], ...rest],
    ([[u, v, weight], ...rest]) => [[v, u, weight], ...rest],
    (triples) => [triples[0], triples[0], ...triples],
    (triples) => triples.filter((_, e) => e % 2),
  ];
  for (let round = 0; round < 600; round++) {
    const order = 3 + pick(rng, 20);
    const edge = (u) => [u, (u + 1 + pick(rng, order - 1)) % order, [1, 2, 200, 0.5][pick(rng, 2 + (round % 3))]];
    const changed = changes[pick(rng, 9) % 6](mirrored(Array.from({ length: 6 }, () => edge(pick(rng, order)))));
    const listed = round % 2 ? bySource(changed) : changed;
    const { triples, note } = expectedOf(listed);
    const found = await read(textOf(listed), { format: 'edgelist', header: false });
    expect(found, textOf(listed)).toMatchObject({
      edges: textOf(triples).replaceAll('\n', ', '),
      notes: expect.stringMatching(note),
    });
  }
});

const ring = (order) => Array.from({ length: order }, (_, v) => [v, (v + 1) % order, 1]);

test.each([
  ['without repeats', ring(100), []],
  ['that is mirrored node by node', bySource(mirrored(ring(100))), []],
  ['with one repeat', [...ring(100), [8, 7, 1]], [2]],
  ['that is mirrored in another order', mirrored(ring(100)), [200]],
])('of a listing %s, only what is in doubt is sorted', async (_, triples, sorted) => {
  const chain = vi.spyOn(Repeats.prototype, 'chain');
  await parseNetwork(textOf(triples));
  expect(chain.mock.contexts.map(({ edges }) => edges.sources.length)).toEqual(sorted);
});

test.each([
  ['plain', ring(300_000), {}],
  ['narrowed', [...ring(300_000), [0, 'leaf', 1]], { core: 2 }],
  ['mirrored node by node', bySource(mirrored(ring(300_000))), {}],
  ['mirrored edge by edge', mirrored(ring(300_000)), {}],
])('progress goes on while a large %s listing is built', async (_, triples, options) => {
  const text = textOf(triples);
  const reports = [];
  await parseNetwork(Buffer.from(text), { ...options, onProgress: (progress) => reports.push(progress) });
  const building = reports.slice(reports.findIndex(({ built }) => built !== undefined));
  expect(building).toMatchObject(building.map(() => ({ done: text.length, total: text.length })));
  const steps = building.map(({ built }, i) => built - (building[i - 1]?.built ?? 0));
  expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...steps)).toBeLessThan(0.4);
  expect(building.at(-1).built).toBe(1);
});
