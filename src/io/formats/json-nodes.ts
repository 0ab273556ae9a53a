import { withRoom } from '../../core/support/memory.js';
import type { Listing } from '../listing/listing.js';
import { ListedNodes } from '../listing/nodes.js';
import { NameTable } from '../stores/name-table.js';
import { attributesIn, fieldOf, type JsonFields, textOf } from './json-records.js';

/**
 * The list of nodes of a JSON file. What an edge's ends refer to is known only when all is read, so until `resolve`,
 * the listing numbers the ends by their text alone.
 */
export class JsonNodes {
  count = 0;
  private readonly nodes: ListedNodes;
  /** By position in the list: the node. */
  private listed = new Int32Array(0);
  private readonly parents = new NameTable();
  private hasIds = false;

  constructor({ options }: Listing) {
    this.nodes = new ListedNodes(options);
  }

  /** A node without an id goes by its name, and if it has none, or one that is taken, by its position. */
  add(id: string | undefined, fields: JsonFields, parent?: string): void {
    const { nodes } = this;
    const label = textOf(fieldOf(fields, ['label'])) ?? textOf(fieldOf(fields, ['name']));
    let name = id ?? label ?? String(this.count);
    while (id === undefined && nodes.find(name) >= 0) name = `${name}#${this.count}`;
    this.listed = withRoom(this.listed, this.count + 1);
    const node = nodes.declare(name);
    this.listed[this.count++] = node;
    for (const [key, value] of attributesIn(fields)) {
      if (value !== id || !/^(id|key)$/i.test(key)) nodes.data.set(node, key, value);
    }
    this.hasIds ||= id !== undefined;
    if (parent !== undefined) this.parents.add(parent);
  }

  /** The id of the node at this position in the list, if it has been read. */
  idAt(position: number): string | undefined {
    return position < this.count ? this.nodes.name(this.listed[position]) : undefined;
  }

  resolve(listing: Listing): void {
    const { nodes, parents } = this;
    if (this.count === 0) return;
    const ends = listing.nodes.ids;
    listing.gauge.startBuilding(listing.size);
    listing.gauge.stage(0.5);
    const byId = new Int32Array(ends.count).map((_, end) => {
      listing.gauge.step(end, ends.count);
      return nodes.find(ends.get(end));
    });
    // Where nodes have only names, numbers are positions even if they happen to match names, such as years.
    const byPosition = byId.includes(-1) || !this.hasIds ? this.positionsOf(ends) : undefined;
    if (byPosition && this.hasIds) {
      listing.diagnostics.note(
        'chosen',
        'Some links match no node id, so all were read as positions in the list of nodes, from 0',
      );
    }
    for (let i = 0; i < parents.count; i++) nodes.markGroup(nodes.ids.add(parents.get(i)));
    nodes.expectDeclared = true;
    listing.replaceNodes(
      nodes,
      byPosition ?? byId.map((node, end) => (node < 0 ? nodes.ids.add(ends.get(end)) : node)),
    );
  }

  /** By end: the node at the position that it spells; `undefined` unless every end spells one. */
  private positionsOf(ends: NameTable): Int32Array | undefined {
    const nodes = new Int32Array(ends.count);
    for (let end = 0; end < ends.count; end++) {
      const text = ends.get(end);
      if (!/^(0|[1-9]\d*)$/.test(text) || Number(text) >= this.count) return undefined;
      nodes[end] = this.listed[Number(text)];
    }
    return nodes;
  }
}
