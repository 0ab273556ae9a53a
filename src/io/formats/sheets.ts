/** Workbooks and Parquet files: how their cells reach the rules for tables, and which of their sheets list edges. */
import { listOf, option, phrase } from '../../core/support/declarations.js';
import { type Peeked, peek } from '../bytes/chunks.js';
import { checkUnpacked } from '../bytes/gzip.js';
import { joinBytes, toUtf8 } from '../bytes/platform.js';
import type { SheetFacts, Source } from '../bytes/source.js';
import { MAY_BE_THOUSANDS } from '../listing/number-rule.js';
import { positionOfName } from '../listing/vocabulary.js';
import { type Diagnostics, quote, quoteAll } from '../support/diagnostics.js';
import { ARCHIVE_ALLOWANCE, CHUNK_BYTES, MAX_ARCHIVE_BYTES, MEBIBYTE } from '../support/limits.js';
import type { ReadOptions } from '../support/options.js';
import { EndFinder } from '../tables/ends.js';
import { columnNames, findHeading } from '../tables/header.js';
import { columnOf } from '../tables/sample.js';
import { splitSample } from '../tables/separator.js';
import { matrixHeader } from '../tables/shape.js';
import type { FormatDescriptor, Sheet } from './descriptor.js';

/** Such a file has its index at the end, so it is held whole. */
export async function sheetsIn(
  bytes: Peeked,
  format: FormatDescriptor,
  options: ReadOptions,
  diagnostics: Diagnostics,
): Promise<Sheet[]> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of bytes.chunks) {
    size += chunk.length;
    if (Math.max(size, bytes.storedSize ?? 0) > MAX_ARCHIVE_BYTES) {
      const cause = `it is larger than the limit of ${MAX_ARCHIVE_BYTES / MEBIBYTE} MiB`;
      throw diagnostics.error('limit', cause, 'split it into several', 0);
    }
    chunks.push(joinBytes([chunk]));
  }
  return (await (await format.load()).sheetsOf?.(joinBytes(chunks.splice(0)), options, diagnostics)) ?? [];
}

/** A cell that would be split, or taken for a comment or a tuple. */
const NEEDS_QUOTES = /[",\n\r]|^\s*[#%(/`]/;
/** What a spreadsheet shows for a formula that failed. It stays an error when it is pasted as a value. */
const ERROR_VALUE = /^#(N\/A|NAME\?|(REF|VALUE|DIV\/0|NUM|NULL|SPILL|CALC)!)$/;

/**
 * Writes typed cells as CSV of one fixed kind, so that one set of rules reads every table at one speed. What the
 * types settle and text cannot show goes along as `SheetFacts`, so nothing about a cell is guessed again.
 */
export class CellWriter {
  private readonly faults = new Map<string, string>();
  /** Whether a text, and whether a number, has looked like 1.500. Only in a text may that point group thousands. */
  private readonly pointed = { string: false, number: false };
  private size = 0;

  constructor(
    private readonly packed: number,
    private readonly options: ReadOptions,
    private readonly diagnostics: Diagnostics,
  ) {}

  cell(value: string | number): string {
    const isNumber = typeof value === 'number';
    if (isNumber && Number.isInteger(value)) return String(value);
    const text = isNumber ? String(value).replace('.', this.options.decimal ?? '.') : value.replace(/^\ufeff/, '');
    if (text.at(-4) === '.' && MAY_BE_THOUSANDS.test(text)) this.pointed[isNumber ? 'number' : 'string'] = true;
    if (text[0] === '#' && ERROR_VALUE.test(text))
      this.faults.set(text, 'correct the formula that failed, or delete the row');
    this.size += text.length;
    this.checkSize(this.size);
    return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }

  /** A cell that has no value, and shows `text` in its place. */
  fault(text: string, remedy: string): string {
    this.faults.set(text.trim(), remedy);
    // The padding keeps the row out of the loop for plain lines.
    return this.cell(`\u00a0${text}`);
  }

  /** `rows` hold what `cell` returned. */
  async sourceOf(rows: Iterable<string[]> | AsyncIterable<Iterable<string[]>>, hasHeader?: boolean): Promise<Source> {
    const { first, only, chunks } = await peek(this.chunksOf(Symbol.iterator in rows ? [rows] : rows));
    const { faults, pointed } = this;
    const sheet: SheetFacts = { hasHeader, faults, pointsMayGroup: pointed.string && !pointed.number };
    return { head: first, complete: only, chunks, separator: ',', sheet };
  }

  private async *chunksOf(
    groups: Iterable<string[]>[] | AsyncIterable<Iterable<string[]>>,
  ): AsyncGenerator<Uint8Array> {
    let [text, written] = ['', 0];
    for await (const rows of groups) {
      for (const cells of rows) {
        this.checkSize(cells.reduce((size, cell) => size + cell.length, written));
        text += `${cells.join(',')}\n`;
        if (text.length < CHUNK_BYTES) continue;
        written += text.length;
        yield toUtf8(text);
        text = '';
      }
    }
    if (text) yield toUtf8(text);
  }

  private checkSize(size: number): void {
    checkUnpacked(size, this.packed, ARCHIVE_ALLOWANCE, this.diagnostics);
  }
}

/** As in ISO 8601, without the parts that are zero at its end. */
export function isoDate(date: Date): string {
  return (date.toJSON() ?? '').replace(/(T00:00:00)?\.000Z$|Z$/, '');
}

/** Those that are asked for; else the one that lists edges. Which of several belong to the network is not guessed. */
export async function edgeSheets(sheets: Sheet[], options: ReadOptions, diagnostics: Diagnostics): Promise<Sheet[]> {
  if (sheets[0].name === '') return sheets;
  const asked = [...new Set(listOf(options.sheet).map((name) => askedSheet(name, sheets, diagnostics)))];
  if (asked.length > 0) return asked;
  const shown = sheets.filter(({ isHidden }) => !isHidden);
  if (shown.length < 2) return [shown[0] ?? sheets[0]];
  const surveys: Survey[] = [];
  for (const sheet of shown) surveys.push(await surveyOf(sheet, options));
  const [best] = surveys.toSorted((a, b) => b.mark - a.mark);
  const known = new Set(best.nodes);
  const isRival = ({ mark, nodes }: Survey): boolean =>
    mark === best.mark || (best.mark < ASKED && mark >= OVERLAPPING && nodes.some((node) => known.has(node)));
  const names = surveys.filter((each) => each.mark > NO_EDGES && isRival(each)).map(({ sheet }) => sheet.name);
  if (names.length > 1) {
    const remedy = phrase`name the one to read with ${option('sheet', names)}, or repeat that to join several`;
    throw diagnostics.error('ambiguous', `several sheets list edges: ${quoteAll(names)}`, remedy, 0);
  }
  const advice = phrase`${option(
    'sheet',
    shown.map(({ name }) => name),
  )} names another, or several to join`;
  diagnostics.note('chosen', `The edges were taken from the sheet ${quote(best.sheet.name)}`, advice);
  return [best.sheet];
}

function askedSheet(name: string, sheets: Sheet[], diagnostics: Diagnostics): Sheet {
  const names = sheets.map((sheet) => sheet.name);
  const sheet = sheets[positionOfName(names, name)] ?? sheets[Number(name) - 1];
  if (sheet) return sheet;
  throw diagnostics.notFound('sheet', name, 'which the workbook does not have', names, 'leave it out');
}

/** The marks of a sheet: how plainly it lists edges. */
const [NO_EDGES, POSSIBLE, OVERLAPPING, NAMED, ASKED] = [0, 1, 2, 3, 4];

interface Survey {
  sheet: Sheet;
  mark: number;
  /** The ends in its first rows. */
  nodes: string[];
}

async function surveyOf(sheet: Sheet, options: ReadOptions): Promise<Survey> {
  const sample = await splitSample(await sheet.open());
  const heading = findHeading(sample, options);
  const { header, body } = heading;
  const names = columnNames(heading);
  const survey = (mark: number, ends: number[] = []): Survey => ({
    sheet,
    mark,
    nodes: ends.flatMap((end) => columnOf(body, end)),
  });
  if (!body.some(({ cells }) => cells.length > 1)) return survey(NO_EDGES);
  const has = (name: string | number): boolean => positionOfName(names, String(name)) >= 0;
  const asked = [listOf(options.source), listOf(options.target)].filter(({ length }) => length > 0);
  if (asked.length > 0 && asked.every((choices) => choices.some(has))) return survey(ASKED);
  const finder = new EndFinder(header ? names : ['a', 'b'], body);
  const named = header && finder.named();
  if (named) return survey(NAMED, named);
  if (matrixHeader(sample) >= 0) return survey(OVERLAPPING, [0]);
  const overlapping = finder.overlapping([]);
  if (overlapping) return survey(OVERLAPPING, overlapping);
  return finder.listsNodes() ? survey(NO_EDGES) : survey(POSSIBLE, finder.possible([]));
}
