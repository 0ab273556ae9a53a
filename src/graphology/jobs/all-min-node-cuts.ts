import * as core from '../../core/index.js';
import { isIn } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeCut } from '../keys.js';

/**
 * Each set of fewest nodes whose removal parts the rest, once. A complete graph has none, and a disconnected one has
 * only the empty set. Each is found when it is asked for, by a few searches of the graph as it was at the call.
 *
 * @throws {TypeError} If the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If the graph has fewer than two nodes.
 * @example
 * for (const { nodes } of allMinNodeCuts(graph)) console.log(nodes);
 */
export const allMinNodeCuts: JobFunction<{
  args: [];
  options: core.JobOptions;
  reads: never;
  result: Iterable<NodeCut>;
  assign: {
    /** Gets whether the node is in any of the cuts; `'cut'` by default. */
    nodeCutAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'allMinNodeCuts',
  ignoresWeights: true,
  isLazy: true,
  solve: (network, options: core.JobOptions) => core.allMinNodeCuts(network, options),
  decode: (cut, { keys }) => keys.nodeCut(cut),
  assign: { nodeCutAttribute: ['cut', (cuts) => isIn([...cuts].flatMap((cut) => [...cut.nodes]))] },
});
