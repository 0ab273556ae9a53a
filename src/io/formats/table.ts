/** Edge lists, CSV and TSV: one edge a row. */

import { range } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import { fromLatin1 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import { quote } from '../diagnostics.js';
import { type Listing, statedBy, UNSTATED } from '../rules/listing.js';
import { ListedNodes } from '../rules/nodes.js';
import { keepsEdgeData } from '../rules/options.js';
import { offerDictionary } from '../rules/python.js';
import { type Columns, findColumns } from '../tables/columns.js';
import { doubtColumnNumbers, doubtFirstEdge, doubtHeader, doubtPoints } from '../tables/doubts.js';
import { type EndNames, interactionEnds, twoModeEnds, wholeEnds } from '../tables/end-names.js';
import { fillerTest, repeatTest, saysTotal } from '../tables/filler.js';
import { findHeading, type Heading } from '../tables/header.js';
import { endColumns } from '../tables/pairs.js';
import { columnOf, type Sample } from '../tables/sample.js';
import { guarded, unguarded } from '../text/formula-guard.js';
import { eachRow } from '../text/lines.js';
import { isNumeric } from '../text/numbers.js';
import type { PlainLines } from '../text/plain-lines.js';
import { BLANKS, type Row } from '../text/row.js';
import { type KeptColumn, TableLines } from './table-lines.js';

export async function read(source: Source, listing: Listing, split: () => Promise<Sample>): Promise<void> {
  const sample = await split();
  const { diagnostics, weights } = listing;
  const { separator } = sample;
  const heading = findHeading(sample, listing.options);
  const columns = findColumns(heading, listing);
  const isFiller = fillerTest(heading, separator, diagnostics);
  const repeatsHeader = repeatTest(columns.names, columns.source, columns.target);
  weights.numbers.decimalCommas = separator !== ',';
  const ends = [columns.source, columns.target];
  const endNames = endNamesOf(readBanner(source, listing), heading, columns, listing);
  if (separator === ';') doubtPoints(columnOf(heading.body, columns.weight), listing);

  const kept = keptColumns(columns, listing);
  const lastEnd = Math.max(columns.source, columns.target);
  let rows = 0;
  let totals = 0;
  function visit(row: Row): void {
    if (isFiller(row)) return;
    if (isTotal(row, columns, listing)) {
      totals++;
    } else if (row.width <= lastEnd || !repeatsHeader(row, 0)) {
      keepCells(kept, listing.size, row);
      addEdge(row, columns, separator, listing, endNames);
      rows++;
    }
  }
  const table = new TableLines(columns, kept, repeatsHeader, listing);
  function take(lines: PlainLines, from: number): number {
    // Once an edge has been read, the heading is past.
    const left = rows > 0 ? table.take(lines, from) : from;
    rows += left - from;
    return left;
  }
  await eachRow(source, separator, diagnostics, visit, columns.direction < 0 && !endNames ? take : undefined);

  if (totals > 0) diagnostics.note(`Skipped ${counted(totals, 'row')} of totals.`);
  if (/^source,target,(weight|value)\b/.test(columns.names.join())) unguardNames(listing);
  if (listing.options.header !== undefined) return;
  if (heading.header) doubtHeader(heading.header, ends, listing);
  else if (rows > 1) doubtFirstEdge(heading.body[0], rows, ends, listing);
  if (!heading.header && rows > 1 && separator !== BLANKS) doubtColumnNumbers(heading.body[0], listing);
}

function endNamesOf(
  kind: string | undefined,
  { body }: Heading,
  columns: Columns,
  listing: Listing,
): EndNames | undefined {
  const { source, target, names } = columns;
  if (source === target) return interactionEnds(source, names, listing.diagnostics);
  if (kind === 'bip') return twoModeEnds([source, target], listing.diagnostics);
  return wholeEnds(body, [source, target], listing.diagnostics);
}

/** Undoes the guard in a table that the command wrote. There, no name that needs a guard stands without one. */
function unguardNames(listing: Listing): void {
  const { ids } = listing.nodes;
  if (!ids.someOpenWith("'")) return;
  const nodes = new ListedNodes(listing.options);
  for (let v = 0; v < ids.count; v++) {
    const name = unguarded(ids.get(v));
    if (guarded(name) !== ids.get(v) || nodes.ids.add(name) !== v) return;
  }
  listing.replaceNodes(nodes, range(ids.count));
}

/** The columns whose cells are stored: the ids, and the attributes that something will use. */
function keptColumns({ names, source, target, id, attributes }: Columns, listing: Listing): KeptColumn[] {
  const kept = id < 0 ? [] : [{ cell: id, column: listing.edgeIds }];
  for (const [cell, name] of names.entries()) {
    const isSpare =
      name !== '' &&
      names.indexOf(name) === cell &&
      cell !== attributes &&
      (source === target || (cell !== source && cell !== target));
    const column = isSpare && (cell !== id || keepsEdgeData(listing.options)) && listing.edgeData.column(name);
    if (column) kept.push({ cell, column });
  }
  return kept;
}

function keepCells(kept: KeptColumn[], edge: number, row: Row): void {
  for (const { cell, column } of kept) if (cell < row.count) column.setCell(edge, row, cell);
}

function addEdge(row: Row, columns: Columns, separator: string, listing: Listing, endNames?: EndNames): void {
  const { ids } = listing.nodes;
  checkRow(row, columns, listing);
  if (columns.weight >= 0) listing.weights.offerCell(row, columns.weight);
  if (columns.attributes >= 0) offerDictionary(row.texts(columns.attributes).join(separator), listing);
  const direction = columns.direction < 0 ? UNSTATED : statedBy(row.text(columns.direction));
  const [from, to] = endNames?.(row) ?? [];
  if (endNames) listing.edge(ids.add(from), ids.add(to), direction);
  else listing.edge(ids.addCell(row, columns.source), ids.addCell(row, columns.target), direction);
}

/** SNAP and KONECT open their files with a comment on the kind of network, which is returned. */
function readBanner({ head }: Source, listing: Listing): string | undefined {
  const kind = /^[#%]\s*(\w+)/.exec(fromLatin1(head, 100))?.[1];
  listing.direction = statedBy(kind);
  return kind;
}

/** A row that says "Total" and has no second node, or a sum in its place. */
function isTotal(row: Row, { source, target }: Columns, { nodes }: Listing): boolean {
  if (row.length(source) === 0 || row.length(target) === 0) {
    return [0, source, target].some((cell) => cell < row.count && saysTotal(row, cell));
  }
  if (!saysTotal(row, 0) && !saysTotal(row, source)) return false;
  const other = row.text(source > 0 && target === 0 ? source : target);
  return isNumeric(other) && nodes.find(other) < 0 && nodes.find(row.text(0)) < 0 && nodes.count > 0;
}

function checkRow(row: Row, { source, target, count, names }: Columns, { diagnostics }: Listing): void {
  if (row.count <= count && row.length(source) > 0 && row.length(target) > 0) return;
  const orEnds = endColumns(names) ? '' : ', or name the right columns with --source and --target';
  const orList = names.length > 0 ? '' : ', or use --format adjlist if each row lists the neighbours of a node';
  const shown = quote(row.texts().join(' ').trim());
  if (row.count > count) {
    const cause = `the row ${shown} has ${row.count} cells, but the table has ${counted(count, 'column')}`;
    throw diagnostics.error(cause, `put quotes around a cell that holds the separator${orList}`);
  }
  throw diagnostics.error(`the row ${shown} does not name two nodes`, `complete or delete it${orList || orEnds}`);
}
