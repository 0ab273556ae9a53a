import { wholeNumber } from '../text/numbers.js';
import type { Cells } from '../text/row.js';
import { Scratch } from './scratch.js';
import { TextStore } from './text-store.js';

/** Rows are kept in pages, so that a rare attribute, or a node that a false header numbers, takes little room. */
const PAGE_BITS = 10;
const PAGE_ROWS = 1 << PAGE_BITS;

const scratch = new Scratch();

/**
 * By row, a text or nothing, outside the JavaScript heap. An empty text is nothing.
 *
 * Invariant: a row's entry is 0 for nothing, `~value` for a whole number, and else its place in `store` + 1.
 */
export class TextColumn {
  /** One past the last row that was set. */
  length = 0;
  /** Whether the file declares the values to be text, however they look. */
  isText = false;
  /** On in a table that is not split by commas: there `1.500` may be in thousands. */
  pointsMayGroup = false;
  /** Whether a text may hold the values of several rows. */
  holdsLists = false;
  private fallback: string | undefined;
  private readonly pages: Int32Array[] = [];
  private readonly store = new TextStore();

  set(row: number, text: string): void {
    const length = scratch.encode(text);
    this.setBytes(row, scratch.bytes, 0, length, wholeNumber(scratch.bytes, 0, length));
  }

  setCell(row: number, { bytes, starts, ends, wholes }: Cells, cell: number): void {
    this.setBytes(row, bytes, starts[cell], ends[cell], wholes[cell]);
  }

  /** Gives a text to those of the first `length` rows that have none of their own. */
  setDefault(text: string, length: number): void {
    this.fallback = text;
    this.length = Math.max(this.length, length);
  }

  has(row: number): boolean {
    return this.entry(row) !== 0;
  }

  get(row: number): string | undefined {
    const entry = this.entry(row);
    if (entry === 0) return row < this.length ? this.fallback : undefined;
    return entry < 0 ? String(~entry) : this.store.get(entry - 1);
  }

  clear(row: number): void {
    if (this.has(row)) this.pages[row >> PAGE_BITS][row % PAGE_ROWS] = 0;
  }

  /** The rows that have a text, ascending. */
  *entries(): Iterable<[row: number, text: string]> {
    for (let row = 0; row < this.length; row++) {
      const text = this.get(row);
      if (text !== undefined) yield [row, text];
    }
  }

  /** Takes each text of `other` to the row that `rowOf` gives for its own, unless that is -1 or has a text. */
  fillFrom(other: TextColumn, rowOf: (row: number) => number): void {
    this.isText ||= other.isText;

    this.pointsMayGroup ||= other.pointsMayGroup;
    this.holdsLists ||= other.holdsLists;
    for (const [from, text] of other.entries()) {
      const row = rowOf(from);
      if (row >= 0 && !this.has(row)) this.set(row, text);
    }
  }

  /** Row `i` becomes the rows `starts[i]` up to `starts[i + 1]`, which share its text. */
  spread(starts: Int32Array): void {
    const { pages } = this;
    this.length = 0;
    pages.splice(0).forEach((page, number) => {
      for (let i = 0, old = number << PAGE_BITS; i < PAGE_ROWS; i++, old++) {
        for (let row = starts[old]; page[i] !== 0 && row < starts[old + 1]; this.length = ++row) {
          pages[row >> PAGE_BITS] ??= new Int32Array(PAGE_ROWS);
          pages[row >> PAGE_BITS][row % PAGE_ROWS] = page[i];
        }
      }
    });
  }

  private entry(row: number): number {
    return this.pages[row >> PAGE_BITS]?.[row % PAGE_ROWS] ?? 0;
  }

  private setBytes(row: number, bytes: Uint8Array, start: number, end: number, value: number): void {
    if (start === end) return;
    this.pages[row >> PAGE_BITS] ??= new Int32Array(PAGE_ROWS);
    this.pages[row >> PAGE_BITS][row % PAGE_ROWS] = value >= 0 ? ~value : this.store.add(bytes, start, end) + 1;
    if (row >= this.length) this.length = row + 1;
  }
}
