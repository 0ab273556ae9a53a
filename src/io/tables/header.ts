/** Tells titles, the header and the data of a table apart. */

import { wordsOf } from '../listing/vocabulary.js';
import { WEIGHT_NAMES } from '../listing/weights.js';
import type { ReadOptions } from '../support/options.js';
import { isDigits, isNumeric } from '../text/numbers.js';
import { BLANKS } from '../text/row.js';
import { isGeometry } from '../text/wkt.js';
import { END_NAMES, endColumns, surePair } from './pairs.js';
import {
  columnOf,
  isIndex,
  isRegular,
  longestLength,
  type Sample,
  type SampleRow,
  share,
  usualLength,
} from './sample.js';

/** A documented rule, and no matter of speed: a header further down is not found. */
export const MAX_TITLE_ROWS = 20;

export interface Heading {
  /** The rows above the table, which are skipped. */
  titles: SampleRow[];
  /** If it is written as a comment, its cells are without the mark. */
  header?: SampleRow;
  /** A row below the header that has units, or only dashes. It is skipped. */
  units?: SampleRow;
  body: SampleRow[];
}

export function namesKnownColumn(cells: string[], known = [...END_NAMES.flat(), ...WEIGHT_NAMES]): boolean {
  return cells.some((cell) => known.includes(cell.toLowerCase()));
}

/** `moreNames` are column names, in lower case, that also mark a header. */
export function findHeading(sample: Sample, options: ReadOptions, moreNames: string[] = []): Heading {
  if (options.header === false || sample.rows.length === 0) return { titles: [], body: sample.rows };
  const heading = knownHeading(sample) ?? withUnits(sample, (rest) => headingOf(rest, options, moreNames));
  const { titles, header, body } = heading;
  const isTitle = sample.separator === BLANKS && header && !options.header && isProse(header, body);
  return isTitle ? { ...heading, titles: [...titles, header], header: undefined } : heading;
}

/** Whether a row that is split at blanks has more words than there are columns, so that none tells which it names. */
function isProse({ cells }: SampleRow, body: SampleRow[]): boolean {
  if (body.length === 0 || cells.length <= longestLength(body)) return false;
  return surePair(cells)?.join() !== '0,1' && !namesKnownColumn(cells.slice(2, 3), WEIGHT_NAMES);
}

function knownHeading({ hasHeader, rows }: Sample): Heading | undefined {
  return hasHeader ? { titles: [], header: rows[0], body: rows.slice(1) } : undefined;
}

/** What stands in a row of units where a column has none, or the unit in brackets. */
const NO_UNIT = /^(:?[-–—=]*:?|\[.*\]|\(.*\))$/;

/** Finds the heading without a row of units, and adds that if it stands right below the header. */
function withUnits(sample: Sample, find: (sample: Sample) => Heading): Heading {
  const { rows } = sample;
  const at = rows.slice(0, MAX_TITLE_ROWS).findIndex(({ cells, width }, i) => {
    if (i === 0 || cells.some(isNumeric) || rows[i - 1].cells.some(isNumeric)) return false;
    const below = rows.slice(i + 1);
    const areUnits = cells.every((cell, c) => NO_UNIT.test(cell) || share(columnOf(below, c), isNumeric) > 0.8);
    const hasGap = cells.some((cell) => NO_UNIT.test(cell)) || width > cells.length;
    return (
      areUnits && hasGap && filled(rows[i - 1]) >= Math.max(2, filled(rows[i])) && !recurs(cells.filter(Boolean), below)
    );
  });
  const heading = at > 0 ? find({ ...sample, rows: rows.toSpliced(at, 1) }) : undefined;
  return heading?.header && heading.header === rows[at - 1] ? { ...heading, units: rows[at] } : find(sample);
}

function headingOf(sample: Sample, options: ReadOptions, moreNames: string[]): Heading {
  const { rows } = sample;
  const asked = [options.source, options.target, options.weight]
    .map((name) => String(name ?? '').toLowerCase())
    .filter((name) => name && !isDigits(name))
    .concat(moreNames);
  const at = (index: number): Heading => ({
    titles: rows.slice(0, index),
    header: rows[index],
    body: rows.slice(index + 1),
  });

  const named = namedHeader(rows, asked);
  if (named >= 0) return at(named);
  if (
    rows[1]?.cells.some(isGeometry) &&
    !rows[0].cells.some((cell) => isGeometry(cell) || isNumeric(cell)) &&
    rows[0].cells.length >= rows[1].cells.length
  )
    return at(0);
  const [{ cells }] = rows;
  const isShort = options.header && cells.every(isDigits) && cells.length < usualLength(rows);
  const counts = isShort ? 1 : loneCounts(rows);
  if (counts > 0) return { titles: rows.slice(0, counts), body: rows.slice(counts) };
  if (
    cells[0] === '0' &&
    isIndex(cells) &&
    rows.length > 1 &&
    rows.slice(1).every((row) => row.cells.slice(0, 2).every(isText))
  ) {
    return { titles: [rows[0]], body: rows.slice(1) };
  }
  const start = dataStart(sample);
  const body = rows.slice(start);
  if (start > 0 && fitsAbove(rows[start - 1], body)) return at(start - 1);
  const header = commentedHeader(sample, body, asked);
  if (!header && (options.header || namesRoles(body) || (body.length > 2 && standsOut(body[0], body.slice(1)))))
    return at(start);
  return { titles: rows.slice(0, start), header, body };
}

/** How many lone numbers stand above rows of one length, as textbooks count the nodes and edges: up to two. */
export function loneCounts(rows: SampleRow[]): number {
  const at = rows.findIndex(({ cells }) => cells.length > 1 || !isDigits(cells[0]));
  const edges = rows.slice(at);
  return at > 0 && at <= 2 && edges.length >= 2 && isRegular(edges) && [2, 3].includes(edges[0].cells.length) ? at : 0;
}

/** The heading of a table of nodes, which must have a header: the last full row above the first that names a node. */
export function findNodeHeading(sample: Sample, isNode: (cell: string) => boolean): Heading {
  return knownHeading(sample) ?? withUnits(sample, (rest) => nodeHeadingOf(rest, isNode));
}

function nodeHeadingOf({ rows, lines }: Sample, isNode: (cell: string) => boolean): Heading {
  const most = Math.max(0, ...rows.slice(0, 2 * MAX_TITLE_ROWS).map(filled));
  const at = rows.slice(0, MAX_TITLE_ROWS).findIndex((row, i) => {
    const isFull = filled(row) >= Math.min(2, most) && row.cells.length >= usualLength(rows.slice(i + 1)) - 1;
    // A title of two cells, such as a date, may stand above a header that is longer.
    return (
      isFull &&
      !(rows[i + 1]?.cells.every(isText) && filled(rows[i + 1]) > filled(row) && !rows[i + 1].cells.some(isNode))
    );
  });
  const isData = at < 0 || (rows[at].cells.some(isNode) && !rows[at].cells.some((cell) => /^(id|node)$/i.test(cell)));
  if (!isData) return { titles: rows.slice(0, at), header: rows[at], body: rows.slice(at + 1) };
  const comment = lines.findLast((row) => row.marked && row.line < (rows[0]?.line ?? 0));
  const header = comment && unmarked(comment);
  return { titles: [], header: header?.cells.length === usualLength(rows) ? header : undefined, body: rows };
}

/** R leaves the column of row names out of the header. */
export function columnNames({ header, body }: Heading): string[] {
  if (!header) return [];
  const { cells, width } = header;
  const short = body.length > 0 && body.every((row) => row.cells.length === cells.length + 1);
  return short && width === cells.length && isIndex(columnOf(body, 0)) ? ['', ...cells] : cells;
}

/** The position of the first row that names columns, or -1. */
function namedHeader(rows: SampleRow[], asked: string[]): number {
  const top = rows.slice(0, MAX_TITLE_ROWS);
  const isHeader = ({ cells }: SampleRow, i: number): boolean => {
    const below = rows.slice(i + 1).filter((row) => row.cells[0] !== cells[0] || row.cells[1] !== cells[1]);
    // A title may well say "from"; and in a flow network, "source" may well be a node.
    const titles = top.slice(0, i);
    if (!fitsAbove(rows[i], below) || titles.some((title, j) => looksLikeData(title, rows.slice(j + 1)))) return false;
    const hasNodes = recurs(cells.slice(0, 2).filter(isText), below);
    if (cells.slice(0, 3).some(isNumeric)) return !hasNodes && endColumns(cells) !== undefined;
    return !hasNodes || titles.every((title) => filled(title) < filled(rows[i]));
  };
  const both = top.findIndex((row, i) => endColumns(row.cells) && isHeader(row, i) && !namesEndsNext(top, i));
  if (both >= 0) return both;
  return top.findIndex((row, i) => {
    const isKnown = namesKnownColumn(row.cells) || namesKnownColumn(row.cells, asked);
    if (!isKnown && !namesColumns(row, rows.slice(i + 1))) return false;
    return isHeader(row, i) && top.slice(0, i).every((title) => filled(title) < filled(row));
  });
}

/** Whether the row has a pair of ends, or an id and a label, and the rows below have no such names. */
function namesColumns({ cells }: SampleRow, below: SampleRow[]): boolean {
  const lower = cells.map((cell) => cell.toLowerCase());
  if (lower.includes('id') && (lower.includes('label') || lower.includes('name'))) return true;
  const ends = surePair(cells);
  if (!ends || below.length === 0 || cells.length > Math.max(...below.map(({ width }) => width))) return false;
  // `n1` and `n2` are nodes if `n7` is one. A bare `a` and `b` are too common as nodes to count.
  const stem = lower[ends[0]].replace(/(\d+|[a-z])$/, '');
  const isAlike = (cell = ''): boolean =>
    cell.toLowerCase().replace(/(\d+|[a-z])$/, '') === stem || cells.includes(cell);
  return stem !== '' && !below.some((row) => ends.some((column) => isAlike(row.cells[column])));
}

/**
 * Whether a row of text is the header of a table of text. It is if it leaves a gap above row numbers, as pandas does.
 * It also is if the third column cannot be a weight, and the row alone has nothing in common with any other.
 */
function standsOut({ cells }: SampleRow, below: SampleRow[]): boolean {
  if (cells.length < 3 || !below.every((row) => row.width === below[0].width)) return false;
  if (cells[0] === '' && isIndex(columnOf(below, 0))) return true;
  if (!cells.every(isText) || cells.length !== below[0].width || columnOf(below, 2).some(isNumeric)) return false;
  const counts = new Map<string, number>();
  for (const row of below) for (const cell of row.cells) counts.set(cell, (counts.get(cell) ?? 0) + 1);
  const isLinked = (row: SampleRow): boolean => row.cells.some((cell) => (counts.get(cell) ?? 0) > 1);
  return !cells.some((cell) => counts.has(cell)) && below.every(isLinked);
}

/** What the header of a table of two columns of names tends to call them. */
const ROLE = new RegExp(
  '^(name|id|node|vertex|site|station|city|person|people|user|member|friend|follower|followee|parent|child|sender|receiver|recipient|' +
    'caller|callee|author|paper|actor|movie|film|club|group|event|item|gene|protein|drug|disease|supplier|customer|manager|' +
    'employee|package|dependency|predator|prey|left|right|ego|alter)s?$',
);

/**
 * Whether the first row is words that no row below has, and that either say what the names below are, or are written
 * unlike all of them: in lower case above capitals, or the other way round.
 */
function namesRoles([first, ...below]: SampleRow[]): boolean {
  const cells = first?.cells ?? [];
  if (below.length < 2 || cells.length < 2 || !cells.every(isText) || recurs(cells, below)) return false;
  if (cells.length !== usualLength(below)) return false;
  const styleOf = (name: string): string =>
    name.length === 1 ? 'letter' : /^\p{Ll}/u.test(name) ? 'lower' : /\p{Ll}/u.test(name) ? 'Capital' : 'CAPS';
  const names = below.flatMap((row) => row.cells.slice(0, 2));
  const isRole = (name: string): boolean => wordsOf(name).some((word) => ROLE.test(word)) && !/\d/.test(name);
  const styles = new Set(names.map(styleOf));
  const ends = cells.slice(0, 2);
  return (
    (ends.every(isRole) && !names.some(isRole)) || ends.every((name) => !/\d/.test(name) && !styles.has(styleOf(name)))
  );
}

/** Whether the row is a title such as "Flights from Rome to Oslo", above another that names the ends. */
function namesEndsNext(top: SampleRow[], i: number): boolean {
  const next = top.slice(i + 1).find(({ cells }) => endColumns(cells));
  return next !== undefined && next.cells.length < top[i].cells.length;
}

const isText = (cell: string): boolean => cell !== '' && !isNumeric(cell);
const filled = ({ cells }: SampleRow): number => cells.filter(Boolean).length;

/** Whether one of the names is in the first two columns of the rows. */
export function recurs(names: string[], rows: SampleRow[]): boolean {
  return rows.some(({ cells }) => names.includes(cells[0]) || names.includes(cells[1]));
}

function looksLikeData(row: SampleRow, body: SampleRow[]): boolean {
  return (
    filled(row) > 1 && row.cells.length === usualLength(body) && recurs(row.cells.slice(0, 2).filter(Boolean), body)
  );
}

/** Whether the row has a name for each column, or for all but R's row names. */
function fitsAbove(row: SampleRow, body: SampleRow[]): boolean {
  return filled(row) >= 2 && row.cells.length >= usualLength(body) - 1;
}

/** The position of the first row of data: past text that stands above numbers, and past titles of one cell. */
function dataStart({ rows, separator }: Sample): number {
  const lower = rows.slice(Math.max(1, Math.min(rows.length >> 1, MAX_TITLE_ROWS)));
  const length = usualLength(lower);
  const columns = Array.from({ length: Math.min(length, 100) }, (_, column) => column);
  const numeric = columns.filter((column) => share(columnOf(lower, column), isNumeric) > 0.8);
  const start = rows.slice(0, MAX_TITLE_ROWS).findIndex((row, i) => {
    const below = rows.slice(i + 1);
    if (numeric.some((column) => isText(row.cells[column] ?? ''))) {
      const ends = row.cells.slice(0, 2);
      const differs = below.filter(({ cells }) => cells[0] !== ends[0] || cells[1] !== ends[1]);
      // A name with the separator in it moves the weight to the right.
      if (row.cells.length > length)
        return isNumeric(row.cells.at(-1) ?? '') && recurs(row.cells.filter(isText), differs);
      return row.cells.length === length && (ends.some(isNumeric) || recurs(ends.filter(Boolean), differs));
    }
    return filled(row) > 1 || separator === BLANKS || recurs(row.cells, below);
  });
  return Math.max(start, 0);
}

/** A first line such as `# source,target,weight`; or a later comment above the data that names the weight. */
function commentedHeader({ lines }: Sample, body: SampleRow[], asked: string[]): SampleRow | undefined {
  const comments = lines.filter((row) => row.marked && row.line < (body[0]?.line ?? 0));
  const widths = [usualLength(body), body[0]?.width];
  const isFirstLine = (row: SampleRow): boolean => row.line === lines.find(({ cells }) => cells.length > 0)?.line;
  return comments.map(unmarked).find((row) => {
    const { cells } = row;
    if (!widths.includes(cells.length) || cells.some(isNumeric)) return false;
    if (namesKnownColumn(cells, asked) || namesKnownColumn(cells.slice(2), WEIGHT_NAMES)) return true;
    return isFirstLine(row) && (cells.length > 3 || namesKnownColumn(cells));
  });
}

function unmarked(row: SampleRow): SampleRow {
  const [first, ...rest] = row.cells;
  const name = first.replace(/^[#%]+\s*/, '');
  return { ...row, cells: name ? [name, ...rest] : rest };
}
