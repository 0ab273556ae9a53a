// Routes by length, from files and from graphs.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { disjointPaths } from '../../src/graphology/index.js';
import { parseNetwork, toGraph } from '../../src/io/index.js';
import { json, mincut, said, scratch } from './command.js';

/** The shortest route, s-a-b-t, leaves no second one. */
const TRAP = 'id,from,to,km\nL1,s,a,1\nL2,a,b,1\nL3,b,t,1\nL4,s,b,3.5\nL5,a,t,4\n';
const routes = (content, ...args) => ['routes', scratch()('net.txt', content), '--from', 's', '--to', 't', ...args];
const summary = ({ routes }) => routes.map(({ nodes, length }) => [nodes.join(''), length]);

test('the shortest pair need not have the shortest route', async () => {
  expect(summary(await json(...routes(TRAP, '--length', 'km', '--count', 1)))).toEqual([['sabt', 3]]);
  const pair = await json(...routes(TRAP, '--length', 'km', '--count', 2));
  expect([summary(pair), pair.length, pair.notes]).toEqual([
    [
      ['sbt', 4.5],
      ['sat', 5],
    ],
    9.5,
    [],
  ]);
  expect(await said(...routes(TRAP, '--length', 'km'))).toContain('over 2 links (length 4.5 km). Stops s, b, t');
});

test('it says so if there are fewer, and claims no most if there may be more', async () => {
  expect(await said(...routes(TRAP, '--count', 3))).toContain(
    'Only 2 routes that share no link lead from s to t, not the 3 that were asked for.',
  );
  expect(await said(...routes(TRAP, '--count', 1))).toContain('This is a shortest route from s to t.');
});

test('the table of edges has the length of each, and of its route', async () => {
  const file = scratch()('edges.csv');
  await said(...routes(TRAP, '--length', 'km', '--edges', file));
  expect(readFileSync(file, 'utf8').split(/\r?\n/).slice(0, 2)).toEqual([
    'source,target,weight,route,id,length,route_length,km',
    's,b,1,1,L4,3.5,4.5,3.5',
  ]);
});

test.each([
  ['-2', /the edge "L4" from "s" to "b" has the length "-2", which is negative/],
  ['far', /the edge "L4" from "s" to "b" has the length "far", which is not a number/],
  ['', /the edge "L4" from "s" to "b" has no "km"/],
])('the length "%s" is refused', async (cell, message) => {
  const { status, stderr } = await mincut(...routes(TRAP.replace('3.5', cell), '--length', 'km'));
  expect([status, stderr]).toEqual([1, expect.stringMatching(message)]);
});

test.each([
  ['miles', /--length names "miles", but no column.*"km"/],
  ['weight', /--length names "weight", but no column/],
  ['distance', /--length distance needs places, but no node has one/],
])('--length %s is refused where there is none', async (name, message) => {
  expect((await mincut(...routes(TRAP, '--length', name))).stderr).toMatch(message);
});

test.each([
  ['a column without a name', 's a 1\na t 2\ns t 5\n', 'weight'],
  ['decimal commas', 'from;to;km\ns;a;0,5\na;t;2,5\ns;t;5\n', 'km'],
  ['a column called distance', 'from,to,distance\ns,a,1\na,t,2\ns,t,5\n', 'distance'],
  [
    'pipes and a pump',
    '[JUNCTIONS]\ns 0\na 0\nt 0\n[PIPES]\n1 a t 3 9 9\n2 s t 5 9 9\n[PUMPS]\n3 s a HEAD 1\n',
    'length',
  ],
])('lengths are read from %s', async (_, content, name) => {
  expect(summary(await json(...routes(content, '--length', name, '--count', 1)))).toEqual([['sat', 3]]);
});

test('distances between degrees are kilometres, and need every place', async () => {
  const sites = (last) => ['--nodes', scratch()('sites.csv', `node,lon,lat\ns,0,0\na,1,0\nb,1,5\nt,${last}\n`)];
  const [first] = (await json(...routes(TRAP, '--length', 'distance', ...sites('2,0')))).routes;
  expect([first.nodes, first.length]).toEqual([['s', 'a', 't'], expect.closeTo(222.39, 2)]);
  expect((await mincut(...routes(TRAP, '--length', 'distance', ...sites(',')))).stderr).toContain('"t" has none');
});

test('a line that is cut at a junction shares its length among its pieces', async () => {
  const line = (km, ...coordinates) => ({
    type: 'Feature',
    properties: { km },
    geometry: { type: 'LineString', coordinates },
  });
  const features = [line(8, [0, 0], [1, 0], [4, 0]), line(5, [1, 0], [1, 1])];
  const text = JSON.stringify({ type: 'FeatureCollection', features });
  const { edgeLengths } = await parseNetwork(text, { length: 'km', join: 'vertices' });
  expect([...edgeLengths]).toEqual([2, 6, 5]);
});

test('the plugin reads lengths from an attribute or a function', async () => {
  const graph = toGraph(await parseNetwork(TRAP));
  expect(disjointPaths(graph, 's', 't', { count: 1, getEdgeLength: 'km' })).toMatchObject([
    { nodes: ['s', 'a', 'b', 't'], length: 3 },
  ]);
  const avoiding = (_, { km }, from) => (from === 'b' ? Infinity : km);
  expect(disjointPaths(graph, 's', 't', { getEdgeLength: avoiding })).toMatchObject([{ length: 5 }]);
  expect(() => disjointPaths(graph, 's', 't', { getEdgeLength: () => -1 })).toThrow(/\("s" to "a"\) has the negative/);
  expect(() => disjointPaths(graph, 's', 't', { getEdgeLength: 'kms' })).toThrow(/no edge has the attribute "kms"/);
});
