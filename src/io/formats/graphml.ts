/** GraphML, with yEd's labels and groups. */

import type { Source } from '../bytes/source.js';
import { type Listing, statedBy, statedByFlag } from '../listing/listing.js';
import { MAX_ATTRIBUTES } from '../support/limits.js';
import { eachElement, requiredAttribute, type XmlElement } from '../text/xml.js';
import { Declarations, type Owner } from './declarations.js';

/** A declared attribute. */
interface Key {
  name: string;
  isText: boolean;
}

export async function read(source: Source, listing: Listing): Promise<void> {
  const { nodes, weights, diagnostics } = listing;
  nodes.expectDeclared = true;
  /** By id. Some writers give a key of nodes and one of edges the same id. */
  const keys = { node: new Map<string, Key>(), edge: new Map<string, Key>() };
  const declared = new Declarations(listing);
  /** The nodes that are open. */
  const holders: number[] = [];
  const nameOf = (owner: Owner, id = ''): string => keys[owner].get(id)?.name ?? id;

  function open(element: XmlElement): void {
    const { name, parent } = element;
    if (name === 'data' || name === 'default' || name === 'nodelabel' || name === 'edgelabel') {
      element.text = '';
    } else if (name === 'key') {
      declareKey(element);
    } else if (parent?.name === 'graph' && name === 'node') {
      if (holders.length > 0) nodes.markGroup(holders[holders.length - 1]);
      holders.push(nodes.declare(requiredAttribute(element, 'id', diagnostics)));
    } else if (name === 'geometry' && holders.length > 0) {
      for (const axis of 'xy') nodes.data.setFirst(holders[holders.length - 1], axis, element.attributes[axis]);
    } else if (parent?.name === 'graph' && name === 'hyperedge') {
      throw diagnostics.error('unsupported', 'the graph has a hyperedge', 'replace it by edges between two nodes');
    }
  }

  function declareKey(element: XmlElement): void {
    const { attributes } = element;
    const id = requiredAttribute(element, 'id', diagnostics);
    const key = { name: attributes['attr.name'] ?? id, isText: attributes['attr.type'] === 'string' };
    for (const [owner, known] of Object.entries(keys)) {
      if (known.size < 2 * MAX_ATTRIBUTES && (attributes.for === owner || !known.has(id))) known.set(id, key);
    }
    // The first id is Gephi's for the weight, whatever the key is called, and the second is our own.
    if ((id === 'weight' || id === 'edge-weight') && attributes.for !== 'node') weights.alias(key.name);
    listing.isOwn ||= id === 'edge-weight' && keys.node.has('node-label');
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, text = '' } = element;
    if (name === 'data' && parent?.name === 'edge') {
      if (text.trim() !== '') listing.attribute(nameOf('edge', attributes.key), text.trim());
    } else if (name === 'data' && parent?.name === 'node') describeNode(nameOf('node', attributes.key), text);
    else if (name === 'data' && nameOf('node', attributes.key) === 'crs') nodes.data.crs ??= text.trim() || undefined;
    else if (name === 'nodelabel') describeNode('NodeLabel', text);
    else if (name === 'edgelabel') listing.attribute('label', text.trim());
    else if (name === 'default' && parent) {
      for (const owner of ['node', 'edge'] as const) {
        if ([owner, 'all'].includes(parent.attributes.for ?? 'all'))
          declared.setDefault(owner, nameOf(owner, parent.attributes.id), text);
      }
    } else if (parent?.name === 'graph' && name === 'node') holders.pop();
    else if (parent?.name === 'graph' && name === 'edge') addEdge(element, parent);
  }

  function describeNode(attribute: string, text: string): void {
    if (holders.length > 0) nodes.data.setFirst(holders[holders.length - 1], attribute, text.trim());
  }

  function addEdge(edge: XmlElement, graph: XmlElement): void {
    const { id, directed, weight } = edge.attributes;
    // Not in the standard, but some writers put the weight in the tag.
    if (weight !== undefined) listing.attribute('weight', weight);
    listing.identify(id);
    const from = nodes.ids.add(requiredAttribute(edge, 'source', diagnostics));
    const to = nodes.ids.add(requiredAttribute(edge, 'target', diagnostics));
    listing.edge(from, to, statedByFlag(directed) || statedBy(graph.attributes.edgedefault));
  }

  await eachElement(source, 'graphml', diagnostics, {
    enter: ({ attributes }) => listing.graphs.enter(attributes.id),
    open,
    close,
  });
  for (const owner of ['node', 'edge'] as const) {
    for (const { name, isText } of keys[owner].values()) if (isText) declared.setText(owner, name);
  }
  declared.apply();
}
