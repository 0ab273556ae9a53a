import type { Edges } from '../../core/graph/edges.js';
import type * as core from '../../core/index.js';
import { cutTreeOf, findCutForest } from '../../core/jobs/cut-tree.js';
import { PREFIX, show } from '../../core/support/guards.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Cut, Keys, NodeKey } from '../keys.js';

export interface CutTreeEdge {
  source: string;
  target: string;
  /** The weight of the cut between the two parts that the tree falls into without this edge. */
  value: number;
}

/** A tree on the graph's nodes. The lightest edge on the path between two nodes is a minimum cut between them. */
export interface CutTree {
  edges: CutTreeEdge[];
  /** The weight of a minimum cut between two nodes. O(log n). */
  value(u: NodeKey, v: NodeKey): number;
  /** A minimum cut between two nodes, with `u` on the first side. O(n + m). */
  cut(u: NodeKey, v: NodeKey): Cut;
}

/**
 * The Gomory-Hu tree: a minimum cut for every pair of nodes, from about n flows, most of them local.
 * It answers for the graph as it was at the call.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight is negative or `NaN`, or the graph has fewer than two nodes.
 * @example
 * const tree = cutTree(graph);
 * console.log(tree.value('a', 'e'), tree.cut('a', 'e').edges);
 */
export const cutTree: JobFunction<{
  args: [];
  options: core.JobOptions;
  reads: 'getEdgeWeight';
  result: CutTree;
  assign: {
    /** Gets the weight of a minimum cut between the edge's ends, or `null` on a loop; `'connectivity'` by default. */
    edgeConnectivityAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'cutTree',
  solve: findCutForest,
  decode: (forest, { keys, edges }) => keyedTree(keys, cutTreeOf(edges, forest)),
  assign: {
    edgeConnectivityAttribute: ['connectivity', (forest, edges) => valuesOfEdges(cutTreeOf(edges, forest), edges)],
  },
});

function valuesOfEdges(tree: core.CutTree, { sources, targets }: Edges): (edge: number) => number | null {
  return (e) => (sources[e] === targets[e] ? null : tree.value(sources[e], targets[e]));
}

function keyedTree(keys: Keys, tree: core.CutTree): CutTree {
  const { nodeKeys } = keys;
  const pair = (u: NodeKey, v: NodeKey): [number, number] => {
    const [first, second] = [keys.node(u), keys.node(v)];
    if (first !== second) return [first, second];
    throw new RangeError(`${PREFIX}a cut needs two different nodes, but both are ${show(nodeKeys[first])}.`);
  };
  return {
    edges: tree.edges.map((edge) => ({ ...edge, source: nodeKeys[edge.source], target: nodeKeys[edge.target] })),
    value: (u, v) => tree.value(...pair(u, v)),
    cut: (u, v) => keys.cut(tree.cut(...pair(u, v))),
  };
}
