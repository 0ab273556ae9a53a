/** METIS and Chaco: a header `nodes edges [fmt [ncon]]`, then a line of neighbours for each node. */
import { option, phrase } from '../../core/support/declarations.js';
import type { Source } from '../bytes/source.js';
import { EdgeBatch, type Listing, UNDIRECTED } from '../listing/listing.js';
import { MISSING } from '../stores/weight-column.js';
import { quote } from '../support/diagnostics.js';
import type { MetisLayout } from '../tables/metis-shape.js';
import { metisLayoutOf } from '../tables/metis-shape.js';
import { eachRow } from '../text/lines.js';
import type { PlainLines } from '../text/plain-lines.js';
import { BLANKS, type Row } from '../text/row.js';
import { checkFound, countAt, declareCounts, nodeAt } from './numbered.js';

const FORM = 'NODES EDGES [FMT [NCON]]';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics, nodes, weights } = listing;
  listing.direction = UNDIRECTED;
  listing.mustMirror = true;
  let header: (MetisLayout & { size: number; line: number }) | undefined;
  let rows: MetisLines | undefined;
  let node = 0;
  let loops = 0;

  function readHeader(row: Row): typeof header {
    const size = countAt(row, 1, FORM, listing);
    declareCounts(listing, countAt(row, 0, FORM, listing), size);
    const layout = metisLayoutOf(row.texts());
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

  function take(lines: PlainLines, from: number): number {
    if (!header) return from;
    rows ??= new MetisLines(header, listing);
    const end = rows.take(lines, from, node);
    node += end - from;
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

  await eachRow(source, BLANKS, diagnostics, visit, take);
  if (!header) return;
  // The empty row of a last node without neighbours often lacks its line end.
  if (node !== nodes.numbered - 1) checkFound('nodes', nodes.numbered, node, header.line, listing);
  // Writers count a loop as no edge, as half of one, or as one. An odd total is left for the test of mirroring.
  const fits = 2 * header.size >= listing.size && 2 * header.size <= listing.size + 2 * loops;
  if (!fits && listing.size % 2 === 0) checkFound('edges', header.size, listing.size / 2, header.line, listing);
}

export class MetisLines {
  private readonly batch: EdgeBatch;

  constructor(
    private readonly layout: MetisLayout,
    private readonly listing: Listing,
  ) {
    this.batch = new EdgeBatch(layout.step === 2 && !listing.options.unweighted);
  }

  /** A `TakeLines`, where line `from` is the row of `firstNode`. */
  take(lines: PlainLines, from: number, firstNode: number): number {
    const { listing } = this;
    const end = Math.min(lines.count, from + listing.nodes.numbered - firstNode);
    let line = from;
    while (line < end && this.addRow(lines, line, firstNode + line - from)) line++;
    listing.addBatch(this.batch);
    return line;
  }

  /** Adds all edges of the row to the batch, or none. */
  private addRow(lines: PlainLines, line: number, node: number): boolean {
    const { batch, listing } = this;
    const { skipped, step } = this.layout;
    const { wholes, firstCells } = lines;
    const { ends, weights } = batch;
    const order = listing.nodes.numbered;
    const end = firstCells[line + 1];
    let cell = firstCells[line] + skipped;
    let e = batch.size;
    for (; cell + step <= end; cell += step, e++) {
      const neighbour = wholes[cell] - 1;
      if (neighbour < 0 || neighbour >= order || neighbour === node) return false;
      ends[2 * e] = node;
      ends[2 * e + 1] = neighbour;
      if (!weights) continue;
      weights[e] = listing.weights.plainWeight(lines, cell + 1);
      if (weights[e] === MISSING) return false;
    }
    if (cell === end) batch.size = e;
    return cell === end;
  }
}
