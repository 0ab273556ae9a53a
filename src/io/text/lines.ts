import { option, phrase } from '../../core/support/declarations.js';
import { fromUtf8, NO_BYTES, newBytes, toUtf8 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { MAX_LINE_BYTES, MAX_TOKEN_BYTES, MEBIBYTE } from '../support/limits.js';
import { PlainLines } from './plain-lines.js';
import { BLANKS, Row } from './row.js';

const LF = 10;

/** While no line is taken, the lines between two tries double up to this, so a file of NetworkX's `{...}` pays little. */
const LONGEST_PAUSE = 64;

type Visit = (row: Row) => void;

/** Reads lines from number `from` on, just as the `Visit` would. Returns the first that it leaves to that, if any. */
export type TakeLines = (lines: PlainLines, from: number) => number;

/** Reads the line at `start` straight from its bytes, just as the `Visit` would, and gives its end; or else gives -1. */
export type TakeBytes = (bytes: Uint8Array, start: number) => number;

/** A tight loop to which lines are offered before they are visited: plain ones many at a time, or each as bytes. */
export interface Shortcut {
  lines?: TakeLines;
  bytes?: TakeBytes;
}

/**
 * Calls `visit` for every line, blank ones too, with `diagnostics.line` set. A quoted cell may span lines.
 */
export async function eachRow(
  source: Source,
  separator: string,
  diagnostics: Diagnostics,
  visit: Visit,
  shortcut?: Shortcut,
): Promise<void> {
  const scanner = new LineScanner({ separator, quote: source.quote }, diagnostics, visit, shortcut);
  const pending = new PendingBytes();
  async function scan(piece: Uint8Array): Promise<void> {
    const bytes = pending.length > 0 ? pending.append(piece) : piece;
    if (piece.includes(LF)) pending.replace(await scanner.scan(bytes));
    else if (bytes === piece) pending.replace(piece);
  }

  for await (const chunk of source.chunks) {
    // The first line ends the pending one, and the others can then be scanned where they are.
    const firstEnd = chunk.indexOf(LF) + 1;
    await scan(chunk.subarray(0, firstEnd));
    await scan(chunk.subarray(firstEnd));
    if (pending.length <= MAX_LINE_BYTES) continue;
    const cause = `the line is longer than the limit of ${MAX_LINE_BYTES / MEBIBYTE} MiB`;
    throw diagnostics.error(
      'limit',
      cause,
      phrase`check that this is a network, or name its format with ${option('format')}`,
      scanner.line,
    );
  }
  if (pending.length > 0) await scan(toUtf8('\n'));
  if (pending.length > 0) throw scanner.unclosedQuote();
}

export class LineScanner {
  /** The number of the next line. */
  line = 1;
  private readonly row: Row;
  private readonly quote: string;
  private readonly separator: string;
  private readonly diagnostics: Diagnostics;
  private readonly visit: Visit;
  private splitQuoted: QuotedSplitter = () => undefined;
  private seenQuote = false;
  private readonly plain: { lines: PlainLines; take: TakeLines } | undefined;
  private readonly takeBytes: TakeBytes | undefined;
  /** How many lines are visited before plain ones are looked for again. */
  private pause = 1;

  constructor(
    { separator, quote = '"' }: { separator: string; quote?: string | undefined },
    diagnostics: Diagnostics,
    visit: Visit,
    { lines: take, bytes }: Shortcut = {},
  ) {
    this.takeBytes = bytes;
    this.row = new Row(quote);
    this.quote = quote;
    this.plain = take && { lines: new PlainLines(separator, quote), take };
    this.separator = separator;
    this.diagnostics = diagnostics;
    this.visit = visit;
  }

  /** Visits the whole records in `bytes`, and returns what is left. */
  async scan(bytes: Uint8Array): Promise<Uint8Array> {
    if (!this.seenQuote && bytes.includes(this.row.quote)) {
      this.seenQuote = true;
      this.splitQuoted = await quotedSplitter(this.separator, this.quote);
    }
    return bytes.subarray(this.scanLines(bytes, bytes.lastIndexOf(LF)));
  }

  unclosedQuote(): Error {
    const remedy = 'close the quote, and write a quote inside a cell twice';
    return this.diagnostics.error('malformed', 'a quoted cell is not closed', remedy, this.line);
  }

  private scanLines(bytes: Uint8Array, last: number): number {
    let start = 0;
    for (let waiting = 0; start <= last; waiting--) {
      if (waiting === 0) {
        start = this.scanPlain(bytes, start, last);
        waiting = this.pause;
        if (start > last) break;
      }
      let end = this.takeBytes?.(bytes, start) ?? -1;
      if (end >= 0) this.diagnostics.line = this.line++;
      else end = this.scanRecord(bytes, start);
      if (end < 0) break;
      start = end + 1;
    }
    return start;
  }

  /** Reads lines for as long as they are plain and some are taken, and returns where the next starts. */
  private scanPlain(bytes: Uint8Array, from: number, last: number): number {
    this.pause = Math.min(2 * this.pause, LONGEST_PAUSE);
    if (!this.plain) return from;
    const { lines, take } = this.plain;
    for (lines.split(bytes, from, last); lines.count > 0; lines.split(bytes, lines.positions[lines.count], last)) {
      for (let i = 0; i < lines.count; i++) {
        const left = take(lines, i);
        if (left > i) this.pause = 1;
        this.line += left - i;
        i = left;
        if (i < lines.count) this.scanRecord(bytes, lines.positions[i]);
      }
      this.diagnostics.line = this.line - 1;
      if (this.pause > 1) return lines.positions[lines.count];
    }
    return lines.positions[0];
  }

  /** Visits the record at `start`. Returns its end, or -1 if that is yet to come. */
  private scanRecord(bytes: Uint8Array, start: number): number {
    const { row, separator } = this;
    this.diagnostics.line = this.line;
    let end =
      separator === BLANKS ? row.splitAtBlanks(bytes, start) : row.splitAt(separator.charCodeAt(0), bytes, start);
    if (row.quoted) end = this.splitRecord(bytes, start, end);
    if (end < 0) return end;
    this.visit(row);
    this.line++;
    return end;
  }

  /** Splits the record that starts at `start` again, minding quotes. Returns its end, or -1 if that is yet to come. */
  private splitRecord(bytes: Uint8Array, start: number, lineEnd: number): number {
    const cells = this.splitQuoted(fromUtf8(bytes, start, lineEnd).trimEnd());
    if (cells) this.row.setTexts(cells);
    if (cells || this.row.marked) return lineEnd;

    const end = endOfOpenRecord(bytes, lineEnd, this.row.quote);
    if (end < 0 && bytes.length - start <= MAX_TOKEN_BYTES) return -1;
    if (end < 0 || end - start > MAX_TOKEN_BYTES) {
      const cause = `a quoted cell is not closed within the limit of ${MAX_TOKEN_BYTES / MEBIBYTE} MiB`;
      throw this.diagnostics.error('limit', cause, 'shorten it, or close the quote', this.line);
    }
    const text = fromUtf8(bytes, start, end);
    // Where lines end in LF alone, a CR belongs to the cell.
    const record = text.endsWith('\r') ? text.replaceAll('\r\n', '\n') : text;
    const spanning = record && this.splitQuoted(record.trimEnd());
    if (!spanning) throw this.unclosedQuote();
    this.row.setTexts(spanning);
    this.line += record.split('\n').length - 1;
    return end;
  }
}

/** The first LF outside quotes, where `from` is inside them; -1 if there is none. */
function endOfOpenRecord(bytes: Uint8Array, from: number, quote: number): number {
  let inside = true;
  for (let at = from; at < bytes.length; at++) {
    if (bytes[at] === quote) inside = !inside;
    else if (bytes[at] === LF && !inside) return at;
  }
  return -1;
}

/** The start of a record whose end is in a later chunk. */
export class PendingBytes {
  length = 0;
  private buffer = NO_BYTES;

  /** Returns all that is pending. */
  append(bytes: Uint8Array): Uint8Array {
    const needed = this.length + bytes.length;
    if (needed > this.buffer.length) {
      const larger = newBytes(2 * needed);
      larger.set(this.buffer.subarray(0, this.length));
      this.buffer = larger;
    }
    this.buffer.set(bytes, this.length);
    this.length = needed;
    return this.buffer.subarray(0, needed);
  }

  replace(bytes: Uint8Array): void {
    this.length = 0;
    this.append(bytes);
  }
}

/** Splits a record that has quoted cells. Returns `undefined` if the last of them is not closed. */
type QuotedSplitter = (record: string) => string[] | undefined;

async function quotedSplitter(separator: string, quote: string): Promise<QuotedSplitter> {
  const split = await doubleQuotedSplitter(separator);
  if (quote === '"') return split;
  // Another quote trades places with the double one while the record is split.
  const either = new RegExp(`["\\${quote}]`, 'g');
  const traded = (text: string): string => text.replace(either, (char) => (char === quote ? '"' : quote));
  return (record) => split(traded(record))?.map(traded);
}

async function doubleQuotedSplitter(separator: string): Promise<QuotedSplitter> {
  if (separator === BLANKS) return splitAtBlanks;
  const { default: Papa } = await import('papaparse');
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  const parse = (text: string): Papa.ParseResult<string[]> => parser.parse(text, 0, false);
  // papaparse sees a quote only at the very start of a cell.
  const padding = new RegExp(`(^|[\\${separator}]) *("[^"]*(?:""[^"]*)*"|")`, 'g');
  return (record) => {
    const text = record.includes(' "') ? record.replace(padding, '$1$2') : record;
    const { data, errors } = parse(text);
    if (errors.length === 0) return data.length === 1 ? data[0] : undefined;
    // R escapes a quote with a backslash.
    const mended = text.includes('\\"') ? parse(text.replaceAll('\\"', '""')) : undefined;
    if (mended?.errors.length === 0 && mended.data.length === 1) return mended.data[0];
    // Text after a closing quote, as in `"Weird Al" Yankovic`, means that the writer does not quote at all.
    return errors[0].code === 'InvalidQuotes' && !text.includes('\n') ? text.split(separator) : undefined;
  };
}

/** Quotes as R and Pajek write them. papaparse cannot serve, since it knows no runs of blanks. */
function splitAtBlanks(record: string): string[] {
  const cells: string[] = [];
  for (const [cell, inner] of record.matchAll(
    /"((?:[^\\"]|\\.|""|"(?![ \t"]|$)){0,4096})"(?=[ \t]|$)|\([^()]{0,200}, [^()]{0,200}\)|[^ \t]+/g,
  )) {
    if (cell === '#' && cells.length >= 2) break;
    cells.push(inner?.replace(/[\\"]"/g, '"') ?? cell);
  }
  return cells;
}
