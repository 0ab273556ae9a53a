import { contract } from '../../graph/contract.js';
import { type Groups, groupsOf, type Members, membersOf } from '../../graph/groups.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import type { Context } from '../../support/context.js';
import { type Arena, float64s, int32s, range, uint8s } from '../../support/memory.js';
import { shuffle } from '../../support/random.js';

/** A node that holds this many times the average number of nodes waits for the others to catch up (`4elt`). */
const OVERSIZE = 2;

/** A connected graph whose nodes are groups of the nodes of a finer one. */
export interface Level {
  readonly rows: Rows;
  /** By node: the weight at stake, and how many of the finest nodes it holds. */
  readonly weights: Float64Array;
  readonly sizes: Float64Array;
  /** The node that is never cut off, or -1. */
  readonly supply: number;
}

/** A level, and how it was made from the one below. */
export interface Contraction extends Level {
  readonly labels: Int32Array;
  readonly members: Members;
}

export function contractLevel(fine: Level, groups: Groups, arena: Arena): Contraction {
  const { labels, count } = groups;
  const { order } = fine.rows;
  const [weights, sizes] = [float64s(count, arena), float64s(count, arena)];
  for (let v = 0; v < order; v++) {
    weights[labels[v]] += fine.weights[v];
    sizes[labels[v]] += fine.sizes[v];
  }
  const rows = count === order ? fine.rows : contract(fine.rows, groups, arena);
  const supply = fine.supply < 0 ? -1 : labels[fine.supply];
  return { rows, weights, sizes, supply, labels, members: membersOf(groups, order, arena) };
}

/** The nodes of the level below that `nodes` stand for. */
export function expand({ members }: Contraction, nodes: Int32Array): Int32Array {
  const { starts } = members;
  let count = 0;
  for (let i = 0; i < nodes.length; i++) count += starts[nodes[i] + 1] - starts[nodes[i]];
  const fine = new Int32Array(count);
  for (let i = 0, next = 0; i < nodes.length; i++) {
    for (let at = starts[nodes[i]], end = starts[nodes[i] + 1]; at < end; at++) fine[next++] = members.nodes[at];
  }
  return fine;
}

/** The nodes that hold the given nodes of the level below. */
export function project({ rows, labels }: Contraction, nodes: Int32Array): Int32Array {
  const isListed = uint8s(rows.order);
  return nodes.map((v) => labels[v]).filter((label) => isListed[label] === 0 && ++isListed[label]);
}

/**
 * Clusters for the next level. In random order, each node that is still alone joins the neighbouring cluster to which
 * it has most weight for that cluster's size. Unlike a matching, this also shrinks a star.
 * Only nodes of the same zone are joined, and the supply stays alone.
 */
export function clustersOf(level: Level, zones: Int32Array, seed: number, { arena, meter }: Context): Groups {
  const { order, offsets, heads, weights } = level.rows;
  const { supply } = level;
  const sets = new UnionFind(order, arena);
  const leaders = range(order, arena);
  // By leader: the size of its cluster, and the weight between that and the node whose turn it is.
  const sizes = level.sizes.slice();
  const ties = float64s(order, arena);
  const largest = (OVERSIZE * sizes.reduce((sum, size) => sum + size)) / order;
  const turns = shuffle(range(order, arena), seed);
  for (let turn = 0; turn < order; turn++) {
    const u = turns[turn];
    if (u === supply || sizes[u] > level.sizes[u] || sizes[u] > largest) continue;
    const [start, end] = [offsets[u], offsets[u + 1]];
    let best = -1;
    let bestRating = -1;
    // The row is read from a varying place, since ties would otherwise all fall the same way.
    for (let i = start, a = start + (turn % (end - start)); i < end; i++, a = a + 1 < end ? a + 1 : start) {
      const leader = leaders[heads[a]];
      ties[leader] += weights[a];
      if (ties[leader] <= bestRating * sizes[leader] || leader === supply || zones[leader] !== zones[u]) continue;
      best = leader;
      bestRating = ties[leader] / sizes[leader];
    }
    for (let a = start; a < end; a++) ties[leaders[heads[a]]] = 0;
    if (best < 0) continue;
    leaders[u] = best;
    sizes[best] += sizes[u];
    sets.union(u, best);
  }
  meter.tick(arcCount(level.rows));
  return groupsOf(sets, order, arena);
}

/** The zones of a level's nodes, given those of the level below. */
export function zonesAbove({ rows, labels }: Contraction, zones: Int32Array): Int32Array {
  const coarse = int32s(rows.order);
  for (let v = 0; v < zones.length; v++) coarse[labels[v]] = zones[v];
  return coarse;
}
