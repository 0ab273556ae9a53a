import { cutForest } from '../engines/cut-forest/cut-forest.js';
import { holds, type RootedForest, rooted } from '../engines/cut-forest/forest.js';
import { type Cut, cutOf } from '../graph/cut.js';
import type { Edges } from '../graph/edges.js';
import { checkCuttable, checkNode, type Network } from '../graph/network.js';
import { contextOf } from '../support/context.js';
import { PREFIX } from '../support/guards.js';
import { float64s, int32s, range } from '../support/memory.js';
import { checkUndirected, type JobOptions } from '../support/options.js';

export interface CutTreeEdge {
  source: number;
  target: number;
  /** The weight of the cut between the two parts that the tree falls into without this edge. */
  value: number;
}

/** A tree on the network's nodes. The lightest edge on the path between two nodes is a minimum cut between them. */
export interface CutTree {
  /** One edge from each node but the first, in node order, to its neighbour on the way to the first. */
  edges: CutTreeEdge[];
  /** The weight of a minimum cut between two nodes. O(log n). */
  value(u: number, v: number): number;
  /** A minimum cut between two nodes, with `u` on side 0. O(n + m). */
  cut(u: number, v: number): Cut;
}

/**
 * The Gomory-Hu tree: a minimum cut for every pair of nodes, from about n flows, most of them local.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes.
 * @example
 * const tree = cutTree(network);
 * console.log(tree.value(0, 5), tree.cut(0, 5).edges);
 */
export function cutTree(network: Network, options: JobOptions = {}): CutTree {
  const forest = findCutForest(network, options);
  return cutTreeOf(network.edges, forest);
}

/** The work of `cutTree`, with a result that can be sent between threads. */
export function findCutForest(network: Network, options: JobOptions): RootedForest {
  checkCuttable(network);
  checkUndirected('cutTree', options);
  const context = contextOf(network, { onProgress: options.onProgress }, network.order);
  context.meter.stage(network.order);
  const forest = rooted(cutForest(network.rows, Infinity, context));
  context.meter.finish();
  return forest;
}

export function cutTreeOf(graph: Edges, tree: RootedForest): CutTree {
  const { parents, values, roots } = tree;
  let lightest: LightestEdges | undefined;
  /** The node below the lightest edge. Each component but the first hangs from node 0, by an edge of value 0. */
  const below = (u: number, v: number): number => {
    checkNode(graph, u);
    checkNode(graph, v);
    if (u === v) throw new RangeError(`${PREFIX}a cut needs two different nodes, but both are ${u}.`);
    lightest ??= new LightestEdges(tree);
    return roots[u] === roots[v] ? lightest.between(u, v) : Math.max(roots[u], roots[v]);
  };
  const edges: CutTreeEdge[] = [];
  for (let v = 1; v < graph.order; v++) edges.push({ source: v, target: Math.max(parents[v], 0), value: values[v] });
  return {
    edges,
    value: (u, v) => values[below(u, v)],
    cut(u, v) {
      const top = below(u, v);
      const first = holds(tree, top, u);
      const side = new Uint8Array(graph.order).map((_, node) => (holds(tree, top, node) === first ? 0 : 1));
      return cutOf(graph, side);
    },
  };
}

/**
 * Finds the lightest edge on a path. The edges are replayed, heaviest first, as unions by size that are never
 * compressed: the union that brings two nodes together is that edge, and lies at most log2(n) steps above either.
 */
class LightestEdges {
  /** By node: the node that its set was put under, and when. */
  private readonly above: Int32Array;
  private readonly times: Float64Array;
  /** By time: the edge, known by its lower node. */
  private readonly edges: Int32Array;

  constructor({ parents, values }: RootedForest) {
    const above = range(parents.length);
    const sizes = int32s(parents.length).fill(1);
    const top = (node: number): number => {
      let v = node;
      while (above[v] !== v) v = above[v];
      return v;
    };
    this.above = above;
    this.times = float64s(parents.length).fill(Infinity);
    this.edges = above.filter((v) => parents[v] >= 0).sort((u, v) => values[v] - values[u] || u - v);
    this.edges.forEach((node, time) => {
      const [a, b] = [top(node), top(parents[node])];
      const [small, large] = sizes[a] <= sizes[b] ? [a, b] : [b, a];
      above[small] = large;
      sizes[large] += sizes[small];
      this.times[small] = time;
    });
  }

  /** The nodes must differ, and be in one tree. */
  between(from: number, to: number): number {
    const { above, times } = this;
    let time = 0;
    for (let u = from, v = to; u !== v; ) {
      time = Math.min(times[u], times[v]);
      if (time === times[u]) u = above[u];
      else v = above[v];
    }
    return this.edges[time];
  }
}
