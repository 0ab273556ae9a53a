/** Edge lists, CSV and TSV: one edge a row. */

import { option, phrase, setting } from '../../core/support/declarations.js';
import { range } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import { fromLatin1 } from '../bytes/platform.js';
import type { SheetFacts, Source } from '../bytes/source.js';
import type { ListedLines } from '../listing/lines.js';
import {
  DIRECTED,
  EdgeBatch,
  type Listing,
  type Stated,
  statedBy,
  statedByFlag,
  UNSTATED,
} from '../listing/listing.js';
import { ListedNodes } from '../listing/nodes.js';
import { ABSENT } from '../listing/number-rule.js';
import { testsColumn } from '../listing/tests.js';
import type { TextColumn } from '../stores/text-column.js';
import { MISSING } from '../stores/weight-column.js';
import { quote } from '../support/diagnostics.js';
import { keepsEdgeData, namesEdgeColumn } from '../support/options.js';
import type { Columns } from '../tables/columns.js';
import { findColumns, isOwnTable } from '../tables/columns.js';
import { checkCounts, noteColumnNumbers, noteHeader, settleFirstRow } from '../tables/doubts.js';
import { type EndNames, interactionEnds, twoModeEnds, wholeEnds } from '../tables/end-names.js';
import { checkSkipped, fillerTest, type RepeatTest, repeatTest, saysTotal } from '../tables/filler.js';
import { findHeading, type Heading, loneCounts } from '../tables/header.js';
import { endColumns } from '../tables/pairs.js';
import type { Sample } from '../tables/sample.js';
import { guarded, unguarded } from '../text/formula-guard.js';
import { eachRow } from '../text/lines.js';
import { isDigits, isNumeric } from '../text/numbers.js';
import { MAX_PLAIN_CELLS, type PlainLines } from '../text/plain-lines.js';
import { BLANKS, opensRemark, type Row } from '../text/row.js';
import { crsIn, type Point, shapeIn } from '../text/wkt.js';
import { offerDictionary } from './python.js';

export async function read(source: Source, listing: Listing, split: () => Promise<Sample>): Promise<void> {
  const sample = await split();
  const { diagnostics, weights } = listing;
  const { separator } = sample;
  const heading = findHeading(sample, listing.options);
  const columns = findColumns(heading, listing, source.sheet !== undefined);
  const skipped = new Map<string, number>();
  const isFiller = fillerTest(heading, separator, diagnostics, skipped);
  const repeatsHeader = repeatTest(columns.names, columns.source, columns.target);
  const isOwn = isOwnTable(columns.names);

  weights.numbers.pointsMayGroup =
    source.sheet?.pointsMayGroup ??
    (separator !== ',' && columns.attributes < 0 && (isOwn && separator === '\t' ? 'padded' : true));
  const ends = [columns.source, columns.target];
  const endNames = listing.lines ? undefined : endNamesOf(readBanner(source, listing), heading, columns, listing);

  const kept = keptColumns(columns, listing);
  const lastEnd = Math.max(columns.source, columns.target);
  let rows = 0;
  let totals = 0;
  function visit(row: Row): void {
    if (source.sheet && heading.header) dropRemarks(row, columns, heading.header.line, listing);
    if (isFiller(row)) return;
    if (isTotal(row, columns, listing)) {
      totals++;
    } else if (row.width <= lastEnd || !repeatsHeader(row, 0)) {
      if (source.sheet) checkValues(row, columns, source.sheet, listing);
      addRow(row, columns, kept, separator, listing, endNames);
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
  await eachRow(
    source,
    separator,
    diagnostics,
    visit,
    columns.direction < 0 && !columns.arcs && !endNames && !listing.lines ? { lines: take } : undefined,
  );

  if (listing.lines) listing.lines.crs ??= source.crs;
  if (totals > 0) diagnostics.note('left-out', `Skipped ${counted(totals, 'row')} of totals`);
  checkSkipped(skipped, listing);
  if (isOwn) unguardNames(listing);
  if (listing.options.header !== undefined) return;
  if (heading.header) return noteHeader(heading.header, ends, listing);
  checkCounts(heading.titles.slice(0, loneCounts(sample.rows)), rows, listing);
  if (heading.titles[0]?.cells.every(isDigits)) return;
  settleFirstRow(heading.body, rows, ends, listing);
  if (rows > 1 && separator !== BLANKS) noteColumnNumbers(heading.body[0], listing);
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
  const { options, tests, edgeData } = listing;
  const kept = id < 0 ? [] : [{ cell: id, column: listing.edgeIds }];
  for (const [cell, name] of names.entries()) {
    if (name === '' || names.indexOf(name) !== cell || cell === attributes || name === listing.lines?.column) continue;
    const isEnd = source !== target && (cell === source || cell === target);
    const isSpare = !isEnd && (cell !== id || keepsEdgeData(options) || options.edgeId !== undefined);
    const column = (isSpare || testsColumn(tests, name) || namesEdgeColumn(options, name)) && edgeData.column(name);
    if (!column) continue;

    column.pointsMayGroup = listing.weights.numbers.pointsMayGroup === true;
    kept.push({ cell, column });
  }
  return kept;
}

function keepCells(kept: KeptColumn[], edge: number, row: Row): void {
  for (const { cell, column } of kept) if (cell < row.count) column.setCell(edge, row, cell);
}

function addRow(
  row: Row,
  columns: Columns,
  kept: KeptColumn[],
  separator: string,
  listing: Listing,
  endNames?: EndNames,
): void {
  const {
    nodes: { ids },
    lines,
  } = listing;
  checkRow(row, columns, listing);
  const names = endNames?.(row);
  const source = lines ? 0 : names ? ids.add(names[0]) : ids.addCell(row, columns.source);
  const target = lines ? 1 : names ? ids.add(names[1]) : ids.addCell(row, columns.target);
  const add = (from: number, to: number, weight: number, direction: Stated): void => {
    if (lines && !lines.add(listing.size, linesIn(row.text(columns.source), from > to, lines, listing))) return;
    keepCells(kept, listing.size, row);
    if (weight >= 0) listing.weights.offerCell(row, weight);
    if (columns.attributes >= 0) offerDictionary(row.texts(columns.attributes).join(separator), listing);
    listing.edge(from, to, direction);
  };
  if (!columns.arcs) {
    const stated = columns.direction < 0 ? '' : row.text(columns.direction);
    add(source, target, columns.weight, stated === '' ? UNSTATED : statedBy(stated) || statedByFlag(stated));
    return;
  }
  for (const cell of arcsIn(row, columns.arcs, listing)) {
    const [from, to] = cell === columns.arcs[0] ? [source, target] : [target, source];
    add(from, to, cell, DIRECTED);
  }
}

/**
 * The cells of the arcs that a row has. pgRouting gives one that is not there a negative weight. Where direction is
 * ignored, the row is still one road, which counts by its heavier direction.
 */
function arcsIn(row: Row, [forward, reverse]: number[], { options, weights }: Listing): number[] {
  const cells = [forward, reverse].filter(
    (cell) => !/^-\d/.test(row.text(cell)) && (cell === forward || row.text(cell) !== ''),
  );
  if (cells.length < 2 || options.directed || options.duplicates === 'sum') return cells;
  const [there, back] = cells.map((cell) => weights.numbers.read(row.text(cell)));
  return [typeof there === 'number' && (typeof back !== 'number' || back > there) ? reverse : forward];
}

function linesIn(text: string, isReversed: boolean, listed: ListedLines, { diagnostics }: Listing): Point[][] {
  const lines = ABSENT.test(text) ? [] : shapeIn(text)?.lines;
  if (!lines)
    throw diagnostics.error(
      'bad-value',
      `${quote(text)} is no sound geometry`,
      'write it as LINESTRING (X Y, X Y), and see that no cell was cut short',
    );
  listed.crs ??= crsIn(text);
  return isReversed ? lines.map((line) => line.reverse()) : lines;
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

/** In a sheet, no cell can have been split by mistake, so those beyond the header are remarks, unless they may be weights. */
function dropRemarks(row: Row, { count, weight, source }: Columns, headerLine: number, listing: Listing): void {
  const { diagnostics, options } = listing;
  const isEdge = diagnostics.line > headerLine && row.length(source) > 0;
  if (isEdge && weight < 0 && !options.unweighted && isNumeric(row.text(count))) {
    const remedy = phrase`write its name in row ${headerLine}, or use ${option('unweighted')}`;
    throw diagnostics.error('ambiguous', `column ${count + 1} has numbers, but no name`, remedy);
  }
  row.keepFirst(count);
}

function checkValues(row: Row, { source, target, weight }: Columns, { faults }: SheetFacts, listing: Listing): void {
  // An error in the place of a weight is left to the rules for weights, for which #N/A is a missing one.
  const texts = faults.size > 0 ? [row.text(source), row.text(target), weight < 0 ? '' : row.text(weight)] : [];
  const text = texts.find((each, i) => faults.has(each) && (i < 2 || each[0] === '='));
  if (text === undefined) return;
  throw listing.diagnostics.error('bad-value', `the cell ${quote(text)} has no value`, faults.get(text) ?? '');
}

function checkRow(row: Row, { source, target, count, names }: Columns, { diagnostics, lines }: Listing): void {
  if (row.count <= count && (lines || (row.length(source) > 0 && row.length(target) > 0))) return;
  const orEnds = endColumns(names)
    ? ''
    : phrase`, or name the right columns with ${option('source')} and ${option('target')}`;
  const orList =
    names.length > 0 ? '' : phrase`, or use ${setting('format', 'adjlist')} if each row lists the neighbours of a node`;
  const shown = quote(row.texts().join(' ').trim());
  if (row.count > count) {
    const cause = `the row ${shown} has ${row.count} cells, but the table has ${counted(count, 'column')}`;
    throw diagnostics.error(
      'malformed',
      cause,
      phrase`put double quotes around a cell that holds the separator${orList}, or name another quote with ${option('quote')}`,
    );
  }
  throw diagnostics.error(
    'malformed',
    `the row ${shown} does not name two nodes`,
    phrase`complete or delete it${orList || orEnds}`,
  );
}

/** Where the cell at one position of each row is stored, by edge. */
export interface KeptColumn {
  cell: number;
  column: TextColumn;
}

export class TableLines {
  /** The cells that name the ends of the edges in `batch`. */
  private readonly picks = new Int32Array(MAX_PLAIN_CELLS);
  private readonly batch: EdgeBatch;

  constructor(
    private readonly columns: Columns,
    private readonly kept: KeptColumn[],
    private readonly repeatsHeader: RepeatTest,
    private readonly listing: Listing,
  ) {
    this.batch = new EdgeBatch(columns.weight >= 0);
    // A file has room for about so many nodes. Scattered numbers would otherwise be hashed until they are dense.
    const { total } = listing.gauge;
    if (total < Infinity) listing.nodes.ids.denseBelow += total / 8;
  }

  /** A `TakeLines`, for lines below the heading. */
  take(lines: PlainLines, from: number): number {
    const { listing, picks, batch } = this;
    const end = this.pick(lines, from);
    batch.size = end - from;
    listing.nodes.ids.addCells(lines, picks, 2 * batch.size, batch.ends);
    for (const kept of this.kept) this.keep(kept, lines, from);
    listing.addBatch(batch);
    return end;
  }

  private keep({ cell, column }: KeptColumn, lines: PlainLines, from: number): void {
    const { ends, size } = this.batch;
    const { firstCells } = lines;
    for (let e = 0, edge = this.listing.size; e < size; e++) {
      if (ends[2 * e] === ends[2 * e + 1]) continue;
      const at = firstCells[from + e] + cell;
      if (at < firstCells[from + e + 1]) column.setCell(edge, lines, at);
      edge++;
    }
  }

  /** Fills `picks` and the weights of the batch, and returns the line at which it had to stop. */
  private pick(lines: PlainLines, from: number): number {
    const { picks, batch, repeatsHeader, listing } = this;
    const { source, target, weight, attributes, count } = this.columns;
    const { firstCells, wholes } = lines;
    const needed = Math.max(source, target, weight, attributes) + 1;
    let line = from;
    for (let e = 0; line < lines.count; line++, e++) {
      const first = firstCells[line];
      const width = firstCells[line + 1] - first;
      if (width < needed || width > count || repeatsHeader(lines, first)) break;
      const numbered = (wholes[first] | wholes[first + source] | wholes[first + target]) >= 0;
      if (!numbered && !this.namesTwoNodes(lines, first)) break;
      if (attributes >= 0 && (width > attributes + 1 || !isEmptyDictionary(lines, first + attributes))) break;
      if (batch.weights) {
        batch.weights[e] = listing.weights.plainWeight(lines, first + weight);
        if (batch.weights[e] === MISSING) break;
      }
      picks[2 * e] = first + source;
      picks[2 * e + 1] = first + target;
    }
    return line;
  }

  private namesTwoNodes(lines: PlainLines, first: number): boolean {
    const { starts, ends } = lines;
    const source = first + this.columns.source;
    const target = first + this.columns.target;
    if (opensRemark(lines.bytes, starts[first])) return false;
    if (starts[source] === ends[source] || starts[target] === ends[target]) return false;
    return !saysTotal(lines, source) && (source === first || !saysTotal(lines, first));
  }
}

/** What NetworkX writes after an edge without attributes. */
function isEmptyDictionary({ bytes, starts, ends }: PlainLines, cell: number): boolean {
  return ends[cell] - starts[cell] === 2 && bytes[starts[cell]] === 123 && bytes[starts[cell] + 1] === 125;
}
