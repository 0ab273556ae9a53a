/**
 * A chunk is lent: its bytes may be overwritten once the next is asked for. A fresh buffer for each would be touched
 * for the first time, and wait for the collector.
 */

import { PREFIX, show } from '../../core/support/guards.js';
import { CHUNK_BYTES } from '../support/limits.js';
import { joinBytes, NO_BYTES, newBytes, toUtf8 } from './platform.js';

export type Stream = AsyncIterable<Uint8Array | string> | ReadableStream<Uint8Array | string>;

export function isStream(value: unknown): value is Stream {
  return Symbol.asyncIterator in Object(value) || 'getReader' in Object(value);
}

/** Safari's streams cannot be iterated. */
export async function* piecesOf<T>(stream: ReadableStream<T>): AsyncGenerator<T> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    reader.cancel().catch(() => {});
  }
}

/** Copies a stream into chunks of one size (but for the last), so that nothing depends on how it was cut. */
export async function* evenChunks(stream: Stream | Iterable<Uint8Array>): AsyncGenerator<Uint8Array> {
  const chunk = newBytes(CHUNK_BYTES);
  let filled = 0;
  for await (const piece of 'getReader' in stream ? piecesOf(stream) : stream) {
    const bytes = typeof piece === 'string' ? toUtf8(piece) : piece;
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

export interface Peeked {
  /** A copy, which may be kept. */
  first: Uint8Array;
  /** Whether no chunk follows the first. */
  only: boolean;
  /** The size of the file, where that is known before it is read. */
  storedSize?: number | undefined;
  /** The whole stream again. */
  chunks: AsyncGenerator<Uint8Array>;
}

export async function peek(stream: AsyncGenerator<Uint8Array>): Promise<Peeked> {
  const first = joinBytes([(await stream.next()).value ?? NO_BYTES]);
  const second = await stream.next();
  async function* again(): AsyncGenerator<Uint8Array> {
    yield first;
    if (!second.done) yield second.value;
    yield* stream;
  }
  return { first, only: second.done === true, chunks: again() };
}
