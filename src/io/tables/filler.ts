/** The lines of a table that are not data. */

import { phrase, setting } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import { fromUtf8 } from '../bytes/platform.js';
import type { Listing } from '../listing/listing.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { quote } from '../support/diagnostics.js';
import { BLANKS, type Cells, opensRemark, type Row } from '../text/row.js';
import { type Heading, recurs } from './header.js';
import { TAG, usualLength } from './sample.js';

/** What spreadsheets call a row or column of sums. */
export const TOTAL = /^((grand |sub)?totals?|sum)\s*:?$/i;

function noteTitles(titles: unknown[], diagnostics: Diagnostics): void {
  if (titles.length === 0) return;
  diagnostics.note(
    'left-out',
    `Skipped ${counted(titles.length, 'title row')} above the table`,
    phrase`${setting('header', false)} reads every row as data`,
  );
}

const MOST_SKIPPED = 1000;

/** Returns the test for a line that is blank, a comment, a title or the header. `skipped` gets the lines of comments like `#sun`. */
export function fillerTest(
  { titles, header, units, body }: Heading,
  separator: string,
  diagnostics: Diagnostics,
  skipped = new Map<string, number>(),
): (row: Row) => boolean {
  const lastHeadingLine = Math.max(units?.line ?? 0, header?.line ?? 0, titles.at(-1)?.line ?? 0);
  noteTitles(titles, diagnostics);
  if (units?.cells.some((cell) => /[^-:=]/.test(cell)))
    diagnostics.note('left-out', `Skipped line ${units.line} as a row of units`);
  const isComment = (row: Row): boolean => {
    if (!header || row.count < 2 || opensRemark(row.bytes, row.starts[0])) return true;
    // After a header `#tag` is a name, but a mark that stands alone still opens a comment.
    if (separator === BLANKS) return /^[#%]+$/.test(row.text(0));
    return /^[#%]+\s/.test(row.text(0)) && row.width !== header.width;
  };
  // Without a header, `#tag` is a name where other rows have such names.
  const names = new Set(header ? [] : body.flatMap(({ cells }) => cells));
  const length = usualLength(body);
  const hasTags = [...names].some((name) => TAG.test(name));
  const isListed = (row: Row): boolean =>
    names.has(row.text(0)) || (hasTags && row.count === length && (names.has(row.text(1)) || TAG.test(row.text(1))));
  let isNoted = header !== undefined;
  return (row) => {
    if (row.count === 0 || diagnostics.line <= lastHeadingLine) return true;
    if (!row.marked) return diagnostics.line === 1 && /^sep=.?$/i.test(row.text(0));
    if (header || row.count < 2 || !TAG.test(row.text(0))) return isComment(row);
    if (isListed(row)) return false;
    if (!skipped.has(row.text(0)) && skipped.size < MOST_SKIPPED) skipped.set(row.text(0), diagnostics.line);
    // Above the data stand the remarks of the writer, which need no note.
    if (!isNoted && (diagnostics.line > (body[0]?.line ?? Infinity) || recurs([row.text(0), row.text(1)], body))) {
      diagnostics.note(
        'left-out',
        `Line ${diagnostics.line} and any like it were skipped as comments`,
        'if they list edges, quote the names',
      );
      isNoted = true;
    }
    return true;
  };
}

/** Throws if a line that was skipped as a comment opens with the name of a node. */
export function checkSkipped(skipped: Map<string, number>, { nodes, diagnostics }: Listing): void {
  for (const [name, line] of skipped) {
    if (nodes.find(name) < 0) continue;
    const remedy =
      'if it is an edge, put quotes around the name or a header above the table; if not, put a blank after the mark';
    throw diagnostics.error('ambiguous', `this may be a comment, or an edge of the node ${quote(name)}`, remedy, line);
  }
}

/** Whether the cell says "Total". The first two letters rule out nearly every name without making a string. */
export function saysTotal(cells: Cells, cell: number): boolean {
  const start = cells.starts[cell];
  const letters = (cells.bytes[start] << 8) | cells.bytes[start + 1] | 0x2020;
  return (letters === 0x746f || letters === 0x7375 || letters === 0x6772) && TOTAL.test(textAt(cells, cell));
}

/** Whether the row that starts at cell `first`, and has a cell for both ends, repeats the header. */
export type RepeatTest = (cells: Cells, first: number) => boolean;

/** A header comes again where files were joined. */
export function repeatTest(names: string[], source: number, target: number): RepeatTest {
  if (!names[source]) return () => false;
  const name = new TextEncoder().encode(names[source]);
  const [opening] = name;
  return (cells, first) =>
    cells.bytes[cells.starts[first + source]] === opening &&
    cells.ends[first + source] - cells.starts[first + source] === name.length &&
    textAt(cells, first + source) === names[source] &&
    textAt(cells, first + target) === names[target];
}

function textAt({ bytes, starts, ends }: Cells, cell: number): string {
  return fromUtf8(bytes, starts[cell], ends[cell]);
}
