import { PREFIX } from '../../core/support/guards.js';
import { withRoom } from '../../core/support/memory.js';
import { fromUtf8 } from '../bytes/platform.js';
import { MAX_NAME_BYTES } from '../support/limits.js';

/** A byte that UTF-8 never has. */
const END = 0xff;

/** Texts as bytes, one after another, each followed by `END`. A text is known by its place: where it starts. */
export class TextStore {
  bytes = new Uint8Array(1024);
  private view = new DataView(this.bytes.buffer);
  private used = 0;
  private count = 0;

  /** Returns the place. */
  add(source: Uint8Array, start: number, end: number): number {
    const place = this.used;
    this.used += end - start + 1;
    // The four bytes in which its owner keeps a place count toward the limit.
    if (this.used + 4 * ++this.count > MAX_NAME_BYTES) {
      throw new RangeError(`${PREFIX}the names exceed the limit of 2 GiB.`);
    }
    if (this.used > this.bytes.length) {
      this.bytes = withRoom(this.bytes, this.used);
      this.view = new DataView(this.bytes.buffer);
    }
    const { bytes } = this;
    for (let at = start; at < end; at++) bytes[place + at - start] = source[at];
    bytes[this.used - 1] = END;
    return place;
  }

  get(place: number): string {
    return fromUtf8(this.bytes.subarray(place, this.endOf(place)));
  }

  endOf(place: number): number {
    let end = place;
    while (this.bytes[end] !== END) end++;
    return end;
  }

  /** Whether the text at `place` is this range, which has four bytes or more. */
  holds(place: number, source: DataView, start: number, end: number): boolean {
    const { view } = this;
    const shift = place - start;
    if (this.bytes[end + shift] !== END) return false;
    for (let at = start; at < end - 4; at += 4) if (source.getInt32(at) !== view.getInt32(at + shift)) return false;
    return source.getInt32(end - 4) === view.getInt32(end - 4 + shift);
  }
}
