import { type Cut, cutOf, smallerFirst } from '../cut.js';
import { checkCuttable, type Network } from '../network.js';
import { type DirectedOptions, respectsDirection } from '../options.js';
import { directedMinCut } from './directed.js';
import { lightestCut } from './lightest-cut.js';
import { emptyStats, type MinCutStats } from './stats.js';

export interface MinCutOptions extends DirectedOptions {}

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
  if (respectsDirection(options)) return directedMinCut(network, search);
  return cutOf(network, smallerFirst(lightestCut(network.rows, search).side));
}
