// A doubt that would change the answer is settled rightly, or refused with the option that settles it.
import { describe, expect, test } from 'vitest';
import { InputError, parseNetwork, readNetwork } from '../../src/io/index.js';
import { geojsonOf } from '../../src/io/write/geojson.js';
import { gexfOf, graphmlOf } from '../../src/io/write/xml.js';
import { mincut, scratch } from '../cli/command.js';
import { expectEdges, expectRefusal, pairsOf, plain, read, withFlags } from './support.js';

const ANY = /(?:)/;
const ring = (weight) => `a,b,${weight}\nb,c,300\nc,a,400`;
const links = (...attributes) =>
  JSON.stringify({ links: attributes.map((more, i) => ({ source: i, target: i + 1, ...more })) });

describe('a refusal names the option and its values, and following it gives the network', () => {
  test.each([
    ['an empty cell', `from,to,weight\n${ring('')}`, 'missing-value', 'defaultWeight', 7, 'a b 7, b c 300, c a 400'],
    ['a missing cell', 'a b\nb c 2', 'missing-value', 'defaultWeight', 7, 'a b 7, b c 2'],
    ['a missing capacity', links({}, { capacity: 9 }), 'missing-value', 'defaultWeight', 7, '0 1 7, 1 2 9'],
    ['commas before three digits', 'a\tb\t1,500\nb\tc\t900', 'ambiguous', 'decimal', '.', 'a b 1500, b c 900'],
    ['points before three digits', 'a;b;900\nb;c;1.200', 'ambiguous', 'decimal', ',', 'a b 900, b c 1200'],
    ['commas in quotes', 'a,b,"1,500"', 'ambiguous', 'decimal', '.', 'a b 1500'],
    ['those in a matrix', ';a;b\na;0;1.200\nb;0;0', 'ambiguous', 'decimal', '.', 'a b 1.2'],
    ['a weight beside a capacity', 'from,to,Capacity,weight\na,b,1,2', 'ambiguous', 'weight', 'Capacity', 'a b 1'],
    ['the same as attributes', links({ weight: 2, capacity: 3 }), 'ambiguous', 'weight', 'capacity', '0 1 3'],
    ['a first row of strangers', 'Who,Whom\nAnn,Bob\nBob,Cy', 'ambiguous', 'header', true, 'Ann Bob 1, Bob Cy 1'],
    ['counts that are an edge too', '4 3\n1 2\n2 3\n3 4', 'ambiguous', 'header', true, '1 2 1, 2 3 1, 3 4 1'],
    ['a lone number that counts nothing', '9\n1 2\n2 3', 'ambiguous', 'format', 'adjlist', '1 2 1, 2 3 1'],
    ['a matrix of two modes', ',Fair,Dance\nAnn,1,1\nBob,0,1', 'ambiguous', 'format', 'matrix', 'Ann Bob 1'],
    ['u and v above letters', 'u v\na b\nb c', 'ambiguous', 'header', true, 'a b 1, b c 1'],
    ['words for service', 'from,to,in_service\na,b,ja\nb,c,nein', 'ambiguous', 'where', 'in_service=ja', 'a b 1'],
    ['a status that is never 1', 'from,to,status\na,b,0', 'empty', 'where', 'status=0', 'a b 1'],
  ])('%s', async (_, text, code, option, value, edges) => {
    const error = await parseNetwork(text).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(InputError);
    expect(error).toMatchObject({ code, option });
    expect(error.values ?? [value]).toContain(value);
    expect(error.message).toContain(`\`${option}`);
    expect(error.message).not.toContain('--');
    await expectEdges(text, edges, ANY, { [option]: value });
  });

  test.each([
    [
      'three columns of names',
      'person,club,role\nAnn,Chess,chair\nAnn,Choir,alto\nBob,Chess,member',
      /any two of "person", "club", "role"/,
    ],
    ['dates', 'day,club,person\n2024-01-01,Chess,\n2024-01-02,Chess,\n2024-01-02,Choir,', /no two of/],
    ['one value throughout', 'person,club\nAnn,Chess\nBob,Chess\nCy,Chess', /no two of/],
  ])('ends among %s', async (_, text, cause) => {
    const error = await parseNetwork(text).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'ambiguous', option: 'source', message: expect.stringMatching(cause) });
    expect((await read(text, { source: error.values[0], target: error.values[1] })).triples).toHaveLength(3);
  });

  test('a missing cost of a node', async () => {
    const options = { nodes: 'id,cost\na,300\nb,\n', nodeCost: 'cost' };
    await expectRefusal('a b', /"b" has no cost; .*--default-cost/, options);
    expect([...(await parseNetwork('a b', { ...options, defaultCost: 5 })).nodeCosts]).toEqual([300, 5]);
    expect([...(await parseNetwork('a b', { ...options, nodes: 'id,cost\na,inf\nb,\n' })).nodeCosts]).toEqual([
      Infinity,
      1,
    ]);
  });

  test('thousands in a table of nodes', async () => {
    const options = { nodes: 'id;people\na;1.500\nb;900\n', nodeWeight: 'people' };
    await expectRefusal('a b', /node weights such as "1.500".*--decimal/, options);
    expect([...(await parseNetwork('a b', { ...options, decimal: ',' })).nodeWeights]).toEqual([1500, 900]);
  });

  test('the line of the empty cell is named, past the rows that the tight loop takes', () =>
    expectRefusal(
      `from,to,capacity\n${'a,b,300\n'.repeat(5000)}b,c,\n`,
      /line 5002: the edge from "b" to "c" has no "capacity"/,
    ));

  test('a comment that opens with a name from past the sample', () =>
    expectRefusal(`a b\n#sun c\n${'b c\n'.repeat(2000)}a #sun\n`, /line 2: .*"#sun"/));
});

describe('what can mean only one thing is read', () => {
  test.each([
    [
      'a mark that is decimal in a later cell',
      `${'a;b;1,500\n'.repeat(3)}b;c;0,25`,
      'a b 1.5, a b 1.5, a b 1.5, b c 0.25',
    ],
    ['thousands that a later cell shows', 'a,b,"1,200"\nb,c,900\nc,d,2.5', 'a b 1200, b c 900, c d 2.5'],
    ['the same with points', 'a;b;1.000\nb;c;2,5\nc;d;3.400', 'a b 1000, b c 2.5, c d 3400'],
    ['both marks in one cell', 'a;b;1.500\nb;c;1.200,5', 'a b 1500, b c 1200.5'],
    ['millions in a first row of strangers', 'x;y;1.200.000\na;b;5\nb;c;6', 'x y 1200000, a b 5, b c 6'],
    ['millions', 'a\tb\t1,500\nb\tc\t1,200,000', 'a b 1500, b c 1200000'],
    ['thousands between blanks and apostrophes', "a;b;1\u00a0200\nb;c;2'400", 'a b 1200, b c 2400'],
    ['a decimal comma in quotes', 'a,b,"1,5"', 'a b 1.5'],
    ['a point beside commas', 'a,b,1.500\nb,c,900', 'a b 1.5, b c 900'],
    ['a point in a graph format', 'graph { a -- b [weight=1.500] }', 'a b 1.5'],
    ['a point in a table that the command wrote', 'source\ttarget\tweight\na\tb\t1.125', 'a b 1.125'],
    ["a graph's own missing weight", links({ weight: null }, { weight: 2 }), '0 1 1, 1 2 2'],
    ['a column of weights that is empty', 'from,to,capacity\na,b,\nb,c,', 'a b 1, b c 1'],
    ['a weight that equals the capacity', 'from,to,weight,capacity\na,b,2.0,2', 'a b 2'],
    ['Unix times', 'a b 1600000001\nb c 1600003571', 'a b 1, b c 1'],
    ['dates', 'a,b,2020-01-06\nb,c,2020-02-01', 'a b 1, b c 1'],
    ['bandwidths', 'a b 1000000000\nb c 2000000000', 'a b 1000000000, b c 2000000000'],
    ['counts above weighted edges', '3 3\n1 2 5\n2 3 6\n3 1 7', '1 2 5, 2 3 6, 3 1 7'],
    ['counts above named nodes', '3 2\na b\nb c', 'a b 1, b c 1'],
    ['counts on lines of their own', '3\n2\n1 2\n2 3', '1 2 1, 2 3 1'],
    ["pandas's column numbers above names", '0,1\na,b\nb,c', 'a b 1, b c 1'],
    ['a lone pair that is named like the rest', 'G1,G2\nG3,G4\nG4,G5', 'G1 G2 1, G3 G4 1, G4 G5 1'],
    ['a header of roles', 'Parent,Child\nAnn,Bob\nBob,Cy', 'Ann Bob 1, Bob Cy 1'],
    ['a header in another letter case', 'who,whom\nAnn,Bob\nBob,Cy', 'Ann Bob 1, Bob Cy 1'],
    ['hashtags', 'ann #rain\n#sun ann\n#rain #sun\n# a remark', 'ann #rain 1, #sun ann 1, #rain #sun 1'],
    ['columns with one last word', 'name,hv_bus,lv_bus,loss,idle\nT1,1,7,0,0\nT2,2,7,0,0', '1 7 1, 2 7 1'],
    ['the only two with one last word', 'person_id,role,club_id\nA,chair,X\nA,alto,Y\nB,alto,Y', 'A X 1, A Y 1, B Y 1'],
    ['the hub of a star under sure names', 'from_site,to_site\nhub,a\nhub,b', 'hub a 1, hub b 1'],
    ['apostrophes round a cell', "from,to,remark\na,'b, c','x, \"y\"'\n'b, c',d,z", 'a b, c 1, b, c d 1'],
    ['apostrophes round every cell', "'from','to'\n'a','b'", 'a b 1'],
    ['apostrophes in names', "from,to\n's Gravenhage,Jones'\nJones',O'Hare", "'s Gravenhage Jones' 1, Jones' O'Hare 1"],
    ['a matrix whose columns are abbreviated', ',NY,LA\nNew York,0,5\nLos Angeles,5,0', 'New York Los Angeles 5'],
  ])('%s', (_, text, edges) => expectEdges(text, edges, ANY));

  test('a line of counts adds no node, and keeps one that it counts', async () => {
    const k4 = '1 2\n1 3\n1 4\n2 3\n2 4\n3 4';
    expect((await read(`4 6\n${k4}`)).nodes.toSorted().join('')).toBe('1234');
    expect((await read(`5 6\n${k4}`)).nodes.toSorted().join('')).toBe('12345');
    expect((await read('3 3\n0 1\n1 2\n2 0')).nodes.toSorted().join('')).toBe('012');
    expect((await read(`4 6\n${k4}`, { header: false })).triples).toHaveLength(7);
  });

  test('times stay on offer, and another quote can be named', async () => {
    await expectEdges('a b 1600000001', 'a b 1600000001', ANY, { weight: 3 });
    await expectEdges('from,to\n|a,1|,b\nb,"c"', 'a,1 b 1, b "c" 1', ANY, { quote: '|' });
  });

  test("pgRouting's reverse capacity is the opposite arc", async () => {
    const text = 'source,target,capacity,reverse_capacity\n1,2,80,130\n2,3,-1,100\n3,1,50,-1';
    const { twoWay } = await expectEdges(text, '1 2 80, 2 1 130, 3 2 100, 3 1 50', ANY, { directed: 'declared' });
    expect(twoWay).not.toContain(true);
    await expectEdges(text, '1 2 1, 2 1 1, 3 2 1, 3 1 1', ANY, { directed: 'declared', unweighted: true });
    await expectEdges(text, '2 1 130, 3 2 100, 3 1 50', ANY);
    await expectEdges(text, '2 1 1, 3 2 1, 3 1 1', ANY, { unweighted: true });
  });

  test('only a declared direction is followed under "declared"', async () => {
    const directed = async (text) => (await parseNetwork(text, { directed: 'declared' })).directed;
    expect([await directed('a b'), await directed('digraph { a -> b }')]).toEqual([false, true]);
    expect((await read('from,to,directed\na,b,1\nb,c,0', { directed: 'declared' })).twoWay).toEqual([false, true]);
  });

  test('a negative amount is an inflow, and a few repeated values are no labels', async () => {
    const named = await parseNetwork('1 2\n2 3', {
      nodes: 'id,label,load\n1,bus,-5\n2,bus,2\n3,bus,\n',
      nodeWeight: 'load',
    });
    expect([[...named.nodeWeights], plain(named).labels]).toEqual([
      [0, 2, 0],
      [undefined, undefined, undefined],
    ]);
  });
});

describe('several files', () => {
  const LINES = 'id,from,to,mw\n1,a,b,400\n2,b,c,300\n';
  const TRANSFORMERS = 'id,hv,lv,mva\n2,c,d,50\n3,d,e,60\n';
  const readBoth = (options) => {
    const file = scratch();
    return readNetwork([file('lines.csv', LINES), file('trafos.csv', TRANSFORMERS)], options);
  };

  test('each takes the names that it has', async () => {
    const { edges } = plain(await readBoth({ weight: ['mw', 'mva'], source: ['from', 'hv'], target: ['to', 'lv'] }));
    expect(edges).toBe('a b 400, b c 300, c d 50, d e 60');
  });

  test('a weight that none has is a slip, even with a default', async () => {
    const error = await readBoth({ weight: ['mw', 'mav'], defaultWeight: 9 }).catch((thrown) => thrown);
    expect(error).toMatchObject({ code: 'not-found', option: 'weight' });
  });

  test('one without weights is refused, until it gets some', async () => {
    const error = await readBoth({ weight: 'mw' }).catch((thrown) => thrown);
    expect(withFlags(error)).toMatch(/trafos.csv: unlike the others.*"mva" as a further --weight.*--default-weight/);
    expect(plain(await readBoth({ weight: 'mw', defaultWeight: 9 })).edges).toBe('a b 400, b c 300, c d 9, d e 9');
    await expect(readBoth({ weight: 'mv' })).rejects.toMatchObject({ code: 'not-found', option: 'weight' });
  });

  test('an id that they share is told apart by its file', async () => {
    const { edgeId } = await readBoth();
    expect([0, 1, 2, 3].map(edgeId)).toEqual(['1', 'lines.csv:2', 'trafos.csv:2', '3']);
    await expect(readBoth({ removeEdge: '2' })).rejects.toMatchObject({ values: ['lines.csv:2', 'trafos.csv:2'] });
    expect(plain(await readBoth({ removeEdge: 'trafos.csv:2' })).edges).toBe('a b 1, b c 1, d e 1');
  });
});

test('ids that repeat are ids only when they are named, and then all are removed', async () => {
  const text = 'id,from,to\nA1,a,b\nA1,b,c\nB,c,a';
  expect((await parseNetwork(text)).edgeId(0)).toBeUndefined();
  await expectEdges(text, 'c a 1', /Removed 2 edges/, { edgeId: 'id', removeEdge: 'A1', attributes: false });
});

test('an unknown option is an error with its near match', () =>
  expect(parseNetwork('a b', { wieght: 'w' })).rejects.toThrow(/no option "wieght". Did you mean "weight"/));

describe('tables that once were misread', () => {
  test.each([
    ['a star with a header', 'hub,spoke,weight\nA,B,2\nA,C,3', 'A B 2, A C 3'],
    [
      'from and to as dates',
      'who,firm,from,to\nann,X,2020-01-01,2021-01-01\nbob,Y,2020-02-01,2021-05-01',
      'ann X 1, bob Y 1',
    ],
    ['a log of dates', '2020-01-01,1,2\n2020-01-02,2,3', '1 2 1, 2 3 1'],
    ['a log of Unix times', '1082040961 1 2\n1082155839 2 3', '1 2 1, 2 3 1'],
    ['ids as large as times', '1082040961 1082155839 2\n1082155839 7 3', '1082040961 1082155839 2, 1082155839 7 3'],
    ['dates without hyphens', 'a,b,20200105\nb,c,20200106', 'a b 1, b c 1'],
    ['bandwidths as large as times', 'a b 622080000\nb c 1244160000', 'a b 622080000, b c 1244160000'],
    ['names of two words, split by blanks', 'From Node To Node Capacity\n1 2 3\n2 3 4', '1 2 3, 2 3 4'],
    ['a title of many words', 'Roads of Kent 2020\na b 3\nb c 4', 'a b 3, b c 4'],
    ['letters above words', 'x y\nweb db\ndb dns', 'web db 1, db dns 1'],
    ['nothing but tags', '#a #b\n#b #c', '#a #b 1, #b #c 1'],
    ['tags and commas', '#sun,#sea,3\n#sea,#sky,4', '#sun #sea 3, #sea #sky 4'],
    ['tags below a header', 'tag1,tag2,n\n#a,#b,1\n#b,#c,2', '#a #b 1, #b #c 1'],
    ['a comment of two tags', '#nodes #edges\n1 2\n2 3', '1 2 1, 2 3 1'],
    ['counts with nodes that have no edge', '6 3\n1 2 4\n2 3 4\n3 4 4', '1 2 4, 2 3 4, 3 4 4'],
    ['a status with a gap', 'from,to,status\na,b,1\nb,c,0\nc,a,NA', 'a b 1, c a 1'],
    ['on and off', 'from,to,in_service\na,b,on\nb,c,off', 'a b 1'],
    ['years of service', 'from,to,in_service\na,b,1975\nb,c,unknown', 'a b 1, b c 1'],
  ])('%s', (_, text, edges) => expectEdges(text, edges, ANY));

  test.each([
    ['a hub or a constant', 'exporter,importer,tons\nUS,DE,5\nUS,FR,6', /any two of "exporter", "importer", "tons"/],
    ['a first column that numbers the rows', 'e1,1,2\ne2,2,3\ne3,3,1', /--source 2 --target 3, or else/],
    ['a first name with a blank', 'New York Boston 2\nBoston LA 3\nLA Reno 4', /line 1: the edge from "New"/],
  ])('%s is refused', (_, text, cause) => expectRefusal(text, cause));

  test('yes and no declare direction', async () => {
    const { twoWay } = await read('from,to,directed\na,b,yes\nb,c,no', { directed: 'declared' });
    expect(twoWay).toEqual([false, true]);
  });

  test('a test that only edges out of service pass is refused for that', () =>
    expectRefusal('from,to,kv,status\na,b,1,0\nb,c,2,1', /puts every edge out of service/, { where: 'kv=1' }));

  test('a header is no edge just because the first rows of a long list share no node', async () => {
    const name = (v) => `N${v.toString(26).replace(/\d/g, (digit) => 'qrstuvwxyz'[digit])}`;
    const path = Array.from({ length: 3000 }, (_, v) => `${name(v)},${name(v + 1)}`);
    const rows = [0, 1].flatMap((odd) => path.filter((_, v) => v % 2 === odd));
    await expectRefusal(['Who,Whom', ...rows].join('\n'), /never recur/);
  });
});

describe('a graph that the command wrote opens whole', () => {
  const columns = 'from,to,weight,capacity,status,osmid,oneway';
  const edges = `${columns}\na,b,1,7,0,5,False\nb,a,2,8,1,5,False\nb,c,3,9,1,6,False\nc,a,4,9,1,7,False`;
  const nodes = 'id,lon,lat,in_service\na,1,1,true\nb,2,2,true\nc,3,1,false';
  const everything = { weight: 'weight', where: 'status=0,1', nodeWhere: 'in_service=true,false', duplicates: 'sum' };

  test.each([
    ['graphml', graphmlOf],
    ['gexf', gexfOf],
    ['geojson', geojsonOf],
  ])('as %s', async (_, write) => {
    const input = await parseNetwork(edges, { ...everything, nodes, attributes: true });
    const side = { name: 'side', type: 'int', get: () => 0 };
    const text = [...write({ edges: input.network, nodeAttributes: [side], edgeAttributes: [] }, input)].join('');
    expect(pairsOf((await read(text)).triples)).toEqual(pairsOf(plain(input).triples));
  });

  test('as a table of edges, with the capacity beside the weight', async () => {
    const file = scratch();
    const table = file('cut.csv', '');
    await mincut(file('in.csv', 'from,to,weight,capacity\na,b,2,7'), '--weight', 'weight', '--edges', table);
    expect(plain(await readNetwork(table)).edges).toBe('a b 2');
  });
});
