/** Adjacency matrices as spreadsheets, R and pandas write them. */

import { phrase, setting } from '../../core/support/declarations.js';
import { range } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import { ListedNodes } from '../listing/nodes.js';
import { bare } from '../listing/vocabulary.js';
import { quote } from '../support/diagnostics.js';
import { fillerTest, TOTAL } from '../tables/filler.js';
import { columnOf, isIndex, longestLength, type Sample, type SampleRow, share } from '../tables/sample.js';
import { isEntry, matrixHeader } from '../tables/shape.js';
import { eachRow } from '../text/lines.js';
import type { Row } from '../text/row.js';
import { addEntry } from './matrix-entry.js';

interface Frame {
  titles: SampleRow[];
  header?: SampleRow;
  /** The names of the columns, if they have any. */
  columns?: string[];
  order: number;
  /** The cell of each row where its entries start: 1 after a name, else 0. */
  start: number;
  /** Whether the last column holds sums. */
  totals: boolean;
}

export async function read(source: Source, listing: Listing, split: () => Promise<Sample>): Promise<void> {
  const sample = await split();
  const { diagnostics, nodes } = listing;
  const frame = frameOf(sample, listing);
  const { order, start, columns } = frame;
  const isFiller = fillerTest({ ...frame, body: [] }, sample.separator, diagnostics);
  listing.weights.numbers.pointsMayGroup = source.sheet?.pointsMayGroup ?? sample.separator !== ',';
  if (columns) for (const name of columns) addDistinct(nodes, name, 'columns', listing, frame.header?.line);
  else nodes.numbered = order;

  const rowNodes = new ListedNodes(listing.options);
  const sampled = sample.rows.filter(({ line }) => line > (frame.header?.line ?? 0));
  let byName = start > 0 && columnOf(sampled, 0).every((name) => nodes.ids.find(name) >= 0 || TOTAL.test(name));
  let reordered = false;
  let count = 0;
  await eachRow(source, sample.separator, diagnostics, (row) => {
    // In a matrix without names, a row of empty cells is a node without edges.
    if (
      isFiller(row) &&
      (start > 0 || row.marked || row.width < order || diagnostics.line <= (frame.header?.line ?? 0))
    )
      return;
    let node = count;
    if (start > 0) {
      const name = row.text(0);
      if (count === order && TOTAL.test(name)) return diagnostics.note('left-out', 'Skipped the totals of the matrix');
      addDistinct(rowNodes, name, 'rows', listing);
      const column = byName ? nodes.ids.find(name) : -1;
      if (column >= 0) node = column;
      else if (reordered)
        throw diagnostics.error(
          'malformed',
          `no column is named ${quote(name)}`,
          'give rows and columns the same names',
        );
      else byName = false;
      reordered ||= node !== count;
    }
    if (count++ >= order) return;
    checkRowLength(row, count, frame, listing);
    for (let column = 0; column < order; column++) addEntry(row, start + column, node, column, listing);
  });

  if (count !== order) {
    const cause = `the matrix is not square: it has ${counted(count, 'row')} and ${counted(order, 'column')}`;
    throw diagnostics.error(
      'malformed',
      cause,
      phrase`give each node a row and a column, or list the edges and use ${setting('format', 'csv')}`,
    );
  }
  if (start === 0 || byName) return;
  if (columns) checkPositions(columns, sampled, listing);
  listing.replaceNodes(rowNodes, range(order));
}

/**
 * Where rows and columns have other names, they are the same nodes only if the columns are just numbered, if most names
 * agree but for their spelling, or if the entries show it. Else they may be people and the events that they went to.
 */
function checkPositions(columns: string[], rows: SampleRow[], { options, diagnostics }: Listing): void {
  const square = rows.slice(0, Math.min(columns.length, 50));
  const entry = (i: number, j: number): string =>
    square[i].cells[j + 1]?.replace(/^(0+([.,]0*)?|NA|false)$/i, '') ?? '';
  const areAll = (test: (i: number, j: number) => boolean): boolean =>
    square.every((_, i) => square.every((_, j) => test(i, j)));
  const areNumbered = isIndex(columns.map((name) => name.replace(/^(V|X|col)/i, ''))) || isIndex(columnOf(rows, 0));
  const agree = share([...square.keys()], (i) => bare(columns[i]).endsWith(bare(square[i].cells[0]))) > 0.5;
  const isMirrored = areAll((i, j) => (i === j ? entry(i, i) === '' : entry(i, j) === entry(j, i)));
  if (!areNumbered && !agree && !isMirrored && options.format !== 'matrix') {
    const remedy = phrase`use ${setting('format', 'matrix')} if they are the same nodes in the same order; if not, list each pair in a row of its own`;
    throw diagnostics.error(
      'ambiguous',
      `the rows and the columns have other names, such as ${quote(rows[0].cells[0])} and ${quote(columns[0])}`,
      remedy,
      0,
    );
  }
  diagnostics.note(
    'chosen',
    'The names of rows and columns differ, so they were matched by position, under the row names',
  );
}

function frameOf(sample: Sample, { options, diagnostics }: Listing): Frame {
  const { rows, complete } = sample;
  const hasText = (cells: string[]): boolean => cells.some((cell) => !isEntry(cell));
  let at = options.header === false ? -1 : matrixHeader(sample);
  if (at < 0 && rows.length > 0) {
    const numberedColumns =
      complete && rows.length === rows[0].cells.length + 1 && /^(0,)?1,2/.test(rows[0].cells.join());
    if (options.header ?? (hasText(rows[0].cells.slice(1)) || numberedColumns)) at = 0;
  }
  const body = rows.slice(at + 1);
  const namedRows = hasText(columnOf(body, 0).slice(1));
  if (at < 0) {
    const start = namedRows ? 1 : 0;
    const width = Math.max(
      longestLength(rows),
      Math.min(rows[0]?.width ?? 0, complete ? rows.length + start : Infinity),
    );
    return { titles: [], order: width - start, start, totals: false };
  }
  const { cells } = rows[at];
  const cornerless =
    cells[0] !== '' && (longestLength(body) > cells.length || (!namedRows && rows.length - at - 1 === cells.length));
  const columns = cornerless ? [...cells] : cells.slice(1);
  const start = cornerless && longestLength(body) <= cells.length ? 0 : 1;
  const totals = TOTAL.test(columns.at(-1) ?? '');
  if (totals) {
    columns.pop();
    diagnostics.note('left-out', 'Skipped the totals of the matrix');
  }
  return { titles: rows.slice(0, at), header: rows[at], columns, order: columns.length, start, totals };
}

function addDistinct({ ids }: ListedNodes, name: string, kind: string, { diagnostics }: Listing, line?: number): void {
  const { count } = ids;
  if (name !== '' && ids.add(name) === count) return;
  const cause = name ? `two ${kind} of the matrix are named ${quote(name)}` : `one of the ${kind} has no name`;
  throw diagnostics.error(
    'malformed',
    cause,
    phrase`give each node its own name, or list the edges and use ${setting('format', 'csv')}`,
    line,
  );
}

/** Row `number` may be short only if it belongs to a lower triangle. */
function checkRowLength(row: Row, number: number, { order, start, totals }: Frame, { diagnostics }: Listing): void {
  const entries = row.width - start;
  const fits = row.count - start <= order + Number(totals);
  if (fits && (entries >= order || entries === number || entries === number - 1)) return;
  const cause = `the matrix is not square: this row has ${entries} of ${counted(order, 'column')}`;
  throw diagnostics.error('malformed', cause, 'give each row a cell for every node, with 0 where there is no edge');
}
