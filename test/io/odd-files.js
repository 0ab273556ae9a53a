// Seeded tables and METIS files that are mostly plain, with every kind of line that some rule has a say on.
import { random } from '../../bench/families.js';
import { pick } from '../support/graphs.js';

const oneOf = (rng, items) => items[pick(rng, items.length)];

const NAMINGS = [
  (v) => `${v}`,
  (v) => `${(v * 7_654_321) % 999_999_937}`,
  (v) => `n${v}`,
  (v) => `"n${v}"`,
  (v) => `"${v}"`,
  (v) => `${v}th-of-a-rather-long-name/é#${v % 3}`,
  (v) => `${['to', 'su', 'gr'][v % 3]}${v}`,
];
const ODD_NAMES = ['007', '0', '1234567890', '#tag', '"#tag"', 'a%', 'a\\b', '"a\\"b"', 'a"b', '\u00a0n1', 'n1\u00a0'];
const MORE_ODD_NAMES = ['à', '±', 'Total', 'sum', 'source', ' n2', 'n2 ', '" n2"', '"a""b"', '😀', '\u0001n3', '1.0'];
const CELL_NAMES = ['New York', '"a,b"', '"a;b"', '"two\nlines"', 'a\u0001b'];

const WEIGHTINGS = [
  (rng) => `${pick(rng, 10)}`,
  (rng) => `${pick(rng, 300)}`,
  (rng) => (9 * rng()).toFixed(2),
  (rng) => `${rng()}`,
];
const ODD_WEIGHTS = ['', '0', '007', '255', '1e-07', '2.5E+03', '1e3', 'inf', 'null', '"5"', '.5', '5.', '12345678901'];
const FAULTS = ['-1', 'NA', '1,5', '1.2.3', '"open', 'a b c d e'];

/** Returns `{ text, options }`. About one line in `rarity` is odd, and one file in four has a fault. */
export function oddTable(seed, { lines = 300, rarity = 12 } = {}) {
  const rng = random(seed);
  const separator = oneOf(rng, [' ', ' ', '\t', ',', ',', ';', '|', ', ', '  ']);
  const [naming, weighting] = [oneOf(rng, NAMINGS), oneOf(rng, WEIGHTINGS)];
  const mark = separator === ';' ? ',' : '.';
  const weight = () => weighting(rng).replace('.', mark);
  const name = () => naming(pick(rng, lines));
  const makers = { source: name, target: name, weight, id: () => `e${pick(rng, 9)}`, '{}': () => '{}' };
  const columns = oneOf(rng, [
    ['source', 'target'],
    ['source', 'target', 'weight'],
    ['source', 'target', '{}'],
    ['id', 'weight', 'target', 'source'],
  ]);
  const hasHeader = columns[0] === 'id' || (!columns.includes('{}') && rng() < 0.5);
  const cells = () => columns.map((column) => makers[column]());
  const changed = (column, text) => cells().map((cell, i) => (columns[i] === column ? text : cell));
  const names = [...ODD_NAMES, ...MORE_ODD_NAMES, ...(separator.trim() ? CELL_NAMES : [])];
  const oddRows = [
    () => changed(oneOf(rng, ['source', 'target']), oneOf(rng, names)),
    () => changed(oneOf(rng, ['source', 'target']), oneOf(rng, names)),
    () => changed('weight', oneOf(rng, ODD_WEIGHTS).replace('.', mark)),
    () => changed('{}', "{'weight': 3}"),
    () => cells().map((cell, i) => (/source|target/.test(columns[i]) ? naming(1) : cell)),
    () => [oneOf(rng, ['', ' ', '# a remark', '% a remark', '#'])],
    () => (hasHeader ? columns : cells()),
    () => (columns[2] === 'weight' ? cells().slice(0, 2) : cells()),
    () => [...cells(), ''],
    () => changed('source', 'Total').map((cell, i) => (columns[i] === 'target' ? '999999' : cell)),
  ];
  const rows = Array.from({ length: lines }, (_, i) =>
    (i > 20 && pick(rng, rarity) === 0 ? oneOf(rng, oddRows) : cells)(),
  );
  if (pick(rng, 4) === 0) rows[21 + pick(rng, lines - 21)] = changed(oneOf(rng, columns), oneOf(rng, [...FAULTS, '']));
  const options = oneOf(rng, [{}, {}, {}, { unweighted: true }, { directed: true }, { duplicates: 'max' }]);
  const text = joined(rng, hasHeader ? [columns, ...rows] : rows, separator);
  return { text, options: { ...options, format: 'csv' } };
}

export function oddMetis(seed, { lines = 100, rarity = 12 } = {}) {
  const rng = random(seed);
  const [fmt, skipped] = oneOf(rng, [
    ['', 0],
    ['1', 0],
    ['10', 1],
    ['011', 1],
    ['111 2', 3],
  ]);
  const weighted = /1( 2)?$/.test(fmt);
  const weighting = oneOf(rng, WEIGHTINGS);
  const rows = Array.from({ length: lines }, () => Array.from({ length: skipped }, () => pick(rng, 5)));
  const isOdd = () => pick(rng, 4 * rarity) === 0;
  const pairs = new Set();
  let size = 0;
  for (let i = 0; i < 2 * lines; i++) {
    const [u, v] = [pick(rng, lines), pick(rng, lines)].sort();
    if (seed % 2 && pairs.has(`${u} ${v}`)) continue;
    pairs.add(`${u} ${v}`);
    const weight = weighted ? [isOdd() ? oneOf(rng, ODD_WEIGHTS.slice(1)) : weighting(rng)] : [];
    rows[u].push(`${isOdd() ? '0' : ''}${v + 1}`, ...weight);
    rows[v].push(u + 1, ...weight);
    size++;
  }
  if (pick(rng, 4) === 0) oneOf(rng, rows).push(...oneOf(rng, [[0], [lines + 1, 1], ['x', 1], [1, 1], [2, -1]]));
  const decorated = rows.flatMap((row) => (isOdd() ? [['% a remark'], ['', ...row, '']] : [row]));
  const tail = oneOf(rng, [[], [], [[''], ['']], [], [], [[1]]]);
  const options = oneOf(rng, [{}, {}, { unweighted: true }, { duplicates: 'max' }]);
  const text = joined(rng, [[lines, size, fmt], ...decorated, ...tail], oneOf(rng, [' ', '\t', '  ']));
  return { text, options: { ...options, format: 'metis' } };
}

function joined(rng, rows, separator) {
  const end = oneOf(rng, ['\n', '\n', '\r\n', ' \n']);
  return rows.map((row) => row.join(separator)).join(end) + oneOf(rng, ['', end]);
}
