/** Lines without named ends: where they meet, and the edges that they are between those places. */

import { weightsLike } from '../../core/graph/rows.js';
import { UnionFind } from '../../core/graph/union-find.js';
import { distanceBetween } from '../../core/jobs/reinforce/distances.js';
import { listOf, option, phrase, setting } from '../../core/support/declarations.js';
import { float64s, int32s, range, uint8s } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import { areDegrees, type Coordinates, type ListedLines, type PlaceTable, setPlaces } from '../listing/lines.js';
import type { Listing } from '../listing/listing.js';
import { ListedNodes } from '../listing/nodes.js';
import { MAY_BE_THOUSANDS, NumberRule } from '../listing/number-rule.js';
import { AttributeTable } from '../stores/attribute-table.js';
import { quote } from '../support/diagnostics.js';
import { MAX_SNAPPED } from '../support/limits.js';
import { keepsEdgeData } from '../support/options.js';
import { lineString } from '../text/wkt.js';
import { edgeColumn } from './edge-data.js';
import { Nearby } from './nearby.js';
import { placesIn } from './places.js';
import type { MixedEdges } from './repeats.js';

type Layer = Listing & { lines: ListedLines };

/** What is known of the places of all layers. Places that are one in `same` go by their root. */
interface Junctions {
  places: PlaceTable;
  same: UnionFind;
  /** By root: how often a line passes it, up to `JUNCTION`, which an end counts for. */
  visits: Uint8Array;
  degrees: boolean;
  crs: string | undefined;
}

const JUNCTION = 2;

/**
 * Finds the nodes of the parts that list lines, and gives each of those its `split`. All files are joined together, and
 * lines that are left out make no junction. Cost: linear in the vertices, and O(n log n) in the ends.
 */
export function joinLines(parts: Listing[]): void {
  const layers = parts.filter((part): part is Layer => part.lines !== undefined);
  if (layers.length === 0) throw nothingToJoin(parts[0]);
  const { places } = layers[0].lines;
  const crs = sharedCrs(layers);
  for (const { lines } of layers.slice(1)) {
    lines.vertices = lines.vertices.map((place) => places.add(lines.places.x[place], lines.places.y[place]));
  }
  const degrees = areDegrees(places, crs);
  const junctions = { places, same: new UnionFind(places.count), visits: uint8s(places.count), degrees, crs };
  if (degrees) closeAntimeridian(junctions);
  snapEnds(layers, junctions);
  for (const layer of layers) countVisits(layer, junctions);
  for (const layer of layers) cutAtJunctions(layer, junctions, layers.length === 1);
  checkAllMeet(parts, layers);
}

function nothingToJoin({ options, diagnostics }: Listing): Error {
  if (options.join === 'ends' || options.join === 'vertices') {
    return diagnostics.error('not-found', 'it has no layer of lines to join', phrase`leave out ${option('join')}`, 0);
  }
  const remedy = phrase`leave out ${option('snap')}, or if they are lines, go by those with ${setting('join', 'vertices')}`;
  return diagnostics.error('ambiguous', 'its edges name their ends, so there are no places to snap', remedy, 0);
}

function sharedCrs(layers: Layer[]): string | undefined {
  const crs = layers.find(({ lines }) => lines.crs)?.lines.crs;
  const codeOf = (name = crs ?? ''): string => /\d*$/.exec(name.replace(/CRS:?84$/, '4326'))?.[0] || name;
  const degrees = layers.map(({ lines }) => areDegrees(lines.places, lines.crs));
  const odd = layers.find(({ lines }, i) => codeOf(lines.crs) !== codeOf() || (crs && degrees[i] !== degrees[0]));
  if (!odd) return crs;
  const remedy = 'convert them all to one, as with ogr2ogr -t_srs EPSG:4326';
  throw odd.diagnostics.error('malformed', 'its coordinate system is not that of the other lines', remedy, 0);
}

function closeAntimeridian({ places, same }: Junctions): void {
  for (let place = 0; place < places.count; place++) {
    const twin = places.x[place] === -180 ? places.find(180, places.y[place]) : -1;
    if (twin >= 0) same.union(twin, place);
  }
}

/** Calls `visit` with the first and last position in `vertices` of each line that is part of the network. */
function eachLine({ lines, leftOut }: Layer, visit: (first: number, last: number, edge: number) => void): void {
  const { starts, edges, count } = lines;
  for (let line = 0; line < count; line++)
    if (!leftOut?.[edges[line]]) visit(starts[line], starts[line + 1] - 1, edges[line]);
}

function coordinatesOf({ x, y }: Coordinates, items: Int32Array): Coordinates {
  const pick = (axis: Float64Array): Float64Array => float64s(items.length).map((_, i) => axis[items[i]]);
  return { x: pick(x), y: pick(y) };
}

function snapEnds(layers: Layer[], { places, same, degrees }: Junctions): void {
  const { options, diagnostics } = layers[0];
  if (options.snap === 0) return;
  const isEnd = uint8s(places.count);
  for (const layer of layers) {
    const { vertices } = layer.lines;
    eachLine(layer, (first, last) => {
      isEnd[vertices[first]] = isEnd[vertices[last]] = 1;
    });
  }
  const ends = range(places.count).filter((place) => isEnd[place] === 1);
  const nearby = new Nearby(coordinatesOf(places, ends), degrees);
  let gaps = 0;
  for (const end of ends) {
    const others = nearby.within(places.x[end], places.y[end], options.snap ?? nearby.rounding);
    if (others.length > MAX_SNAPPED) {
      const cause = `over ${MAX_SNAPPED} ends lie close enough to one another to be joined, which is the limit`;
      throw diagnostics.error('limit', cause, phrase`give a smaller distance to ${option('snap')}`, 0);
    }
    for (const other of others) if (same.union(end, ends[other])) gaps++;
  }
  const closed = `Closed ${counted(gaps, 'gap')} between the ends of lines`;
  if (options.snap !== undefined) diagnostics.note('merged', closed);
  else if (gaps > 0)
    diagnostics.note(
      'merged',
      `${closed} that differ only by rounding`,
      phrase`${setting('snap', 0)} keeps them apart`,
    );
}

/** OSMnx has cut its ways at their junctions already, and the two arcs of a street share all their vertices. */
function joinsVertices({ options, weights }: Layer): boolean {
  return options.join === undefined
    ? !['osmid', 'reversed'].every((name) => weights.names.includes(name))
    : options.join === 'vertices';
}

function countVisits(layer: Layer, { same, visits }: Junctions): void {
  const { vertices } = layer.lines;
  const isInnerJoined = joinsVertices(layer);
  eachLine(layer, (first, last) => {
    visits[same.find(vertices[first])] = visits[same.find(vertices[last])] = JUNCTION;
    for (let at = first + 1; at < last && isInnerJoined; at++) {
      const place = same.find(vertices[at]);
      if (visits[place] < JUNCTION && place !== same.find(vertices[at - 1])) visits[place]++;
    }
  });
}

function cutAtJunctions(layer: Layer, { places, same, visits, degrees, crs }: Junctions, isOnly: boolean): void {
  const { lines, options, diagnostics } = layer;
  const { vertices } = lines;
  const isInnerJoined = joinsVertices(layer);
  const most = lines.starts[lines.count];
  // By piece: its ends, its listed edge, and where its vertices start and stop.
  const [sources, targets, rows, firsts, lasts] = Array.from({ length: 5 }, () => int32s(most));
  const [nodeAt, placeOf] = [int32s(places.count), int32s(places.count)];
  let [order, size] = [0, 0];
  const nodeOf = (place: number): number => {
    if (nodeAt[place] === 0) placeOf[order++] = place;
    nodeAt[place] ||= order;
    return nodeAt[place] - 1;
  };
  eachLine(layer, (first, last, edge) => {
    for (let from = first, at = first + 1; at <= last; at++) {
      if (at < last && !(isInnerJoined && visits[same.find(vertices[at])] === JUNCTION)) continue;
      sources[size] = nodeOf(same.find(vertices[from]));
      targets[size] = nodeOf(same.find(vertices[at]));
      rows[size] = edge;
      firsts[size] = from;
      lasts[size] = from = at;
      // Lines along one course would have been cut at every vertex, so this one is not listed both ways.
      if (isInnerJoined && at - firsts[size] > 1) layer.listsOnce = true;
      if (sources[size] !== targets[size]) size++;
    }
  });
  nameNodes(layer, coordinatesOf(places, placeOf.subarray(0, order)), { degrees, crs }, isOnly);
  if (lines.lineless > 0)
    diagnostics.note(
      'left-out',
      `Left out ${counted(lines.lineless, lines.column === undefined ? 'feature' : 'row')} without a line`,
    );
  if (options.join === undefined && isInnerJoined) {
    const advice = phrase`${setting('join', 'ends')} joins only their ends, and ${option('snap')} closes gaps`;
    diagnostics.note('chosen', 'Lines were joined wherever they share a vertex', advice);
  }

  lines.split = (listed) => {
    const origins = rows.subarray(0, size);
    spreadData(layer, origins);
    shareLengths(layer, origins, (e) => {
      let drawn = 0;
      for (let at = firsts[e]; at < lasts[e]; at++)
        drawn += distanceBetween({ x: places.x, y: places.y, geographic: degrees }, vertices[at], vertices[at + 1]);
      return drawn;
    });
    const courses = keepsEdgeData(options) ? layer.edgeData.column(lines.column ?? 'geometry') : undefined;
    for (let e = 0; courses && e < size; e++) {
      if (lasts[e] - firsts[e] < 2 && lines.column === undefined && !courses.has(e)) continue;
      courses.set(
        e,
        lineString(Array.from(vertices.subarray(firsts[e], lasts[e] + 1), (p) => [places.x[p], places.y[p]])),
      );
    }
    return piecesOf(listed, origins, { order, sources: sources.slice(0, size), targets: targets.slice(0, size) });
  };
}

/** Each piece of a line weighs what the line does. */
function piecesOf(
  listed: MixedEdges,
  rows: Int32Array,
  ends: Pick<MixedEdges, 'order' | 'sources' | 'targets'>,
): MixedEdges {
  const [weights, undirected] = [weightsLike(listed.weights, rows.length), uint8s(rows.length)];
  for (let e = 0; e < rows.length; e++) {
    weights[e] = listed.weights[rows[e]];
    undirected[e] = listed.undirected[rows[e]];
  }
  return { ...ends, weights, undirected, origins: range(rows.length) };
}

/** From here on the listing is by piece. The pieces of a line with an id are told apart as `id#1`, `id#2` and so on. */
function spreadData(layer: Layer, rows: Int32Array): void {
  const { edgeData, edgeIds, options } = layer;
  const starts = int32s(layer.size + 1);
  for (const row of rows) starts[row + 1]++;
  for (let row = 0; row < layer.size; row++) starts[row + 1] += starts[row];
  for (const column of [edgeIds, ...edgeData.columns.values()]) column.spread(starts);
  layer.size = rows.length;
  const ids = edgeIds.length > 0 ? edgeIds : edgeData.columns.get('id');
  for (let e = 0; ids && options.edgeId === undefined && e < rows.length; e++) {
    const [id, first] = [ids.get(e), starts[rows[e]]];
    if (id !== undefined) edgeIds.set(e, starts[rows[e] + 1] - first > 1 ? `${id}#${e - first + 1}` : id);
  }
}

/** Each piece of a line gets the share of the line's `length` that it has of its drawn length. */
function shareLengths(layer: Layer, rows: Int32Array, drawnLength: (piece: number) => number): void {
  const { length, decimal } = layer.options;
  const column = length === undefined ? undefined : edgeColumn(layer, length);
  const rule = NumberRule.forColumn(column, decimal);
  if (!column || rule.doubtful) return;
  const drawn = Float64Array.from(rows, (_, e) => drawnLength(e));
  const wholes = float64s((rows.at(-1) ?? 0) + 1);
  for (const [e, row] of rows.entries()) wholes[row] += drawn[e];
  for (const [e, row] of rows.entries()) {
    const whole = rule.readAmount(column.get(e)?.trim() ?? '');
    if (typeof whole !== 'number' || !(drawn[e] < wholes[row] && whole < Infinity)) continue;
    const text = String(Number(((whole * drawn[e]) / wholes[row]).toPrecision(12)));
    column.set(e, (MAY_BE_THOUSANDS.test(text) ? `${text}0` : text).replace('.', rule.mark ?? '.'));
  }
}

/** A node has the properties of the point that lies on it. It is called by that point's id, or else by its place. */
function nameNodes(
  layer: Layer,
  places: Coordinates,
  { degrees, crs }: Pick<Junctions, 'degrees' | 'crs'>,
  takesIds: boolean,
): void {
  const { options, lines, diagnostics } = layer;
  const data = new AttributeTable();
  const points = lines.points && placesIn(lines.points);
  if (lines.points && points) {
    const nearby = new Nearby(places, degrees);
    const nodeOf = Int32Array.from(points.x, (x, row) =>
      nearby.nearest(x, points.y[row], options.snap ?? nearby.rounding),
    );
    const apart = nodeOf.filter((node, row) => node < 0 && !Number.isNaN(points.x[row])).length;
    if (apart > 0) diagnostics.note('left-out', `Left out ${counted(apart, 'point')} at which no lines end or meet`);
    const found = nodeOf.filter((node) => node >= 0);
    if (options.nodeWeight !== undefined && listOf(options.nodes).length === 0 && new Set(found).size < found.length) {
      const remedy = phrase`give this file to ${option('nodes')} as well, which sums their amounts`;
      throw diagnostics.error('ambiguous', 'several of its points lie on one node', remedy, 0);
    }
    data.fillFrom(lines.points, (row) => nodeOf[row] ?? -1);
  }
  for (const ids of [takesIds ? data.columns.get('id') : undefined, undefined]) {
    layer.nodes = new ListedNodes(options);
    for (const [v, x] of places.x.entries()) layer.nodes.ids.add(ids?.get(v) ?? `${x} ${places.y[v]}`);
    if (layer.nodes.count < places.x.length) continue;
    if (ids) data.columns.delete('id');
    break;
  }
  layer.nodes.data.fillFrom(data, (node) => node);
  setPlaces(layer.nodes.data, places, degrees, crs);
}

/** Names and places are different nodes, so a file of each would silently be two networks. */
function checkAllMeet(parts: Listing[], layers: Layer[]): void {
  const named = parts.filter(({ lines }) => !lines);
  const meets = ({ nodes }: Listing): boolean =>
    range(nodes.count).some((v) => layers.some((layer) => layer.nodes.find(nodes.name(v)) >= 0));
  if (named.length === 0 || named.some(meets)) return;
  const cause = `its edges name their ends, whereas the lines of ${quote(layers[0].diagnostics.file)} meet by place`;
  const remedy = phrase`if both are lines, use ${setting('join', 'vertices')}, or else name the ends of both with ${option('source')} and ${option('target')}`;
  throw named[0].diagnostics.error('ambiguous', cause, remedy, 0);
}
