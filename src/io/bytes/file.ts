import type { FileHandle } from 'node:fs/promises';
import type { Diagnostics } from '../support/diagnostics.js';
import { CHUNK_BYTES } from '../support/limits.js';
import type { Gauge } from '../support/progress.js';
import { builtin, newBytes } from './platform.js';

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
