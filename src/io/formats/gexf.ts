/** GEXF 1.0 to 1.3, Gephi's format. */
import type { Source } from '../bytes/source.js';
import { ALL_TIMES_NOTE } from '../diagnostics.js';
import { type Listing, statedBy, UNDIRECTED } from '../rules/listing.js';
import { eachElement, requiredAttribute, type XmlElement } from '../text/xml.js';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { nodes, weights, diagnostics } = listing;
  nodes.expectDeclared = true;
  /** By id: the title of an edge attribute. */
  const titles = new Map<string, string>();
  const titleOf = (id = ''): string => titles.get(id) ?? id;
  const isForEdges = (attribute?: XmlElement): boolean => attribute?.parent?.attributes.class === 'edge';
  const markGroup = (id?: string): void => {
    if (id !== undefined) nodes.markGroup(nodes.ids.add(id));
  };

  function open(element: XmlElement): void {
    const { name, attributes, parent } = element;
    const holder = parent?.parent;
    if (name === 'edge') {
      if (attributes.weight !== undefined) weights.offer('weight', attributes.weight);
    } else if (name === 'attvalue' && holder?.name === 'edge') {
      weights.offer(titleOf(attributes.for ?? attributes.id), attributes.value ?? '');
    } else if (name === 'node') {
      nodes.declare(requiredAttribute(element, 'id', diagnostics), attributes.label);
      markGroup(holder?.name === 'node' ? holder.attributes.id : attributes.pid);
    } else if (name === 'parent') {
      markGroup(attributes.for);
    } else if (name === 'attribute' && isForEdges(element)) {
      const id = requiredAttribute(element, 'id', diagnostics);
      titles.set(id, attributes.title ?? id);
    } else if (name === 'default' && isForEdges(parent)) {
      element.text = '';
    } else if (name === 'graph') {
      listing.direction = statedBy(attributes.defaultedgetype) || UNDIRECTED;
      if (attributes.mode === 'dynamic') diagnostics.note(ALL_TIMES_NOTE);
    }
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, text } = element;
    if (text !== undefined) weights.offerDefault(titleOf(parent?.attributes.id), text);
    if (name !== 'edge') return;
    const from = nodes.ids.add(requiredAttribute(element, 'source', diagnostics));
    const to = nodes.ids.add(requiredAttribute(element, 'target', diagnostics));
    listing.edge(from, to, statedBy(attributes.type));
  }

  await eachElement(source, 'gexf', diagnostics, { open, close });
}
