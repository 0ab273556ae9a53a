import type { Diagnostics } from '../diagnostics.js';
import type { Gauge } from '../progress.js';
import { evenChunks, peek, type Stream } from './chunks.js';
import { asUtf8 } from './encoding.js';
import { fileChunks } from './file.js';
import { unpacked } from './gzip.js';

/** A path, `'-'` for standard input, a stream, or the bytes themselves. */
export type Input = string | Stream | Uint8Array;

/** The text of a file as valid UTF-8 in which every line ends in LF or CRLF. No chunk splits a character. */
export interface Source {
  /** The first chunk, from which the format is found. It is the same however the bytes arrive. */
  head: Buffer;
  /** Whether `head` is the whole text. */
  complete: boolean;
  /** All chunks, `head` included. Each is lent until the next is asked for. */
  chunks: AsyncIterable<Buffer>;
}

/** Runs `read` on the text of `input`, and closes the input however that ends. */
export async function withSource<T>(
  input: Input,
  diagnostics: Diagnostics,
  gauge: Gauge,
  read: (source: Source) => Promise<T>,
): Promise<T> {
  const stored = storedChunks(input, diagnostics, gauge);
  try {
    const { first, only, chunks } = await peek(asUtf8(unpacked(stored, diagnostics), diagnostics));
    return await read({ head: first, complete: only, chunks });
  } finally {
    // Not awaited: a pipe may be in the middle of a read that never ends.
    stored.return(undefined).catch(() => {});
  }
}

async function* storedChunks(input: Input, diagnostics: Diagnostics, gauge: Gauge): AsyncGenerator<Buffer> {
  for await (const chunk of chunksOf(input, diagnostics, gauge)) {
    gauge.addBytes(chunk.length);
    yield chunk;
  }
}

function chunksOf(input: Input, diagnostics: Diagnostics, gauge: Gauge): AsyncIterable<Buffer> {
  if (input === '-') return evenChunks(process.stdin);
  if (typeof input === 'string') return fileChunks(input, diagnostics, gauge);
  if (!(input instanceof Uint8Array)) return evenChunks(input);
  gauge.total = input.length;
  return evenChunks([input]);
}
