import { expect, test } from 'vitest';
import { expectEdges, expectRefusal, read } from './support.js';

test.each([
  ['an empty corner', ',a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0'],
  ['a named corner', 'city,a,b,c\na,0,2,0\nb,2,0,3\nc,0,3,0'],
  ["R's header without a corner", '"a" "b" "c"\n"a" 0 2 0\n"b" 2 0 3\n"c" 0 3 0'],
  ['empty and NA cells', ',a,b,c\na,NA,2,\nb,2,,3\nc,0.0,3,NA'],
  ['a diagonal', ';a;b;c\na;9;2;0\nb;2;9;3\nc;0;3;9'],
  ['a title and totals', 'Trade\n,a,b,c,Total\na,0,2,0,2\nb,2,0,3,5\nc,0,3,0,3\nTotal,2,5,3,10'],
])('a symmetric matrix with %s counts once', async (_, text) => {
  expect(await expectEdges(text, 'a b 2, b c 3', /counted once/)).toMatchObject({ format: 'matrix' });
});

test.each([
  ['an upper triangle', ',a,b,c\na,,2,\nb,,,3\nc,,,', 'a b 2, b c 3', /^$/],
  ['a lower triangle', ',a,b,c\na,0\nb,2,0\nc,0,3,0', 'b a 2, c b 3', /^$/],
  ['opposite entries that differ', ',a,b\na,0,2\nb,3,0', 'a b 2, b a 3', /Summed/],
  ['rows in another order', ',a,b,c\nc,4,0,0\na,0,2,0\nb,0,0,0', 'c a 4, a b 2', /^$/],
  ['names that differ', ',X1,X2,X3\na,0,2,0\nb,0,0,3\nc,0,0,0', 'a b 2, b c 3', /by position/],
  ['numbers for names', ',0,1,2\n0,0,2,0\n1,0,0,3\n2,0,0,0', '0 1 2, 1 2 3', /^$/],
  ['names of columns only', 'a,b,c,d\n0,2,0,0\n0,0,3,0\n0,0,0,0\n4,0,0,0', 'a b 2, b c 3, d a 4', /read as a matrix/],
  ['numbers of columns only', '0,1,2\n0,2,0\n0,0,3\n0,0,0', '0 1 2, 1 2 3', /read as a matrix/],
  ['names of rows only', 'a,0,2,0\nb,0,0,3\nc,0,0,0', 'a b 2, b c 3', /read as a matrix/],
  ['decimal commas', ';a;b\na;0,0;1,5\nb;0;0', 'a b 1.5', /decimal commas/],
])('%s', (_, text, edges, note) => expectEdges(text, edges, note));

test.each([
  ['x 1 2\n1 2 3\n2 3 4', 'edgelist'],
  ['a b 1\nb c 2', 'edgelist'],
  ['u,v,w\n1,2,3\n2,3,4\n3,1,5', 'csv'],
  ['a b c d\nb c\nd', 'adjlist'],
])('%j is no matrix', async (text, format) => expect(await read(text)).toMatchObject({ format }));

test('a matrix without names needs --format, and is numbered from 1', async () => {
  const text = 'NA 2 NA NA\nNA NA 3 0\n0 0 0 0\n0 0 0 0';
  await expectRefusal(text, /--format matrix/);
  const { nodes } = await expectEdges(text, '1 2 2, 2 3 3', /^$/, { format: 'matrix' });
  expect(nodes).toEqual(['1', '2', '3', '4']);
});

test.each([
  [',a,b,c\na,0,1,1\nb,1,0,1', /not square: it has 2 rows and 3 columns/],
  [',x,y\na,0,1\nb,1,0\nc,1,1', /not square/],
  [',a,b,c\na,0,1\nb,1,0,1\nc,0,1,0', /line 2: .*not square/],
  [',a,b,c\na,0,1,0\nb,1,0,1\nb,0,1,0', /line 4: two rows .* "b"/],
  [',a,b\na,0,-1\nb,-1,0', /line 2: .*negative/],
])('%j is refused', (text, cause) => expectRefusal(text, cause));
