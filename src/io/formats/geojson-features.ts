/** The points and lines of a GeoJSON file, one feature at a time. */
import type { Source } from '../bytes/source.js';
import type { NodeTable } from '../listing/nodes.js';
import { AttributeTable } from '../stores/attribute-table.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { eachJsonValue, type JsonValue } from '../text/json.js';
import type { Point } from '../text/wkt.js';
import { attributesIn, type JsonFields, textOf } from './json-records.js';

export interface Line {
  /** With the feature's own `id`, if they have none. */
  properties: JsonFields;
  /** One for a `LineString`, several for a `MultiLineString`, and none without a geometry. */
  parts: Point[][];
}

/** What a point is called where lines meet by their coordinates. */
export const nameOfPoint = ([x, y]: Point): string => `${x} ${y}`;

export class Features {
  /** The points, as a table of nodes. */
  readonly points: NodeTable;
  /** The names of the columns for coordinates: `x` and `y` once one shows that they are no degrees. */
  axes = ['lon', 'lat'];
  /** How many features are neither points nor lines. */
  others = 0;
  pointCount = 0;
  private hasAxes = false;

  constructor(private readonly diagnostics: Diagnostics) {
    this.points = { rows: new AttributeTable(), diagnostics };
  }

  async read(source: Source, visit: (line: Line) => void): Promise<void> {
    await eachJsonValue<'root' | 'features' | 'kept'>(source, this.diagnostics, {
      open(parent, key) {
        if (parent !== 'root') return parent ? 'kept' : 'root';
        if (key === 'features') return key;
        return key === 'geometry' || key === 'properties' ? 'kept' : undefined;
      },
      take: (parent, _, value) => {
        const isFeature = value instanceof Map && (parent === 'features' || (!parent && value.has('geometry')));
        if (isFeature) this.add(value, visit);
        return parent === 'features';
      },
    });
  }

  private add(feature: JsonFields, visit: (line: Line) => void): void {
    const [geometry, properties] = ['geometry', 'properties'].map((name) => {
      const value = feature.get(name);
      return value instanceof Map ? value : (new Map() as JsonFields);
    });
    if (feature.has('id') && !properties.has('id')) properties.set('id', feature.get('id') ?? null);
    const [type, coordinates = null] = [textOf(geometry.get('type')), geometry.get('coordinates')];
    if (type === 'Point') this.addPoint(this.pointOf(coordinates), properties);
    else if (type === undefined) visit({ properties, parts: [] });
    else if (type === 'LineString') visit({ properties, parts: [this.lineOf(coordinates)] });
    else if (type === 'MultiLineString')
      visit({ properties, parts: this.listOf(coordinates, 0).map((part) => this.lineOf(part)) });
    else this.others++;
  }

  addPoint(point: Point | undefined, properties: JsonFields): void {
    const { rows } = this.points;
    const row = ++this.pointCount;
    for (const [i, axis] of point ? this.axes.entries() : []) rows.set(row, axis, String(point?.[i]));
    for (const [name, text] of attributesIn(properties)) rows.setFirst(row, name, text);
  }

  private lineOf(value: JsonValue): Point[] {
    return this.listOf(value, 2).map((point) => this.pointOf(point));
  }

  private pointOf(value: JsonValue): Point {
    const [x, y] = this.listOf(value, 2).map((item) => Number(textOf(item) || Number.NaN));
    if (!Number.isFinite(x + y)) throw this.malformed();
    if (!this.hasAxes && (Math.abs(x) > 180 || Math.abs(y) > 90)) this.axes = ['x', 'y'];
    this.hasAxes = true;
    return [x, y];
  }

  private listOf(value: JsonValue, least: number): JsonValue[] {
    if (Array.isArray(value) && value.length >= least) return value;
    throw this.malformed();
  }

  private malformed(): Error {
    return this.diagnostics.error(
      'bad-value',
      'a geometry has no sound coordinates',
      'give a point [X, Y], and a line two of those',
    );
  }
}

/** The points of a file that is given as a table of nodes. */
export async function readPoints(source: Source, diagnostics: Diagnostics): Promise<NodeTable> {
  const features = new Features(diagnostics);
  await features.read(
    source,
    ({ parts, properties }) => parts.length === 0 && features.addPoint(undefined, properties),
  );
  diagnostics.line = 0;
  return features.points;
}
