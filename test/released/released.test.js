// The two promises: programs written against a release keep working, and what they stored still opens.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { readNetwork } from '../../src/io/index.js';
import { json, mincut, scratch, sorted } from '../cli/command.js';
import { argumentsOf, ENTRIES, flagsOf, NETWORK, namesOf, resultsOf, SITES } from './uses.js';

const root = fileURLToPath(new URL('../..', import.meta.url));
const releases = fileURLToPath(new URL('releases', import.meta.url));

/** These have many right answers, or come of a heuristic, so only the shape of their outputs is promised. */
const OPEN_FORMS = ['tree', 'flow', 'routes', 'reinforce', 'report'];

/** JSON with types for its values, and only the first of each list. */
function shapeOf(value) {
  if (Array.isArray(value)) return value.slice(0, 1).map(shapeOf);
  if (typeof value !== 'object' || value === null) return typeof value;
  return Object.fromEntries(Object.entries(value).map(([key, field]) => [key, shapeOf(field)]));
}

/** The lines of a table, each of which may have gained cells at its end. */
const linesOf = (table) => table.trimEnd().split('\n');
const extended = (line) =>
  expect.toSatisfy((now) => now === line || [',', '\t'].some((sign) => now.startsWith(line + sign)), line);

const edgesOf = ({ network: { sources, targets, weights }, names }) =>
  Array.from(weights, (weight, e) => [...[names.get(sources[e]), names.get(targets[e])].sort(), weight]).sort();

describe.each(readdirSync(releases))('release %s', (release) => {
  const stored = (name) => join(releases, release, name);
  const text = (name) => readFileSync(stored(name), 'utf8');
  const [names, flags, results] = ['names', 'flags', 'results'].map((name) => JSON.parse(text(`${name}.record`)));
  const forms = Object.keys(flags);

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
    const [now, { notes: _, ...then }] = [await json(...argumentsOf(form)), JSON.parse(text(`${form}.json`))];
    expect(shapeOf(now)).toMatchObject(shapeOf(then));
    if (!OPEN_FORMS.includes(form)) return expect(now).toMatchObject(then);
    // A network has many cut trees and flows, all with the same values.
    const valuesOf = ({ graph, value, tree = [] }) => [graph, value, tree.map((edge) => edge.value).sort()];
    expect(valuesOf(now)).toEqual(valuesOf(then));
  });

  test.each(forms)('the form %s keeps the columns of its tables', async (form) => {
    const file = scratch();
    const lines = (table) => linesOf(table).slice(0, OPEN_FORMS.includes(form) ? 1 : Infinity);
    for (const name of [`${form}.csv`, `${form}.tsv`]) {
      await mincut(...argumentsOf(form, '-o', file(name), '--edges', file(`${form}-edges.csv`)));
      for (const table of [name, `${form}-edges.csv`]) {
        expect(lines(readFileSync(file(table), 'utf8'))).toEqual(lines(text(table)).map(extended));
      }
    }
  });

  test.runIf(existsSync(stored('plain.geojson')))('GeoJSON opens whole, and keeps its features', async () => {
    expect(edgesOf(await readNetwork(stored('plain.geojson')))).toEqual(edgesOf(await readNetwork(NETWORK)));
    const output = scratch()('plain.geojson');
    await mincut(...argumentsOf('plain', '--nodes', SITES, '-o', output));
    expect(JSON.parse(readFileSync(output, 'utf8'))).toMatchObject(JSON.parse(text('plain.geojson')));
  });

  test.each(forms.flatMap((form) => [`${form}.graphml`, `${form}.gexf`]))('%s opens whole', async (name) => {
    const edges = edgesOf(await readNetwork(stored(name)));
    const { tree, links = [] } = JSON.parse(text(name.replace(/\w+$/, 'json')));
    const listed = (list) => list.map(({ source, target, value = 1 }) => [...[source, target].sort(), value]);
    const removeEdge = name.startsWith('bridges') ? ['Cedar--Falcon'] : [];
    const own = tree ? listed(tree) : edgesOf(await readNetwork(NETWORK, { removeEdge }));
    expect(edges).toEqual([...own, ...(name.startsWith('reinforce') ? listed(links) : [])].sort());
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
