// `outages` in the plugin and in the command, on a grid that is small enough to work out on paper.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { outages } from '../../src/graphology/index.js';
import { json, lines, mincut, said, scratch } from '../cli/command.js';
import { graphOf } from '../graphology/support.js';
import { hasShared, sharedPath } from '../support/shared.js';

const LINES = [
  ['plant', 'town', 100, 'north'],
  ['plant', 'mill', 100, 'north;river'],
  ['mill', 'town', 30, ''],
  ['town', 'farm', 20, 'river'],
];
const LOADS = { plant: 0, town: 50, mill: 10, farm: 5.5 };

describe('the plugin', () => {
  function grid() {
    const graph = graphOf(LINES);
    for (const [node, load] of Object.entries(LOADS)) graph.setNodeAttribute(node, 'load', load);
    for (const [e, line] of LINES.entries()) graph.setEdgeAttribute(`e${e}`, 'ducts', line[3].split(';'));
    return graph.setNodeAttribute('plant', 'output', 200);
  }
  const options = { getNodeWeight: 'load', getNodeSupply: 'output' };

  test('gives keys, and a row for each group', () => {
    expect(outages(grid(), { ...options, fail: 'edges', getEdgeGroup: 'ducts' })).toEqual({
      total: 65.5,
      served: 65.5,
      outages: [
        { nodes: [], edges: ['e0', 'e1'], group: 'north', lost: 65.5 },
        { nodes: [], edges: ['e0'], lost: 25.5 },
        { nodes: [], edges: ['e3'], lost: 5.5 },
        { nodes: [], edges: ['e1', 'e3'], group: 'river', lost: 5.5 },
      ],
    });
  });

  test('assigns what each node and edge loses, even beyond the top', () => {
    const graph = grid();
    outages.assign(graph, { ...options, top: 1 });
    expect(graph.mapNodes((_, { lost }) => lost)).toEqual([65.5, 55.5, 10, 5.5]);
    expect(graph.mapEdges((_, { lost }) => lost)).toEqual([25.5, 0, 0, 5.5]);
  });
});

describe('the command', () => {
  function grid(output = 200) {
    const file = scratch();
    const sites = Object.entries(LOADS).map(([node, load], v) => [node, load, v === 0 ? output : 0]);
    const table = (...rows) => rows.join('\n');
    const files = [
      file('lines.csv', table('from,to,capacity,duct', ...LINES)),
      file('sites.csv', table('id,load_mw,output', ...sites)),
    ];
    return [files[0], '--nodes', files[1], '--node-weight', 'load_mw', '--supply', 'output'];
  }

  test('writes a row for each outage, and one for each node', async () => {
    const file = scratch();
    const [ranking, nodes] = [file('ranking.csv'), file('nodes.csv')];
    await said('outages', ...grid(), '--together', 'duct', '--top', 2, '--ranking', ranking, '-o', nodes);
    expect(readFileSync(ranking, 'utf8').trim().split('\n').slice(1)).toEqual([
      '1,65.5,1,plant,,,',
      '2,65.5,1,,"plant--town; plant--mill",,north',
    ]);
    expect(readFileSync(nodes, 'utf8')).toMatch(/^node,lost,.*\nplant,65.5,.*\ntown,55.5,.*\nmill,10,.*\nfarm,5.5,/);
  });

  test('gives a link its own loss and rank, and not those of its group', async () => {
    const [table, picture] = ['links.csv', 'map.svg'].map((name) => scratch()(name));
    await said('outages', ...grid(), '--together', 'duct', '--cut', 'edges', '--edges', table, '-o', picture);
    expect(readFileSync(table, 'utf8')).toMatch(/\nplant,town,100,25.5,[\d.]+,2,.*\nplant,mill,100,0,0,,/);
    expect(readFileSync(picture, 'utf8')).toMatch(/>25.5<.*Links, by loss: 2 links/s);
  });

  test('under direction, draws arrows and marks what is unserved', async () => {
    const file = scratch();
    await said(
      'outages',
      file('net.txt', 's a\na b\nf s\n'),
      '--directed',
      '--from',
      's',
      '-o',
      file('map.svg'),
      '-o',
      file('page.html'),
    );
    expect(readFileSync(file('map.svg'), 'utf8')).toContain('Unserved: 1 node');
    expect(readFileSync(file('page.html'), 'utf8')).toMatch(/"starts":\[0,1\]/);
  });

  test('names the kind of failure that loses nothing', async () => {
    const triangle = scratch()('net.txt', 'a b\nb c\nc a\n');
    expect(await said('outages', triangle, '--cut', 'edges')).toContain('No single link failure loses anything.');
  });

  test('lists only the pairs that lose more together than apart', async () => {
    const { outages: pairs } = await json('outages', ...grid(), '--depth', 2, '--cut', 'edges');
    expect(pairs.map(({ lost }) => lost)).toEqual([65.5, 55.5, 10]);
  });

  test('tells a shortfall, which a report puts first', async () => {
    const shortfall = 'Even the intact network leaves 8.4% of the load (5.5 MW) unserved.';
    expect(await said('outages', ...grid(60))).toContain(shortfall);
    expect((await json('report', ...grid(60))).findings[0]).toBe(shortfall);
  });

  test('refuses an unknown column of groups, and names the others', async () => {
    const { status, stderr } = await mincut('outages', ...grid(), '--together', 'ducts');
    expect([status, stderr]).toEqual([1, expect.stringMatching(/--together.*"ducts".*"duct"/)]);
  });

  test('refuses a search for pairs that is too long, and says what to narrow', async () => {
    const both = lines(150_000, (v) => `${v} ${(v + 1) % 150_000}\n${(v + 1) % 150_000} ${v}`);
    const { status, stderr } = await mincut(
      'outages',
      scratch()('ring.txt', both),
      '--directed',
      '--from',
      0,
      '--depth',
      2,
      '--top',
      'all',
    );
    expect([status, stderr]).toEqual([1, expect.stringMatching(/pairs.*--top.*--where/)]);
  });

  test.runIf(hasShared('outages'))('takes a published grid to its table as the guide says', async () => {
    const [path, ranking] = [sharedPath('outages', 'pglib_opf_case118_ieee'), scratch()('outages.csv')];
    await said('outages', `${path}.m`, '--node-weight', 'Pd', '--supply', 'Pmax', '--ranking', ranking);
    const { nodes, edges } = JSON.parse(readFileSync(`${path}.json`, 'utf8'));
    const rows = readFileSync(ranking, 'utf8').trim().split('\n').slice(1);
    const expected = [...Object.values(nodes), ...edges.map(([, , lost]) => lost)].sort((a, b) => b - a);
    expect(rows.map((row) => Number(row.split(',')[1]))).toEqual(expected);
  });
});
