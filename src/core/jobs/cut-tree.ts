import { cutForest } from '../engines/cut-forest/cut-forest.js';
import { RootedForest } from '../engines/cut-forest/forest.js';
import { type Cut, cutOf } from '../graph/cut.js';
import { checkCuttable, checkNode, type Network } from '../graph/network.js';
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

/** The Gomory-Hu tree: a minimum cut for every pair of nodes, from about n flows, most of them local. */
export function cutTree(network: Network, options: JobOptions = {}): CutTree {
  checkCuttable(network);
  checkUndirected('cutTree', options);
  const tree = new RootedForest(cutForest(network.rows, Infinity, options));
  const { parents, values, roots } = tree;
  const lightestLinks = new LightestLinks(tree);
  /** The node below the lightest edge. Each component but the first hangs from node 0, by an edge of value 0. */
  const below = (u: number, v: number): number => {
    checkNode(network, u);
    checkNode(network, v);
    if (u === v) throw new RangeError(`${PREFIX}a cut needs two different nodes, but both are ${u}.`);
    return roots[u] === roots[v] ? lightestLinks.between(u, v) : Math.max(roots[u], roots[v]);
  };
  const edges: CutTreeEdge[] = [];
  for (let v = 1; v < network.order; v++) edges.push({ source: v, target: Math.max(parents[v], 0), value: values[v] });
  return {
    edges,
    value: (u, v) => values[below(u, v)],
    cut(u, v) {
      const top = below(u, v);
      const first = tree.holds(top, u);
      const side = new Uint8Array(network.order).map((_, node) => (tree.holds(top, node) === first ? 0 : 1));
      return cutOf(network, side);
    },
  };
}

/**
 * Finds the lightest link on a path. The links are replayed, heaviest first, as unions by size that are never
 * compressed: the union that brings two nodes together is that link, and lies at most log2(n) steps above either.
 */
class LightestLinks {
  /** By node: the node that its set was put under, and when. */
  private readonly above: Int32Array;
  private readonly times: Float64Array;
  /** By time: the link, known by its lower node. */
  private readonly links: Int32Array;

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
    this.links = above.filter((v) => parents[v] >= 0).sort((u, v) => values[v] - values[u] || u - v);
    this.links.forEach((node, time) => {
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
    return this.links[time];
  }
}
