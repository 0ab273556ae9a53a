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

  yield '{ "type": "FeatureCollection", "features": [';
  for (let v = 0; v < order; v++) {
    const [point] = placeOf(v);
    const own = { id: names.get(v), label: names.label(v) };
    yield v > 0 ? ',\n' : '\n';
    yield* feature(point ? { type: 'Point', coordinates: point } : null, own, nodeAttributes, v, v);
  }
  for (let e = 0; e < sources.length; e++) {
    const points = course?.(e) ?? [...placeOf(sources[e]), ...placeOf(targets[e])];
    const own = { source: names.get(sources[e]), target: names.get(targets[e]), weight: weights[e], id: edgeId?.(e) };
    yield ',\n';
    yield* feature(
      points.length > 1 ? { type: 'LineString', coordinates: points } : null,
      own,
      edgeAttributes,
      e,
      sources[e],
    );
  }
  yield '\n] }\n';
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
