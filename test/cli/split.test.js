import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { pick } from '../support/graphs.js';
import { hasShared, sharedPath } from '../support/shared.js';
import { ISLANDS, json, lines, mincut, said, scratch, sorted } from './command.js';

const sizes = ({ clusters }) => clusters.map((cluster) => cluster.length).sort();

test.each([
  ['', [12], 0],
  ['--criterion 3', [4, 8], 0],
  ['--criterion half', [3, 4, 5], 0],
  ['--max-size 5', [3, 4, 5], 0],
  ['--max-size 5 --min-size 4', [4, 5], 3],
])('split %s', async (flags, clusterSizes, droppedCount) => {
  const result = await json('split', ISLANDS, ...flags.split(' ').filter(Boolean));
  expect([sizes(result), result.dropped.length]).toEqual([clusterSizes, droppedCount]);
});

test('nodes that the clusters file leaves out are dropped, with a note', async () => {
  const clusters = scratch()('clusters.tsv', 'Alder\tx\nBirch\tx\nOnyx\ty\nQuartz\ty\nOak\ty\n');
  const result = await json('split', ISLANDS, '--clusters', clusters);
  expect(sorted(result.clusters).join(' ')).toBe('Alder,Birch Onyx,Quartz');
  expect(result.dropped).toHaveLength(8);
  expect(result.notes).toEqual([expect.stringContaining('"Oak"'), expect.stringContaining('8 nodes')]);
  expect(await said('split', ISLANDS, '--clusters', clusters)).toMatch(/2 clusters.*8 of 12 nodes \(67%\) are dropped/);
});

test('any number of threads gives the same output', async () => {
  const [file, rng] = [scratch(), random(1)];
  // Squares as bounds give 40 clusters of unequal sizes; the first nodes are in none.
  const clusterOf = (v) => Math.floor(Math.sqrt(v));
  const neighbourOf = (v) => clusterOf(v) ** 2 + pick(rng, 2 * clusterOf(v) + 3);
  const edges = lines(4000, (e) => `${e % 1600} ${neighbourOf(e % 1600)}`);
  const clusters = lines(1590, (i) => `${i + 10}\t${clusterOf(i + 10)}`);
  const args = ['split', file('net.txt', edges), '--clusters', file('clusters.tsv', clusters), '--criterion', 2];
  const run = async (jobs) => [
    await json(...args, '--jobs', jobs, '--edges', file('cut.csv')),
    readFileSync(file('cut.csv'), 'utf8'),
  ];
  const alone = await run(1);
  expect(Math.min(alone[0].clusters.length, alone[0].dropped.length)).toBeGreaterThan(20);
  expect(await run(2)).toEqual(alone);
  expect(await run(7)).toEqual(alone);
});

test.skipIf(!hasShared('networks'))("the Connectivity Modifier's example gives its published clusters", async () => {
  const path = (name) => sharedPath('networks', 'cm_example', name);
  const { clusters } = await json('split', path('network.tsv'), '--clusters', path('clustering.tsv'));
  const published = JSON.parse(readFileSync(path('out.tsv.after.json'), 'utf8'));
  expect(sorted(clusters)).toEqual(sorted(published.map(({ nodes }) => nodes.map(String))));
});

describe('the audit', () => {
  // Two triangles joined by an edge, a triangle, and a single node.
  const EDGES = 'a b\nb c\nc a\nc d\nd e\ne f\nf d\nf g\ng h\nh i\ni g\ni j\n';
  const clusterOf = (node) => (node < 'g' ? 'big one' : node < 'j' ? '07' : 'z');
  const table = (header, row) => `${header}\n${[...'abcdefghij'].map(row).join('\n')}\n`;
  const AUDIT = [
    { cluster: 'big one', size: 6, value: 1, wellConnected: false, became: [0, 1], dropped: 0 },
    { cluster: '07', size: 3, value: 2, wellConnected: true, became: [2], dropped: 0 },
    { cluster: 'z', size: 1, value: 'Infinity', wellConnected: false, became: [], dropped: 1 },
  ];
  const genes = (header) => table(header, (node, i) => `${node},${i % 2},${clusterOf(node)}`);

  test.each([
    ['gene,deg,leiden', (path) => ['--clusters', path]],
    ['gene,deg,res_0.5', (path) => ['--clusters', path, '--cluster-column', 'res_0.5']],
    ['gene,deg,kind', (path) => ['--clusters', path, '--cluster-column', 3]],
    ['gene,deg,kind', (path) => ['--nodes', path, '--clusters', 'kind']],
  ])('has each starting cluster under its own label, from %s', async (header, flagsFor) => {
    const file = scratch();
    const args = ['split', file('net.txt', EDGES), '--criterion', 1, ...flagsFor(file('genes.csv', genes(header)))];
    expect((await json(...args, '--audit', file('audit.csv'))).audit).toEqual(AUDIT);
    expect(readFileSync(file('audit.csv'), 'utf8')).toContain('\nbig one,6,1,false,0 1,0\n');
    expect(await said(...args)).toContain('"big one", of 6 nodes with a cut of 1, became 2 clusters');
  });

  test('measures a cluster that is too small to keep', async () => {
    const file = scratch();
    const flags = ['--clusters', file('genes.csv', genes('gene,deg,leiden')), '--min-size', 4];
    expect((await json('split', file('net.txt', EDGES), ...flags)).audit[1]).toMatchObject({
      value: 2,
      wellConnected: true,
      became: [],
    });
  });

  test.each(['gene,deg,kind', 'gene,louvain,leiden'])('does not guess the column of %s', async (header) => {
    const file = scratch();
    const { status, stderr } = await mincut(
      'split',
      file('net.txt', EDGES),
      '--clusters',
      file('genes.csv', genes(header)),
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining('--cluster-column')]);
  });

  test('fractions beside a criterion for counts get a note', async () => {
    const network = scratch()('net.txt', 'a b 0.5\nb c 0.25\n');
    expect((await json('split', network)).notes).toEqual([expect.stringContaining('meant for counts')]);
    expect((await json('split', network, '--criterion', 0.1)).notes).toEqual([]);
  });
});
