/** Finds the format of a file from its first lines. The extension decides only what the content leaves open. */
import { option, phrase } from '../../core/support/declarations.js';
import type { Peeked } from '../bytes/chunks.js';
import { fromLatin1, fromUtf8 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import type { Diagnostics } from '../support/diagnostics.js';
import type { Format } from '../support/options.js';
import { choosesEnds } from '../support/options.js';
import { findHeading } from '../tables/header.js';
import type { Sample } from '../tables/sample.js';
import type { FormatDescriptor } from './descriptor.js';
import { FORMATS } from './index.js';

/** A comment in any of the formats that have a signature. */
const COMMENT = /\s*(?:(?:[#%]|\/\/).*|\/\*[\s\S]*?\*\/|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|c(?:[ \t].*)?(?=\r?\n))/y;

/** Formats that would otherwise pass for rows of names. */
const UNSUPPORTED: [string, RegExp][] = [
  ['a LEDA graph', /^LEDA\.GRAPH/],
  ['a UCINET DL file', /^dl[\s,]+(n[rcm]?|format)\s*[=\s]\s*\w+[\s\S]*\bdata:/i],
  ['a VNA file', /^\*(node|tie) data/i],
  ['a GDF file', /^nodedef>/i],
  ['a Tulip file', /^\(tlp\s/],
  ['a graph6 or sparse6 file', /^(>>(di)?(graph|sparse)6<<|[:&]?[?-~]+\s*$)/],
  ['a Git LFS pointer to the real file', /^version https:\/\/git-lfs/],
  ['HTML or XML, but neither GraphML nor GEXF', /^<(!DOCTYPE\s|[\w:]+(\s+[\w:]+\s*=|>\s*(\n|<\w+[\s>])))/i],
];

/** The format, if it is one of those that are no text. */
export function binaryFormat({ first }: Peeked, named?: Format): FormatDescriptor | undefined {
  const opening = fromLatin1(first, 8);
  return FORMATS.find(({ name, magic }) => magic && (name === named || magic.test(opening)));
}

/** The format, if it is one that announces itself. */
export function formatBySignature({ head }: Source, diagnostics: Diagnostics): FormatDescriptor | undefined {
  const text = fromUtf8(head);
  let start = 0;
  for (COMMENT.lastIndex = 0; COMMENT.test(text); ) start = COMMENT.lastIndex;
  const opening = text.slice(start).trimStart().slice(0, 10_000);
  const format =
    FORMATS.find(({ banner }) => banner?.test(text)) ?? FORMATS.find(({ signature }) => signature?.test(opening));
  if (format) return format;
  const kind = UNSUPPORTED.find(([, pattern]) => pattern.test(opening))?.[0];
  if (kind) {
    throw diagnostics.error(
      'unsupported',
      `this looks like ${kind}`,
      phrase`export the network as GraphML or CSV, or use ${option('format')}`,
      0,
    );
  }
  const extension = extensionOf(diagnostics.file);
  return (
    FORMATS.find(({ prolog }) => prolog?.test(text)) ??
    FORMATS.find(({ extensions, fits }) => !fits && extensions?.includes(extension))
  );
}

/** The format of a file that is rows of cells. There always is one, since any rows resemble a table. */
export function formatByShape(sample: Sample, { options, diagnostics }: Listing): FormatDescriptor {
  const extension = extensionOf(diagnostics.file);
  const evidence = { sample, heading: findHeading(sample, options), extension, options, diagnostics };
  const candidates = FORMATS.filter(({ hasColumns }) => hasColumns || !choosesEnds(options));
  const first = (test: 'fits' | 'resembles'): FormatDescriptor | undefined =>
    candidates.find((format) =>
      format[test]?.({ ...evidence, hasExtension: !!format.extensions?.includes(extension) }),
    );
  return first('fits') ?? (first('resembles') as FormatDescriptor);
}

function extensionOf(file: string): string {
  return /\.(\w+?)(\.gz)?$/i.exec(file)?.[1].toLowerCase() ?? '';
}
