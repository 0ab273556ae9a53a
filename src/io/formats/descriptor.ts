import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import type { Diagnostics } from '../support/diagnostics.js';
import type { Format, ReadOptions } from '../support/options.js';
import type { Heading } from '../tables/header.js';
import type { Sample } from '../tables/sample.js';

/** Adds the nodes and edges of a file to the listing. `split` gives its first lines, split into cells. */
export type Reader = (source: Source, listing: Listing, split: () => Promise<Sample>) => Promise<void>;

/** One table of a file that is no text. */
export interface Sheet {
  /** Empty where the format has only one. */
  name: string;
  isHidden?: boolean;
  /** Its cells, as CSV. */
  open(): Promise<Source>;
}

export type SheetReader = (bytes: Uint8Array, options: ReadOptions, diagnostics: Diagnostics) => Promise<Sheet[]>;

/** What is known of a file that is just rows of cells, when its format has to be found. */
export interface Evidence {
  sample: Sample;
  heading: Heading;
  /** In lower case, and without `.gz`. */
  extension: string;
  /** Whether the extension is one of those of the format being asked. */
  hasExtension: boolean;
  options: ReadOptions;
  /** For a note that says what was guessed, or an error where no guess is safe. */
  diagnostics: Diagnostics;
}

/** A format. Its ways of being recognised are all optional, and are tried in the order in which they stand here. */
export interface FormatDescriptor {
  /** The value of `--format`. */
  name: Format;
  /** Matches the first bytes of a format that is no text. Such a format has `sheetsOf` in place of `read`. */
  magic?: RegExp;
  /** Matches the very start of the file, though that may look like a comment. */
  banner?: RegExp;
  /** Matches the start of the file, after any comments. */
  signature?: RegExp;
  /** Like `banner`, but shared with other kinds of file, so it counts only where no signature matches. */
  prolog?: RegExp;
  /** Without `fits`, they promise the format, so that a damaged start is an error and is not read as rows of names. */
  extensions?: string[];
  /** Whether the rows show this format. */
  fits?(evidence: Evidence): boolean;
  /** Whether it is the best guess for rows that no format fits. */
  resembles?(evidence: Evidence): boolean;
  /** Whether `--source` and `--target` can choose the ends of its edges. */
  hasColumns?: boolean;
  /** Imports the reader, so that a run loads no other reader and none of their libraries. */
  load(): Promise<{ read?: Reader; sheetsOf?: SheetReader }>;
}
