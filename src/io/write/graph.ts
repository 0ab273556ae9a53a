/** What the graph formats write: the network, with the result and the input's attributes on its nodes and edges. */
import type { Edges } from '../../core/graph/edges.js';
import { nodesWhere } from '../../core/support/iterables.js';
import { type AttributeValue, beside, type Attribute as InputAttribute } from '../network/attributes.js';
import type { NamedNetwork } from '../read.js';

/** A graph over the network's nodes, with the result as attributes. */
export interface MarkedGraph {
  /** If this is the network itself, its edges keep their ids and attributes. */
  edges: Edges & { readonly undirected?: Uint8Array | null };
  /** So do they if these are the network's edges, followed by new ones. */
  extendsNetwork?: boolean;
  directed?: boolean;
  nodeAttributes: Attribute[];
  edgeAttributes: Attribute[];
}

export interface Attribute {
  name: string;
  type: 'int' | 'long' | 'double' | 'boolean' | 'string';
  /** The value of a node, or of an edge when it is crossed from `source`. */
  get(item: number, source: number): AttributeValue | undefined;
}

/** What is known of the network beside its shape. */
export type Described = Omit<NamedNetwork, 'notes' | 'format'>;

/** The attributes of the result, and then those of the input. `own` are the names that the format itself uses. */
export function nodeAttributesOf(graph: MarkedGraph, { names, nodeAttributes }: Described, own: string[]): Attribute[] {
  const isLabel = ({ name, text }: InputAttribute): boolean => {
    const differs = (v: number): boolean => ![undefined, names.label(v) ?? names.get(v)].includes(text(v));
    return name === 'label' && nodesWhere(names.count, differs)[Symbol.iterator]().next().done === true;
  };
  return withInput(
    graph.nodeAttributes,
    nodeAttributes.filter((attribute) => !isLabel(attribute)),
    own,
  );
}

export function hasInputEdges({ edges, extendsNetwork = false }: MarkedGraph, { network }: Described): boolean {
  return extendsNetwork || edges === network;
}

export function edgeAttributesOf(graph: MarkedGraph, input: Described, own: string[]): Attribute[] {
  return withInput(graph.edgeAttributes, hasInputEdges(graph, input) ? input.edgeAttributes : [], own);
}

function withInput(result: Attribute[], input: InputAttribute[], own: string[]): Attribute[] {
  const renamed = beside([...own, ...result.map(({ name }) => name)], input);
  return [
    ...result,
    ...renamed.map(({ name, type, get }): Attribute => ({ name, type: type === 'integer' ? 'long' : type, get })),
  ];
}
