// Seeded networks with awkward names, written in each format. No code is shared with the readers.
import { strToU8, zipSync } from 'fflate';
import { random } from '../../bench/families.js';
import { FORMAT_NAMES } from '../../src/io/support/options.js';
import { pick } from '../support/graphs.js';

const WORDS = [
  '007',
  '7',
  '7.0',
  '-1',
  '1e3',
  '__proto__',
  'constructor',
  'Zoë',
  '東京',
  '😀',
  '=1+1',
  "it's",
  '<b>',
  'R&D',
  'a#b',
  'C:\\x',
  'null',
  'graph',
  'node',
  '--',
  'A',
  'a',
];
const PHRASES = [
  ...WORDS,
  'New York',
  'Doe, J',
  'a;b',
  'a|b',
  'say "hi"',
  '"',
  '#tag',
  '%',
  '{',
  ']',
  '/* c */',
  'two\nlines',
  'a\tb',
];
const WEIGHTS = [1, 2, 17, 0.5, 0.1, 1234.5678, 1e-7, 1e21, 2 ** 53 - 1, Infinity];

const lines = (...parts) => `${parts.flat().join('\n')}\n`;
const cell = (text) => `"${text.replaceAll('"', '""')}"`;
const entities = (text) => text.replace(/[&<>"\\\n\t]/g, (char) => `&#${char.charCodeAt(0)};`);
const dotId = (text) => `"${text.replaceAll('"', '\\"')}"`;
const numbered = (edges, prefix = '') => edges.map(([u, v, weight]) => `${prefix}${u + 1} ${v + 1} ${weight}`);
const around = (edges, node) =>
  edges.flatMap(([u, v, weight]) => (u === node ? [[v, weight]] : v === node ? [[u, weight]] : []));
const later = (edges, names, node) => edges.filter(([u]) => u === node).map(([, v]) => names[v]);

/**
 * By format: the names that it can hold (`pool`), the first of its node numbers if those are its ids (`base`),
 * whether it lacks weights, and its text.
 */
export const WRITERS = {
  edgelist: { pool: WORDS, write: (names, edges) => lines(edges.map(([u, v, w]) => `${names[u]} ${names[v]} ${w}`)) },
  csv: {
    write: (names, edges) =>
      lines(
        'source,target,weight',
        edges.map(([u, v, w]) => `${cell(names[u])},${cell(names[v])},${w}`),
      ),
  },
  matrix: {
    write(names, edges) {
      const entries = (u) => names.map((_, v) => new Map(around(edges, u)).get(v) ?? 0);
      return lines(
        `,${names.map(cell)}`,
        names.map((name, u) => `${cell(name)},${entries(u)}`),
      );
    },
  },
  adjlist: {
    pool: WORDS,
    unweighted: true,
    write: (names, edges) => lines(names.map((name, u) => [name, ...later(edges, names, u)].join(' '))),
  },
  sif: {
    pool: [...WORDS, 'New York', 'Doe, J'],
    unweighted: true,
    write: (names, edges) => lines(edges.map(([u, v]) => `${names[u]}\tpp\t${names[v]}`)),
  },
  metis: {
    base: 1,
    write: (names, edges) =>
      lines(
        `${names.length} ${edges.length} 1`,
        names.map((_, u) =>
          around(edges, u)
            .map(([v, w]) => `${v + 1} ${w}`)
            .join(' '),
        ),
      ),
  },
  dimacs: { base: 1, write: (names, edges) => lines(`p edge ${names.length} ${edges.length}`, numbered(edges, 'e ')) },
  mtx: {
    base: 1,
    write: ({ length }, edges) =>
      lines('%%MatrixMarket matrix coordinate real general', `${length} ${length} ${edges.length}`, numbered(edges)),
  },
  pajek: {
    pool: PHRASES.filter((name) => !name.includes('\n')),
    base: 1,
    labelled: true,
    write: (names, edges) =>
      lines(
        `*Vertices ${names.length}`,
        names.map((name, v) => `${v + 1} ${dotId(name)}`),
        '*Edges',
        numbered(edges),
      ),
  },
  gml: {
    base: 0,
    labelled: true,
    write: (names, edges) =>
      lines(
        'graph [',
        names.map((name, v) => `node [ id ${v} label "${entities(name)}" ]`),
        edges.map(([u, v, w]) => `edge [ source ${u} target ${v} weight ${w} ]`),
        ']',
      ),
  },
  graphml: {
    write(names, edges) {
      const ids = names.map(entities);
      const edge = ([u, v, w]) => `<edge source="${ids[u]}" target="${ids[v]}"><data key="w">${w}</data></edge>`;
      const opening = '<graphml><key id="w" for="edge" attr.name="weight"/><graph>';
      return lines(
        opening,
        ids.map((id) => `<node id="${id}"/>`),
        edges.map(edge),
        '</graph></graphml>',
      );
    },
  },
  gexf: {
    write(names, edges) {
      const ids = names.map(entities);
      const edge = ([u, v, w]) => `<edge source="${ids[u]}" target="${ids[v]}" weight="${w}"/>`;
      return lines(
        '<gexf><graph><nodes>',
        ids.map((id) => `<node id="${id}"/>`),
        '</nodes><edges>',
        edges.map(edge),
        '</edges></graph></gexf>',
      );
    },
  },
  json: {
    write(names, edges) {
      const links = edges.map(([u, v, w]) => ({
        source: names[u],
        target: names[v],
        weight: w < Infinity ? w : 'Infinity',
      }));
      return JSON.stringify({ nodes: names.map((id) => ({ id })), links }, null, 1);
    },
  },
  dot: {
    write: (names, edges) =>
      lines(
        'graph {',
        edges.map(([u, v, w]) => `${dotId(names[u])} -- ${dotId(names[v])} [weight="${w}"];`),
        '}',
      ),
  },
  geojson: {
    write(names, edges) {
      const features = edges.map(([u, v, w]) => ({
        type: 'Feature',
        properties: { from: names[u], to: names[v], weight: w < Infinity ? w : 'Infinity' },
        geometry: { type: 'LineString', coordinates: [u, v].map((node) => [node, node % 3]) },
      }));
      return JSON.stringify({ type: 'FeatureCollection', features }, null, 1);
    },
  },
  epanet: {
    pool: WORDS,
    unweighted: true,
    write: (names, edges) =>
      lines(
        '[JUNCTIONS]',
        names.map((name) => `${name} 10 2 ;a comment`),
        '[PIPES]',
        edges.map(([u, v], e) => `p${e} ${names[u]} ${names[v]} 100 12 100 0 Open`),
        '[COORDINATES]',
        names.map((name, v) => `${name} ${v} ${v % 3}`),
        '[END]',
      ),
  },
  matpower: {
    pool: PHRASES.filter((name) => !name.includes('\n')),
    base: 1,
    labelled: true,
    write: (names, edges) =>
      lines(
        'function mpc = grid',
        'mpc.bus = [',
        names.map((_, v) => `${v + 1} 1 20 5;`),
        '];\nmpc.branch = [',
        edges.map(([u, v, w]) => `${u + 1} ${v + 1} 0 0 0 ${w < Infinity ? w : 0} 0 0 0 0 1;`),
        '];\nmpc.bus_name = {',
        names.map((name) => `'${name.replaceAll("'", "''")}';`),
        '};',
      ),
  },
  tntp: {
    base: 1,
    write: (_, edges) =>
      lines(
        `<NUMBER OF LINKS> ${edges.length}\n<END OF METADATA>\n~\tinit_node\tterm_node\tcapacity\t;`,
        edges.map(([u, v, w]) => `\t${u + 1}\t${v + 1}\t${w}\t;`),
      ),
  },
  xlsx: {
    write: (names, edges) =>
      workbook(sheetRows([['source', 'target', 'weight'], ...edges.map(([u, v, w]) => [names[u], names[v], w])])),
  },
};

function sheetRows(rows) {
  const sheetCell = (value) =>
    Number.isFinite(value) ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${entities(`${value}`)}</t></is></c>`;
  return rows.map((row) => `<row>${row.map(sheetCell).join('')}</row>`).join('');
}

/** A workbook of one sheet, with these `row` elements. At level 0 it is not packed, so that damage reaches its XML. */
export function workbook(rows, level = 0, more = {}) {
  const link = '<Relationship Id="r1" Type="/worksheet" Target="sheet.xml"/>';
  const parts = {
    'xl/workbook.xml': strToU8('<workbook><sheets><sheet name="edges" r:id="r1"/></sheets></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8(`<Relationships>${link}</Relationships>`),
    'xl/sheet.xml': strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
  };
  for (const [path, xml] of Object.entries(more)) parts[path] = strToU8(xml);
  return zipSync(parts, { level, mtime: '2020-01-01' });
}

/** A workbook of these sheets, each given by its name as lines of CSV without quotes. */
export function workbookOf(sheets) {
  const each = (write) => Object.entries(sheets).map(([name, text], i) => write(i, name, text));
  const rowsOf = (text) =>
    sheetRows(
      text
        .trim()
        .split('\n')
        .map((line) => line.split(',')),
    );
  return workbook('', 0, {
    'xl/workbook.xml': `<workbook><sheets>${each((i, name) => `<sheet name="${name}" r:id="r${i}"/>`).join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((i) => `<Relationship Id="r${i}" Type="/worksheet" Target="${i}.xml"/>`).join('')}</Relationships>`,
    ...Object.fromEntries(
      each((i, _, text) => [`xl/${i}.xml`, `<worksheet><sheetData>${rowsOf(text)}</sheetData></worksheet>`]),
    ),
  });
}

/** Parquet is left to pyarrow: see binary.test.js. */
export const WRITTEN = FORMAT_NAMES.filter((format) => format !== 'parquet');

/** A connected network: its `text`, and the `triples` and `labels` that a reader should find. */
export function randomFile(format, seed) {
  const { pool = PHRASES, base, labelled, unweighted, write } = WRITERS[format];
  const rng = random(seed);
  const spare = [...pool];
  const names = Array.from({ length: 4 + pick(rng, 9) }, () => spare.splice(pick(rng, spare.length), 1)[0]);
  const edges = [];
  for (let v = 1; v < names.length; v++) {
    for (const u of new Set([pick(rng, v), pick(rng, v), pick(rng, v)])) {
      edges.push([u, v, unweighted ? 1 : WEIGHTS[pick(rng, WEIGHTS.length)]]);
    }
  }
  const ids = names.map((name, v) => (base === undefined ? name : String(base + v)));
  return {
    rng,
    text: write(names, edges),
    triples: edges.map(([u, v, weight]) => [ids[u], ids[v], weight]),
    labels: names.map((name, v) => (labelled && name !== ids[v] ? name : undefined)),
  };
}
