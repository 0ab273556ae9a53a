import type { Source } from '../bytes/source.js';
import type { Diagnostics } from '../diagnostics.js';
import { MAX_LINE_BYTES, MAX_TOKEN_BYTES, MEBIBYTE } from '../limits.js';
import { type QuotedSplitter, quotedSplitter } from './quotes.js';
import { BLANKS, Row } from './row.js';

const LF = 10;
const QUOTE = 34;

type Visit = (row: Row) => void;

/** Calls `visit` for every line, blank ones too, with `diagnostics.line` set. A quoted cell may span lines. */
export async function eachRow(
  source: Source,
  separator: string,
  diagnostics: Diagnostics,
  visit: Visit,
): Promise<void> {
  const scanner = new LineScanner(separator, diagnostics, visit);
  let pending: Buffer[] = [];
  let pendingBytes = 0;
  for await (const chunk of source.chunks) {
    pending.push(chunk);
    pendingBytes += chunk.length;
    if (chunk.includes(LF)) {
      pending = [await scanner.scan(Buffer.concat(pending))];
      pendingBytes = pending[0].length;
    }
    if (pendingBytes > MAX_LINE_BYTES) {
      const cause = `the line is longer than the limit of ${MAX_LINE_BYTES / MEBIBYTE} MiB`;
      throw diagnostics.error(cause, 'check that this is a network, or name its format with --format', scanner.line);
    }
  }
  if (pendingBytes === 0) return;
  const rest = await scanner.scan(Buffer.concat([...pending, Buffer.of(LF)]));
  if (rest.length > 0) throw scanner.unclosedQuote();
}

export class LineScanner {
  /** The number of the next line. */
  line = 1;
  private readonly row = new Row();
  private readonly separator: string;
  private readonly diagnostics: Diagnostics;
  private readonly visit: Visit;
  private splitQuoted: QuotedSplitter = () => undefined;
  private seenQuote = false;

  constructor(separator: string, diagnostics: Diagnostics, visit: Visit) {
    this.separator = separator;
    this.diagnostics = diagnostics;
    this.visit = visit;
  }

  /** Visits the whole records in `bytes`, and returns what is left. */
  async scan(bytes: Buffer): Promise<Buffer> {
    if (!this.seenQuote && bytes.includes(QUOTE)) {
      this.seenQuote = true;
      this.splitQuoted = await quotedSplitter(this.separator);
    }
    return bytes.subarray(this.scanLines(bytes, bytes.lastIndexOf(LF)));
  }

  unclosedQuote(): Error {
    const remedy = 'close the quote, and write a quote inside a cell twice';
    return this.diagnostics.error('a quoted cell is not closed', remedy, this.line);
  }

  private scanLines(bytes: Buffer, last: number): number {
    const { row, diagnostics, visit } = this;
    const blanks = this.separator === BLANKS;
    const separator = this.separator.charCodeAt(0);
    let start = 0;
    while (start <= last) {
      diagnostics.line = this.line;
      let end = blanks ? row.splitAtBlanks(bytes, start) : row.splitAt(separator, bytes, start);
      if (row.quoted) end = this.splitRecord(bytes, start, end);
      if (end < 0) break;
      visit(row);
      this.line++;
      start = end + 1;
    }
    return start;
  }

  /** Splits the record that starts at `start` again, minding quotes. Returns its end, or -1 if that is yet to come. */
  private splitRecord(bytes: Buffer, start: number, lineEnd: number): number {
    const cells = this.splitQuoted(bytes.toString('utf8', start, lineEnd).trimEnd());
    if (cells) this.row.setTexts(cells);
    if (cells || this.row.marked) return lineEnd;

    const end = endOfOpenRecord(bytes, lineEnd);
    if (end < 0 && bytes.length - start <= MAX_TOKEN_BYTES) return -1;
    const record = end < 0 ? '' : bytes.toString('utf8', start, end).replaceAll('\r\n', '\n');
    const spanning = record && this.splitQuoted(record.trimEnd());
    if (!spanning) throw this.unclosedQuote();
    this.row.setTexts(spanning);
    this.line += record.split('\n').length - 1;
    return end;
  }
}

/** The first LF outside quotes, where `from` is inside them; -1 if there is none. */
function endOfOpenRecord(bytes: Buffer, from: number): number {
  let inside = true;
  for (let at = from; at < bytes.length; at++) {
    if (bytes[at] === QUOTE) inside = !inside;
    else if (bytes[at] === LF && !inside) return at;
  }
  return -1;
}
