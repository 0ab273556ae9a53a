// What the specifications and common writers of GML, GraphML, GEXF, JSON and DOT allow.
import { describe, expect, test } from 'vitest';
import { expectEdges, expectRefusal, read, testFormat } from './support.js';

describe('GML', () => {
  const gml = (body) => `graph [ node [ id 1 ] node [ id 2 ] ${body} ]`;
  testFormat(
    'gml',
    [
      ['a preamble', `# c\nCreator "x [y]"\nVersion 1\n${gml('edge [ source 1 target 2 ]')}`, '1 2 1'],
      ['no blanks at brackets', 'graph[edge[source 1 target 2 weight 5]node[id 1]node[id 2]]', '1 2 5'],
      ['nested lists', gml('edge [ graphics [ weight 9 source 7 ] target 2 source 1 weight 1.E-2 ]'), '1 2 0.01'],
      ['a value', gml('edge [ source 1 target 2 value +INF ]'), '1 2 Infinity', /"value"/],
      ['direction', gml('directed 1 edge [ source 1 target 2 ]'), '1 2 1', /directed/],
      ['an undeclared node', gml('edge [ source 1 target 3 ]'), '1 3 1', /Added 1 node .*"3"/],
      ["yEd's groups", gml('node [ id 3 isGroup 1 ] node [ id 4 gid 3 ] edge [ source 4 target 1 ]'), '4 1 1', /group/],
    ],
    [
      [gml('\nedge [ source 1 ]'), /line 2: .*has no target/],
      [gml('edge [ source 1 target ]'), /a value for target/],
      [`${gml('')} ]`, /expected a key/],
    ],
  );

  test('labels have entities, and escapes as Gephi writes them', async () => {
    const labels = ['&quot;a&#34; &amp; &#x3b1; &nope;', 'Z&uuml;rich &Eacute;&yuml;', 'say \\"b\\"', 'C:\\'];
    const text = `graph [\n${labels.map((label, id) => `node [\nid ${id}\nlabel "${label}"\n]\n`).join('')}]`;
    expect((await read(text)).labels).toEqual(['"a" & α &nope;', 'Zürich Éÿ', 'say "b"', 'C:\\']);
  });
});

describe('GraphML', () => {
  const KEY = '<key id="w" for="edge" attr.name="weight"/>';
  const graph = (body) => `<graph edgedefault="undirected"><node id="a"/><node id="b"/>${body}</graph>`;
  const graphml = (body, keys = KEY) => `<graphml>${keys}${graph(body)}</graphml>`;
  const edge = (data = '', to = 'b') =>
    `<edge source="a" target="${to}">${data && `<data key="w">${data}</data>`}</edge>`;
  const GROUP = '<node id="g"><graph><node id="g::c"/></graph></node>';
  testFormat(
    'graphml',
    [
      ['a prolog', `\n<?xml version="1.0"?><!-- c --><!DOCTYPE graphml>${graphml(edge('5'))}`, 'a b 5'],
      ['a prefix', graphml(edge('5')).replace(/<(\/?)/g, '<$1g:'), 'a b 5'],
      ['padding, CDATA and comments', graphml(edge('\n 1<!-- c --><![CDATA[5]]> ')), 'a b 15'],
      ['a default', graphml(edge(), KEY.replace('/>', '><default>7</default></key>')), 'a b 7'],
      [
        'a weight of nodes',
        graphml(edge(), '<key id="n" for="node" attr.name="weight"><default>7</default></key>'),
        'a b 1',
      ],
      ['one id for two keys', graphml(edge('5'), `${KEY}<key id="w" for="node" attr.name="size"/>`), 'a b 5'],
      ['ports', graphml('<node id="c"><port name="p"/></node><edge source="a" target="c" targetport="p"/>'), 'a c 1'],
      ['one directed edge', graphml('<edge source="a" target="b" directed="true"/>'), 'a b 1', /directed/],
      ['an undeclared node', graphml(edge('', 'c')), 'a c 1', /Added 1 node/],
      ['a group', graphml(GROUP + edge('', 'g::c')), 'a g::c 1', /Dropped 1 group node .*"g"/],
      ['a group with an edge', graphml(GROUP + edge('', 'g')), 'a g 1'],
    ],
    [
      [graphml('\n<hyperedge/>'), /line 2: .*hyperedge/],
      [graphml('<edge source="a"/>'), /has no target/],
      [graphml('\n\n<node id="R&D;"/>'), /line 3: .*not well formed/],
      [graphml(edge(), KEY.replace('/>', '><default>-1</default></key>')), /by default .*negative/],
    ],
  );

  test('labels come from label, name or yEd', async () => {
    const keys = '<key id="n" for="node" attr.name="name"/><key id="l" for="node" attr.name="Label"/>';
    const data = [
      '<data key="n">N</data>',
      '<data key="l">L</data><data key="n">N</data>',
      '<data key="y"><y:NodeLabel>Y</y:NodeLabel></data>',
    ];
    const { labels } = await read(graphml(data.map((text, id) => `<node id="${id}">${text}</node>`).join(''), keys));
    expect(labels).toEqual([undefined, undefined, 'N', 'L', 'Y']);
  });
});

describe('GEXF', () => {
  const gexf = (edge, { graph = '', attribute = '', nodes = '' } = {}) => `<gexf><graph ${graph}>
    <attributes class="edge">${attribute}</attributes>
    <nodes><node id="a"/><node id="b"/>${nodes}</nodes><edges>${edge}</edges></graph></gexf>`;
  const valued = (tag, ...values) =>
    `<edge source="a" target="b" ${tag}><attvalues>${values.map((value) => `<attvalue for="0" value="${value}"/>`).join('')}</attvalues></edge>`;
  const attribute = '<attribute id="0" title="Weight"><default>7</default></attribute>';
  testFormat(
    'gexf',
    [
      ['its own weight first', gexf(valued('weight="0"', 5), { attribute }), 'a b 0'],
      ['an attribute', gexf(valued('', 5), { attribute }), 'a b 5'],
      ['a default', gexf(valued(''), { attribute }), 'a b 7'],
      ['direction', gexf(valued(''), { graph: 'defaultedgetype="directed"' }), 'a b 1', /directed/],
      ['a mutual edge', gexf(valued('type="mutual"'), { graph: 'defaultedgetype="directed"' }), 'a b 1'],
      [
        'nested nodes',
        gexf(valued(''), { nodes: '<node id="g"><nodes><node id="c"/></nodes></node>' }),
        'a b 1',
        /group.*"g"/,
      ],
      ['a parent id', gexf(valued(''), { nodes: '<node id="c" pid="g"/><node id="g"/>' }), 'a b 1', /group.*"g"/],
    ],
    [
      [gexf(valued('weight="-1"')), /line 3: .*negative/],
      [gexf(valued('', 5, 6), { attribute }), /line 3: the "Weight" of an edge changes over time.*--unweighted/],
    ],
  );

  test('times are read together, unless a test chooses among them', async () => {
    const text = gexf(`${valued('start="1"', 5, 6)}<edge source="a" target="c" start="3"/>`, {
      attribute,
      graph: 'mode="dynamic"',
    });
    await expectEdges(text, 'a b 1, a c 1', /over time/, { unweighted: true });
    await expectEdges(text, 'a b 1', /over time/, { unweighted: true, where: 'start<2' });
  });
});

describe('JSON', () => {
  const AB = '"source": "a", "target": "b"';
  testFormat(
    'json',
    [
      [
        'graphology',
        `{"nodes": [{"key": "a", "attributes": {"id": 1}}, {"key": "b"}], "edges": [{${AB}, "attributes": {"weight": 5, "source": "x"}}]}`,
        'a b 5',
      ],
      ['d3, by position', '{"links": [{"source": 1, "target": 0}], "nodes": [{"name": "a"}, {"name": "b"}]}', 'b a 1'],
      ['d3, after a simulation', '{"links": [{"source": {"id": "a"}, "target": {"id": "b"}}]}', 'a b 1'],
      [
        'ids that all match',
        '{"nodes": [{"id": 1}, {"id": 0}, {"id": 2}], "links": [{"source": 0, "target": 2}]}',
        '0 2 1',
      ],
      [
        'ids that do not',
        '{"nodes": [{"id": 1}, {"id": 2}], "links": [{"source": 0, "target": 1}]}',
        '1 2 1',
        /positions/,
      ],
      ['an undeclared node', `{"nodes": ["a"], "links": [{${AB}}]}`, 'a b 1', /Added 1 node/],
      [
        'equal numbers',
        '[[1.0, 2.50], [2.5, 1e2], [100, 10.0], [10, "1.0"]]',
        '1 2.5 1, 2.5 100 1, 100 10 1, 10 1.0 1',
      ],
      ['numbers as keys', '{"1.0": [2.0], "2.0": [3]}', '1.0 2.0 1, 2.0 3 1'],
      [
        'ends by another field',
        `{"nodes": [{"id": 1, "name": "a"}, {"id": 2, "name": "b"}], "links": [{${AB}}]}`,
        'a b 1',
        /^The edges name their nodes by "name".$/,
      ],
      ['ids by another name', '{"nodes": [{"uid": 1}, {"uid": 0}, {"uid": 2}], "links": [[0, 2]]}', '0 2 1', /"uid"/],
      [
        'elements that are nodes',
        '{"ties": [{"from_node": "a", "to_node": "b"}], "elements": [{"ref": "a"}, {"ref": "b"}]}',
        'a b 1',
        /"ties"/,
      ],
      ['lists of targets', '{"source": "c"}\n{"source": "a", "target": ["b", "c"]}', 'a b 1, a c 1'],
      ['ids past 2^53', '[[9007199254740992, 9007199254740993]]', '9007199254740992 9007199254740993 1'],
      [
        'tuples as ids',
        '{"nodes": [{"id": [0, 0]}, {"id": [0, 1]}], "links": [{"source": [0, 0], "target": [0, 1]}]}',
        '(0, 0) (0, 1) 1',
      ],
      ['Cytoscape', `{"elements": {"edges": [{"data": {${AB}, "weight": 5}}]}}`, 'a b 5'],
      [
        'Cytoscape, with attributes of the graph',
        `{"data": [["name", "club"]], "elements": {"edges": [{"data": {${AB}}}]}}`,
        'a b 1',
      ],
      [
        'Cytoscape, flat',
        `[{"data": {"id": "a", "parent": "g"}}, {"data": {"id": "b"}}, {"data": {"id": "g"}}, {"data": {"id": "e", ${AB}}}]`,
        'a b 1',
        /group/,
      ],
      ['vis.js', '{"edges": [{"from": "a", "to": "b", "value": 5}]}', 'a b 5', /"value"/],
      [
        'the JSON Graph Format',
        `{"graph": {"directed": true, "nodes": {"a": {}, "b": {}}, "edges": [{${AB}, "metadata": {"weight": 5}}]}}`,
        'a b 5',
        /directed/,
      ],
      ['records', `{"data": [{"Source": "a", "Target": "b", "weight": Infinity}]}`, 'a b Infinity'],
      ['a source beside from and to', '[{"from": "a", "to": "b", "source": "wiki"}]', 'a b 1'],
      ['columns as lists', '{"source": ["a", "b"], "target": ["b", "c"]}', 'a b 1, b c 1'],
      ['columns by row number', '{"to": {"3": "b"}, "from": {"3": "a"}, "weight": {"3": 5}}', 'a b 5'],
      [
        'nodes named source and target',
        '{"source": {"a": 5}, "a": {"target": 6}, "target": {}}',
        'source a 5, a target 6',
      ],
      ['rows under a header', '[["source", "target"], ["a", "b"]]', 'a b 1'],
      ['rows with weights', '[["a", "b", 5], ["b", "c", {"weight": 6}]]', 'a b 5, b c 6'],
      ['JSON Lines', `{${AB}}\n{"source": "b", "target": "c"}\n`, 'a b 1, b c 1'],
      ['neighbours by node', '{"a": {"b": {"weight": 5}}, "b": {"c": 6}}', 'a b 5, b c 6'],
      ['lists of neighbours', '{"a": ["data"], "data": ["c"]}', 'a data 1, data c 1'],
      ['escapes', '[["\\u00e9\\"", "\\ud83d\\ude00"]]', 'é" 😀 1'],
    ],
    [
      ['{"name": "package", "version": 1}', /no list of edges|two nodes/],
      ['{"edges": [\n{"source": "a"}]}', /line 2: an edge does not name two nodes/],
      [`{"edges": [{${AB}, "weight": true}]}`, /"true", which is not a number/],
      [`{"edges": [{${AB}, "weight": [1]}]}`, /not a number/],
      [`{"edges": [{${AB}}\n{${AB}}]}`, /line 2: expected a comma/],
      ['{"links": {"source": ["a", "b"], "target": ["b", "c"]}}', /"source" among the edges/],
      [`{"nodes": [{"id": "A"}, {"id": "B"}], "links": [{${AB}}]}`, /no edge names a listed node/],
      ['{"source": ["a", "b"], "target": ["b"]}', /lists of one length/],
      ['[[0, 1, 1, 0], [1, 0, 1, 0], [1, 1, 0, 1]]', /4 items is not an edge/],
    ],
  );

  test('of several lists with ends, --sheet names those of the network', async () => {
    const text = `{"lines": [{${AB}}], "trafos": [{"from_bus": "b", "to_bus": "c"}], "demands": [{"source": "a", "target": "c"}]}`;
    await expectRefusal(text, /"lines", "trafos", "demands" may all list edges.*--sheet/);
    await expectEdges(text, 'a b 1, b c 1', /from_bus/, { sheet: ['lines', 'trafos'] });
  });

  test('--source and --target name the fields', async () => {
    await expectEdges('[{"u": "a", "v": "b"}]', 'a b 1', /^$/, { source: ['bus0', 'u'], target: ['v', 'bus1'] });
    await expectEdges('[[5, "a", "b"]]', 'b a 5', /^$/, { source: 3, target: 2 });
    await expectEdges('{"nodes": [{"id": "a", "uses": ["b"]}, {"id": "b"}]}', 'a b 1', /^$/, {
      source: 'id',
      target: 'uses',
    });
    await expectEdges('[{"u": "a", "v": "b"}]', 'a b 1', /^$/, { source: 'u', target: 'v' });
    await expectRefusal('[{"u": "a", "v": "b"}]', /--source and --target/);
  });
});

describe('DOT', () => {
  testFormat(
    'dot',
    [
      ['a chain', 'graph G { a -- b -- c [weight=5] }', 'a b 5, b c 5'],
      ['comments', '/* c */ GRAPH { // c\n# c\na /* c */ -- b }', 'a b 1'],
      ['settings', 'graph { rankdir=LR graph [weight=9] node [weight=9] a [weight=9] a -- b }', 'a b 1'],
      [
        'every kind of ID',
        'graph { "a\\"" + "1" -- <<b>x</b>> -- -1.5 -- é -- "node" }',
        'a"1 <b>x</b> 1, <b>x</b> -1.5 1, -1.5 é 1, é node 1',
      ],
      ['a keyword as a setting', 'graph { packmode=node a -- b }', 'a b 1'],
      ['ports', 'graph { a:p:n -- b:s }', 'a b 1'],
      ['several lists', 'graph { a -- b [color=red; style=bold,][weight="1e-07"];; }', 'a b 1e-7'],
      [
        'defaults in scopes',
        'graph { edge [weight=2] a -- b { edge [weight=3] b -- c } c -- d }',
        'a b 2, b c 3, c d 2',
      ],
      ['subgraphs as ends', 'graph { a -- subgraph s { b c b } -- { d } }', 'a b 1, a c 1, b d 1, c d 1'],
      ['lists of nodes', 'graph { a, b -- c }', 'a c 1, b c 1'],
      [
        'a key',
        'graph { a -- b [key=x weight=5] a -- b [key=y] b -- a [key=x weight=6] a -- b }',
        'a b 6, a b 1, a b 1',
        /Summed/,
      ],
      ['hyphens in values', 'graph { a -- b [fontname=Times-Bold] -1 -- 1e-7 }', 'a b 1, -1 1e-7 1'],
      ['strict', 'strict graph { a -- b; b -- a; a -- b }', 'a b 1', /strict/],
    ],
    [
      ['graph {\na -- b\nc -- ;\n}', /line 3: a statement is not valid DOT/],
      ['graph {\na -- b [weight]\n}', /line 2: .*not valid DOT/],
      ['graph {\n\na -- b [weight=-1]\nc }', /line 3: .*negative/],
      ['graph {\nweb-1 -- db }', /line 2: .*hyphen.*"web-1"/],
      ['graph { a -- node }', /not valid DOT/],
      ['graph { a [label=x] -- b }', /not valid DOT/],
      ['graph { edge; a -- b }', /not valid DOT/],
      ['graph { a -- b ] }', /not valid DOT/],
      ['graph { a -- subgraph s\nb }', /line 2: expected the "{" of a subgraph/],
    ],
  );

  test('a node has the defaults that hold where it is first named', async () => {
    const text =
      'graph { a; node [label=X] a -- b; { node [label=Y] b -- c } d; e [label=""] subgraph s { node [label=Z] } subgraph s { f } }';
    expect((await read(text)).labels).toEqual([undefined, 'X', 'Y', 'X', undefined, 'Z']);
  });

  test('a node keeps its label, and needs no edge', async () => {
    expect(await read('graph { a [label="A"] b [label="\\N"] }')).toMatchObject({
      nodes: ['a', 'b'],
      labels: ['A', undefined],
    });
  });
});
