// What the specifications and common writers of the formats made of lines allow.
import { describe, expect, test } from 'vitest';
import { expectEdges, read, testFormat } from './support.js';

describe('adjacency lists', () => {
  testFormat(
    'adjlist',
    [
      ['rows of varying length', 'a b c d\nb c\nd', 'a b 1, a c 1, a d 1, b c 1', /adjacency list; --format/],
      ['listed from both ends', '1 2 3\n2 1\n3 1', '1 2 1, 1 3 1', /counted once/],

      ['with colons', 'a: b c d\nb: c', 'a b 1, a c 1, a d 1, b c 1', /adjacency list/],
      ['padded by a spreadsheet', 'a,b,c,d\nb,c,,\nd,,,', 'a b 1, a c 1, a d 1, b c 1', /adjacency list/],
      ["NetworkX's blocks", "a 2\nb {'weight': 2}\nc {'weight': 3}\nb 0\nc 0", 'a b 2, a c 3'],
      ['LGL', '# a\nb 2\nc 3\n# b\nc 4', 'a b 2, a c 3, b c 4'],
    ],
    [["a 2\nb {'weight': 2}", /neighbours of "a" are missing/]],
  );

  test('the extension decides where all rows are equally long', async () => {
    await expectEdges('1 2 3\n2 3 4', '1 2 1, 1 3 1, 2 3 1, 2 4 1', /^$/, { fileName: 'net.adjlist.gz' });
  });
});

describe('METIS', () => {
  testFormat(
    'metis',
    [
      ['plain, with comments', '% c\n3 2\n2\n% c\n1 3\n2\n', '1 2 1, 2 3 1'],
      ['edge weights', '3 2 001\n2 5\n1 5 3 6\n2 6\n', '1 2 5, 2 3 6'],
      ['node weights', '3 2 10\n9 2\n9 1 3\n9 2\n', '1 2 1, 2 3 1'],
      ['sizes and two node weights', '3 2 111 2\n7 8 9 2 5\n7 8 9 1 5 3 6\n7 8 9 2 6\n', '1 2 5, 2 3 6'],
      ['a blank row as a node', '4 2\n3\n\n1 4\n3\n', '1 3 1, 3 4 1'],
    ],
    [
      ['3 2 1\n2 5\n1 4 3 6\n2 6\n', /nodes 1 and 2 disagree/],
      ['3 2\n2 3\n1 3\n\n', /disagree/],
      ['3 3\n2\n1 3\n2\n', /line 1: the header declares 3 edges, but the file has 2/],
      ['5 2\n2\n1 3\n2\n', /declares 5 nodes, but the file has 3/],
      ['2 1\n2\n1\n1\n', /line 4: there are more rows/],
      ['2 1\n1\n0\n', /line 3: .*from 1 to 2, but found "0"/],
      ['2 1 1\n2 5\n1\n', /line 3: .*lacks a weight/],
      ['2 1 7\n2\n1\n', /FMT/],
    ],
    { fileName: 'net.graph' },
  );
});

describe('DIMACS', () => {
  testFormat(
    'dimacs',
    [
      ['colouring', 'c remark\nc\np edge 3 2\ne 1 2\ne 2 3\nn 1 9', '1 2 1, 2 3 1'],
      ['maximum flow', 'p max 3 2\nn 1 s\nn 3 t\na 1 2 5\na 2 3 6', '1 2 5, 2 3 6', /directed/],
      ['minimum-cost flow', 'p min 2 1\nn 1 4\na 1 2 0 5 9', '1 2 5', /directed/],
      ['roads, listed both ways', 'p sp 2 2\na 1 2 5\na 2 1 5', '1 2 1', /counted once/],
      ['PACE', 'p tw 3 2\n1 2\n2 3', '1 2 1, 2 3 1'],
    ],
    [
      ['p edge 3 3\ne 1 2\ne 2 3', /line 1: .*3 edges, but the file has 2/],
      ['p edge 3 1\ne 1 4', /line 2: .*from 1 to 3/],
      ['p edge 3 1\ne 1 2\nq 1', /line 3: .*"q"/],
    ],
  );
});

describe('Matrix Market', () => {
  const banner = (kind) => `%%MatrixMarket matrix ${kind}\n% remark\n`;
  testFormat(
    'mtx',
    [
      ['a pattern', `${banner('coordinate pattern symmetric')}3 3 2\n2 1\n3 2`, '2 1 1, 3 2 1'],
      ['a stored zero', `${banner('coordinate real general')}3 3 3\n1 2 0\n2 3 1.5e+00\n3 3 -4`, '1 2 0, 2 3 1.5'],
      ['a dense array, by columns', `${banner('array real general')}2 2\n0\n5\n0\n0`, '2 1 5'],
      ['a dense triangle', `${banner('array integer symmetric')}3 3\n9\n5\n0\n9\n6\n9`, '2 1 5, 3 2 6'],
    ],
    [
      [`${banner('coordinate real general')}2 3 1\n1 2 1`, /line 3: .*not square/],
      [`${banner('coordinate real general')}2 2 2\n1 2 1`, /2 entries, but the file has 1/],
      [`${banner('coordinate real general')}2 2 1\n1 2`, /line 4: the entry has no value/],
      [`${banner('coordinate complex general')}2 2 1\n1 2 1 1`, /complex.*--unweighted/],
      [`${banner('coordinate real skew-symmetric')}2 2 1\n2 1 1`, /negative/],
    ],
  );

  test('the extension stands in for a missing banner', async () => {
    const { nodes } = await expectEdges('3 3 1\n2 1', '2 1 1', /^$/, { fileName: 'net.mtx' });
    expect(nodes).toEqual(['1', '2', '3']);
  });
});

describe('Pajek', () => {
  testFormat(
    'pajek',
    [
      ['drawing parameters', '*Vertices 3\n1 "a" 0.1 0.2 ic Red\n*Edges\n1 2 5 c Blue\n2 3 6 l "x y"', '1 2 5, 2 3 6'],
      ['parameters in place of a weight', '*vertices 2\n*edges\n1 2 c Blue', '1 2 1'],
      ['arcs and edges', '% c\n*Network n\n*Vertices 3\n*Arcs\n1 2 5\n*Edges\n2 3 6', '1 2 5, 2 3 6', /directed/],
      ['lists', '*Vertices 3\n*Edgeslist\n1 2 3', '1 2 1, 1 3 1'],
      ['a matrix', '*Vertices 2\n*Matrix\n0 5\n5 0', '1 2 5', /counted once/],
      ['a two-mode matrix', '*Vertices 3 1\n*Matrix\n5 6', '1 2 5, 1 3 6'],
      ['relations', '*Vertices 3\n*Edges :1 "x"\n1 2\n*Edges :2 "y"\n2 3', '1 2 1, 2 3 1', /All relations/],
      ['times', '*Vertices 2\n*Edges\n1 2 5 [1-3]', '1 2 5', /over time/],
      ['a partition', '*Network n\n*Vertices 2\n*Edges\n1 2\n*Partition p\n*Vertices 2\n1\n2', '1 2 1'],
    ],
    [
      ['*Vertices 2\n*Edges\n1 3', /line 3: .*from 1 to 2/],
      ['*Vertices 2\n*Matrix\n0 1\n1', /4 matrix entries, but the file has 3/],
      ['*Vertices 2\n1 a\n2 b\n1 2', /line 4: .*put \*Edges/],
      ['*Vertices 2\n*Hyperedges\n1 2', /line 2: .*not known/],
    ],
  );

  test('nodes keep their numbers, with labels beside them, and need no edge', async () => {
    expect(await read('*Vertices 3\n1 "New # York"\n3 Rome\n*Edges\n1 2')).toMatchObject({
      nodes: ['1', '2', '3'],
      labels: ['New # York', undefined, 'Rome'],
    });
  });
});

describe('SIF', () => {
  testFormat(
    'sif',
    [
      ['several targets, and a node alone', 'a pp b c\nb pd c\nd', 'a b 1, a c 1, b c 1', /SIF/],
      ['tabs, with spaces in names', 'a 1\tbinds to\tb\nb\tbinds to\tc', 'a 1 b 1, b c 1', /SIF/],
    ],
    [['a pp b\nb pp', /line 2: .*no second node/]],
    { fileName: 'net.sif' },
  );
});
