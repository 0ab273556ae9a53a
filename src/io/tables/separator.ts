import { fromLatin1, fromUtf8, toUtf8 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import type { ReadOptions } from '../support/options.js';
import { BLANKS } from '../text/row.js';
import { MAX_TITLE_ROWS } from './header.js';
import { endColumns } from './pairs.js';
import { columnOf, isRegular, type Sample, type SampleRow, sampleOf } from './sample.js';

/** In order of preference: a comma may also stand in a name or a number, but a tab hardly does. */
const SEPARATORS = ['\t', ';', ',', '|'];

/** Excel's way to name the separator, in a first line of its own. */
const SEPARATOR_LINE = /^"?sep=([\t;,|:^~])"?\r?(?:\n|$)/i;

/** The sample of the file, split by the separator that makes most sense of it. */
export async function splitSample(source: Source, named?: string): Promise<Sample> {
  if (source.sheet) return withoutRemarks({ ...(await sampleOf(source, ',')), hasHeader: source.sheet.hasHeader });
  const known = source.separator ?? named;
  const declared = SEPARATOR_LINE.exec(fromLatin1(source.head, 10));
  if (declared) {
    const sample = await sampleOf(source, known ?? declared[1]);
    return { ...sample, lines: sample.lines.slice(1), rows: sample.rows.slice(1) };
  }
  if (known) return sampleOf(source, known);
  const blanks = await sampleOf(source, BLANKS);
  const present = SEPARATORS.filter((separator) => source.head.includes(separator.charCodeAt(0)));
  const samples = await Promise.all(present.map((separator) => sampleOf(source, separator)));
  const [best] = samples.filter(isPlausible).sort((a, b) => score(b) - score(a));
  return best && !prefersBlanks(best, blanks) ? best : blanks;
}

/** A whole cell in apostrophes that holds a separator, or a first line of nothing but cells in apostrophes. */
const IN_APOSTROPHES = /(^|[,;\t|])'[^'\n]*[,;\t|][^'\n]*'([,;\t|]|\r?$)/m;
const ALL_IN_APOSTROPHES = /^('[^'\n]*'[,;\t|])+'[^'\n]*'\r?\n/;

/** The source with the quote that is named. Else that is the apostrophe, if only that gives all rows one width. */
export async function withQuote(source: Source, { quote, separator }: ReadOptions): Promise<Source> {
  if (source.separator) return source;
  if (quote !== undefined) return { ...source, quote };
  const head = source.head.includes(39) ? fromLatin1(source.head) : '';
  if (!IN_APOSTROPHES.test(head) && !ALL_IN_APOSTROPHES.test(head)) return source;
  const quoted = { ...source, quote: "'" };
  const [before, after] = [await splitSample(source, separator), await splitSample(quoted, separator)];
  const isEven = (sample: Sample): boolean => splitRows(sample).every(({ width }, _, rows) => width === rows[0].width);
  const isBetter = !isEven(before) || ALL_IN_APOSTROPHES.test(head);
  return isBetter && isEven(after) && after.rows.length === before.rows.length ? quoted : source;
}

/** In a sheet, what stands to the right of a header that names the ends says nothing of the table's shape. */
function withoutRemarks(sample: Sample): Sample {
  const header = sample.rows.slice(0, MAX_TITLE_ROWS).findLast(({ cells }) => endColumns(cells));
  for (const { cells, line } of sample.rows) if (header && line > header.line) cells.splice(header.cells.length);
  return sample;
}

/** Text that is pasted from a web page may have no-break spaces between its cells, and not just within names. */
export async function withPlainBlanks(source: Source): Promise<Source> {
  if (!source.head.includes(0xa0)) return source;
  const plain = (bytes: Uint8Array): Uint8Array => toUtf8(fromUtf8(bytes).replaceAll('\u00a0', ' '));
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const chunk of source.chunks) yield plain(chunk);
  }
  const spaced = { ...source, head: plain(source.head), chunks: chunks() };
  const [before, after] = [await splitSample(source), await splitSample(spaced)];
  if (after.separator !== BLANKS) return source;
  const isBetter = splitRows(after).length > splitRows(before).length || recurring(after.rows) > recurring(before.rows);
  return isBetter || (isRegular(after.rows) && !isRegular(before.rows)) ? spaced : source;
}

const splitRows = ({ rows }: Sample): SampleRow[] => rows.filter(({ width }) => width > 1);

function namesEnds({ rows }: Sample): boolean {
  return rows.slice(0, MAX_TITLE_ROWS).some(({ cells }) => endColumns(cells));
}

/** Most rows are split, not counting a few titles at the top. */
function isPlausible(sample: Sample): boolean {
  const split = splitRows(sample);
  const titles = Math.min(sample.rows.indexOf(split[0]), MAX_TITLE_ROWS, 2 * split.length - 2);
  return namesEnds(sample) || (split.length > 0 && 2 * split.length > sample.rows.length - titles);
}

/** A header that names the ends outweighs names that recur, which outweigh the share of rows that are split. */
function score(sample: Sample): number {
  const split = splitRows(sample);
  return 4 * Number(namesEnds(sample)) + 2 * Math.sign(recurring(split)) + split.length / (sample.rows.length + 1);
}

/** How many names of the second column are also in the first: the sign of a network that is split correctly. */
function recurring(rows: SampleRow[]): number {
  const firsts = new Set(columnOf(rows, 0));
  return columnOf(rows, 1).filter((name) => firsts.has(name)).length;
}

/** Whether the separator only stands inside cells that blanks divide. */
function prefersBlanks(sample: Sample, blanks: Sample): boolean {
  const split = splitRows(sample);
  const body = blanks.rows.filter(({ line }) => line >= split[0].line);
  const { separator } = sample;
  if (separator === ',' && !namesEnds(sample) && body.length > 0 && body.every(hasInnerCommasOnly)) return true;
  if (!isRegular(body) || (body[0]?.cells.length ?? 0) < 2) return false;
  const rows = sample.rows.filter(({ line }) => line >= split[0].line);
  const ragged = rows.some(({ width }) => width !== rows[0].width);
  if (separator === '\t' && ragged) return true;
  return !namesEnds(sample) && recurring(body) > recurring(rows);
}

/** Whether all commas are in numbers after the two names, as in `a b 1,5`, or in NetworkX's tuples and attributes. */
function hasInnerCommasOnly({ cells }: SampleRow): boolean {
  const brace = cells.findIndex((cell) => cell.startsWith('{'));
  return cells
    .slice(0, brace > 0 ? brace : undefined)
    .every(
      (cell, i) => !cell.includes(',') || /^\(.*\)$/.test(cell) || (i >= 2 && /^-?\d+,\d+(e[+-]?\d+)?$/i.test(cell)),
    );
}
