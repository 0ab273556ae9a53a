/** Node data from outside the network's own listing. */
import { sourceOf, withBytes } from './bytes/source.js';
import { attributesByNode, bestMatch, noMatch, readNodeTable } from './data/node-table.js';
import { Diagnostics } from './diagnostics.js';
import type { File } from './list.js';
import type { ReadOptions } from './options.js';
import { Gauge } from './progress.js';
import type { Listing } from './rules/listing.js';
import type { AttributeTable } from './stores/attribute-table.js';

export async function readNodeFile(file: File, listing: Listing, { nodeId }: ReadOptions): Promise<AttributeTable[]> {
  const { nodes } = listing;
  const diagnostics = new Diagnostics(file.name);
  const table = await withBytes(file.input, diagnostics, new Gauge(), async (bytes) =>
    readNodeTable(await sourceOf(bytes, diagnostics), nodes, diagnostics),
  );
  const match = bestMatch([table], nodes, nodeId);
  if (!match) throw noMatch(table, nodes, nodeId);
  const byNode = attributesByNode(match, nodes, nodeId);
  for (const note of diagnostics.notes) listing.diagnostics.note(`${diagnostics.file}: ${note}`);
  return [byNode];
}
