/** Finds the format of a file from its first lines. The extension decides only what the content leaves open. */
import type { Source } from './bytes/source.js';
import { looksLikeMetis } from './formats/metis.js';
import type { Format } from './options.js';
import type { Listing } from './rules/listing.js';
import { findHeading } from './tables/header.js';
import type { Sample } from './tables/sample.js';
import {
  blockStyle,
  isAdjacencyList,
  isBareMatrix,
  isHalfNamedMatrix,
  isSif,
  matrixHeader,
  startsWithCount,
} from './tables/shape.js';
import { isDigits } from './text/numbers.js';
import { BLANKS } from './text/row.js';

/** A comment in any of the formats that have a signature. */
const COMMENT = /\s*(?:(?:[#%]|\/\/).*|\/\*[\s\S]*?\*\/|<\?[\s\S]*?\?>|<!--[\s\S]*?-->|c(?:[ \t].*)?(?=\r?\n))/y;

/** How each format starts, after its comments. */
const SIGNATURES: [Format, RegExp][] = [
  ['graphml', /^<(!DOCTYPE\s+)?(\w+:)?graphml\b/i],
  ['gexf', /^<(!DOCTYPE\s+)?(\w+:)?gexf\b/i],
  ['pajek', /^\*(network|vertices|partition|vector|description)\b/i],
  ['dimacs', /^p[ \t]+[a-z][\w-]*[ \t]+\d+[ \t]+\d+/i],
  ['gml', /^(\w+\s+("[^"]*"|[\w.+-]+)\s+){0,20}graph\s*\[/i],
  [
    'dot',
    /^(strict\s+)?(di)?graph(\s*"([^"\\]|\\.){0,1000}"|\s+[^\s{"]+)?\s*(\/\/.*\s*|\/\*.*\*\/\s*)?\{(?!['}].*\n.)/i,
  ],
  ['json', /^(\{\s*("|\}\s*$|\/[/*]|$)|\[\s*([[{"]|\]\s*$|$))/],
];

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

/** Extensions that promise a syntax, so that a damaged start is reported and not read as rows of names. */
const STRICT_EXTENSIONS: Record<string, Format> = {
  graphml: 'graphml',
  gexf: 'gexf',
  json: 'json',
  gml: 'gml',
  dot: 'dot',
  gv: 'dot',
};

/** The format, if it is one that announces itself. */
export function formatBySignature({ head }: Source, { diagnostics }: Listing): Format | undefined {
  const text = head.toString();
  if (/^\s*%+\s*MatrixMarket/i.test(text)) return 'mtx';
  let start = 0;
  for (COMMENT.lastIndex = 0; COMMENT.test(text); ) start = COMMENT.lastIndex;
  const opening = text.slice(start).trimStart().slice(0, 10_000);
  const format = SIGNATURES.find(([, pattern]) => pattern.test(opening))?.[0];
  if (format) return format;
  const kind = UNSUPPORTED.find(([, pattern]) => pattern.test(opening))?.[0];
  if (kind)
    throw diagnostics.error(`this looks like ${kind}`, 'export the network as GraphML or CSV, or use --format', 0);
  if (/^\s*<(\?xml|!--)/.test(text)) return 'graphml';
  const extension = extensionOf(diagnostics.file);
  return Object.hasOwn(STRICT_EXTENSIONS, extension) ? STRICT_EXTENSIONS[extension] : undefined;
}

/** The format of a file that is rows of cells. */
export function formatByShape(sample: Sample, { options, diagnostics }: Listing): Format {
  const extension = extensionOf(diagnostics.file);
  const { header, body } = findHeading(sample, options);
  const spaced = sample.separator === BLANKS || sample.separator === '\t';
  const table = spaced && (!header || header.marked) ? 'edgelist' : 'csv';
  if (options.source !== undefined || options.target !== undefined) return table;
  if (extension === 'sif') return 'sif';
  if (extension === 'mtx' && /^(\d+) \1 \d+$/.test(sample.rows[0]?.cells.join(' '))) return 'mtx';
  if (/^(adjlist|adj|lgl)$/.test(extension) && !isBareMatrix(sample)) return 'adjlist';
  if (extension === 'adjlist' || blockStyle(sample)) return 'adjlist';
  if (/^(m?graph|metis|chaco)$/.test(extension) && sample.rows[0]?.cells.every(isDigits)) return 'metis';
  if (options.header === undefined && looksLikeMetis(sample)) return 'metis';
  if (options.header !== false && options.weight === undefined && matrixHeader(sample) >= 0) return 'matrix';
  if (options.weight === undefined && isHalfNamedMatrix(sample)) {
    diagnostics.note('The square of numbers was read as a matrix; --format csv reads each row as an edge.');
    return 'matrix';
  }
  if (header || options.weight !== undefined) return table;
  if (isBareMatrix(sample)) {
    const remedy = 'use --format matrix if it is one, or --format edgelist if each row is an edge';
    throw diagnostics.error('this square of numbers may be a matrix without names', remedy, body[0].line);
  }
  if (spaced && isSif(body)) {
    diagnostics.note(
      'The second column was read as the kind of interaction (SIF); --format edgelist reads it as a node.',
    );
    return 'sif';
  }
  if (!isAdjacencyList(sample.rows) || !isAdjacencyList(body)) return table;
  if (startsWithCount(body)) {
    diagnostics.note(`Line ${body[0].line} was read as a node; if it counts the nodes or edges, put # before it.`);
  }
  diagnostics.note('Each row was read as a node and its neighbours, an adjacency list; --format edgelist reads edges.');
  return 'adjlist';
}

function extensionOf(file: string): string {
  return /\.(\w+?)(\.gz)?$/i.exec(file)?.[1].toLowerCase() ?? '';
}
