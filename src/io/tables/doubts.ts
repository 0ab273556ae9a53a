/** Notes on what a table may mean, beside what it was taken to mean. */
import { option, phrase, setting } from '../../core/support/declarations.js';
import type { Listing } from '../listing/listing.js';
import { quote } from '../support/diagnostics.js';
import { isDigits } from '../text/numbers.js';
import { isIndex, type SampleRow } from './sample.js';

/** Where spreadsheets split cells by semicolons, they often write 1200 as 1.200. */
export function doubtPoints(weights: string[], { diagnostics, options }: Listing): void {
  const pointed = weights.filter((text) => text.includes('.'));
  if (options.decimal || pointed.length === 0 || !pointed.every((text) => /^[1-9]\d{0,2}\.\d{3}$/.test(text))) return;
  diagnostics.note(
    'chosen',
    `The point in weights such as ${pointed[0]} was read as a decimal point`,
    phrase`with ${setting('decimal', ',')} it groups thousands`,
  );
}

/** Notes a header that may be an edge. */
export function doubtHeader({ cells, line }: SampleRow, ends: number[], { nodes, diagnostics }: Listing): void {
  const name = ends.map((column) => cells[column]).find((cell) => cell && nodes.find(cell) >= 0);
  if (name === undefined) return;
  diagnostics.note(
    'chosen',
    `Line ${line} was read as the header, though ${quote(name)} is a node`,
    phrase`${option('header')} or ${setting('header', false)} decides`,
  );
}

/** Notes a first edge that may be something else. */
export function doubtFirstEdge({ cells, line }: SampleRow, rows: number, ends: number[], listing: Listing): void {
  const { nodes, diagnostics, sources, targets, size } = listing;
  if (rows > 5 && cells.length <= 3 && cells.every(isDigits) && Number(cells.at(-1)) === rows - 1) {
    diagnostics.note('chosen', `Line ${line} was read as an edge; if it counts the nodes and edges, put # before it`);
  }
  if (cells[ends[0]] === cells[ends[1]] || nodes.count <= 2) return;
  // The first edge joins nodes 0 and 1.
  for (let e = 1; e < size; e++) if (sources[e] < 2 || targets[e] < 2) return;
  diagnostics.note(
    'chosen',
    `Line ${line} was read as an edge, though its names never recur`,
    phrase`${option('header')} or ${setting('header', false)} decides`,
  );
}

/** pandas calls columns without names 0, 1 and so on. The ids that follow give that away if none of them is 0. */
export function doubtColumnNumbers({ cells, line }: SampleRow, listing: Listing): void {
  const { diagnostics, sources, targets, size } = listing;
  if (cells[0] !== '0' || !isIndex(cells) || diagnostics.notes.some((note) => note.option === 'header')) return;
  if (sources.subarray(1, size).includes(0) || targets.subarray(1, size).includes(0)) return;
  diagnostics.note(
    'chosen',
    `Line ${line} was read as an edge, but may number the columns`,
    phrase`${option('header')} or ${setting('header', false)} decides`,
  );
}
