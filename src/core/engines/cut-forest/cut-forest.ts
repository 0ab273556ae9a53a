// Gomory and Hu, "Multi-Terminal Network Flows" (1961); splitting at bridges first is from Akiba et al. (2016).

import { contract } from '../../graph/contract.js';
import { type Groups, groupsOf } from '../../graph/groups.js';
import { bridgeEnds } from '../../graph/low-points.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import { Partition, type Subgraph, wholeGraph } from '../../graph/subgraphs.js';
import { UnionFind } from '../../graph/union-find.js';
import type { Context } from '../../support/context.js';
import { type Arena, int32s } from '../../support/memory.js';
import { Forest } from './forest.js';
import { type ForestContext, SupernodeSearch } from './search.js';

/**
 * A cut tree for each component, built only as far as `cap`, which must be above 0. An edge whose value is below
 * the cap is a minimum cut between its nodes; any other says only that no cut below the cap parts them.
 */
export function cutForest(rows: Rows, cap: number, jobContext: Context, stats = emptyForestStats()): Forest {
  const forest = new Forest(rows.order);
  const { arena } = jobContext;
  const graph = contractHeavyEdges(rows, cap, forest, arena);
  const groups = joinBlocks(graph, forest);
  // A block has no bridge. So where any two edges reach the cap, as for `reinforce` with k = 2, it needs no flow.
  if (!hasArcBelow(graph.rows, cap / 2)) return joinWithin(graph, groups, cap, forest);
  const blocks = new Partition(graph, groups, arena);
  const context: ForestContext = { ...jobContext, forest, cap, stats, waiting: [] };
  for (let block = 0; block < blocks.count; block++) {
    if (blocks.size(block) === 1) continue;
    const { rows, nodes } = blocks.subgraph(block);
    context.waiting.push({ rows, tags: nodes });
    for (let next = context.waiting.pop(); next; next = context.waiting.pop()) new SupernodeSearch(next, context).run();
  }
  return forest;
}

/** How often each path of the search was taken. */
export function emptyForestStats(): ForestContext['stats'] {
  return { leaves: 0, shortfalls: 0, estimates: 0, certificates: 0, handovers: 0 };
}

function hasArcBelow(rows: Rows, weight: number): boolean {
  for (let a = 0, end = arcCount(rows); a < end; a++) if (rows.weights[a] < weight) return true;
  return false;
}

/** Joins the nodes of each block by tree edges of this value. */
function joinWithin({ rows, nodes }: Subgraph, { labels, count }: Groups, value: number, forest: Forest): Forest {
  const firsts = int32s(count).fill(-1);
  for (let v = 0; v < rows.order; v++) {
    if (firsts[labels[v]] < 0) firsts[labels[v]] = v;
    else forest.addEdge(nodes[v], nodes[firsts[labels[v]]], value);
  }
  return forest;
}

/** Contracts the edges that weigh `cap` or more, as tree edges. Each group goes by the number of one of its nodes. */
function contractHeavyEdges(rows: Rows, cap: number, forest: Forest, arena: Arena): Subgraph {
  const { order, offsets, heads, weights } = rows;
  const sets = new UnionFind(order);
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      if (weights[a] >= cap && sets.union(u, heads[a])) forest.addEdge(u, heads[a], cap);
    }
  }
  if (forest.count === 0) return wholeGraph(rows);
  const groups = groupsOf(sets, order);
  const nodes = int32s(groups.count);
  for (let v = 0; v < order; v++) nodes[groups.labels[v]] = v;
  return { rows: contract(rows, groups, arena), nodes };
}

/** Finds the blocks that hold together without bridges and edges of weight 0, and joins them along those edges. */
function joinBlocks({ rows, nodes }: Subgraph, forest: Forest): Groups {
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
    if (sets.union(u, heads[a])) forest.addEdge(nodes[u], nodes[heads[a]], weights[a]);
  }
  return blocks;
}
