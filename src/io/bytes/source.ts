import type { FileHandle } from 'node:fs/promises';
import type { Diagnostics } from '../support/diagnostics.js';
import { CHUNK_BYTES } from '../support/limits.js';
import type { Gauge } from '../support/progress.js';
import { evenChunks, isStream, type Peeked, peek, type Stream } from './chunks.js';
import { asUtf8 } from './encoding.js';
import { unpacked } from './gzip.js';
import { builtin, isBytes, newBytes } from './platform.js';

/** A path, `'-'` for standard input, a stream, the bytes themselves, or a file that a browser was given. */
export type Input = string | Stream | Uint8Array | Blob;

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
  sheet?: SheetFacts;
  /** What stands around a cell that holds the separator, if that is not the double quote. */
  quote?: string;
  /** The coordinate system that the file declares for its geometry. */
  crs?: string | undefined;
}

/** What a workbook or a Parquet file knows of its cells, and their text does not show. */
export interface SheetFacts {
  /** Whether the first row names the columns, where that is known. */
  hasHeader: boolean | undefined;
  /** By the text of a cell that has no value, such as `#N/A`: what to do about it. */
  faults: ReadonlyMap<string, string>;
  /** Whether numbers such as 1.500 were typed as text, so that the point may group thousands. */
  pointsMayGroup: boolean;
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
    const bytes = await unpacked(await peek(stored), diagnostics);
    return await read({ ...bytes, storedSize: gauge.total < Infinity ? gauge.total : undefined });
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
  if (!isBytes(input)) return isStream(input) ? evenChunks(input) : blobChunks(input, diagnostics, gauge);
  gauge.total = input.length;
  return evenChunks([input]);
}

/** A browser refuses to read a file that is no longer as it was when it was chosen. */
async function* blobChunks(blob: Blob, diagnostics: Diagnostics, gauge: Gauge): AsyncGenerator<Uint8Array> {
  gauge.total = blob.size;
  for (let start = 0; start === 0 || start < blob.size; start += CHUNK_BYTES) {
    const part = blob.size > CHUNK_BYTES ? blob.slice(start, start + CHUNK_BYTES) : blob;
    const bytes = await part.arrayBuffer().catch(() => {
      throw diagnostics.error('unreadable', 'it was changed, moved or locked after it was chosen', 'add it again', 0);
    });
    if (bytes.byteLength > 0) yield new Uint8Array(bytes);
  }
}

const FILE_PROBLEMS: Record<string, [cause: string, remedy: string]> = {
  ENOENT: ['no such file', 'check the name and the folder'],
  ENOTDIR: ['no such file', 'check the name and the folder'],
  EISDIR: ['this is a folder', 'name a file in it'],
  EACCES: ['permission to read it is denied', 'check who owns the file'],
};

/** The bytes of a file, in chunks as `evenChunks` makes them. */
export async function* fileChunks(path: string, diagnostics: Diagnostics, gauge: Gauge): AsyncGenerator<Uint8Array> {
  if (!builtin)
    throw diagnostics.error('unreadable', 'only Node can open a file by its path', 'give its content or a stream', 0);
  let file: FileHandle | undefined;
  try {
    file = await builtin('node:fs/promises').open(path);
    const stats = await file.stat();
    if (stats.isFile()) gauge.total = stats.size;
    yield* readAhead(file);
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const [cause, remedy] = FILE_PROBLEMS[code] ?? [`it cannot be read (${message})`, 'check the file'];
    throw diagnostics.error('unreadable', cause, remedy, 0);
  } finally {
    await file?.close();
  }
}

/** The system fills one buffer while the other is lent. */
async function* readAhead(file: FileHandle): AsyncGenerator<Uint8Array> {
  const buffers = [newBytes(CHUNK_BYTES), newBytes(CHUNK_BYTES)];
  let reading = readInto(buffers[0], file);
  for (let next = 1; ; next ^= 1) {
    const chunk = await reading;
    if (chunk.length < CHUNK_BYTES) {
      if (chunk.length > 0) yield chunk;
      return;
    }
    reading = readInto(buffers[next], file);
    // A failure is thrown when its turn comes, and must not count as unhandled until then.
    reading.catch(() => {});
    yield chunk;
  }
}

/** Returns the part that was filled: all of it, unless the file has ended. A named pipe takes many reads. */
async function readInto(buffer: Uint8Array, file: FileHandle): Promise<Uint8Array> {
  let filled = 0;
  for (let count = -1; count !== 0 && filled < buffer.length; filled += count) {
    count = (await file.read(buffer, filled, buffer.length - filled, null)).bytesRead;
  }
  return buffer.subarray(0, filled);
}
