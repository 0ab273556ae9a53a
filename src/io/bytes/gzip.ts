import { CUT_SHORT, type Diagnostics } from '../diagnostics.js';
import { MEBIBYTE, UNPACKED_ALLOWANCE, UNPACKED_RATIO } from '../limits.js';
import { copied, evenChunks, peek } from './chunks.js';

/** Undoes gzip, if the stream is packed with it. */
export async function* unpacked(stream: AsyncGenerator<Buffer>, diagnostics: Diagnostics): AsyncGenerator<Buffer> {
  const { first, chunks } = await peek(stream);
  yield* first[0] === 0x1f && first[1] === 0x8b ? evenChunks(gunzipped(chunks, diagnostics)) : chunks;
}

async function* gunzipped(chunks: AsyncIterable<Buffer>, diagnostics: Diagnostics): AsyncGenerator<Buffer> {
  const [{ createGunzip }, { pipeline }] = await Promise.all([import('node:zlib'), import('node:stream')]);
  const gunzip = createGunzip({ chunkSize: MEBIBYTE / 4 });
  // A failure on either side ends the loop below, so the callback has nothing left to do.
  pipeline(copied(chunks), gunzip, () => {});
  let size = 0;
  try {
    for await (const chunk of gunzip) {
      size += chunk.length;
      if (size > UNPACKED_ALLOWANCE + UNPACKED_RATIO * gunzip.bytesWritten) {
        const cause = `it unpacks to more than ${UNPACKED_RATIO} times its size, which is the limit`;
        throw diagnostics.error(cause, 'if you trust it, unpack it with gunzip first', 0);
      }
      yield chunk;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw code?.startsWith?.('Z_') ? diagnostics.error(`gzip cannot unpack it (${message})`, CUT_SHORT, 0) : error;
  }
}
