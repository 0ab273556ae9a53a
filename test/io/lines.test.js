/** Layers of lines and points, and OSMnx's streets. */
import { createRequire } from 'node:module';
import { Readable } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { bridges } from '../../src/core/index.js';
import { parseNetwork, readNetwork } from '../../src/io/index.js';
import { geojsonOf } from '../../src/io/write/geojson.js';
import { gexfOf, graphmlOf } from '../../src/io/write/xml.js';
import { expectRefusal, plain, read } from './support.js';

const points = (text) => text.split(', ').map((point) => point.split(' ').map(Number));
const feature = (type, coordinates, properties = {}) => ({
  type: 'Feature',
  properties,
  geometry: { type, coordinates },
});
const line = (course, properties) => feature('LineString', points(course), properties);
const point = (place, properties) => feature('Point', points(place)[0], properties);
const collection = (features, more) => JSON.stringify({ type: 'FeatureCollection', features, ...more });
const crs = (name) => ({ crs: { type: 'name', properties: { name } } });

/** Each writes rows of a course and its properties. */
const table = (separator, quote) => (rows) => {
  const names = Object.keys(rows[0][1] ?? { name: 0 });
  const cells = rows.map(([course, own = { name: 'x' }]) => [
    `${quote}LINESTRING (${course})${quote}`,
    ...names.map((name) => own[name]),
  ]);
  return [['WKT', ...names], ...cells].map((row) => row.join(separator)).join('\n');
};
const LAYERS = {
  GeoJSON: (rows) => collection(rows.map((row) => line(...row))),
  'a list of features': (rows) => JSON.stringify(rows.map((row) => line(...row))),
  'a sequence of features': (rows) => rows.map((row) => `\x1e${JSON.stringify(line(...row))}\n`).join(''),
  CSV: table(',', '"'),
  'CSV with semicolons': table(';', ''),
  TSV: table('\t', ''),
};

const pairs = ({ triples }) => triples.map(([u, v, weight]) => `${[u, v].sort().join('|')}=${weight}`).sort();
const shape = ({ nodes, triples }) => [nodes.length, triples.length];
const written = (writer, input) =>
  [...writer({ edges: input.network, nodeAttributes: [], edgeAttributes: [] }, input)].join('');

function randomBelow(seed) {
  let state = seed;
  return (bound) => {
    state = (state * 48271) % 2147483647;
    return state % bound;
  };
}

/** Cuts each line wherever a place is an end, or is passed more than once. */
function piecesByCounting(rows) {
  const courses = rows.map(([course]) => course.split(', ').filter((place, i, all) => place !== all[i - 1]));
  const isNode = (place) =>
    courses.some((c) => c[0] === place || c.at(-1) === place) || courses.flat().filter((p) => p === place).length > 1;
  const triples = courses.flatMap((course, i) => {
    const stops = course.filter(isNode);
    return stops.slice(1).map((stop, j) => [stops[j], stop, rows[i][1].weight]);
  });
  return pairs({ triples: triples.filter(([u, v]) => u !== v) });
}

describe.each(Object.entries(LAYERS))('%s', (_, layer) => {
  test('joins random lines where they share a vertex, after choosing rows', async () => {
    for (let seed = 1; seed <= 25; seed++) {
      const below = randomBelow(seed * 7919);
      const rows = Array.from({ length: 3 + below(8) }, (_, i) => {
        const bends = Array.from({ length: below(5) }, () => `${below(5)} ${below(5)}`);
        return [
          [`${below(5)} 0`, ...bends, `${below(5)} 4`].join(', '),
          { weight: i + 1, kind: i === 0 || below(3) ? 'road' : 'river' },
        ];
      });
      expect(pairs(await read(layer(rows)))).toEqual(piecesByCounting(rows));
      const roads = rows.filter(([, { kind }]) => kind === 'road');
      expect(pairs(await read(layer(rows), { where: 'kind=road', attributes: false }))).toEqual(
        piecesByCounting(roads),
      );
    }
  });

  test('joins only ends when asked, and never where lines merely cross', async () => {
    const text = layer([['0 0, 1 0, 2 0'], ['1 0, 1 1'], ['0.5 -1, 0.5 1']]);
    expect(shape(await read(text))).toEqual([6, 4]);
    expect(shape(await read(text, { join: 'ends' }))).toEqual([6, 3]);
  });

  test('snaps through the CommonJS build too', async () => {
    const built = createRequire(import.meta.url)('../../dist/io.cjs');
    const { network } = await built.parseNetwork(layer([['500 0, 600 0'], ['603 4, 700 0']]), { snap: 5 });
    expect([network.order, network.size]).toEqual([3, 2]);
  });

  test('snaps in metres for degrees, across the antimeridian too, and else in the units of the file', async () => {
    const north = layer([['9 60, 10 60'], ['10.0001 60, 11 60']]);
    expect(shape(await read(north, { snap: 5.5 }))).toEqual([4, 2]);
    expect(shape(await read(north, { snap: 5.6 }))).toEqual([3, 2]);
    expect(shape(await read(layer([['170 0, 179.99999 0'], ['-179.99999 0, -170 0']]), { snap: 3 }))).toEqual([3, 2]);
    const plane = layer([['500 0, 600 0'], ['603 4, 700 0']]);
    expect(shape(await read(plane, { snap: 4.9 }))).toEqual([4, 2]);
    expect(shape(await read(plane, { snap: 5 }))).toEqual([3, 2]);
  });

  test('joins ends that differ by rounding', async () => {
    const text = layer([['9 60, 10.3 60'], ['10.300000000000002 60, 11 60']]);
    expect(await read(text)).toMatchObject({ nodes: { length: 3 }, notes: expect.stringContaining('--snap 0') });
    expect(shape(await read(text, { snap: 0 }))).toEqual([4, 2]);
  });

  test('takes 180 and -180 for one place, but only as degrees', async () => {
    expect(shape(await read(layer([['170 5, 180 5'], ['-180 5, -170 5']]), { snap: 0 }))).toEqual([3, 2]);
    expect(shape(await read(layer([['170 500, 180 500'], ['-180 500, -170 500']])))).toEqual([4, 2]);
  });

  /** The blocks of a town of 5 by 5 corners. */
  const town = (describe, gap = 0) =>
    Array.from({ length: 40 }, (_, i) => {
      const [along, across] = [i % 4, Math.floor(i / 4) % 5];
      const ends = [along, along + 1].map((at) => (i < 20 ? [at, across] : [across, at]));
      return [ends.map(([x, y]) => `${x + gap * i} ${y}`).join(', '), describe(...ends, i)];
    });
  const corner = ([x, y]) => `c${x}${y}`;

  test.each([
    ['house numbers', (_, __, i) => ({ FROMLEFT: 100 * (i % 4), TOLEFT: 100 * (i % 4) + 98 })],
    ['numbers that never recur', (_, __, i) => ({ from_addr: 10 * i, to_addr: 10 * i + 8 })],
    [
      'cross streets',
      (a, b, i) => (i < 20 ? { from: `Ave${a[0]}`, to: `Ave${b[0]}` } : { from: `St${a[1]}`, to: `St${b[1]}` }),
    ],
    ['the termini of one route', (_, __, i) => (i === 0 ? { from: 'Zoo', to: 'Port' } : { from: '', to: '' })],
  ])('takes no ends from %s', async (_, describe) => {
    const { nodes, triples } = await read(layer(town(describe)));
    expect([nodes.length, triples.length, nodes[0]]).toEqual([25, 40, '0 0']);
  });

  test.each([
    ['from_mh', 'to_mh'],
    ['u', 'v'],
    ['bus0', 'bus1'],
    ['station', 'neighbour'],
  ])('takes the ends from %s and %s, even if the lines stop short', async (from, to) => {
    for (const gap of [0, 0.001]) {
      const { nodes } = await read(layer(town((a, b) => ({ [from]: corner(a), [to]: corner(b) }), gap)));
      expect([nodes.length, nodes[0]]).toEqual([25, 'c00']);
    }
  });

  test('refuses ends that agree in part, and both remedies work', async () => {
    const text = layer(town((a, b, i) => ({ from_mh: corner(a), to_mh: i % 4 === 3 ? 'unknown' : corner(b) })));
    await expectRefusal(text, /agree only in part.*--join properties.*--join vertices/);
    expect(shape(await read(text, { join: 'vertices' }))).toEqual([25, 40]);
    expect((await read(text, { join: 'properties' })).nodes).toContain('unknown');
  });

  test('gives each piece its course, its attributes and an id', async () => {
    const text = layer([
      ['0 0, 1 1, 2 0, 3 0', { id: 'A', kind: 'main' }],
      ['2 0, 2 2', { id: 'B', kind: 'spur' }],
    ]);
    const { course, edgeId, edgeAttributes } = await parseNetwork(text);
    expect(course(0)).toEqual(points('0 0, 1 1, 2 0'));
    expect([0, 1, 2].map(edgeId)).toEqual(['A#1', 'A#2', 'B']);
    expect([0, 1, 2].map((e) => edgeAttributes.find(({ name }) => name === 'kind').get(e))).toEqual([
      'main',
      'main',
      'spur',
    ]);
    expect(shape(await read(text, { edgeId: 'id', removeEdge: 'A' }))).toEqual([4, 1]);
  });

  test('keeps both halves of a ring', async () => {
    expect(shape(await read(layer([['0 0, 1 1, 2 0'], ['2 0, 1 -1, 0 0']])))).toEqual([2, 2]);
  });

  test('matches points without ids by place', async () => {
    const text = layer([['0 0, 1 0'], ['1 0, 2 0']]);
    const sites = [
      collection([point('2 0', { people: 7 }), point('0 0', { people: 1 })]),
      'people,geom\n7,POINT (2 0)\n1,POINT (0 0)',
      'people,lon,lat\n7,2,0\n1,0,0',
    ];
    for (const nodes of sites) {
      expect([...(await parseNetwork(text, { nodes, nodeWeight: 'people' })).nodeWeights]).toEqual([1, 0, 7]);
    }
  });
});

test('reads every kind of geometry that holds lines, and leaves out the rest', async () => {
  const geometries = [
    { type: 'GeometryCollection', geometries: [point('9 9').geometry, line('0 0, 1 0').geometry] },
    { type: 'MultiLineString', coordinates: [points('1 0 5, 180 1 6'), points('-180 1, -170 0')] },
    { type: 'LineString', coordinates: [] },
    line('5 5, 5 5').geometry,
    { type: 'Polygon', coordinates: [points('0 0, 1 0, 1 1, 0 0')] },
    null,
  ];
  const wkt = [
    'LINESTRING Z (0 0 1, 1 0 1)',
    'SRID=4326;MULTILINESTRING((1 0 5,180 1 6),(-180 1 6,-170 0 2))',
    'LINESTRING EMPTY',
    'POLYGON ((0 0, 1 0, 1 1, 0 0))',
    '',
  ];
  for (const text of [
    collection(geometries.map((geometry) => ({ type: 'Feature', properties: {}, geometry }))),
    JSON.stringify({ type: 'GeometryCollection', geometries }),
    `name,geom\n${wkt.map((each, i) => `p${i},"${each}"`).join('\n')}`,
    `WKT\n${wkt.map((each) => `"${each}"`).join('\n')}`,
  ]) {
    expect((await read(text)).edges).toBe('0 0 1 0 1, 1 0 -170 0 1');
  }
  await expectRefusal(
    'name,geom\na,"LINESTRING (0 0, 1 1)"\nb,"LINESTRING (1 1, 2"',
    /line 3: .* is no sound geometry/,
  );
});

test('joins the lines of several files, and refuses those that could never meet', async () => {
  const together = async (texts, options) =>
    plain(
      await readNetwork(
        texts.map((text) => Readable.from([text])),
        options,
      ),
    );
  const main = LAYERS.GeoJSON([['0 0, 1 0, 2 0']]);
  expect(shape(await together([main, LAYERS.CSV([['1 0, 1 1']])]))).toEqual([4, 3]);
  const named = LAYERS.GeoJSON([['1 0, 1 1', { from: 'a', to: 'b' }]]);
  await expect(together([main, named])).rejects.toMatchObject({ option: 'join', values: ['vertices'] });
  expect(shape(await together([main, named], { join: 'vertices' }))).toEqual([4, 3]);
  await expect(together([main, collection([line('1 0, 1 1')], crs('EPSG:27700'))])).rejects.toThrow(
    /coordinate system/,
  );
});

test('takes a point with two ends for an edge', async () => {
  const ends = (from, to) => ({ start_node_name: from, end_node_name: to });
  const pump = point('1 0', ends('b', 'c'));
  expect((await read(collection([pump, line('0 0, 1 0', ends('a', 'b'))]))).edges).toBe('a b 1, b c 1');
  expect((await read(collection([pump]))).edges).toBe('b c 1');
  await expectRefusal(collection([point('1 0', { name: 'a', start: 1, end: 2 })]), /no lines/);
});

test('loses no amount of points that lie on one node', async () => {
  const text = collection([line('0 0, 1 0'), point('1 0', { people: 2 }), point('1 0', { people: 3 })]);
  await expectRefusal(text, /one node.*--nodes/, { nodeWeight: 'people' });
  const { nodeWeights, places } = await parseNetwork(text, { nodeWeight: 'people', nodes: text });
  expect([[...nodeWeights], [...places.x]]).toEqual([
    [0, 5],
    [0, 1],
  ]);
});

test('lets an older GeoJSON output open whatever its lines say', async () => {
  const nodes = ['a', 'b', 'c'].map((id, i) => point(`${i} 0`, { id }));
  const edges = [
    ['a', 'b', '0 0, 1 0'],
    ['c', 'a', '50 0, 51 0'],
    ['b', 'c', '0 0, 0 1'],
  ];
  const text = collection([
    ...nodes,
    ...edges.map(([source, target, course]) => line(course, { source, target, weight: 2 })),
  ]);
  expect((await read(text)).edges).toBe('a b 2, c a 2, b c 2');
});

test('refuses to join or snap what has no lines, and to snap everything', async () => {
  await expectRefusal('a b\nb c', /no layer of lines/, { join: 'ends' });
  await expectRefusal('a b\nb c', /no places to snap/, { snap: 1 });
  await expectRefusal(LAYERS.CSV(Array.from({ length: 600 }, (_, i) => [`${i} 0, ${i} 1`])), /limit/, { snap: 1e4 });
});

describe('streets', () => {
  const NAMES = ['u', 'v', 'osmid', 'oneway', 'reversed', 'length'];
  const both = (u, v, way, length, back = way) => [
    [u, v, way, false, false, length],
    [v, u, back, false, true, length + 0.001],
  ];
  const ARCS = [
    // A roundabout that is one way, then a dead end of two ways, two streets side by side, a ring, and a loop.
    [1, 2, 70, true, false, 30],
    [2, 1, 70, true, false, 30],
    ...both(2, 3, [71, 9], 55.5, [9, 71]),
    ...both(3, 4, 72, 40),
    ...both(4, 3, 73, 40),
    ...both(4, 5, 74, 20),
    ...both(5, 4, 74, 90),
    ...both(5, 5, 75, 10),
    ...both(5, 6, 76, 10),
  ];
  const records = ARCS.map((arc) => Object.fromEntries(arc.map((value, i) => [NAMES[i], value])));
  const python = (value) => JSON.stringify(value).replace('true', 'True').replace('false', 'False').replace(',', ', ');
  const course = ({ u, v, length }) => `${u} 0, ${(u + v) / 2} ${Math.round(length) / 9}, ${v} 0`;
  const FILES = {
    CSV: [NAMES, ...ARCS.map((arc) => arc.map((value) => `"${python(value)}"`))].join('\n'),
    GeoJSON: collection(records.map((record) => line(course(record), record))),
    'GeoJSON without ends': collection(records.map(({ u, v, ...rest }) => line(course({ u, v, ...rest }), rest))),
    JSON: JSON.stringify({
      directed: true,
      links: records.map(({ u, v, ...rest }) => ({ ...rest, source: u, target: v })),
    }),
    GraphML: `<graphml><graph edgedefault="directed">${records
      .map(
        ({ u, v, ...rest }) =>
          `<edge source="${u}" target="${v}">${Object.entries(rest)
            .map(([key, value]) => `<data key="${key}">${python(value)}</data>`)
            .join('')}</edge>`,
      )
      .join('')}</graph></graphml>`,
  };

  test.each(Object.entries(FILES))('are counted once in %s', async (_, text) => {
    for (const attributes of [true, false]) {
      const { network } = await parseNetwork(text, { attributes });
      expect([network.order, network.size, bridges(network).length]).toEqual([6, 8, 2]);
    }
    expect(shape(await read(text, { directed: true }))).toEqual([6, 14]);
    expect(shape(await read(text, { duplicates: 'sum' }))).toEqual([6, 14]);
    expect(shape(await read(text, { duplicates: 'max' }))).toEqual([6, 5]);
    expect(shape(await read(text, { where: 'reversed=false' }))).toEqual([6, 8]);
    const lengths = (await read(text, { weight: 'length' })).triples.map(([, , weight]) => Math.floor(weight));
    expect(lengths.sort()).toEqual([10, 20, 30, 30, 40, 40, 55, 90]);
    for (const writer of [geojsonOf, graphmlOf])
      expect(shape(await read(written(writer, await parseNetwork(text))))).toEqual([6, 8]);
  });
});

describe('places', () => {
  const TRIANGLE = 'source,target\na,b\nb,c\nc,a';
  const placed = async (nodes) => (await parseNetwork(TRIANGLE, { nodes })).places;

  test.each([
    ['id,stop_lon,stop_lat\na,10,50\nb,11,50', true],
    ['id,WKT\na,POINT (10 50)\nb,POINT Z (11 50 3)', true],
    ['id,geom\na,SRID=27700;POINT(10 50)\nb,SRID=27700;POINT(11 50)', false],
    [collection([feature('MultiPoint', [[10, 50]], { id: 'a' }), point('11 50', { id: 'b' })]), true],
    [collection([point('10 50', { id: 'a', lon: 1, lat: 2 }), point('11 50', { id: 'b' })], crs('EPSG:3857')), false],
  ])('are found in %s', async (nodes, geographic) => {
    expect(await placed(nodes)).toMatchObject({ x: Float64Array.of(10, 11, Number.NaN), geographic });
  });

  test('that are all equal are none', async () => {
    expect(await placed('id,x,y\na,0,0\nb,0,0')).toBeUndefined();
    expect(await placed('id,x,y\na,0,0\nb,0,1')).toBeDefined();
  });

  test.each([
    ['urn:ogc:def:crs:EPSG::27700', false],
    ['urn:ogc:def:crs:EPSG::4269', true],
  ])('keep the system %s', async (name, geographic) => {
    const input = await parseNetwork(collection([line('1 2, 3 4')], crs(name)));
    expect(input.places).toMatchObject({ crs: name, geographic });
    expect(JSON.parse(written(geojsonOf, input))).toMatchObject(crs(name));
    for (const writer of [geojsonOf, graphmlOf])
      expect((await parseNetwork(written(writer, input))).places).toEqual(input.places);
  });

  test.each([-170, 190])('are joined by lines that are cut at the antimeridian, for %d', async (lon) => {
    const text = written(geojsonOf, await parseNetwork('a b', { nodes: `id,lon,lat\na,175,0\nb,${lon},30` }));
    const cut = { type: 'MultiLineString', coordinates: [points('175 0, 180 10'), points('-180 10, -170 30')] };
    expect(JSON.parse(text).features[2].geometry).toEqual(cut);
    expect(JSON.parse(written(geojsonOf, await parseNetwork(text))).features[2].geometry).toEqual(cut);
  });
});

describe('attributes', () => {
  test.each([
    ['source,target,km\na,b,1.5\nb,c,NA', 'double', [1.5, undefined]],
    ['source;target;km\na;b;2,5\nb;c;3', 'double', [2.5, 3]],
    ['source;target;km\na;b;2,500\nb;c;3', 'string', ['2,500', '3']],
    ['source;target;km\na;b;2,5\nb;c;3.5', 'string', ['2,5', '3.5']],
    ['source,target,km\na,b,"2,5"\nb,c,3', 'string', ['2,5', '3']],
    ['source,target,land\na,b,NA\nb,c,ZA', 'string', ['NA', 'ZA']],
  ])('of %j are of the type %s', async (text, type, values) => {
    const [attribute] = (await parseNetwork(text)).edgeAttributes;
    expect([attribute.type, attribute.get(0), attribute.get(1)]).toEqual([type, ...values]);
  });

  test('get no name that NetworkX or Gephi reserves', async () => {
    const input = await parseNetwork('source,target,key,r\na,b,0,0.5\nb,a,0,0.1\nb,c,0,1');
    expect(written(graphmlOf, input).match(/(?<=attr.name=")\w+/g)).toEqual([
      'label',
      'weight',
      'input_key',
      'input_r',
    ]);
    expect(written(gexfOf, input).match(/(?<=title=")\w+/g)).toEqual(['input_key', 'r']);
  });
});
