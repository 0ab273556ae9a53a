/** From one file to what it lists. */

import { option, phrase } from '../../core/support/declarations.js';
import { once } from '../../core/support/memory.js';
import { type Input, type Source, sourceOf, withBytes } from '../bytes/source.js';
import { Listing } from '../listing/listing.js';
import { Diagnostics, quote } from '../support/diagnostics.js';
import type { Format, ReadOptions } from '../support/options.js';
import { choosesEnds } from '../support/options.js';
import { Gauge } from '../support/progress.js';
import type { Sample } from '../tables/sample.js';
import { splitSample, withPlainBlanks, withQuote } from '../tables/separator.js';
import type { FormatDescriptor, Sheet } from './descriptor.js';
import { binaryFormat, formatByShape, formatBySignature, metisAtAGlance } from './detect.js';
import { FORMATS } from './index.js';

export interface File {
  input: Input;
  /** What messages call it. */
  name: string;
  /** The sheets of a workbook that are meant, where a person has said so. The others then play no part. */
  sheets?: string[] | undefined;
}

export interface ListedFile {
  name: string;
  format: Format;
  /** Several, if several sheets were asked for. */
  listings: Listing[];
  /** The sheets that list no edges. */
  spare: Sheet[];
}

export function listFile({ input, name, sheets: meant }: File, options: ReadOptions): Promise<ListedFile> {
  const diagnostics = new Diagnostics(name);
  const gauge = new Gauge(options.onProgress);
  return withBytes(input, diagnostics, gauge, async (bytes) => {
    const binary = binaryFormat(bytes, options.format);
    if (!binary) {
      const listing = new Listing(options, diagnostics, gauge);
      const format = await listText(await sourceOf(bytes, diagnostics, options.encoding), listing, options.format);
      return { name, format, listings: [listing], spare: [] };
    }
    const { edgeSheets, sheetsIn } = await import('./sheets.js');
    const sheets = await sheetsIn(bytes, binary, options, diagnostics);
    const chosen = await edgeSheets(sheets, meant ? { sheet: meant } : options, diagnostics);
    const listings: Listing[] = [];
    for (const sheet of chosen) {
      const own = new Diagnostics(sheets.length > 1 ? `${name}, sheet ${quote(sheet.name)}` : name);
      const source = await sheet.open();
      const listing = new Listing({ ...options, header: source.sheet?.hasHeader ?? options.header }, own, gauge);
      own.notes.push(...diagnostics.notes.splice(0));
      // A sheet may be named to be a matrix or an adjacency list.
      await listText(source, listing, options.format === binary.name ? undefined : options.format);
      listings.push(listing);
    }
    return { name, format: binary.name, listings, spare: sheets.filter((sheet) => !meant && !chosen.includes(sheet)) };
  });
}

/** A text as the readers take it. `format` is known where it is named, or where the text announces it. */
export interface OpenedText {
  source: Source;
  format: FormatDescriptor | undefined;
  /** Whether it is just rows of cells. */
  isRows: boolean;
  split(): Promise<Sample>;
}

export async function openText(text: Source, listing: Listing, named?: Format): Promise<OpenedText> {
  const { options } = listing;
  const format =
    FORMATS.find(({ name }) => name === named) ?? (text.separator ? undefined : formatBySignature(text, listing));
  const isRows = !format || (format.fits ?? format.resembles) !== undefined;
  const quoted = isRows ? await withQuote(text, options) : text;
  const source = isRows && !text.separator && !options.separator ? await withPlainBlanks(quoted) : quoted;
  return { source, format, isRows, split: once(() => splitSample(source, options.separator)) };
}

/** Finds the format unless it is named, and has its reader fill the listing. */
async function listText(text: Source, listing: Listing, named?: Format): Promise<Format> {
  const { options, diagnostics } = listing;
  const { source, format: announced, split } = await openText(text, listing, named);
  const format = announced ?? (await metisAtAGlance(source, listing)) ?? formatByShape(await split(), listing);
  await (await format.load()).read?.(source, listing, split);
  listing.graphs.finish();
  if (choosesEnds(options) && !format.hasColumns) {
    diagnostics.note(
      'unused',
      phrase`${option('source')} and ${option('target')} choose columns, so they have no effect on the format ${format.name}`,
    );
  }
  return format.name;
}
