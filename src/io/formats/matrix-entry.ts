import type { Listing } from '../listing/listing.js';
import { NO_EDGE } from '../tables/shape.js';
import type { Row } from '../text/row.js';

/** Adds the edge that one cell of a matrix stands for, if it stands for any. */
export function addEntry(row: Row, cell: number, source: number, target: number, listing: Listing): void {
  const whole = row.whole(cell);
  if (whole === 0 || row.length(cell) === 0) return;
  if (whole < 0 && isZeroOrAbsent(row, cell)) return;
  if (whole < 0 && row.length(cell) === 4 && /^true$/i.test(row.text(cell))) listing.weights.offerValue(1);
  else listing.weights.offerCell(row, cell);
  listing.edge(source, target);
}

function isZeroOrAbsent(row: Row, cell: number): boolean {
  // Most cells of most matrices are some spelling of 0.0, which is told without making a string.
  let at = row.starts[cell];
  while (at < row.ends[cell] && (row.bytes[at] === 48 || row.bytes[at] === 46)) at++;
  if (at === row.ends[cell]) return true;
  if (row.bytes[at] > 48 && row.bytes[at] <= 57) return false;
  const text = row.text(cell);
  return NO_EDGE.test(text) || /^([+-]?0*[.,]?0+(e[+-]?\d+)?|false)$/i.test(text);
}
