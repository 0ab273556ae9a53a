/** GeoJSON: each line is an edge between the nodes that its properties name, or else is joined to others by place. */

import { option, phrase, setting } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import { areDegrees, ListedLines, setPlaces } from '../listing/lines.js';
import type { Listing } from '../listing/listing.js';
import type { NodeTable } from '../listing/nodes.js';
import { AttributeTable } from '../stores/attribute-table.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { choosesEnds, keepsEdgeData } from '../support/options.js';
import { endsOfLines, namesEnds } from '../tables/line-ends.js';
import { attributesByNode, bestMatch } from '../tables/node-table.js';
import { surePair } from '../tables/pairs.js';
import { eachJsonValue, type JsonValue } from '../text/json.js';
import { type Geometry, lineString, type Point, type Shape, shapeOf } from '../text/wkt.js';
import { attributesIn, JsonEnds, type JsonFields, tableOf, textOf } from './json-records.js';

interface Feature extends Shape {
  /** With the feature's own `id`, if they have none. */
  properties: JsonFields;
  /** Where it ends in the file. */
  line: number;
}

/** So many lines decide how the ends are found, as so many rows do in a table. */
const SAMPLE_LINES = 1000;

export async function read(source: Source, listing: Listing): Promise<void> {
  const reader = new LayerReader(listing);
  const crs = await eachFeature(source, listing.diagnostics, (feature) => reader.add(feature));
  reader.finish(crs);
}

/** The points of a file that is given as a table of nodes. */
export async function readPoints(source: Source, diagnostics: Diagnostics): Promise<NodeTable> {
  const points = new Points();
  const crs = await eachFeature(source, diagnostics, (feature) => feature.lines.length === 0 && points.add(feature));
  diagnostics.line = 0;
  return { rows: points.table(crs), diagnostics };
}

class LayerReader {
  private readonly ends: JsonEnds;
  private readonly points = new Points();
  /** The features that wait until it is known how the ends are found, and those of them that are edges. */
  private waiting: Feature[] | undefined = [];
  private readonly sample: Feature[] = [];
  /** By named node: where a line ends at it. A point of its own overrules this. */
  private readonly places: Point[] = [];
  private others = 0;

  constructor(private readonly listing: Listing) {
    this.ends = new JsonEnds(listing);
  }

  add(feature: Feature): void {
    const { listing, ends, waiting } = this;
    const { lines, points, properties } = feature;
    const isEdge = lines.length > 0 || ends.fieldsIn(properties) !== undefined;
    if (points.length > 0 && lines.length === 0) this.points.add(feature);
    else if (waiting) {
      waiting.push(feature);
      if (isEdge && this.sample.push(feature) === SAMPLE_LINES) this.findEnds();
    } else if (listing.lines) {
      if (!listing.lines.add(listing.size, lines)) return;
      for (const [name, text] of attributesIn(properties)) listing.attribute(name, text);
      listing.edge(0, 1);
    } else if (isEdge) this.addNamed(feature);
    else if (properties.size > 0) this.points.add(feature);
    else this.others++;
  }

  finish(crs: string | undefined): void {
    const { listing, points } = this;
    const { diagnostics, nodes } = listing;
    if (this.sample.length === 0) this.findEndsOfPoints();
    else if (this.waiting) this.findEnds();
    diagnostics.line = 0;
    if (!listing.lines && !listing.isOwn) this.addPointsWithEnds();
    const rows = points.table(crs);
    if (listing.lines) {
      Object.assign(listing.lines, { crs, points: rows });
      return;
    }
    if (this.others > 0)
      diagnostics.note('left-out', `Left out ${counted(this.others, 'feature')} without a point or a line`);
    const match = bestMatch([{ rows, diagnostics }], nodes);
    if (match) nodes.data.fillFrom(attributesByNode(match, nodes), (node) => node);
    else if (points.arePlaced)
      diagnostics.note('left-out', 'Left out the points, since no property of theirs names a node');
    const [places, ends] = [coordinatesOf(this.places), new AttributeTable()];
    setPlaces(ends, places, areDegrees(places, crs), crs);
    nodes.data.fillFrom(ends, (node) => node);
  }

  private findEnds(): void {
    const { listing, ends, sample, waiting = [] } = this;
    const records = sample.map(({ properties }) => properties);
    // The command's own files open with their nodes, and any course in them is only a drawing.
    listing.isOwn =
      [...records[0].keys()].slice(0, 3).join() === 'source,target,weight' &&
      (this.points.count > 0 || waiting[0] !== sample[0]);
    if (listing.isOwn) listing.weights.alias('weight');
    const areNamed = namesEnds(listing.options) ?? (listing.isOwn || undefined);
    const [names, body] = tableOf(records, commonNames(records));
    const pair =
      areNamed === undefined
        ? endsOfLines(
            names,
            body,
            sample.map(({ lines }) => lines),
            listing,
          )
        : undefined;
    if (pair) ends.use(pair.map((column) => names[column]));
    else if (areNamed) ends.findIn(records);
    else listing.lines = new ListedLines();
    this.waiting = undefined;
    const { line } = listing.diagnostics;
    for (const feature of waiting) {
      listing.diagnostics.line = feature.line;
      this.add(feature);
    }
    listing.diagnostics.line = line;
  }

  /** Without lines, the points are nodes unless they plainly have ends. */
  private findEndsOfPoints(): void {
    const { listing, ends, points } = this;
    const first = points.recordAt(1);
    const names = [...first.keys()];
    const pair = choosesEnds(listing.options) ? undefined : surePair(names)?.map((column) => names[column]);
    if (pair?.every((name) => /node|bus|junction/i.test(name))) ends.use(pair);
    if (ends.idsIn(first)) return;
    const remedy = phrase`give points to ${option('nodes')}, beside a file of edges; if they are edges, name ${option('source')} and ${option('target')}`;
    throw listing.diagnostics.error('node-table', 'it has no lines', remedy, 0);
  }

  /** A pump or a transformer is often drawn as a point. */
  private addPointsWithEnds(): void {
    const { points, ends } = this;
    if (!ends.fieldsIn(new Map([...points.rows.columns.keys()].map((name) => [name, null])))) return;
    for (let row = 1; row <= points.count; row++) {
      const properties = points.recordAt(row);
      if (!ends.idsIn(properties)) continue;
      this.addNamed({ properties, lines: [] });
      points.remove(row);
    }
  }

  private addNamed({ properties, lines }: Pick<Feature, 'properties' | 'lines'>): void {
    const { listing, ends, places } = this;
    const names = ends.idsIn(properties);
    if (!names) {
      const remedy = phrase`name them, choose other properties with ${option('source')} and ${option('target')}, or go by the lines with ${setting('join', 'vertices')}`;
      throw listing.diagnostics.error('malformed', 'a line does not name two nodes', remedy);
    }
    const [from, to] = names.map((name) => listing.nodes.ids.add(name));
    for (const [name, text] of attributesIn(properties)) if (!ends.includes(name)) listing.attribute(name, text);
    const course = lines.flat();
    if (course.length > 2 && keepsEdgeData(listing.options))
      listing.edgeData.set(listing.size, 'geometry', lineString(course));
    places[from] ??= course[0];
    places[to] ??= course[course.length - 1];
    listing.edge(from, to);
  }
}

/** The properties that most records have. */
function commonNames(records: JsonFields[]): string[] {
  const counts = new Map<string, number>();
  for (const record of records) for (const name of record.keys()) counts.set(name, (counts.get(name) ?? 0) + 1);
  return [...counts].filter(([, count]) => 2 * count >= records.length).map(([name]) => name);
}

function coordinatesOf(points: (Point | undefined)[]): { x: Float64Array; y: Float64Array } {
  const [x, y] = [0, 1].map((axis) => Float64Array.from(points, (point) => point?.[axis] ?? Number.NaN));
  return { x, y };
}

/** The points of a file, as the rows of a table from 1. A feature of several points has no one place. */
class Points {
  count = 0;
  readonly rows = new AttributeTable();
  private readonly places: (Point | undefined)[] = [undefined];

  add({ points, properties }: Feature): void {
    this.places[++this.count] = points.length === 1 ? points[0] : undefined;
    for (const [name, text] of attributesIn(properties)) this.rows.setFirst(this.count, name, text);
  }

  recordAt(row: number): JsonFields {
    const filled = [...this.rows.columns].filter(([, column]) => column.has(row));
    return new Map(filled.map(([name, column]) => [name, column.get(row) ?? null]));
  }

  remove(row: number): void {
    this.rows.clear(row);
    this.places[row] = undefined;
  }

  get arePlaced(): boolean {
    return this.places.some(Boolean);
  }

  table(crs: string | undefined): AttributeTable {
    const places = coordinatesOf(this.places);
    setPlaces(this.rows, places, areDegrees(places, crs), crs);
    return this.rows;
  }
}

/** The members of a feature or a geometry that are read. */
const MEMBERS = ['geometry', 'properties', 'coordinates', 'crs'];

/**
 * Streams the features of a collection, a list or a sequence. A bare geometry is a feature without properties.
 * Returns the coordinate system, which may be declared after them.
 */
async function eachFeature(
  source: Source,
  diagnostics: Diagnostics,
  visit: (feature: Feature) => void,
): Promise<string | undefined> {
  let crs: string | undefined;
  function add(object: JsonFields): void {
    const [geometry, properties] = [
      object.has('geometry') ? object.get('geometry') : object,
      fieldsIn(object.get('properties')),
    ];
    if (object.has('id') && !properties.has('id')) properties.set('id', object.get('id') ?? null);
    const shape = shapeOf(geometryOf(geometry));
    if (!shape)
      throw diagnostics.error(
        'bad-value',
        'a geometry has no sound coordinates',
        'give a point [X, Y], and a line two of those',
      );
    visit({ points: shape.points, lines: shape.lines, properties, line: diagnostics.line });
  }
  await eachJsonValue<'root' | 'list' | 'kept'>(source, diagnostics, {
    open(parent, key, isArray) {
      if (parent === undefined) return isArray ? 'list' : 'root';
      if (parent !== 'root' || MEMBERS.includes(String(key))) return 'kept';
      return key === 'features' || key === 'geometries' ? 'list' : undefined;
    },
    take(parent, key, value) {
      if (!(value instanceof Map) || parent === 'kept') return parent === 'list';
      if (parent === 'root' && key === 'crs') crs = crsOf(fieldsIn(value.get('properties')));
      if (parent === 'list' || (!parent && (value.has('geometry') || value.has('coordinates')))) add(value);
      return parent === 'list';
    },
  });
  return crs;
}

const fieldsIn = (value: JsonValue | undefined): JsonFields => (value instanceof Map ? value : new Map());

function geometryOf(value: JsonValue | undefined): Geometry {
  const fields = fieldsIn(value);
  const members = fields.get('geometries');
  const geometries = Array.isArray(members) ? members.map(geometryOf) : undefined;
  return { type: fields.get('type'), coordinates: fields.get('coordinates'), geometries };
}

/** GeoJSON of 2008 gives a name, and its drafts a code. */
function crsOf(properties: JsonFields): string | undefined {
  const code = textOf(properties.get('code'));
  return textOf(properties.get('name')) ?? (code && `EPSG:${code}`);
}
