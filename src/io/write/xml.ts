/** GraphML and GEXF: the graph, with the result as attributes. */

import type { Edges } from '../../core/graph/edges.js';
import { escapeCode } from '../../core/support/text.js';
import type { Names } from '../rules/nodes.js';

/** A graph over the network's nodes, with the result as attributes. */
export interface MarkedGraph {
  edges: Edges & { readonly undirected?: Uint8Array | null };
  directed?: boolean;
  nodeAttributes: Attribute[];
  edgeAttributes: Attribute[];
}

export interface Attribute {
  name: string;
  type: 'int' | 'boolean';
  /** The value of a node, or of an edge when it is crossed from `source`. */
  get(item: number, source: number): number | boolean | undefined;
}

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

export function* graphmlOf(graph: MarkedGraph, names: Names): Iterable<string> {
  const { edges, nodeAttributes, edgeAttributes } = graph;
  const key = (owner: string, { name, type }: { name: string; type: string }): string =>
    `  <key id="${owner}-${name}" for="${owner}" attr.name="${name}" attr.type="${type}"/>\n`;
  const nodeData = (name: string, value: unknown): string => `<data key="node-${name}">${value}</data>`;
  const edgeData = (name: string, value: unknown): string => `<data key="edge-${name}">${value}</data>`;

  yield `${DECLARATION}<graphml xmlns="http://graphml.graphdrawing.org/xmlns">\n`;
  for (const attribute of [{ name: 'label', type: 'string' }, ...nodeAttributes]) yield key('node', attribute);
  for (const attribute of [{ name: 'weight', type: 'double' }, ...edgeAttributes]) yield key('edge', attribute);
  yield `  <graph edgedefault="${directionOf(graph)}">\n`;
  for (let v = 0; v < edges.order; v++) {
    const data = nodeData('label', labelOf(names, v)) + valuesOf(nodeAttributes, nodeData, v);
    yield `    <node id="${escaped(names.get(v))}">${data}</node>\n`;
  }
  for (const { edge, source, ends } of listedEdges(graph, names)) {
    const data = edgeData('weight', edges.weights[edge]) + valuesOf(edgeAttributes, edgeData, edge, source);
    yield `    <edge ${ends}>${data}</edge>\n`;
  }
  yield '  </graph>\n</graphml>\n';
}

export function* gexfOf(graph: MarkedGraph, names: Names): Iterable<string> {
  const { edges, nodeAttributes, edgeAttributes } = graph;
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
    yield `      <edge id="${id++}" ${ends} weight="${edges.weights[edge]}">${values}</edge>\n`;
  }
  yield '    </edges>\n  </graph>\n</gexf>\n';
}

function gexfAttributes(owner: string, attributes: readonly Attribute[]): string {
  const lines = attributes.map(
    ({ name, type }) => `      <attribute id="${name}" title="${name}" type="${type === 'int' ? 'integer' : type}"/>\n`,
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
  attributes: readonly Attribute[],
  element: (name: string, value: unknown) => string,
  item: number,
  source = item,
): string {
  let text = '';
  for (const { name, get } of attributes) {
    const value = get(item, source);
    if (value !== undefined) text += element(name, value);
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
