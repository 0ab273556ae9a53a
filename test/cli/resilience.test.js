import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { describe, expect, test, vi } from 'vitest';
import { json, lines, mincut, ring, said, scratch } from './command.js';

/** A triangle a, b, c; then c - d - e, and the leaf f at a. */
const LINES = 'id,from,to\nL1,a,b\nL2,b,c\nL3,c,a\nL4,c,d\nL5,d,e\nL6,a,f\n';
const SITES = 'id,name,x,y,people\na,Ash,0,0,50\nb,,0,3,0\nc,,4,0,50\nd,Dell,8,0,1\ne,,8,3,2\nf,,-1,0,30\n';

function town() {
  const file = scratch();
  return { file, input: [file('lines.csv', LINES), '--nodes', file('sites.csv', SITES)] };
}
const PEOPLE = ['--node-weight', 'people'];
const firstOf = async (...args) => (await json('weak', ...args)).cuts[0];
const text = (path) => readFileSync(path, 'utf8');

describe('weak', () => {
  test('ranks by nodes, by their weight, or by what is parted from the supply', async () => {
    const { input } = town();
    expect(await firstOf(...input)).toMatchObject({ cutOff: 2, side: ['d', 'e'], edges: [{ id: 'L4' }] });
    expect(await firstOf(...input, ...PEOPLE)).toMatchObject({ cutOff: 30, side: ['f'] });
    expect(await firstOf(...input, ...PEOPLE, '--from', 'Dell')).toMatchObject({ cutOff: 130, value: 1 });
    expect(await firstOf(...input, '--cut', 'nodes')).toEqual({ value: 1, cutOff: 2, nodes: ['c'], side: ['d', 'e'] });
    expect(await firstOf(...input, '--rank', 'size', '--limit', 2)).toMatchObject({ value: 2, cutOff: 3 });
    expect(await firstOf(...input, '--min-share', 0.5)).toMatchObject({ value: 2, cutOff: 3 });
  });

  test('runs on what --remove leaves', async () => {
    expect(await firstOf(...town().input, '--remove-edge', 'L3')).toMatchObject({ value: 1, cutOff: 3 });
  });

  test.each([
    [ring(9), ['--limit', 1], /within a limit of 1.*--limit/],
    [
      'a b\na c\na d\n',
      ['--cut', 'nodes', '--from', 'a'],
      /No set of nodes outside the supply .*parts a node from the supply/,
    ],
    ['a b\nb c\n', ['--min-share', 0.9], /lower --min-share/],
    ['a b\nb c\nc a\n', ['--cut', 'nodes'], /joined to all others/],
    ['a b inf\nb c inf\n', [], /infinite weight/],
    ['graph { a; b }', [], /no links/],
  ])('says why %j with %j has none', async (content, flags, reason) => {
    expect(await said('weak', scratch()('net', content), ...flags)).toMatch(reason);
  });

  test('lists every leaf of a large star', async () => {
    const { cuts } = await json(
      'weak',
      scratch()(
        'star',
        lines(20_000, (v) => `hub ${v}`),
      ),
      '--top',
      'all',
    );
    expect(new Set(cuts.map(({ side }) => side.join())).size).toBe(20_000);
  });
});

describe('fail', () => {
  test('names the parts that are stranded, heaviest first, in every output', async () => {
    const { file, input } = town();
    const args = ['fail', ...input, ...PEOPLE, '--remove', 'Dell', '--remove-edge', 'a--f'];
    const result = await json(...args, '-o', file('parts.csv'), '--edges', file('lost.csv'));
    expect(result).toMatchObject({ nodes: ['d'], edges: [{ id: 'L6' }], stranded: [['f'], ['e']], cutOff: 32 });
    expect(text(file('parts.csv'))).toBe('node,part,label,name,x,y,people\nf,1,,,-1,0,30\ne,2,,,8,3,2\n');
    expect(text(file('lost.csv')).match(/L\d/g)).toEqual(['L4', 'L5', 'L6']);
    expect(await said(...args)).toContain('2 nodes with 24% of the people (32 of 133) are cut off, in 2 parts');
  });

  test('counts from the supply, says when nothing is stranded, and needs a failure', async () => {
    const { input } = town();
    expect((await json('fail', ...input, '--remove', 'c', '--from', 'e')).stranded).toEqual([['a', 'b', 'f']]);
    expect((await mincut('fail', ...input, '--remove', 'b')).stdout).toMatch(/no other node is cut off/);
    expect(await mincut('fail', ...input)).toMatchObject({ status: 2, stderr: expect.stringMatching(/--remove/) });
  });
});

describe('reinforce', () => {
  test('shows before and after, and writes the network as it would be', async () => {
    const { file, input } = town();
    const result = await json('reinforce', ...input, ...PEOPLE, '-o', file('after.graphml'), '-o', file('links.csv'));
    expect(result).toMatchObject({
      cost: 1,
      lowerBound: 1,
      before: { nodes: 3, weight: 33 },
      after: { connectivity: 2 },
    });
    expect((await json(file('after.graphml'))).value).toBe(2);
    expect(text(file('after.graphml'))).toContain('L6');
    expect((await json(input[0], file('links.csv'))).value).toBe(2);
  });

  test('measures links between places, and spends a budget on what protects most', async () => {
    const { input } = town();
    expect(await json('reinforce', ...input, '--cost', 'distance')).toMatchObject({
      cost: 6,
      lowerBound: expect.closeTo(6),
    });
    const { links } = await json('reinforce', ...input, ...PEOPLE, '--cost', 'distance', '--budget', 2);
    expect(links.map(({ source, target, ...link }) => [[source, target].sort(), link])).toEqual([
      [['a', 'f'], { cost: 1, protects: 30 }],
    ]);
  });

  test.each([
    ['option,from,to,Price (kEUR)\nX,e,f,9\nY,e,c,2\nZ,f,Ash,3\n', [], 5],
    ['id;from;to;cost;km\nX;e;f;9;1,5\nY;e;c;2;4\nZ;f;a;3;4\n', ['--cost', 'km'], 1.5],
    ['e f 9\ne c 2\nf a 3\n', [], 5],
    ['e f\ne c\nf a\n', [], 1],
  ])('takes the candidates %j with %j', async (content, flags, cost) => {
    const { file, input } = town();
    expect((await json('reinforce', ...input, '--candidates', file('offers', content), ...flags)).cost).toBe(cost);
  });

  test('names the candidates that it takes', async () => {
    const { file, input } = town();
    const offers = file('offers.csv', 'id,from,to,cost\nX,e,f,9\nY,e,f,4\n');
    expect((await json('reinforce', ...input, '--candidates', offers)).links).toMatchObject([{ id: 'Y' }]);
    expect((await mincut('reinforce', ...input, '--candidates', offers, '-o', offers)).stderr).toMatch(
      /would overwrite/,
    );
  });

  test.each([
    ['e c\n', /out of reach: f hangs by 1 link, and no candidate crosses/],
    ['e Del\n', /--candidates: there is no node "Del".*"Dell"/],
    ['from,to,cost\ne,c,-1\n', /line 2: .*negative/],
  ])('refuses the candidates %j', async (content, cause) => {
    const { file, input } = town();
    const { status, stderr } = await mincut('reinforce', ...input, '--candidates', file('offers', content));
    expect([status, stderr]).toEqual([1, expect.stringMatching(cause)]);
  });
});

test('a report that is large enough for threads has the weak points that `weak` finds without them', async () => {
  const file = scratch();
  // A ring of 4,000 triangles, each with a tail.
  const corners = (i) => `a${i} b${i}\nb${i} a${(i + 1) % 4000}\na${i} a${(i + 1) % 4000}\nb${i} c${i}\nc${i} d${i}`;
  const costs = `id,price\n${lines(4000, (i) => `a${i},${1 + (i % 7)}`)}`;
  const input = [file('ring.txt', lines(4000, corners)), '--nodes', file('costs.csv', costs), '--from', 'a9'];
  const priced = [...input, '--node-cost', 'price', '--default-cost', 3];
  const workers = vi.fn();
  process.on('worker', workers);
  const report = await json('report', ...priced).finally(() => process.off('worker', workers));
  expect(workers).toHaveBeenCalledTimes(availableParallelism() > 1 ? 2 : 0);
  expect(report.weakPoints).toEqual((await json('weak', ...input)).cuts);
  expect(report.weakNodes).toEqual((await json('weak', ...priced, '--cut', 'nodes')).cuts);
});
