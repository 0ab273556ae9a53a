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
  /** Whether, though it ignores weights, it has to know the infinite ones, since those edges cannot fail. */
  keepsInfinity?: boolean;
}

/** Known to every job, even one that has no use for them, so that one object can serve several. */
export const COMMON_OPTIONS = ['direction', 'getEdgeWeight', 'onProgress'];

/** Checks and numbers a graph. */
export function readGraph<N extends Attributes, E extends Attributes>(
  job: Reading,
  graph: Graph<N, E>,
  options: ReadOptions<N, E>,
): NumberedGraph {
  if (options.direction === undefined) checkNoDirectedEdge(job, graph);
  if (!job.hasDirection) checkUndirected(job.name, options);
  const { getEdgeWeight } = job.ignoresWeights ? { getEdgeWeight: null } : options;
  const keys = new Keys(graph.nodes(), graph.edges());
  const edges = readEdges(graph, keys, job.keepsInfinity ? infinityOr1(options.getEdgeWeight) : getEdgeWeight);
  // Edges need no `weight`, but a caller who names it expects some to have one.
  if (getEdgeWeight === 'weight' && graph.size > 0 && !graph.someEdge((_, { weight }) => weight != null)) {
    throw absentError(graph, keys.edgeKeys[0], getEdgeWeight);
  }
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
  const attribute = weightAttribute(getEdgeWeight);
  const isInherited = attribute !== undefined && attribute in Object.prototype;
  const columns = new EdgeColumns(keys, {
    attribute: isInherited ? undefined : attribute,
    fallback: attribute === 'weight' ? 1 : undefined,
    errorOf: (e, weight) =>
      weight == null
        ? absentError(graph, keys.edgeKeys[e], attribute)
        : weightError(describeEdge(graph, keys.edgeKeys[e]), weight),
  });
  if (typeof getEdgeWeight === 'function') {
    graph.forEachEdge((...edge) => columns.add(edge[2], edge[3], getEdgeWeight(...edge)));
  } else if (isInherited) {
    graph.forEachEdge((_, attributes, source, target) =>
      columns.add(source, target, attributeOf(attributes, attribute)),
    );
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
export function checkGraph(job: string, graph: unknown): void {
  if (typeof (graph as Graph | null)?.forEachEdge !== 'function') {
    const advice = 'For edges in arrays, use graphology-mincut/core.';
    throw new TypeError(`${PREFIX}${job} expects a graphology graph, but got ${show(graph)}. ${advice}`);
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

function infinityOr1<N extends Attributes, E extends Attributes>(
  getEdgeWeight: WeightOptions<N, E>['getEdgeWeight'],
): WeightOptions<N, E>['getEdgeWeight'] {
  if (typeof getEdgeWeight === 'function') return (...edge) => (getEdgeWeight(...edge) === Infinity ? Infinity : 1);
  const name = weightAttribute(getEdgeWeight);
  return name === undefined ? null : (_, attributes) => (attributes[name] === Infinity ? Infinity : 1);
}

/** The attribute that holds the weights, if one does. */
function weightAttribute(getEdgeWeight: unknown = 'weight'): string | undefined {
  if (typeof getEdgeWeight === 'string') return getEdgeWeight;
  if (getEdgeWeight === null || typeof getEdgeWeight === 'function') return undefined;
  const expected = 'an attribute name, a function or null';
  throw new TypeError(`${PREFIX}getEdgeWeight must be ${expected}, but is ${show(getEdgeWeight)}.`);
}

/** For an edge that lacks the attribute `name`, or without a name, to which the function gave no weight. */
function absentError<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  edge: string,
  name?: string,
): Error {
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
function describeEdge<N extends Attributes, E extends Attributes>(graph: Graph<N, E>, edge: string): string {
  return `${show(edge)} (${show(graph.source(edge))} to ${show(graph.target(edge))})`;
}

const BATCH = 1024;

/** How a weight comes from the value that is added with an edge, and what to throw if it is none. */
interface Weighing {
  /** The value is an object with the weight under this name or, without a name, the weight itself. */
  attribute?: string;
  /** What a missing weight counts as, if it may be missing. */
  fallback?: number;
  errorOf(edge: number, weight: unknown): Error;
}

/**
 * The edges of a graph in numbers. A graph lies scattered in memory, so nearly every key and attribute is a cache
 * miss. `add` therefore touches none: they are read a batch at a time, in short loops whose misses the processor
 * overlaps. That takes a third off `minCut(graph)` on `preferential/named`.
 */
class EdgeColumns {
  private readonly sources: Int32Array;
  private readonly targets: Int32Array;
  /** Bytes, until a weight needs more: V8 marks the whole graph again for every 64 MB of arrays left behind. */
  private weights: Weights;
  /** For each edge that waits: its source, its target and its value. */
  private readonly batch: unknown[];
  private waiting = 0;
  private done = 0;

  constructor(
    private readonly keys: Keys,
    private readonly weighing: Weighing,
  ) {
    const size = keys.edgeKeys.length;
    this.sources = new Int32Array(size);
    this.targets = new Int32Array(size);
    this.weights = new Uint8Array(size);
    this.batch = new Array(3 * Math.min(size, BATCH)).fill('');
  }

  add(source: string, target: string, value: unknown): void {
    const { batch, waiting } = this;
    batch[3 * waiting] = source;
    batch[3 * waiting + 1] = target;
    batch[3 * waiting + 2] = value;
    this.waiting = waiting + 1;
    if (waiting + 1 === BATCH) this.flush();
  }

  finish(): Omit<Edges, 'order'> {
    this.flush();
    const { sources, targets, weights } = this;
    return { sources, targets, weights };
  }

  private flush(): void {
    this.weigh();
    this.number(0, this.sources);
    this.number(1, this.targets);
    this.done += this.waiting;
    this.waiting = 0;
  }

  private weigh(): void {
    const { batch, done, waiting, weighing } = this;
    const { attribute, fallback } = weighing;
    let isWide = this.weights instanceof Float64Array;
    for (let i = 0; i < waiting; i++) {
      const value = batch[3 * i + 2];
      const weight = (attribute === undefined ? value : (value as Record<string, unknown>)[attribute]) ?? fallback;
      if (!isWeight(weight)) throw weighing.errorOf(done + i, weight);
      if (!isWide && (weight & MAX_BYTE) !== weight) {
        this.weights = new Float64Array(this.weights);
        isWide = true;
      }
      this.weights[done + i] = weight;
    }
  }

  private number(end: number, numbers: Int32Array): void {
    const { batch, done, waiting } = this;
    const { numberOf } = this.keys;
    let previous = batch[end] as string;
    let number = numberOf(previous) as number;
    for (let i = 0; i < waiting; i++) {
      const key = batch[3 * i + end] as string;
      // Edges often come grouped by one end.
      if (key !== previous) number = numberOf(key) as number;
      previous = key;
      numbers[done + i] = number;
    }
  }
}
