/** What the formats that number their nodes from 1 have in common. */
import { option, phrase } from '../../core/support/declarations.js';
import type { Listing } from '../listing/listing.js';
import { CUT_SHORT, quote } from '../support/diagnostics.js';
import { isDigits } from '../text/numbers.js';
import type { Row } from '../text/row.js';

/** A count in a header. `form` shows how the header should look. */
export function countAt(row: Row, cell: number, form: string, { diagnostics }: Listing): number {
  if (isDigits(row.text(cell))) return Number(row.text(cell));
  const remedy = phrase`correct it, or name another format with ${option('format')}`;
  throw diagnostics.error(
    'malformed',
    `expected the header "${form}", but found ${quote(row.texts().join(' '))}`,
    remedy,
  );
}

/** Takes the counts of a header. Nothing is allocated for them, since they may be false. */
export function declareCounts(listing: Listing, order: number, size = 0): void {
  listing.checkSize(order, size);
  listing.nodes.numbered = order;
}

export function nodeAt(row: Row, cell: number, { nodes, diagnostics }: Listing): number {
  let number = row.whole(cell);
  if (number < 0 && isDigits(row.text(cell))) number = Number(row.text(cell));
  if (number >= 1 && number <= nodes.numbered) return number - 1;
  const found = cell < row.count ? quote(row.text(cell)) : 'the end of the line';
  const cause = `expected a node number from 1 to ${nodes.numbered}, but found ${found}`;
  throw diagnostics.error(
    'malformed',
    cause,
    phrase`correct the line or the header, or name another format with ${option('format')}`,
  );
}

export function checkFound(
  what: string,
  declared: number,
  found: number,
  line: number,
  { diagnostics }: Listing,
): void {
  if (found === declared) return;
  const remedy = found < declared ? `${CUT_SHORT}, or correct the header` : 'correct the header';
  throw diagnostics.error(
    'damaged',
    `the header declares ${declared} ${what}, but the file has ${found}`,
    remedy,
    line,
  );
}
