import { NO_BYTES, newBytes } from './platform.js';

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
