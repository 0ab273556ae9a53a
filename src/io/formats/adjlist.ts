/** Adjacency lists: a node, then its neighbours. */
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import { CUT_SHORT, quote } from '../support/diagnostics.js';
import { fillerTest } from '../tables/filler.js';
import type { Sample } from '../tables/sample.js';
import { blockStyle } from '../tables/shape.js';
import { eachRow } from '../text/lines.js';
import { BLANKS } from '../text/row.js';
import { addNeighbours } from './neighbours.js';
import { offerDictionary } from './python.js';

export async function read(source: Source, listing: Listing, split: () => Promise<Sample>): Promise<void> {
  const sample = await split();
  const style = blockStyle(sample);
  if (style)
    return style === 'counted' ? readCountedBlocks(source, sample, listing) : readMarkedBlocks(source, listing);
  const { diagnostics, options } = listing;
  const header = options.header ? sample.rows[0] : undefined;
  const isFiller = fillerTest({ titles: [], header, body: sample.rows }, sample.separator, diagnostics);
  await eachRow(source, sample.separator, diagnostics, (row) => {
    if (isFiller(row)) return;
    // Textbooks write `a: b c`.
    if (row.bytes[row.ends[0] - 1] === 58 && row.length(0) > 1)
      row.setTexts([row.text(0).slice(0, -1), ...row.texts(1)]);
    addNeighbours(row, 1, listing);
  });
}

/** NetworkX's multi-line form: `node degree`, then a line `neighbour {attributes}` for each. */
async function readCountedBlocks(source: Source, { separator }: Sample, listing: Listing): Promise<void> {
  const { diagnostics, nodes } = listing;
  let node = -1;
  let remaining = 0;
  await eachRow(source, separator, diagnostics, (row) => {
    if (row.count === 0 || row.marked) return;
    if (remaining > 0) {
      offerDictionary(row.texts(1).join(separator), listing);
      listing.edge(node, nodes.ids.addCell(row, 0));
      remaining--;
      return;
    }
    node = nodes.ids.addCell(row, 0);
    remaining = row.count === 2 ? row.whole(1) : -1;
    if (remaining >= 0) return;
    throw diagnostics.error(
      'malformed',
      `expected a node and its degree, but found ${quote(row.texts().join(' '))}`,
      'correct the line',
    );
  });
  if (remaining > 0)
    throw diagnostics.error('damaged', `neighbours of ${quote(nodes.name(node))} are missing`, CUT_SHORT);
}

/** LGL, which igraph writes: `# node`, then a line `neighbour [weight]` for each. */
async function readMarkedBlocks(source: Source, listing: Listing): Promise<void> {
  const { diagnostics, nodes, weights } = listing;
  let node = -1;
  await eachRow(source, BLANKS, diagnostics, (row) => {
    if (row.count === 0) return;
    if (row.count > 2 || (row.marked && row.count < 2)) {
      throw diagnostics.error('malformed', 'expected "# NODE" or "NEIGHBOUR [WEIGHT]"', 'correct the line');
    }
    if (row.marked) {
      node = nodes.ids.addCell(row, 1);
      return;
    }
    weights.offerCell(row, 1);
    listing.edge(node, nodes.ids.addCell(row, 0));
  });
}
