// Writes seeded networks as text files, without holding them in memory.
import { closeSync, openSync, writeSync } from 'node:fs';
import { random } from '../families.js';

function writeAll(file, pieces) {
  const descriptor = openSync(file, 'w');
  let text = '';
  for (const piece of pieces) {
    text += piece;
    if (text.length < 2 ** 16) continue;
    writeSync(descriptor, text);
    text = '';
  }
  writeSync(descriptor, text);
  closeSync(descriptor);
}

/** Each of `order` nodes is joined to those at five fixed distances, so both ends can list an edge without a table. */
function circulant(order) {
  const steps = [0.013, 0.11, 0.23, 0.37, 0.47].map((share) => Math.floor(share * order));
  const weight = (u, v) => 1 + ((u + v) % 9);
  const later = (u) => steps.map((step) => (u + step) % order);
  const all = (u) => [...later(u), ...steps.map((step) => (u + order - step) % order)];
  function* nodes(write) {
    for (let u = 0; u < order; u++) yield write(u);
  }
  const edges = (write) => nodes((u) => later(u).reduce((text, v) => text + write(u, v, weight(u, v)), ''));
  return { order, size: steps.length * order, weight, later, all, nodes, edges };
}

const name = (v) => `n${v}`;
const numberedEdge = (prefix) => (u, v, weight) => `${prefix}${u + 1} ${v + 1} ${weight}\n`;

function matrixRow(graph, u) {
  const cells = new Array(graph.order).fill(0);
  for (const v of graph.all(u)) cells[v] = graph.weight(u, v);
  return `${name(u)},${cells}\n`;
}

/** By format: the parts of its file, each a text or a sequence of texts. */
const LAYOUTS = {
  edgelist: (g) => [g.edges(numberedEdge(''))],
  csv: (g) => ['"source","target","weight"\n', g.edges((u, v, w) => `"${name(u)}","${name(v)}",${w}.5\n`)],
  matrix: (g) => [g.nodes((v) => `,${name(v)}`), '\n', g.nodes((u) => matrixRow(g, u))],
  adjlist: (g) => [g.nodes((u) => `${[u, ...g.later(u)].map(name).join(' ')}\n`)],
  metis: (g) => [
    `${g.order} ${g.size} 1\n`,
    g.nodes((u) => `${g.all(u).reduce((text, v) => `${text} ${v + 1} ${g.weight(u, v)}`, '')}\n`),
  ],
  dimacs: (g) => [`p cut ${g.order} ${g.size}\n`, g.edges(numberedEdge('a '))],
  mtx: (g) => [
    `%%MatrixMarket matrix coordinate integer general\n${g.order} ${g.order} ${g.size}\n`,
    g.edges(numberedEdge('')),
  ],
  pajek: (g) => [
    `*Vertices ${g.order}\n`,
    g.nodes((v) => `${v + 1} "${name(v)}"\n`),
    '*Edges\n',
    g.edges(numberedEdge('')),
  ],
  gml: (g) => [
    'graph [\n',
    g.nodes((v) => `  node [\n    id ${v}\n    label "${name(v)}"\n  ]\n`),
    g.edges((u, v, w) => `  edge [\n    source ${u}\n    target ${v}\n    weight ${w}\n  ]\n`),
    ']\n',
  ],
  graphml: (g) => [
    '<graphml>\n<key id="d0" for="edge" attr.name="weight"/>\n<graph edgedefault="undirected">\n',
    g.nodes((v) => `<node id="${name(v)}"/>\n`),
    g.edges((u, v, w) => `<edge source="${name(u)}" target="${name(v)}"><data key="d0">${w}</data></edge>\n`),
    '</graph>\n</graphml>\n',
  ],
  gexf: (g) => [
    '<gexf>\n<graph>\n<nodes>\n',
    g.nodes((v) => `<node id="${v}" label="${name(v)}"/>\n`),
    '</nodes>\n<edges>\n',
    g.edges((u, v, w) => `<edge source="${u}" target="${v}" weight="${w}"/>\n`),
    '</edges>\n</graph>\n</gexf>\n',
  ],
  json: (g) => [
    '{"nodes":[',
    g.nodes((v) => `${v > 0 ? ',' : ''}{"id":"${name(v)}"}`),
    '],"links":[{"source":"n0","target":"n0"}',
    g.edges((u, v, w) => `,{"source":"${name(u)}","target":"${name(v)}","weight":${w}}`),
    ']}',
  ],
  sif: (g) => [g.edges((u, v) => `${name(u)}\tpp\t${name(v)}\n`)],
  dot: (g) => ['graph {\n', g.edges((u, v, w) => `  ${name(u)} -- ${name(v)} [weight=${w}];\n`), '}\n'],
};

export const FORMATS = Object.keys(LAYOUTS);

function* piecesOf(format, graph) {
  for (const part of LAYOUTS[format](graph)) yield* typeof part === 'string' ? [part] : part;
}

function lengthOf(format, order) {
  let length = 0;
  for (const piece of piecesOf(format, circulant(order))) length += piece.length;
  return length;
}

/** Writes a file of about `bytes` bytes, and returns its numbers of nodes and edges. */
export function writeFormat(file, format, bytes) {
  let order = 100;
  // Longer names make the file grow a little faster than the order, so the last step starts from a tenth of it.
  for (const goal of [bytes / 100, bytes / 10, bytes]) {
    order = Math.max(100, Math.round(order * (goal / lengthOf(format, order)) ** (format === 'matrix' ? 0.5 : 0.95)));
  }
  const graph = circulant(order);
  writeAll(file, piecesOf(format, graph));
  return { nodes: order, edges: graph.size };
}

/** Both scatter the nodes, so that neighbours in the file are not neighbours in a sorted table of names. */
const NAMINGS = {
  numbers: (v, order) => (v * 7_654_321) % order,
  text: (v) => `user_${(Math.imul(v, 0x9e3779b1) >>> 0).toString(36)}`,
};

/** By name: how the weight of an edge is written, given a random number. */
const WEIGHTINGS = {
  whole: (share) => 1 + Math.floor(99 * share),
  decimal: (share) => (0.01 + 10 * share).toFixed(2),
};

/** The edges of a connected network with hubs: each node is joined to earlier ones, most often to the earliest. */
function* hubEdges({ nodes, edges, naming, weights }) {
  const [rng, weightRng] = [random(1), random(2)];
  const nameOf = NAMINGS[naming];
  for (let e = 0; e < edges; e++) {
    const u = 1 + Math.floor((e * (nodes - 1)) / edges);
    yield [
      nameOf(u, nodes),
      nameOf(Math.floor(u * rng() ** 2), nodes),
      ...(weights ? [WEIGHTINGS[weights](weightRng())] : []),
    ];
  }
}

function* tableLines(shape, separator) {
  if (separator === ',') yield shape.weights ? 'source,target,weight\n' : 'source,target\n';
  for (const edge of hubEdges(shape)) yield `${edge.join(separator)}\n`;
}

/** METIS allows no repeated pair, so the few that there are, are left out. Its rows have to be held in memory. */
function* metisLines(shape) {
  const rows = Array.from({ length: shape.nodes }, () => []);
  let size = 0;
  let [source, targets] = [-1, []];
  for (const [u, v, ...weight] of hubEdges(shape)) {
    if (u !== source) [source, targets] = [u, []];
    if (targets.includes(v)) continue;
    targets.push(v);
    rows[u].push(v + 1, ...weight);
    rows[v].push(u + 1, ...weight);
    size++;
  }
  yield `${shape.nodes} ${size}${shape.weights ? ' 1' : ''}\n`;
  for (const row of rows) yield `${row.join(' ')}\n`;
}

const HUB_LAYOUTS = {
  edgelist: (shape) => tableLines(shape, ' '),
  csv: (shape) => tableLines(shape, ','),
  metis: metisLines,
};

/** Writes a network with hubs. `shape` has `nodes`, `edges` and `naming`, and may have `format` and `weights`. */
export function writeHubs(file, shape) {
  writeAll(file, HUB_LAYOUTS[shape.format ?? 'edgelist'](shape));
}

/** Writes a simple graph for METIS, with its weights. */
export function writeMetis(file, { order, sources, targets, weights }) {
  const rows = Array.from({ length: order }, () => []);
  for (let e = 0; e < sources.length; e++) {
    rows[sources[e]].push(targets[e] + 1, weights[e]);
    rows[targets[e]].push(sources[e] + 1, weights[e]);
  }
  writeAll(file, [`${order} ${sources.length} 1\n`, ...rows.map((row) => `${row.join(' ')}\n`)]);
}

function* randomLines({ nodes, edges }) {
  const rng = random(1);
  for (let e = 0; e < edges; e++) yield `${Math.floor(nodes * rng())} ${Math.floor(nodes * rng())}\n`;
}

/** Writes pairs of nodes that are drawn at random: the worst case for the cache. */
export const writeRandom = (file, shape) => writeAll(file, randomLines(shape));
