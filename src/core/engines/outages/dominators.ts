// Lengauer and Tarjan, "A fast algorithm for finding dominators in a flowgraph" (1979).
import type { Network } from '../../graph/network.js';
import { float64s, int32s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import type { Kind } from './model.js';

/** The arcs at node `v` are `offsets[v]` up to `offsets[v + 1]`. Each has its other end, and the edge that it is. */
export interface Adjacency {
  readonly offsets: Int32Array;
  readonly ends: Int32Array;
  readonly edges: Int32Array;
}

/** A network with one more node, the root, and an arc from it to each source. Those all count as one more edge. */
export interface Digraph {
  readonly root: number;
  readonly feed: number;
  readonly out: Adjacency;
  readonly into: Adjacency;
}

export function digraphOf(network: Network, sources: readonly number[]): Digraph {
  const roots = sources.map(() => network.order);
  return {
    root: network.order,
    feed: network.size,
    out: adjacencyOf(network, [network.sources, network.targets], [roots, sources]),
    into: adjacencyOf(network, [network.targets, network.sources], [sources, roots]),
  };
}

function adjacencyOf(
  { order, size, undirected }: Network,
  [from, to]: Int32Array[],
  [fedFrom, fedTo]: (readonly number[])[],
): Adjacency {
  const offsets = int32s(order + 2);
  for (const v of fedFrom) offsets[v]++;
  for (let e = 0; e < size; e++) {
    offsets[from[e]]++;
    if (undirected?.[e]) offsets[to[e]]++;
  }
  for (let v = 0; v <= order; v++) offsets[v + 1] += offsets[v];
  const [ends, edges] = [int32s(offsets[order]), int32s(offsets[order])];
  const add = (u: number, v: number, edge: number): void => {
    const arc = --offsets[u];
    ends[arc] = v;
    edges[arc] = edge;
  };
  for (let e = size - 1; e >= 0; e--) {
    add(from[e], to[e], e);
    if (undirected?.[e]) add(to[e], from[e], e);
  }
  for (const [i, v] of fedFrom.entries()) add(v, fedTo[i], size);
  return { offsets, ends, edges };
}

/**
 * A node or an edge dominates the nodes to which every path from the root leads through it. The tree can be built
 * again and again, without one node or edge, in O(m log n) and the same memory. Except for `times`, its arrays are by
 * time: the order in which a depth-first search reaches the nodes, from 1 for the root.
 */
export class DominatorTree {
  /** By node: its time, or 0 if it is not reached. */
  private readonly times: Int32Array;
  private readonly nodes: Int32Array;
  private readonly parents: Int32Array;
  /** The edge from the parent, or `feed` if any other edge brings a path from outside the node's subtree. */
  private readonly entries: Int32Array;
  private readonly semis: Int32Array;
  private readonly dominators: Int32Array;
  /** The forest of nodes that are done, with its paths compressed, and the node of least `semis` on each such path. */
  private readonly ancestors: Int32Array;
  private readonly labels: Int32Array;
  /** Linked lists of the nodes that have one semidominator. */
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  private readonly stack: Int32Array;
  private readonly dominated: Float64Array;
  private count = 0;

  constructor(
    private readonly graph: Digraph,
    private readonly weights: Float64Array,
    private readonly meter: Meter,
  ) {
    const column = (): Int32Array => int32s(graph.root + 2);
    [this.times, this.nodes, this.parents, this.entries] = [column(), column(), column(), column()];
    [this.semis, this.dominators, this.ancestors, this.labels] = [column(), column(), column(), column()];
    [this.firsts, this.nexts, this.stack] = [column(), column(), column()];
    this.dominated = float64s(graph.root + 2);
  }

  /** Returns the weight that is reached. */
  build(withoutNode = -1, withoutEdge = -1): number {
    const { nodes, semis, dominators, dominated, weights } = this;
    this.search(withoutNode, withoutEdge);
    for (let time = this.count; time > 1; time--) this.settle(time, withoutEdge);
    for (let time = 2; time <= this.count; time++) {
      if (dominators[time] !== semis[time]) dominators[time] = dominators[dominators[time]];
      dominated[time] = weights[nodes[time]];
    }
    dominated[1] = 0;
    for (let time = this.count; time > 1; time--) dominated[dominators[time]] += dominated[time];
    this.meter.tick(this.graph.root + 2 * this.graph.out.ends.length);
    return dominated[1];
  }

  /** The weight that is not reached. */
  unreached(): number {
    const { times, weights } = this;
    let sum = 0;
    for (let v = 0; v < weights.length; v++) if (times[v] === 0) sum += weights[v];
    return sum;
  }

  /** Tells the weight that each node dominates, or each edge that dominates some node. */
  forEachLoss(kind: Kind, tell: (item: number, lost: number) => void): void {
    const { nodes, entries, dominated, count } = this;
    for (let time = 2; time <= count; time++) {
      if (kind === 'nodes') tell(nodes[time], dominated[time]);
      else if (entries[time] !== this.graph.feed) tell(entries[time], dominated[time]);
    }
  }

  private search(withoutNode: number, withoutEdge: number): void {
    const { times, nodes, parents, entries, stack: nextArcs } = this;
    const { root, out } = this.graph;
    const { offsets, ends, edges } = out;
    times.fill(0);
    times[root] = 1;
    nodes[1] = root;
    nextArcs[1] = offsets[root];
    let count = 1;
    for (let time = 1; time > 0; ) {
      const end = offsets[nodes[time] + 1];
      let a = nextArcs[time];
      while (a < end && (times[ends[a]] > 0 || ends[a] === withoutNode || edges[a] === withoutEdge)) a++;
      if (a === end) {
        time = parents[time];
        continue;
      }
      nextArcs[time] = a + 1;
      parents[++count] = time;
      nodes[count] = ends[a];
      entries[count] = edges[a];
      nextArcs[count] = offsets[ends[a]];
      time = times[ends[a]] = count;
    }
    this.count = count;
  }

  /** Finds the semidominator of the node, when all later ones have theirs. */
  private settle(time: number, withoutEdge: number): void {
    const { times, parents, entries, semis, dominators, firsts, nexts } = this;
    const { offsets, ends, edges } = this.graph.into;
    for (let v = firsts[time]; v > 0; v = nexts[v]) {
      const least = this.leastAbove(v, time);
      dominators[v] = semis[least] < time ? least : time;
    }
    firsts[time] = 0;
    // The least semidominator without the edge from the parent.
    let semi = time;
    const node = this.nodes[time];
    for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) {
      const from = times[ends[a]];
      if (from === 0 || edges[a] === withoutEdge || edges[a] === entries[time]) continue;
      semi = Math.min(semi, from <= time ? from : semis[this.leastAbove(from, time)]);
    }
    if (semi < time) entries[time] = this.graph.feed;
    semi = Math.min(semi, parents[time]);
    semis[time] = dominators[time] = semi;
    this.ancestors[time] = parents[time];
    this.labels[time] = time;
    // Nothing lies between a node and its parent, nor above the root, so those are its dominator already.
    if (semi === parents[time] || semi === 1) return;
    nexts[time] = firsts[semi];
    firsts[semi] = time;
  }

  /** The node of least semidominator among `v` and its ancestors that come after `time`. */
  private leastAbove(v: number, time: number): number {
    const { ancestors, labels, semis, stack } = this;
    let depth = 0;
    for (let u = v; ancestors[u] > time; u = ancestors[u]) stack[depth++] = u;
    while (depth > 0) {
      const u = stack[--depth];
      const above = ancestors[u];
      if (semis[labels[above]] < semis[labels[u]]) labels[u] = labels[above];
      ancestors[u] = ancestors[above];
    }
    return labels[v];
  }
}
