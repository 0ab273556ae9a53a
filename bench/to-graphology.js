import graphology from 'graphology';

/** An unweighted graphology graph, in which each node's key is `prefix` and then its number. */
export function toGraphology({ order, sources, targets }, prefix = '') {
  const graph = new graphology.UndirectedGraph();
  const keys = Array.from({ length: order }, (_, v) => graph.addNode(`${prefix}${v}`));
  for (let e = 0; e < sources.length; e++) graph.addEdge(keys[sources[e]], keys[targets[e]]);
  return graph;
}
