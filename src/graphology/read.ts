/** Keys to numbers: the one pass over a graphology graph that every job starts with. */

import type { AbstractGraph, Attributes } from 'graphology-types';
import type { Edges, Weights } from '../core/graph/edges.js';
import { MAX_BYTE } from '../core/graph/survey.js';
import { isWeight, PREFIX, show, weightError } from '../core/support/guards.js';
import { checkUndirected, type Direction } from '../core/support/options.js';
import { attributeAdvice, attributeOf } from './attributes.js';
import { Keys } from './keys.js';
import type { WeightOptions } from './options.js';

export type Graph<N extends Attributes = Attributes, E extends Attributes = Attributes> = AbstractGraph<N, E>;

type ReadOptions = WeightOptions & { direction?: Direction };

/** A copy of a graph as it was when read; later changes to the graph do not reach it. */
export interface NumberedGraph {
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
  ignoresWeights?: boolean;
  /** Whether, though it ignores weights, it has to know the infinite ones, since those edges cannot fail. */
  keepsInfinity?: boolean;
}

export function readsWeights(job: Reading): boolean {
  return !job.ignoresWeights || job.keepsInfinity === true;
}

/** Known to every job, even one that has no use for them, so that one object can serve several. */
export const COMMON_OPTIONS = ['direction', 'getEdgeWeight', 'onProgress'];

/** Checks and numbers a graph. */
export function readGraph(job: Reading, graph: Graph, options: ReadOptions): NumberedGraph {
  if (options.direction === undefined) checkNoDirectedEdge(job, graph);
  if (!job.hasDirection) checkUndirected(job.name, options);
  const { getEdgeWeight } = readsWeights(job) ? options : { getEdgeWeight: null };
  const weighing = weighingOf(graph, getEdgeWeight);
  const keys = new Keys(graph.nodes(), graph.edges());
  const edges = readEdges(graph, job.keepsInfinity ? infinityOr1(weighing) : weighing);
  // Edges need no `weight`, but a caller who names it expects some to have one.
  if (getEdgeWeight === 'weight' && graph.size > 0 && !graph.someEdge((_, { weight }) => weight != null)) {
    throw absentError(graph, keys.edgeKeys[0], getEdgeWeight);
  }
  return { keys, edges, undirected: options.direction === 'respect' ? undirectedFlags(graph) : null };
}

/** So many edges are still in the cache when the second loop comes to them. */
const BATCH = 1024;

/**
 * A graph lies scattered in memory, so nearly every record is a cache miss. They are therefore listed first, and then
 * read in short loops whose misses the processor overlaps.
 */
function readEdges(graph: Graph, weighing: Weighing): Edges {
  const { _nodes, _edges } = recordsOf(graph);
  Numbered.number(_nodes.values());
  const edges = Array.from(_edges.values());
  const { order, size } = graph;
  const [sources, targets] = [new Int32Array(size), new Int32Array(size)];
  // Bytes, until a weight needs more: V8 marks the whole graph again for every 64 MB of arrays left behind.
  let weights: Weights = new Uint8Array(size);
  for (let start = 0; start < size; start += BATCH) {
    const end = Math.min(size, start + BATCH);
    Numbered.ends(edges, start, end, sources, targets);
    weights = weigh(edges, start, end, weights, weighing);
  }
  // Even a simple graph may join two nodes by an edge each way.
  return { order, sources, targets, weights, distinct: !graph.multi && graph.directedSize === 0 };
}

/** A node and an edge as graphology stores them. */
interface NodeRecord {
  key: string;
  attributes: Attributes;
}

interface EdgeRecord extends NodeRecord {
  source: NodeRecord;
  target: NodeRecord;
  undirected: boolean;
}

interface Records {
  _nodes: Map<string, NodeRecord>;
  _edges: Map<string, EdgeRecord>;
}

/**
 * The graph's own records. Its methods give only the keys of an edge's ends, and looking those up takes longer
 * than all of this reading (`preferential/named`). A graph that is stored in another way is asked through them.
 */
function recordsOf(graph: Graph): Records {
  const { _nodes: nodes, _edges: edges } = graph as Partial<Records>;
  if (nodes instanceof Map && edges instanceof Map && nodes.size === graph.order && edges.size === graph.size) {
    const [node, end] = [nodes.values().next().value, edges.values().next().value?.source];
    if (Object.isExtensible(node) && (edges.size === 0 || (end && nodes.get(end.key) === end)))
      return { _nodes: nodes, _edges: edges };
  }
  const _nodes = new Map(graph.mapNodes((key, attributes) => [key, { key, attributes }]));
  const _edges = new Map<string, EdgeRecord>();
  graph.forEachEdge((key, attributes, from, to, _, __, undirected) => {
    const [source, target] = [_nodes.get(from), _nodes.get(to)] as NodeRecord[];
    _edges.set(key, { key, attributes, source, target, undirected });
  });
  return { _nodes, _edges };
}

/** A subclass of this adds its private fields to the object that it is given. */
class Existing {
  constructor(object: object) {
    // biome-ignore lint/correctness/noConstructorReturn: that is its purpose.
    return object;
  }
}

/** A node's number, in a private field of its record. No other code can see it, and each reading sets it anew. */
class Numbered extends Existing {
  #number = 0;

  static number(nodes: Iterable<object>): void {
    let v = 0;
    for (const node of nodes) (#number in node ? node : new Numbered(node)).#number = v++;
  }

  /** Puts in the numbers of the ends of the edges from `start` to before `end`. */
  static ends(edges: EdgeRecord[], start: number, end: number, sources: Int32Array, targets: Int32Array): void {
    for (let e = start; e < end; e++) {
      sources[e] = (edges[e].source as object as Numbered).#number;
      targets[e] = (edges[e].target as object as Numbered).#number;
    }
  }
}

/** How an edge gets its weight, and what to throw if that is none. */
interface Weighing {
  /** The attribute that holds the weight, unless there is a function. */
  attribute: string;
  weightOf?(edge: EdgeRecord): unknown;
  /** What a missing weight counts as, if it may be missing. */
  fallback?: number;
  errorOf(edge: string, weight: unknown): Error;
}

function weighingOf(graph: Graph, getter: WeightOptions['getEdgeWeight'] = 'weight'): Weighing {
  const attribute = typeof getter === 'string' ? getter : undefined;
  const errorOf = (edge: string, weight: unknown): Error =>
    weight == null ? absentError(graph, edge, attribute) : weightError(describeEdge(graph, edge), weight);
  const by = (weightOf: Weighing['weightOf']): Weighing => ({ attribute: '', weightOf, errorOf });
  if (getter === null) return by(() => 1);
  if (typeof getter === 'function') {
    return by(({ key, attributes, source, target, undirected }) =>
      getter(key, attributes, source.key, target.key, source.attributes, target.attributes, undirected),
    );
  }
  if (attribute === undefined) {
    throw new TypeError(
      `${PREFIX}getEdgeWeight must be an attribute name, a function or null, but is ${show(getter)}.`,
    );
  }
  if (attribute in Object.prototype) return by((edge) => attributeOf(edge.attributes, attribute));
  return { attribute, fallback: attribute === 'weight' ? 1 : undefined, errorOf };
}

/** Any value but `Infinity` counts as 1. A missing one is still a slip, since it may hide an edge that cannot fail. */
function infinityOr1(weighing: Weighing): Weighing {
  const { attribute, weightOf = (edge) => edge.attributes[attribute] } = weighing;
  return {
    ...weighing,
    weightOf(edge) {
      const weight = weightOf(edge);
      return weight == null || weight === Infinity ? weight : 1;
    },
  };
}

/** Weighs the edges from `start` to before `end`. Returns the array `sofar`, or a wider copy if a weight needs it. */
function weigh(edges: EdgeRecord[], start: number, end: number, sofar: Weights, weighing: Weighing): Weights {
  const { attribute, weightOf, fallback } = weighing;
  let weights = sofar;
  let isWide = weights instanceof Float64Array;
  for (let e = start; e < end; e++) {
    const weight = (weightOf ? weightOf(edges[e]) : edges[e].attributes[attribute]) ?? fallback;
    if (!isWeight(weight)) throw weighing.errorOf(edges[e].key, weight);
    if (!isWide && (weight & MAX_BYTE) !== weight) {
      weights = new Float64Array(weights);
      isWide = true;
    }
    weights[e] = weight;
  }
  return weights;
}

function undirectedFlags(graph: Graph): Uint8Array | null {
  if (graph.undirectedSize === 0) return null;
  const flags = new Uint8Array(graph.size);
  if (graph.directedSize === 0) return flags.fill(1);
  let e = 0;
  graph.forEachEdge((...edge) => {
    flags[e++] = edge[6] ? 1 : 0;
  });
  return flags;
}

/** Tells a graph by its shape, since an application may hold several copies of graphology. */
export function checkGraph(job: string, graph: unknown): void {
  if (typeof (graph as Graph | null)?.forEachEdge !== 'function') {
    const advice = 'For edges in arrays, use graphology-mincut/core.';
    throw new TypeError(`${PREFIX}${job} expects a graphology graph, but got ${show(graph)}. ${advice}`);
  }
}

function checkNoDirectedEdge(job: Reading, graph: Graph): void {
  // A loop crosses no cut, whichever way it points.
  if (graph.directedSize === graph.directedSelfLoopCount) return;
  const edge = graph.findDirectedEdge((_, __, source, target) => source !== target) as string;
  const ends = `${show(graph.source(edge))} → ${show(graph.target(edge))}`;
  const respect = ", or { direction: 'respect' } to count only the edges that leave the first side";
  const origin = ' In a `new Graph()`, addEdge makes directed edges; in a `new UndirectedGraph()`, undirected ones.';
  throw new TypeError(
    `${PREFIX}the graph has directed edges, such as ${ends}, and ${job.name} needs to know what they mean. ` +
      `Pass { direction: 'ignore' } to treat them as undirected${job.hasDirection ? respect : ''}.` +
      (graph.type === 'mixed' ? origin : ''),
  );
}

/** For an edge that lacks the attribute `name`, or without a name, to which the function gave no weight. */
function absentError(graph: Graph, edge: string, name?: string): Error {
  const which = `edge ${describeEdge(graph, edge)}`;
  if (name === undefined) return new TypeError(`${PREFIX}getEdgeWeight gives no weight for ${which}.`);
  const all = graph.mapEdges((_, attributes) => attributes);
  const named = `the attribute ${show(name)} that getEdgeWeight names`;
  if (all.every((attributes) => attributeOf(attributes, name) == null)) {
    return new RangeError(`${PREFIX}no edge has ${named}.${attributeAdvice(name, all)}`);
  }
  const example = `(_, attributes) => attributes[${show(name)}] ?? 1`;
  return new TypeError(`${PREFIX}${which} lacks ${named}. For a default, pass a function such as ${example}.`);
}

/** With its ends, since a key that graphology generated means nothing to the caller. */
function describeEdge(graph: Graph, edge: string): string {
  return `${show(edge)} (${show(graph.source(edge))} to ${show(graph.target(edge))})`;
}
