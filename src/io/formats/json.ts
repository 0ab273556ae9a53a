/** JSON from graphology, d3, NetworkX, Cytoscape, vis.js and the JSON Graph Format; lists of records or pairs. */
import type { Source } from '../bytes/source.js';
import { FIRST_GRAPH_NOTE, quote } from '../diagnostics.js';
import { type Listing, statedBy, statedByFlag } from '../rules/listing.js';
import { END_NAMES, endColumns } from '../tables/header.js';
import { eachJsonValue, type JsonValue, type JsonVisitor } from '../text/json.js';
import { isNumeric } from '../text/numbers.js';
import { JsonNodes } from './json-nodes.js';
import {
  attributesIn,
  fieldOf,
  fieldsOf,
  idIn,
  idOf,
  type JsonFields,
  rowsOf,
  statedIn,
  textOf,
} from './json-records.js';

/**
 * `elements` are nodes and edges mixed. So is `data`, but only its objects: NetworkX lists the graph's attributes
 * there, as pairs. `kept` values go whole to their container; `skipped` ones are dropped.
 */
type Role = 'root' | 'graph' | 'graphs' | 'nodes' | 'edges' | 'elements' | 'data' | 'adjacency' | 'kept' | 'skipped';

export async function read(source: Source, listing: Listing): Promise<void> {
  const reader = new JsonReader(listing);
  await eachJsonValue(source, listing.diagnostics, reader);
  reader.finish();
}

class JsonReader implements JsonVisitor<Role> {
  private readonly listing: Listing;
  private readonly nodes: JsonNodes;
  /** Pairs of names for the two ends of an edge. */
  private readonly endNames: string[][];
  private hasNodeList = false;
  private hasEdgeList = false;
  /** Whether a graph has been read to its end, so that what follows is another. */
  private done = false;

  constructor(listing: Listing) {
    const { source, target } = listing.options;
    this.listing = listing;
    this.nodes = new JsonNodes(listing);
    this.endNames = END_NAMES.map(([from, to]) => [String(source ?? from), String(target ?? to)]);
  }

  open(parent: Role | undefined, key: string | number, isArray: boolean): Role {
    if (this.done && (parent === undefined || parent === 'graphs')) this.listing.diagnostics.note(FIRST_GRAPH_NOTE);
    if (this.done || parent === 'skipped') return 'skipped';
    if (parent === undefined) return isArray ? 'elements' : 'root';
    if (parent === 'graphs') return 'graph';
    if (parent !== 'root' && parent !== 'graph') return 'kept';
    const name = String(key).toLowerCase();
    if (name === 'nodes' || name === 'vertices') {
      this.hasNodeList = true;
      return 'nodes';
    }
    if (name === 'edges' || name === 'links' || (name === 'adjacency' && isArray)) {
      this.hasEdgeList = true;
      return name === 'adjacency' ? name : 'edges';
    }
    if (name === 'graphs' && isArray) return name;
    if (!['graph', 'network', 'elements', 'data'].includes(name)) return 'kept';
    return !isArray ? 'graph' : name === 'elements' || name === 'data' ? name : 'kept';
  }

  take(parent: Role | undefined, key: string | number, value: JsonValue): boolean {
    if (parent === 'kept' || (parent === 'data' && !(value instanceof Map))) return false;
    if (parent === 'root' || parent === 'graph') {
      if (key === 'directed') this.listing.direction = statedByFlag(textOf(value));
      if (key === 'options' && value instanceof Map) this.listing.direction = statedBy(textOf(value.get('type')));
      return false;
    }
    if (parent === 'edges' && typeof key === 'string' && Array.isArray(value)) {
      const cause = `the list ${quote(key)} among the edges may be an edge, a column or the neighbours of a node`;
      throw this.listing.diagnostics.error(cause, 'write the edges as a list of objects');
    }
    if (parent === 'edges') this.addEdge(value);
    else if (parent === 'nodes') this.addNode(value, typeof key === 'string' ? key : undefined);
    else if (parent === 'elements' || parent === 'data') this.addElement(value);
    else if (parent === 'adjacency') this.addNeighbours(this.nodes.idAt(Number(key)), value);
    else if (parent === 'graphs') this.done = true;
    else if (parent === undefined && !this.done) this.endDocument(value);
    return true;
  }

  finish(): void {
    if (!this.hasEdgeList) {
      const remedy =
        'list them under "edges" or "links", each with "source" and "target", or use --source and --target';
      throw this.listing.diagnostics.error('the JSON has no list of edges', remedy, 0);
    }
    this.nodes.resolve(this.listing);
  }

  /** A top-level value that had no lists is a table, one line of JSON Lines, or a map from nodes to neighbours. */
  private endDocument(value: JsonValue): void {
    const rows = value instanceof Map ? this.tableIn(value) : undefined;
    if (rows || Array.isArray(value)) {
      for (const row of rows ?? []) this.addEdge(row);
      this.done = true;
    } else if (value instanceof Map && this.endsOf(fieldsOf(value))) {
      this.addEdge(value);
    } else if (this.hasEdgeList || this.hasNodeList) {
      this.done = true;
    } else if (value instanceof Map && [...value.values()].every((list) => list instanceof Object)) {
      for (const [node, neighbours] of value) this.addNeighbours(node, neighbours);
      this.done = true;
    } else {
      this.addElement(value);
    }
  }

  /** The rows, if the fields are columns and two of them hold the ends. */
  private tableIn(columns: JsonFields): JsonFields[] | undefined {
    const ends = this.endFieldsOf(columns);
    const rows = ends && rowsOf(columns);
    if (rows || !ends?.some(Array.isArray)) return rows;
    throw this.listing.diagnostics.error('the columns are not all lists of one length', 'list the edges under "edges"');
  }

  private addElement(value: JsonValue): void {
    const fields = fieldsOf(value);
    const isNode = value instanceof Map && !this.endNames.flat().some((name) => fields.has(name));
    if (isNode && fields.get('group') !== 'edges' && idOf(fields) !== undefined) this.addNode(value);
    else this.addEdge(value);
  }

  private addNode(value: JsonValue, key?: string): void {
    const fields = fieldsOf(value);
    const id = key ?? (value instanceof Map ? idOf(fields) : idIn(Array.isArray(value) ? value[0] : value));
    // Only in Cytoscape's `data` does `parent` mean a compound node.
    const parent = value instanceof Map && value.has('data') ? textOf(fields.get('parent')) : undefined;
    this.nodes.add(id, fields, parent);
  }

  private addEdge(value: JsonValue): void {
    if (Array.isArray(value) && !this.isEdgeRow(value)) return;
    const fields = fieldsOf(value);
    const ends = Array.isArray(value) ? [idIn(value[0]), idIn(value[1])] : this.endsOf(fields);
    if (ends?.[0] === undefined || ends[1] === undefined) {
      const [from, to] = this.endNames[0].map(quote);
      const remedy = `give it ${from} and ${to}, or name its fields with --source and --target`;
      throw this.listing.diagnostics.error('an edge does not name two nodes', remedy);
    }
    this.join(ends[0], ends[1], Array.isArray(value) ? value[2] : value, fields);
  }

  /** Rows are `[source, target]` with a weight or attributes as a third item, perhaps under a header. */
  private isEdgeRow(row: JsonValue[]): boolean {
    const { diagnostics, nodes } = this.listing;
    if (row.length > 3) {
      const remedy = 'write each edge as [SOURCE, TARGET, WEIGHT], or save a matrix as CSV';
      throw diagnostics.error(`a row of ${row.length} items is not an edge`, remedy);
    }
    const names = row.map((item) => textOf(item) ?? '');
    return nodes.count > 0 || endColumns(names)?.join() !== '0,1' || isNumeric(names[2] ?? '');
  }

  /** `neighbours` is a list of names or records, or maps each name to a weight or to attributes. */
  private addNeighbours(node: string | undefined, neighbours: JsonValue): void {
    const { diagnostics, nodes } = this.listing;
    const fault = (): Error =>
      diagnostics.error('a list of neighbours is not understood', 'list the edges under "edges"');
    if (node === undefined || !(neighbours instanceof Object)) throw fault();
    this.hasEdgeList = true;
    nodes.ids.add(node);
    for (const [key, value] of neighbours.entries()) {
      const neighbour = typeof key === 'string' ? key : idIn(value);
      if (neighbour === undefined || Array.isArray(value)) throw fault();
      this.join(node, neighbour, typeof key === 'string' || value instanceof Map ? value : null);
    }
  }

  /** `details` is a weight or an object of attributes. */
  private join(from: string, to: string, details: JsonValue | undefined, known?: JsonFields): void {
    const { listing } = this;
    const { ids } = listing.nodes;
    const fields = known?.size ? known : fieldsOf(details ?? null);
    if (typeof details === 'string') listing.weights.offer('weight', details);
    // graphology's `key` is an id, unless graphology made it up. That of NetworkX only numbers parallel edges.
    const key = fields.has('attributes') || fields.has('undirected') ? textOf(fields.get('key')) : undefined;
    if (!key?.startsWith('geid_')) listing.identify(key);
    for (const [name, text] of attributesIn(fields)) {
      const isStructure = name === 'undirected' || (name === 'key' && key !== undefined);
      if (!isStructure && !this.endNames[0].includes(name) && !this.endNames[1].includes(name))
        listing.attribute(name, text);
    }
    this.hasEdgeList = true;
    listing.edge(ids.add(from), ids.add(to), statedIn(fields));
  }

  private endsOf(fields: JsonFields): string[] | undefined {
    const [from, to] = this.endFieldsOf(fields)?.map(idIn) ?? [];
    return from === undefined || to === undefined ? undefined : [from, to];
  }

  /** Both ends come from one pair of names: beside `from` and `to`, a `source` says where the fact was found. */
  private endFieldsOf(fields: JsonFields): JsonValue[] | undefined {
    for (const pair of this.endNames) {
      const [from, to] = pair.map((name) => fieldOf(fields, [name]));
      if (from !== undefined && to !== undefined) return [from, to];
    }
    return undefined;
  }
}
