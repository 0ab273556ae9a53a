import { spawnSync } from 'node:child_process';
import { chmodSync, linkSync, lstatSync, mkdirSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { pythonWith } from '../io/python.js';
import { ISLANDS, json, lines, linked, mincut, scratch, sorted } from './command.js';

const read = (path) => readFileSync(path, 'utf8');
const rowsOf = (path, delimiter = ',') => Papa.parse(read(path), { delimiter, skipEmptyLines: true }).data;

const AWKWARD = [
  '</node>&"\'',
  'a,b',
  'tab\there',
  'two\nlines',
  ' padded ',
  'padded',
  '#tag',
  '007',
  '__proto__',
  'δ😀',
];
const FIGURES = 'value,nodes_cut_off,cut_off';
const FORMULAS = ['=1+1', '+A1', '-A1', '@SUM(A1)', "'=1+1", '\t=1'];
/** A ring whose two lightest edges take the first two names off. */
const ringOf = (names) =>
  linked(
    ...names.map((name, i) => [name, names[(i + 1) % names.length], i === 1 || i === names.length - 1 ? 0.25 : 9]),
  );

describe('tables', () => {
  test.each([
    ['csv', ','],
    ['TSV', '\t'],
  ])('.%s holds the sides and the cut edges, with any name', async (extension, separator) => {
    const file = scratch();
    const [nodes, edges] = [file(`nodes.${extension}`), file(`edges.${extension}`)];
    const cut = await json(file('net.json', ringOf(AWKWARD)), '--output', nodes, '--edges', edges);
    expect(rowsOf(nodes, separator)).toEqual([
      ['node', 'side'],
      ...AWKWARD.map((name, i) => [name, i < 2 ? '0' : '1']),
    ]);
    const listed = cut.edges.map(({ source, target }) => [source, target, '0.25']);
    expect(rowsOf(edges, separator)).toEqual([['source', 'target', 'weight'], ...listed]);
  });

  test('no name becomes a formula, and negative numbers stay as they are', async () => {
    const file = scratch();
    await json(file('net.json', ringOf([...FORMULAS, '-5'])), '--output', file('out.csv'));
    expect(rowsOf(file('out.csv')).map(([name]) => name)).toEqual([
      'node',
      ...FORMULAS.map((name) => `'${name}`),
      '-5',
    ]);
  });

  test('labels get a column of their own', async () => {
    const file = scratch();
    await json(file('net.net', '*Vertices 2\n1 "Ann"\n2 "Bo"\n*Edges\n1 2\n'), '--output', file('out.csv'));
    expect(read(file('out.csv'))).toBe('node,side,label\n1,1,Ann\n2,0,Bo\n');
  });

  test.each([
    ['between --from Ibis --to Onyx', 'node,side', 12, 'source,target,weight', 2],
    ['all --limit 4', `node,rank,${FIGURES}`, 7, `source,target,weight,rank,${FIGURES}`, 4],
    ['weak --top 2', `node,rank,${FIGURES}`, 7, `source,target,weight,rank,${FIGURES}`, 4],
    ['tree', 'source,target,value', 11, 'source,target,value', 11],
    ['components -k 5', 'node,group', 12, 'source,target,weight', 4],
    ['split --criterion 4', 'node,cluster', 12, 'source,target,weight', 4],
  ])('%s writes both', async (line, nodeHeader, nodeCount, edgeHeader, edgeCount) => {
    const file = scratch();
    await json(...line.split(' '), ISLANDS, '--output', file('nodes.csv'), '--edges', file('edges.csv'));
    const shape = ([header, ...rows]) => [header.join(), rows.length];
    expect(shape(rowsOf(file('nodes.csv')))).toEqual([nodeHeader, nodeCount]);
    expect(shape(rowsOf(file('edges.csv')))).toEqual([edgeHeader, edgeCount]);
  });

  test('--clusters reads back what split wrote, with any name', async () => {
    const file = scratch();
    const network = file('net.json', ringOf([...AWKWARD, ...FORMULAS]));
    for (const name of ['clusters.tsv', 'clusters.csv']) {
      const { clusters } = await json('split', network, '--output', file(name));
      expect(clusters).toHaveLength(2);
      const again = await json('split', network, '--clusters', file(name), '--criterion', 0);
      expect(again).toMatchObject({ dropped: [], notes: [] });
      expect(sorted(again.clusters)).toEqual(sorted(clusters));
    }
    expect(read(file('clusters.tsv'))).toMatch(/^007\t\d$/m);
  });
});

test('-o is short for --output', async () => {
  const file = scratch();
  await json(ISLANDS, '-o', file('out.csv'));
  expect(read(file('out.csv'))).toMatch(/^node,side\n/);
});

test('.json holds what --json prints', async () => {
  const output = scratch()('out.json');
  const { stdout } = await mincut('all', ISLANDS, '--limit', 9, '--top', 'all', '--json', '--output', output);
  expect(read(output)).toBe(stdout);
});

describe.each(['graphml', 'gexf'])('.%s', (extension) => {
  test('is read back as the same network', async () => {
    const file = scratch();
    const cut = await json(file('net.json', ringOf([...AWKWARD, ...FORMULAS])), '--output', file(`out.${extension}`));
    const { graph, value, partition } = cut;
    expect(await json(file(`out.${extension}`))).toMatchObject({ graph, value, partition });
  });

  test.each([
    ['opposite edges', 'a b 2\nb a 2\n', ['--duplicates', 'sum'], [], 4],
    ['an infinite weight', 'a b Infinity\nb c 1e21\n', [], [], 1e21],
    ['directions', '*Vertices 3\n*Arcs\n1 2 5\n2 3 1\n*Edges\n1 3 7\n', ['--directed'], ['--directed'], 1],
  ])('keeps %s', async (_name, content, flags, flagsAgain, value) => {
    const file = scratch();
    expect((await json(file('net', content), ...flags, '--output', file(`out.${extension}`))).value).toBe(value);
    expect((await json(file(`out.${extension}`), ...flagsAgain)).value).toBe(value);
  });

  test('spells out what XML cannot hold', async () => {
    const file = scratch();
    await json(file('net.json', linked(['bell\u0007', 'b'])), '--output', file(`out.${extension}`));
    expect((await json(file(`out.${extension}`))).partition.flat()).toContain('bell\\u0007');
  });

  test.each([
    ['weak', 21, 'rank'],
    ['tree', 11, 'weight'],
    ['components -k 5', 21, 'group'],
    ['split', 21, 'cluster'],
  ])('is written by %s', async (line, edges, attribute) => {
    const output = scratch()(`out.${extension}`);
    await json(...line.split(' '), ISLANDS, '--output', output);
    expect((await json(output)).graph).toMatchObject({ nodes: 12, edges });
    expect(read(output)).toContain(attribute);
  });
});

test.each([
  '',
  '--cut nodes',
  '--directed',
  'between --from Ibis --to Onyx',
  'between --from Ibis --to Alder --cut nodes',
  'flow --from Ibis --to Alder',
  'routes --from Ibis --to Alder',
  'all',
  'all --limit 0',
  'all --cut nodes',
  'tree',
  'bridges',
  'components -k 5',
  'components -k 3 --cut nodes',
  'weak',
  'weak --cut nodes',
  'fail --remove Egret',
  'reinforce -k 3',
  'split --criterion 4',
  'report',
])('mincut %s draws a page and a still picture', async (line) => {
  const file = scratch();
  await json(...line.split(' ').filter(Boolean), ISLANDS, '-o', file('out.html'), '-o', file('out.svg'));
  expect(read(file('out.html'))).toMatch(/^<!doctype html.*Dogwood/s);
  expect(read(file('out.svg'))).toMatch(/^<svg.*Dogwood/s);
  expect(read(file('out.svg'))).not.toMatch(/NaN|undefined/);
});

test('a page keeps the count of a long list, whatever was written before it', async () => {
  const file = scratch();
  const network = file(
    'ring.txt',
    lines(150, (v) => `${v} ${(v + 1) % 150}`),
  );
  await json('all', network, '--limit', 2, '--top', 'all', '-o', file('out.svg'), '-o', file('out.html'));
  expect(read(file('out.html'))).toMatch(/\d of 11,175 cuts/);
});

test('the picture of a large network keeps the nodes of --from and --to, however far from the cut', async () => {
  const file = scratch();
  const path = lines(2000, (v) => `n${v} n${v + 1} ${v === 1000 ? 1 : 2}`);
  await json('between', file('path.txt', path), '--from', 'n7', '--to', 'n1990', '--output', file('out.svg'));
  for (const label of ['n7 · from', 'n1990 · to']) expect(read(file('out.svg'))).toContain(`>${label}<`);
});

const PEERS = [
  ['networkx', 'graphml', 'g = networkx.read_graphml(path)'],
  ['networkx', 'gexf', 'g = networkx.read_gexf(path)'],
  ['igraph', 'graphml', 'g = igraph.Graph.Read_GraphML(path)'],
];
const REPORTS = {
  networkx: `[[v for v, side in g.nodes(data='side') if side == 0], [e['weight'] for *_, e in g.edges(data=True) if e['cut']]]`,
  igraph: `[g.vs.select(side=0)['label'], g.es.select(cut=True)['weight']]`,
};

test.for(PEERS)('%s reads our .%s', async ([peer, extension, load], { skip }) => {
  const python = pythonWith(peer);
  skip(python === undefined, `${peer} is not installed`);
  const file = scratch();
  await json(file('net.json', ringOf(AWKWARD)), '--output', file(`out.${extension}`));
  const script = `import json, sys, ${peer}\npath = sys.argv[1]\n${load}\nprint(json.dumps(${REPORTS[peer]}))`;
  const { stdout, stderr } = spawnSync(python, ['-c', script, file(`out.${extension}`)], { encoding: 'utf8' });
  expect(JSON.parse(stdout || 'null'), stderr).toEqual([AWKWARD.slice(0, 2), [0.25, 0.25]]);
});

describe('files', () => {
  test('no input is written over, by any name', async () => {
    const file = scratch();
    const [network, clusters] = [file('net.csv', 'a,b\nb,c\n'), file('clusters.tsv', 'a\t1\nb\t1\n')];
    symlinkSync(network, file('soft.csv'));
    linkSync(network, file('hard.csv'));
    symlinkSync(file(), file('folder'));
    for (const output of [network, clusters, file('soft.csv'), file('hard.csv'), file('folder/net.csv')]) {
      for (const flag of ['--output', '--edges']) {
        const { status, stderr } = await mincut('split', network, '--clusters', clusters, flag, output);
        expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining('would overwrite the input') });
      }
    }
    expect([read(network), read(clusters)]).toEqual(['a,b\nb,c\n', 'a\t1\nb\t1\n']);
  });

  test('a place that cannot be written is found before the input is read', async () => {
    const file = scratch();
    mkdirSync(file('folder.csv'));
    symlinkSync(file('loop.csv'), file('loop.csv'));
    for (const output of [file('absent/out.csv'), file('folder.csv'), file('loop.csv')]) {
      const { status, stderr } = await mincut('absent.txt', '--output', output);
      expect({ status, stderr }).toEqual({ status: 1, stderr: expect.stringContaining(`cannot write ${output}`) });
    }
  });

  test('a failed run leaves an earlier result as it was', async () => {
    const file = scratch();
    expect((await mincut(file('net.txt', 'a b -1\n'), '--output', file('out.csv', 'earlier'))).status).toBe(1);
    expect(read(file('out.csv'))).toBe('earlier');
    expect(readdirSync(file()).sort()).toEqual(['net.txt', 'out.csv']);
  });

  test('a link is written through, and a private file stays private', async () => {
    const file = scratch();
    chmodSync(file('real.csv', 'earlier'), 0o600);
    symlinkSync('real.csv', file('link.csv'));
    await json(ISLANDS, '--output', file('link.csv'));
    expect(read(file('real.csv'))).toMatch(/^node,side/);
    expect([lstatSync(file('link.csv')).isSymbolicLink(), statSync(file('real.csv')).mode & 0o777]).toEqual([
      true,
      0o600,
    ]);
  });
});
