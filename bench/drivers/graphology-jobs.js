// Jobs, as in core-jobs.js, on a graphology graph. `prefix` begins every node's key.
import { minCut } from '../../dist/index.js';
import { toGraphology } from '../to-graphology.js';

const onGraph =
  (solve, answer) =>
  ([edges], prefix) => {
    const graph = toGraphology(edges, prefix);
    return { call: () => solve(graph), answer };
  };

export const jobs = {
  forEachEdge: onGraph(
    (graph) => graph.forEachEdge(() => {}),
    () => [],
  ),
  minCut: onGraph(minCut, ({ value }) => [value]),
};
