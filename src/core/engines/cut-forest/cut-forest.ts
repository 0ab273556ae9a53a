// Gomory and Hu, "Multi-Terminal Network Flows" (1961); splitting at bridges first is from Akiba et al. (2016).

import { contract } from '../../graph/contract.js';
import { type Groups, groupsOf } from '../../graph/groups.js';
import type { Rows } from '../../graph/rows.js';
import { Division, type Piece, wholePiece } from '../../graph/subgraphs.js';
import { UnionFind } from '../../graph/union-find.js';
import { bridgeEnds } from '../../jobs/bridges.js';
import { int32s } from '../../support/memory.js';
import type { JobOptions } from '../../support/options.js';
import { Forest } from './forest.js';
import { RegionSearch, type SearchContext } from './search.js';

/**
 * A cut tree for each component, built only as far as `cap`, which must be above 0. A link whose value is below
 * the cap is a minimum cut between its nodes; any other says only that no cut below the cap parts them.
 */
export function cutForest(rows: Rows, cap: number, { onProgress }: JobOptions, stats = emptyForestStats()): Forest {
  const forest = new Forest(rows.order);
  const graph = contractHeavyEdges(rows, cap, forest);
  const blocks = new Division(graph, linkBlocks(graph, forest));
  const report = (): void => onProgress?.({ done: forest.count, total: forest.order });
  const context: SearchContext = { forest, cap, stats, report, waiting: [] };
  for (let block = 0; block < blocks.count; block++) {
    if (blocks.size(block) === 1) continue;
    const piece = blocks.piece(block);
    context.waiting.push({ rows: piece.rows, tags: piece.nodes, isStubborn: false });
    for (let region = context.waiting.pop(); region; region = context.waiting.pop())
      new RegionSearch(region, context).run();
  }
  onProgress?.({ done: forest.order, total: forest.order });
  return forest;
}

/** How often each path of the search was taken. */
export function emptyForestStats(): SearchContext['stats'] {
  return { leaves: 0, shortfalls: 0, estimates: 0, witnesses: 0, randomRoots: 0 };
}

/** Links and contracts the edges that weigh `cap` or more. Each group goes by the number of one of its nodes. */
function contractHeavyEdges(rows: Rows, cap: number, forest: Forest): Piece {
  const { order, offsets, heads, weights } = rows;
  const sets = new UnionFind(order);
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      if (weights[a] >= cap && sets.union(u, heads[a])) forest.link(u, heads[a], cap);
    }
  }
  if (forest.count === 0) return wholePiece(rows);
  const groups = groupsOf(sets, order);
  const nodes = int32s(groups.count);
  for (let v = 0; v < order; v++) nodes[groups.labels[v]] = v;
  return { rows: contract(rows, groups), nodes };
}

/** Finds the blocks that hold together without bridges and edges of weight 0, and links them along those edges. */
function linkBlocks({ rows, nodes }: Piece, forest: Forest): Groups {
  const { order, offsets, heads, weights } = rows;
  const above = bridgeEnds(rows);
  const sets = new UnionFind(order);
  const loose: number[] = [];
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      const v = heads[a];
      if (v < u) continue;
      if (weights[a] === 0 || above[u] === v || above[v] === u) loose.push(u, a);
      else sets.union(u, v);
    }
  }
  const blocks = groupsOf(sets, order);
  for (let i = 0; i < loose.length; i += 2) {
    const [u, a] = [loose[i], loose[i + 1]];
    if (sets.union(u, heads[a])) forest.link(nodes[u], nodes[heads[a]], weights[a]);
  }
  return blocks;
}
