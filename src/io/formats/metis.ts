/** METIS and Chaco: a header `nodes edges [fmt [ncon]]`, then a line of neighbours for each node. */
import { option, phrase } from '../../core/support/declarations.js';
import type { Source } from '../bytes/source.js';
import { type Listing, UNDIRECTED } from '../listing/listing.js';
import { MISSING } from '../stores/weight-column.js';
import { quote } from '../support/diagnostics.js';
import type { MetisLayout } from '../tables/metis-shape.js';
import { metisLayoutOf } from '../tables/metis-shape.js';
import { eachRow } from '../text/lines.js';
import { BLANKS, type Row } from '../text/row.js';
import { checkFound, countAt, declareCounts, nodeAt } from './numbered.js';

const LF = 10;
const SPACE = 32;
/** So many digits fit a 32-bit integer. */
const MOST_DIGITS = 9;

const FORM = 'NODES EDGES [FMT [NCON]]';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics, nodes, weights } = listing;
  listing.direction = UNDIRECTED;
  listing.mustMirror = true;
  let header: (MetisLayout & { size: number; line: number }) | undefined;
  let rows: PlainRows | undefined;
  let node = 0;
  let loops = 0;

  function readHeader(row: Row): typeof header {
    const size = countAt(row, 1, FORM, listing);
    declareCounts(listing, countAt(row, 0, FORM, listing), size);
    const layout = metisLayoutOf(row.texts());
    if (layout) rows = new PlainRows(layout, size, listing);
    if (layout) return { ...layout, size, line: diagnostics.line };
    const remedy = phrase`FMT must be up to three digits 0 or 1; or name another format with ${option('format')}`;
    throw diagnostics.error('malformed', `the header ${quote(row.texts().join(' '))} is not "${FORM}"`, remedy);
  }

  function readNeighbours(row: Row, { skipped, step }: MetisLayout): void {
    if (row.count > 0 && (row.count < skipped || (row.count - skipped) % step !== 0)) {
      throw diagnostics.error(
        'malformed',
        `the row of node ${node + 1} lacks a weight`,
        'complete it, or correct FMT in the header',
      );
    }
    for (let cell = skipped; cell < row.count; cell += step) {
      const neighbour = nodeAt(row, cell, listing);
      if (neighbour === node) loops++;
      if (step === 2) weights.offerCell(row, cell + 1);
      listing.edge(node, neighbour);
    }
    node++;
  }

  function takeRow(bytes: Uint8Array, start: number): number {
    const end = rows && node < nodes.numbered ? rows.take(bytes, start, node) : -1;
    if (end >= 0) node++;
    return end;
  }

  function visit(row: Row): void {
    if (row.marked) return;
    if (!header) header = row.count > 0 ? readHeader(row) : undefined;
    else if (node < nodes.numbered) readNeighbours(row, header);
    else if (row.count > 0) {
      const remedy = phrase`correct the header, delete blank lines that are not nodes, or name another format with ${option('format')}`;
      throw diagnostics.error(
        'malformed',
        `there are more rows than the ${nodes.numbered} nodes of the header`,
        remedy,
      );
    }
  }

  await eachRow(source, BLANKS, diagnostics, visit, { bytes: takeRow });
  if (!header) return;
  // The empty row of a last node without neighbours often lacks its line end.
  if (node !== nodes.numbered - 1) checkFound('nodes', nodes.numbered, node, header.line, listing);
  // Writers count a loop as no edge, as half of one, or as one. An odd total is left for the test of mirroring.
  const fits = 2 * header.size >= listing.size && 2 * header.size <= listing.size + 2 * loops;
  if (!fits && listing.size % 2 === 0) checkFound('edges', header.size, listing.size / 2, header.line, listing);
}

/** The tight loop: it lists the rows that have no loop and no fault, and leaves the rest to the rules. */
export class PlainRows {
  private readonly isWeighted: boolean;

  constructor(
    private readonly layout: MetisLayout,
    size: number,
    private readonly listing: Listing,
  ) {
    this.isWeighted = layout.step === 2 && !listing.options.unweighted;
    // The header may be false, but an arc takes two bytes.
    const { total } = listing.gauge;
    if (total < Infinity) listing.grow(Math.min(2 * size, Math.ceil(total / 2)));
  }

  /**
   * Lists all edges of the node's row and returns where its line ends, or lists none and returns -1. Neighbours and
   * weights have a loop each, since the processor can then foresee how long they are (`viecut`).
   */
  take(bytes: Uint8Array, from: number, node: number): number {
    const { listing, isWeighted } = this;
    const { sources, targets, size } = listing;
    const { column } = listing.weights;
    const { skipped, step } = this.layout;
    const order = listing.nodes.numbered;
    let e = size;
    let at = skipped > 0 ? afterNumbers(bytes, from, skipped) : from;
    if (at < 0) return -1;
    for (let byte = bytes[at]; byte !== LF; ) {
      if (byte <= SPACE) {
        byte = bytes[++at];
        continue;
      }
      let start = at;
      let value = 0;
      for (; (byte ^ 48) < 10; byte = bytes[at]) {
        value = (Math.imul(value, 10) + (byte ^ 48)) | 0;
        at = (at + 1) | 0;
      }
      const isNode = byte <= SPACE && at - start <= MOST_DIGITS && value > 0 && value <= order;
      if (!isNode || value === node + 1 || e === targets.length) return this.undo();
      sources[e] = node;
      targets[e++] = value - 1;
      if (step === 1) continue;

      while (byte <= SPACE && byte !== LF) byte = bytes[++at];
      start = at;
      for (value = 0; (byte ^ 48) < 10; byte = bytes[at]) {
        value = (Math.imul(value, 10) + (byte ^ 48)) | 0;
        at = (at + 1) | 0;
      }
      if (byte > SPACE || at === start || at - start > MOST_DIGITS) {
        while (byte > SPACE) byte = bytes[++at];
        if (at === start || !this.takeDecimal(bytes, start, at)) return this.undo();
      } else if (isWeighted) column.push(value);
    }
    if (!isWeighted) for (let i = size; i < e; i++) column.push(MISSING);
    listing.size = e;
    return at;
  }

  private takeDecimal(bytes: Uint8Array, start: number, end: number): boolean {
    const { weights } = this.listing;
    const weight = weights.plainDecimal(bytes, start, end);
    if (weight !== MISSING && this.isWeighted) weights.column.push(weight);
    return weight !== MISSING;
  }

  private undo(): number {
    this.listing.weights.column.count = this.listing.size;
    return -1;
  }
}

/** Where the first `count` cells of the row at `from` end, if they are whole numbers; else -1. */
function afterNumbers(bytes: Uint8Array, from: number, count: number): number {
  let at = from;
  for (let cell = 0; cell < count; cell++) {
    while (bytes[at] <= SPACE && bytes[at] !== LF) at++;
    const start = at;
    while ((bytes[at] ^ 48) < 10) at++;
    if (at === start || bytes[at] > SPACE) return -1;
  }
  return at;
}
