import type { Listing } from '../listing/listing.js';
import type { Row } from '../text/row.js';

/** Joins the node in the first cell to those from cell `from` on. `describe` is called before each edge. */
export function addNeighbours(row: Row, from: number, listing: Listing, describe?: () => void): void {
  const { ids } = listing.nodes;
  if (row.length(0) === 0)
    throw listing.diagnostics.error('malformed', 'the row does not start with a node', 'complete or delete it');
  const node = ids.addCell(row, 0);
  for (let cell = from; cell < row.count; cell++) {
    if (row.length(cell) === 0) continue;
    describe?.();
    listing.edge(node, ids.addCell(row, cell));
  }
}
