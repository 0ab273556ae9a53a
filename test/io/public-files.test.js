import { describe, expect, test } from 'vitest';
import { minCut, narrow, summarize } from '../../src/core/index.js';
import { InputError, readNetwork } from '../../src/io/index.js';
import { hasShared, sharedIndex, sharedPath } from '../support/shared.js';

/** `['--weight', 'count']` as `{ weight: 'count' }`. */
const optionsOf = (args) => Object.fromEntries(args.flatMap((arg, i) => (i % 2 ? [] : [[arg.slice(2), args[i + 1]]])));

function expectClose(actual, expected) {
  expect(Math.abs(actual - expected), `${actual} for ${expected}`).toBeLessThanOrEqual(1e-9 * expected);
}

const CAUSES = {
  'weight is not a number': /line \d+: .* is not a number/,
  'matrix is not square': /line \d+: the matrix is not square/,
  'negative weight': /line \d+: .* is negative/,
};

describe.skipIf(!hasShared('formats'))('files written by other tools', () => {
  test.each(sharedIndex('formats'))('$file', async (entry) => {
    const reading = readNetwork(sharedPath('formats', entry.file), optionsOf(entry.args));
    if (entry.error) {
      await expect(reading).rejects.toThrow(InputError);
      await expect(reading).rejects.toThrow(CAUSES[entry.error]);
      return;
    }
    const { network, format } = await reading;
    const { totalWeight, ...counts } = summarize(network);
    expect(format).toBe(entry.format);
    expect(counts).toEqual({ nodes: entry.nodes, edges: entry.edges, components: entry.components });
    expectClose(totalWeight, entry.totalWeight);
    expectClose(minCut(network).value, entry.value);
    if (entry.largestValue === undefined) return;
    expectClose(minCut(narrow(network, { largestComponent: true }).network).value, entry.largestValue);
  });
});

describe.skipIf(!hasShared('networks'))('real networks', () => {
  test.each(sharedIndex('networks'))('$file', async ({ file, args, nodes, edges, components, value }) => {
    const { network } = await readNetwork(sharedPath('networks', file), optionsOf(args));
    expect(summarize(network)).toMatchObject({ nodes, edges, components });
    expectClose(minCut(network).value, value);
  });
});
