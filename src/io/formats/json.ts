/** JSON from graphology, d3, NetworkX, Cytoscape, vis.js and the JSON Graph Format; lists of records or pairs. */

import { option, phrase, setting } from '../../core/support/declarations.js';
import { withRoom } from '../../core/support/memory.js';
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import { statedBy, statedByFlag } from '../listing/listing.js';
import { ListedNodes } from '../listing/nodes.js';
import { NameTable } from '../stores/name-table.js';
import { FIRST_GRAPH_NOTE, quote, quoteAll } from '../support/diagnostics.js';
import { choosesEnds } from '../support/options.js';
import { endColumns } from '../tables/pairs.js';
import { eachJsonValue, heldLimitError, type JsonValue, type JsonVisitor } from '../text/json.js';
import { isNumeric } from '../text/numbers.js';
import {
  attributesIn,
  fieldOf,
  fieldsOf,
  idIn,
  idOf,
  JsonEnds,
  type JsonFields,
  statedIn,
  textOf,
} from './json-records.js';
import * as shapes from './json-shapes.js';

/**
 * `elements` are nodes and edges mixed. So is `data`, but only its objects: NetworkX lists the graph's attributes
 * there, as pairs. `kept` values go whole to their container. So do `spare` ones, which matter only if no list of
 * edges turns up.
 */
type Role = 'root' | 'graph' | 'graphs' | 'nodes' | 'edges' | 'elements' | 'data' | 'adjacency' | 'kept' | 'spare';

export async function read(source: Source, listing: Listing): Promise<void> {
  const reader = new JsonReader(listing);
  await eachJsonValue(source, listing.diagnostics, reader);
  reader.finish();
}

class JsonReader implements JsonVisitor<Role> {
  private readonly listing: Listing;
  private readonly nodes: JsonNodes;
  private readonly ends: JsonEnds;
  /** Whether a spare value was too large to hold. */
  private dropped = false;
  /** The first rows of a list at the top, while they may be a matrix. */
  private square: JsonValue[] | undefined;
  private hasNodeList = false;
  private hasEdgeList = false;
  /** Whether a graph has been read to its end, so that what follows is another. */
  private done = false;
  private isJsonLines = false;

  constructor(listing: Listing) {
    this.listing = listing;
    this.nodes = new JsonNodes(listing);
    this.ends = new JsonEnds(listing);
    this.square = choosesEnds(listing.options) ? undefined : [];
  }

  open(parent: Role | undefined, key: string | number, isArray: boolean): Role | undefined {
    if (this.done && (parent === undefined || parent === 'graphs'))
      this.listing.diagnostics.note('left-out', FIRST_GRAPH_NOTE);
    if (this.done) return undefined;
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
    if (name === 'options') return 'kept';
    const isUnused = this.dropped || (this.hasEdgeList && !this.isJsonLines);
    if (!['graph', 'network', 'elements', 'data'].includes(name)) return isUnused ? undefined : 'spare';
    return !isArray ? 'graph' : name === 'elements' || name === 'data' ? name : 'spare';
  }

  drop(role: Role): boolean {
    this.dropped ||= role === 'spare';
    return role === 'spare';
  }

  take(parent: Role | undefined, key: string | number, value: JsonValue): boolean {
    if (parent === 'kept' || parent === 'spare' || (parent === 'data' && !(value instanceof Map))) return false;
    if (parent === 'root' || parent === 'graph') {
      if (key === 'directed') this.listing.direction = statedByFlag(textOf(value));
      if (key === 'options' && value instanceof Map) this.listing.direction = statedBy(textOf(value.get('type')));
      return false;
    }
    if (parent === 'edges' && typeof key === 'string' && Array.isArray(value)) {
      const cause = `the list ${quote(key)} among the edges may be an edge, a column or the neighbours of a node`;
      throw this.listing.diagnostics.error('malformed', cause, 'write the edges as a list of objects');
    }
    if (parent === 'elements' && this.holdsAsMatrixRow(value)) return false;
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
      const remedy = phrase`list them under "edges" or "links", each with "source" and "target", or use ${option('source')} and ${option('target')}`;
      throw this.listing.diagnostics.error('malformed', 'the JSON has no list of edges', remedy, 0);
    }
    this.nodes.resolve(this.listing);
  }

  /** Once a row shows that there is no matrix, those held before it are read as edges. */
  private holdsAsMatrixRow(row: JsonValue): boolean {
    const { square } = this;
    if (square && shapes.mayBeMatrixRow(row, square.length)) return square.push(row) > 0;
    this.square = undefined;
    for (const earlier of square ?? []) this.addEdge(earlier);
    return false;
  }

  /** A top-level value that had no lists is a table, a matrix, one line of JSON Lines, or a map of neighbours. */
  private endDocument(value: JsonValue): void {
    const { diagnostics } = this.listing;
    if (this.dropped && (!this.hasEdgeList || this.isJsonLines)) throw heldLimitError(diagnostics);
    const matrix = shapes.bareMatrix(this.square ?? []);
    if (matrix) {
      diagnostics.note(
        'chosen',
        'The square of numbers was read as a matrix',
        phrase`${setting('source', 1)} ${setting('target', 2)} reads each row as an edge`,
      );
      this.addMap(matrix);
    } else this.holdsAsMatrixRow(null);
    const hadLists = Array.isArray(value) || ((this.hasEdgeList || this.hasNodeList) && !this.isJsonLines);
    this.done = value instanceof Map && !this.hasEdgeList && this.addWhole(shapes.splitRows(value) ?? value);
    this.done ||= hadLists;
    if (this.done) return;
    this.isJsonLines = true;
    this.addElement(value);
  }

  /** Returns false if the object is no network on its own. */
  private addWhole(fields: JsonFields): boolean {
    const rows = this.rowsIn(fields);
    if (rows) {
      this.ends.findIn(rows);
      for (const row of rows) this.addEdge(row);
      return true;
    }
    const isMap = !this.hasNodeList && [...fields.values()].every((list) => list instanceof Object);
    if (!isMap || this.ends.idsIn(fieldsOf(fields))) return false;
    this.addMap(fields);
    return true;
  }

  /** The rows, if the object is a table, or holds one under a key of its own. */
  private rowsIn(fields: JsonFields): JsonFields[] | undefined {
    const { ends, listing } = this;
    const columns = ends.fieldsIn(fields);
    if (columns || shapes.areColumns(fields)) {
      const rows = shapes.rowsOfColumns(fields);
      if (rows || !columns?.some(Array.isArray)) return rows;
      throw listing.diagnostics.error(
        'malformed',
        'the columns are not all lists of one length',
        'list the edges under "edges"',
      );
    }
    const lists = shapes.recordLists(fields).filter(([, records]) => ends.areIn(records.slice(0, 1000).map(fieldsOf)));
    if (lists.length === 0) return shapes.isMatrix(fields) ? undefined : shapes.keyedRows(fields);
    listing.diagnostics.note('chosen', `The edges were taken from ${quoteAll(lists.map(([key]) => key))}`);
    return lists.flatMap(([, records]) => records);
  }

  private addMap(fields: JsonFields): void {
    const isMatrix = shapes.isMatrix(fields);
    for (const [node, neighbours] of fields) {
      if (!isMatrix) this.addNeighbours(node, neighbours);
      else
        this.addNeighbours(
          node,
          new Map([...(neighbours as JsonFields)].filter(([, entry]) => !shapes.isNoEdge(entry))),
        );
    }
  }

  private addElement(value: JsonValue): void {
    const fields = fieldsOf(value);
    const isFirst = value instanceof Map && !value.has('data') && this.nodes.count === 0;
    const hasEnd =
      [...fields.keys()].some((name) => this.ends.includes(name)) || (isFirst && this.ends.areIn([fields]));
    if (value instanceof Map && !hasEnd && fields.get('group') !== 'edges' && idOf(fields) !== undefined)
      this.addNode(value);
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
    if (value instanceof Map && this.listing.size === 0) this.ends.areIn([fields]);
    const ends = Array.isArray(value) ? [idIn(value[0]), idIn(value[1])] : this.ends.idsIn(fields);
    if (ends?.[0] === undefined || ends[1] === undefined) throw this.ends.missing();
    this.join(ends[0], ends[1], Array.isArray(value) ? value[2] : value, fields);
  }

  /** Rows are `[source, target]` with a weight or attributes as a third item, perhaps under a header. */
  private isEdgeRow(row: JsonValue[]): boolean {
    const { diagnostics, nodes } = this.listing;
    if (row.length > 3) {
      const remedy = 'write each edge as [SOURCE, TARGET, WEIGHT], or save a matrix as CSV';
      throw diagnostics.error('malformed', `a row of ${row.length} items is not an edge`, remedy);
    }
    const names = row.map((item) => textOf(item) ?? '');
    return nodes.count > 0 || endColumns(names)?.join() !== '0,1' || isNumeric(names[2] ?? '');
  }

  /** `neighbours` is a list of names or records, or maps each name to a weight or to attributes. */
  private addNeighbours(node: string | undefined, neighbours: JsonValue): void {
    const { diagnostics, nodes } = this.listing;
    const fault = (): Error =>
      diagnostics.error('malformed', 'a list of neighbours is not understood', 'list the edges under "edges"');
    if (node === undefined || !(neighbours instanceof Object)) throw fault();
    this.hasEdgeList = true;
    nodes.ids.add(node);
    for (const [key, value] of neighbours.entries()) {
      const neighbour = typeof key === 'string' ? key : idIn(value);
      if (neighbour === undefined || Array.isArray(value)) throw fault();
      if (typeof key !== 'string') this.join(node, neighbour, value instanceof Map ? value : null);
      else
        for (const details of shapes.parallelEdges(value))
          this.join(node, neighbour, details === 'true' ? '1' : details);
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
      if (!isStructure && !this.ends.includes(name)) listing.attribute(name, text);
    }
    this.hasEdgeList = true;
    listing.edge(ids.add(from), ids.add(to), statedIn(fields));
  }
}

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
