/** Node data from outside the listing of the edges: a file of nodes, or another sheet of the workbook. */

import { option, phrase } from '../../core/support/declarations.js';
import { fromUtf8 } from '../bytes/platform.js';
import { type Source, sourceOf, withBytes } from '../bytes/source.js';
import type { Sheet } from '../formats/descriptor.js';
import { binaryFormat } from '../formats/detect.js';
import { GEOJSON_SIGNATURE } from '../formats/index.js';
import type { File, ListedFile } from '../formats/list.js';
import { sheetsIn } from '../formats/sheets.js';
import type { Listing } from '../listing/listing.js';
import type { ListedNodes, NodeTable } from '../listing/nodes.js';
import { NODE_ID_NAMES, ranked } from '../listing/vocabulary.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import { TextColumn } from '../stores/text-column.js';
import { Diagnostics, InputError, quote } from '../support/diagnostics.js';
import type { ReadOptions } from '../support/options.js';
import { Gauge } from '../support/progress.js';
import { columnNames, findHeading } from '../tables/header.js';
import {
  attributesByNode,
  bestMatch,
  countFound,
  gatheredByNode,
  laterMatch,
  type Match,
  noMatch,
  readNodeTable,
} from '../tables/node-table.js';
import { surePair } from '../tables/pairs.js';
import { splitSample, withQuote } from '../tables/separator.js';
import { Nearby } from './nearby.js';
import { placesIn } from './places.js';

/** A node with its place, and then a `;` that separates nothing. */
const TNTP_NODES = /^~?\s*node.*\n\s*\d+(\s+[-\d.]+){2}\s*;\s*\n/i;

/** By listed node, what the file says. In a table after the first, a node may have several rows. */
export async function readNodeFile(file: File, listing: Listing, isFirst: boolean): Promise<AttributeTable> {
  const { nodes, options } = listing;
  const diagnostics = new Diagnostics(file.name);
  const tables = await withBytes(file.input, diagnostics, new Gauge(), async (bytes) => {
    const binary = binaryFormat(bytes);
    if (binary) return nodeSheets(await sheetsIn(bytes, binary, options, diagnostics), file, nodes);
    const source = await sourceOf(bytes, diagnostics, options.encoding);
    const records = await readNodeRecords(source, diagnostics);
    return [records ?? (await readNodeTable(await withQuote(source, options), nodes, diagnostics))];
  });
  if (tables.length === 0)
    throw diagnostics.error('not-found', 'none of its sheets lists nodes', 'give one a header and a column of ids', 0);
  const match = orByPlace((isFirst ? bestMatch : laterMatch)(tables, nodes, options.nodeId), tables[0], listing);
  if (!match) throw noMatch(tables[0], nodes, isFirst ? options.nodeId : undefined);
  // Several customers may lie at one place, which is no slip as a repeated id is.
  if (isFirst && !(match.name === BY_PLACE && sharesNodes(match))) return byNode(match, listing, options);
  const table = gatheredByNode(match, options);
  listing.diagnostics.adopt(match.table.diagnostics);
  return table;
}

/** The nodes of a text in a format of its own; `undefined`, with nothing read, if it is an ordinary table. */
export async function readNodeRecords(source: Source, diagnostics: Diagnostics): Promise<NodeTable | undefined> {
  const head = fromUtf8(source.head, 0, 10_000).trim();
  if (GEOJSON_SIGNATURE.test(head)) return (await import('../formats/geojson.js')).readPoints(source, diagnostics);
  if (/^(\[\s*)?\{\s*"/.test(head))
    return (await import('../formats/json-records.js')).readRecords(source, diagnostics);
  if (!/\.tntp(\.gz)?$/i.test(diagnostics.file) && !TNTP_NODES.test(head)) return undefined;
  return (await import('../formats/tntp.js')).readNodes(source, diagnostics);
}

const BY_PLACE = 'coordinates';

function sharesNodes({ column, find, count }: Match): boolean {
  return [...column.entries()].filter(([, place]) => find(place) >= 0).length > count;
}

/** Points without ids are the nodes on which they lie. A column of amounts may name a few nodes by chance. */
function orByPlace(match: Match | undefined, table: NodeTable, { nodes, options }: Listing): Match | undefined {
  if (options.nodeId !== undefined || (match && ranked([match.name], NODE_ID_NAMES).length > 0)) return match;
  const points = placesIn(table.rows);
  const places = points && placesIn(nodes.data);
  if (!points || !places) return match;
  const nearby = new Nearby(places, places.geographic);
  const find = (place: string): number => {
    const [x, y] = place.split(' ').map(Number);
    return nearby.nearest(x, y, options.snap ?? nearby.rounding);
  };
  const column = new TextColumn();
  for (const [row, x] of points.x.entries()) if (!Number.isNaN(x)) column.set(row, `${x} ${points.y[row]}`);
  const count = countFound(column, find, nodes.count);
  if (count <= (match?.count ?? 0)) return match;
  table.rows.crs ??= places.crs;
  return { table, name: BY_PLACE, column, find, count };
}

/** By listed node, what that sheet says whose ids match most nodes; `undefined` if none matches a fair share. */
export async function readSpareSheets(
  files: ListedFile[],
  listing: Listing,
  options: ReadOptions,
): Promise<AttributeTable | undefined> {
  const { nodes, diagnostics } = listing;
  const tables: NodeTable[] = [];
  for (const { name, spare } of files) tables.push(...(await nodeSheets(spare, { name }, nodes)));
  const match = bestMatch(tables, nodes, options.nodeId);
  if (!match && options.nodeId !== undefined && tables.length > 0) throw noMatch(tables[0], nodes, options.nodeId);
  if (!match || (options.nodeId === undefined && match.count < Math.max(2, nodes.count / 4))) return undefined;
  try {
    const table = byNode(match, listing, options);
    diagnostics.note(
      'chosen',
      `Node data were taken from ${match.table.diagnostics.file}`,
      phrase`${option('nodes')} names another table`,
    );
    return table;
  } catch (error) {
    // Nobody asked for this sheet, so it must not keep the edges from being read.
    if (
      !(error instanceof InputError) ||
      (options.nodeId ?? options.nodeWeight ?? options.nodeCost ?? options.supply ?? options.nodeLabel)
    )
      throw error;
    diagnostics.note('unused', phrase`No node data were taken from ${error.statement}`, error.advice);
    return undefined;
  }
}

/** Unless the file says which are meant, hidden sheets and those of edges are left out. */
async function nodeSheets(sheets: Sheet[], file: Omit<File, 'input'>, nodes: ListedNodes): Promise<NodeTable[]> {
  const tables: NodeTable[] = [];
  for (const { name, isHidden, open } of sheets) {
    const diagnostics = new Diagnostics(name ? `${file.name}, sheet ${quote(name)}` : file.name);
    const isMeant = file.sheets?.includes(name) ?? !(isHidden || (name && (await listsEdges(await open(), nodes))));
    if (!isMeant) continue;
    tables.push(await readNodeTable(await open(), nodes, diagnostics));
  }
  return tables;
}

async function listsEdges(source: Source, nodes: ListedNodes): Promise<boolean> {
  const heading = findHeading(await splitSample(source), {});
  const ends = surePair(columnNames(heading));
  return ends?.every((column) => heading.body.some(({ cells }) => nodes.find(cells[column] ?? '') >= 0)) ?? false;
}

function byNode(match: Match, { nodes, diagnostics }: Listing, { nodeId }: ReadOptions): AttributeTable {
  const table = attributesByNode(match, nodes, nodeId);
  diagnostics.adopt(match.table.diagnostics);
  return table;
}
