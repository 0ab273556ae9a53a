/** Cytoscape's simple interaction format: `node kind neighbour...`, or a node alone. */
import type { Source } from '../bytes/source.js';
import type { Listing } from '../rules/listing.js';
import { fillerTest } from '../tables/filler.js';
import { sampleOf } from '../tables/sample.js';
import { eachRow } from '../text/lines.js';
import { BLANKS } from '../text/row.js';
import { addNeighbours } from './neighbours.js';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics } = listing;
  // Names may hold spaces in a file that has tabs.
  const { separator, rows } = await sampleOf(source, source.head.includes(9) ? '\t' : BLANKS);
  const isFiller = fillerTest({ titles: [], body: rows }, separator, diagnostics);
  await eachRow(source, separator, diagnostics, (row) => {
    if (isFiller(row)) return;
    if (row.count === 2) {
      throw diagnostics.error(
        'the row has no second node',
        'write "NODE KIND NODE", or name another format with --format',
      );
    }
    addNeighbours(row, 2, listing);
  });
}
