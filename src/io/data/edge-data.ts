/** What is known of the edges beside their ends and weights. */
import { idColumn } from '../rules/edge-ids.js';
import type { KeptPart } from '../rules/interpret.js';
import type { Listing } from '../rules/listing.js';
import { isLineString, type Point, pointsOf } from '../text/wkt.js';
import { type Attribute, attributesOf } from './attributes.js';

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
