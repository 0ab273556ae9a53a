import { PREFIX } from '../../core/support/guards.js';
import { int32s, withRoom } from '../../core/support/memory.js';
import { MAX_NAME_BYTES } from '../limits.js';
import type { Row } from '../text/row.js';

/** A byte that UTF-8 never has. */
const END = 0xff;
/** `END` and a number. */
const TRAILER_BYTES = 5;

/**
 * Numbers distinct texts from 0, in order of arrival, outside the JavaScript heap: a `Map` fails at 2^24
 * entries, and needs a string for every look-up.
 *
 * Invariant: the record of text `i` starts at `arena[offsets[i]]`, and holds the text, `END` and `i`. `slots` is an
 * open-addressed table of pairs (hash, start of the record + 1), at most half full. So a look-up waits for memory
 * twice, which is most of its time. `byValue` only caches the numbers (+ 1) of texts that are decimals.
 */
export class NameTable {
  count = 0;
  private arena = new Uint8Array(1024);
  private offsets = new Int32Array(64);
  private slots: Int32Array = new Int32Array(128);
  private byValue = new Int32Array(0);
  private scratch = Buffer.alloc(256);
  /** Keeps a file from being written so that its names collide. The numbering does not depend on it. */
  private readonly seed = (Math.random() * 2 ** 32) | 0;

  addCell(row: Row, cell: number): number {
    const value = row.whole(cell);
    if (value >= 0 && value < this.byValue.length && this.byValue[value] > 0) return this.byValue[value] - 1;
    const number = this.addBytes(row.bytes, row.starts[cell], row.ends[cell]);
    // The cache is indexed by value, so it grows only while the values are dense.
    if (value >= 0 && (value < this.byValue.length || value < 16 * this.count + 1024)) {
      this.byValue = withRoom(this.byValue, value + 1);
      this.byValue[value] = number + 1;
    }
    return number;
  }

  add(text: string): number {
    const length = this.encode(text);
    return this.addBytes(this.scratch, 0, length);
  }

  /** Returns -1 if the text was never added. */
  find(text: string): number {
    const length = this.encode(text);
    const { scratch } = this;
    return this.numberIn(this.slotOf(this.hashOf(scratch, 0, length), scratch, 0, length), length);
  }

  get(number: number): string {
    const start = this.offsets[number];
    return Buffer.from(this.arena.buffer, start, this.offsets[number + 1] - start - TRAILER_BYTES).toString();
  }

  private addBytes(bytes: Uint8Array, start: number, end: number): number {
    const hash = this.hashOf(bytes, start, end);
    const slot = this.slotOf(hash, bytes, start, end);
    const known = this.numberIn(slot, end - start);
    if (known >= 0) return known;
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.offsets[this.count] + 1;
    this.append(bytes, start, end);
    if (4 * this.count > this.slots.length) this.rehash();
    return this.count - 1;
  }

  /** FNV-1a, then a shuffle, since the slot is taken from the low bits, where FNV is weak. */
  private hashOf(bytes: Uint8Array, start: number, end: number): number {
    let hash = this.seed;
    for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], 0x01000193);
    hash = Math.imul(hash ^ (hash >>> 16), 0x85ebca6b);
    return hash ^ (hash >>> 15);
  }

  /** The slot that holds these bytes, or the empty one where they belong. */
  private slotOf(hash: number, bytes: Uint8Array, start: number, end: number): number {
    const { slots, arena } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      let stored = slots[slot + 1] - 1;
      if (stored < 0) return slot;
      if (slots[slot] !== hash) continue;
      let at = start;
      for (; at < end && arena[stored] === bytes[at]; at++) stored++;
      if (at === end && arena[stored] === END) return slot;
    }
  }

  /** The number of the text of `length` bytes in this slot; -1 if the slot is empty. */
  private numberIn(slot: number, length: number): number {
    const { slots, arena } = this;
    if (slots[slot + 1] === 0) return -1;
    const at = slots[slot + 1] + length;
    return arena[at] | (arena[at + 1] << 8) | (arena[at + 2] << 16) | (arena[at + 3] << 24);
  }

  private append(bytes: Uint8Array, start: number, end: number): void {
    let used = this.offsets[this.count];
    const needed = used + end - start + TRAILER_BYTES;
    if (needed > MAX_NAME_BYTES) throw new RangeError(`${PREFIX}the names exceed the limit of 2 GiB.`);
    this.arena = withRoom(this.arena, needed);
    this.offsets = withRoom(this.offsets, this.count + 2);
    const { arena } = this;
    for (let at = start; at < end; at++) arena[used++] = bytes[at];
    arena[used++] = END;
    for (let shift = 0; shift < 32; shift += 8) arena[used++] = this.count >> shift;
    this.offsets[++this.count] = used;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = int32s(2 * old.length);
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from + 1] === 0) continue;
      let slot = (old[from] << 1) & mask;
      while (slots[slot + 1] !== 0) slot = (slot + 2) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
    this.slots = slots;
  }

  /** Writes `text` to `scratch` and returns its length. Short ASCII is copied faster by hand than by a native call. */
  private encode(text: string): number {
    if (3 * text.length > this.scratch.length) this.scratch = Buffer.alloc(6 * text.length);
    const { scratch } = this;
    for (let i = 0; i < text.length; i++) {
      const code = text.charCodeAt(i);
      if (code > 127) return scratch.write(text);
      scratch[i] = code;
    }
    return text.length;
  }
}
