import { checkCount, isWeight, PREFIX, show, weightError } from '../support/guards.js';
import { allocate } from '../support/memory.js';
import { buildRows, type Edges, type Rows } from './rows.js';

/** Arcs are counted in 32-bit integers, and each edge makes two. */
const MAX_EDGES = 1_000_000_000;
const MAX_NODES = 500_000_000;

/** Edge `e` joins `sources[e]` to `targets[e]`, both in `0..order-1`. */
export interface EdgeList {
  order: number;
  sources: ArrayLike<number>;
  targets: ArrayLike<number>;
  /** From 0 to `Infinity`. A missing weight is 1. */
  weights?: ArrayLike<number | null | undefined> | null;
}

export interface NetworkOptions {
  /** By edge: whether it runs both ways under `direction: 'respect'`. By default each runs from source to target. */
  undirected?: ArrayLike<number | boolean> | null;
}

/** A checked graph over the nodes `0..order-1`. No job changes it, and neither may its owner. */
export class Network {
  readonly order: number;
  /** The number of edges as listed, loops and parallel edges included. */
  readonly size: number;
  readonly sources: Int32Array;
  readonly targets: Int32Array;
  readonly weights: Float64Array;
  /** By edge: 1 if it runs both ways under `direction: 'respect'`; `null` if none does. */
  readonly undirected: Uint8Array | null;
  /**
   * Whether every sum of finite weights is exact: all are whole, and total less than 2^53.
   * @internal
   */
  readonly exact: boolean;
  /** @internal */
  readonly rows: Rows;

  /**
   * Takes over arrays that are known to be valid, without checking or copying them.
   * @internal
   */
  constructor(edges: Edges, undirected: Uint8Array | null = null) {
    this.order = edges.order;
    this.size = edges.sources.length;
    this.sources = edges.sources;
    this.targets = edges.targets;
    this.weights = edges.weights;
    this.undirected = undirected;
    this.exact = sumsAreExact(edges);
    this.rows = buildRows(edges);
  }
}

/** Checks and copies an edge list into a network that any number of jobs can use. O(n + m). */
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

  const buffer = allocate(16 * size);
  const weights = new Float64Array(buffer, 0, size);
  const sources = new Int32Array(buffer, 8 * size, size);
  const targets = new Int32Array(buffer, 12 * size, size);
  copyNodes(edges.sources, sources, order);
  copyNodes(edges.targets, targets, order);
  if (edges.weights == null) weights.fill(1);
  else copyWeights(edges.weights, weights);
  const flags = undirected && Uint8Array.from(undirected, (flag) => (flag ? 1 : 0));
  return new Network({ order, sources, targets, weights }, flags);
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

export function checkNode({ order }: Network, node: unknown): asserts node is number {
  if (isNode(node, order)) return;
  throw new RangeError(`${PREFIX}the node ${show(node)} is not in the network, whose nodes are 0 to ${order - 1}.`);
}

function isNode(node: unknown, order: number): node is number {
  return typeof node === 'number' && node >>> 0 === node && node < order;
}

function lengthOf(name: string, items: ArrayLike<unknown>): number {
  if (typeof items === 'object' && Number.isInteger(items?.length)) return items.length;
  throw new TypeError(`${PREFIX}${name} must be an array or a typed array, but is ${show(items)}.`);
}

function checkLength(name: string, items: ArrayLike<unknown>, size: number): void {
  if (lengthOf(name, items) === size) return;
  throw new RangeError(`${PREFIX}${name} must have as many entries as sources (${size}), but has ${items.length}.`);
}

function copyNodes(from: ArrayLike<number>, to: Int32Array, order: number): void {
  for (let e = 0; e < to.length; e++) {
    const node: unknown = from[e];
    if (!isNode(node, order)) {
      throw new RangeError(`${PREFIX}edge ${e} ends at ${show(node)}, but the nodes are 0 to ${order - 1}.`);
    }
    to[e] = node;
  }
}

function copyWeights(from: ArrayLike<unknown>, to: Float64Array): void {
  for (let e = 0; e < to.length; e++) {
    const weight = from[e] ?? 1;
    if (!isWeight(weight)) throw weightError(String(e), weight);
    to[e] = weight;
  }
}

function sumsAreExact({ sources, targets, weights }: Edges): boolean {
  let total = 0;
  for (let e = 0; e < weights.length; e++) {
    const weight = weights[e];
    if (weight === Infinity || sources[e] === targets[e]) continue;
    if (Math.floor(weight) !== weight) return false;
    total += weight;
  }
  return total <= Number.MAX_SAFE_INTEGER;
}
