import type { Writable } from 'node:stream';
import { inChunks } from '../../io/write/chunks.js';
import { reasonOf } from './errors.js';

/** Results go to `stdout`; notes, progress and errors go to `stderr`. */
export interface Streams {
  stdout: Writable;
  stderr: Writable & { isTTY?: boolean };
}

/** Waits for each chunk to be taken, and stops quietly when the reader has gone, as after `| head`. */
export async function print(stdout: Writable, pieces: Iterable<string>): Promise<void> {
  for (const chunk of inChunks(pieces)) {
    const error = await new Promise<NodeJS.ErrnoException | null | undefined>((done) => stdout.write(chunk, done));
    if (error?.code === 'EPIPE') return;
    if (error) throw new Error(`cannot write to stdout: ${reasonOf(error)}.`);
  }
}
