import { checkCount, isWeight, lengthOf, nodeError, PREFIX, show, weightError } from '../support/guards.js';
import { Arena, float64s, int32s, once, uint8s } from '../support/memory.js';
import { type BuildOptions, buildRows } from './build-rows.js';
import type { Edges, Weights } from './edges.js';
import type { Rows } from './rows.js';
import { type Survey, surveyOf } from './survey.js';

/** Arcs are counted in 32-bit integers, and each edge makes two. */
const MAX_EDGES = 1_000_000_000;
const MAX_NODES = 500_000_000;
/** Up to this many edges, widening the weights at once is quicker than arranging to do it later. */
const FEW_EDGES = 1024;

/** Edge `e` joins `sources[e]` to `targets[e]`, both in `0..order-1`. */
export interface EdgeList {
  order: number;
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
  /** From 0 to `Infinity`. A missing weight is 1. */
  weights?: ArrayLike<number | null | undefined> | null | undefined;
}

export interface NetworkOptions {
  /** By edge: whether it runs both ways under `direction: 'respect'`. By default each runs from source to target. */
  undirected?: ArrayLike<number | boolean> | null | undefined;
}

/** The rows of a list of edges, with what its survey says of it. */
export interface Built extends Pick<Survey, 'isDistinct' | 'isExact'> {
  rows: Rows;
}

export function builtFrom(edges: Edges, arena?: Arena, options: BuildOptions = {}): Built {
  const { survey = surveyOf(edges, arena) } = options;
  return {
    rows: buildRows(edges, arena, { ...options, survey }),
    isDistinct: survey.isDistinct,
    isExact: survey.isExact,
  };
}

/** A checked graph over the nodes `0..order-1`. It owns its buffers. No job changes it, and neither may its owner. */
export class Network {
  readonly order: number;
  /** The number of edges as listed, loops and parallel edges included. */
  readonly size: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  declare readonly weights: Float64Array;
  /** By edge: 1 if it runs both ways under `direction: 'respect'`; `null` if none does. */
  readonly undirected: Uint8Array | null;
  /**
   * The same edges, with the weights as they are stored. Reading `weights` may have to widen them first.
   * @internal
   */
  readonly edges: Edges;
  /**
   * Whether every sum of finite weights is exact: all are whole, and total less than 2^53.
   * @internal
   */
  readonly exact: boolean;
  /** @internal */
  readonly rows: Rows;

  /**
   * Takes over the arrays, without copying them.
   * @internal
   */
  constructor(
    edges: Edges,
    undirected: Uint8Array | null = null,
    built?: Built,
    arena = arenaFor(edges.order, edges.sources.length),
  ) {
    const { order, sources, targets, weights } = edges;
    const { rows, isDistinct, isExact } = built ?? builtFrom(edges, arena);
    this.order = order;
    this.size = sources.length;
    this.sources = sources;
    this.targets = targets;
    this.undirected = undirected;
    this.edges = { order, sources, targets, weights, distinct: isDistinct };
    this.exact = isExact;
    this.rows = rows;
    if (weights instanceof Float64Array) this.weights = weights;
    else if (this.size <= FEW_EDGES) this.weights = widened(weights, arena);
    else Object.defineProperty(this, 'weights', { enumerable: true, get: once(() => widened(weights)) });
  }
}

/**
 * Checks and copies an edge list into a network that any number of jobs can use. O(n + m).
 *
 * @throws {TypeError} If a list is no array, or a weight is no number.
 * @throws {RangeError} If the lists differ in length, an end is no node, or a weight is negative or `NaN`.
 * @example
 * const network = fromEdges({ order: 3, sources: [0, 1], targets: [1, 2], weights: [4, 2.5] });
 */
export function fromEdges(edges: EdgeList, options?: NetworkOptions): Network {
  if (typeof edges !== 'object' || edges === null) {
    throw new TypeError(`${PREFIX}expected { order, sources, targets }, but got ${show(edges)}.`);
  }
  const { order } = edges;
  checkCount('order', order);
  const size = lengthOf('sources', edges.sources);
  checkLimits(order, size);
  checkLength('targets', edges.targets, size);
  if (edges.weights != null) checkLength('weights', edges.weights, size);
  const undirected = options?.undirected ?? null;
  if (undirected !== null) checkLength('undirected', undirected, size);

  const arena = arenaFor(order, size);
  const sources = copyNodes(edges.sources, order, arena);
  const targets = copyNodes(edges.targets, order, arena);
  const given = typedWeights(edges.weights, size, arena);
  const survey = surveyOf({ order, sources, targets, weights: given }, arena);
  const weights = given === edges.weights ? copyWeights(given, survey, arena) : given;
  const flags = undirected && Uint8Array.from(undirected, (flag) => (flag ? 1 : 0));
  const checked = { order, sources, targets, weights };
  return new Network(checked, flags, builtFrom(checked, arena, { survey }), arena);
}

export function checkLimits(order: number, size: number): void {
  if (order > MAX_NODES) throw new RangeError(`${PREFIX}${order} nodes are more than the limit of ${MAX_NODES}.`);
  if (size > MAX_EDGES) throw new RangeError(`${PREFIX}${size} edges are more than the limit of ${MAX_EDGES}.`);
}

/** Tells by shape, since the ESM and CommonJS builds each have a `Network` class. */
export function checkNetwork(network: unknown): asserts network is Network {
  if (typeof network === 'object' && network !== null && 'rows' in network) return;
  throw new TypeError(`${PREFIX}expected a network made by fromEdges, but got ${show(network)}.`);
}

export function checkCuttable(network: unknown): asserts network is Network {
  checkNetwork(network);
  if (network.order >= 2) return;
  throw new RangeError(`${PREFIX}a graph with fewer than two nodes has no cut, and this one has ${network.order}.`);
}

export function checkNode({ order }: { order: number }, node: unknown): asserts node is number {
  if (isNode(node, order)) return;
  throw new RangeError(`${PREFIX}the node ${show(node)} is not in the network, whose nodes are 0 to ${order - 1}.`);
}

/** One slab then holds all arrays of a small network. */
function arenaFor(order: number, size: number): Arena {
  return new Arena(20 * order + 41 * size + 64);
}

function isNode(node: unknown, order: number): node is number {
  return typeof node === 'number' && node >>> 0 === node && node < order;
}

function checkLength(name: string, items: ArrayLike<unknown>, size: number): void {
  if (lengthOf(name, items) === size) return;
  throw new RangeError(`${PREFIX}${name} must have as many entries as sources (${size}), but has ${items.length}.`);
}

function copyNodes(from: ArrayLike<unknown>, order: number, arena: Arena): Int32Array {
  const nodes = int32s(from.length, arena);
  if (from instanceof Int32Array) nodes.set(from);
  else for (let e = 0; e < nodes.length; e++) nodes[e] = checkedEnd(e, from[e], order);
  return nodes;
}

function checkedEnd(edge: number, node: unknown, order: number): number {
  if (isNode(node, order)) return node;
  throw nodeError(edge, node, order);
}

/** The weights in an array that a survey can read, which may be the caller's own. */
function typedWeights(from: EdgeList['weights'], size: number, arena: Arena): Weights {
  if (from == null) return uint8s(size, arena).fill(1);
  if (from instanceof Float64Array || from instanceof Uint8Array) return from;
  const weights = float64s(size, arena);
  for (let e = 0; e < size; e++) {
    const weight = from[e] ?? 1;
    if (!isWeight(weight)) throw weightError(String(e), weight);
    weights[e] = weight;
  }
  return weights;
}

function copyWeights(from: Weights, { fitsBytes, isUniform }: Survey, arena: Arena): Weights {
  const weights = fitsBytes && from.length > FEW_EDGES ? uint8s(from.length) : float64s(from.length, arena);
  if (isUniform) weights.fill(from[0]);
  else weights.set(from);
  return weights;
}

function widened(bytes: Uint8Array, arena?: Arena): Float64Array {
  const weights = float64s(bytes.length, arena);
  weights.set(bytes);
  return weights;
}
