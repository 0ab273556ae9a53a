import { choiceAmong, quote } from '../diagnostics.js';
import type { TextColumn } from '../stores/text-column.js';
import type { Listing } from './listing.js';
import { positionOfName } from './vocabulary.js';

/** By listed edge, its id: from the attribute that is asked for, else the format's own, else an attribute `id`. */
export function idColumn(listing: Listing): TextColumn | undefined {
  const { edgeIds, edgeData, weights, diagnostics } = listing;
  const edgeId = listing.scope === 'joined' ? undefined : listing.options.edgeId;
  const names = [...edgeData.columns.keys()];
  const named = edgeData.columns.get(names[positionOfName(names, edgeId ?? 'id')]);
  const own = edgeIds.length > 0 ? edgeIds : undefined;
  if (edgeId === undefined) return own ?? (named?.length ? named : undefined);
  const column = named ?? (edgeId.toLowerCase() === 'id' ? own : undefined);
  if (column) return column;
  const remedy = weights.names.length > 0 ? choiceAmong(weights.names, edgeId) : 'leave it out';
  throw diagnostics.error(`--edge-id names ${quote(edgeId)}, but no edge attribute has that name`, remedy, 0);
}
