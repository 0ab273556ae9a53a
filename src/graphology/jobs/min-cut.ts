import * as core from '../../core/index.js';
import { assignCut } from '../assign.js';
import type { CutFunction } from '../job-function.js';
import { jobFunction } from '../job-function.js';

/**
 * An exact minimum cut, smaller side first; with `direction: 'respect'`, first the side that the edges leave.
 * A few passes over the edges on real networks, and O(nm log n) at worst.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight is negative or `NaN`, or the graph has fewer than two nodes.
 * @example
 * const { value, partition, edges } = minCut(graph, { getEdgeWeight: 'capacity' });
 */
export const minCut: CutFunction<core.MinCutOptions, core.MinCutStats> = /* @__PURE__ */ jobFunction({
  name: 'minCut',
  options: ['balanced', 'tolerance', 'without'],
  hasDirection: true,
  solve: (network, options: core.MinCutOptions) => core.minCut.detailed(network, options),
  decode: (cut, { keys }) => keys.cut(cut),
  assign: assignCut,
  details: ({ stats }) => ({ stats }),
});
