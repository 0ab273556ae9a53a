// The rules that hold in every format.
import { describe, expect, test } from 'vitest';
import { parseNetwork } from '../../src/io/index.js';
import { expectEdges, expectRefusal, read } from './support.js';

const links = (...edges) =>
  JSON.stringify({ links: edges.map(([source, target, more]) => ({ source, target, ...more })) });

describe('weights', () => {
  test.each([
    ['zero', 'a b 0\nb c 1', 'a b 0, b c 1'],
    ['infinite', 'a b Infinity\nb c inf\nc a 1', 'a b Infinity, b c Infinity, c a 1'],
    ['any notation', 'a b 1e-3\nb c +2\nc d .5\nd a 007', 'a b 0.001, b c 2, c d 0.5, d a 7'],
    ['past 32 bits', 'a b 9007199254740991\nb c 4294967297', 'a b 9007199254740991, b c 4294967297'],
    ['written as text', links(['a', 'b', { weight: '5' }]), 'a b 5'],
    ['in quotes', 'from,to,weight\na,b,"5"', 'a b 5'],
    ['of a loop, never looked at', 'a b 1\na a -1', 'a b 1'],
  ])('%s', (_, text, edges) => expectEdges(text, edges));

  test.each([
    ['-2', /line 3: the edge from "b" to "c" has the weight "-2", which is negative/],
    ['NaN', /line 3: .*"NaN", which is not a number/],
    ['NA', /"NA", which is not a number/],
    ['0x10', /not a number/],
    ['5 kg', /not a number/],
  ])('%s is refused', (weight, cause) => expectRefusal(`source,target,weight\na,b,1\nb,c,${weight}\n`, cause));

  test('decimal commas are read where the separator is no comma', async () => {
    for (const gap of [';', '\t', ' '])
      await expectEdges('a b 1,5\nb c 2'.replaceAll(' ', gap), 'a b 1.5, b c 2', /decimal commas/);
    await expectRefusal('a;b;1,5\nb;c;1.25\n', /line 2: .*ambiguous/);
    await expectRefusal('a,b,"1,5"\nb,c,1.500\n', /line 2: .*ambiguous/);
  });

  test('weight comes before value, and value before capacity, in any letter case', async () => {
    await expectEdges('from,to,VALUE,Weight\na,b,2,3', 'a b 3');
    await expectEdges('from,to,Capacity,VALUE\na,b,2,2', 'a b 2', /taken from "VALUE".*--weight/);
    await expectEdges('from,to,cost,Capacity\na,b,1,2', 'a b 2', /taken from "Capacity"/);
  });

  test('one attribute is the weight of the whole file, even if it appears late', async () => {
    const text = links(['a', 'b', { value: 'high' }], ['b', 'c', { value: 7 }], ['c', 'a', { weight: 3 }]);
    await expectEdges(text, 'a b 1, b c 1, c a 3', /2 of 3 edges had no weight/);
    await expectRefusal(links(['a', 'b', { value: 'high' }]), /"high", which is not a number/);
  });

  test('numbers under other names are listed, and used when asked for', async () => {
    const table = 'source,target,kind,count,year\na,b,x,4,1999';
    await expectEdges(table, 'a b 1', /weighs 1.*"count", "year".*--weight/);
    for (const weight of ['count', 'COUNT', 4, '4']) await expectEdges(table, 'a b 4', /^$/, { weight });
    await expectEdges(links(['a', 'b', { count: 4, weight: 2 }]), 'a b 4', /^$/, { weight: 'count' });
    await expectRefusal(table, /"size".*"count"/, { weight: 'size' });
    await expectRefusal(links(['a', 'b', { count: 4 }]), /"size".*"count"/, { weight: 'size' });
  });

  test('--unweighted comes before anything else looks at weights', async () => {
    await expectEdges('a b -1\nb c x\nb c 3', 'a b 1, b c 1, b c 1', /1 pair/, { unweighted: true });
    await expectEdges('a b 1\nb a 2', 'a b 1', /both directions/, { unweighted: true });
  });
});

describe('repeats', () => {
  test.each([
    ['equal both ways', 'a b 2\nb c 3\nb a 2\nc b 3', 'a b 2, b c 3'],
    ['with a loop', 'a b 2\na a 1\nb a 2', 'a b 2'],
    ['with repeats that match in number', 'a b 1\na b 2\nb a 2\nb a 1', 'a b 1, a b 2'],
  ])('a listing that is mirrored counts once: %s', (_, text, edges) =>
    expectEdges(text, edges, /once; --duplicates sum/),
  );

  test.each([
    ['unequal weights', 'a b 2\nb a 3'],
    ['one edge one way', 'a b 2\nb a 2\nb c 1'],
    ['repeats that differ in number', 'a b 2\nb a 2\na b 2'],
    ['the same way twice', 'a b 2\na b 2'],
  ])('any other is summed: %s', (_, text) =>
    expectEdges(text, text.replaceAll('\n', ', '), /1 pair .*--duplicates max/),
  );

  test('--duplicates overrides both', async () => {
    await expectEdges('a b 2\nb a 2', 'a b 2, b a 2', /^$/, { duplicates: 'sum' });
    await expectEdges('a b 2\nb a 5\na b 1\nb c 1', 'a b 5, b c 1', /^$/, { duplicates: 'max' });
  });
});

describe('direction', () => {
  test('is ignored, with a note where the file declares it', async () => {
    expect(await expectEdges('digraph { a -> b }', 'a b 1', /--directed/)).toMatchObject({ twoWay: [true] });
    await expectEdges('# Directed graph: web.txt\n1 2\n', '1 2 1', /--directed/);
  });

  test('when it is kept, opposite arcs are two edges', async () => {
    const options = { directed: true };
    expect(await expectEdges('a b 2\nb a 2', 'a b 2, b a 2', /^$/, options)).toMatchObject({ twoWay: [false, false] });
    await expectEdges('a b 2\nb a 3\na b 4', 'a b 4, b a 3', /^$/, { ...options, duplicates: 'max' });
  });

  test('an edge that is declared undirected runs both ways', async () => {
    const table = 'Source,Target,Type\na,b,Undirected\nb,c,Directed';
    expect(await read(table, { directed: true })).toMatchObject({ twoWay: [true, false] });
    await expectEdges('graph { a -- b }', 'a b 1', /in spite of --directed/, { directed: true });
  });
});

describe('nodes', () => {
  test('names are text, kept as written', async () => {
    const { nodes } = await read('007 7\n7 7.0\n7.0 __proto__\n__proto__ constructor\nA a\n7 A');
    expect(nodes).toEqual(['007', '7', '7.0', '__proto__', 'constructor', 'A', 'a']);
  });

  test('a loop is ignored, and its node is kept', async () => {
    expect(await read('a b\nb a\nc c')).toMatchObject({ nodes: ['a', 'b', 'c'], edges: 'a b 1' });
  });

  test('a node is found by its id, and else by its label', async () => {
    const { names } = await parseNetwork('*Vertices 4\n1 "Rome"\n2 "1"\n3 "Paris"\n4 "Paris"\n*Edges\n1 2');
    expect(['1', 'Rome', '4', '5', 'Oslo'].map(names.find)).toEqual([0, 0, 3, -1, -1]);
    expect(() => names.find('Paris')).toThrow('2 nodes have the label "Paris"; name one by its id: "3", "4".');
  });

  test('the core is taken first, counting distinct neighbours, and then the largest component', async () => {
    const text = 'a b\nb c\nc a\nc d\nc d\nd e\np q\nq r\nr s\ns p';
    expect((await read(text, { core: 2 })).nodes.join('')).toBe('abcpqrs');
    expect((await read(text, { largestComponent: true })).nodes.join('')).toBe('abcde');
    const { names } = await parseNetwork(text, { core: 2, largestComponent: true });
    expect([names.count, names.get(0), names.find('q'), names.find('a')]).toEqual([4, 'p', 1, -1]);
    await expectRefusal(text, /3-core is empty/, { core: 3 });
  });
});

describe('what is no network', () => {
  test.each([
    ['', /no nodes or edges/],
    ['# only a remark\n\n', /no nodes or edges/],
    ['source,target\n', /no nodes or edges/],
    ['a b\n\0\0\0 c d e f g h i j k l m n o p q', /binary data/],
    ['<!DOCTYPE html>\n<html>', /HTML or XML/],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:00\n', /Git LFS/],
    ['nodedef>name VARCHAR\na\n', /GDF/],
    ['dl n=2\nformat=edgelist1\ndata:\n1 2\n', /UCINET/],
  ])('%j is refused', (text, cause) => expectRefusal(text, cause));

  test.each([
    ['504b03041400', /zip archive|zip cannot/],
    ['d0cf11e0a1b1', /old or locked Excel workbook; save it as .xlsx/],
    ['425a6839314159265359', /bzip2/],
    ['fd377a585a00', /xz/],
    ['fffe000061000000', /UTF-32/],
  ])('a file that starts with %s is refused', (hex, cause) => expectRefusal(Buffer.from(hex, 'hex'), cause));

  test('a message spells out control characters', () =>
    expectRefusal('a,b,1\nb,c,2\u001b[2J\u0085x\nc,a,1', /\\u001b\[2J\\u0085/));
});
