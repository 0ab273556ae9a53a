/**
 * A first look at a file, for a person who has to say what it is: its tables, their first rows, and whether the rules
 * of reading take each for edges or for nodes. The reader never needs this, since it is told which file is which.
 */

import { listOf } from '../core/support/declarations.js';
import { range } from '../core/support/memory.js';
import { type Source, sourceOf, withBytes } from './bytes/source.js';
import type { FormatDescriptor } from './formats/descriptor.js';
import { binaryFormat, formatByShape } from './formats/detect.js';
import { type File, type OpenedText, openText } from './formats/list.js';
import { sheetsIn } from './formats/sheets.js';
import { Listing } from './listing/listing.js';
import { NODE_ID_NAMES, namesNode, placeNames, positionOfName, ranked } from './listing/vocabulary.js';
import { readNodeRecords } from './network/node-files.js';
import type { AttributeTable } from './stores/attribute-table.js';
import { Diagnostics, InputError, quote } from './support/diagnostics.js';
import type { Format, ReadOptions } from './support/options.js';
import { Gauge } from './support/progress.js';
import { interactionColumn } from './tables/end-names.js';
import { EndFinder } from './tables/ends.js';
import { columnNames, findHeading, findNodeHeading } from './tables/header.js';
import { lineColumn } from './tables/line-ends.js';
import { endColumns, surePair } from './tables/pairs.js';
import { areDistinct, columnOf, longestLength, type Sample, type SampleRow, share } from './tables/sample.js';
import { isNumeric } from './text/numbers.js';

export interface Verdict {
  lists: 'edges' | 'nodes' | 'nothing';
  /** `alone`: it can mean nothing else by itself, but beside a table of edges it could describe their nodes. */
  holds: 'surely' | 'alone' | 'perhaps';
  /** A sentence without its full stop. */
  reason: string;
}

/** A file, or one sheet of a workbook. */
export interface SurveyedTable extends Verdict {
  /** Empty where the format has no sheets. */
  sheet: string;
  format?: Format | undefined;
  /** Empty if it has none. */
  header: string[];
  rows: string[][];
  /** What options can name. If it is read as edges: their columns, and those of any nodes that it declares. */
  columns: { edges: string[]; declared: string[]; nodes: string[] };
}

/** As many as decide the layout of a table. */
const SAMPLE_ROWS = 1000;
const SHOWN_ROWS = 4;

const EMPTY: Verdict = { lists: 'nothing', holds: 'surely', reason: 'It holds no table' };
const RIVAL: Verdict = {
  lists: 'edges',
  holds: 'perhaps',
  reason: 'Several sheets list links, and not all may belong to the network',
};
const HIDDEN: Verdict = { lists: 'nothing', holds: 'surely', reason: 'The sheet is hidden' };

/** Reads no further than to the first edges. Throws an `InputError` if the file cannot be opened at all. */
export function surveyFile(file: File, options: ReadOptions): Promise<SurveyedTable[]> {
  const diagnostics = new Diagnostics(file.name);
  const gauge = new Gauge(options.onProgress);
  const newListing = (): Listing => new Listing({ ...options, unweighted: true }, diagnostics, gauge);
  return withBytes(file.input, diagnostics, gauge, async (bytes) => {
    const binary = binaryFormat(bytes, options.format);
    if (!binary) {
      const listing = newListing();
      const text = await openText(await sourceOf(bytes, diagnostics, options.encoding), listing, options.format);
      if (text.isRows || !text.format) return [await surveyRows(text, listing)];
      return [await surveyDocument(file, text, text.format, listing)];
    }
    const tables: SurveyedTable[] = [];
    const sheets = await sheetsIn(bytes, binary, options, diagnostics);
    for (const { name, isHidden, open } of sheets) {
      const listing = newListing();
      const text = await openText(await open(), listing, options.format === binary.name ? undefined : options.format);
      const table = await surveyRows(text, listing);
      tables.push({ ...table, ...(isHidden && sheets.length > 1 && HIDDEN), sheet: name, format: binary.name });
    }
    // They may be kinds of link, or the same links in other years.
    const rivals = tables.filter(({ lists, holds }) => lists === 'edges' && holds === 'surely');
    return tables.map((table) => (rivals.length > 1 && rivals.includes(table) ? { ...table, ...RIVAL } : table));
  });
}

async function surveyRows({ source, format: named, split }: OpenedText, listing: Listing): Promise<SurveyedTable> {
  const [sample, isSheet] = [await split(), source.sheet !== undefined];
  const { options } = listing;
  const heading = findHeading(sample, options);
  const names = columnNames(heading);
  const format = named ?? shapeOf(sample, listing);
  // A sheet, or a single column, whose shape shows no format is hardly a network in one.
  const isTable = format ? format.hasColumns : isSheet || longestLength(sample.rows) < 2;
  const verdict = isTable ? judge(names, heading.body, options) : judgeShape(format?.name, names, heading.body);
  // A table of nodes nearly always has a header, though it may not stand out.
  const nodeHeading = findNodeHeading(sample, () => false);
  const shown = !isTable ? { body: sample.rows } : verdict.lists === 'nodes' ? nodeHeading : heading;
  const numbers = Array.from(range(Math.min(longestLength(heading.body), 20)), (column) => String(column + 1));
  return {
    ...verdict,
    sheet: '',
    format: format?.name,
    header: columnNames({ titles: [], ...shown }),
    rows: shown.body.slice(0, SHOWN_ROWS).map(({ cells }) => cells),
    columns: { edges: names.length > 0 ? names : numbers, declared: [], nodes: columnNames(nodeHeading) },
  };
}

/** Where the shape leaves the format open, the reader will say so, if these turn out to be edges. */
function shapeOf(sample: Sample, listing: Listing): FormatDescriptor | undefined {
  try {
    return formatByShape(sample, listing);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** What tells a table of nodes from one of edges is a key: a column of ids in which none is repeated. */
function judge(names: string[], body: SampleRow[], options: ReadOptions): Verdict {
  if (!body.some(({ cells }) => cells.length > 1) && interactionColumn(names, body) < 0)
    return body.length > 0 ? { ...EMPTY, reason: 'It has only one column' } : EMPTY;
  const both = (ends: number[]): string =>
    ends.map((end) => (names[end] ? quote(names[end]) : `column ${end + 1}`)).join(' and ');
  const edges = (holds: Verdict['holds'], reason: string): Verdict => ({ lists: 'edges', holds, reason });
  const asked = [options.source, options.target].map((choices) =>
    Math.max(-1, ...listOf(choices).map((name) => positionOfName(names, String(name)))),
  );
  const plain = asked.includes(-1) ? endColumns(names) : asked;
  if (plain) return edges('surely', `${both(plain)} name the ends of each link`);
  if (lineColumn(names, body) >= 0) return edges('surely', 'Each row has a line');
  if (interactionColumn(names, body) >= 0) return edges('surely', 'Each row names an interaction');

  const finder = new EndFinder(names.length > 0 ? names : ['a', 'b', 'c'].slice(0, longestLength(body)), body);
  const keys = keysOf(names, body);
  const named = names.length > 0 ? finder.named() : undefined;
  if (named) {
    // `address1` and `address2` are such a pair too, and so are `node_id` and `zone_id`.
    const areNodes = named.every((end) => namesNode(names[end].replace(/\d|\b(from|to)\b/gi, '')));
    const isPlaced = placeNames(names) !== undefined;
    const areBorneOut = surePair(names)
      ? keys.every((key) => named.includes(key)) || sharedIn(body, named).length > 0
      : !keys.some((key) => named.includes(key)) && sharedIn(body, named).length > 0;
    if (keys.length === 0 || (areNodes && surePair(names)) || (areBorneOut && !isPlaced))
      return edges('surely', `${both(named)} name the ends of each link`);
    const reason = `${both(named)} may be the ends of a link, or describe a node`;
    return { lists: areNodes && !isPlaced ? 'edges' : 'nodes', holds: 'perhaps', reason };
  }
  if (names.length > 0 && finder.listsNodes())
    return { lists: 'nodes', holds: 'surely', reason: 'Each row has an id, and no two columns look like ends' };
  const ends = finder.overlapping([]);
  const key = keys.find((column) => ends?.includes(column) ?? true);
  // Numbers may agree by chance, as a node's id does with its zone.
  const areNames = ends && share(sharedIn(body, ends), isNumeric) < 0.5;
  if (ends && (key === undefined || names.length === 0 || areNames))
    return edges('alone', `The same names stand in ${both(ends)}`);
  if (key === undefined) return edges('alone', 'No column has an id for each row');
  const namesId = ranked([names[key] ?? ''], NODE_ID_NAMES).length > 0 || namesNode(names[key] ?? '');
  const lists = ends && !namesId && !placeNames(names) ? 'edges' : 'nodes';
  return {
    lists,
    holds: 'perhaps',
    reason: `No value is repeated in ${both([key])}, and no header names the ends of a link`,
  };
}

/** The first column, and any that is named like an id, if its values all differ. */
function keysOf(names: string[], body: SampleRow[]): number[] {
  const ids = ranked(names, NODE_ID_NAMES).map((name) => names.indexOf(name));
  const first = Math.max(
    0,
    names.findIndex((name) => name !== ''),
  );
  return [...new Set([first, ...ids])].filter((column) => {
    const cells = columnOf(body, column);
    return cells.length > 0.9 * body.length && areDistinct(cells);
  });
}

function sharedIn(body: SampleRow[], [source, target]: number[]): string[] {
  const sources = new Set(columnOf(body, source));
  return columnOf(body, target).filter((name) => sources.has(name));
}

/** A matrix whose rows and columns have different names has the shape of any table of amounts. */
function judgeShape(format: Format | undefined, names: string[], body: SampleRow[]): Verdict {
  if (!format) return { lists: 'edges', holds: 'alone', reason: 'Its rows do not show its format' };
  const isOblong = format === 'matrix' && names[0] && !body.some(({ cells }) => names.includes(cells[0]));
  if (isOblong)
    return { lists: 'edges', holds: 'perhaps', reason: 'It may be a matrix, or have amounts for each node' };
  return { lists: 'edges', holds: 'alone', reason: `Its rows have the shape of the format ${format}` };
}

/** A format with a syntax of its own is shown by the edges that its reader finds, or else by its records of nodes. */
async function surveyDocument(
  file: File,
  text: OpenedText,
  format: FormatDescriptor,
  listing: Listing,
): Promise<SurveyedTable> {
  const { edgeData, options } = listing;
  const refusal = await listFirstEdges(text, format, listing);
  const mayBeNodes = listing.size === 0 && (refusal?.code === 'node-table' || refusal?.code === 'malformed');
  const records = mayBeNodes ? await recordsIn(file, options) : undefined;
  if (records) {
    const names = [...records.columns.keys()];
    const body = bodyOf(records);
    const points: Verdict = { lists: 'nodes', holds: 'surely', reason: 'It has points, and no lines' };
    const verdict = refusal?.code === 'node-table' ? points : judge(names, body, options);
    const rows = body.slice(0, SHOWN_ROWS).map(({ cells }) => cells);
    const columns = { edges: names, declared: [], nodes: names };
    if (verdict.lists !== 'nothing')
      return { ...verdict, sheet: '', format: format.name, header: names, rows, columns };
  }
  if (refusal && listing.size === 0 && !refusal.option) throw refusal;
  const ends = listing.lines ? [] : [listing.sources, listing.targets];
  const rows = Array.from(range(Math.min(listing.size, SHOWN_ROWS)), (e) => [
    ...ends.map((end) => listing.nodes.name(end[e])),
    ...Array.from(edgeData.columns.values(), (column) => column.get(e) ?? ''),
  ]);
  // Records with a pair of fields such as `address1` and `address2` pass for edges, but none of them meet.
  const isLoose = format.name === 'json' && listing.size > 2 && listing.nodes.count === 2 * listing.size;
  return {
    lists: 'edges',
    holds: isLoose ? 'perhaps' : 'surely',
    reason: isLoose ? 'No two of its links would meet' : `It is a network in the format ${format.name}`,
    sheet: '',
    format: format.name,
    header: [...(listing.lines ? [] : ['From', 'To']), ...edgeData.columns.keys()],
    rows,
    columns: { edges: [...edgeData.columns.keys()], declared: [...listing.nodes.data.columns.keys()], nodes: [] },
  };
}

/** Stops the reader once it has listed a sample. Returns its refusal, if it came to one before. */
async function listFirstEdges(
  { source, split }: OpenedText,
  format: FormatDescriptor,
  listing: Listing,
): Promise<InputError | undefined> {
  const enough = new Error('The sample is complete.');
  async function* chunks(): Source['chunks'] {
    for await (const chunk of source.chunks) {
      if (listing.size >= SAMPLE_ROWS) throw enough;
      yield chunk;
    }
  }
  try {
    await (await format.load()).read?.({ ...source, chunks: chunks() }, listing, split);
  } catch (error) {
    if (error instanceof InputError) return error;
    if (error !== enough) throw error;
  }
  return undefined;
}

async function recordsIn(
  { input, name }: File,
  { encoding, onProgress }: ReadOptions,
): Promise<AttributeTable | undefined> {
  const diagnostics = new Diagnostics(name);
  const table = await withBytes(input, diagnostics, new Gauge(onProgress), async (bytes) =>
    readNodeRecords(await sourceOf(bytes, diagnostics, encoding), diagnostics),
  );
  return table?.rows;
}

function bodyOf({ columns }: AttributeTable): SampleRow[] {
  const rows = Array.from(range(SAMPLE_ROWS), (line) => {
    const cells = Array.from(columns.values(), (column) => column.get(line) ?? '');
    return { line, cells, width: cells.length, marked: false };
  });
  return rows.filter(({ cells }) => cells.some(Boolean));
}
