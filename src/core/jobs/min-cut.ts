import { directedMinCut } from '../engines/min-cut/directed.js';
import { lightestCut } from '../engines/min-cut/lightest-cut.js';
import { emptyStats, type MinCutStats } from '../engines/min-cut/stats.js';
import { type Cut, cutOf, smallerFirst } from '../graph/cut.js';
import { checkCuttable, type Network } from '../graph/network.js';
import { PREFIX } from '../support/guards.js';
import { type DirectedOptions, respectsDirection, type ToleranceOptions } from '../support/options.js';
import { evenestCut } from './all-min-cuts.js';

export interface MinCutOptions extends DirectedOptions, ToleranceOptions {
  /** Of all minimum cuts, give one whose smaller side has most nodes. `tolerance` says which cuts tie. */
  balanced?: boolean;
}

/** An exact minimum cut, smaller side first; with `direction: 'respect'`, first the side that the edges leave. */
export function minCut(network: Network, options: MinCutOptions = {}): Cut {
  return solve(network, options, emptyStats());
}

/** The same cut, with a count of the work that it took. */
minCut.detailed = (network: Network, options: MinCutOptions = {}): Cut & { stats: MinCutStats } => {
  const stats = emptyStats();
  return { ...solve(network, options, stats), stats };
};

function solve(network: Network, options: MinCutOptions, stats: MinCutStats): Cut {
  checkCuttable(network);
  const search = { exact: network.exact, stats, onProgress: options.onProgress };
  const { balanced, tolerance } = options;
  if (respectsDirection(options)) {
    if (balanced) throw new RangeError(`${PREFIX}balanced cannot be combined with direction: 'respect'.`);
    return directedMinCut(network, search);
  }
  const { side } = balanced ? evenestCut(network.rows, { ...search, tolerance }) : lightestCut(network.rows, search);
  return cutOf(network, smallerFirst(side));
}
