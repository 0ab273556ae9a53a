/** GraphML and GEXF: the graph, with the result as attributes. */

import { escapeCode } from '../../core/support/text.js';
import type { Names } from '../listing/names.js';
import { NameTable } from '../stores/name-table.js';
import {
  type Attribute,
  type Described,
  edgeAttributesOf,
  hasInputEdges,
  type MarkedGraph,
  nodeAttributesOf,
} from './graph.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

/** In GraphML, Gephi takes attributes of these names for parts of a colour, and keeps no column. */
const GEPHI_COLOURS = ['r', 'g', 'b', 'R', 'G', 'B'];

export function* graphmlOf(graph: MarkedGraph, input: Described): Iterable<string> {
  const { edges } = graph;
  const { names } = input;
  const { nodeAttributes, edgeAttributes, ids } = contentOf(graph, input, GEPHI_COLOURS);
  const crs = input.places?.crs;
  const key = (owner: string, { name, type, key = name }: { name: string; type: string; key?: string }): string =>
    `  <key id="${owner}-${key}" for="${owner}" attr.name="${name}" attr.type="${type}"/>\n`;
  const nodeData = (name: string, value: unknown): string => `<data key="node-${name}">${value}</data>`;
  const edgeData = (name: string, value: unknown): string => `<data key="edge-${name}">${value}</data>`;

  yield `${DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const attribute of [{ name: 'label', type: 'string' }, ...nodeAttributes]) yield key('node', attribute);
  for (const attribute of [{ name: 'weight', type: 'double' }, ...edgeAttributes]) yield key('edge', attribute);
  if (crs) yield key('graph', { name: 'crs', type: 'string' });
  yield `  <graph edgedefault="${directionOf(graph)}">\n`;
  if (crs) yield `    <data key="graph-crs">${escaped(crs)}</data>\n`;
  for (let v = 0; v < edges.order; v++) {
    const data = nodeData('label', labelOf(names, v)) + valuesOf(nodeAttributes, nodeData, v);
    yield `    <node id="${escaped(names.get(v))}">${data}</node>\n`;
  }
  for (const { edge, source, ends } of listedEdges(graph, names)) {
    const data = edgeData('weight', edges.weights[edge]) + valuesOf(edgeAttributes, edgeData, edge, source);
    yield `    <edge ${ids ? `id="${ids(edge)}" ` : ''}${ends}>${data}</edge>\n`;
  }
  yield '  </graph>\n</graphml>\n';
}

export function* gexfOf(graph: MarkedGraph, input: Described): Iterable<string> {
  const { edges } = graph;
  const { names } = input;
  const { nodeAttributes, edgeAttributes, ids } = contentOf(graph, input);
  const attvalue = (name: string, value: unknown): string => `<attvalue for="${name}" value="${value}"/>`;
  const wrapped = (values: string): string => values && `<attvalues>${values}</attvalues>`;

  yield `${DECLARATION}<gexf xmlns="http://www.gexf.net/1.2draft" version="1.2">\n`;
  yield `  <graph mode="static" defaultedgetype="${directionOf(graph)}">\n`;
  yield `${gexfAttributes('node', nodeAttributes)}${gexfAttributes('edge', edgeAttributes)}    <nodes>\n`;
  for (let v = 0; v < edges.order; v++) {
    const values = wrapped(valuesOf(nodeAttributes, attvalue, v));
    yield `      <node id="${escaped(names.get(v))}" label="${labelOf(names, v)}">${values}</node>\n`;
  }
  yield '    </nodes>\n    <edges>\n';
  let id = 0;
  for (const { edge, source, ends } of listedEdges(graph, names)) {
    const values = wrapped(valuesOf(edgeAttributes, attvalue, edge, source));
    yield `      <edge id="${ids?.(edge) ?? id++}" ${ends} weight="${edges.weights[edge]}">${values}</edge>\n`;
  }
  yield '    </edges>\n  </graph>\n</gexf>\n';
}

/** An attribute with its name escaped, and a key that is a valid XML name. */
type Declared = Attribute & { key: string };

interface Content {
  nodeAttributes: Declared[];
  edgeAttributes: Declared[];
  /** The escaped id of each edge. Absent unless they tell all edges apart; they are then written as an attribute. */
  ids?: (edge: number) => string;
}

/** An attribute of the input gets another name if its own is `reserved`, or is `key`, by which NetworkX tells edges apart. */
function contentOf(graph: MarkedGraph, input: Described, reserved: string[] = []): Content {
  const declared = (attributes: Attribute[]): Declared[] =>
    attributes.map((attribute, i) => {
      const { name } = attribute;
      return { ...attribute, name: escaped(name), key: /^[a-z]\w*$/i.test(name) ? name : `_${i}` };
    });
  const edgeId = hasInputEdges(graph, input) ? input.edgeId : undefined;
  const edgeAttributes = edgeAttributesOf(graph, input, ['weight', 'key', ...reserved]);
  const isKey = edgeId && areDistinct(edgeId, graph);
  if (edgeId && !isKey && !edgeAttributes.some(({ name }) => name === 'id')) {
    edgeAttributes.push({ name: 'id', type: 'string', get: edgeId });
  }
  return {
    nodeAttributes: declared(nodeAttributesOf(graph, input, ['label', ...reserved])),
    edgeAttributes: declared(edgeAttributes),
    ids: isKey ? (edge) => escaped(edgeId(edge) ?? '') : undefined,
  };
}

function areDistinct(edgeId: (edge: number) => string | undefined, { edges, directed }: MarkedGraph): boolean {
  const seen = new NameTable();
  if (directed && edges.undirected?.includes(1)) return false;
  return edges.sources.every((_, e) => edgeId(e) !== undefined && seen.add(edgeId(e) ?? '') === e);
}

function gexfAttributes(owner: string, attributes: readonly Declared[]): string {
  const lines = attributes.map(
    ({ name, type, key }) =>
      `      <attribute id="${key}" title="${name}" type="${type === 'int' ? 'integer' : type}"/>\n`,
  );
  return lines.length === 0 ? '' : `    <attributes class="${owner}">\n${lines.join('')}    </attributes>\n`;
}

/**
 * Without direction the lower node comes first, so that opposite edges are not read back as a mirrored listing.
 * With direction an undirected edge is listed both ways, since few programs read mixed graphs.
 */
function* listedEdges(graph: MarkedGraph, names: Names): Iterable<{ edge: number; source: number; ends: string }> {
  const { sources, targets, undirected } = graph.edges;
  const listing = (edge: number, source: number, target: number) => ({
    edge,
    source,
    ends: `source="${escaped(names.get(source))}" target="${escaped(names.get(target))}"`,
  });
  for (let e = 0; e < sources.length; e++) {
    const u = sources[e];
    const v = targets[e];
    yield graph.directed || u < v ? listing(e, u, v) : listing(e, v, u);
    if (graph.directed && undirected?.[e] && u !== v) yield listing(e, v, u);
  }
}

function valuesOf(
  attributes: readonly Declared[],
  element: (name: string, value: unknown) => string,
  item: number,
  source = item,
): string {
  let text = '';
  for (const { key, get } of attributes) {
    const value = get(item, source);
    if (value !== undefined) text += element(key, typeof value === 'string' ? escaped(value) : value);
  }
  return text;
}

function directionOf({ directed }: MarkedGraph): string {
  return directed ? 'directed' : 'undirected';
}

function labelOf(names: Names, node: number): string {
  return escaped(names.label(node) ?? names.get(node));
}

const SPECIAL = /[&<>"\p{Cc}\p{Cs}\u2028\ufffe\uffff]/gu;
const HAS_REFERENCE = /[&<>"\t\n\r\u007f-\u009f\u2028]/;

/** XML 1.0 cannot hold most control characters even as references, so those are spelled out. */
function escaped(text: string): string {
  return text.replace(SPECIAL, (found) =>
    HAS_REFERENCE.test(found) ? `&#${found.charCodeAt(0)};` : escapeCode(found),
  );
}
