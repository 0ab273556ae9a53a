/** What is known of the edges beside their ends and weights. */
import { option, phrase } from '../../core/support/declarations.js';
import type { Listing } from '../listing/listing.js';
import { positionOfName } from '../listing/vocabulary.js';
import type { TextColumn } from '../stores/text-column.js';
import { choiceAmong, quote } from '../support/diagnostics.js';
import { isLineString, type Point, pointsOf } from '../text/wkt.js';
import { type Attribute, attributesOf } from './attributes.js';
import type { KeptPart } from './interpret.js';

export interface EdgeData {
  edgeAttributes: Attribute[];
  /** The edge's id, which may be missing or repeated. Absent if no edge has one. */
  edgeId?: (edge: number) => string | undefined;
  /** The points of the line along which the edge runs, in either direction. Absent if no edge has any. */
  course?: (edge: number) => Point[] | undefined;
}

export function edgeDataOf(listing: Listing, { origins }: KeptPart): EdgeData {
  const ids = idColumn(listing);
  const columns = [...listing.edgeData.columns.values()];
  const courses = columns.find((column) => {
    const [first] = column.entries();
    return first && isLineString(first[1]);
  });
  return {
    edgeAttributes: attributesOf(listing.edgeData, origins),
    ...(origins && ids && { edgeId: (edge: number) => ids.get(origins[edge]) }),
    ...(origins && courses && { course: (edge: number) => pointsOf(courses.get(origins[edge]) ?? '') }),
  };
}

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
  throw diagnostics.error(
    'not-found',
    phrase`${option('edgeId')} names ${quote(edgeId)}, but no edge attribute has that name`,
    remedy,
    0,
  );
}
