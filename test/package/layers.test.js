// The order of the source's layers, as docs/architecture.md gives it. Imports of types count too.
import { readdirSync, readFileSync } from 'node:fs';
import { posix, sep } from 'node:path';
import { expect, test } from 'vitest';

const SRC = new URL('../../src/', import.meta.url);

/** By folder: its subfolders, each of which imports only those before it. */
const LAYERS = {
  '': ['core', 'graphology', 'threads', 'worker', 'io', 'questions', 'output', 'page', 'cli'],
  'core/': ['support', 'graph', 'queues', 'flow', 'engines', 'jobs'],
  'io/': ['support', 'bytes', 'text', 'stores', 'listing', 'tables', 'formats', 'network', 'write'],
  'questions/': ['support', 'report'],
  'output/': ['picture'],
  'page/': ['workers'],
};

const files = readdirSync(SRC, { recursive: true })
  .map((file) => file.split(sep).join('/'))
  .filter((file) => /\.tsx?$/.test(file));
const sourceOf = (built) => files.find((file) => file.replace(/tsx?$/, 'js') === built) ?? built;

const specifiersOf = (file) =>
  Array.from(readFileSync(new URL(file, SRC), 'utf8').matchAll(/(?:from |import ?\(?)'([^']+)'/g), ([, name]) => name);

const imports = files.flatMap((from) =>
  specifiersOf(from)
    .filter((name) => /^\..*\.js$/.test(name))
    .map((name) => ({ from, to: sourceOf(posix.join(posix.dirname(from), name)) })),
);

const offending = (offends) => imports.filter(offends).map(({ from, to }) => `${from} -> ${to}`);
const partOf = (folder, file) => (file.startsWith(folder) ? file.slice(folder.length).split('/')[0] : undefined);

test('every import is seen', () => {
  expect(imports.length).toBeGreaterThan(files.length);
  expect(offending(({ to }) => !files.includes(to))).toEqual([]);
});

test.each(Object.entries(LAYERS))('the folders of src/%s import only those before them', (folder, layers) => {
  const parts = new Set(files.map((file) => partOf(folder, file)).filter((part) => part && !part.includes('.')));
  expect([...parts].sort()).toEqual(layers.toSorted());
  const rank = (file) => layers.indexOf(partOf(folder, file));
  expect(offending(({ from, to }) => rank(from) >= 0 && rank(to) > rank(from))).toEqual([]);
});

test.each(['core/jobs/', 'graphology/jobs/'])('nothing in src/%s imports another of them', (folder) => {
  const crosses = ({ from, to }) => {
    const [importer, imported] = [partOf(folder, from), partOf(folder, to)];
    return importer && imported && importer !== imported && importer !== 'index.ts';
  };
  expect(offending(crosses)).toEqual([]);
});

test.each(['questions/support/', 'output/picture/', 'page/workers/'])('src/%s imports nothing beside it', (folder) => {
  const parent = folder.replace(/\w+\/$/, '');
  expect(
    offending(({ from, to }) => from.startsWith(folder) && to.startsWith(parent) && !to.startsWith(folder)),
  ).toEqual([]);
});

const isQuestion = (file) => /^questions\/((?!index)\w+|report\/index)\.ts$/.test(file);

test('only the report asks other questions, and no output knows of any', () => {
  const askers = /^(questions\/(index\.ts|report\/)|page\/workers\/)/;
  expect(offending(({ from, to }) => isQuestion(to) && !askers.test(from))).toEqual([]);
});

test('every question is listed', () => {
  const listed = imports
    .filter(({ from, to }) => from === 'questions/index.ts' && !to.includes('support'))
    .map(({ to }) => to);
  expect(listed.sort()).toEqual(files.filter(isQuestion).sort());
});

test('no files import each other in a circle', () => {
  let left = imports;
  for (let before = Infinity; left.length < before; ) {
    before = left.length;
    const [importers, imported] = [new Set(left.map(({ from }) => from)), new Set(left.map(({ to }) => to))];
    left = left.filter(({ from, to }) => importers.has(to) && imported.has(from));
  }
  expect(left).toEqual([]);
});

test('only the flow engine sees the state of a flow', () => {
  const inner = /^core\/flow\/(residual|tree-search|preflow|labelling)\.ts$/;
  expect(offending(({ from, to }) => inner.test(to) && !from.startsWith('core/flow/'))).toEqual([]);
});

test('the algorithms, the questions and their outputs know neither Node nor commander', () => {
  const portable = files.filter((file) => /^(core|graphology|questions|output|page)\//.test(file));
  expect(portable.filter((file) => specifiersOf(file).some((name) => /^(node:|commander)/.test(name)))).toEqual([]);
});
