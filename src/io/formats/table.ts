/** Edge lists, CSV and TSV: one edge a row. */

import { counted } from '../../core/support/text.js';
import { fromLatin1 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import { quote } from '../diagnostics.js';
import { type Listing, statedBy, UNSTATED } from '../rules/listing.js';
import { keepsEdgeData } from '../rules/options.js';
import { offerDictionary } from '../rules/python.js';
import { type Columns, findColumns } from '../tables/columns.js';
import { fillerTest, repeatTest, saysTotal } from '../tables/filler.js';
import { findHeading } from '../tables/header.js';
import { columnOf, type Sample, type SampleRow } from '../tables/sample.js';
import { eachRow } from '../text/lines.js';
import { isDigits, isNumeric } from '../text/numbers.js';
import type { PlainLines } from '../text/plain-lines.js';
import type { Row } from '../text/row.js';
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
  readBanner(source, listing);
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
      addEdge(row, columns, separator, listing);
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
  await eachRow(source, separator, diagnostics, visit, columns.direction < 0 ? take : undefined);

  if (totals > 0) diagnostics.note(`Skipped ${counted(totals, 'row')} of totals.`);
  if (listing.options.header !== undefined) return;
  if (heading.header) doubtHeader(heading.header, columns, listing);
  else if (rows > 1) doubtFirstEdge(heading.body[0], rows, columns, listing);
}

/** The columns whose cells are stored: the ids, and the attributes that something will use. */
function keptColumns({ names, source, target, id, attributes }: Columns, listing: Listing): KeptColumn[] {
  const kept = id < 0 ? [] : [{ cell: id, column: listing.edgeIds }];
  for (const [cell, name] of names.entries()) {
    const isSpare = name !== '' && names.indexOf(name) === cell && ![source, target, attributes].includes(cell);
    const column = isSpare && (cell !== id || keepsEdgeData(listing.options)) && listing.edgeData.column(name);
    if (column) kept.push({ cell, column });
  }
  return kept;
}

function keepCells(kept: KeptColumn[], edge: number, row: Row): void {
  for (const { cell, column } of kept) if (cell < row.count) column.setCell(edge, row, cell);
}

function addEdge(row: Row, columns: Columns, separator: string, listing: Listing): void {
  const { ids } = listing.nodes;
  checkRow(row, columns, listing);
  if (columns.weight >= 0) listing.weights.offerCell(row, columns.weight);
  if (columns.attributes >= 0) offerDictionary(row.texts(columns.attributes).join(separator), listing);
  const direction = columns.direction < 0 ? UNSTATED : statedBy(row.text(columns.direction));
  listing.edge(ids.addCell(row, columns.source), ids.addCell(row, columns.target), direction);
}

/** SNAP and KONECT open their files with a comment on the kind of network. */
function readBanner({ head }: Source, listing: Listing): void {
  const kind = /^[#%]\s*(\w+)/.exec(fromLatin1(head, 100))?.[1];
  listing.direction = statedBy(kind);
  if (kind !== 'bip') return;
  listing.diagnostics.note(
    'The file has two modes, but a number in both columns is one node; if it is two, rename one.',
  );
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
  const orList = names.length > 0 ? '' : ', or use --format adjlist if each row lists the neighbours of a node';
  const shown = quote(row.texts().join(' ').trim());
  if (row.count > count) {
    const cause = `the row ${shown} has ${row.count} cells, but the table has ${counted(count, 'column')}`;
    throw diagnostics.error(cause, `put quotes around a cell that holds the separator${orList}`);
  }
  throw diagnostics.error(`the row ${shown} does not name two nodes`, `complete or delete it${orList}`);
}

/** Where spreadsheets split cells by semicolons, they often write 1200 as 1.200. */
function doubtPoints(weights: string[], { diagnostics }: Listing): void {
  const pointed = weights.filter((text) => text.includes('.'));
  if (pointed.length === 0 || !pointed.every((text) => /^[1-9]\d{0,2}\.\d{3}$/.test(text))) return;
  diagnostics.note(
    `The point in weights such as ${pointed[0]} was read as a decimal point; if it marks thousands, remove it.`,
  );
}

/** Notes a header that may be an edge. */
function doubtHeader({ cells, line }: SampleRow, { source, target }: Columns, { nodes, diagnostics }: Listing): void {
  const name = [cells[source], cells[target]].find((cell) => cell && nodes.find(cell) >= 0);
  if (name === undefined) return;
  diagnostics.note(
    `Line ${line} was read as the header, though ${quote(name)} is a node; --header or --no-header decides.`,
  );
}

/** Notes a first edge that may be something else. */
function doubtFirstEdge({ cells, line }: SampleRow, rows: number, columns: Columns, listing: Listing): void {
  const { nodes, diagnostics, sources, targets, size } = listing;
  if (rows > 5 && cells.length <= 3 && cells.every(isDigits) && Number(cells.at(-1)) === rows - 1) {
    diagnostics.note(`Line ${line} was read as an edge; if it counts the nodes and edges, put # before it.`);
  }
  if (cells[columns.source] === cells[columns.target] || nodes.count <= 2) return;
  // The first edge joins nodes 0 and 1.
  for (let e = 1; e < size; e++) if (sources[e] < 2 || targets[e] < 2) return;
  diagnostics.note(`Line ${line} was read as an edge, though its names never recur; --header or --no-header decides.`);
}
