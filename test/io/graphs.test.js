// Files that hold several graphs, and formats that are refused by name.
import { describe, expect, test } from 'vitest';
import { parseNetwork } from '../../src/io/index.js';
import { expectRefusal, read } from './support.js';

/** Each writes graphs `[name, from, to, isDirected]` of one edge between the nodes 1 and 2 or 3. */
const WRITERS = {
  graphml: (graphs) =>
    `<graphml>${graphs.map(([name, to, arcs]) => `<graph id="${name}" edgedefault="${arcs ? '' : 'un'}directed"><edge source="1" target="${to}"/></graph>`).join('')}</graphml>`,
  gml: (graphs) =>
    graphs
      .map(([name, to, arcs]) => `graph [ directed ${+arcs} label "${name}" edge [ source 1 target ${to} ] ]`)
      .join('\n'),
  dot: (graphs) =>
    graphs
      .map(([name, to, arcs]) => (arcs ? `digraph "${name}" { 1 -> ${to} }` : `graph "${name}" { 1 -- ${to} }`))
      .join('\n'),
  pajek: (graphs) =>
    graphs
      .map(
        ([name, to, arcs]) =>
          `*Network ${name}\n*Vertices ${to}\n*${arcs ? 'Arcs' : 'Edges'}\n1 ${to}\n*Partition p\n*Vertices 1\n1\n`,
      )
      .join(''),
  'the JSON Graph Format': (graphs) =>
    JSON.stringify({
      graphs: graphs.map(([id, to, directed]) => ({ directed, id, edges: [{ source: 1, target: to }] })),
    }),
  'NetworkX, a graph a line': (graphs) =>
    graphs
      .map(([name, to, directed]) => JSON.stringify({ directed, graph: { name }, links: [{ source: 1, target: to }] }))
      .join('\n'),
};

describe.each(Object.entries(WRITERS))('%s', (_, write) => {
  const text = write([
    ['North', 2, true],
    ['Far South', 3, false],
  ]);
  const READINGS = [
    { edges: '1 2 1', twoWay: [false] },
    { edges: '1 3 1', twoWay: [true] },
  ];

  test('several graphs are refused, and each name on offer gives its graph', async () => {
    const error = await parseNetwork(text).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'ambiguous', option: 'graph', values: ['North', 'Far South'] });
    for (const [i, name] of error.values.entries()) {
      for (const graph of [name, i + 1, `#${i + 1}`])
        expect(await read(text, { graph, directed: true })).toMatchObject(READINGS[i]);
    }
    await expectRefusal(text, /no graph "3"; choose one of "North", "Far South" with --graph/, { graph: 3 });
  });

  test('one graph needs no choice', async () => {
    expect(await read(write([['North', 2, true]]), { directed: true })).toMatchObject(READINGS[0]);
  });

  test('a name that is the position of another graph is refused', async () => {
    const numbered = write([
      ['0', 2, true],
      ['1', 3, false],
    ]);
    await expectRefusal(numbered, /fits two .*--graph '#1' or --graph '#2'/, { graph: 1 });
    const { values } = await parseNetwork(numbered).catch((thrown) => thrown);
    for (const [i, graph] of values.entries())
      expect(await read(numbered, { graph, directed: true })).toMatchObject(READINGS[i]);
  });
});

test('a graph whose name follows its edges is chosen by its position', async () => {
  const text = '{"graphs": [{"edges": [[1, 2]], "id": "a"}, {"edges": [[1, 3]], "id": "b"}]}';
  await expectRefusal(text, /choose one of "1", "2"/);
  await expectRefusal(text, /stands after its edges; .*--graph '#2'/, { graph: 'b' });
  expect((await read(text, { graph: '#2' })).edges).toBe('1 3 1');
});

test("Pajek's relations are one network, of which a test takes a part", async () => {
  const text = '*Vertices 3\n*Edges :1 "likes"\n1 2\n*Edgeslist :2\n2 3\n*Edges\n1: 1 3\n';
  expect(await read(text)).toMatchObject({
    edges: '1 2 1, 2 3 1, 1 3 1',
    notes: expect.stringMatching('--where relation=1'),
  });
  expect((await read(text, { where: 'relation=1' })).edges).toBe('1 2 1, 1 3 1');
});

const bytes = (...parts) =>
  new Uint8Array(
    Buffer.concat(parts.map((part) => (typeof part === 'number' ? Buffer.alloc(part) : Buffer.from(part, 'latin1')))),
  );

test.each([
  ['GTFS', '"stop_id","trip_id","stop_sequence"\r\nAsh,T1,1\r\nElm,T1,2\r\n'],
  ['GTFS', 'route_id,service_id,trip_id\n1,week,T1\n'],
  ['PSS/E', "0 100.0 / case\ntitle\n\n 1 'ASH' 110.0 3\n"],
  ['PSS/E', '0,   100.00, 33, 0, 1, 60.00\n\n\n1,,345.0\n0\nQ'],
  ['PSS/E', '@!IC, SBASE,REV\n0, 100.00, 35\n'],
  ['SNDlib', '<?xml version="1.0"?>\n<network xmlns="http://sndlib.zib.de/network" version="1.0"></network>'],
  ['pandapower', '{\n  "_module": "pandapower.auxiliary",\n  "_class": "pandapowerNet"}'],
  ['Shapefile.*ogr2ogr', bytes("\0\0'\n", 96)],
  ['GeoPackage.*ogr2ogr', bytes('SQLite format 3\0', 52, 'GPKG', 30)],
])('%s is refused by name', (name, content) => expectRefusal(content, new RegExp(name)));

test('tables that only resemble those are read', async () => {
  expect((await read('trip_id,stop_sequence,from_stop,to_stop\nT,1,a,b\nT,2,b,c\n')).edges).toBe('a b 1, b c 1');
  expect((await read('0 1 2.5\n1 2 3\n2 3 1\n3 0 1\n')).triples).toHaveLength(4);
});
