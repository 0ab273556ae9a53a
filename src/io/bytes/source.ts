import type { Diagnostics } from '../support/diagnostics.js';
import type { Gauge } from '../support/progress.js';
import { evenChunks, type Peeked, peek, type Stream } from './chunks.js';
import { asUtf8 } from './encoding.js';
import { fileChunks } from './file.js';
import { unpacked } from './gzip.js';
import { isBytes } from './platform.js';

/** A path, `'-'` for standard input, a stream, or the bytes themselves. */
export type Input = string | Stream | Uint8Array;

/** The text of a file as valid UTF-8 in which every line ends in LF or CRLF. No chunk splits a character. */
export interface Source {
  /** The first chunk, from which the format is found. It is the same however the bytes arrive. */
  head: Uint8Array;
  /** Whether `head` is the whole text. */
  complete: boolean;
  /** All chunks, `head` included. Each is lent until the next is asked for. */
  chunks: AsyncIterable<Uint8Array>;
  /** What is between the cells, if the text was made from a sheet. */
  separator?: string;
  /** The coordinate system that the file declares for its geometry. */
  crs?: string | undefined;
  /** What stands around a cell that holds the separator, if that is not the double quote. */
  quote?: string;
}

/** Runs `read` on the bytes of `input`, with gzip undone, and closes the input however that ends. */
export async function withBytes<T>(
  input: Input,
  diagnostics: Diagnostics,
  gauge: Gauge,
  read: (bytes: Peeked) => Promise<T>,
): Promise<T> {
  const stored = storedChunks(input, diagnostics, gauge);
  try {
    return await read(await unpacked(await peek(stored), diagnostics));
  } finally {
    // Not awaited: a pipe may be in the middle of a read that never ends.
    stored.return(undefined).catch(() => {});
  }
}

export async function sourceOf(bytes: Peeked, diagnostics: Diagnostics, encoding?: string): Promise<Source> {
  const { first, only, chunks } = await peek(asUtf8(bytes, diagnostics, encoding));
  return { head: first, complete: only, chunks };
}

async function* storedChunks(input: Input, diagnostics: Diagnostics, gauge: Gauge): AsyncGenerator<Uint8Array> {
  for await (const chunk of chunksOf(input, diagnostics, gauge)) {
    gauge.addBytes(chunk.length);
    yield chunk;
  }
}

function chunksOf(input: Input, diagnostics: Diagnostics, gauge: Gauge): AsyncIterable<Uint8Array> {
  if (input === '-') return evenChunks(process.stdin);
  if (typeof input === 'string') return fileChunks(input, diagnostics, gauge);
  if (!isBytes(input)) return evenChunks(input);
  gauge.total = input.length;
  return evenChunks([input]);
}
