import { wholeNumber, wholeOf } from './numbers.js';
import { BLANKS, type Cells } from './row.js';

/** A block of so many cells stays in the first-level cache. `3M/edgelist` is no faster with 16 times as many. */
const USUAL_CELLS = 1024;
/** A line that goes past this is not plain. In `3M/metis`, none does. */
export const MAX_PLAIN_CELLS = 1 << 16;

const LF = 10;
const CR = 13;
const SPACE = 32;

/** What a byte may be in a plain line, as bits. */
const PADDING = 1;
const OPENING = 2;
const INNER = 4;

/**
 * A block of lines that are split in one go, into the cells that `Row` would find. Only plain lines are taken: those
 * with no comment mark or bracket at the start of a cell, no backslash or no-break space, and quotes only around a whole cell
 * that could do without them. `Row` has the rules for the others.
 */
export class PlainLines implements Cells {
  bytes: Uint8Array = new Uint8Array(0);
  readonly starts = new Int32Array(MAX_PLAIN_CELLS);
  readonly ends = new Int32Array(MAX_PLAIN_CELLS);
  readonly wholes = new Int32Array(MAX_PLAIN_CELLS);
  /** The number of lines. */
  count = 0;
  /** The cells of line `i` are `firstCells[i]` up to `firstCells[i + 1]`, the empty ones at the end included. */
  readonly firstCells = new Int32Array(USUAL_CELLS + 1);
  /** By line, and for the one after the last: its position in `bytes`. */
  readonly positions = new Int32Array(USUAL_CELLS + 1);
  private readonly separator: number;
  /** By byte. */
  private readonly roles: Uint8Array;

  private readonly quote: number;

  constructor(separator: string, quote = '"') {
    this.quote = quote.charCodeAt(0);
    this.separator = separator.charCodeAt(0);
    this.roles = new Uint8Array(256).map((_, byte) => rolesOf(byte, separator, quote));
  }

  /** Splits lines from `from` until the block is full, a line is not plain, or the LF at `last` is passed. */
  split(bytes: Uint8Array, from: number, last: number): void {
    const { starts, ends, wholes, firstCells, positions, roles, separator } = this;
    this.bytes = bytes;
    positions[0] = from;
    let count = 0;
    for (let at = from | 0, cell = 0; at <= last && cell < MAX_PLAIN_CELLS; at = (at + 1) | 0) {
      const start = at;
      let byte = bytes[at];
      let value = 0;
      // Only a digit differs from 48 by less than 10 in its bits. That and `| 0` take 15% off the whole loop.
      for (; (byte ^ 48) < 10; byte = bytes[at]) {
        value = (Math.imul(value, 10) + (byte ^ 48)) | 0;
        at = (at + 1) | 0;
      }
      if (byte !== separator && byte !== LF) {
        const digitsEnd = at;
        while (roles[byte] & OPENING) byte = bytes[++at];
        if (at > digitsEnd) value = -1;
      }
      if (at > start && (byte === separator || byte === LF || (byte === CR && bytes[at + 1] === LF))) {
        starts[cell] = start;
        ends[cell] = at;
        wholes[cell++] = wholeOf(value, at - start, bytes[start]);
        if (byte === CR) byte = bytes[++at];
      } else {
        for (at = start; roles[bytes[at]] & PADDING; ) at++;
        if (bytes[at] !== LF || separator !== SPACE) at = this.splitText(cell++, at);
        if (at < 0) break;
        byte = bytes[at];
      }
      if (byte !== LF) continue;
      firstCells[++count] = cell;
      positions[count] = at + 1;
      if (cell >= USUAL_CELLS || count === USUAL_CELLS) break;
    }
    this.count = count;
  }

  /** For a cell with padding, quotes or inner blanks, or an empty one. Returns where it ends; -1 if it is not plain. */
  private splitText(cell: number, from: number): number {
    const { bytes, roles, separator, quote } = this;
    const quoted = bytes[from] === quote;
    const start = quoted ? from + 1 : from;
    let at = start;
    if (roles[bytes[at]] & OPENING) while (roles[bytes[at]] & INNER) at++;
    let end = at;
    while (end > start && bytes[end - 1] === SPACE) end--;
    this.starts[cell] = start;
    this.ends[cell] = end;
    this.wholes[cell] = wholeNumber(bytes, start, end);
    if (quoted && (end === start || end < at || bytes[at++] !== quote)) return -1;
    if (separator === SPACE) return bytes[at] <= SPACE ? at : -1;
    while (roles[bytes[at]] & PADDING) at++;
    return bytes[at] === separator || bytes[at] === LF ? at : -1;
  }
}

function rolesOf(byte: number, separator: string, quote: string): number {
  const char = String.fromCharCode(byte);
  if (separator === BLANKS && byte <= SPACE) return byte === LF ? 0 : PADDING;
  // A no-break space is c2 a0.
  if (char === separator || char === quote || '\n\\\xc2'.includes(char)) return 0;
  if (byte <= SPACE) return byte === SPACE ? PADDING | INNER : PADDING;
  return '#%('.includes(char) ? INNER : OPENING | INNER;
}
