import type { Arcs } from '../../flow/arcs.js';
import { Sinks } from '../../flow/sinks.js';
import type { SearchState } from './search-state.js';

/** A cascade pauses after this many nodes, for its owner to look at it. */
const CASCADE_STEP = 32;

/** What the merge rules read and count. */
export type RuleState = Pick<SearchState, 'graph' | 'bound' | 'stats' | 'context' | 'without'>;

/** An empty set of merged nodes, which takes in the nodes that the rules `heavyEdge` and `halfDegree` admit. */
export function mergedSet(arcs: Arcs, { context, without }: RuleState): Sinks {
  const set = new Sinks(arcs, context.arena);
  if (arcs.backWeights === undefined && !without.includes('halfDegree')) set.margin = 0;
  return set;
}

/** Adds a node, and every node that the rules then admit, for as long as `goesOn` says so. Costs their rows. */
export function grow(set: Sinks, node: number, state: RuleState, goesOn?: () => boolean): void {
  const { size, heavy } = set;
  set.bound = state.without.includes('heavyEdge') ? Infinity : state.bound;
  set.add(node);
  while (set.cascade(CASCADE_STEP) && goesOn?.() !== false);
  state.stats.contractions.heavyEdge += set.heavy - heavy;
  state.stats.contractions.halfDegree += set.size - size - 1 - (set.heavy - heavy);
}
