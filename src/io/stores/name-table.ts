import { release, withRoom } from '../../core/support/memory.js';
import { wholeNumber } from '../text/numbers.js';
import type { Cells, Row } from '../text/row.js';
import { Scratch } from './scratch.js';
import { TextIndex } from './text-index.js';
import { TextStore } from './text-store.js';

/** Whole numbers are found by value while one in so many is in use. From a pipe, `10M/numbers` gets there at 6%. */
const SPARSEST = 16;

/**
 * Numbers distinct texts from 0, in order of arrival, outside the JavaScript heap: a `Map` fails at 2^24
 * entries, and needs a string for every look-up.
 *
 * Invariant: a text that spells a whole number below `byValue.length` is found there, as its number + 1. Any other is
 * in `store`, and found by `index`. By number, `places` has the text's place in the store, or else `~value`.
 */
export class NameTable {
  count = 0;
  /** Whole numbers below this are found by value, however sparse they are so far. */
  denseBelow = 1024;
  private places = new Int32Array(64);
  private byValue = new Int32Array(0);
  private readonly store = new TextStore();
  private index: TextIndex | undefined;
  private readonly scratch = new Scratch();

  addCell(row: Row, cell: number): number {
    return this.addBytes(row.bytes, row.starts[cell], row.ends[cell], row.whole(cell));
  }

  add(text: string): number {
    const length = this.scratch.encode(text);
    const { bytes } = this.scratch;
    return this.addBytes(bytes, 0, length, wholeNumber(bytes, 0, length));
  }

  /** Adds the first `count` of the cells that `picks` lists, in turn, and writes their numbers to `numbers`. */
  addCells(cells: Cells, picks: Int32Array, count: number, numbers: Int32Array): void {
    const { bytes, starts, ends, wholes } = cells;
    const { byValue } = this;
    // Until its turn comes, a new value is marked -1, and entry `i` of the index's queue `-2 - i`.
    let queued = 0;
    for (let i = 0; i < count; i++) {
      const value = wholes[picks[i]];
      numbers[i] = value >= 0 && value < byValue.length ? byValue[value] - 1 : -2 - queued++;
    }
    if (queued > 0) this.enqueue(cells, picks, count, numbers).prefetch(queued);
    for (let i = 0; i < count; i++) {
      if (numbers[i] >= 0) continue;
      const cell = picks[i];
      if (this.covers(wholes[cell])) numbers[i] = this.addValue(wholes[cell]);
      else numbers[i] = this.addQueued(-2 - numbers[i], bytes, starts[cell], ends[cell]);
    }
  }

  /** Returns -1 if the text was never added. */
  find(text: string): number {
    const length = this.scratch.encode(text);
    const { bytes } = this.scratch;
    const { byValue } = this;
    const value = wholeNumber(bytes, 0, length);
    if (value >= 0 && value < byValue.length) return byValue[value] - 1;
    const index = this.enqueueOne(bytes, 0, length);
    return index.numberIn(index.slotOf(0, 0, length));
  }

  get(number: number): string {
    const place = this.places[number];
    return place < 0 ? String(~place) : this.store.get(place);
  }

  /** Whether some text opens with this ASCII character, which is no digit. It makes no strings. */
  someOpenWith(char: string): boolean {
    const { places, store } = this;
    const byte = char.charCodeAt(0);
    for (let i = 0; i < this.count; i++) if (places[i] >= 0 && store.bytes[places[i]] === byte) return true;
    return false;
  }

  /** Frees the index, which is most of the memory and which few jobs need. A look-up builds it again. */
  dropIndex(): void {
    const bytes = this.index?.byteLength ?? 0;
    this.index = undefined;
    // The peak of `10M/text` falls from 440 to 365 MB if it goes before the rows are built.
    release(bytes);
  }

  /** `value` is the whole number that the bytes spell, or -1. */
  private addBytes(bytes: Uint8Array, start: number, end: number, value: number): number {
    if (this.covers(value)) return this.addValue(value);
    this.enqueueOne(bytes, start, end);
    return this.addQueued(0, bytes, start, end);
  }

  /** Whether `byValue` covers the value, which it is made to if the values are dense enough. */
  private covers(value: number): boolean {
    if (value < this.byValue.length) return value >= 0;
    if (value >= Math.max(this.denseBelow, SPARSEST * this.count)) return false;
    this.cover(value);
    return true;
  }

  /** Values that were too large when they came are entered now. They also stay in the store. */
  private cover(largest: number): void {
    const { store } = this;
    const byValue = withRoom(this.byValue, largest + 1);
    for (let number = 0; number < this.count; number++) {
      const place = this.places[number];
      const value = place < 0 ? -1 : wholeNumber(store.bytes, place, store.endOf(place));
      if (value >= 0 && value < byValue.length) byValue[value] = number + 1;
    }
    this.byValue = byValue;
  }

  private addValue(value: number): number {
    const { byValue } = this;
    if (byValue[value] === 0) byValue[value] = this.nextNumber(~value) + 1;
    return byValue[value] - 1;
  }

  private enqueue({ bytes, starts, ends }: Cells, picks: Int32Array, count: number, marks: Int32Array): TextIndex {
    const index = this.indexed();
    index.startQueue(bytes, count);
    for (let i = 0; i < count; i++) if (marks[i] < -1) index.enqueue(-2 - marks[i], starts[picks[i]], ends[picks[i]]);
    return index;
  }

  private enqueueOne(bytes: Uint8Array, start: number, end: number): TextIndex {
    const index = this.indexed();
    index.startQueue(bytes, 1);
    index.enqueue(0, start, end);
    return index;
  }

  private addQueued(entry: number, bytes: Uint8Array, start: number, end: number): number {
    const index = this.indexed();
    const slot = index.slotOf(entry, start, end);
    const known = index.numberIn(slot);
    if (known >= 0) return known;
    const place = this.store.add(bytes, start, end);
    index.fill(slot, entry, place, this.count);
    return this.nextNumber(place);
  }

  private nextNumber(place: number): number {
    if (this.count === this.places.length) this.places = withRoom(this.places, this.count + 1);
    this.places[this.count] = place;
    return this.count++;
  }

  private indexed(): TextIndex {
    return this.index ?? this.buildIndex();
  }

  private buildIndex(): TextIndex {
    const { store, places } = this;
    this.index = new TextIndex(store);
    for (let number = 0; number < this.count; number++) {
      const place = places[number];
      if (place < 0) continue;
      const end = store.endOf(place);
      this.index.fill(this.enqueueOne(store.bytes, place, end).slotOf(0, place, end), 0, place, number);
    }
    return this.index;
  }
}
