import type { Edges } from '../../graph/edges.js';
import { float64s, int32s, withRoom } from '../../support/memory.js';

/** Ends a list of arcs. */
export const END = -1;
/** So many unused numbers cost nothing worth saving. */
const FEW = 64;

/**
 * An undirected multigraph that is edited in constant time. The numbers of removed nodes and edges are used again.
 *
 * Edge `e` has the arc `2e` at its source and `2e + 1` at its target, and each node has a doubly linked list of its
 * arcs. A number that is not in use stands for a loop, so that the columns can always be read as they are.
 */
export class DynamicGraph {
  /** One more than the highest number that any node, and any edge, has had. */
  order: number;
  size: number;
  sources: Int32Array;
  targets: Int32Array;
  weights: Float64Array;
  /** By node: its first arc, and how many it has. By arc: the next. */
  first: Int32Array;
  arcCounts: Int32Array;
  next: Int32Array;
  /** How many edges have a weight whose sums may round. */
  fractions = 0;
  /** May be set while it is known that no pair is listed twice. */
  distinct: boolean;
  private readonly loops: number;
  private previous: Int32Array;
  private readonly freeNodes: number[] = [];
  private readonly freeEdges: number[] = [];

  /** Takes over the ends of the edges, without copying them. Loops are taken as removed. */
  constructor({ order, sources, targets, weights, distinct = false }: Edges) {
    this.order = order;
    this.size = sources.length;
    this.sources = sources;
    this.targets = targets;
    this.weights = float64s(this.size);
    this.weights.set(weights);
    this.distinct = distinct;
    this.first = int32s(order).fill(END);
    this.arcCounts = int32s(order);
    this.next = int32s(2 * this.size);
    this.previous = int32s(2 * this.size);
    for (let e = 0; e < this.size; e++) {
      if (sources[e] === targets[e]) this.freeEdges.push(e);
      else this.link(e);
    }
    this.loops = this.freeEdges.length;
  }

  /** Whether more than half of the numbers have gone out of use. */
  get hasShrunk(): boolean {
    return 2 * (this.freeNodes.length + this.freeEdges.length - this.loops - FEW) > this.order + this.size - this.loops;
  }

  head(arc: number): number {
    return arc & 1 ? this.sources[arc >> 1] : this.targets[arc >> 1];
  }

  addNode(): number {
    const node = this.freeNodes.pop() ?? this.order++;
    this.first = withRoom(this.first, this.order);
    this.arcCounts = withRoom(this.arcCounts, this.order);
    this.first[node] = END;
    return node;
  }

  /** Its edges must have been removed. */
  removeNode(node: number): void {
    this.freeNodes.push(node);
  }

  /** It must not be a loop. */
  addEdge(source: number, target: number, weight: number): number {
    const edge = this.freeEdges.pop() ?? this.size++;
    this.sources = withRoom(this.sources, this.size);
    this.targets = withRoom(this.targets, this.size);
    this.weights = withRoom(this.weights, this.size);
    this.next = withRoom(this.next, 2 * this.size);
    this.previous = withRoom(this.previous, 2 * this.size);
    this.sources[edge] = source;
    this.targets[edge] = target;
    this.weights[edge] = weight;
    this.link(edge);
    return edge;
  }

  removeEdge(edge: number): void {
    const { sources, targets } = this;
    if (!isWhole(this.weights[edge])) this.fractions--;
    this.detach(2 * edge, sources[edge]);
    this.detach(2 * edge + 1, targets[edge]);
    targets[edge] = sources[edge];
    this.freeEdges.push(edge);
  }

  setWeight(edge: number, weight: number): void {
    this.fractions += Number(isWhole(this.weights[edge])) - Number(isWhole(weight));
    this.weights[edge] = weight;
  }

  edgesBetween(u: number, v: number): number[] {
    const from = this.arcCounts[u] <= this.arcCounts[v] ? u : v;
    const edges: number[] = [];
    for (let a = this.first[from]; a !== END; a = this.next[a]) if (this.head(a) === u + v - from) edges.push(a >> 1);
    return edges;
  }

  /** How many arcs `edgesBetween` reads. */
  costBetween(u: number, v: number): number {
    return Math.min(this.arcCounts[u], this.arcCounts[v]);
  }

  private link(edge: number): void {
    const { sources, targets } = this;
    if (!isWhole(this.weights[edge])) this.fractions++;
    this.attach(2 * edge, sources[edge]);
    this.attach(2 * edge + 1, targets[edge]);
  }

  private attach(arc: number, tail: number): void {
    const { first, next, previous } = this;
    next[arc] = first[tail];
    if (first[tail] !== END) previous[first[tail]] = arc;
    first[tail] = arc;
    this.arcCounts[tail]++;
  }

  private detach(arc: number, tail: number): void {
    const { first, next, previous } = this;
    if (first[tail] === arc) first[tail] = next[arc];
    else next[previous[arc]] = next[arc];
    if (next[arc] !== END) previous[next[arc]] = previous[arc];
    this.arcCounts[tail]--;
  }
}

/** Whether a weight, or a sum of such weights, is free of rounding. */
export function isWhole(weight: number): boolean {
  return Number.isSafeInteger(weight) || weight === Infinity;
}
