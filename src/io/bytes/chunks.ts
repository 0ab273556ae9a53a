/**
 * A chunk is lent: its bytes may be overwritten once the next is asked for. A fresh buffer for each would be touched
 * for the first time, and wait for the collector.
 */
import { PREFIX, show } from '../../core/support/guards.js';
import { CHUNK_BYTES } from '../limits.js';

export type Stream = AsyncIterable<Uint8Array | string>;

export const NO_BYTES: Buffer = Buffer.alloc(0);

/** Copies a stream into chunks of one size (but for the last), so that nothing depends on how it was cut. */
export async function* evenChunks(stream: Stream | Uint8Array[]): AsyncGenerator<Buffer> {
  const chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  for await (const piece of stream) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    if (!ArrayBuffer.isView(bytes))
      throw new TypeError(`${PREFIX}expected a stream of bytes or text, but it gave ${show(piece)}.`);
    for (let start = 0; start < bytes.length; ) {
      const part = bytes.subarray(start, start + CHUNK_BYTES - filled);
      chunk.set(part, filled);
      start += part.length;
      filled += part.length;
      if (filled < CHUNK_BYTES) break;
      yield chunk;
      filled = 0;
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

/** The chunks as copies, for a reader that keeps them. */
export async function* copied(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  for await (const chunk of chunks) yield Buffer.from(chunk);
}

export interface Peeked {
  /** A copy, which may be kept. */
  first: Buffer;
  /** Whether no chunk follows the first. */
  only: boolean;
  /** The whole stream again. */
  chunks: AsyncGenerator<Buffer>;
}

export async function peek(stream: AsyncGenerator<Buffer>): Promise<Peeked> {
  const first = Buffer.from((await stream.next()).value ?? NO_BYTES);
  const second = await stream.next();
  async function* again(): AsyncGenerator<Buffer> {
    yield first;
    if (!second.done) yield second.value;
    yield* stream;
  }
  return { first, only: second.done === true, chunks: again() };
}
