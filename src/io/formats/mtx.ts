/** Matrix Market: a banner, a line of sizes, then entries `ROW COLUMN [VALUE]`, or all values column by column. */
import { option, phrase } from '../../core/support/declarations.js';
import { fromLatin1 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import { type Listing, UNDIRECTED } from '../listing/listing.js';
import { CUT_SHORT } from '../support/diagnostics.js';
import { eachRow } from '../text/lines.js';
import { BLANKS, type Row } from '../text/row.js';
import { addEntry } from './matrix-entry.js';
import { checkFound, countAt, declareCounts, nodeAt } from './numbered.js';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics, nodes, weights, options } = listing;
  const banner = /^\s*%+\s*MatrixMarket.*/i.exec(fromLatin1(source.head, 1000))?.[0].toLowerCase() ?? '';
  const dense = banner.includes('array');
  const symmetric = /symmetric|hermitian/.test(banner);
  const valued = /real|integer|double/.test(banner);
  if (/complex|skew/.test(banner) && !options.unweighted) {
    const cause = `the matrix has ${banner.includes('skew') ? 'negative' : 'complex'} entries, which cannot be weights`;
    throw diagnostics.error('unsupported', cause, phrase`use ${option('unweighted')} to cut its pattern`, 1);
  }
  if (symmetric) listing.direction = UNDIRECTED;
  // A dense symmetric matrix stores the lower triangle; a skew one, without the diagonal.
  const below = banner.includes('skew') ? 1 : 0;
  let header: { size: number; line: number } | undefined;
  let [found, i, j] = [0, below, 0];

  function readHeader(row: Row): typeof header {
    const form = dense ? 'ROWS COLUMNS' : 'ROWS COLUMNS ENTRIES';
    const [order, columns] = [countAt(row, 0, form, listing), countAt(row, 1, form, listing)];
    if (order !== columns) {
      const cause = `the matrix is not square: it has ${order} rows and ${columns} columns`;
      throw diagnostics.error('malformed', cause, 'a network needs a row and a column for each node');
    }
    const stored = symmetric ? (order * (order + 1)) / 2 - below * order : order * order;
    const size = dense ? stored : countAt(row, 2, form, listing);
    declareCounts(listing, order, dense ? 0 : size);
    return { size, line: diagnostics.line };
  }

  function readValue(row: Row): void {
    if (j < nodes.numbered) addEntry(row, 0, i, j, listing);
    if (++i < nodes.numbered) return;
    j++;
    i = symmetric ? j + below : 0;
  }

  function readEntry(row: Row): void {
    if (valued && row.count === 2) throw diagnostics.error('damaged', 'the entry has no value', CUT_SHORT);
    weights.offerCell(row, 2);
    listing.edge(nodeAt(row, 0, listing), nodeAt(row, 1, listing));
  }

  await eachRow(source, BLANKS, diagnostics, (row) => {
    if (row.count === 0 || row.marked) return;
    if (header) {
      found++;
      (dense ? readValue : readEntry)(row);
    } else {
      header = readHeader(row);
    }
  });
  if (header) checkFound('entries', header.size, found, header.line, listing);
}
