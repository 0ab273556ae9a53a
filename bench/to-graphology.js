import graphology from 'graphology';

/** A graphology graph, in which each node's key is `prefix` and then its number. A weight of 1 is left out. */
export function toGraphology({ order, sources, targets, weights }, prefix = '') {
  const graph = new graphology.UndirectedGraph();
  const keys = Array.from({ length: order }, (_, v) => graph.addNode(`${prefix}${v}`));
  for (let e = 0; e < sources.length; e++) {
    graph.addEdge(keys[sources[e]], keys[targets[e]], weights[e] === 1 ? {} : { weight: weights[e] });
  }
  return graph;
}
