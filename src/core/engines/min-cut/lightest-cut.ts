import { arcCount, type Rows } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { hasHeavyCycles } from './heavy-cycles.js';
import { LocalFlows } from './local-flows.js';
import { testsCascade } from './local-tests.js';
import { Rounds } from './rounds.js';
import type { Rule } from './rules.js';
import { SearchState } from './search-state.js';
import { emptyStats, type MinCutStats } from './stats.js';

/** Before the first round, the flows may do this many times its work (`planted`). */
const FLOW_SHARE = 2;
/** Rounds that did not overtake the flows at once seldom do later, so the flows' share grows by this factor (`heavy-ring`). */
const LATER = 4;
/** The flows start afresh once the contracted graph has this share of the arcs that they have left (`clustered-dense`). */
const OVERTAKEN = 0.5;
/**
 * After so much work for each arc, flows less than half done ask if a round would do better (`bicycle-wheel`,
 * `double-cycle`). Cycles are looked for twice, since a bound that has fallen makes more edges heavy.
 */
const PROBES = [
  { work: 0, favoursRounds: hasHeavyCycles },
  { work: 1 / 16, favoursRounds: testsCascade },
  { work: 2, favoursRounds: hasHeavyCycles },
];
/** On a smaller graph, the asking costs more than it can save (`small`). */
const PROBE_ARCS = 4096;

export interface SearchOptions {
  stats?: MinCutStats;
  without?: readonly Rule[];
  /** In place of `FLOW_SHARE`; 0 leaves everything to the rounds. */
  flowShare?: number;
  /** A weight that no cut is below, so that the search may end at a cut that has it. */
  floor?: number;
}

/**
 * A minimum cut of two or more nodes, with one of its sides as 0.
 *
 * Flows settle most graphs in one go. Where they are slow, they race against rounds of local tests and phases,
 * which contract a graph of their own; the two share only the bound. The flows never cost more than a constant
 * times the rounds, and the rounds never more than a constant times plain Stoer-Wagner.
 */
export function lightestCut(
  rows: Rows,
  context: Context,
  options: SearchOptions = {},
): { value: number; side: Uint8Array } {
  const { without, flowShare = without?.includes('flow') ? 0 : FLOW_SHARE, stats = emptyStats() } = options;
  const state = new SearchState(rows, context, stats, without, options.floor);
  const rounds = new Rounds(state);
  state.offerDegrees();
  while (!state.isSolved) {
    if (flowShare === 0) rounds.run();
    else if (race(state, rounds, flowShare)) break;
  }
  state.progress(1);
  return { value: state.bound, side: state.side() };
}

/** Returns whether the flows won. */
function race(state: SearchState, rounds: Rounds, flowShare: number): boolean {
  const arcs = arcCount(state.graph.rows);
  let budget = flowShare * rounds.cost;
  let probed = arcs >= PROBE_ARCS ? 0 : PROBES.length;
  return new LocalFlows(state).run((work, arcsLeft) => {
    if (probed < PROBES.length && work >= PROBES[probed].work * arcs) {
      if (2 * arcsLeft > arcs && PROBES[probed].favoursRounds(state)) budget = 0;
      probed++;
    }
    if (work < budget) return false;
    rounds.run();
    budget += LATER * flowShare * rounds.cost;
    return state.isSolved || arcCount(state.graph.rows) <= OVERTAKEN * arcsLeft;
  });
}
