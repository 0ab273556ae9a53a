import { contract } from '../../graph/contract.js';
import type { Weights } from '../../graph/edges.js';
import { type Groups, groupsOf, type Members, membersOf } from '../../graph/groups.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import type { Partition, Subgraph } from '../../graph/subgraphs.js';
import { UnionFind } from '../../graph/union-find.js';
import type { Context } from '../../support/context.js';
import { type Arena, float64s, int32s, range, uint8s } from '../../support/memory.js';
import { Random, shuffle } from '../../support/random.js';

/** A node that holds this many times the average number of nodes waits for the others to catch up (`4elt`). */
const OVERSIZE = 2;
/** Coarsening ends at a step that leaves this share of the nodes, and a step that leaves this share is slow (`star`). */
const STALLED = 0.95;
const SLOW = 0.6;
/** So many nodes and their rows stay in the cache together (`road`). */
const BLOCK = 512;
/** The arcs that may be read to see whether a zone stays connected without a node (`road`). */
const DETOUR_ARCS = 512;

/** A graph whose nodes are groups of the nodes of a finer one. */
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

/** How to make coarser levels. */
export interface Coarsening {
  /** By node: only nodes of the same zone are joined. */
  zones: Int32Array;
  seed: number;
  /** It ends at a level of at most this many nodes. */
  fewest: number;
  /** No cluster grows beyond this weight. */
  heaviest: number;
  /** Whether nodes that find no cluster may join each other, though no edge joins them. */
  joinsStrangers: boolean;
  /** Whether nodes with near numbers take their turns together, which spares most waits for memory. */
  isLocal?: boolean;
}

/** Ever coarser levels. */
export function coarsened(finest: Level, how: Coarsening, context: Context): Contraction[] {
  const levels: Contraction[] = [];
  for (let level = finest, { zones } = how; level.rows.order > how.fewest; ) {
    const clusters = clustersOf(level, { ...how, zones, seed: how.seed + levels.length }, context);
    if (clusters.count < 2 || clusters.count > STALLED * level.rows.order) break;
    const coarse = contractLevel(level, clusters, context.arena);
    zones = zonesAbove(coarse, zones);
    levels.push(coarse);
    level = coarse;
  }
  return levels;
}

/** Clusters in the making. By node: the leader of its cluster. By leader: the cluster's size and weight. */
interface Clusters {
  readonly leaders: Int32Array;
  readonly sizes: Float64Array;
  readonly loads: Float64Array;
}

/**
 * Clusters for the next level. In random order, each node that is still alone joins the neighbouring cluster to which
 * it has most weight for that cluster's size. Unlike a matching, this also shrinks a star. The supply stays alone.
 */
function clustersOf(level: Level, how: Coarsening, { arena, meter }: Context): Groups {
  const { order, offsets, heads, weights } = level.rows;
  const { supply } = level;
  const { zones, heaviest } = how;
  const [leaders, sizes, loads] = [range(order, arena), level.sizes.slice(), level.weights.slice()];
  // By leader: the weight between its cluster and the node whose turn it is.
  const ties = float64s(order, arena);
  const largest = (OVERSIZE * sumOf(sizes)) / order;
  const turns = how.isLocal ? shuffledByBlocks(order, how.seed) : shuffle(range(order, arena), how.seed);
  let count = order;
  for (let turn = 0; turn < order; turn++) {
    const u = turns[turn];
    if (u === supply || sizes[u] > level.sizes[u] || sizes[u] > largest) continue;
    const start = offsets[u];
    const end = offsets[u + 1];
    if (start === end) continue;
    const room = heaviest - loads[u];
    let best = -1;
    let bestRating = -1;
    // The row is read from a varying place, since ties would otherwise all fall the same way.
    for (let i = start, a = start + (turn % (end - start)); i < end; i++, a = a + 1 < end ? a + 1 : start) {
      const leader = leaders[heads[a]];
      ties[leader] += weights[a];
      if (ties[leader] <= bestRating * sizes[leader]) continue;
      if (leader === supply || zones[leader] !== zones[u] || loads[leader] > room) continue;
      best = leader;
      bestRating = ties[leader] / sizes[leader];
    }
    for (let a = start; a < end; a++) ties[leaders[heads[a]]] = 0;
    if (best < 0) continue;
    leaders[u] = best;
    sizes[best] += sizes[u];
    loads[best] += loads[u];
    count--;
  }
  if (how.joinsStrangers && count > SLOW * order) joinStrangers(level, how, { leaders, sizes, loads });
  meter.tick(arcCount(level.rows));
  return numbered(leaders, arena);
}

function shuffledByBlocks(order: number, seed: number): Int32Array {
  const turns = int32s(order);
  const random = new Random(seed);
  let count = 0;
  for (const block of shuffle(range(Math.ceil(order / BLOCK)), seed)) {
    for (let v = block * BLOCK, first = count, end = Math.min(order, v + BLOCK); v < end; v++, count++) {
      const place = first + random.below(count - first + 1);
      turns[count] = turns[place];
      turns[place] = v;
    }
  }
  return turns;
}

/** Pairs off lone nodes whose heaviest arcs lead to the same cluster, such as the leaves of a full hub, or to none. */
function joinStrangers(level: Level, { zones, heaviest }: Coarsening, { leaders, sizes, loads }: Clusters): void {
  const { order, offsets, heads, weights } = level.rows;
  const waiting = new Map<number, number>();
  for (let u = 0; u < order; u++) {
    if (leaders[u] !== u || sizes[u] > level.sizes[u] || 2 * loads[u] > heaviest) continue;
    let best = offsets[u];
    for (let a = best + 1; a < offsets[u + 1]; a++) if (weights[a] > weights[best]) best = a;
    const kind = zones[u] * (order + 1) + (best < offsets[u + 1] ? leaders[heads[best]] : order);
    const other = waiting.get(kind) ?? -1;
    waiting.set(kind, other < 0 ? u : -1);
    if (other >= 0) leaders[u] = other;
  }
}

/** The clusters, numbered by their lowest nodes. */
function numbered(leaders: Int32Array, arena: Arena): Groups {
  const labels = int32s(leaders.length, arena).fill(-1);
  let count = 0;
  for (let v = 0; v < leaders.length; v++) {
    if (labels[leaders[v]] < 0) labels[leaders[v]] = count++;
    labels[v] = labels[leaders[v]];
  }
  return { labels, count };
}

export function sumOf(amounts: Weights, length = amounts.length): number {
  let sum = 0;
  for (let i = 0; i < length; i++) sum += amounts[i];
  return sum;
}

/** The least positive weight of an arc, or 1 if none is finite. */
export function lightestArc(rows: Rows): number {
  const { weights } = rows;
  let lightest = Infinity;
  for (let a = 0, end = arcCount(rows); a < end; a++)
    if (weights[a] > 0 && weights[a] < lightest) lightest = weights[a];
  return lightest < Infinity ? lightest : 1;
}

/** The level with every edge heavier than `limit`, and every infinite one, contracted. */
export function withoutUncuttableEdges(level: Level, limit: number, arena: Arena): Contraction {
  const { order, offsets, heads, weights } = level.rows;
  const sets = new UnionFind(order, arena);
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      if (weights[a] > limit || weights[a] === Infinity) sets.union(u, heads[a]);
    }
  }
  return contractLevel(level, groupsOf(sets, order, arena), arena);
}

/** One group of a level's nodes as a level of its own, with the numbers that they have in the whole. */
export function levelWithin(whole: Level, groups: Partition, group: number): Level & Subgraph {
  const { rows, nodes } = groups.subgraph(group);
  const [weights, sizes] = [float64s(nodes.length), float64s(nodes.length)];
  for (let v = 0; v < nodes.length; v++) {
    weights[v] = whole.weights[nodes[v]];
    sizes[v] = whole.sizes[nodes[v]];
  }
  return { rows, nodes, weights, sizes, supply: -1 };
}

/** The zones of the nodes of the level below, given those of a level's own. */
export function zonesBelow({ labels }: Contraction, zones: Int32Array): Int32Array {
  const fine = int32s(labels.length);
  for (let v = 0; v < fine.length; v++) fine[v] = zones[labels[v]];
  return fine;
}

/** The zones of a level's nodes, given those of the level below. */
export function zonesAbove({ rows, labels }: Contraction, zones: Int32Array): Int32Array {
  const coarse = int32s(rows.order);
  for (let v = 0; v < zones.length; v++) coarse[labels[v]] = zones[v];
  return coarse;
}

/** Short searches that tell whether a node can leave its zone without parting it. */
export class Detours {
  /** The arcs that the latest search read. */
  arcs = 0;
  /** By node: what the latest search that met it knows of it. */
  private readonly marks: Int32Array;
  private mark = 0;

  constructor(order: number, arena: Arena) {
    this.marks = int32s(order, arena);
  }

  /** Whether the node's neighbours in its zone are joined without it, or undefined if it would take long to tell. */
  around({ offsets, heads }: Rows, zones: Int32Array | Uint8Array, node: number): boolean | undefined {
    const { marks } = this;
    const own = zones[node];
    const sought = ++this.mark;
    const seen = ++this.mark;
    let first = -1;
    let missing = -1;
    for (let a = offsets[node]; a < offsets[node + 1]; a++) {
      const v = heads[a];
      if (zones[v] !== own) continue;
      marks[v] = sought;
      missing++;
      // The neighbour with the shortest row is the likeliest to be in a small piece.
      if (first < 0 || offsets[v + 1] - offsets[v] < offsets[first + 1] - offsets[first]) first = v;
    }
    this.arcs = offsets[node + 1] - offsets[node];
    if (missing <= 0) return true;
    marks[node] = marks[first] = seen;
    const reached = [first];
    for (let i = 0, arcs = 0; i < reached.length; i++) {
      if (arcs > DETOUR_ARCS) return undefined;
      const start = offsets[reached[i]];
      const end = offsets[reached[i] + 1];
      arcs += end - start;
      this.arcs += end - start;
      for (let a = start; a < end; a++) {
        const v = heads[a];
        if (zones[v] !== own || marks[v] === seen) continue;
        if (marks[v] === sought && --missing === 0) return true;
        marks[v] = seen;
        reached.push(v);
      }
    }
    return false;
  }
}
