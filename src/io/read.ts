import type { Network } from '../core/graph/network.js';
import { PREFIX, show } from '../core/support/guards.js';
import { type Input, type Source, withSource } from './bytes/source.js';
import { formatByShape, formatBySignature } from './detect.js';
import { Diagnostics } from './diagnostics.js';
import type { FormatDescriptor } from './formats/descriptor.js';
import { FORMATS, type Format } from './formats/index.js';
import { checkOptions, type ReadOptions } from './options.js';
import { Gauge } from './progress.js';
import { interpret } from './rules/interpret.js';
import { Listing } from './rules/listing.js';
import type { Names } from './rules/nodes.js';
import { choosesEnds } from './rules/options.js';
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

/**
 * Reads a network from a path, from standard input (`'-'`) or from a stream, exactly as the command does. The format,
 * the encoding and the columns are found from the content, and `notes` tells of each choice.
 *
 * Cost: time in proportion to the bytes. The input is streamed, so memory is O(n + m) and the text of the names.
 *
 * @throws {InputError} If the input cannot be opened, or read in full; the message names the line and a remedy.
 * @throws {TypeError} If `input` is neither a path nor a stream of bytes or text, or a column is neither name nor number.
 * @throws {RangeError} If an option has a value that it does not take.
 * @example
 * const { network, names } = await readNetwork('roads.csv', { weight: 'lanes' });
 * const { side } = minCut(network); // from graphology-mincut/core
 * console.log(names.get(0), 'is on side', side[0]);
 */
export async function readNetwork(
  input: string | AsyncIterable<Uint8Array | string>,
  options: ReadOptions = {},
): Promise<NamedNetwork> {
  if (typeof input === 'string') return readInput(input, input === '-' ? 'stdin' : input, options);
  if (typeof input?.[Symbol.asyncIterator] === 'function') return readInput(input, 'input', options);
  throw new TypeError(`${PREFIX}expected a path or a stream, but got ${show(input)}; parseNetwork reads content.`);
}

/**
 * Reads a network from the content of a file, as `readNetwork` reads the file. `content` is left as it is.
 *
 * Cost: time in proportion to the bytes, and memory O(n + m) and the text of the names.
 *
 * @throws {InputError} If the content cannot be read in full; the message names the line and a remedy.
 * @throws {TypeError} If `content` is neither a string nor a `Uint8Array`, or a column is neither name nor number.
 * @throws {RangeError} If an option has a value that it does not take.
 * @example
 * const { network, names, format } = await parseNetwork('from,to,weight\na,b,2\nb,c,3');
 * console.log(format, network.size, names.find('c')); // csv 2 2
 */
export async function parseNetwork(content: string | Uint8Array, options: ReadOptions = {}): Promise<NamedNetwork> {
  // The byte-order mark overrules an XML declaration of the encoding that the text once had.
  if (typeof content === 'string') return readInput(Buffer.from(`\ufeff${content}`), 'input', options);
  if (content instanceof Uint8Array) return readInput(content, 'input', options);
  throw new TypeError(`${PREFIX}expected a string or a Uint8Array, but got ${show(content)}.`);
}

async function readInput(input: Input, name: string, options: ReadOptions): Promise<NamedNetwork> {
  checkOptions(options);
  const diagnostics = new Diagnostics(options.fileName ?? name);
  const gauge = new Gauge(options.onProgress);
  const listing = new Listing(options, diagnostics, gauge);
  const format = await withSource(input, diagnostics, gauge, (source) => list(source, listing, options.format));
  if (choosesEnds(options) && !format.hasColumns) {
    diagnostics.note(`--source and --target choose columns, so they have no effect on the format ${format.name}.`);
  }
  return { ...interpret(listing), notes: diagnostics.notes, format: format.name };
}

/** Finds the format unless it is named, and has its reader fill the listing. */
async function list(source: Source, listing: Listing, named?: Format): Promise<FormatDescriptor<Format>> {
  let sample: Promise<Sample> | undefined;
  const split = (): Promise<Sample> => {
    sample ??= splitSample(source);
    return sample;
  };
  const format =
    FORMATS.find(({ name }) => name === named) ??
    formatBySignature(source, listing.diagnostics) ??
    formatByShape(await split(), listing);
  await (await format.load()).read(source, listing, split);
  return format;
}
