import { joinBytes, toUtf8 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import { Diagnostics, InputError } from '../support/diagnostics.js';
import { LineScanner } from '../text/lines.js';

/** A documented rule, and no matter of speed: the layout is found from so many rows. */
const SAMPLE_LINES = 1000;

export interface SampleRow {
  line: number;
  /** Up to the last that is not empty. */
  cells: string[];
  /** The number of cells, the empty ones at the end included. */
  width: number;
  /** Whether the line starts with `#` or `%`. */
  marked: boolean;
}

/** The first lines of a file, split in one way. The layout of a table is decided from these alone. */
export interface Sample {
  separator: string;
  /** Every line. */
  lines: SampleRow[];
  /** The lines that are neither blank nor marked. */
  rows: SampleRow[];
  /** Whether the sample is the whole file. */
  complete: boolean;
  /** Whether the first line is known to name the columns. */
  hasHeader?: boolean | undefined;
}

export async function sampleOf({ head, complete, quote }: Source, separator: string): Promise<Sample> {
  const end = sampleEnd(head, complete);
  const lines: SampleRow[] = [];
  const diagnostics = new Diagnostics('');
  const scanner = new LineScanner({ separator, quote }, diagnostics, (row) => {
    lines.push({ line: diagnostics.line, cells: row.texts(), width: row.width, marked: row.marked });
  });
  try {
    await scanner.scan(joinBytes([head.subarray(0, end), toUtf8(head[end - 1] === 10 ? '' : '\n')]));
  } catch (error) {
    // Broken quotes end the sample. If this is the right separator, the reader will meet and report them.
    if (!(error instanceof InputError)) throw error;
  }
  unmarkTags(lines);
  const rows = lines.filter((row) => row.cells.length > 0 && !row.marked);
  return { separator, lines, rows, complete: complete && end === head.length };
}

/** A name such as `#sun`, or else a comment without a blank after its mark. */
export const TAG = /^[#%][^\s#%]/;

/** Lines that open with two tags are no comments, if some tag is in several of them. */
function unmarkTags(lines: SampleRow[]): void {
  const tagged = lines.filter(({ marked, cells }) => marked && TAG.test(cells[0]) && TAG.test(cells[1] ?? ''));
  const pairs = new Map(tagged.map(({ cells }) => [`${cells[0]}\n${cells[1]}`, cells.slice(0, 2)]));
  if (!areDistinct([...pairs.values()].flat())) for (const line of tagged) line.marked = false;
}

/** Comments and blank lines do not count, since a licence may be longer than the sample. */
function sampleEnd(head: Uint8Array, complete: boolean): number {
  let end = 0;
  for (let lines = 0, all = 0; lines < SAMPLE_LINES && all < 100 * SAMPLE_LINES; all++) {
    const next = head.indexOf(10, end) + 1;
    if (next === 0) return complete || lines === 0 ? head.length : end;
    if (!'#%\r\n'.includes(String.fromCharCode(head[end]))) lines++;
    end = next;
  }
  return end;
}

/** The commonest number of cells; of equally common ones, the greatest. */
export function usualLength(rows: SampleRow[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export function longestLength(rows: SampleRow[]): number {
  return rows.reduce((longest, { cells }) => Math.max(longest, cells.length), 0);
}

export function isRegular(rows: SampleRow[]): boolean {
  return rows.every(({ cells }) => cells.length === rows[0].cells.length);
}

/** The cells of one column that are not empty. */
export function columnOf(rows: SampleRow[], column: number): string[] {
  return rows.map(({ cells }) => cells[column]).filter(Boolean);
}

export function areDistinct(texts: string[]): boolean {
  return new Set(texts).size === texts.length;
}

/** The share of the items that pass the test; 0 of none. */
export function share<T>(items: T[], test: (item: T) => boolean): number {
  return items.filter((item) => test(item)).length / (items.length || 1);
}

/** Whether the names are 0, 1, 2, ... or 1, 2, 3, ...: the row numbers that pandas and R write. */
export function isIndex(names: string[]): boolean {
  return names.length > 0 && names.every((name, i) => name === String(i + (names[0] === '0' ? 0 : 1)));
}
