import * as core from '../../core/index.js';
import { type AssignOptions, assignCut } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Cut, NodeKeys } from '../keys.js';

/**
 * A lightest cut with all of `sources` on the first side and all of `targets` on the second. One maximum flow.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight is negative or `NaN`, an end is empty or unknown, or a node is in both ends.
 * @example
 * const { value, edges } = minCutBetween(graph, 'plant', ['north', 'south'], { direction: 'respect' });
 */
export const minCutBetween: JobFunction<{
  args: [sources: NodeKeys, targets: NodeKeys];
  options: core.DirectedOptions;
  reads: 'getEdgeWeight';
  result: Cut;
  assign: AssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'minCutBetween',
  hasDirection: true,
  args: ['sources', 'targets'],
  encode: (given, keys) => ({ ...given, ...keys.ends(given.sources, given.targets) }),
  solve: (network, question) => core.minCutBetween(network, question.sources, question.targets, question),
  decode: (cut, { keys }) => keys.cut(cut),
  assign: assignCut,
});
