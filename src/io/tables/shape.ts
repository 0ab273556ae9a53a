/** Tells apart the formats that are all just rows of cells. */

import { isDigits, isNumeric } from '../text/numbers.js';
import { BLANKS } from '../text/row.js';
import { EndFinder } from './ends.js';
import { loneCounts, MAX_TITLE_ROWS, namesKnownColumn } from './header.js';
import { endColumns, surePair } from './pairs.js';
import {
  areDistinct,
  columnOf,
  isIndex,
  isRegular,
  longestLength,
  type Sample,
  type SampleRow,
  share,
  usualLength,
} from './sample.js';

/** What stands in the cell of a matrix where there is no edge, besides zero. */
export const NO_EDGE = /^(NA|N\/A|#N\/A|null|-|)$/i;

const isValue = (cell: string): boolean => isNumeric(cell) || /^(true|false)$/i.test(cell);
export const isEntry = (cell: string): boolean => NO_EDGE.test(cell) || isValue(cell);

/** The position of the row that names the columns of a matrix; -1 if the sample is no matrix with names. */
export function matrixHeader({ rows, complete }: Sample): number {
  const width = rows.at(-1)?.width ?? 0;
  const at = rows.slice(0, MAX_TITLE_ROWS).findIndex(({ cells }) => cells.length >= Math.max(2, width - 2));
  if (at < 0 || at === rows.length - 1 || endColumns(rows[at].cells)) return -1;
  const { cells } = rows[at];
  const body = rows.slice(at + 1);
  const cornerless = cells.length === longestLength(body) - 1 && cells[0] !== '';
  const columns = cornerless ? cells : cells.slice(1);
  const names = body.map((row) => row.cells[0]);
  const entries = body.slice(0, 50).flatMap((row, i) => row.cells.slice(1, 200).filter((_, j) => j !== i));
  if (columns.length < 2 || share(entries, (cell) => !isEntry(cell)) > 0.1) return -1;
  // Without the empty corner, a few short rows are likelier to be edges or neighbours.
  const isEdge = cells.length === 3 && !cornerless && isNumeric(cells[2]);
  if (cells[0] !== '' && (isEdge || body.length < 2 || !entries.some(isValue))) return -1;

  const known = new Set(columns);
  const agreeing = names.filter((name) => known.has(name)).length;
  const square = complete ? names.length === columns.length : columns.length >= Math.max(names.length, 20);
  if (cells[0] !== '' && cells.every(isEntry)) {
    return cornerless && square && isRegular(body) && names.every((name, i) => name === columns[i]) ? at : -1;
  }
  if (2 * agreeing > Math.max(2, Math.min(names.length, columns.length)) && 2 * agreeing > names.length) return at;
  const finder = new EndFinder(cornerless ? ['', ...cells] : cells, body);
  if (!areDistinct(names) || namesKnownColumn(columns) || finder.named() || finder.listsNodes()) return -1;
  if (cells[0] === '' || (cornerless && isRegular(body))) {
    return square || !names.every(isDigits) ? at : -1;
  }
  const allText = !names.some(isNumeric) && !columns.some(isNumeric);
  return allText && columns.length >= (square ? 3 : 5) ? at : -1;
}

/** A square of numbers, which could be edges as well as a matrix. Three columns are edges unless the diagonal is 0. */
export function isBareMatrix({ rows, complete }: Sample): boolean {
  const width = rows[0]?.width ?? 0;
  if (width < 3 || (complete ? rows.length !== width : width < Math.max(rows.length, 20))) return false;
  if (!rows.every((row) => row.width === width && row.cells.every(isEntry))) return false;
  return width > 3 || hasEmptyDiagonal(rows);
}

/** A matrix that names only its columns, as pandas and R write it when told to leave out row names; or only its rows. */
export function isHalfNamedMatrix(sample: Sample): boolean {
  const [first, ...below] = sample.rows;
  if (!first || namesKnownColumn(first.cells) || (first.cells.length > 2 && surePair(first.cells))) return false;
  const isSquare = (rows: SampleRow[]): boolean => isBareMatrix({ ...sample, rows }) && hasEmptyDiagonal(rows);
  const areNames = (cells: string[]): boolean => areDistinct(cells) && !cells.some(isEntry);
  const hasHeader = areNames(first.cells) || isIndex(first.cells);
  if (hasHeader && first.cells.length === below[0]?.width && isSquare(below)) return true;
  const beside = sample.rows.map((row) => ({ ...row, cells: row.cells.slice(1), width: row.width - 1 }));
  return areNames(columnOf(sample.rows, 0)) && isSquare(beside);
}

function hasEmptyDiagonal(rows: SampleRow[]): boolean {
  return rows.every(
    ({ cells }, i) => NO_EDGE.test(cells[i] ?? '') || Number(cells[i]) === 0 || /^false$/i.test(cells[i]),
  );
}

/** Rows of varying length, unless they are plainly weighted edges of which some are incomplete. */
export function isAdjacencyList(rows: SampleRow[]): boolean {
  if (isRegular(rows)) return rows[0]?.cells.length === 1 || (rows.length === 1 && rows[0].cells.length > 20);
  if (
    loneCounts(rows) > 0 ||
    (Number(rows[0].cells[1]) === rows.length - 1 && rows[0].cells.length === 2 && isRegular(rows.slice(1)))
  )
    return false;
  const thirds = columnOf(rows, 2);
  if (thirds.some((cell) => cell.startsWith('{'))) return false;
  if (share(thirds, isNumeric) <= 0.5) return true;
  const ends = [...columnOf(rows, 0), ...columnOf(rows, 1)];
  if (share(ends, isNumeric) < 0.25 || (share(ends, isDigits) > 0.5 && !thirds.every(isDigits))) return false;
  // An adjacency list has one row for each node.
  const length = usualLength(rows);
  const mostlyEdges = length >= 3 && share(rows, (row) => row.cells.length === length) >= 0.75;
  const padded = rows.every((row) => row.width === 3);
  return !padded && !(mostlyEdges && !areDistinct(columnOf(rows, 0)));
}

/** Whether nodes open one row each, and are each other's neighbours. Prose, and tables split wrongly, show neither. */
export function listsNeighbours(rows: SampleRow[], complete: boolean): boolean {
  const heads = new Set(columnOf(rows, 0).map((name) => name.replace(/:$/, '')));
  const neighbours = [...new Set(rows.flatMap(({ cells }) => cells.slice(1).filter(Boolean)))];
  if (heads.size < 0.9 * rows.length || neighbours.length === 0) return false;
  if ([...heads, ...neighbours].every(isDigits) || rows.every(({ cells }) => cells[0].endsWith(':'))) return true;
  return share(neighbours, (name) => heads.has(name)) >= (complete ? 1 / 3 : 0.01);
}

/** Rows such as `a pp b c`, whose second cells are a few kinds of interaction and never nodes. */
export function isSif(rows: SampleRow[]): boolean {
  const kinds = new Set(columnOf(rows, 1));
  if (kinds.size === 0 || rows.some(({ cells }) => cells.length === 2)) return false;
  if ([...kinds].every((kind) => /^(pp|pd|pr|rc|cr|gl|pm|mp)$/.test(kind))) return true;
  const others = rows.flatMap(({ cells }) => cells.filter((_, i) => i !== 1));
  if (2 * kinds.size > rows.length || others.some((name) => kinds.has(name))) return false;
  const sources = new Set(columnOf(rows, 0));
  return share(columnOf(rows, 2), isNumeric) < 0.5 && columnOf(rows, 2).some((name) => sources.has(name));
}

/** How an adjacency list spreads each node over several lines, if it does: as NetworkX or as LGL. */
export function blockStyle({ separator, lines, rows }: Sample): 'counted' | 'marked' | undefined {
  if (rows.length === 0) return undefined;
  const hasAttributes = rows.some(({ cells }) => cells[1]?.startsWith('{') && cells.at(-1)?.endsWith('}'));
  if (hasAttributes && rows[0].cells.length === 2 && isDigits(rows[0].cells[1])) return 'counted';
  if (separator !== BLANKS) return undefined;
  const marked = lines.filter((row) => row.marked);
  const opensBlock = ({ cells }: SampleRow): boolean => cells.length === 2 && cells[0] === '#';
  if (!lines[0].marked || !marked.every(opensBlock) || !marked.some(({ line }) => line > rows[0].line))
    return undefined;
  const neighbours = new Set(columnOf(rows, 0));
  const fits = rows.every(({ cells }) => cells.length === 1 || (cells.length === 2 && isNumeric(cells[1])));
  return fits && marked.some(({ cells }) => neighbours.has(cells[1])) ? 'marked' : undefined;
}
