import { describe, expect, test } from 'vitest';
import { parseNetwork, readNetwork, toGraph } from '../../src/io/index.js';
import { scratch } from '../cli/command.js';
import { expectEdges, expectRefusal, plain } from './support.js';

const LINES = 'id,from,to,weight,owner\nL1,a,b,2,x\nL2,a,b,3,y\nL3,b,c,4,x\nL4,c,d,1,\n';
const SITES =
  'region,code,site name,lat,lon,people\nN,a,Ash,52,9,10\nN,b,Birch,53,10,\nS,c,Cedar,,,2.5\nS,z,Elm,1,1,1\n';

describe('a table of nodes', () => {
  test('gives labels, weights and places by the column that matches, and says what did not match', async () => {
    const named = await parseNetwork(LINES, { nodes: SITES, nodeWeight: 'people', nodeCost: 'People', defaultCost: 1 });
    expect(plain(named).labels).toEqual(['Ash', 'Birch', 'Cedar', undefined]);
    expect([[...named.nodeWeights], [...named.nodeCosts]]).toEqual([
      [10, 0, 2.5, 0],
      [10, 1, 2.5, 1],
    ]);
    expect([[...named.places.y], named.places.geographic]).toEqual([[52, 53, Number.NaN, Number.NaN], true]);
    for (const note of [
      /matched to nodes by "code"/,
      /1 row that no node matches, such as "z"/,
      /no row for 1 node, such as "d"/,
    ]) {
      expect(plain(named).notes).toMatch(note);
    }
  });

  test('matches an accent in either spelling, and is named in an error about its values', async () => {
    expect(plain(await parseNetwork('Zoe\u0308 b\n', { nodes: 'id,name\nZo\u00eb,Z\nb,B\n' })).labels).toEqual([
      'Z',
      'B',
    ]);
    const file = scratch();
    const options = { nodes: file('sites.csv', 'id,load\na,x\n'), nodeWeight: 'load' };
    await expect(readNetwork(file('lines.csv', LINES), options)).rejects.toThrow(/sites.csv: the node "a"/);
  });

  test.each([
    '[{"id":"a","name":"Ash"},{"id":"c","name":"Cedar"}]',
    '{"id":"a","name":"Ash"}\n{"id":"c","name":"Cedar"}\n',
    '{"links":[{"id":"b","name":"x"}],"nodes":[{"key":"a","attributes":{"name":"Ash"}},{"key":"c","name":"Cedar"}]}',
    '{"type":"FeatureCollection","features":[{"id":"a","geometry":null,"properties":{"name":"Ash"}},{"geometry":{"type":"Point","coordinates":[1,2]},"properties":{"id":"c","name":"Cedar"}}]}',
  ])('may be the JSON %s', async (nodes) => {
    expect(plain(await parseNetwork(LINES, { nodes })).labels).toEqual(['Ash', undefined, 'Cedar', undefined]);
  });

  test('x and y are degrees only if that is said', async () => {
    const nodes = 'id,x,y\na,9,52\nb,10,53\n';
    expect((await parseNetwork(LINES, { nodes })).places.geographic).toBe(false);
    expect((await parseNetwork(LINES, { nodes, geographic: true })).places.geographic).toBe(true);
    await expectRefusal(LINES, /beyond the range of degrees/, { nodes: 'id,x,y\na,9,520\n', geographic: true });
  });

  test.each([
    ['id,load\na,1\nb,2\na,3\n', {}, /line 4: the id "a" .* is repeated from line 2/],
    ['id,load\nq,1\n', {}, /no column names a node/],
    ['id,load,kind\na,1,x\n', { nodeWeight: 'laod' }, /try "load"/],
    ['id,load\na,-1\n', { nodeCost: 'load' }, /"a" has the cost "-1", which is negative/],
    ['id,load\na,inf\n', { nodeWeight: 'load' }, /not finite/],
  ])('%j with %j is refused', (nodes, options, cause) => expectRefusal(LINES, cause, { nodes, ...options }));
});

test('toGraph keeps every attribute and the ids of parallel edges', async () => {
  const graph = toGraph(await parseNetwork(LINES, { nodes: SITES }));
  expect(graph.getNodeAttributes('a')).toMatchObject({ label: 'Ash', region: 'N', lat: 52, people: 10 });
  expect([0, 1].map((e) => graph.getEdgeAttributes(e))).toEqual([
    { id: 'L1', owner: 'x', weight: 2 },
    { id: 'L2', owner: 'y', weight: 3 },
  ]);
});

test('files of different formats and columns are joined by id', async () => {
  const file = scratch();
  const files = [
    file('a.csv', LINES),
    file('b.txt', 'd e 7\n'),
    file('c.dot', 'graph { e [label=Elm]; e -- a [weight=5] }'),
  ];
  const { edges, labels } = plain(await readNetwork(files));
  expect([edges, labels.at(-1)]).toEqual(['a b 2, a b 3, b c 4, c d 1, d e 7, e a 5', 'Elm']);
});

describe('removal', () => {
  test.each([
    [{ remove: ['Cedar'] }, 'a b 2, a b 3', /Removed 1 node and 2 edges/],
    [{ removeEdge: ['L2'] }, 'a b 2, b c 4, c d 1', /Removed 1 edge/],
    [{ removeEdge: ['b--Ash', 'c -- d'] }, 'b c 4', /Removed 3 edges/],
    [{ removeEdge: ['a--b'], largestComponent: true }, 'b c 4, c d 1', /Removed 2 edges/],
  ])('%j leaves %s', (options, edges, note) => expectEdges(LINES, edges, note, { nodes: SITES, ...options }));

  test('ids and attributes stay with their edges', async () => {
    const { edgeId, names } = await parseNetwork(LINES, { nodes: SITES, remove: ['a'], removeEdge: ['L3'] });
    expect([edgeId(0), names.label(0), names.count]).toEqual(['L4', 'Birch', 3]);
  });

  test('a name may hold two hyphens', () =>
    expectEdges('a--b c\nc d\n', 'c d 1', /Removed/, { removeEdge: ['a--b--c'] }));

  test.each([
    [{ remove: ['Ceder'] }, /no node "Ceder" in the network. Did you mean "Cedar"/],
    [{ removeEdge: ['a--d'] }, /no edge joins "a" and "d"/],
    [{ removeEdge: ['l3'] }, /no edge in the network has the id "l3". Did you mean "L3"/],
    [{ remove: [1] }, /remove must be a string/],
  ])('%j is refused', (options, cause) =>
    expect(parseNetwork(LINES, { nodes: SITES, ...options })).rejects.toThrow(cause),
  );
});
