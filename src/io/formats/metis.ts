/** METIS and Chaco: a header `nodes edges [fmt [ncon]]`, then a line of neighbours for each node. */
import type { Source } from '../bytes/source.js';
import { quote } from '../diagnostics.js';
import { type Listing, UNDIRECTED } from '../rules/listing.js';
import { type MetisLayout, metisLayoutOf } from '../tables/metis-shape.js';
import { eachRow } from '../text/lines.js';
import type { PlainLines } from '../text/plain-lines.js';
import { BLANKS, type Row } from '../text/row.js';
import { MetisLines } from './metis-lines.js';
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
    const remedy = 'FMT must be up to three digits 0 or 1; or name another format with --format';
    throw diagnostics.error(`the header ${quote(row.texts().join(' '))} is not "${FORM}"`, remedy);
  }

  function readNeighbours(row: Row, { skipped, step }: MetisLayout): void {
    if (row.count > 0 && (row.count < skipped || (row.count - skipped) % step !== 0)) {
      throw diagnostics.error(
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
      const remedy = 'correct the header, delete blank lines that are not nodes, or name another format with --format';
      throw diagnostics.error(`there are more rows than the ${nodes.numbered} nodes of the header`, remedy);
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
