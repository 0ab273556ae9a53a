// The tests are from Padberg and Rinaldi, "An efficient algorithm for the minimum capacity cut problem" (1990).
import type { Sinks } from '../../flow/sinks.js';
import type { UnionFind } from '../../graph/union-find.js';
import { Random } from '../../support/random.js';
import { grow, mergedSet, type RuleState } from './merged-set.js';
import { emptyStats } from './stats.js';

/** A seed's partner may have a row this many times as long, which keeps the triangle tests linear in all. */
const PARTNER_RATIO = 2;
/** A cascade that takes in this share of the nodes shows that the tests will finish the graph (`double-cycle`). */
const LARGE_PART = 1 / 16;

/** Grows a set from every node in turn, and returns how many merges that made. O(n + m). */
export function mergeByLocalTests(state: RuleState, sets: UnionFind): number {
  const { rows } = state.graph;
  const set = mergedSet(rows, state);
  let merges = 0;
  for (let seed = 0; seed < rows.order; seed++) {
    if (set.has(seed)) continue;
    growFromSeed(state, set, seed);
    merges += set.size - 1;
    for (let i = 1; i < set.touchedCount; i++) if (set.has(set.touched[i])) sets.union(seed, set.touched[i]);
    // A node that stayed alone may still join a later set.
    if (set.size === 1) set.clear();
    else set.retire();
  }
  return merges;
}

/** Whether the tests, started at a random node, take in a large part of the graph. It merges nothing. */
export function testsCascade({ graph, bound, context, without }: RuleState): boolean {
  const trial = { graph, bound, context, without, stats: emptyStats() };
  const set = mergedSet(graph.rows, trial);
  const isSmall = (): boolean => set.size <= LARGE_PART * graph.rows.order;
  growFromSeed(trial, set, new Random(0).below(graph.rows.order), isSmall);
  return !isSmall();
}

function growFromSeed(state: RuleState, set: Sinks, seed: number, goesOn?: () => boolean): void {
  grow(set, seed, state, goesOn);
  if (set.size > 1) return;
  const partner = heaviestNeighbour(set, seed);
  if (partner >= 0 && passesTriangleTests(state, set, seed, partner)) grow(set, partner, state, goesOn);
}

function heaviestNeighbour({ arcs: { offsets }, capacities, touched, touchedCount }: Sinks, seed: number): number {
  const longest = PARTNER_RATIO * (offsets[seed + 1] - offsets[seed]);
  let heaviest = -1;
  for (let i = 1; i < touchedCount; i++) {
    const v = touched[i];
    if ((heaviest < 0 || capacities[v] > capacities[heaviest]) && offsets[v + 1] - offsets[v] <= longest) heaviest = v;
  }
  return heaviest;
}

/** The two tests on the triangles over the edge from a lone seed to `partner`. */
function passesTriangleTests({ bound, stats, without }: RuleState, set: Sinks, seed: number, partner: number): boolean {
  const { offsets, heads, weights, degrees } = set.arcs;
  const { capacities } = set;
  const edge = capacities[partner];
  let paths = edge;
  for (let a = offsets[partner], end = offsets[partner + 1]; a < end; a++) {
    const toSeed = capacities[heads[a]];
    if (toSeed === 0) continue;
    // A cut between the two also parts one of them from the apex, and is no heavier with that one moved over.
    if (
      edge + toSeed >= 0.5 * degrees[seed] &&
      edge + weights[a] >= 0.5 * degrees[partner] &&
      !without.includes('triangle')
    ) {
      stats.contractions.triangle++;
      return true;
    }
    paths += Math.min(toSeed, weights[a]);
  }
  if (paths < bound || without.includes('commonNeighbours')) return false;
  stats.contractions.commonNeighbours++;
  return true;
}
