import * as core from '../../core/index.js';
import { assignCutList, type CutListAssignOptions } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Cut } from '../keys.js';

/**
 * Light cuts, those that cut off the most nodes for each unit of weight first. The first side is the part cut off.
 * It builds a cut tree as far as `limit`.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight, `top` or `limit` is negative or `NaN`, or the graph has fewer than two nodes.
 * @example
 * for (const { partition, edges } of weakPoints(graph, { top: 3 })) console.log(partition[0].length, edges);
 */
export const weakPoints: JobFunction<{
  args: [];
  options: core.WeakPointOptions;
  reads: 'getEdgeWeight';
  result: Cut[];
  assign: CutListAssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'weakPoints',
  options: ['top', 'limit', 'tolerance'],
  solve: (network, options: core.WeakPointOptions) => core.weakPoints(network, options),
  decode: (cuts, { keys }) => cuts.map((cut) => keys.cut(cut)),
  assign: assignCutList,
});
