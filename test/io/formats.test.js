// The list of formats, and what a run loads of them.
import { expect, test, vi } from 'vitest';
import { parseNetwork } from '../../src/io/index.js';
import { FORMAT_NAMES } from '../../src/io/support/options.js';

const loaded = vi.hoisted(() => []);
const noted = vi.hoisted(() => (name) => (original) => {
  loaded.push(name);
  return original();
});
vi.mock('saxes', (original) => noted('saxes')(original));
vi.mock('papaparse', (original) => noted('papaparse')(original));
vi.mock('../../src/io/formats/table.js', (original) => noted('table')(original));
vi.mock('../../src/io/formats/metis.js', (original) => noted('metis')(original));
vi.mock('../../src/io/formats/gexf.js', (original) => noted('gexf')(original));

test('each format has a name of its own', () => {
  expect(new Set(FORMAT_NAMES).size).toBe(FORMAT_NAMES.length);
});

test('a reader and its libraries are loaded when a file first needs them', async () => {
  expect(loaded).toEqual([]);
  await parseNetwork('a,b\nb,c\n');
  expect(loaded.splice(0)).toEqual(['table']);
  await parseNetwork('<gexf><graph><edge source="a" target="b"/></graph></gexf>');
  expect(loaded.splice(0)).toEqual(['gexf', 'saxes']);
  await parseNetwork('"a,1",b\nb,c\n');
  expect(loaded.splice(0)).toEqual(['papaparse']);
});
