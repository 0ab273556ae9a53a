import type * as core from '../../core/index.js';
import { checkedGroups, multiwayCut as multiwayCutOf } from '../../core/jobs/multiway-cut.js';
import { show } from '../../core/support/guards.js';
import { assignParts, type PartsAssignOptions } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeKeys, Parts } from '../keys.js';

export interface MultiwayCut extends Parts, Pick<core.MultiwayCut, 'lowerBound'> {}

/**
 * Puts each group of nodes in a part of its own, in their order, with little weight on the edges between the parts.
 * Two groups are solved exactly. For more this is a heuristic, whose cut weighs less than twice the `lowerBound`. A
 * component without a group goes to the first part. It takes about as long as a few flows for each group.
 *
 * @throws {TypeError} If `groups` is no array, a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If there are fewer than two groups, one is empty, or a node is unknown or in two of them.
 * @example
 * const { value, lowerBound, parts } = multiwayCut(graph, ['north', ['east', 'port'], 'south']);
 */
export const multiwayCut: JobFunction<{
  args: [groups: readonly NodeKeys[]];
  options: core.JobOptions;
  reads: 'getEdgeWeight';
  result: MultiwayCut;
  assign: PartsAssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'multiwayCut',
  args: ['groups'],
  encode: ({ groups, ...given }, keys): core.JobOptions & { groups: number[][] } => ({
    ...given,
    groups: checkedGroups(
      groups,
      (group) => keys.nodeList(group),
      (v) => show(keys.nodeKeys[v]),
    ),
  }),
  solve: (network, question) => multiwayCutOf(network, question.groups, question),
  decode: (cut, { keys }) => ({ ...keys.parts(cut), lowerBound: cut.lowerBound }),
  assign: assignParts,
});
