import { CUT_SHORT, type Diagnostics, InputError } from '../support/diagnostics.js';
import { MEBIBYTE, UNPACKED_ALLOWANCE, UNPACKED_RATIO } from '../support/limits.js';
import { evenChunks, type Peeked, peek } from './chunks.js';
import { builtin, joinBytes, NO_BYTES } from './platform.js';

const PIECE_BYTES = MEBIBYTE / 8;

/** Undoes gzip, if the stream is packed with it. */
export async function unpacked(bytes: Peeked, diagnostics: Diagnostics): Promise<Peeked> {
  const { first, chunks } = bytes;
  return first[0] === 0x1f && first[1] === 0x8b ? peek(evenChunks(gunzipped(chunks, diagnostics))) : bytes;
}

async function* gunzipped(chunks: AsyncIterable<Uint8Array>, diagnostics: Diagnostics): AsyncGenerator<Uint8Array> {
  let [packed, size] = [0, 0];
  let inputFailure: unknown;
  async function* input(): AsyncGenerator<Uint8Array> {
    try {
      for await (const chunk of chunks) {
        packed += chunk.length;
        // In pieces, since pako unpacks each whole before it hands on any of it.
        for (let at = 0; at < chunk.length; at += PIECE_BYTES) yield joinBytes([chunk.subarray(at, at + PIECE_BYTES)]);
      }
    } catch (error) {
      inputFailure = error;
      throw error;
    }
  }
  try {
    for await (const chunk of gunzip(input())) {
      size += chunk.length;
      checkUnpacked(size, packed, UNPACKED_ALLOWANCE, diagnostics);
      yield chunk;
    }
  } catch (error) {
    if (inputFailure || error instanceof InputError) throw inputFailure ?? error;
    throw diagnostics.error('damaged', `gzip cannot unpack it (${(error as Error).message})`, CUT_SHORT, 0);
  }
}

export function checkUnpacked(size: number, packed: number, allowance: number, diagnostics: Diagnostics): void {
  if (size <= allowance + UNPACKED_RATIO * packed) return;
  const cause = `it unpacks to more than ${UNPACKED_RATIO} times its size, which is the limit`;
  throw diagnostics.error('limit', cause, 'if you trust it, unpack it with gunzip or export it as CSV first', 0);
}

/** A browser's `DecompressionStream` refuses a file of several members, as `cat` and bgzip make them. */
async function* gunzip(input: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
  if (builtin) {
    const output = builtin('node:zlib').createGunzip({ chunkSize: MEBIBYTE / 4 });
    // A failure on either side ends the output, so the callback has nothing left to do.
    builtin('node:stream').pipeline(input, output, () => {});
    return yield* output;
  }
  const { Inflate } = await import('pako');
  const pieces: Uint8Array[] = [];
  let inflate: InstanceType<typeof Inflate> | undefined;
  const push = (bytes: Uint8Array, isLast: boolean): Uint8Array[] => {
    // pako goes on to the next member by itself, unless one ends just where a piece does. Zeros are padding.
    if (!inflate || (inflate.ended && bytes[0] > 0)) inflate = new Inflate();
    inflate.onData = (piece) => pieces.push(piece);
    if (!inflate.push(bytes, isLast)) throw new Error(inflate.msg);
    return pieces.splice(0);
  };
  for await (const bytes of input) yield* push(bytes, false);
  yield* push(NO_BYTES, true);
}
