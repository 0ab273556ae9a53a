import { Unzip, UnzipInflate } from 'fflate';
import { CUT_SHORT, type Diagnostics } from '../support/diagnostics.js';
import { ARCHIVE_ALLOWANCE } from '../support/limits.js';
import { checkUnpacked } from './gzip.js';

/** Deflate packs by at most a thousand times, so a piece unpacks to 16 MiB at most. */
const PIECE_BYTES = 1 << 14;

/** A zip archive in memory. All that is unpacked from it counts toward one limit. */
export class Zip {
  private unpacked = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly diagnostics: Diagnostics,
  ) {}

  /** The bytes of a member; none if there is no such member. */
  *member(path: string): Generator<Uint8Array> {
    const { bytes, diagnostics } = this;
    const pieces: Uint8Array[] = [];
    let state = 'absent' as 'absent' | 'open' | 'ended';
    const unzip = new Unzip((file) => {
      if (state !== 'absent' || file.name.toLowerCase() !== path.toLowerCase()) return;
      state = 'open';
      file.ondata = (error, piece, isLast) => {
        if (error) throw error;
        pieces.push(piece);
        if (isLast) state = 'ended';
      };
      file.start();
    });
    unzip.register(UnzipInflate);
    for (let at = 0; at < bytes.length && state !== 'ended'; at += PIECE_BYTES) {
      try {
        unzip.push(bytes.subarray(at, at + PIECE_BYTES), at + PIECE_BYTES >= bytes.length);
      } catch (error) {
        throw diagnostics.error('damaged', `zip cannot unpack it (${(error as Error).message})`, CUT_SHORT, 0);
      }
      for (const piece of pieces.splice(0)) {
        this.unpacked += piece.length;
        checkUnpacked(this.unpacked, bytes.length, ARCHIVE_ALLOWANCE, diagnostics);
        yield piece;
      }
    }
    if (state === 'open') throw diagnostics.error('damaged', 'the archive ends early', CUT_SHORT, 0);
  }
}
