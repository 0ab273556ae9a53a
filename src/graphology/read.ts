/** Keys to numbers: the one pass over a graphology graph that every job starts with. */
import type { AbstractGraph, Attributes } from 'graphology-types';
import type { Edges } from '../core/graph/edges.js';
import { PREFIX, show, weightError } from '../core/support/guards.js';
import { checkUndirected, type Direction } from '../core/support/options.js';
import { EdgeColumns } from './edge-columns.js';
import { Keys } from './keys.js';
import type { WeightOptions } from './options.js';
import { warnOnce } from './warn.js';

export type Graph<N extends Attributes = Attributes, E extends Attributes = Attributes> = AbstractGraph<N, E>;

type ReadOptions<N extends Attributes, E extends Attributes> = WeightOptions<N, E> & { direction?: Direction };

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
}

/** Checks and numbers a graph. */
export function readGraph<N extends Attributes, E extends Attributes>(
  job: Reading,
  graph: Graph<N, E>,
  options: ReadOptions<N, E>,
): NumberedGraph {
  checkArguments(job.name, graph, options);
  if (options.direction === undefined) checkNoDirectedEdge(job, graph);
  if (!job.hasDirection) checkUndirected(job.name, options);
  const { getEdgeWeight } = job.ignoresWeights ? { getEdgeWeight: null } : options;
  const keys = new Keys(graph.nodes(), graph.edges());
  const edges = readEdges(graph, keys, getEdgeWeight);
  if (typeof getEdgeWeight === 'string') warnIfAbsent(graph, getEdgeWeight);
  return { keys, edges, undirected: options.direction === 'respect' ? undirectedFlags(graph) : null };
}

/**
 * Apart from `readGraph`, so that the scope of its callbacks is made after the keys. An older scope would be promoted
 * by the collections that the keys cause, and would then hold the arrays until a full collection.
 */
function readEdges<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  keys: Keys,
  getEdgeWeight: WeightOptions<N, E>['getEdgeWeight'],
): Edges {
  const columns = new EdgeColumns(keys, {
    attribute: attributeOf(getEdgeWeight),
    errorOf: (edge, weight) => weightError(describeEdge(graph, keys.edgeKeys[edge]), weight),
  });
  if (typeof getEdgeWeight === 'function') {
    graph.forEachEdge((...edge) => columns.add(edge[2], edge[3], getEdgeWeight(...edge)));
  } else {
    const isWeighted = getEdgeWeight !== null;
    graph.forEachEdge((_, attributes, source, target) => columns.add(source, target, isWeighted ? attributes : 1));
  }
  // Even a simple graph may join two nodes by an edge each way.
  return { order: graph.order, ...columns.finish(), distinct: !graph.multi && graph.directedSize === 0 };
}

function undirectedFlags<N extends Attributes, E extends Attributes>(graph: Graph<N, E>): Uint8Array | null {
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
export function checkArguments(job: string, graph: unknown, options: unknown): void {
  if (typeof (graph as Graph | null)?.forEachEdge !== 'function') {
    const advice = 'For edges in arrays, use graphology-mincut/core.';
    throw new TypeError(`${PREFIX}${job} expects a graphology graph, but got ${show(graph)}. ${advice}`);
  }
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`${PREFIX}the options of ${job} must be an object, but are ${show(options)}.`);
  }
}

function checkNoDirectedEdge<N extends Attributes, E extends Attributes>(job: Reading, graph: Graph<N, E>): void {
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

/** The attribute that holds the weights, if one does. */
function attributeOf(getEdgeWeight: unknown = 'weight'): string | undefined {
  if (typeof getEdgeWeight === 'string') return getEdgeWeight;
  if (getEdgeWeight === null || typeof getEdgeWeight === 'function') return undefined;
  const expected = 'an attribute name, a function or null';
  throw new TypeError(`${PREFIX}getEdgeWeight must be ${expected}, but is ${show(getEdgeWeight)}.`);
}

/** A misspelt name would otherwise give the unweighted cut without a word. */
function warnIfAbsent<N extends Attributes, E extends Attributes>(graph: Graph<N, E>, name: string): void {
  if (graph.size === 0 || graph.someEdge((_, attributes) => attributes[name] !== undefined)) return;
  warnOnce(`getEdgeWeight is ${show(name)}, but no edge has that attribute, so every edge weighs 1.`);
}

/** With its ends, since a key that graphology generated means nothing to the caller. */
function describeEdge<N extends Attributes, E extends Attributes>(graph: Graph<N, E>, edge: string): string {
  return `${show(edge)} (${show(graph.source(edge))} to ${show(graph.target(edge))})`;
}
