import { evenestSide } from '../engines/cactus/cactus.js';
import { checkCactusTolerance, findCactus } from '../engines/cactus/find-cactus.js';
import { lightestDirectedCut } from '../engines/min-cut/directed.js';
import { lightestCut } from '../engines/min-cut/lightest-cut.js';
import { RULES, type Rule } from '../engines/min-cut/rules.js';
import { emptyStats, type MinCutStats } from '../engines/min-cut/stats.js';
import { type Cut, cutOf, directedCutOf, smallerFirst } from '../graph/cut.js';
import { checkCuttable, type Network } from '../graph/network.js';
import { contextOf } from '../support/context.js';
import { checkChoice, PREFIX, show } from '../support/guards.js';
import { type DirectedOptions, respectsDirection } from '../support/options.js';
import type { ToleranceOptions } from '../support/tolerance.js';

export interface MinCutOptions extends DirectedOptions, ToleranceOptions {
  /** Of all minimum cuts, give one whose smaller side has most nodes. `tolerance` says which cuts tie. */
  balanced?: boolean | undefined;
  /** Merge rules to switch off, named as their counters are. The value stays exact, and the search may be far slower. */
  without?: readonly Rule[] | undefined;
}

/**
 * An exact minimum cut, smaller side first; with `direction: 'respect'`, first the side that the edges leave.
 * A few passes over the edges on real networks, and O(nm log n) at worst.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes, a rule is unknown, or `direction: 'respect'` is combined with
 * `balanced` or lacks the rule `flow`.
 * @example
 * const { value, side, edges } = minCut(fromEdges({ order: 3, sources: [0, 1], targets: [1, 2], weights: [4, 2] }));
 */
export const minCut = /* @__PURE__ */ Object.assign(
  function minCut(network: Network, options: MinCutOptions = {}): Cut {
    return solve(network, options, emptyStats());
  },
  {
    /** The same cut, with a count of the work that it took. */
    detailed(network: Network, options: MinCutOptions = {}): Cut & { stats: MinCutStats } {
      const stats = emptyStats();
      return { ...solve(network, options, stats), stats };
    },
  },
);

function solve(network: Network, options: MinCutOptions, stats: MinCutStats): Cut {
  checkCuttable(network);
  const { balanced, onProgress, without = [] } = options;
  const directed = respectsDirection(options);
  if (directed && balanced) throw new RangeError(`${PREFIX}balanced cannot be combined with direction: 'respect'.`);
  if (!Array.isArray(without)) throw new TypeError(`${PREFIX}without must be an array, but is ${show(without)}.`);
  for (const rule of without) checkChoice('each of without', rule, RULES);
  if (directed && without.includes('flow')) throw new RangeError(`${PREFIX}direction: 'respect' needs the rule flow.`);
  const merges = network.order - 1;
  const context = contextOf(network, balanced ? options : { onProgress }, directed || balanced ? 2 * merges : merges);
  checkCactusTolerance(context);

  let cut: Cut;
  if (directed) {
    cut = directedCutOf(network, lightestDirectedCut(network, context, stats, without));
  } else {
    context.meter.stage(merges);
    const { value, side } = lightestCut(network.rows, context, { stats, without });
    context.meter.stage(merges);
    const chosen = balanced ? evenestSide(findCactus(network.rows, value, context)) : side;
    cut = cutOf(network.edges, smallerFirst(chosen), network.rows);
  }
  context.meter.finish();
  return cut;
}
