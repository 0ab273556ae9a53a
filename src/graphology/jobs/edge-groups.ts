import * as core from '../../core/index.js';
import { firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';

type EdgeGroupFunction = JobFunction<{
  args: [k: number];
  options: core.EdgeGroupOptions;
  reads: 'getEdgeWeight';
  result: string[][];
  assign: {
    /** Gets the position of the node's group; `'group'` by default. */
    nodeGroupAttribute?: string;
  };
}>;

/**
 * The classes of nodes that no cut lighter than `k` parts, largest first. Single nodes are included.
 * It takes up to n flows of at most `k`, most of them local.
 *
 * @throws {TypeError} If a weight or `k` is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight or `k` is negative or `NaN`.
 * @example
 * const [largest] = edgeComponents(graph, 3);
 */
export const edgeComponents: EdgeGroupFunction = /* @__PURE__ */ groupFunction('edgeComponents', (...args) =>
  core.edgeComponents(...args),
);

/**
 * The maximal sets whose own subgraph has no cut lighter than `k`, largest first. Single nodes are included.
 * It takes parts off by local flows of at most `k`.
 *
 * @throws {TypeError} If a weight or `k` is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight or `k` is negative or `NaN`.
 * @example
 * const [largest] = edgeSubgraphs(graph, 3);
 */
export const edgeSubgraphs: EdgeGroupFunction = /* @__PURE__ */ groupFunction('edgeSubgraphs', (...args) =>
  core.edgeSubgraphs(...args),
);

function groupFunction(name: string, find: typeof core.edgeComponents): EdgeGroupFunction {
  return jobFunction({
    name,
    options: ['tolerance'],
    args: ['k'],
    solve: (network, question: core.EdgeGroupOptions & { k: number }) => find(network, question.k, question),
    decode: (groups, { keys }) => groups.map((group) => keys.nodes(group)),
    assign: { nodeGroupAttribute: ['group', (groups, { order }) => firstListOf(groups, order)] },
  });
}
