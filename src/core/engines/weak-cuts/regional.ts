import { groupsOf } from '../../graph/groups.js';
import { UnionFind } from '../../graph/union-find.js';
import type { Context } from '../../support/context.js';
import type { Goal } from '../partitioning/goal.js';
import { type Contraction, contractLevel, expand, type Level, project } from '../partitioning/level.js';
import type { Side } from '../partitioning/moves.js';
import { MultilevelSearch } from '../partitioning/multilevel.js';

/** The best sides that a multilevel search finds, given some to start from. It reports to the stage under way. */
export function regionalSides(
  graph: Level,
  goal: Goal,
  rounds: number,
  starts: Int32Array[],
  context: Context,
): Side[] {
  const level = withoutUncuttableEdges(graph, goal.limit, context);
  const { order } = level.rows;
  if (order < 2) return [];
  const search = new MultilevelSearch(level, goal, context);
  const projected = starts.map((nodes) => project(level, nodes));
  search.adopt(projected.filter((nodes) => nodes.length < order && !nodes.includes(level.supply)));
  for (let round = 0; round < Math.min(rounds, order); round++) {
    search.round();
    context.meter.reach(round + 1, rounds);
  }
  return search.best.map((side) => ({ ...side, nodes: expand(level, side.nodes) }));
}

function withoutUncuttableEdges(graph: Level, limit: number, { arena }: Context): Contraction {
  const { order, offsets, heads, weights } = graph.rows;
  const sets = new UnionFind(order, arena);
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      if (weights[a] > limit || weights[a] === Infinity) sets.union(u, heads[a]);
    }
  }
  return contractLevel(graph, groupsOf(sets, order, arena), arena);
}
