import { PREFIX, show } from '../../core/support/guards.js';
import { MEBIBYTE } from '../limits.js';

type Piece = Uint8Array | string;

export const NO_BYTES: Buffer = Buffer.alloc(0);

/** Copies a stream into fresh chunks of one size (but for the last), so that nothing depends on how it was cut. */
export async function* evenChunks(stream: AsyncIterable<Piece> | Iterable<Piece>): AsyncGenerator<Buffer> {
  let chunk = Buffer.allocUnsafe(MEBIBYTE);
  let filled = 0;
  for await (const piece of stream) {
    const bytes = typeof piece === 'string' ? Buffer.from(piece) : piece;
    if (!ArrayBuffer.isView(bytes))
      throw new TypeError(`${PREFIX}expected a stream of bytes or text, but it gave ${show(piece)}.`);
    for (let start = 0; start < bytes.length; ) {
      const part = bytes.subarray(start, start + MEBIBYTE - filled);
      chunk.set(part, filled);
      start += part.length;
      filled += part.length;
      if (filled < MEBIBYTE) break;
      yield chunk;
      chunk = Buffer.allocUnsafe(MEBIBYTE);
      filled = 0;
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

export interface Peeked {
  first: Buffer;
  /** Whether no chunk follows the first. */
  only: boolean;
  /** The whole stream again. */
  chunks: AsyncGenerator<Buffer>;
}

export async function peek(stream: AsyncGenerator<Buffer>): Promise<Peeked> {
  const seen = [await stream.next(), await stream.next()].filter((step) => !step.done).map((step) => step.value);
  async function* again(): AsyncGenerator<Buffer> {
    yield* seen;
    yield* stream;
  }
  return { first: seen[0] ?? NO_BYTES, only: seen.length < 2, chunks: again() };
}
