/** Geometry as well-known text, the form in which tables and GraphML hold it, and the names of coordinate systems. */

import { geoJSONToWkt, wktToGeoJSON } from 'betterknown';

export type Point = [x: number, y: number];

/** The points and lines of a geometry. Areas and heights play no part in a network. */
export interface Shape {
  points: Point[];
  /** Each has two points or more. */
  lines: Point[][];
}

/** As in GeoJSON. Coordinates may be numbers or their text. */
export interface Geometry {
  type?: unknown;
  coordinates?: unknown;
  geometries?: Geometry[] | undefined;
}

/** PostGIS puts the coordinate system in front. */
const SRID = /^\s*SRID=(\d+);/i;
const opening = (kinds: string): RegExp => new RegExp(`^(SRID=\\d+;)?\\s*(${kinds})\\s*Z?M?\\s*(\\(|EMPTY)`, 'i');
const LINE = opening('(MULTI)?LINESTRING');
const POINT = opening('(MULTI)?POINT');
const ANY = opening('(MULTI)?(POINT|LINESTRING|POLYGON)|GEOMETRYCOLLECTION');
/** It also writes heights without the Z that announces them. */
const UNANNOUNCED_HEIGHT = /(POINT|STRING|POLYGON) ?(?=[( ]+[^ ,()]+ [^ ,()]+ [^ ,()])/gi;

export const isLineString = (text: string): boolean => LINE.test(text);
export const isPoint = (text: string): boolean => POINT.test(text);
export const isGeometry = (text: string): boolean => ANY.test(text);

export function lineString(points: (string | number)[][]): string {
  return `LINESTRING (${points.map(([x, y]) => `${x} ${y}`).join(', ')})`;
}

/** The text of a GeoJSON geometry; `undefined` for any other object. */
export function wktOf(value: object): string | undefined {
  const isShape = 'type' in value && ('coordinates' in value || 'geometries' in value) && isGeometry(`${value.type}(`);
  return isShape ? geoJSONToWkt(value as Parameters<typeof geoJSONToWkt>[0]) : undefined;
}

/** `undefined` unless the text is a sound geometry. */
export function shapeIn(text: string): Shape | undefined {
  try {
    const plain = text.replace(SRID, '').replace(/\s{2,}|[^\S ]/g, ' ');
    return shapeOf(wktToGeoJSON(plain.replace(UNANNOUNCED_HEIGHT, '$1 Z ')) ?? {});
  } catch {
    return undefined;
  }
}

/** `undefined` unless the text is a sound line. The parts of a multi-line follow each other. */
export function pointsOf(text: string): Point[] | undefined {
  const lines = isLineString(text) ? shapeIn(text)?.lines : undefined;
  return lines?.length ? lines.flat() : undefined;
}

/** `undefined` if the coordinates are not sound. Empty ones are no geometry (RFC 7946, section 3.1). */
export function shapeOf(geometry: Geometry, shape: Shape = { points: [], lines: [] }): Shape | undefined {
  const { type, coordinates = [], geometries = [] } = geometry;
  if (type === 'GeometryCollection') return geometries.every((each) => shapeOf(each, shape)) ? shape : undefined;
  const isLine = type === 'LineString' || type === 'MultiLineString';
  if (coordinates === null || (!isLine && type !== 'Point' && type !== 'MultiPoint')) return shape;
  const parts = type === 'Point' || type === 'LineString' ? [coordinates] : coordinates;
  if (!Array.isArray(parts) || !parts.every(Array.isArray)) return undefined;
  for (const part of parts.filter(({ length }) => length > 0)) {
    const points = (isLine ? part : [part]).map(pointAt);
    if (points.some(([x, y]) => !Number.isFinite(x + y)) || (isLine && points.length < 2)) return undefined;
    if (isLine) shape.lines.push(points);
    else shape.points.push(points[0]);
  }
  return shape;
}

function pointAt(position: unknown): Point {
  const [x, y] = Array.isArray(position) ? position : [];
  return [x === null || x === '' ? Number.NaN : Number(x), y === null || y === '' ? Number.NaN : Number(y)];
}

/** The coordinate system that the text of a geometry declares. */
export function crsIn(text: string): string | undefined {
  const code = Number(SRID.exec(text)?.[1]);
  return code > 0 ? `EPSG:${code}` : undefined;
}

/** EPSG numbers geographic systems from 4000, but for newer datums: those of Mexico, the USA, Japan, Italy, Australia and Canada. */
const GEOGRAPHIC =
  /CRS:?(84|83|27)|longlat|^GEOGC|^WGS ?84$|EPSG\W+([\d.]+[:/])?(4\d{3}|6365|6318|6668|6706|7844|8252)$/i;

/** Whether coordinates in this system are degrees, provided that they lie in the range of those. */
export const isGeographic = (crs: string): boolean => GEOGRAPHIC.test(crs);

/** The coordinate system that GeoParquet's metadata declares, as PROJJSON, for the main geometry. */
export function crsOfGeoParquet(metadata: string | undefined): string | undefined {
  const { columns, primary_column: main } = JSON.parse(metadata ?? '{}');
  const { id, name, type } = columns?.[main]?.crs ?? {};
  const crs: string | undefined = id ? `${id.authority}:${id.code}` : name;
  return type === 'GeographicCRS' && !isGeographic(crs ?? '') ? 'OGC:CRS84' : crs;
}
