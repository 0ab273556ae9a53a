import type { Listing } from '../listing/listing.js';
import { MAX_ATTRIBUTES } from '../support/limits.js';

export type Owner = 'node' | 'edge';

/** What GraphML and GEXF say about an attribute beside its values. It takes effect once those have been read. */
export class Declarations {
  private readonly defaults = { node: new Map<string, string>(), edge: new Map<string, string>() };
  private readonly texts = { node: new Set<string>(), edge: new Set<string>() };

  constructor(private readonly listing: Listing) {}

  setDefault(owner: Owner, name: string, text: string): void {
    if (owner === 'edge') this.listing.weights.offerDefault(name, text);
    if (this.defaults[owner].size < MAX_ATTRIBUTES) this.defaults[owner].set(name, text.trim());
  }

  setText(owner: Owner, name: string): void {
    if (this.texts[owner].size < MAX_ATTRIBUTES) this.texts[owner].add(name);
  }

  apply(): void {
    const { nodes, edgeData, size } = this.listing;
    for (const [owner, table, count] of [
      ['node', nodes.data, nodes.count],
      ['edge', edgeData, size],
    ] as const) {
      for (const [name, text] of this.defaults[owner]) if (text) table.column(name)?.setDefault(text, count);
      for (const [name, column] of table.columns) column.isText = this.texts[owner].has(name);
    }
  }
}
