import * as core from '../../core/index.js';
import { isIn } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';

/**
 * The keys of the nodes whose removal alone parts their component. Weights play no part. O(n + m).
 *
 * @throws {TypeError} If the graph has directed edges and no `direction` is given.
 * @example
 * for (const node of articulationPoints(graph)) console.log(node, graph.degree(node));
 */
export const articulationPoints: JobFunction<{
  args: [];
  options: Pick<core.JobOptions, 'direction'>;
  reads: never;
  result: string[];
  assign: {
    /** Gets whether the node is an articulation point; `'articulation'` by default. */
    nodeArticulationAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'articulationPoints',
  ignoresWeights: true,
  solve: (network) => core.articulationPoints(network),
  decode: (nodes, { keys }) => keys.nodes(nodes),
  assign: { nodeArticulationAttribute: ['articulation', (nodes) => isIn(nodes)] },
});
