import type { Context } from '../../support/context.js';
import type { Goal } from '../partitioning/goal.js';
import { expand, type Level, project, withoutUncuttableEdges } from '../partitioning/level.js';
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
  const level = withoutUncuttableEdges(graph, goal.limit, context.arena);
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
