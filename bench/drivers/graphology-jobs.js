// Jobs, as in core-jobs.js, on a graphology graph. `prefix` begins every node's key.
import { toGraphology } from '../to-graphology.js';
import { loadEntry } from './setup.js';

const { minCut } = await loadEntry('index');

export const jobs = {
  minCut([edges], prefix) {
    const graph = toGraphology(edges, prefix);
    return { call: () => minCut(graph), answer: ({ value }) => [value] };
  },
  /** The least that any reader must do: fetch each edge's weight, and look at the keys of its ends. */
  readingLoop([edges], prefix) {
    const graph = toGraphology(edges, prefix);
    const call = () => {
      let total = 0;
      graph.forEachEdge((_, { weight = 1 }, source, target) => {
        total += weight + source.length + target.length;
      });
      return total;
    };
    return { call, answer: (total) => [total] };
  },
};
