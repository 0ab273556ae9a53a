import { expect, test } from 'vitest';
import { asFlag } from '../../src/core/support/declarations.js';
import { InputError, parseNetwork } from '../../src/io/index.js';
import { worded } from '../../src/io/support/diagnostics.js';

/** A note or an error as the command words it. */
export const withFlags = (diagnostic) => worded(diagnostic, asFlag);

/** A network in plain values: `edges` is `'a b 1, b c 2'` as listed, and `notes` is one text. */
export function plain({ network, names, diagnostics, format }) {
  const nodes = Array.from({ length: network.order }, (_, v) => names.get(v));
  const triples = Array.from(network.sources, (u, e) => [nodes[u], nodes[network.targets[e]], network.weights[e]]);
  return {
    format,
    nodes,
    labels: nodes.map((_, v) => names.label(v)),
    triples,
    edges: triples.map((triple) => triple.join(' ')).join(', '),
    twoWay: triples.map((_, e) => network.undirected?.[e] === 1),
    notes: diagnostics.map(withFlags).join('\n'),
  };
}

export const read = async (content, options) => plain(await parseNetwork(content, options));

/** Expects these edges, and notes that match `note`; without it, no notes. */
export async function expectEdges(content, edges, note = /^$/, options = {}) {
  const result = await read(content, options);
  expect(result).toMatchObject({ edges, notes: expect.stringMatching(note) });
  return result;
}

/** File, perhaps a line, cause and remedy. */
export const ONE_LINE = /^[\w.]+(, line [1-9]\d*)?: \P{Cc}+; \P{Cc}+\.$/u;

export async function expectRefusal(content, cause, options = {}) {
  const error = await read(content, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(withFlags(error)).toMatch(ONE_LINE);
  expect(withFlags(error)).toMatch(cause);
}

/** Each case is `[about, text, edges, note]`, and each refusal `[text, cause]`. */
export function testFormat(name, cases, refusals, options = {}) {
  test.for(cases)('%s', async ([, text, edges, note]) => {
    expect(await expectEdges(text, edges, note)).toMatchObject({ format: name });
  });
  test.each(refusals)('%j is refused', (text, cause) => expectRefusal(text, cause, options));
}

/** The summed weight of each pair, whatever the order of the edges and their ends. */
export function pairsOf(triples) {
  const pairs = {};
  for (const [u, v, weight] of triples) {
    const key = JSON.stringify([u, v].sort());
    pairs[key] = (pairs[key] ?? 0) + weight;
  }
  return pairs;
}
