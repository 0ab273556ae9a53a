/** GraphML, with yEd's labels and groups. */
import type { Source } from '../bytes/source.js';
import { type Listing, statedBy, statedByFlag } from '../rules/listing.js';
import { eachElement, requiredAttribute, type XmlElement } from '../text/xml.js';

/** The node attributes that serve as a label, best first. */
const LABELS = ['label', 'name', 'nodelabel', 'shared name'];

export async function read(source: Source, listing: Listing): Promise<void> {
  const { nodes, weights, diagnostics } = listing;
  nodes.expectDeclared = true;
  /** By key id: the name of the attribute. Some writers give a key of nodes and one of edges the same id. */
  const keys = { node: new Map<string, string>(), edge: new Map<string, string>() };
  /** The nodes that are open, and for each, the position in `LABELS` of the label that it has. */
  const holders: { node: number; id: string; rank: number }[] = [];
  const nameOf = (owner: 'node' | 'edge', key = ''): string => keys[owner].get(key) ?? key;

  function open(element: XmlElement): void {
    const { name, attributes, parent } = element;
    if (name === 'data' || name === 'default' || name === 'nodelabel') {
      element.text = '';
    } else if (name === 'key') {
      const id = requiredAttribute(element, 'id', diagnostics);
      for (const [owner, names] of Object.entries(keys)) {
        if (attributes.for === owner || !names.has(id)) names.set(id, attributes['attr.name'] ?? id);
      }
    } else if (parent?.name === 'graph' && name === 'node') {
      const id = requiredAttribute(element, 'id', diagnostics);
      if (holders.length > 0) nodes.markGroup(holders[holders.length - 1].node);
      holders.push({ node: nodes.declare(id), id, rank: LABELS.length });
    } else if (parent?.name === 'graph' && name === 'hyperedge') {
      throw diagnostics.error('the graph has a hyperedge', 'replace it by edges between two nodes');
    }
  }

  function close(element: XmlElement): void {
    const { name, attributes, parent, text = '' } = element;
    if (name === 'data' && parent?.name === 'edge') weights.offer(nameOf('edge', attributes.key), text);
    else if (name === 'data' && parent?.name === 'node') label(nameOf('node', attributes.key), text);
    else if (name === 'nodelabel') label(name, text);
    else if (name === 'default' && parent && /^(edge|all)$/.test(parent.attributes.for ?? 'all')) {
      weights.offerDefault(nameOf('edge', parent.attributes.id), text);
    } else if (parent?.name === 'graph' && name === 'node') holders.pop();
    else if (parent?.name === 'graph' && name === 'edge') addEdge(element, parent);
  }

  function label(attribute: string, text: string): void {
    const holder = holders.at(-1);
    const rank = LABELS.indexOf(attribute.toLowerCase());
    if (!holder || rank < 0 || rank >= holder.rank || text.trim() === '') return;
    holder.rank = rank;
    nodes.declare(holder.id, text.trim());
  }

  function addEdge(edge: XmlElement, graph: XmlElement): void {
    const { directed, weight } = edge.attributes;
    // Not in the standard, but some writers put the weight in the tag.
    if (weight !== undefined) weights.offer('weight', weight);
    const from = nodes.ids.add(requiredAttribute(edge, 'source', diagnostics));
    const to = nodes.ids.add(requiredAttribute(edge, 'target', diagnostics));
    listing.edge(from, to, statedByFlag(directed) || statedBy(graph.attributes.edgedefault));
  }

  await eachElement(source, 'graphml', diagnostics, { open, close });
}
