import { MultiDirectedGraph, MultiUndirectedGraph } from 'graphology';

/** A graph from `[source, target, weight?]` triples, whose edges have the keys e0, e1 and so on. */
export function graphOf(edges, { nodes = [], directed = false } = {}) {
  const graph = directed ? new MultiDirectedGraph() : new MultiUndirectedGraph();
  for (const node of nodes) graph.addNode(node);
  for (const [e, [source, target, weight]] of edges.entries()) {
    graph.mergeEdgeWithKey(`e${e}`, source, target, weight === undefined ? {} : { weight });
  }
  return graph;
}

/** The triangle abc and the clique wxyz, with edges of weight 3, joined by c-w (e9) and b-x (e10) of weight 1. */
export function twoGroups(options) {
  const heavy = ['ab', 'bc', 'ca', 'wx', 'wy', 'wz', 'xy', 'xz', 'yz'].map(([source, target]) => [source, target, 3]);
  return graphOf([...heavy, ['c', 'w', 1], ['b', 'x', 1]], options);
}

export const TWO_GROUPS_CUT = {
  value: 2,
  partition: [
    ['a', 'b', 'c'],
    ['w', 'x', 'y', 'z'],
  ],
  edges: ['e9', 'e10'],
};
