/** The only code that changes a caller's graph. */

import type { Attributes } from 'graphology-types';
import type { Cut } from '../core/graph/cut.js';
import type { Edges } from '../core/graph/edges.js';
import { type NodeCut, REMOVED } from '../core/graph/node-cut.js';
import type { Parts } from '../core/graph/parts.js';
import { PREFIX, show } from '../core/support/guards.js';
import { copyOf, define, isPlain, orNothing } from './attributes.js';
import { numbersOf } from './keys.js';
import { type NodeValues, readFrom } from './node-values.js';
import type { FilterOptions, WeightOptions } from './options.js';
import { type NumberedGraph, type Reading, readGraph, readsWeights } from './read.js';
import { type Graph, type NodeRecord, onRecord } from './subgraph.js';

export interface AssignOptions {
  /** Gets 0 on the first side and 1 on the second; `'side'` by default. */
  nodeSideAttribute?: string | undefined;
  /** Gets whether the edge is cut; `'cut'` by default. */
  edgeCutAttribute?: string | undefined;
}

export interface NodeCutAssignOptions {
  /** Gets 0 on the first side, 1 on the second, and `null` on neither; `'side'` by default. */
  nodeSideAttribute?: string | undefined;
  /** Gets whether the node is removed; `'cut'` by default. */
  nodeCutAttribute?: string | undefined;
}

export interface CutListAssignOptions {
  /** Gets the position of the first cut that has the node on its first side, or `null`; `'rank'` by default. */
  nodeRankAttribute?: string | undefined;
  /** Gets the position of the first cut that the edge is in, or `null`; `'rank'` by default. */
  edgeRankAttribute?: string | undefined;
}

export interface ClusterAssignOptions {
  /** Gets the position of the node's cluster in `clusters`, or `null` if it was dropped; `'cluster'` by default. */
  nodeClusterAttribute?: string | undefined;
}

export interface PartsAssignOptions {
  /** Gets the position of the node's part in `parts`; `'part'` by default. */
  nodePartAttribute?: string | undefined;
  /** Gets whether the edge joins two parts; `'cut'` by default. */
  edgeCutAttribute?: string | undefined;
}

/** An attribute's value, by the number of a node or an edge. */
type Values = (item: number) => unknown;

/** As a method it lets TypeScript take a descriptor's `Data` from `solve`, which it reads later. */
interface Reader<Data> {
  valuesOf(data: Data, edges: Edges): Values;
}

/**
 * What a job's `.assign` writes: for each option that names an attribute, the default name and the values.
 * Whether it goes to the nodes or to the edges is the option's first word.
 */
export type Assignment<Options, Data> = {
  [Option in keyof Options]-?: [name: string, valuesOf: Reader<Data>['valuesOf']];
};

export const assignCut: Assignment<AssignOptions, Cut> = {
  nodeSideAttribute: ['side', (cut) => (v) => cut.side[v]],
  edgeCutAttribute: ['cut', (cut) => isIn(cut.edges)],
};

export const assignNodeCut: Assignment<NodeCutAssignOptions, NodeCut> = {
  nodeSideAttribute: ['side', (cut) => (v) => (cut.side[v] < REMOVED ? cut.side[v] : null)],
  nodeCutAttribute: ['cut', (cut) => isIn(cut.nodes)],
};

export const assignParts: Assignment<PartsAssignOptions, Parts> = {
  nodePartAttribute: ['part', ({ parts }, { order }) => firstListOf(parts, order)],
  edgeCutAttribute: ['cut', ({ edges }) => isIn(edges)],
};

export const assignCutList: Assignment<CutListAssignOptions, Iterable<Cut>> = {
  nodeRankAttribute: ['rank', (cuts, { order }) => firstListOf(Array.from(cuts, firstSide), order)],
  edgeRankAttribute: [
    'rank',
    (cuts, { sources }) =>
      firstListOf(
        Array.from(cuts, (cut) => cut.edges),
        sources.length,
      ),
  ],
};

export function isIn(items: Iterable<number>): Values {
  const set = new Set(items);
  return (item) => set.has(item);
}

/** For each of `count` items: the position of the first list that holds it, or `null`. */
export function firstListOf(lists: Iterable<Iterable<number>>, count: number): Values {
  const positions = new Int32Array(count).fill(-1);
  let position = 0;
  for (const list of lists) {
    for (const item of list) if (positions[item] < 0) positions[item] = position;
    position++;
  }
  return (item) => (positions[item] < 0 ? null : positions[item]);
}

function* firstSide({ side }: Pick<Cut, 'side'>): Iterable<number> {
  for (let v = side.indexOf(0); v >= 0; v = side.indexOf(0, v + 1)) yield v;
}

/** A graph, with all that a call read from it and the options by which it did. */
export interface Snapshot extends NumberedGraph {
  options: Record<string, unknown>;
  nodes: NodeValues;
}

type AnyAssignment<Data> = Assignment<Record<string, string>, Data>;

/** Refuses, before the job runs, a name that is no string, and a default name that would overwrite the job's input. */
export function checkAssignment(job: Reading, assignment: AnyAssignment<never>, snapshot: Snapshot): void {
  for (const [option, [fallback]] of Object.entries(assignment)) {
    const name = snapshot.options[option];
    if (typeof name === 'string') continue;
    if (name !== undefined) throw new TypeError(`${PREFIX}${option} must be a string, but is ${show(name)}.`);
    if (option.startsWith('node') ? readsOfNodes(fallback, job, snapshot) : readsOfEdges(fallback, job, snapshot)) {
      throw new RangeError(
        `${PREFIX}${job.name}.assign would overwrite the attribute ${show(fallback)}, which it reads. ` +
          `Pass ${option} with another name, or with this one to overwrite it.`,
      );
    }
  }
}

/** All the caller's functions of a node that a call uses, and all those of an edge. */
function readersOf(job: Reading, { options, nodes: { reads } }: Snapshot) {
  const { nodeFilter, edgeFilter, getEdgeWeight } = options as FilterOptions & WeightOptions;
  const ofNodes = [nodeFilter, ...reads.map(({ kind, mapper }) => kind === 'node' && mapper)];
  const ofEdges = [
    edgeFilter,
    readsWeights(job, options) && getEdgeWeight,
    ...reads.map(({ kind, mapper }) => kind === 'edge' && mapper),
  ];
  return {
    ofNodes: ofNodes.filter((reader) => typeof reader === 'function'),
    ofEdges: ofEdges.filter((reader) => typeof reader === 'function').map(onRecord),
  };
}

function readsOfNodes(name: string, job: Reading, snapshot: Snapshot): boolean {
  const { nodes, edges } = snapshot.subgraph;
  const { ofNodes, ofEdges } = readersOf(job, snapshot);
  const has = ({ attributes }: NodeRecord): boolean => attributes[name] != null;
  const node = ofNodes.length + ofEdges.length > 0 && nodes.find(has);
  if (!node) return false;
  if (ofNodes.some((read) => isRead(name, node, ({ key, attributes }) => read(key, attributes)))) return true;
  // A function of an edge is given the attributes of its ends too.
  return (['source', 'target'] as const).some((end) => {
    const edge = ofEdges.length > 0 && edges.find((edge) => has(edge[end]));
    return edge && ofEdges.some((read) => isRead(name, edge[end], (watched) => read({ ...edge, [end]: watched })));
  });
}

function readsOfEdges(name: string, job: Reading, snapshot: Snapshot): boolean {
  if (readsWeights(job, snapshot.options) && snapshot.options.getEdgeWeight === name) return true;
  const { ofEdges } = readersOf(job, snapshot);
  const edge = ofEdges.length > 0 && snapshot.subgraph.edges.find(({ attributes }) => attributes[name] != null);
  return Boolean(edge && ofEdges.some((read) => isRead(name, edge, read)));
}

/** Whether a function asks for an attribute, when it is tried on a copy of this node or edge. */
function isRead<Item extends NodeRecord>(name: string, item: Item, read: (watched: Item) => unknown): boolean {
  const { attributes } = item;
  let wasRead = false;
  const get = (): unknown => {
    wasRead = true;
    return attributes[name];
  };
  orNothing(() =>
    read({ ...item, attributes: Object.defineProperty(copyOf(attributes), name, { get, enumerable: false }) }),
  );
  return wasRead;
}

/** Reads the graph again, and refuses if the job would now be given anything else. */
export function checkUnchanged(job: Reading, then: Snapshot): void {
  const { subgraph, options, nodes } = then;
  const columnsOf = ({ keys, edges, undirected }: NumberedGraph): ArrayLike<unknown>[] => [
    keys.nodeKeys,
    keys.edgeKeys,
    edges.sources,
    edges.targets,
    edges.weights,
    undirected ?? [],
  ];
  const before = [...columnsOf(then), ...nodes.reads.map(({ values }) => values)];
  // What can no longer be read has changed too.
  const now = orNothing(() => {
    const again = readGraph(job, subgraph.graph, options);
    return [...columnsOf(again), ...nodes.reads.map((read) => readFrom(again.subgraph, read))];
  });
  if (now && areEqual(before, now)) return;
  const error = new Error(`${PREFIX}the graph changed while ${job.name} ran, so nothing was assigned.`);
  throw Object.assign(error, { code: 'graph-changed' });
}

/** For lists of values, and lists of such lists. */
function areEqual(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  const isList = (value: unknown): value is unknown[] => Array.isArray(value) || ArrayBuffer.isView(value);
  for (let i = 0; i < a.length; i++) {
    const x = a[i];
    const y = b[i];
    if (!Object.is(x, y) && !(isList(x) && isList(y) && areEqual(x, y))) return false;
  }
  return a.length === b.length;
}

/** Writes to all nodes in one update, and then to all edges. What the filters rejected is left as it is. */
export function assign<Data>(
  assignment: AnyAssignment<Data>,
  data: Data,
  { subgraph: { graph }, keys, edges, options }: Snapshot,
): void {
  const [ofNodes, ofEdges] = ['node', 'edge'].map((kind) =>
    Object.entries(assignment)
      .filter(([option]) => option.startsWith(kind))
      .map(([option, [fallback, valuesOf]]) => ({
        name: (options[option] ?? fallback) as string,
        values: valuesOf(data, edges),
      })),
  );
  const withValue = writerOf(graph);
  for (const [writes, itemKeys, update] of [
    [ofNodes, keys.nodeKeys, 'updateEachNodeAttributes'],
    [ofEdges, keys.edgeKeys, 'updateEachEdgeAttributes'],
  ] as const) {
    if (writes.length === 0) continue;
    const numberOf = follower(itemKeys);
    const updated = (key: string, attributes: Attributes): Attributes => {
      const item = numberOf(key);
      if (item === undefined) return attributes;
      return writes.reduce((sofar, { name, values }) => withValue(sofar, name, values(item)), attributes);
    };
    graph[update](updated, { attributes: writes.map(({ name }) => name) });
  }
}

/** The numbers of keys that mostly come in this order. A listener to the nodes' update may have changed the edges. */
function follower(keys: string[]): (key: string) => number | undefined {
  let next = 0;
  let numbers: Map<string, number> | undefined;
  return (key) => {
    if (keys[next] === key) return next++;
    numbers ??= numbersOf(keys);
    return numbers.get(key);
  };
}

/**
 * Gives attributes with one more value. They are copied, since one object may have been given to many nodes or edges.
 * But an instance of a class may have private state, so it is changed in place if it is not shared and lets itself be.
 */
function writerOf(graph: Graph): (attributes: Attributes, name: string, value: unknown) => Attributes {
  let shared: Set<Attributes> | undefined;
  return (attributes, name, value) => {
    if (isPlain(attributes)) return { ...attributes, [name]: value };
    shared ??= sharedAttributes(graph);
    const mayChange = !shared.has(attributes) && !(name in Object.prototype);
    if (mayChange && Reflect.set(attributes, name, value)) return attributes;
    const copy = copyOf(attributes);
    define(copy, name, value);
    return copy;
  };
}

function sharedAttributes(graph: Graph): Set<Attributes> {
  const [seen, shared] = [new WeakSet<Attributes>(), new Set<Attributes>()];
  const note = (_: string, attributes: Attributes): void => {
    (seen.has(attributes) ? shared : seen).add(attributes);
  };
  graph.forEachNode(note);
  graph.forEachEdge(note);
  return shared;
}
