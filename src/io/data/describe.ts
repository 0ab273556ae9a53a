/** Joins what the network's file and a table of nodes say about the nodes and edges. */
import { MAX_ATTRIBUTES } from '../limits.js';
import type { KeptPart } from '../rules/interpret.js';
import type { Listing } from '../rules/listing.js';
import type { AttributeTable } from '../stores/attribute-table.js';
import { type EdgeData, edgeDataOf } from './edge-data.js';
import { type NodeData, nodeDataOf } from './node-data.js';

/** `tables` are by listed node, and each overrules those after it. */
export function describe(listing: Listing, kept: KeptPart, tables: AttributeTable[]): NodeData & EdgeData {
  if ([...tables, listing.edgeData].some(({ overflowed }) => overflowed)) {
    listing.diagnostics.note(`Only the first ${MAX_ATTRIBUTES} attributes were kept, which is the limit.`);
  }
  return { ...nodeDataOf(listing, kept, tables), ...edgeDataOf(listing, kept) };
}
