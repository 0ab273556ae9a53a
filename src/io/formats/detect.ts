/** Finds the format of a file from its first lines. The extension decides only what the content leaves open. */
import { option, phrase } from '../../core/support/declarations.js';
import type { Peeked } from '../bytes/chunks.js';
import { fromLatin1, fromUtf8 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import type { Format } from '../support/options.js';
import { choosesEnds } from '../support/options.js';
import { findHeading } from '../tables/header.js';
import { looksLikeMetis } from '../tables/metis-shape.js';
import type { Sample } from '../tables/sample.js';
import { splitSample } from '../tables/separator.js';
import type { FormatDescriptor } from './descriptor.js';
import { FORMATS } from './index.js';

/** Room for the first few rows of `preferential` in `viecut`, or for a whole sample of an edge list. */
const GLANCE_BYTES = 1 << 16;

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

/** Well-known formats that are not read, some of which would pass for tables or JSON, and how to convert each. */
const CONVERTIBLE: [kind: string, signature: RegExp, remedy: string][] = [
  [
    'a table of a GTFS timetable, which lists no edges',
    /^(?=.*\btrip_id\b)(?=.*\b(stop_sequence|service_id)\b)(?!.*\b(from|to|source|target|next|prev\w*)(\b|_))|^(?=.*\bshape_pt_sequence\b)/,
    "list each stop with the next of its trip, in pandas: t = read_csv('stop_times.txt', dtype={'stop_id': str}).sort_values('stop_sequence'); " +
      "DataFrame({'from': t.stop_id, 'to': t.groupby('trip_id').stop_id.shift(-1)}).dropna().drop_duplicates().to_csv('links.csv', index=False)",
  ],
  [
    'a PSS/E case',
    /^@!\s*IC\b|^[01], +\d+\.\d+, +(29|3\d), +[01], +[01], +[56]0\.|^[01][ ,]+\d+\.\d.*\n.*\n.*\n\s*\d+[ ,]+['"]|\n *0 *\/\s*END OF \w+ DATA|^\{[\s\S]{0,500}"network"\s*:\s*\{\s*"caseid"/i,
    "convert its .raw file in MATPOWER, with savecase('grid.m', psse2mpc(FILE))",
  ],
  [
    'an SNDlib network',
    /^\?SNDlib|^<network\s[^>]*sndlib\.zib\.de/,
    `list the links of its native form with awk '/^LINKS/, /^\\)/ { if (NF > 4) print $3, $4 }' FILE > links.txt`,
  ],
  [
    "pandapower's JSON",
    /^\{\s*"_module"\s*:\s*"pandapower|^\{\s*"bus"\s*:\s*\{\s*"_module"/,
    "convert it with networkx.write_adjlist(pandapower.topology.create_nxgraph(pandapower.from_json(FILE)), 'grid.adjlist')",
  ],
];

/** The format, if it is one of those that are no text. */
export function binaryFormat({ first }: Peeked, named?: Format): FormatDescriptor | undefined {
  const opening = fromLatin1(first, 8);
  return FORMATS.find(({ name, magic }) => magic && (name === named || magic.test(opening)));
}

/** The format, if it is one that announces itself. */
export function formatBySignature({ head }: Source, { options, diagnostics }: Listing): FormatDescriptor | undefined {
  const text = fromUtf8(head);
  let start = 0;
  for (COMMENT.lastIndex = 0; COMMENT.test(text); ) start = COMMENT.lastIndex;
  const opening = text.slice(start).trimStart().slice(0, 10_000);
  const convertible = choosesEnds(options) ? undefined : CONVERTIBLE.find(([, pattern]) => pattern.test(opening));
  if (convertible) throw diagnostics.error('unsupported', `this is ${convertible[0]}`, convertible[2], 0);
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

/** METIS, if the extension and the first rows agree on it. The rows of hubs would make a whole sample slow to split. */
export async function metisAtAGlance(
  source: Source,
  { options, diagnostics }: Listing,
): Promise<FormatDescriptor | undefined> {
  const metis = FORMATS.find(({ name }) => name === 'metis');
  if (source.complete || choosesEnds(options) || !metis?.extensions?.includes(extensionOf(diagnostics.file)))
    return undefined;
  const glance = await splitSample({ ...source, head: source.head.subarray(0, GLANCE_BYTES) }, options.separator);
  return looksLikeMetis(glance) ? metis : undefined;
}

function extensionOf(file: string): string {
  return /\.(\w+?)(\.gz)?$/i.exec(file)?.[1].toLowerCase() ?? '';
}
