/** TNTP road networks: metadata in angle brackets, a header after `~`, and a row for each link that ends in `;`. */
import type { Source } from '../bytes/source.js';
import { DIRECTED, type Listing } from '../listing/listing.js';
import { quote } from '../support/diagnostics.js';
import { eachRow } from '../text/lines.js';
import { isDigits } from '../text/numbers.js';
import { checkFound } from './numbered.js';

/** What follows the ends, unless the header has other names. */
const COLUMNS = ['capacity', 'length', 'free_flow_time', 'b', 'power', 'speed', 'toll', 'link_type'];

export async function read(source: Source, listing: Listing): Promise<void> {
  const { nodes, diagnostics } = listing;
  listing.direction = DIRECTED;
  let links: { size: number; line: number } | undefined;
  let columns = COLUMNS;
  let found = 0;

  await eachRow(source, '\t', diagnostics, (row) => {
    const line = row.texts().join('\t').replace(/;.*/, '').trim();
    if (line.startsWith('<')) {
      const size = /^<NUMBER OF LINKS>\s*(\d+)/i.exec(line)?.[1];
      if (size) links = { size: Number(size), line: diagnostics.line };
    } else if (line.startsWith('~')) {
      const names = line.slice(1).trim().split('\t', 100).slice(2);
      const named = names.map((name) => name.replace(/^capacity\b.*/i, 'capacity'));
      if (named.includes('capacity')) columns = named;
    } else if (line !== '') {
      const [from, to = '', ...values] = line.split(/\s+/, 100);
      if (!isDigits(from) || !isDigits(to) || values.length <= columns.indexOf('capacity')) {
        throw diagnostics.error(
          'malformed',
          `the row ${quote(line)} is no link`,
          'write INIT TERM CAPACITY, as in a _net.tntp file',
        );
      }
      for (const [i, name] of columns.entries()) listing.attribute(name, values[i] ?? '');
      listing.edge(nodes.ids.add(from), nodes.ids.add(to));
      found++;
    }
  });
  if (links) checkFound('links', links.size, found, links.line, listing);
}
