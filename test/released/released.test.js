// The two promises: programs written against a release keep working, and what they stored still opens.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { readNetwork } from '../../src/io/index.js';
import { json, mincut, scratch, sorted } from '../cli/command.js';
import { argumentsOf, ENTRIES, FORMS, flagsOf, NETWORK, namesOf, resultsOf } from './uses.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const releases = fileURLToPath(new URL('releases', import.meta.url));
const forms = Object.keys(FORMS);

const edgesOf = ({ network: { sources, targets, weights }, names }) =>
  Array.from(weights, (weight, e) => [...[names.get(sources[e]), names.get(targets[e])].sort(), weight]).sort();

describe.each(readdirSync(releases))('release %s', (release) => {
  const stored = (name) => join(releases, release, name);
  const text = (name) => readFileSync(stored(name), 'utf8');
  const [names, flags, results] = ['names', 'flags', 'results'].map((name) => JSON.parse(text(`${name}.record`)));

  test.each(ENTRIES)('%s exports the same values and types', async (entry) => {
    const now = await namesOf(root, entry);
    expect(now.values).toEqual(expect.arrayContaining(names[entry].values));
    expect(now.declared).toEqual(expect.arrayContaining(names[entry].declared));
  });

  describe('results keep their fields', () => {
    let now;
    beforeAll(async () => {
      now = await resultsOf(root);
    });
    test.each(Object.keys(results))('%s', (call) => expect([now[call]]).toMatchObject([results[call]]));
  });

  test.each(forms)('the form %s keeps its flags', async (form) => {
    expect(await flagsOf(root, form)).toEqual(expect.arrayContaining(flags[form]));
  });

  test.each(forms)('the form %s keeps the fields of its JSON', async (form) => {
    const [now, then] = [await json(...argumentsOf(form)), JSON.parse(text(`${form}.json`))];
    // A network has many cut trees, all with the same values.
    for (const { tree = [] } of [now, then]) tree.splice(0, Infinity, ...tree.map(({ value }) => value).sort());
    expect(now).toMatchObject(then);
  });

  test.each(forms.filter((form) => form !== 'tree'))('the form %s writes the same tables', async (form) => {
    const file = scratch();
    for (const name of [`${form}.csv`, `${form}.tsv`]) {
      await mincut(...argumentsOf(form, '-o', file(name), '--edges', file('edges.csv')));
      expect(readFileSync(file(name), 'utf8')).toBe(text(name));
      expect(readFileSync(file('edges.csv'), 'utf8')).toBe(text(`${form}-edges.csv`));
    }
  });

  test.each(forms.flatMap((form) => [`${form}.graphml`, `${form}.gexf`]))('%s opens whole', async (name) => {
    const edges = edgesOf(await readNetwork(stored(name)));
    if (!name.startsWith('tree')) return expect(edges).toEqual(edgesOf(await readNetwork(NETWORK)));
    const { tree } = JSON.parse(text('tree.json'));
    expect(edges).toEqual(tree.map(({ source, target, value }) => [...[source, target].sort(), value]).sort());
  });

  test.each(forms.flatMap((form) => ['graphml', 'gexf'].map((extension) => [form, extension])))(
    'the form %s declares the same attributes in %s',
    async (form, extension) => {
      const output = scratch()(`network.${extension}`);
      await mincut(...argumentsOf(form, '-o', output));
      const declared = (xml) => xml.match(/<(key|attribute) .*/g) ?? [];
      const now = declared(readFileSync(output, 'utf8'));
      expect(now).toEqual(expect.arrayContaining(declared(text(`${form}.${extension}`))));
    },
  );

  test.each(['split.tsv', 'split.csv'])('the cluster table %s is read back', async (name) => {
    const { clusters } = await json('split', NETWORK, '--clusters', stored(name));
    expect(sorted(clusters)).toEqual(sorted(JSON.parse(text('split.json')).clusters));
  });

  test('a table of cut edges is read as a network', async () => {
    const { value, edges } = JSON.parse(text('plain.json'));
    expect((await json(stored('plain-edges.csv'))).graph).toMatchObject({ edges: edges.length, totalWeight: value });
  });
});
