/** Cytoscape's simple interaction format: `node kind neighbour...`, or a node alone. */
import { option, phrase } from '../../core/support/declarations.js';
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import { settleFirstRow } from '../tables/doubts.js';
import { fillerTest } from '../tables/filler.js';
import { recurs } from '../tables/header.js';
import { surePair } from '../tables/pairs.js';
import { columnOf, sampleOf } from '../tables/sample.js';
import { eachRow } from '../text/lines.js';
import { isNumeric } from '../text/numbers.js';
import { BLANKS } from '../text/row.js';
import { addNeighbours } from './neighbours.js';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics, options } = listing;
  // Names may hold spaces in a file that has tabs.
  const { separator, rows } = await sampleOf(source, options.separator ?? (source.head.includes(9) ? '\t' : BLANKS));
  const [first = { cells: [] as string[] }] = rows;
  const namesColumns = surePair(first.cells) && /inter|type|relation|kind|weight/i.test(first.cells[1]);
  const header = (options.header ?? (namesColumns && !recurs(first.cells, rows.slice(1)))) ? rows[0] : undefined;
  const body = rows.slice(header ? 1 : 0);
  const isFiller = fillerTest({ titles: [], header, body }, separator, diagnostics);
  const kinds = columnOf(body, 1);
  const isWeighted = kinds.length > 0 && kinds.every(isNumeric) && !options.unweighted;
  if (isWeighted)
    diagnostics.note(
      'chosen',
      'The middle column has numbers, which were read as weights',
      phrase`${option('unweighted')} ignores them`,
    );
  await eachRow(source, separator, diagnostics, (row) => {
    if (isFiller(row)) return;
    if (row.count === 2) {
      throw diagnostics.error(
        'malformed',
        'the row has no second node',
        phrase`write "NODE KIND NODE", or name another format with ${option('format')}`,
      );
    }
    addNeighbours(row, 2, listing, () => listing.attribute(isWeighted ? 'weight' : 'interaction', row.text(1)));
  });
  if (!header && options.header === undefined && body.length > 1 && first.cells.length === 3) {
    settleFirstRow(body, body.length, [0, 2], listing);
  }
}
