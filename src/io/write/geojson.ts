/** GeoJSON: a point for each node and a line for each edge, with the result and all attributes as properties. */
import type { Point } from '../text/wkt.js';
import {
  type Attribute,
  type Described,
  edgeAttributesOf,
  hasInputEdges,
  type MarkedGraph,
  nodeAttributesOf,
} from './graph.js';
import { Entries, type Json, piecesOf } from './json.js';

/** A node without a place has no geometry, and neither has an edge to it, unless that has a course of its own. */
export function* geojsonOf(graph: MarkedGraph, input: Described): Iterable<string> {
  const { names, places } = input;
  const { order, sources, targets, weights } = graph.edges;
  const { edgeId, course } = hasInputEdges(graph, input) ? input : ({} as Partial<Described>);
  const placeOf = (v: number): Point[] => (places && !Number.isNaN(places.x[v]) ? [[places.x[v], places.y[v]]] : []);
  // Some files count longitude from 0 to 360.
  const onMap = ([x, y]: Point): Point => [places?.geographic && Math.abs(x) > 180 ? x - Math.sign(x) * 360 : x, y];
  const nodeAttributes = nodeAttributesOf(graph, input, ['id', 'label']);
  const isId = ({ name, text }: Described['edgeAttributes'][number]): boolean =>
    name === 'id' && sources.every((_, e) => text(e) === edgeId?.(e));
  const others = input.edgeAttributes.filter(
    (attribute) => !isId(attribute) && !(course && attribute.name === 'geometry'),
  );
  const edgeAttributes = edgeAttributesOf(graph, { ...input, edgeAttributes: others }, [
    'source',
    'target',
    'weight',
    'id',
  ]);

  yield '{ "type": "FeatureCollection", ';
  yield* crsMember(places?.crs);
  yield '"features": [';
  for (let v = 0; v < order; v++) {
    const [point] = placeOf(v).map(onMap);
    const own = { id: names.get(v), label: names.label(v) };
    yield v > 0 ? ',\n' : '\n';
    yield* feature(point ? { type: 'Point', coordinates: point } : null, own, nodeAttributes, v, v);
  }
  for (let e = 0; e < sources.length; e++) {
    const points = course?.(e) ?? [...placeOf(sources[e]), ...placeOf(targets[e])];
    const own = { source: names.get(sources[e]), target: names.get(targets[e]), weight: weights[e], id: edgeId?.(e) };
    yield ',\n';
    yield* feature(lineThrough(points.map(onMap), places?.geographic), own, edgeAttributes, e, sources[e]);
  }
  yield '\n] }\n';
}

/** RFC 7946 has no such member, since it allows only WGS 84, but GDAL and QGIS go by it. */
function* crsMember(crs: string | undefined): Iterable<string> {
  if (crs === undefined || /CRS:?84$|EPSG:+4326$/i.test(crs)) return;
  yield '"crs": ';
  yield* piecesOf({ type: 'name', properties: { name: crs.replace(/^EPSG:(?=\d+$)/i, 'urn:ogc:def:crs:EPSG::') } });
  yield ', ';
}

/** On the globe a line takes the short way, and is cut where that crosses the antimeridian (RFC 7946, section 3.1.9). */
function lineThrough(points: Point[], geographic = false): Json {
  if (points.length < 2) return null;
  const parts = [[points[0]]];
  for (let i = 1; i < points.length; i++) {
    const [[x0, y0], [x1, y1]] = [points[i - 1], points[i]];
    if (geographic && Math.abs(x1 - x0) > 180) {
      const side = Math.sign(x0) * 180;
      const y = x0 === side ? y0 : y0 + ((y1 - y0) * (side - x0)) / (x1 + 2 * side - x0);
      if (x0 !== side) parts[parts.length - 1].push([side, y]);
      parts.push(x1 === -side && y1 === y ? [] : [[-side, y]]);
    }
    parts[parts.length - 1].push(points[i]);
  }
  const lines = parts.filter(({ length }) => length > 1);
  if (lines.length > 1) return { type: 'MultiLineString', coordinates: lines };
  return { type: 'LineString', coordinates: lines[0] ?? [points[0], points[0]] };
}

function feature(
  geometry: Json,
  own: Record<string, Json | undefined>,
  attributes: Attribute[],
  item: number,
  source: number,
): Iterable<string> {
  const all = [...Object.entries(own), ...attributes.map(({ name, get }) => [name, get(item, source)])];
  const properties = new Entries(all.filter(([, value]) => value !== undefined) as [string, Json][]);
  return piecesOf({ type: 'Feature', geometry, properties });
}
