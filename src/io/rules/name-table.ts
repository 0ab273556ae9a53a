import { PREFIX } from '../../core/guards.js';
import { int32s } from '../../core/memory.js';
import { withRoom } from '../grow.js';
import { MAX_NAME_BYTES } from '../limits.js';
import type { Row } from '../text/row.js';

/**
 * Numbers distinct texts from 0, in order of arrival, outside the JavaScript heap: a `Map` fails at 2^24
 * entries, and needs a string for every look-up.
 *
 * Invariant: text `i` is `arena[offsets[i]]` up to `arena[offsets[i + 1]]`. `slots` is an open-addressed table of
 * pairs (hash, number + 1), at most half full. `byValue` only caches the numbers (+ 1) of texts that are decimals.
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
    return this.slots[this.slotOf(this.hashOf(scratch, 0, length), scratch, 0, length) + 1] - 1;
  }

  get(number: number): string {
    const start = this.offsets[number];
    return Buffer.from(this.arena.buffer, start, this.offsets[number + 1] - start).toString();
  }

  private addBytes(bytes: Uint8Array, start: number, end: number): number {
    const hash = this.hashOf(bytes, start, end);
    const slot = this.slotOf(hash, bytes, start, end);
    if (this.slots[slot + 1] > 0) return this.slots[slot + 1] - 1;
    this.append(bytes, start, end);
    this.slots[slot] = hash;
    this.slots[slot + 1] = this.count;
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
    const { slots, arena, offsets } = this;
    const mask = slots.length - 1;
    for (let slot = (hash << 1) & mask; ; slot = (slot + 2) & mask) {
      const next = slots[slot + 1];
      if (next === 0) return slot;
      if (slots[slot] !== hash || offsets[next] - offsets[next - 1] !== end - start) continue;
      let at = start;
      for (let stored = offsets[next - 1]; at < end && arena[stored] === bytes[at]; stored++) at++;
      if (at === end) return slot;
    }
  }

  private append(bytes: Uint8Array, start: number, end: number): void {
    let used = this.offsets[this.count];
    if (used + end - start > MAX_NAME_BYTES) throw new RangeError(`${PREFIX}the names exceed the limit of 2 GiB.`);
    this.arena = withRoom(this.arena, used + end - start);
    this.offsets = withRoom(this.offsets, this.count + 2);
    const { arena } = this;
    for (let at = start; at < end; at++) arena[used++] = bytes[at];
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
