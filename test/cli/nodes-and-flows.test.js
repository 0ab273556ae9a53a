import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readNetwork, toGraph } from '../../src/io/index.js';
import { json, mincut, ring, scratch, sorted } from './command.js';

/** Two triangles that share m, and a tail at d. */
const BOW_TIE = 'id,source,target,weight\nL1,a,b,1\nL2,a,m,2\nL3,m,b,3\nL4,m,c,4\nL5,m,d,5\nL6,c,d,6\nL7,d,tail,7\n';
const bowTie = () => [scratch()('net.csv', BOW_TIE), '--edge-id', 'id'];

/** What a run writes: the rows of both tables, and the graph. */
async function written(...args) {
  const file = scratch();
  const files = ['-o', file('nodes.csv'), '-o', file('out.graphml'), '--edges', file('edges.csv')];
  const { status, stdout, stderr } = await mincut(...args, ...files);
  expect(status, stderr).toBe(0);
  const rows = (name) => readFileSync(file(name), 'utf8').trim().split('\n');
  const graph = toGraph(await readNetwork(file('out.graphml'), { attributes: true }));
  const onNodes = (name) => graph.mapNodes((_, attributes) => attributes[name]);
  const onEdges = (name) => graph.mapEdges((_, attributes) => attributes[name]);
  return { stdout, nodes: rows('nodes.csv'), edges: rows('edges.csv'), onNodes, onEdges };
}

describe('--cut nodes', () => {
  const costs = (text) => ['--nodes', scratch()('sites.csv', `id,guards\n${text}`), '--node-cost', 'guards'];

  test('takes the cheapest nodes, and writes them with side 2', async () => {
    const args = [...bowTie(), '--cut', 'nodes', ...costs('a,1\nb,1\nm,1.5\nc,1\nd,9\ntail,1\n')];
    expect(await json(...args)).toMatchObject({
      value: 1.5,
      nodes: ['m'],
      partition: [
        ['a', 'b'],
        ['c', 'd', 'tail'],
      ],
    });
    const { stdout, nodes, edges, onNodes } = await written(...args);
    expect(stdout).toMatch(/Minimum cut +1.5\n.*Lost nodes +m\n/s);
    expect(nodes).toEqual(['node,side,guards', 'a,0,1', 'b,0,1', 'm,2,1.5', 'c,1,1', 'd,1,9', 'tail,1,1']);
    expect(edges.map((row) => row.split(',').at(-1))).toEqual(['id', 'L2', 'L3', 'L4', 'L5']);
    expect(onNodes('cut')).toEqual([false, false, true, false, false, false]);
  });

  test('between keeps --from first, and respects direction', async () => {
    const args = ['between', scratch()('ring.txt', ring(6)), '--from', 3, '--to', 0, '--cut', 'nodes'];
    expect(await json(...args)).toMatchObject({ value: 2, nodes: ['2', '4'], partition: [['3'], ['0', '1', '5']] });
    expect(await json(...args, '--directed')).toMatchObject({ value: 1, nodes: ['4'] });
  });

  test('says why there is no cut', async () => {
    const none = { value: 'Infinity', nodes: [], partition: [[], []] };
    const why = (text) => ({ ...none, notes: expect.arrayContaining([expect.stringMatching(text)]) });
    const triangle = scratch()('ring.txt', ring(3));
    expect(await json(triangle, '--cut', 'nodes')).toMatchObject({ ...why(/complete.*n - 1 = 2/), connectivity: 2 });
    const between = ['between', ...bowTie(), '--cut', 'nodes', '--from', 'a', '--to'];
    expect(await json(...between, 'b')).toMatchObject(why(/An edge joins/));
    const firm = costs('a,1\nb,1\nm,Infinity\nc,1\nd,Infinity\ntail,1\n');
    expect(await json(...between, 'c', ...firm)).toMatchObject(why(/infinite cost/));
    expect(await json(...bowTie(), '--cut', 'nodes', ...firm)).toMatchObject(why(/infinite cost/));
    expect((await written(triangle, '--cut', 'nodes')).nodes).toEqual(['node,side']);
    expect(await json('all', triangle, '--cut', 'nodes')).toMatchObject({
      cuts: [],
      count: 0,
      notes: why(/complete/).notes,
    });
  });

  test('is needed for costs to count', async () => {
    const { notes } = await json(...bowTie(), ...costs('m,3\n'), '--default-cost', 1);
    expect(notes).toContain('--node-cost plays no part without --cut nodes.');
  });

  test('all lists each cut, and counts beyond --top', async () => {
    const { cuts, count } = await json('all', scratch()('ring.txt', ring(7)), '--cut', 'nodes', '--top', 3);
    expect([cuts.length, count]).toEqual([3, 14]);
    const { nodes, onNodes } = await written('all', ...bowTie(), '--cut', 'nodes', '--top', 'all');
    expect(nodes).toEqual(['node,rank,value,nodes_cut_off,cut_off', 'm,1,1,2,2', 'd,2,1,1,1']);
    expect(onNodes('rank')).toEqual([undefined, undefined, 1, undefined, 2, undefined]);
  });

  test('components may overlap, and leave nodes out', async () => {
    const args = ['components', ...bowTie(), '--cut', 'nodes', '-k', 2];
    expect(sorted((await json(...args)).groups)).toEqual([
      ['a', 'b', 'm'],
      ['c', 'd', 'm'],
    ]);
    const { stdout, nodes, edges, onNodes } = await written(...args);
    expect(stdout).toMatch(/In several +m\nIn no group +tail\n/);
    expect(nodes).toEqual(['node,group', 'a,0', 'b,0', 'm,0', 'm,1', 'c,1', 'd,1']);
    expect(edges.slice(1)).toEqual(['d,tail,7,L7']);
    expect(onNodes('group')).toEqual([0, 0, 0, 1, 1, -1]);
  });
});

test('bridges lists bridges and articulation points', async () => {
  expect(await json('bridges', ...bowTie())).toMatchObject({
    bridges: [{ source: 'd', target: 'tail', weight: 7, id: 'L7' }],
    articulationPoints: ['m', 'd'],
  });
  const { nodes, edges, onEdges } = await written('bridges', ...bowTie());
  expect([nodes, edges.length, onEdges('bridge').indexOf(true)]).toEqual([['node,articulation', 'm,1', 'd,1'], 2, 6]);
});

test('flow gives each edge the way that its flow runs, and the cut', async () => {
  const args = ['flow', ...bowTie(), '--from', 'a', '--to', 'm'];
  expect(await json(...args)).toMatchObject({
    value: 3,
    flows: [
      { id: 'L1', flow: 1 },
      { id: 'L2', flow: 2 },
      { source: 'b', target: 'm', weight: 3, flow: 1 },
    ],
    partition: [['a'], ['b', 'm', 'c', 'd', 'tail']],
    edges: [{ id: 'L1' }, { id: 'L2' }],
  });
  const { stdout, edges, onEdges } = await written(...args);
  expect(stdout).toMatch(/Maximum flow +3\n.*b -> m {2}flow 1 {2}weight 3 {2}id L3\n/s);
  expect(edges).toEqual(['source,target,weight,flow,id', 'a,b,1,1,L1', 'a,m,2,2,L2', 'b,m,3,1,L3']);
  expect(onEdges('flow')).toEqual([1, 2, 1, 0, 0, 0, 0]);
  const back = await written('flow', ...bowTie(), '--from', 'm', '--to', 'a');
  expect(back.onEdges('flow')).toEqual([-1, -2, -1, 0, 0, 0, 0]);
  expect((await json(...args, '--directed')).value).toBe(2);
});

test('an infinite flow is written as such', async () => {
  const file = scratch()('net.txt', 'a b Infinity\nb c Infinity\na c 2\n');
  expect(await json('flow', file, '--from', 'c', '--to', 'a')).toMatchObject({
    value: 'Infinity',
    flows: [
      { source: 'b', target: 'a', flow: 'Infinity' },
      { source: 'c', target: 'b', flow: 'Infinity' },
    ],
  });
});

test('routes share no edge, or with --cut nodes no node', async () => {
  const args = ['routes', ...bowTie(), '--from', 'a', '--to', 'c'];
  expect((await json(...args)).routes).toHaveLength(2);
  expect((await json(...args, '--cut', 'nodes')).routes).toMatchObject([
    { nodes: ['a', 'm', 'c'], edges: [{ id: 'L2' }, { id: 'L4' }] },
  ]);
  const { stdout, nodes, edges, onEdges } = await written(...args, '--cut', 'nodes');
  expect(stdout).toMatch(/Stops +a, m, c\n {2}Links +a -> m .* L2\n +m -> c .* L4\n/);
  expect([nodes, edges.slice(1)]).toEqual([
    ['node,route', 'a,1', 'm,1', 'c,1'],
    ['a,m,2,1,L2', 'm,c,4,1,L4'],
  ]);
  expect(onEdges('route').map((route) => route ?? 0)).toEqual([0, 1, 0, 1, 0, 0, 0]);
  expect((await json('routes', ...bowTie(), '--from', 'c', '--to', 'a', '--directed')).routes).toEqual([]);
});
