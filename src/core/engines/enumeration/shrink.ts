import { ContractedGraph } from '../../graph/contracted-graph.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import type { Context } from '../../support/context.js';
import { Phase } from '../phase.js';

/** A phase that keeps more than this share of the arcs is the last (`wing/3-core`). */
const STALLED = 0.8;

/**
 * Merges nodes that no cut lighter than `bound` parts, for as long as that pays, and so keeps every such cut.
 * It merges at least the ends of each edge that reaches `bound`, which must be above 0. Costs O(1) phases.
 */
export function shrink(rows: Rows, bound: number, context: Context): ContractedGraph {
  const graph = new ContractedGraph(rows, context.arena);
  const phase = new Phase(rows.order, context);
  const sets = new UnionFind(rows.order, context.arena);
  for (let arcs = Infinity; arcCount(graph.rows) < STALLED * arcs; graph.contract(sets)) {
    arcs = arcCount(graph.rows);
    phase.run(graph.rows, bound);
    if (phase.mergeConnected(sets, bound) === 0) break;
  }
  return graph;
}
