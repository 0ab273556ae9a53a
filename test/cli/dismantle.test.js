import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { json, mincut, said, scratch } from './command.js';

/** The path a - b - c - d - e - f - g. */
const LINES = 'from,to,weight\na,b,5\nb,c,1\nc,d,4\nd,e,2\ne,f,3\nf,g,6\n';

function path(sites) {
  const file = scratch();
  return { file, input: [file('lines.csv', LINES), ...(sites ? ['--nodes', file('sites.csv', sites)] : [])] };
}

async function refusal(...args) {
  const { status, stderr } = await mincut(...args);
  return `${status} ${stderr.trim().split('\n').at(-1)}`;
}

describe('dismantle', () => {
  test('gives the curve beside those by degree and at random, in words and in a table', async () => {
    const { file, input } = path();
    const text = await said('dismantle', ...input, '--until', 0.45, '-o', file('steps.csv'));
    expect(text).toContain('Removing d leaves 2 components, the largest with 3 nodes (43%).');
    expect(text).toContain('Down to 50% after 1 node (2 by degree');
    expect(await said('dismantle', ...input)).toContain('a faster one may exist');
    const { steps, degree, random } = await json('dismantle', ...input, '--until', 0.45);
    expect([steps, degree]).toEqual([[{ node: 'd', largest: 3, components: 2 }], [5, 3]]);
    expect(readFileSync(file('steps.csv'), 'utf8').trim().split(/\r?\n/)).toEqual([
      'node,step,largest,components,largest_by_degree,largest_at_random',
      `d,1,3,2,5,${random[0]}`,
    ]);
  });

  test('takes a column from its highest number down, and leaves the nodes without one', async () => {
    const { input } = path('id;risk\na;\nb;9,5\nc;NA\ne;10\ng;-1\n');
    const { steps, notes } = await json('dismantle', ...input, '--order', 'Risk');
    expect(steps.map(({ node }) => node)).toEqual(['e', 'b', 'g']);
    expect(notes.join()).toContain('4 of 7 nodes had no value for --order and stayed');
    expect(await said('dismantle', ...input, '--order', 'risk')).toContain('The order runs out');
  });

  test('names a cell that is no number, an unknown column and a share above 1', async () => {
    const { input } = path('id,risk\na,3\nb,high\n');
    expect(await refusal('dismantle', ...input, '--order', 'risk')).toMatch(/^1 .*"b" has "high" for "risk"/);
    expect(await refusal('dismantle', ...input, '--order', 'degre')).toMatch(/^1 .*try "degree"/);
    expect((await mincut('dismantle', ...input, '--until', 5)).status).toBe(2);
  });
});

describe('partition --seeds', () => {
  const ZONES = 'id,zone\na,zone 10\nb,\nc,NA\nd,zone 9\nf,east\ng,east\n';

  test('gives each value a part, under its name', async () => {
    const { file, input } = path(ZONES);
    const answer = await json('partition', ...input, '--seeds', 'zone', '-o', file('parts.csv'));
    expect(answer).toMatchObject({ value: 3, lowerBound: 3, groups: ['east', 'zone 9', 'zone 10'] });
    expect(answer.parts.map((nodes) => nodes.join(''))).toEqual(['efg', 'cd', 'ab']);
    expect(answer.notes.join()).toContain('Put 1 node with "NA" for "zone" in no group');
    expect(readFileSync(file('parts.csv'), 'utf8')).toMatch(/^node,part,group,zone\r?\ne,0,east,\r?\n/);
    const text = await said('partition', ...input, '--seeds', 'zone');
    expect(text).toContain('No lighter cut parts the groups.');
    expect(text).toContain('Part 1 (zone 9)');
  });

  test('says how far the cut may be from the best', async () => {
    const file = scratch();
    const star = [file('star.csv', 'from,to\na,x\nb,x\nc,x\nd,x\n'), '--nodes'];
    const text = await said('partition', ...star, file('s.csv', 'id,zone\na,1\nb,2\nc,3\nd,4\n'), '--seeds', 'zone');
    expect(text).toContain('Cutting 3 links');
    expect(text).toContain('A lighter cut may part the groups, but none has fewer than 2 links.');
  });

  test('says what to change', async () => {
    const { input } = path('id,zone\na,east\nb,east\n');
    expect(await refusal('partition', ...input, '--seeds', 'zone')).toMatch(/^1 .*only the group "east".*different/);
    expect(await refusal('partition', ...input, '--seeds', 'zones')).toMatch(/^1 .*"zone"/);
    expect((await mincut('partition', ...input, '--seeds', 'zone', '-k', 2)).stderr).toMatch(/cannot be used with -k/);
    expect((await mincut('partition', ...input)).stderr).toMatch(/-k is required, or else --seeds/);
  });
});
