// Edge lists and CSV: separators, quotes, comments, headers and columns.
import { describe, test } from 'vitest';
import { expectEdges, expectRefusal } from './support.js';

describe('cells', () => {
  test.each([
    ['blanks of any kind', ' a \t b\t2\nb   c 3 ', 'a b 2, b c 3'],
    ['tabs, with spaces in names', 'New York\tRome\t2\nRome\tLa Paz\t3', 'New York Rome 2, Rome La Paz 3'],
    ['semicolons, with commas in names', 'Doe, J;Roe, K;2\nRoe, K;Poe, E;3', 'Doe, J Roe, K 2, Roe, K Poe, E 3'],
    ['bars', 'a|b|2\nb|c|3', 'a b 2, b c 3'],
    ["Excel's sep line", 'sep=;\na,1;b\nb;c', 'a,1 b 1, b c 1'],
    ['quotes', 'from,to\n"a,1","say ""b"""\n"a,1", "c"', 'a,1 say "b" 1, a,1 c 1'],
    ['a line break in quotes', 'from,to,remark\na,b,"x\n\n# y,z"\nb,c,', 'a b 1, b c 1'],
    ['quotes among blanks', '"a 1" "b \\"2\\"" 2 # remark\n"a 1" c 3', 'a 1 b "2" 2, a 1 c 3'],
    ['a quote inside a name', 'from,to\n5" disk,b\n"Al" Y,b', '5" disk b 1, "Al" Y b 1'],
    ['no-break spaces as padding', 'from,to\na\u00a0,b\n\u00a0a,c', 'a b 1, a c 1'],
    ["NetworkX's attributes", "a b {'c': 'x, y: {', 'weight': 3}\nb c {'weight': np.float64(0.5)}", 'a b 3, b c 0.5'],
    ['empty attributes', 'a b {}\nb c {}', 'a b 1, b c 1'],
    ['attributes after commas', "a,b,{'x': 1, 'weight': 3}\nb,c,{'weight': 2}", 'a b 3, b c 2'],
  ])('%s', (_, text, edges) => expectEdges(text, edges));

  test.each([
    ['from,to\na,b\nc\n', /line 3: the row "c" does not name two nodes/],
    ['from,to\na,b\n,c\n', /line 3: .*two nodes/],
    ['from,to,weight\na,b,1\nDoe, J,c,2\n', /line 3: .* has 4 cells/],
    ['from,to\n"x\ny",b\n"c,d\ne,f\n', /line 4: a quoted cell is not closed/],
    ["a b {'weight': 1}\nb c {'weight': 2", /line 2: .*not a whole dictionary/],
    ['a b 1\nb c 2\nc\nc a 4', /line 3: .*two nodes/],
  ])('%j is refused', (text, cause) => expectRefusal(text, cause));
});

describe('comments', () => {
  test.each([
    ['start with # or %', '% one\na b\n# two\n  # three\nb c # four', 'a b 1, b c 1'],
    ['may hold a stray quote', '# a 5" "disk\na,b\nb,c', 'a b 1, b c 1'],
    ['do not take #tag after a header', 'source,target\n#a,#b\n# remark\n%c,#a', '#a #b 1, %c #a 1'],
    ['may be prose as wide as the rows', '# Zacharys karate club\n1 2 3\n2 3 4', '1 2 3, 2 3 4'],
    ['may be the header', '# weight,source,target\n3,a,b\n4,b,c', 'a b 3, b c 4'],
    ['are no header if they are wider than the rows', '# from here to there\na b\nb c', 'a b 1, b c 1'],
  ])('%s', (_, text, edges) => expectEdges(text, edges));

  test('with more than three columns are the header', async () => {
    const text = '#node1\tnode2\tfusion\tscore\na\tb\t0\t0.5\nb\tc\t0\t0.25';
    await expectEdges(text, 'a b 1, b c 1', /"fusion", "score"/);
    await expectEdges(text, 'a b 0.5, b c 0.25', /"node1" and "node2"/, { weight: 'score' });
  });

  test.each([
    ['among the rows', 'a b\n#c a\nb c', {}, 2],
    ['above the rows', '#c a\na b\nb c', {}, 1],
    ['in SIF', 'a pp b\n#c pp a\nb pp c', { format: 'sif' }, 2],
    ['in an adjacency list', 'a b\n#c a b\nb c', { format: 'adjlist' }, 2],
  ])('that look like edges get a note: %s', (_, text, options, line) => {
    return expectEdges(text, 'a b 1, b c 1', new RegExp(`^Line ${line} .* comments`), options);
  });

  test("KONECT's two modes get a note", () => expectEdges('% bip unweighted\n1 2\n2 3', '1 r2 1, 2 r3 1', /two modes/));
});

describe('the first row', () => {
  test.each([
    ['names the ends', 'Target,SOURCE\nb,a\nc,b', 'a b 1, b c 1', /^$/],
    ['names the weight', 'x y weight\na b 2\nb c 3', 'a b 2, b c 3', /^The ends .* "x" and "y"/],
    ['is text above numbers', 'u,v\n1,2\n2,3', '1 2 1, 2 3 1', /"u" and "v"/],
    ['is text above one column of numbers', 'u,v,n\na,b,2\nb,c,3', 'a b 1, b c 1', /numbers in "n"/],
    ['names a column by a year', 'from,to,2019\na,b,2\nb,c,3', 'a b 1, b c 1', /numbers in "2019"/],
    [
      'names the ends, which are also nodes',
      'from,to\nfrom,a\na,to',
      'from a 1, a to 1',
      /header, though "from" is a node/,
    ],
    ['is above a flow network', 'source,target,weight\nsource,a,3\na,sink,2', 'source a 3, a sink 2', /--no-header/],
    ['is below titles', 'Flights from Rome to Oslo\nMay,2020\n\nfrom,to,weight\na,b,2', 'a b 2', /2 title rows/],
    ['comes again where files were joined', 'from,to\na,b\n\ufefffrom,to\nb,c', 'a b 1, b c 1', /^$/],
  ])('is the header if it %s', (_, text, edges, note) => expectEdges(text, edges, note));

  test.each([
    ['a,b\nb,c', /^$/],
    ['source,a,3\na,sink,2', /^$/],
    ['source,target,3\nsource,a,2', /^$/],
    ['a,b\nb,from\nfrom,to', /^$/],
  ])('is data in %j', (text, note) => {
    const edges = text.split('\n').map((row) => [...row.split(','), 1].slice(0, 3).join(' '));
    return expectEdges(text, edges.join(', '), note);
  });

  test('is what --header or --no-header says', async () => {
    await expectEdges('Who,Whom\na,b', 'a b 1', /"Who" and "Whom"/, { header: true });
    await expectEdges('from,to\na,b', 'from to 1, a b 1', /^$/, { header: false });
  });
});

describe('columns', () => {
  test.each([
    ['by name, in any order', 'id,weight,to,from\n1,2,b,a', {}, /^$/],
    ['after the row numbers of pandas', ',u,v,weight\n0,a,b,2', {}, /"u" and "v"/],
    ['after the row numbers of R', '"from" "to" "weight"\n"1" "a" "b" 2', {}, /^$/],
    ['named by flags', 'weight,x,y\n2,b,a', { source: 'Y', target: 'x' }, /^$/],
    ['numbered by flags', '2 x b a', { source: 4, target: 3, weight: 1 }, /^$/],
    ['the first three of more', 'a b 2 1999', {}, /column 3 of 4/],
  ])('%s', (_, text, options, note) => expectEdges(text, 'a b 2', note, options));

  test.each([
    [{ source: 'z' }, /--source .*"z".*"from", "to"/],
    [{ source: 1, target: 'from' }, /same column/],
    [{ weight: 'to' }, /holds the ends/],
    [{ weight: 3 }, /--weight names "3"/],
  ])('%j is refused', (options, cause) => expectRefusal('from,to\na,b', cause, options));

  test.each(['Total,,5', ',Total,5', 'Grand Total,2,5'])('%s is no edge', (row) => {
    return expectEdges(`from,to,weight\na,b,2\nb,c,3\n${row}`, 'a b 2, b c 3', /1 row of totals/);
  });

  test('numbers beyond an empty third column get a note', () => expectEdges('a,b,,3', 'a b 1', /numbers in "4"/));

  test('a node may be called Total', () => expectEdges('from,to\nShell,Total\nTotal,BP', 'Shell Total 1, Total BP 1'));
});
