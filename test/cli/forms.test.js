import { describe, expect, test } from 'vitest';
import { ISLANDS, json, lines, linked, mincut, ring, said, scratch, sorted } from './command.js';

const TREES = ['Alder', 'Birch', 'Cedar', 'Dogwood'];
const BIRDS = ['Egret', 'Falcon', 'Gannet', 'Heron', 'Ibis'];
const STONES = ['Jasper', 'Onyx', 'Quartz'];
const LIGHTEST = [
  { source: 'Dogwood', target: 'Egret', weight: 2 },
  { source: 'Cedar', target: 'Falcon', weight: 1 },
];
const PAJEK = '*Vertices 3\n1 "Ann Lee"\n2 "Bo"\n3 "Cy"\n*Edges\n1 2 1\n2 3 5\n';

describe('mincut FILE', () => {
  test.each([
    [[]],
    [['--algorithm', 'matrix']],
    [['--algorithm', 'stoer-wagner']],
    [['--algorithm', 'stoer-wagner', '--queue', 'indexed']],
    [['--queue', 'hollow']],
  ])('gives the whole result as JSON with %j', async (flags) => {
    expect(await json(ISLANDS, ...flags)).toEqual({
      graph: { nodes: 12, edges: 21, totalWeight: 62, components: 1 },
      value: 3,
      partition: [TREES, [...BIRDS, ...STONES]],
      edges: LIGHTEST,
      notes: [],
    });
  });

  test('shortens long lists, and says how to get them whole', async () => {
    const { stdout } = await mincut(scratch()('ring.txt', ring(5000)), '--balanced');
    expect(stdout).toMatch(/2,500 of 5,000\snodes.*and 2,480 more.*--json/s);
    expect(stdout.split('\n').length).toBeLessThan(20);
    expect((await mincut(ISLANDS)).stdout).not.toMatch(/--json|--core/);
  });

  test('suggests the least core without the node that it trims', async () => {
    const { stdout } = await mincut(ISLANDS, '--unweighted', '--core', 3);
    expect(stdout).not.toContain('trims');
    const clique = 'a b\na c\na d\nb c\nb d\nc d\n';
    expect((await mincut(scratch()('net.txt', `${clique}e a\ne b\n`))).stdout).toMatch(/trims one node.*--core 3/);
  });

  test('counts the components of a disconnected network, in the same note on stderr and in JSON', async () => {
    const { stdout, stderr } = await mincut(scratch()('net.csv', 'from,to\na,b\nc,d\ne,f\n'), '--json');
    const { value, notes } = JSON.parse(stdout);
    expect({ value, notes }).toEqual({ value: 0, notes: [expect.stringMatching(/3 components.*--largest-component/)] });
    expect(stderr).toBe(`note: ${notes[0]}\n`);
  });

  test('writes an infinite value as a string', async () => {
    const result = await json(scratch()('net.txt', 'a b Infinity\n'));
    const infinite = 'Infinity';
    expect(result).toMatchObject({ graph: { totalWeight: infinite }, value: infinite, edges: [{ weight: infinite }] });
  });

  test('follows direction only under --directed', async () => {
    const file = scratch()('net.txt', 'a b 5\nb c 1\nc a 7\n');
    expect((await json(file)).value).toBe(6);
    expect(await json(file, '--directed')).toMatchObject({ value: 1, edges: [{ source: 'b', target: 'c' }] });
    expect((await json('between', file, '--from', 'c', '--to', 'b', '--directed')).value).toBe(5);
  });

  test('keeps control characters from the terminal', async () => {
    const name = 'x\u001b[2J\u009b\u202e\n';
    const file = scratch()('net.json', linked([name, 'b', 1], ['b', 'c', 2]));
    const runs = [[file], [file, '--json'], ['between', file, '--from', 'b', '--to', `${name}?`], [file, `--${name}`]];
    for (const args of runs) {
      const { stdout, stderr } = await mincut(...args);
      expect(stdout + stderr).toContain('x\\u001b[2J\\u009b\\u202e');
      expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cf}]/u);
    }
    expect((await json(file)).partition[0]).toEqual([name]);
  });
});

describe('between', () => {
  test('puts the --from side first, and takes several nodes', async () => {
    const one = await json('between', ISLANDS, '--from', 'Egret', '--to', 'Onyx');
    expect(one).toMatchObject({ value: 4, partition: [[...TREES, ...BIRDS], STONES] });
    const several = await json('between', ISLANDS, '--from', 'Egret', '--to', 'Onyx', '--to', 'Alder');
    expect(several).toMatchObject({ value: 7, partition: [BIRDS, [...TREES, ...STONES]] });
  });

  test('accepts labels, and shows them beside the ids', async () => {
    const { stdout } = await mincut('between', scratch()('net.net', PAJEK), '--from', 'Ann Lee', '--to', '3');
    expect(stdout).toContain('Ann Lee (1) -- Bo (2)');
  });
});

describe('all', () => {
  test('counts every minimum cut, and lists as many as --top says', async () => {
    const file = scratch()('ring.txt', ring(8));
    const { count, cuts } = await json('all', file);
    expect([count, cuts.length]).toEqual([28, 28]);
    expect((await json('all', file, '--top', 3)).cuts).toEqual(cuts.slice(0, 3));
    const every = (await json('all', file, '--top', 'all')).cuts;
    expect(new Set(every.map(({ side }) => side.join())).size).toBe(28);
    expect((await json('all', file, '--top', 0)).cuts).toEqual([]);
    expect(await said('all', file)).toMatch(/28 cuts, of weight 2.*These are 10 of 28 cuts; --top/);
  });

  test.each([[[]], [['--top', 'all']]])('lists the cuts up to a limit, lightest first, with %j', async (flags) => {
    const { count, cuts } = await json('all', ISLANDS, '--limit', 4, ...flags);
    expect(count).toBe(2);
    expect(cuts).toMatchObject([
      { value: 3, side: TREES, edges: LIGHTEST },
      { value: 4, side: STONES },
    ]);
  });

  test('counts past --top while that is cheap, and else gives no count', async () => {
    const file = scratch();
    expect(await json('all', file('small.txt', ring(8)), '--limit', 2, '--top', 1)).toMatchObject({ count: 28 });
    const large = ['all', file('large.txt', ring(40)), '--limit', 40];
    expect((await json(...large, '--top', 10)).count).toBeNull();
    expect(await said(...large)).toContain('10 of at least 1,001 cuts');
  });

  test('answers where the cuts cannot be counted', async () => {
    const pairs = lines(2000, (i) => `a${i} b${i}`);
    expect((await json('all', scratch()('pairs.txt', pairs))).count).toBe('Infinity');
  });
});

test('tree gives a cut for every pair', async () => {
  const { tree } = await json('tree', scratch()('net.txt', 'a b 1\nb c 2\nc a 4\nc d 9\n'));
  expect(tree.map(({ value }) => value).sort()).toEqual([3, 5, 9]);
  expect(tree.map(({ source, target, value }) => [[source, target].sort().join(), value])).toContainEqual(['c,d', 9]);
  expect(await said('tree', ISLANDS)).toContain('11 links stand for cuts of 3 to');
});

test('components tells groups that hold in the whole network from those that hold alone', async () => {
  const file = scratch()('net.txt', 'a x\na y\na z\nb x\nb y\nb z\n');
  expect(sorted((await json('components', file, '-k', 3)).groups)).toEqual([['a', 'b'], ['x'], ['y'], ['z']]);
  expect((await json('components', file, '-k', 3, '--subgraphs')).groups).toHaveLength(5);
  expect(await said('components', file, '-k', 3)).toMatch(/has 1 group .* Single nodes x, y, z/);
});

test('weak ranks by nodes cut off for each unit of weight', async () => {
  const { cuts } = await json('weak', ISLANDS, '--top', 2);
  expect(cuts).toMatchObject([
    { value: 3, side: TREES, edges: LIGHTEST },
    { value: 4, side: STONES },
  ]);
  expect((await mincut('weak', ISLANDS, '--limit', 1)).stdout).toMatch(/No set of links cuts off anything.*--limit/s);
});
