/** JSON from graphology, d3, NetworkX, Cytoscape, vis.js and the JSON Graph Format; lists of records or pairs. */

import { listOf, option, phrase, setting } from '../../core/support/declarations.js';
import { withRoom } from '../../core/support/memory.js';
import type { Source } from '../bytes/source.js';
import type { Listing } from '../listing/listing.js';
import { type Stated, statedBy, statedByFlag, UNSTATED } from '../listing/listing.js';
import { ListedNodes } from '../listing/nodes.js';
import { AttributeTable } from '../stores/attribute-table.js';
import { NameTable } from '../stores/name-table.js';
import type { TextColumn } from '../stores/text-column.js';
import { quote, quoteAll } from '../support/diagnostics.js';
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

/** The keys under which a graph's nodes and edges are read as they come. */
const LISTS = /^(nodes|vertices|edges|links|adjacency|elements|data)$/;
/** What the fields are called by which edges may name a node. */
const NAMING = /(id|key|ref|code|name|label)$/i;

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
  private done = true;
  /** Of the open graph: whether a list was skipped, as it is not the graph to read, and the direction that it declares. */
  private skipped = false;
  private direction: Stated = UNSTATED;
  /** Whether some record lists several targets. Another may then have none, which is else this error. */
  private listsTargets = false;
  private noTarget: Error | undefined;
  /** Whether a list may be the name of one node, as NetworkX writes a tuple. */
  private hasTuples = false;
  private isJsonLines = false;
  /** Whether the open list is called `elements`. */
  private inElements = false;
  private crs: string | undefined;

  constructor(listing: Listing) {
    this.listing = listing;
    this.nodes = new JsonNodes(listing);
    this.ends = new JsonEnds(listing);
    this.square = choosesEnds(listing.options) ? undefined : [];
  }

  open(parent: Role | undefined, key: string | number, isArray: boolean): Role | undefined {
    const { graphs } = this.listing;
    // The first of a list of graphs was opened with its document.
    if (parent === undefined ? this.done : parent === 'graphs' && key !== 0) {
      graphs.open();
      [this.done, this.skipped, this.direction] = [false, false, UNSTATED];
    }
    if (parent === 'graphs') return 'graph';
    if (parent !== undefined && parent !== 'root' && parent !== 'graph') return 'kept';
    const name = String(key).toLowerCase();
    if ((parent === undefined ? isArray : LISTS.test(name)) && !graphs.isRead) {
      this.skipped = true;
      this.done = parent === undefined;
      return undefined;
    }
    if (parent === undefined) return isArray ? 'elements' : 'root';
    if (name === 'nodes' || name === 'vertices') {
      this.hasNodeList = true;
      return 'nodes';
    }
    if (name === 'edges' || name === 'links' || (name === 'adjacency' && isArray)) {
      this.hasEdgeList = true;
      return name === 'adjacency' ? name : 'edges';
    }
    if (name === 'graphs' && isArray) {
      this.hasNodeList = true;
      return name;
    }
    if (name === 'options') return 'kept';
    this.inElements = name === 'elements';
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
      if (key === 'directed') this.direction = statedByFlag(textOf(value));
      if (key === 'crs') this.crs = textOf(value);
      if (key === 'options' && value instanceof Map) this.direction = statedBy(textOf(value.get('type')));
      if (key === 'multigraph') this.hasTuples = true;
      if (parent === 'graph' && /^(id|label|name)$/.test(String(key))) this.listing.graphs.call(textOf(value));
      return false;
    }
    if (parent === 'edges' && typeof key === 'string' && Array.isArray(value)) {
      const cause = `the list ${quote(key)} among the edges may be an edge, a column or the neighbours of a node`;
      throw this.listing.diagnostics.error('malformed', cause, 'write the edges as a list of objects');
    }
    if (parent === 'elements' && this.holdsAsMatrixRow(value)) return false;
    if (parent === 'edges') this.addEdge(value);
    else if (parent === 'nodes') this.addNode(value, typeof key === 'string' ? key : undefined);
    else if (parent === 'elements' || parent === 'data') this.addElement(value, this.inElements);
    else if (parent === 'adjacency') this.addNeighbours(this.nodes.idAt(Number(key)), value);
    else if (!this.listing.graphs.isRead) this.done = parent === undefined && this.skipped;
    else {
      if (!this.isJsonLines) this.listing.direction = this.direction;
      if (parent === undefined) this.endDocument(value);
    }
    return true;
  }

  finish(): void {
    this.listing.graphs.finish();
    if (this.noTarget && !this.listsTargets) throw this.noTarget;
    if (!this.hasEdgeList) {
      const remedy = phrase`list them under "edges" or "links", each with "source" and "target", or use ${option('source')} and ${option('target')}`;
      throw this.listing.diagnostics.error('malformed', 'the JSON has no list of edges', remedy, 0);
    }
    this.nodes.resolve(this.listing);
    this.listing.nodes.data.crs = this.crs;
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
    const tables = this.tablesIn(fields);
    for (const rows of tables ?? []) {
      this.ends.findIn(rows.slice(0, 1000).map(fieldsOf));
      for (const row of rows) this.addEdge(row);
    }
    if (tables) return true;
    const isMap = !this.hasNodeList && [...fields.values()].every((list) => list instanceof Object);
    if (!isMap || this.ends.idsIn(fieldsOf(fields))) return false;
    this.addMap(fields);
    return true;
  }

  /** The rows of each table, if the object is one, or holds some under keys of their own. */
  private tablesIn(fields: JsonFields): JsonFields[][] | undefined {
    const { ends, listing } = this;
    const columns = ends.fieldsIn(fields);
    if (columns && typeof columns[0] === 'string') return undefined;
    if (columns || shapes.areColumns(fields)) {
      const rows = shapes.rowsOfColumns(fields);
      if (rows || !columns?.some(Array.isArray)) return rows && [rows];
      throw listing.diagnostics.error(
        'malformed',
        'the columns are not all lists of one length',
        'list the edges under "edges"',
      );
    }
    const lists = shapes.recordLists(fields).filter(([, records]) => ends.areIn(records.slice(0, 1000).map(fieldsOf)));
    if (lists.length > 0) return chosenLists(new Map(lists), listing);
    const rows = shapes.isMatrix(fields) ? undefined : shapes.keyedRows(fields);
    return rows && [rows];
  }

  private addMap(fields: JsonFields): void {
    const isMatrix = shapes.isMatrix(fields);
    // A key is text, so it has the `.0` that the same number has lost in a list.
    const asKey = (item: JsonValue) =>
      typeof item === 'string' && !fields.has(item) && fields.has(`${item}.0`) ? `${item}.0` : item;
    for (const [node, neighbours] of fields) {
      if (!isMatrix) this.addNeighbours(node, Array.isArray(neighbours) ? neighbours.map(asKey) : neighbours);
      else
        this.addNeighbours(
          node,
          new Map([...(neighbours as JsonFields)].filter(([, entry]) => !shapes.isNoEdge(entry))),
        );
    }
  }

  /** `mayLackId` says that the list has a name which may mean nodes. */
  private addElement(value: JsonValue, mayLackId = false): void {
    const fields = fieldsOf(value);
    const isFirst = value instanceof Map && !value.has('data') && this.listing.nodes.count === 0;
    const hasEnd =
      [...fields.keys()].some((name) => this.ends.includes(name)) || (isFirst && this.ends.areIn([fields]));
    const isNamed = mayLackId || idOf(fields) !== undefined;
    if (value instanceof Map && !hasEnd && fields.get('group') !== 'edges' && isNamed) this.addNode(value);
    else this.addEdge(value);
  }

  private addNode(value: JsonValue, key?: string): void {
    const fields = fieldsOf(value);
    const id = key ?? (value instanceof Map ? idOf(fields) : idIn(Array.isArray(value) ? value[0] : value));
    // Only in Cytoscape's `data` does `parent` mean a compound node.
    const parent = value instanceof Map && value.has('data') ? textOf(fields.get('parent')) : undefined;
    this.nodes.add(id, fields, parent);
    this.hasTuples ||= Array.isArray(fields.get('id'));
    // A node may list its neighbours itself.
    if (choosesEnds(this.listing.options) && Array.isArray(this.ends.fieldsIn(fields)?.[1])) this.addEdge(value);
  }

  private addEdge(value: JsonValue): void {
    if (Array.isArray(value)) {
      this.addRow(value);
      return;
    }
    const { ends, listing } = this;
    const fields = fieldsOf(value);
    if (value instanceof Map && listing.nodes.count === 0 && ends.areIn([fields])) ends.findIn([fields]);
    const [source, target] = ends.fieldsIn(fields) ?? [];
    const isList = Array.isArray(target) && !Array.isArray(source) && !this.hasTuples;
    const from = source === undefined ? ends.sourceIn(fields) : idIn(source);
    if (from === undefined) throw ends.missing();
    this.listsTargets ||= isList;
    if (isList || target === undefined) listing.nodes.ids.add(from);
    if (target === undefined) this.noTarget ??= ends.missing();
    for (const each of isList ? target : target === undefined ? [] : [target]) {
      const to = idIn(each);
      if (to === undefined) throw ends.missing();
      this.join(from, to, value, fields);
    }
  }

  private addRow(row: JsonValue[]): void {
    if (!this.isEdgeRow(row)) return;
    const { source, target } = this.listing.options;
    const [first, second] = [source, target].map(
      (asked, end) =>
        (listOf(asked)
          .map(Number)
          .find((n) => n >= 1) ?? end + 1) - 1,
    );
    const [from, to] = [idIn(row[first]), idIn(row[second])];
    if (from === undefined || to === undefined || first === second) throw this.ends.missing();
    this.join(from, to, row[3 - first - second]);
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

/** Several lists with ends may be kinds of link, or links beside demands or trips. Like sheets, they have to be named. */
function chosenLists(lists: Map<string, JsonFields[]>, { options, diagnostics }: Listing): JsonFields[][] {
  const keys = [...lists.keys()];
  if (keys.length === 1) {
    diagnostics.note('chosen', `The edges were taken from ${quote(keys[0])}`);
    return [...lists.values()];
  }
  const asked = [...new Set(listOf(options.sheet))];
  if (asked.length === 0) {
    const remedy = phrase`name each that belongs to the network with ${option('sheet', keys)}`;
    throw diagnostics.error('ambiguous', `${quoteAll(keys)} may all list edges`, remedy, 0);
  }
  return asked.map((key) => {
    const records = lists.get(key);
    if (records) return records;
    throw diagnostics.notFound('sheet', key, 'which lists no edges', keys, '');
  });
}

/**
 * The list of nodes of a JSON file. What an edge's ends refer to is known only when all is read, so until `resolve`,
 * the listing numbers the ends by their text alone.
 */
export class JsonNodes {
  count = 0;
  private nodes: ListedNodes;
  /** By position in the list: the other fields by which edges may name the node. */
  private readonly aliases = new AttributeTable();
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
      if (value === id && /^(id|key)$/i.test(key)) continue;
      nodes.data.set(node, key, value);
      if (id === undefined || NAMING.test(key)) this.aliases.set(this.count - 1, key, value);
    }
    this.hasIds ||= id !== undefined;
    if (parent !== undefined) this.parents.add(parent);
  }

  /** The id of the node at this position in the list, if it has been read. */
  idAt(position: number): string | undefined {
    return position < this.count ? this.nodes.name(this.listed[position]) : undefined;
  }

  resolve(listing: Listing): void {
    if (this.count === 0) return;
    const { gauge, diagnostics } = listing;
    const ends = listing.nodes.ids;
    gauge.startBuilding(listing.size);
    gauge.stage(0.5);
    const matches = (): Int32Array =>
      new Int32Array(ends.count).map((_, end) => {
        gauge.step(end, ends.count);
        return this.nodes.find(ends.get(end));
      });
    let byId = matches();
    const matched = byId.reduce((count, node) => count + Number(node >= 0), 0);
    // Where nodes have only names, numbers are positions even if they happen to match names, such as years.
    const isOpen = matched < ends.count || !this.hasIds;
    let byPosition = isOpen ? this.positionsOf(ends) : undefined;
    const alias = isOpen ? this.bestAlias(ends, matched, byPosition !== undefined) : undefined;
    if (alias) {
      diagnostics.note('chosen', `The edges name their nodes by ${quote(alias[0])}`);
      this.rename(alias[1], listing);
      [byId, byPosition] = [matches(), undefined];
    } else if (byPosition && this.hasIds) {
      diagnostics.note(
        'chosen',
        'Some links match no node id, so all were read as positions in the list of nodes, from 0',
      );
    } else if (!byPosition && matched === 0 && ends.count > 0) {
      const cause = `no edge names a listed node: they have ends such as ${quote(ends.get(0))}, and the first node is ${quote(this.nodes.name(0))}`;
      throw diagnostics.error('malformed', cause, 'give each node the "id" that the edges use', 0);
    }
    const { nodes, parents } = this;
    for (let i = 0; i < parents.count; i++) nodes.markGroup(nodes.ids.add(parents.get(i)));
    nodes.expectDeclared = true;
    listing.replaceNodes(
      nodes,
      byPosition ?? byId.map((node, end) => (node < 0 ? nodes.ids.add(ends.get(end)) : node)),
    );
  }

  /**
   * The field that tells all nodes apart and matches most ends, if that is more than the ids do. Where the ends may be
   * positions, only a field that is called an id, and matches them all, is better.
   */
  private bestAlias(ends: NameTable, matched: number, arePositions: boolean): [string, TextColumn] | undefined {
    let best: [string, TextColumn] | undefined;
    let most = arePositions ? ends.count - 1 : Math.max(matched, ends.count / 2);
    for (const [name, column] of this.aliases.columns) {
      if (arePositions && !/id$/i.test(name)) continue;
      const values = new NameTable();
      let count = 0;
      for (const [, text] of column.entries()) count += Number(values.add(text) >= 0 && ends.find(text) >= 0);
      if (values.count === this.count && count > most) [best, most] = [[name, column], count];
    }
    return best;
  }

  private rename(ids: TextColumn, { options }: Listing): void {
    const nodes = new ListedNodes(options);
    const positions = new Int32Array(this.nodes.count);
    for (const [position, id] of ids.entries()) positions[this.listed[position]] = nodes.declare(id);
    nodes.data.fillFrom(this.nodes.data, (node) => positions[node]);
    this.nodes = nodes;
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
