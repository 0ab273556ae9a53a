import { withRoom } from '../../core/support/memory.js';
import { fromUtf8, NO_BYTES, toUtf8 } from '../bytes/platform.js';
import { wholeNumber } from './numbers.js';

/** The separator that stands for any run of spaces and tabs. */
export const BLANKS = ' ';

const LF = 10;
const SPACE = 32;

const HASH = 35;
const PERCENT = 37;
const OPEN = 40;
const CLOSE = 41;
const COMMA = 44;
const SLASH = 47;
const BACKSLASH = 92;
const BACKTICK = 96;

/** Cells as ranges of bytes. */
export interface Cells {
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** By cell: its `wholeNumber`. */
  readonly wholes: Int32Array;
}

/** Whether `// ` or Markdown's fence stands here. Unlike `#`, neither is ever the start of a name. */
export function opensRemark(bytes: Uint8Array, at: number): boolean {
  const first = bytes[at];
  if (first !== SLASH && first !== BACKTICK) return false;
  return bytes[at + 1] === first && (first === SLASH ? bytes[at + 2] <= SPACE : bytes[at + 2] === first);
}

/**
 * The cells of one line, as ranges of bytes without their padding. One row is reused for a whole file, so
 * reading a line allocates nothing. The splitting methods need an LF at or after `start`, and return its position.
 */
export class Row implements Cells {
  bytes = NO_BYTES;
  /** The cells up to the last that is not empty. */
  count = 0;
  /** All cells, the empty ones at the end included. */
  width = 0;
  /** Whether the line starts with `#`, `%` or a remark. */
  marked = false;
  /** Whether some cell has quotes that are not plain, so that the line has to be split again with more care. */
  quoted = false;
  /** The cells with their padding, if the line was split again. */
  untrimmed: string[] | undefined;
  starts = new Int32Array(16);
  ends = new Int32Array(16);
  wholes = new Int32Array(16);
  readonly quote: number;

  constructor(quote = '"') {
    this.quote = quote.charCodeAt(0);
  }

  /** The cell's `wholeNumber`. */
  whole(cell: number): number {
    return cell < this.count ? this.wholes[cell] : -1;
  }

  length(cell: number): number {
    return cell < this.count ? this.ends[cell] - this.starts[cell] : 0;
  }

  text(cell: number): string {
    return cell < this.count ? fromUtf8(this.bytes, this.starts[cell], this.ends[cell]) : '';
  }

  texts(from = 0): string[] {
    return Array.from({ length: this.count - from }, (_, i) => this.text(from + i));
  }

  /** Drops the cells after so many. */
  keepFirst(count: number): void {
    while (this.count > count || (this.count > 0 && this.length(this.count - 1) === 0)) this.count--;
  }

  splitAtBlanks(bytes: Uint8Array, start: number): number {
    this.begin(bytes, start);
    let at = start;
    for (let byte = bytes[at]; ; ) {
      while (byte <= SPACE && byte !== LF) byte = bytes[++at];
      if (byte === LF) return at;
      // A lone # after an edge opens a remark, whereas #tag is a name.
      if (byte === HASH && this.count >= 2 && bytes[at + 1] <= SPACE) return bytes.indexOf(LF, at);
      const from = at;
      at = pastTuple(bytes, at);
      for (byte = bytes[at]; byte > SPACE; ) byte = bytes[++at];
      this.add(from, at);
    }
  }

  splitAt(separator: number, bytes: Uint8Array, start: number): number {
    this.begin(bytes, start);
    for (let at = start; ; at++) {
      const from = at;
      if (separator === COMMA) at = pastTuple(bytes, at);
      let byte = bytes[at];
      while (byte !== separator && byte !== LF) byte = bytes[++at];
      this.addTrimmed(from, at);
      if (byte === LF) return at;
    }
  }

  /** Replaces the cells by ones that were split elsewhere. */
  setTexts(texts: string[]): void {
    const joined = texts.join('');
    this.bytes = toUtf8(joined);
    this.untrimmed = texts;
    this.count = this.width = 0;
    const ascii = this.bytes.length === joined.length;
    let at = 0;
    for (const text of texts) {
      const from = at;
      at += ascii ? text.length : toUtf8(text).length;
      this.addTrimmed(from, at);
    }
  }

  private begin(bytes: Uint8Array, start: number): void {
    let at = start;
    while (bytes[at] === SPACE) at++;
    this.marked = bytes[at] === HASH || bytes[at] === PERCENT || opensRemark(bytes, at);
    this.bytes = bytes;
    this.count = this.width = 0;
    this.quoted = false;
    this.untrimmed = undefined;
  }

  /** Padding is ASCII blanks, and the no-break spaces (c2 a0) that come with text pasted from the web. */
  private addTrimmed(start: number, end: number): void {
    const { bytes } = this;
    let from = start;
    let to = end;
    while (from < to) {
      if (bytes[from] <= SPACE) from++;
      else if (bytes[to - 1] <= SPACE) to--;
      else if (bytes[from] === 0xc2 && bytes[from + 1] === 0xa0) from += 2;
      else if (bytes[to - 1] === 0xa0 && bytes[to - 2] === 0xc2) to -= 2;
      else break;
    }
    this.add(from, to);
  }

  private add(start: number, end: number): void {
    const cell = this.width++;
    if (cell === this.starts.length) this.grow();
    this.starts[cell] = start;
    this.ends[cell] = end;
    this.wholes[cell] = wholeNumber(this.bytes, start, end);
    if (start === end) return;
    this.count = cell + 1;
    if (this.bytes[start] === this.quote && !this.untrimmed) this.unquote(cell);
  }

  /** R and pandas quote every name. Taking plain quotes off here reads their files three times as fast. */
  private unquote(cell: number): void {
    const { bytes, starts, ends } = this;
    if (isPlainlyQuoted(bytes, starts[cell], ends[cell]))
      this.wholes[cell] = wholeNumber(bytes, ++starts[cell], --ends[cell]);
    else this.quoted = true;
  }

  private grow(): void {
    this.starts = withRoom(this.starts, this.width);
    this.ends = withRoom(this.ends, this.width);
    this.wholes = withRoom(this.wholes, this.width);
  }
}

/** Whether the cell is two quotes around text that has no padding, and nothing that may be an escape. */
function isPlainlyQuoted(bytes: Uint8Array, start: number, end: number): boolean {
  const quote = bytes[start];
  const last = end - 1;
  if (last - start < 2 || bytes[last] !== quote) return false;
  if (bytes[start + 1] <= SPACE || bytes[last - 1] <= SPACE) return false;
  if (bytes[start + 1] === 0xc2 || bytes[last - 1] === 0xa0) return false;
  for (let at = start + 1; at < last; at++) if (bytes[at] === quote || bytes[at] === BACKSLASH) return false;
  return true;
}

/** Far more than a node's tuple takes. It keeps a line of open brackets from being searched again and again. */
const LONGEST = 200;

/** NetworkX writes a node that is a tuple as `(0, 1)`. Returns where one that starts here ends; else `start`. */
export function pastTuple(bytes: Uint8Array, start: number): number {
  if (bytes[start] !== OPEN) return start;
  let isTuple = false;
  for (let at = start, depth = 0; bytes[at] !== LF && at < start + LONGEST; at++) {
    if (bytes[at] === COMMA && bytes[at + 1] === SPACE) isTuple = true;
    if (bytes[at] === OPEN) depth++;
    if (bytes[at] === CLOSE && --depth === 0) return isTuple ? at + 1 : start;
  }
  return start;
}
