/** Tables in binary files are turned into CSV, so that one set of rules reads every table. */
import { evenChunks, peek } from '../bytes/chunks.js';
import { checkUnpacked } from '../bytes/gzip.js';
import { toUtf8 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import { sourceOf } from '../bytes/source.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { ARCHIVE_ALLOWANCE } from '../support/limits.js';

/** A cell that would be split, or taken for a comment or a tuple. */
const NEEDS_QUOTES = /[",\n\r]|^\s*[#%(/`]/;
const PIECE_LENGTH = 1 << 16;

/** Gathers cells into CSV, up to the limit on what a file of `packed` bytes may unpack to. */
export class CsvBuilder {
  private pieces: Uint8Array[] = [];
  private text = '';
  private size = 0;

  constructor(
    private readonly packed: number,
    private readonly decimal: string | undefined,
    private readonly diagnostics: Diagnostics,
  ) {}

  cell(value: string | number): void {
    const text = typeof value === 'number' ? String(value).replace('.', this.decimal ?? '.') : value;
    this.add(NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
  }

  /** Adds commas or line ends. */
  add(text: string): void {
    this.text += text;
    if (this.text.length >= PIECE_LENGTH) this.flush();
  }

  /** The bytes since the last call. */
  take(): Uint8Array[] {
    this.flush();
    return this.pieces.splice(0);
  }

  private flush(): void {
    this.size += this.text.length;
    checkUnpacked(this.size, this.packed, ARCHIVE_ALLOWANCE, this.diagnostics);
    this.pieces.push(toUtf8(this.text));
    this.text = '';
  }
}

export async function csvSource(
  pieces: AsyncIterable<Uint8Array> | Uint8Array[],
  diagnostics: Diagnostics,
): Promise<Source> {
  return { ...(await sourceOf(await peek(evenChunks(pieces)), diagnostics)), separator: ',' };
}
