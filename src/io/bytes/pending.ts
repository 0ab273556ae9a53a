import { NO_BYTES } from './chunks.js';

/** The start of a record whose end is in a later chunk. */
export class PendingBytes {
  length = 0;
  private buffer = NO_BYTES;

  /** Returns all that is pending. */
  append(bytes: Buffer): Buffer {
    const needed = this.length + bytes.length;
    if (needed > this.buffer.length) {
      const larger = Buffer.allocUnsafe(2 * needed);
      larger.set(this.buffer.subarray(0, this.length));
      this.buffer = larger;
    }
    this.buffer.set(bytes, this.length);
    this.length = needed;
    return this.buffer.subarray(0, needed);
  }

  replace(bytes: Buffer): void {
    this.length = 0;
    this.append(bytes);
  }
}
