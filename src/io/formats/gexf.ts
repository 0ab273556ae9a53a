/** GEXF 1.0 to 1.3, Gephi's format. */

import { option, phrase } from '../../core/support/declarations.js';
import type { Source } from '../bytes/source.js';
import { type Listing, statedBy, UNDIRECTED } from '../listing/listing.js';
import { ALL_TIMES_NOTE, quote } from '../support/diagnostics.js';
import { MAX_ATTRIBUTES } from '../support/limits.js';
import { eachElement, requiredAttribute, type XmlElement } from '../text/xml.js';
import { Declarations, type Owner } from './declarations.js';

/**
 * By element: its XML attributes in the command's own files. Those have no `meta`, as the files of Gephi, NetworkX and
 * graphology do, and they call each declared attribute by its title.
 */
const OWN_FORMS: Record<string, string> = {
  gexf: 'xmlns,version',
  meta: 'never',
  graph: 'mode,defaultedgetype',
  attribute: 'id,title,type',
  node: 'id,label',
  edge: 'id,source,target,weight',
};

function looksOwn({ name, attributes }: XmlElement): boolean {
  if (name === 'attribute' && attributes.id !== attributes.title && !/^_\d+$/.test(attributes.id ?? '')) return false;
  return !Object.hasOwn(OWN_FORMS, name) || Object.keys(attributes).join().startsWith(OWN_FORMS[name]);
}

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

  /** The values of the open edge, and by attribute, the first line on which an edge has a second value. */
  const values = new Map<string, string>();
  const changing = new Map<string, number>();
  let isOwn = true;

  function describeEdge(title: string, value: string): void {
    const name = title.toLowerCase();
    if (values.size < MAX_ATTRIBUTES && !values.has(name)) values.set(name, value);
    else if (values.get(name) !== value && changing.size < MAX_ATTRIBUTES && !changing.has(name))
      changing.set(name, diagnostics.line);
    listing.attribute(title, value);
  }

  function open(element: XmlElement): void {
    const { name, attributes, parent } = element;
    const holder = parent?.parent;
    isOwn &&= looksOwn(element);
    if (name === 'edge') {
      if (values.size > 0) values.clear();
      if (attributes.weight !== undefined) listing.weights.alias('weight');
      for (const field of ['weight', 'label', 'kind', 'start', 'end']) {
        if (attributes[field] !== undefined) listing.attribute(field, attributes[field]);
      }
      listing.identify(attributes.id);
    } else if (name === 'attvalue' && holder?.name === 'edge') {
      describeEdge(titleOf('edge', attributes.for ?? attributes.id), attributes.value ?? '');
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

  await eachElement(source, 'gexf', diagnostics, {
    enter: ({ attributes }) => listing.graphs.enter(attributes.name),
    open,
    close,
  });
  listing.isOwn = isOwn;
  const { chosen = '' } = listing.weights;
  const line = changing.get(chosen.toLowerCase());
  if (line !== undefined) {
    const remedy = phrase`export one moment from Gephi, or count the edges with ${option('unweighted')}`;
    throw diagnostics.error('ambiguous', `the ${quote(chosen)} of an edge changes over time`, remedy, line);
  }
  declared.apply();
}
