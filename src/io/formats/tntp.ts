/** TNTP road networks: metadata in angle brackets, a header after `~`, and a row for each link that ends in `;`. */
import { listOf, phrase, setting } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import { DIRECTED, type Listing } from '../listing/listing.js';
import type { NodeTable } from '../listing/nodes.js';
import { parseTests, testsColumn } from '../listing/tests.js';
import { AttributeTable } from '../stores/attribute-table.js';
import { type Diagnostics, quote } from '../support/diagnostics.js';
import { isDigits } from '../text/numbers.js';
import { eachToken, LINE } from '../text/tokens.js';
import { checkFound } from './numbered.js';

/** What follows the ends, unless the header has other names. */
const COLUMNS = ['capacity', 'length', 'free_flow_time', 'b', 'power', 'speed', 'toll', 'link_type'];

export async function read(source: Source, listing: Listing): Promise<void> {
  const { nodes, options, diagnostics } = listing;
  listing.direction = DIRECTED;
  let links: { size: number; line: number } | undefined;
  let columns = COLUMNS;
  let [found, firstThrough] = [0, 0];
  const named = new Set([
    ...listOf(options.keep),
    ...listOf(options.remove),
    ...listOf(options.removeEdge).flatMap((edge) => edge.split('--').map((end) => end.trim())),
  ]);
  const keepsZones = testsColumn(parseTests('nodeWhere', options.nodeWhere), 'through');
  const zones = new Set<string>();

  /** Returns -1 for a zone that is left out: its connectors are no roads, and would be short cuts between them. */
  function nodeOf(id: string): number {
    const isZone = Number(id) < firstThrough;
    if (isZone && !keepsZones && !named.has(id)) {
      zones.add(id);
      return -1;
    }
    const node = nodes.declare(id);
    if (firstThrough > 1) nodes.data.setFirst(node, 'through', String(!isZone));
    return node;
  }

  function addLink(line: string): void {
    const [from, to = '', ...values] = line.split(/\s+/, 100);
    if (!isDigits(from) || !isDigits(to) || values.length <= columns.indexOf('capacity')) {
      const remedy = 'write INIT TERM CAPACITY, as in a _net.tntp file';
      throw diagnostics.error('malformed', `the row ${quote(line)} is no link`, remedy);
    }
    found++;
    const [source, target] = [nodeOf(from), nodeOf(to)];
    if (source < 0 || target < 0) return;
    for (const [i, name] of columns.entries()) listing.attribute(name, values[i] ?? '');
    listing.edge(source, target);
  }

  await eachLine(source, diagnostics, (line) => {
    if (line.startsWith('<')) {
      const [, key = '', number] = /^<([A-Z ]+)>\s*(\d+)/.exec(line.toUpperCase()) ?? [];
      if (key === 'NUMBER OF LINKS') links = { size: Number(number), line: diagnostics.line };
      if (key === 'FIRST THRU NODE' && Number(number) > 1) firstThrough = Number(number);
    } else if (line.startsWith('~')) {
      const names = line
        .slice(1)
        .trim()
        .split(/ *\t[\t ]*/, 100)
        .slice(2);
      const plain = names.map((name) => name.replace(/^capacity\b.*/i, 'capacity'));
      if (plain.includes('capacity')) columns = plain;
    } else addLink(line);
  });
  if (links) checkFound('links', links.size, found, links.line, listing);
  if (zones.size === 0) return;
  const advice = phrase`${setting('nodeWhere', 'through=true,false')} keeps them`;
  if (listing.size === 0)
    throw diagnostics.error('empty', 'every link ends at a zone, and zones are left out', advice, 0);
  diagnostics.note('left-out', `Left out ${counted(zones.size, 'zone')} that no traffic may pass through`, advice);
}

/** The file of nodes that comes with a network. Its blanks vary, and its header and its `;` may be missing. */
export async function readNodes(source: Source, diagnostics: Diagnostics): Promise<NodeTable> {
  const rows = new AttributeTable();
  let [names, count] = [['node', 'x', 'y'], 0];
  await eachLine(source, diagnostics, (line) => {
    const cells = line.replace(/^~\s*/, '').split(/\s+/, 100);
    if (/^\d/.test(line)) {
      count++;
      for (const [i, name] of names.entries()) rows.set(diagnostics.line, name, cells[i]);
    } else if (count === 0 && /^~?\s*(node|id)/i.test(line)) names = cells;
  });
  diagnostics.line = 0;
  return { rows, diagnostics };
}

function eachLine(source: Source, diagnostics: Diagnostics, visit: (line: string) => void): Promise<void> {
  return eachToken(source, LINE, diagnostics, (token) => {
    const line = token.split(';', 1)[0].trim();
    if (line) visit(line);
  });
}
