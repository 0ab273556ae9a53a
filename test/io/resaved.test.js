// One small network, saved again as people, Windows and spreadsheets do.
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { expectRefusal, pairsOf, read } from './support.js';

const EDGES = [
  ['Zürich', 'Šibenik', 2.5],
  ['Šibenik', 'Malmö', 3],
  ['Malmö', 'Zürich', 1],
  ['Malmö', 'Århus', 0.25],
];
const ROWS = [['source', 'target', 'weight'], ...EDGES];

const table = (rows, separator) => `${rows.map((row) => row.join(separator)).join('\n')}\n`;
const graphmlEdge = ([u, v, weight]) => `<edge source="${u}" target="${v}"><data key="w">${weight}</data></edge>\n`;

const FILES = {
  csv: table(ROWS, ','),
  edgelist: table(EDGES, ' '),
  json: JSON.stringify({ links: EDGES.map(([source, target, weight]) => ({ source, target, weight })) }, null, 1),
  graphml: `<?xml version="1.0" encoding="UTF-8"?>\n<graphml>\n<key id="w" for="edge" attr.name="weight"/>\n<graph>
${EDGES.map(graphmlEdge).join('')}</graph>\n</graphml>\n`,
};

const utf16 = (text) => Buffer.from(text, 'utf16le');

const ANY_FILE = {
  unchanged: (text) => text,
  'with a byte-order mark': (text) => `\ufeff${text}`,
  'as UTF-16': (text) => utf16(`\ufeff${text}`),
  'as UTF-16 without a mark': utf16,
  'as big-endian UTF-16': (text) => utf16(`\ufeff${text}`).swap16(),
  'as Windows-1252': (text) => Buffer.from(text.replaceAll('Š', '\x8a'), 'latin1'),
  'with CRLF': (text) => text.replaceAll('\n', '\r\n'),
  'with bare CRs': (text) => text.replaceAll('\n', '\r'),
  'with blank lines': (text) => `\n${text.replaceAll('\n', '\n \n')}`,
  'with padded lines': (text) => text.replaceAll('\n', ' \t\n  '),
  'without its last line end': (text) => text.trimEnd(),
  'with "WEIGHT"': (text) => text.replaceAll('weight', 'WEIGHT'),
  gzipped: gzipSync,
  'as gzipped UTF-16': (text) => gzipSync(utf16(`\ufeff${text}`)),
};

const changed = (change) => ROWS.map((row) => row.map(change));

const TABLES = {
  'in another order': ROWS.map(([u, v, weight]) => [weight, v, u]),
  'with a header in capitals': [['FROM', 'To', 'Weight'], ...EDGES],
  'with every cell in quotes': changed((cell) => `"${cell}"`),
  'with padded cells': changed((cell) => ` ${cell} `),
  'with more columns': ROWS.map((row, i) => [i || 'id', ...row, i ? 'road' : 'kind']),
  'with empty columns around it': ROWS.map((row) => ['', ...row, '', '']),
  'with titles': [['Roads of Europe', '', ''], ['Exported', '2020-05-01', ''], ['', '', ''], ...ROWS],
  'with a bare title': [['Roads, from north to south'], ...ROWS],
  'with empty rows': [...ROWS.slice(0, 2), ['', '', ''], ...ROWS.slice(2), ['', '', '']],
  'with a total': [...ROWS, ['Total', '', 6.75]],
  'without its header': EDGES,
};

async function expectSame(content) {
  expect(pairsOf((await read(Buffer.from(content))).triples)).toEqual(pairsOf(EDGES));
}

describe.each(Object.keys(FILES))('%s', (format) => {
  test.each(Object.keys(ANY_FILE))('%s', (way) => expectSame(ANY_FILE[way](FILES[format])));
});

describe.each([',', ';', '\t', '|'])('a table split by %j', (separator) => {
  test.each(Object.keys(TABLES))('%s', (way) => expectSame(table(TABLES[way], separator)));
});

test('decimal commas are read, unless commas also split the cells', async () => {
  const rows = changed((cell) => String(cell).replace('.', ','));
  await expectSame(table(rows, ';'));
  await expectRefusal(table(rows, ','), /line 2: .*4 cells.*quotes/);
});

test('XML is read in the encoding that it declares, unless it is text already', async () => {
  const text = '<?xml version="1.0" encoding="ISO-8859-2"?><graphml><graph><node id="±"/></graph></graphml>';
  expect((await read(Buffer.from(text, 'latin1'))).nodes).toEqual(['ą']);
  expect((await read(text)).nodes).toEqual(['±']);
});
