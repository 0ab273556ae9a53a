/** DIMACS: comments `c`, a header `p KIND NODES EDGES`, then arcs `a` or edges `e`. */

import type { Source } from '../bytes/source.js';
import { DIRECTED, type Listing, UNDIRECTED } from '../listing/listing.js';
import type { TextColumn } from '../stores/text-column.js';
import { quote } from '../support/diagnostics.js';
import { eachRow } from '../text/lines.js';
import { BLANKS, type Row } from '../text/row.js';
import { checkFound, countAt, declareCounts, nodeAt } from './numbered.js';

const FORM = 'p KIND NODES EDGES';

/** Lines about nodes (source, sink, supply, position) and about how the instance was made. */
const OTHER_LINES = 'nvdxst';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics, weights } = listing;
  let header: { kind: string; size: number; line: number } | undefined;
  let found = 0;
  let isWeighted = true;
  let lengths: TextColumn | undefined;

  function readHeader(row: Row): typeof header {
    const size = countAt(row, row.text(0).toLowerCase() === 'p' ? 3 : row.count, FORM, listing);
    declareCounts(listing, countAt(row, 2, FORM, listing), size);
    const kind = row.text(1).toLowerCase();
    if (kind === 'sp') offerLengths();
    return { kind, size, line: diagnostics.line };
  }

  /** The numbers of a shortest-path file are no strengths, so they are weights only if they are asked for. */
  function offerLengths(): void {
    isWeighted = weights.choose(['length']) === 0;
    if (isWeighted) weights.useColumn('length');
    else weights.passOver('length', true);
    lengths = listing.edgeData.column('length');
  }

  function readEdge(row: Row, first: number, directed: boolean): void {
    // The arcs of a minimum-cost flow are `a FROM TO LOW CAPACITY COST`.
    const cell = header?.kind === 'min' && row.count === 6 ? 4 : first + 2;
    if (isWeighted) weights.offerCell(row, cell);
    if (cell < row.count) lengths?.setCell(listing.size, row, cell);
    listing.edge(nodeAt(row, first, listing), nodeAt(row, first + 1, listing), directed ? DIRECTED : UNDIRECTED);
    found++;
  }

  await eachRow(source, BLANKS, diagnostics, (row) => {
    if (row.count === 0 || row.marked) return;
    const letter = String.fromCharCode(row.bytes[row.starts[0]] | 0x20);
    if (letter === 'c') return;
    if (!header) header = readHeader(row);
    else if (letter === 'a' || letter === 'e') readEdge(row, 1, letter === 'a' && header.kind !== 'cut');
    // The PACE challenges leave the letter out.
    else if (row.whole(0) >= 0) readEdge(row, 0, false);
    else if (row.length(0) > 1 || !OTHER_LINES.includes(letter)) {
      throw diagnostics.error(
        'malformed',
        `a line cannot start with ${quote(row.text(0))} here`,
        'start it with a, e, n or c',
      );
    }
  });
  if (header) checkFound('edges', header.size, found, header.line, listing);
}
