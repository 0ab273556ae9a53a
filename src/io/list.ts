/** From one file to what it lists. */
import { type Input, type Source, sourceOf, withBytes } from './bytes/source.js';
import { formatByShape, formatBySignature } from './detect.js';
import { Diagnostics } from './diagnostics.js';
import { FORMATS, type Format } from './formats/index.js';
import type { ReadOptions } from './options.js';
import { Gauge } from './progress.js';
import { Listing } from './rules/listing.js';
import { choosesEnds } from './rules/options.js';
import type { Sample } from './tables/sample.js';
import { splitSample } from './tables/separator.js';

export interface File {
  input: Input;
  /** What messages call it. */
  name: string;
}

export interface ListedFile {
  format: Format;
  listings: Listing[];
}

export function listFile({ input, name }: File, options: ReadOptions): Promise<ListedFile> {
  const diagnostics = new Diagnostics(name);
  const gauge = new Gauge(options.onProgress);
  return withBytes(input, diagnostics, gauge, async (bytes) => {
    const listing = new Listing(options, diagnostics, gauge);
    return { format: await listText(await sourceOf(bytes, diagnostics), listing, options.format), listings: [listing] };
  });
}

/** Finds the format unless it is named, and has its reader fill the listing. */
async function listText(source: Source, listing: Listing, named?: Format): Promise<Format> {
  const { options, diagnostics } = listing;
  let sample: Promise<Sample> | undefined;
  const split = (): Promise<Sample> => {
    sample ??= splitSample(source, options.separator);
    return sample;
  };
  const format =
    FORMATS.find(({ name }) => name === named) ??
    formatBySignature(source, diagnostics) ??
    formatByShape(await split(), listing);
  await (await format.load()).read(source, listing, split);
  if (choosesEnds(options) && !format.hasColumns) {
    diagnostics.note(`--source and --target choose columns, so they have no effect on the format ${format.name}.`);
  }
  return format.name;
}
