// Jobs, as in core-jobs.js, on a graphology graph. `prefix` begins every node's key.
import { minCut } from '../../dist/index.js';
import { toGraphology } from '../to-graphology.js';

const emptyLoop = (graph) => ({ call: () => graph.forEachEdge(() => {}), answer: () => [] });

export const jobs = {
  minCut([edges], prefix) {
    const graph = toGraphology(edges, prefix);
    return { call: () => minCut(graph), answer: ({ value }) => [value] };
  },
  /** Beside `minCut`, as in any program that reads its edges: graphology fetches the callback's arguments. */
  forEachEdge([edges], prefix) {
    const graph = toGraphology(edges, prefix);
    minCut(graph);
    return emptyLoop(graph);
  },
  /** Where forEachEdge has never seen another callback, V8 inlines the empty one and fetches nothing. */
  elided: ([edges], prefix) => emptyLoop(toGraphology(edges, prefix)),
};
