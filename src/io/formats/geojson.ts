/** GeoJSON: each line is an edge between the nodes that its properties name, or else between its end points. */

import { option, phrase } from '../../core/support/declarations.js';
import { range } from '../../core/support/memory.js';
import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import { ListedNodes } from '../listing/nodes.js';
import { AttributeTable } from '../stores/attribute-table.js';
import { choosesEnds, keepsEdgeData } from '../support/options.js';
import { attributesByNode, bestMatch } from '../tables/node-table.js';
import { lineString, type Point } from '../text/wkt.js';
import { Features, type Line, nameOfPoint } from './geojson-features.js';
import { attributesIn, JsonEnds } from './json-records.js';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics, nodes, options } = listing;
  const features = new Features(diagnostics);
  const ends = new JsonEnds(listing);
  /** By node: where a line ends at it. A point of its own overrules this. */
  const places = new AttributeTable();
  /** Whether properties name the ends. The first line decides. */
  let areNamed: boolean | undefined;

  function addEdge({ properties }: Line, names: string[], course: Point[] = []): void {
    const [from, to] = names.map((name) => nodes.ids.add(name));
    for (const [name, text] of attributesIn(properties))
      if (!areNamed || !ends.includes(name)) listing.attribute(name, text);
    if (course.length > 2 && keepsEdgeData(options)) listing.edgeData.set(listing.size, 'geometry', lineString(course));
    for (const [i, axis] of course.length > 0 ? features.axes.entries() : []) {
      places.setFirst(from, axis, String(course[0][i]));
      places.setFirst(to, axis, String(course[course.length - 1][i]));
    }
    listing.edge(from, to);
  }

  await features.read(source, (line) => {
    const { properties, parts } = line;
    if (parts.length === 0 && (areNamed === false || !ends.fieldsIn(properties)))
      return features.addPoint(undefined, properties);
    areNamed ??= choosesEnds(options) || ends.areIn([properties]);
    if (areNamed && listing.nodes.count === 0 && !choosesEnds(options)) ends.findIn([properties]);
    const names = ends.idsIn(properties);
    if (areNamed && !names) throw ends.missing();
    if (areNamed && names) addEdge(line, names, parts.flat());
    else for (const part of parts) addEdge(line, [part[0], part[part.length - 1]].map(nameOfPoint), part);
  });

  diagnostics.line = 0;
  if (areNamed === undefined)
    throw diagnostics.error(
      'node-table',
      'it has no lines',
      phrase`give points to ${option('nodes')}, beside a file of edges`,
    );
  if (features.others > 0)
    diagnostics.note('left-out', `Left out ${counted(features.others, 'feature')} without a point or a line`);
  if (areNamed) {
    const match = bestMatch([features.points], nodes);
    if (match) nodes.data.fillFrom(attributesByNode(match, nodes), (node) => node);
    else if (features.pointCount > 0)
      diagnostics.note('left-out', 'Left out the points, since no property of theirs names a node');
  } else {
    diagnostics.note(
      'chosen',
      'Lines were joined only where their end points are equal',
      phrase`${option('source')} and ${option('target')} name properties instead`,
    );
    placePoints(features, listing);
  }
  listing.nodes.data.fillFrom(places, (node) => node);
}

/** Gives each node the properties of the point that lies on it, and its id, if the ids are then distinct. */
function placePoints({ points: { rows }, axes, pointCount }: Features, listing: Listing): void {
  const { nodes, diagnostics } = listing;
  const nodeOf = range(pointCount + 1).map((row) =>
    nodes.find(axes.map((axis) => rows.columns.get(axis)?.get(row)).join(' ')),
  );
  const apart = nodeOf.filter((node) => node < 0).length - 1;
  if (apart > 0) diagnostics.note('left-out', `Left out ${counted(apart, 'point')} at which no line ends`);
  const byNode = new AttributeTable();
  byNode.fillFrom(rows, (row) => nodeOf[row]);
  const named = new ListedNodes(listing.options);
  for (let v = 0; v < nodes.count; v++) named.ids.add(byNode.columns.get('id')?.get(v) ?? nodes.name(v));
  if (named.count === nodes.count) {
    byNode.columns.delete('id');
    listing.replaceNodes(named, range(nodes.count));
  }
  listing.nodes.data.fillFrom(byNode, (node) => node);
}
