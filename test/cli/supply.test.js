// Supplies, demands and groups of edges as files give them, and what `fail` makes of them.
import { describe, expect, test } from 'vitest';
import { parseNetwork } from '../../src/io/index.js';
import { json, mincut, said, scratch } from './command.js';

const LINES = 'id,from,to,capacity\nL1,plant,town,100\nL2,plant,mill,100\nL3,mill,town,30\nL4,town,farm,20\n';
const SITES = 'node,load_mw,output\nplant,0,200\ntown,50,\nmill,10,\nfarm,5.5,\n';

function grid(sites = SITES, lines = LINES) {
  const file = scratch();
  return [file('lines.csv', lines), '--nodes', file('sites.csv', sites), '--node-weight', 'load_mw'];
}

const SUPPLY = ['--supply', 'output'];
const idsOf = (edges) => edges.map(({ id }) => id);

describe('fail', () => {
  test('names what is lost, and the links that limit the rest', async () => {
    const args = ['fail', ...grid(), ...SUPPLY, '--remove-edge', 'L1'];
    expect(await json(...args)).toMatchObject({
      cutOff: 0,
      lost: 25.5,
      limiting: [{ source: 'mill', target: 'town', weight: 30, id: 'L3' }],
    });
    expect(await said(...args)).toContain(
      'fails, 39% of the load (25.5 MW) is lost. No node is cut off from the supply. 1 full link limits what is served.',
    );
  });

  test('counts a failed node as lost, though not as cut off', async () => {
    const args = ['fail', ...grid(), '--from', 'plant', '--remove', 'town'];
    expect(await json(...args)).toMatchObject({ cutOff: 5.5, lost: 55.5, limiting: [] });
    expect(await said(...args)).toContain('Counting the failed node, 85% of the load (55.5 MW) is lost.');
  });

  test('tells what was short before from what the failure loses', async () => {
    const args = ['fail', ...grid(SITES.replace('200', '60')), ...SUPPLY, '--remove-edge', 'L4'];
    expect(await json(...args)).toMatchObject({ cutOff: 5.5, lost: 0 });
    expect(await said(...args)).toMatch(/no load is lost.*Even the intact network leaves 8.4% of the load \(5.5 MW\)/);
  });

  test('follows a declared direction from a supply, and only from one', async () => {
    const args = ['fail', scratch()('net.dot', 'digraph { a -> b; b -> c; c -> a }'), '--remove-edge', 'a--b'];
    expect(await json(...args, '--from', 'a')).toMatchObject({ direction: 'respect', lost: 2 });
    expect(await json(...args, '--from', 'a', '--undirected')).toMatchObject({ direction: 'ignore', lost: 0 });
    expect(await json(...args)).toMatchObject({ direction: 'ignore', lost: 0 });
    expect((await mincut(...args, '--directed')).stderr).toContain('--directed needs a supply');
    expect((await json('fail', ...grid(), ...SUPPLY, '--remove-edge', 'L2', '--directed')).lost).toBe(10);
  });

  test.each([
    ['-3', /the node "plant" has the supply "-3", which is negative/],
    ['lots', /the node "plant" has the supply "lots", which is not a number/],
  ])('refuses the supply %s', async (cell, message) => {
    const { status, stderr } = await mincut('fail', ...grid(SITES.replace('200', cell)), ...SUPPLY, '--remove', 'mill');
    expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
  });

  test('refuses a supply that is no column, or comes with --from', async () => {
    const args = ['fail', ...grid(), '--remove', 'mill'];
    expect((await mincut(...args, '--supply', 'outptu')).stderr).toMatch(/--supply names "outptu".*try "output"/);
    expect((await mincut(...args, ...SUPPLY, '--from', 'plant')).stderr).toContain('cannot be used with --from');
  });

  test('sets no limit where a file gives no capacities', async () => {
    const args = ['fail', ...grid(SITES, LINES.replace(/,\w+$/gm, '')), ...SUPPLY, '--remove-edge', 'L1'];
    expect(await json(...args)).toMatchObject({
      lost: 0,
      notes: expect.arrayContaining([expect.stringMatching(/any amount/)]),
    });
    expect(idsOf((await json(...args, '--default-weight', 40)).limiting)).toEqual(['L2']);
  });
});

describe('reading', () => {
  const byName = ({ names }, values) => Object.fromEntries(Array.from(values, (value, v) => [names.get(v), value]));
  const options = { nodeWeight: 'load_mw', supply: 'output' };

  test('a negative demand is a supply', async () => {
    const read = await parseNetwork(LINES, { ...options, nodes: SITES.replace('10,', '-10,4') });
    expect(byName(read, read.nodeSupplies)).toEqual({ plant: 200, town: 0, mill: 14, farm: 0 });
    expect(byName(read, read.nodeWeights)).toEqual({ plant: 0, town: 50, mill: 0, farm: 5.5 });
  });

  test('the generators of one node add up, and none may be negative', async () => {
    const nodes = (second) => [
      SITES.replace(/,\w*$/gm, ''),
      `unit,node,output\nG1,mill,7\nG2,mill,${second}\nG3,farm,1\n`,
    ];
    const read = await parseNetwork(LINES, { ...options, nodes: nodes(0.5) });
    expect(byName(read, read.nodeSupplies)).toEqual({ plant: 0, town: 0, mill: 7.5, farm: 1 });
    await expect(parseNetwork(LINES, { ...options, nodes: nodes(-2) })).rejects.toThrow(/line 3: .*"-2" is negative/);
  });

  test.each([0, 50])('a branch of MATPOWER with the rating 0 has no limit, beside one of %i', async (rating) => {
    const text = `function mpc = c\nmpc.bus = [1 3 0; 2 1 80; 3 1 -5];
      mpc.gen = [1 0 0 0 0 1 100 1 60; 1 0 0 0 0 1 100 1 30; 2 0 0 0 0 1 100 0 99];
      mpc.branch = [1 2 0 0 0 0 0 0 0 0 1; 2 3 0 0 0 ${rating} 0 0 0 0 1];`;
    const read = await parseNetwork(text, { format: 'matpower', nodeWeight: 'Pd', supply: 'Pmax', attributes: false });
    expect([[...read.nodeSupplies], [...read.network.weights]]).toEqual([
      [90, 0, 5],
      [Infinity, rating || Infinity],
    ]);
  });

  test('a cell names no group, one, or several', async () => {
    const cells = ['', 'Main St, North', 'A; B;A', "['A', 'C; D']", '[7,8]', 'NA'];
    const table = `from,to,duct\n${cells.map((cell, i) => `n${i},n${i + 1},"${cell}"`).join('\n')}\n`;
    const { edgeGroups } = await parseNetwork(table, { together: 'Duct', attributes: false });
    expect(edgeGroups).toEqual([[], ['Main St, North'], ['A', 'B'], ['A', 'C; D'], ['7', '8'], []]);
    await expect(parseNetwork(table, { together: 'dcut' })).rejects.toThrow(/together.* names "dcut".*"duct"/);
  });

  test('a list in JSON names several groups', async () => {
    const links = [['A', 'B'], 'A', null].map((ducts, i) => ({ source: i, target: i + 1, ducts }));
    const text = JSON.stringify({ nodes: [0, 1, 2, 3].map((id) => ({ id })), links });
    expect((await parseNetwork(text, { together: 'ducts' })).edgeGroups).toEqual([['A', 'B'], ['A'], []]);
  });
});
