/** What is known of the edges beside their ends and weights. */

import { option, phrase } from '../../core/support/declarations.js';
import type { Listing } from '../listing/listing.js';
import { ABSENT, DECIMAL_ADVICE, NumberRule } from '../listing/number-rule.js';
import { positionOfName } from '../listing/vocabulary.js';
import { NameTable } from '../stores/name-table.js';
import type { TextColumn } from '../stores/text-column.js';
import { quote } from '../support/diagnostics.js';
import { isLineString, type Point, pointsOf } from '../text/wkt.js';
import { type Attribute, attributesOf } from './attributes.js';
import type { KeptPart } from './interpret.js';

export interface EdgeData {
  edgeAttributes: Attribute[];
  /** The edge's id, which may be missing. Ids repeat only under the option `edgeId`. Absent if no edge has one. */
  edgeId?: (edge: number) => string | undefined;
  /** The points of the line along which the edge runs, in either direction. Absent if no edge has any. */
  course?: (edge: number) => Point[] | undefined;
  /** By edge, under the option `together`: the names of its groups. */
  edgeGroups?: string[][];
  /** By edge, under the option `length`. Absent if that is `distance`, and no column has this name. */
  edgeLengths?: Float64Array;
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
    ...(origins && ids && { edgeId: idsAt(ids, origins, listing) }),
    ...(origins && courses && { course: (edge: number) => pointsOf(courses.get(origins[edge]) ?? '') }),
  };
}

/** Whether they repeat is found out when the first is asked for, since many runs ask for none. */
function idsAt(ids: TextColumn, origins: Int32Array, { options, scope }: Listing): EdgeData['edgeId'] {
  let areIds: boolean | undefined = options.edgeId !== undefined || scope === 'joined' || undefined;
  return (edge) => {
    areIds ??= tellsApart(ids, origins);
    return areIds ? ids.get(origins[edge]) : undefined;
  };
}

/** Whether no two of these listed edges have the same id. */
export function tellsApart(ids: TextColumn, origins: Int32Array | undefined): boolean {
  const seen = new NameTable();
  return (origins ?? []).every((origin) => {
    const id = ids.get(origin);
    return id === undefined || seen.count === seen.add(id);
  });
}

/** By listed edge, its id: from the attribute that is asked for, else the format's own, else an attribute `id`. */
export function idColumn({ edgeIds, edgeData, options, scope }: Listing): TextColumn | undefined {
  const own = edgeIds.length > 0 ? edgeIds : undefined;
  if (scope === 'joined') return own;
  const names = [...edgeData.columns.keys()];
  const column = edgeData.columns.get(names[positionOfName(names, options.edgeId ?? 'id')]);
  const named = column?.length ? column : undefined;
  if (options.edgeId === undefined) return own ?? named;
  return named ?? (options.edgeId.toLowerCase() === 'id' ? own : undefined);
}

/** What the options `together` and `length` name. */
export function askedEdgeData(listing: Listing, kept: KeptPart): Pick<EdgeData, 'edgeGroups' | 'edgeLengths'> {
  const { together, length } = listing.options;
  const edgeLengths = length === undefined ? undefined : lengthsIn(listing, length, kept);
  return {
    ...(together !== undefined && { edgeGroups: groupsIn(edgeColumn(listing, together), kept) }),
    ...(edgeLengths && { edgeLengths }),
  };
}

/** The numbers of a format's own field, or of a column without a name, go by the name `weight`. */
function lengthsIn(listing: Listing, name: string, { network, nodes, origins }: KeptPart): Float64Array | undefined {
  const column = edgeColumn(listing, name);
  if (!column || !origins) return /^weight$/i.test(name) ? new Float64Array(network.edges.weights) : undefined;
  const { diagnostics, options } = listing;
  const rule = NumberRule.forColumn(column, options.decimal);
  const lengths = new Float64Array(network.size).map((_, e) => {
    const text = column.get(origins[e])?.trim() ?? '';
    const length = ABSENT.test(text) ? undefined : rule.readAmount(text);
    if (typeof length === 'number') return length;
    const [source, target] = [network.sources[e], network.targets[e]].map((v) => listing.nodes.name(nodes?.[v] ?? v));
    const id = idColumn(listing)?.get(origins[e]);
    const edge = `the edge ${id ? `${quote(id)} ` : ''}from ${quote(source)} to ${quote(target)}`;
    const remedy = phrase`correct it, or give another ${option('length')}`;
    if (length === undefined) throw diagnostics.error('missing-value', `${edge} has no ${quote(name)}`, remedy, 0);
    throw diagnostics.error('bad-value', `${edge} has the length ${quote(text)}, which ${length}`, remedy, 0);
  });
  if (rule.doubtful) throw diagnostics.error('ambiguous', rule.doubtAbout('lengths'), DECIMAL_ADVICE, 0);
  return lengths;
}

/** The column of this name, unless it is empty. */
export function edgeColumn({ edgeData: { columns } }: Listing, name: string): TextColumn | undefined {
  const filled = [...columns.keys()].filter((each) => columns.get(each)?.length);
  return columns.get(filled[positionOfName(filled, name)]);
}

/** A cell has its names between semicolons, or as JSON, Python and Gephi write a list. */
function groupsIn(column: TextColumn | undefined, { network, origins }: KeptPart): string[][] {
  return Array.from({ length: network.size }, (_, e) => {
    const text = (origins && column?.get(origins[e])?.trim()) ?? '';
    const names = /^\[.*\]$/s.test(text) ? (text.match(LISTED) ?? []).map(unquoted) : text.split(';');
    return [...new Set(names.map((name) => name.trim()))].filter((name) => !ABSENT.test(name));
  });
}

const LISTED = /"[^"]*"|'[^']*'|[^\s,;[\]][^,;[\]]*/g;
const unquoted = (text: string): string => text.replace(/^(["'])(.*)\1$/s, '$2');
