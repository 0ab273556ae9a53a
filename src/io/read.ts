import type { Network } from '../core/graph/network.js';
import { PREFIX, show } from '../core/support/guards.js';
import { type Input, type Source, withSource } from './bytes/source.js';
import { formatByShape, formatBySignature } from './detect.js';
import { Diagnostics } from './diagnostics.js';
import { readAdjacencyList } from './formats/adjlist.js';
import { readDimacs } from './formats/dimacs.js';
import { readDot } from './formats/dot.js';
import { readGexf } from './formats/gexf.js';
import { readGml } from './formats/gml.js';
import { readGraphml } from './formats/graphml.js';
import { readJson } from './formats/json.js';
import { readMatrix } from './formats/matrix.js';
import { readMetis } from './formats/metis.js';
import { readMatrixMarket } from './formats/mtx.js';
import { readPajek } from './formats/pajek.js';
import { readSif } from './formats/sif.js';
import { readTable } from './formats/table.js';
import { checkOptions, type Format, type ReadOptions } from './options.js';
import { interpret } from './rules/interpret.js';
import { Listing } from './rules/listing.js';
import type { Names } from './rules/nodes.js';
import type { Sample } from './tables/sample.js';
import { splitSample } from './tables/separator.js';

export interface NamedNetwork {
  /** Narrowed as the options ask, and without loops. */
  network: Network;
  names: Names;
  /** One line for each choice that the reading made. */
  notes: string[];
  format: Format;
}

/** Reports the nodes and edges of one format to the listing. */
type Reader = (source: Source, listing: Listing, sample: () => Promise<Sample>) => Promise<void>;

const sampled =
  (read: (source: Source, listing: Listing, sample: Sample) => Promise<void>): Reader =>
  async (source, listing, sample) =>
    read(source, listing, await sample());

const READERS: Record<Format, Reader> = {
  edgelist: sampled(readTable),
  csv: sampled(readTable),
  matrix: sampled(readMatrix),
  adjlist: sampled(readAdjacencyList),
  metis: readMetis,
  dimacs: readDimacs,
  mtx: readMatrixMarket,
  pajek: readPajek,
  gml: readGml,
  graphml: readGraphml,
  gexf: readGexf,
  json: readJson,
  sif: readSif,
  dot: readDot,
};

/**
 * Reads a network from a path, from standard input (`'-'`) or from a stream, exactly as the command does.
 * Rejects with an `InputError` if the input cannot be read in full.
 */
export async function readNetwork(
  input: string | AsyncIterable<Uint8Array | string>,
  options: ReadOptions = {},
): Promise<NamedNetwork> {
  if (typeof input === 'string') return read(input, input === '-' ? 'stdin' : input, options);
  if (typeof input?.[Symbol.asyncIterator] === 'function') return read(input, 'input', options);
  throw new TypeError(`${PREFIX}expected a path or a stream, but got ${show(input)}; parseNetwork reads content.`);
}

/** Reads a network from the content of a file, as `readNetwork` reads the file. */
export async function parseNetwork(content: string | Uint8Array, options: ReadOptions = {}): Promise<NamedNetwork> {
  // The byte-order mark overrules an XML declaration of the encoding that the text once had.
  if (typeof content === 'string') return read(Buffer.from(`\ufeff${content}`), 'input', options);
  if (content instanceof Uint8Array) return read(content, 'input', options);
  throw new TypeError(`${PREFIX}expected a string or a Uint8Array, but got ${show(content)}.`);
}

async function read(input: Input, name: string, options: ReadOptions): Promise<NamedNetwork> {
  checkOptions(options);
  const diagnostics = new Diagnostics(options.fileName ?? name);
  const listing = new Listing(options, diagnostics);
  const format = await withSource(input, diagnostics, options.onProgress, (source) => list(source, listing));
  if ((options.source ?? options.target) !== undefined && !['edgelist', 'csv', 'json'].includes(format)) {
    diagnostics.note(`--source and --target choose columns, so they have no effect on the format ${format}.`);
  }
  return { ...interpret(listing), notes: diagnostics.notes, format };
}

async function list(source: Source, listing: Listing): Promise<Format> {
  let split: Promise<Sample> | undefined;
  const sample = (): Promise<Sample> => {
    split ??= splitSample(source);
    return split;
  };
  const format = listing.options.format ?? formatBySignature(source, listing) ?? formatByShape(await sample(), listing);
  await READERS[format](source, listing, sample);
  return format;
}
