import * as core from '../../core/index.js';
import { assignCutList, type CutListAssignOptions } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Cut } from '../keys.js';

/**
 * Every split of the nodes in two that weighs at most `limit`, lightest first. Each is found when it is asked for, by
 * about one sweep of flows, in the graph as it was at the call.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight or `limit` is negative or `NaN`, or the graph has fewer than two nodes.
 * @example
 * for (const { value, edges } of cutsUpTo(graph, 3)) console.log(value, edges);
 */
export const cutsUpTo: JobFunction<{
  args: [limit: number];
  options: core.CutsUpToOptions;
  reads: 'getEdgeWeight';
  result: Iterable<Cut>;
  assign: CutListAssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'cutsUpTo',
  options: ['tolerance'],
  args: ['limit'],
  isLazy: true,
  solve: (network, question: core.CutsUpToOptions & { limit: number }) =>
    core.cutsUpTo(network, question.limit, question),
  decode: (cut, { keys }) => keys.cut(cut),
  assign: assignCutList,
});
