// Choosing rows, and tables of nodes after the first.
import { describe, expect, test } from 'vitest';
import { random } from '../../bench/families.js';
import { parseNetwork } from '../../src/io/index.js';
import { expectEdges, expectRefusal, read } from './support.js';

const ANY = /(?:)/;
const LINES =
  'id,from,to,weight,kv,owner\nL1,a,b,2,380.0,North\nL2,b,c,3,380,south\nL3,c,d,4,220,"Doe, J"\nL4,d,e,5,,North\n';
const SITES = 'id,kind,load\na,Reservoir,0\nb,tap,5\nc,tap,20\nd,tank,NA\ne,tap,1\n';

describe('where', () => {
  test.each([
    ['kv=380', 'a b 2, b c 3'],
    ['KV = 220,380', 'a b 2, b c 3, c d 4'],
    ['kv!=380', 'c d 4, d e 5'],
    ['kv<380', 'c d 4'],
    ['kv=', 'd e 5'],
    ['owner=NORTH', 'a b 2, d e 5'],
    ['owner=Doe, J', 'c d 4'],
    ['weight>=4', 'c d 4, d e 5'],
    ['id=L2', 'b c 3'],
    ['from=a', 'a b 2'],
    [['kv>=220', 'owner=north'], 'a b 2'],
  ])('%j keeps %s, and only their nodes', async (where, edges) => {
    for (const attributes of [true, false]) {
      const { nodes, triples } = await expectEdges(LINES, edges, ANY, { where, attributes });
      expect(nodes).toEqual([...new Set(triples.flatMap((triple) => triple.slice(0, 2)))]);
    }
  });

  test.each([
    ['kv=110', /no edge passes "kv=110"; "kv" has values such as "380.0", "380", "220"/],
    [['kv=220', 'owner=north'], /and the other tests; .*"Doe, J"/],
    ['onwer=x', /tests "onwer", which no edge has; try "owner"/],
    ['owner>3', /"North" is not a number/],
    ['kv>high', /is no test/],
    ['kv', /is no test/],
  ])('%j is refused', (where, cause) =>
    expect(parseNetwork(LINES, { where, attributes: false })).rejects.toThrow(cause),
  );

  test('a row that is left out may weigh anything', async () => {
    const text = 'from,to,weight,kind\na,b,NA,planned\nb,c,,planned\nc,d,4,built';
    await expectEdges(text, 'c d 4', ANY, { where: 'kind=built' });
    await expectRefusal(text, /line 2: .*"NA", which is not a number/, { where: 'kind=planned' });
  });

  test('gives what the file gives without those rows, in a table and in a graph format', async () => {
    const next = random(17);
    const pick = (count) => Math.floor(next() * count);
    const formats = [
      (rows) => `from,to,weight,kv\n${rows.map((row) => row.join()).join('\n')}`,
      (rows) => `graph {${rows.map(([u, v, weight, kv]) => `${u} -- ${v} [weight=${weight}, kv=${kv}];`).join('')}}`,
    ];
    for (let round = 0; round < 40; round++) {
      const rows = Array.from({ length: 2 + pick(60) }, (_, i) => [
        `u${pick(9)}`,
        `v${pick(9)}`,
        pick(9) / 2,
        i && pick(3),
      ]);
      const write = formats[round % 2];
      const [chosen, cut] = [
        await read(write(rows), { where: 'kv<1' }),
        await read(write(rows.filter((row) => row[3] < 1))),
      ];
      expect([chosen.edges, chosen.nodes.toSorted()]).toEqual([cut.edges, cut.nodes.toSorted()]);
    }
  });
});

describe('service', () => {
  test.each([
    ['in_service', 'True', 'False', 'a b 1'],
    ['In Service', 'yes', 'no', 'a b 1'],
    ['status', '1', '0', 'a b 1'],
    ['status', '2', '0', 'a b 1, b c 1'],
    ['status', 'open', 'closed', 'a b 1, b c 1'],
  ])('%s of %s and %s', async (name, on, off, edges) => {
    const text = `from,to,${name}\na,b,${on}\nb,c,${off}`;
    await expectEdges(text, edges, ANY, { attributes: false });
    await expectEdges(text, 'a b 1, b c 1', ANY, { where: `${name}=${on},${off}` });
  });

  test('a declared node stays when its edge is out of service', async () => {
    const links = [
      { source: 'a', target: 'b', in_service: true },
      { source: 'b', target: 'c', in_service: false },
    ];
    expect((await read(JSON.stringify({ nodes: [...'abc'].map((id) => ({ id })), links }))).nodes).toEqual([...'abc']);
  });

  test('a node out of service goes with its edges, but a status of nodes may mean anything', async () => {
    await expectEdges('a b\nb c', 'a b 1', /1 node that "in_service"/, { nodes: 'id,in_service\na,1\nb,1\nc,0' });
    await expectEdges('a b\nb c', 'a b 1, b c 1', ANY, { nodes: 'id,status\na,1\nb,1\nc,0' });
  });

  test('a GEXF file is read whole only if the command wrote it, even without a result among its attributes', async () => {
    const node = (id, value) =>
      `<node id="${id}" label="${id}"><attvalues><attvalue for="in_service" value="${value}"/></attvalues></node>`;
    const tree = `<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2"><graph mode="static" defaultedgetype="undirected">
      <attributes class="node"><attribute id="in_service" title="in_service" type="boolean"/></attributes>
      <nodes>${node('a', true)}${node('b', true)}${node('c', false)}</nodes>
      <edges><edge id="0" source="a" target="b" weight="2"/><edge id="1" source="b" target="c" weight="2"/></edges>
      </graph></gexf>`;
    await expectEdges(tree, 'a b 2, b c 2');
    await expectEdges(tree.replace('<graph ', '<meta/><graph '), 'a b 2', ANY);
    await expectEdges(tree.replaceAll(/(id|for)="in_service"/g, '$1="0"'), 'a b 2', ANY);
  });
});

test.each([
  [{ nodeWhere: 'kind=tap' }, 'bce'],
  [{ nodeWhere: ['kind=tap', 'load>=5'] }, 'bc'],
  [{ removeWhere: 'kind=reservoir,tank' }, 'bce'],
  [{ removeWhere: 'load<2', remove: 'd' }, 'bc'],
  [{ where: 'kv>0', nodeWhere: 'id!=a' }, 'bcd'],
])('%j leaves the nodes %s', async (options, nodes) => {
  expect((await read(LINES, { nodes: SITES, attributes: false, ...options })).nodes.join('')).toBe(nodes);
});

describe('a later table of nodes', () => {
  const GENERATORS =
    'name,bus,p_mw,carrier,vn_kv,in_service\n1,2,0.1,wind,20,True\n2,2,0.2,gas,20,True\n3,3,7,gas,20,False\n4,3,5,gas,10,True\n';
  const options = { nodes: ['id,name\n1,Ash\n2,Elm\n3,Oak\n', GENERATORS], nodeWeight: 'p_mw' };

  test('sums the amounts in service, and lists the rest', async () => {
    const { nodeWeights, nodeAttributes, names } = await parseNetwork('1 2\n2 3', options);
    const textOf = (name) => nodeAttributes.find((each) => each.name === name).text(1);
    expect([[...nodeWeights], textOf('carrier'), textOf('vn_kv'), names.label(1)]).toEqual([
      [0, 0.3, 5],
      'wind; gas',
      '20',
      'Elm',
    ]);
    expect((await read('1 2\n2 3', { ...options, nodeWhere: 'carrier=gas' })).nodes).toEqual(['2', '3']);
  });

  test.each([
    [['id\n1\n', 'bus,p_mw\n2,x\n'], /line 2: the "p_mw" "x" is not a number/],
    [['id,p_mw\n2,9\n', GENERATORS], /gives the node "2" another "p_mw"/],
  ])('%j is refused', (nodes, cause) => expectRefusal('1 2\n2 3', cause, { ...options, nodes }));
});
