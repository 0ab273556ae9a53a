/** Keys to numbers: the one pass over a graphology graph that every job starts with. */

import type { Edges, Weights } from '../core/graph/edges.js';
import { MAX_BYTE } from '../core/graph/survey.js';
import { isWeight, PREFIX, show, weightError } from '../core/support/guards.js';
import { checkUndirected, type Direction } from '../core/support/options.js';
import { attributeOf, unknownAttribute } from './attributes.js';
import { Keys } from './keys.js';
import type { FilterOptions, NodeSupplyOptions, WeightOptions } from './options.js';
import { type EdgeRecord, type Graph, onRecord, Subgraph } from './subgraph.js';

export type ReadOptions = WeightOptions & FilterOptions & { direction?: Direction };

/** A graph as it was when read. Later changes to it reach only the records of `subgraph`. */
export interface NumberedGraph {
  subgraph: Subgraph;
  keys: Keys;
  /** Each array has a buffer of its own, which may be transferred. */
  edges: Edges;
  undirected: Uint8Array | null;
}

/** What reading a graph needs to know of the job. */
export interface Reading {
  /** Its public name. */
  name: string;
  /** Whether it has `direction: 'respect'`. */
  hasDirection?: boolean;
  /** Always, or under these options. */
  ignoresWeights?: boolean | ((options: NodeSupplyOptions) => boolean);
  /** Whether, though it ignores weights, it has to know the infinite ones, since those edges cannot fail. */
  keepsInfinity?: boolean;
}

export function readsWeights(job: Reading, options: object): boolean {
  return !ignoresWeights(job, options) || job.keepsInfinity === true;
}

function ignoresWeights(job: Reading, options: object): boolean | undefined {
  return typeof job.ignoresWeights === 'function' ? job.ignoresWeights(options) : job.ignoresWeights;
}

/** Known to every job, even one that has no use for them, so that one object can serve several. */
export const COMMON_OPTIONS = ['direction', 'getEdgeWeight', 'nodeFilter', 'edgeFilter', 'onProgress'];

/** Checks and numbers the part of a graph that the filters accept. */
export function readGraph(job: Reading, graph: Graph, options: ReadOptions): NumberedGraph {
  const subgraph = new Subgraph(graph, options);
  if (options.direction === undefined) checkNoDirectedEdge(job, subgraph);
  if (!job.hasDirection) checkUndirected(job.name, options);
  const { getEdgeWeight } = readsWeights(job, options) ? options : { getEdgeWeight: null };
  const weighing = weighingOf(getEdgeWeight);
  const keys = keysOf(subgraph);
  const edges = readEdges(
    subgraph,
    job.keepsInfinity && ignoresWeights(job, options) ? infinityOr1(weighing) : weighing,
  );
  // Edges need no `weight`, but a caller who names it expects some to have one.
  if (getEdgeWeight === 'weight' && keys.edgeKeys.length > 0) {
    if (subgraph.edges.every(({ attributes }) => attributes.weight == null))
      throw weighingError(subgraph, weighing, subgraph.edges[0], null);
  }
  return { subgraph, keys, edges, undirected: options.direction === 'respect' ? undirectedFlags(subgraph) : null };
}

/** The graph lists all its keys without visiting a record. */
function keysOf({ graph, nodes, edges }: Subgraph): Keys {
  const isWhole = nodes.length === graph.order && edges.length === graph.size;
  if (isWhole) return new Keys(graph.nodes(), graph.edges());
  const [nodeKeys, edgeKeys] = [nodes, edges].map((records) => records.map(({ key }) => key));
  return new Keys(nodeKeys, edgeKeys, graph);
}

/** So many edges are still in the cache when the second loop comes to them. */
const BATCH = 1024;

/**
 * A graph lies scattered in memory, so nearly every record is a cache miss. They are therefore listed first, and then
 * read in short loops whose misses the processor overlaps.
 */
function readEdges(subgraph: Subgraph, weighing: Weighing): Edges {
  const { graph, nodes, edges } = subgraph;
  const [order, size] = [nodes.length, edges.length];
  const [sources, targets] = [new Int32Array(size), new Int32Array(size)];
  // Bytes, until a weight needs more: V8 marks the whole graph again for every 64 MB of arrays left behind.
  let weights: Weights = new Uint8Array(size);
  for (let start = 0; start < size; start += BATCH) {
    const end = Math.min(size, start + BATCH);
    subgraph.ends(start, end, sources, targets);
    weights = weigh(subgraph, start, end, weights, weighing);
  }
  // Even a simple graph may join two nodes by an edge each way.
  return { order, sources, targets, weights, distinct: !graph.multi && graph.directedSize === 0 };
}

/** How an edge gets its weight. */
interface Weighing {
  /** The attribute that the caller named, which holds the weight unless there is a function. */
  attribute?: string;
  weightOf?(edge: EdgeRecord): unknown;
  /** What a missing weight counts as, if it may be missing. */
  fallback?: number;
}

function weighingOf(getter: WeightOptions['getEdgeWeight'] = 'weight'): Weighing {
  if (getter === null) return { weightOf: () => 1 };
  if (typeof getter === 'function') return { weightOf: onRecord(getter) };
  if (typeof getter !== 'string') {
    throw new TypeError(
      `${PREFIX}getEdgeWeight must be an attribute name, a function or null, but is ${show(getter)}.`,
    );
  }
  if (getter in Object.prototype)
    return { attribute: getter, weightOf: (edge) => attributeOf(edge.attributes, getter) };
  return { attribute: getter, fallback: getter === 'weight' ? 1 : undefined };
}

/** What a reading takes as one edge's weight, before it is checked. */
export function weigherOf(getter: WeightOptions['getEdgeWeight']): (edge: EdgeRecord) => unknown {
  const { attribute = '', weightOf = (edge) => edge.attributes[attribute], fallback } = weighingOf(getter);
  return (edge) => weightOf(edge) ?? fallback;
}

/** Any value but `Infinity` counts as 1. A missing one is still a slip, since it may hide an edge that cannot fail. */
function infinityOr1(weighing: Weighing): Weighing {
  const { attribute = '', weightOf = (edge) => edge.attributes[attribute] } = weighing;
  return {
    ...weighing,
    weightOf(edge) {
      const weight = weightOf(edge);
      return weight == null || weight === Infinity ? weight : 1;
    },
  };
}

/** Weighs the edges from `start` to before `end`. Returns the array `sofar`, or a wider copy if a weight needs it. */
function weigh(subgraph: Subgraph, start: number, end: number, sofar: Weights, weighing: Weighing): Weights {
  const { edges } = subgraph;
  const { attribute = '', weightOf, fallback } = weighing;
  let weights = sofar;
  let isWide = weights instanceof Float64Array;
  for (let e = start; e < end; e++) {
    const weight = (weightOf ? weightOf(edges[e]) : edges[e].attributes[attribute]) ?? fallback;
    if (!isWeight(weight)) throw weighingError(subgraph, weighing, edges[e], weight);
    if (!isWide && (weight & MAX_BYTE) !== weight) {
      weights = new Float64Array(weights);
      isWide = true;
    }
    weights[e] = weight;
  }
  return weights;
}

function undirectedFlags({ graph, edges }: Subgraph): Uint8Array | null {
  if (graph.undirectedSize === 0) return null;
  const flags = new Uint8Array(edges.length).fill(1);
  if (graph.directedSize > 0) for (let e = 0; e < edges.length; e++) if (!edges[e].undirected) flags[e] = 0;
  return flags;
}

/** Tells a graph by its shape, since an application may hold several copies of graphology. */
export function checkGraph(job: string, graph: unknown): void {
  if (typeof (graph as Graph | null)?.forEachEdge !== 'function') {
    const advice = 'For edges in arrays, use graphology-mincut/core.';
    throw new TypeError(`${PREFIX}${job} expects a graphology graph, but got ${show(graph)}. ${advice}`);
  }
}

function checkNoDirectedEdge(job: Reading, { graph, edges }: Subgraph): void {
  // A loop crosses no cut, whichever way it points.
  if (graph.directedSize === graph.directedSelfLoopCount) return;
  const edge = edges.find(({ source, target, undirected }) => !undirected && source !== target);
  if (!edge) return;
  const ends = `${show(edge.source.key)} → ${show(edge.target.key)}`;
  const respect = ", or { direction: 'respect' } to count only the edges that leave the first side";
  const origin = ' In a `new Graph()`, addEdge makes directed edges; in a `new UndirectedGraph()`, undirected ones.';
  throw new TypeError(
    `${PREFIX}the graph has directed edges, such as ${ends}, and ${job.name} needs to know what they mean. ` +
      `Pass { direction: 'ignore' } to treat them as undirected${job.hasDirection ? respect : ''}.` +
      (graph.type === 'mixed' ? origin : ''),
  );
}

/** For an edge whose weight is none, or that lacks the named attribute, or to which the function gave nothing. */
function weighingError(subgraph: Subgraph, { attribute: name }: Weighing, edge: EdgeRecord, weight: unknown): Error {
  if (weight != null) return weightError(describeEdge(edge), weight);
  const which = `edge ${describeEdge(edge)}`;
  if (name === undefined) return new TypeError(`${PREFIX}getEdgeWeight gives no weight for ${which}.`);
  const all = subgraph.edges.map(({ attributes }) => attributes);
  if (all.every((attributes) => attributeOf(attributes, name) == null))
    return unknownAttribute('edge', name, 'getEdgeWeight', all);
  const named = `the attribute ${show(name)} that getEdgeWeight names`;
  const example = `(_, attributes) => attributes[${show(name)}] ?? 1`;
  return new TypeError(`${PREFIX}${which} lacks ${named}. For a default, pass a function such as ${example}.`);
}

/** With its ends, since a key that graphology generated means nothing to the caller. */
export function describeEdge({ key, source, target }: EdgeRecord): string {
  return `${show(key)} (${show(source.key)} to ${show(target.key)})`;
}
