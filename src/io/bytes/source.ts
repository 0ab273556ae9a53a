import { open } from 'node:fs/promises';
import type { Progress } from '../../core/support/progress.js';
import type { Diagnostics } from '../diagnostics.js';
import { MEBIBYTE } from '../limits.js';
import { evenChunks, peek } from './chunks.js';
import { asUtf8 } from './encoding.js';
import { unpacked } from './gzip.js';

export type Stream = AsyncIterable<Uint8Array | string>;

/** A path, `'-'` for standard input, a stream, or the bytes themselves. */
export type Input = string | Stream | Uint8Array;

/** The text of a file as valid UTF-8 in which every line ends in LF or CRLF. No chunk splits a character. */
export interface Source {
  /** The first chunk, from which the format is found. It is the same however the bytes arrive. */
  head: Buffer;
  /** Whether `head` is the whole text. */
  complete: boolean;
  /** All chunks, `head` included. */
  chunks: AsyncIterable<Buffer>;
}

type OnProgress = ((progress: Progress) => void) | undefined;

const FILE_PROBLEMS: Record<string, [cause: string, remedy: string]> = {
  ENOENT: ['no such file', 'check the name and the folder'],
  ENOTDIR: ['no such file', 'check the name and the folder'],
  EISDIR: ['this is a folder', 'name a file in it'],
  EACCES: ['permission to read it is denied', 'check who owns the file'],
};

/** Runs `read` on the text of `input`, and closes the input however that ends. */
export async function withSource<T>(
  input: Input,
  diagnostics: Diagnostics,
  onProgress: OnProgress,
  read: (source: Source) => Promise<T>,
): Promise<T> {
  const stored = storedChunks(input, diagnostics, onProgress);
  try {
    const { first, only, chunks } = await peek(asUtf8(unpacked(stored, diagnostics), diagnostics));
    return await read({ head: first, complete: only, chunks });
  } finally {
    // Not awaited: a pipe may be in the middle of a read that never ends.
    stored.return(undefined).catch(() => {});
  }
}

async function* storedChunks(input: Input, diagnostics: Diagnostics, onProgress: OnProgress): AsyncGenerator<Buffer> {
  let total = input instanceof Uint8Array ? input.length : Infinity;
  let done = 0;
  const setTotal = (size: number): void => {
    total = size;
  };
  for await (const chunk of evenChunks(streamOf(input, diagnostics, setTotal))) {
    done += chunk.length;
    onProgress?.({ done, total });
    yield chunk;
  }
}

function streamOf(input: Input, diagnostics: Diagnostics, onSize: (size: number) => void): Stream | Uint8Array[] {
  if (input instanceof Uint8Array) return [input];
  if (input === '-') return process.stdin;
  return typeof input === 'string' ? fileStream(input, diagnostics, onSize) : input;
}

async function* fileStream(
  path: string,
  diagnostics: Diagnostics,
  onSize: (size: number) => void,
): AsyncGenerator<Buffer> {
  try {
    const file = await open(path);
    const stats = await file.stat();
    if (stats.isFile()) onSize(stats.size);
    yield* file.createReadStream({ highWaterMark: MEBIBYTE });
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    const [cause, remedy] = FILE_PROBLEMS[code] ?? [`it cannot be read (${message})`, 'check the file'];
    throw diagnostics.error(cause, remedy, 0);
  }
}
