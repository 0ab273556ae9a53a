/** GEXF 1.0 to 1.3, Gephi's format. */

import type { Source } from '../bytes/source.js';
import { type Listing, statedBy, UNDIRECTED } from '../listing/listing.js';
import { ALL_TIMES_NOTE } from '../support/diagnostics.js';
import { MAX_ATTRIBUTES } from '../support/limits.js';
import { eachElement, requiredAttribute, type XmlElement } from '../text/xml.js';
import { Declarations, type Owner } from './declarations.js';

export async function read(source: Source, listing: Listing): Promise<void> {
  const { nodes, diagnostics } = listing;
  nodes.expectDeclared = true;
  /** By id: the title of an attribute. */
  const titles = { node: new Map<string, string>(), edge: new Map<string, string>() };
  const titleOf = (owner: Owner, id = ''): string => titles[owner].get(id) ?? id;
  const ownerOf = (attribute?: XmlElement): Owner => (attribute?.parent?.attributes.class === 'edge' ? 'edge' : 'node');
  const declared = new Declarations(listing);
  const nodeOf = ({ attributes }: XmlElement): number => nodes.ids.add(attributes.id ?? '');
  const markGroup = (id?: string): void => {
    if (id !== undefined) nodes.markGroup(nodes.ids.add(id));
  };

  function open(element: XmlElement): void {
    const { name, attributes, parent } = element;
    const holder = parent?.parent;
    if (name === 'edge') {
      if (attributes.weight !== undefined) listing.attribute('weight', attributes.weight);
      if (attributes.label) listing.attribute('label', attributes.label);
      listing.identify(attributes.id);
    } else if (name === 'attvalue' && holder?.name === 'edge') {
      listing.attribute(titleOf('edge', attributes.for ?? attributes.id), attributes.value ?? '');
    } else if (name === 'attvalue' && holder?.name === 'node') {
      nodes.data.setFirst(nodeOf(holder), titleOf('node', attributes.for ?? attributes.id), attributes.value);
    } else if (name === 'position' && parent?.name === 'node') {
      for (const axis of 'xy') nodes.data.setFirst(nodeOf(parent), axis, attributes[axis]);
    } else if (name === 'node') {
      nodes.declare(requiredAttribute(element, 'id', diagnostics), attributes.label);
      markGroup(holder?.name === 'node' ? holder.attributes.id : attributes.pid);
    } else if (name === 'parent') {
      markGroup(attributes.for);
    } else if (name === 'attribute') {
      const id = requiredAttribute(element, 'id', diagnostics);
      const owner = ownerOf(element);
      if (titles[owner].size < 2 * MAX_ATTRIBUTES) titles[owner].set(id, attributes.title ?? id);
      if (attributes.type === 'string') declared.setText(owner, titleOf(owner, id));
    } else if (name === 'default' && parent?.name === 'attribute') {
      element.text = '';
    } else if (name === 'graph') {
      listing.direction = statedBy(attributes.defaultedgetype) || UNDIRECTED;
      if (attributes.mode === 'dynamic') diagnostics.note('merged', ALL_TIMES_NOTE);
    }
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, text } = element;
    if (text !== undefined) declared.setDefault(ownerOf(parent), titleOf(ownerOf(parent), parent?.attributes.id), text);
    if (name !== 'edge') return;
    const from = nodes.ids.add(requiredAttribute(element, 'source', diagnostics));
    const to = nodes.ids.add(requiredAttribute(element, 'target', diagnostics));
    listing.edge(from, to, statedBy(attributes.type));
  }

  await eachElement(source, 'gexf', diagnostics, { open, close });
  declared.apply();
}
