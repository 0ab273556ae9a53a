// Redrawing two parts along a spanning tree is from DeFord, Duchin and Solomon, "Recombination: a family of Markov chains
// for redistricting" (2021), and the fewest parts of a tree from Kundu and Misra, "A linear tree partitioning algorithm" (1977).
import { type Groups, groupsOf } from '../../graph/groups.js';
import { UnionFind } from '../../graph/union-find.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, range, uint8s } from '../../support/memory.js';
import type { Random } from '../../support/random.js';
import type { Division, Terms } from './division.js';
import { contractLevel, type Level, zonesAbove, zonesBelow } from './level.js';

/** After this many tries without headway, parts that are light enough are redrawn too, to make way (`ky4`). */
const STUCK = 8;
/** After this many, a change for the worse is taken. */
const TRAPPED = 48;

/** Connected parts of a connected level: each keeps its heaviest piece, and the other pieces join a neighbour. */
export function withPiecesJoined(level: Level, labels: Int32Array, terms: Terms, { arena }: Context): Int32Array {
  const pieces = contractLevel(level, piecesOf(level, labels), arena);
  const { order, offsets, heads, weights } = pieces.rows;
  const mains = int32s(terms.count).fill(-1);
  for (const [piece, part] of zonesAbove(pieces, labels).entries()) {
    if (mains[part] < 0 || pieces.weights[piece] > pieces.weights[mains[part]]) mains[part] = piece;
  }
  const owners = int32s(order).fill(-1);
  const loads = Float64Array.from(mains, (piece) => pieces.weights[piece]);
  for (const [part, piece] of mains.entries()) owners[piece] = part;
  const isReached = Uint8Array.from(owners, (part) => +(part >= 0));
  const reached = [...mains];
  for (const u of reached) {
    let [best, bestExcess, bestWeight] = [-1, Infinity, 0];
    for (let a = offsets[u]; a < offsets[u + 1]; a++) {
      const part = owners[heads[a]];
      if (isReached[heads[a]] === 0) reached.push(heads[a]);
      isReached[heads[a]] = 1;
      if (part < 0) continue;
      const excess = Math.max(0, loads[part] + pieces.weights[u] - terms.most);
      if ((bestExcess - excess || weights[a] - bestWeight) > 0)
        [best, bestExcess, bestWeight] = [part, excess, weights[a]];
    }
    if (owners[u] >= 0) continue;
    owners[u] = best;
    loads[best] += pieces.weights[u];
  }
  return zonesBelow(pieces, owners);
}

/** The connected pieces of all parts. */
export function piecesOf({ rows: { order, offsets, heads } }: Level, labels: Int32Array): Groups {
  const sets = new UnionFind(order);
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
      if (u < heads[a] && labels[u] === labels[heads[a]]) sets.union(u, heads[a]);
    }
  }
  return groupsOf(sets, order);
}

/** Random spanning trees of a connected level, and the connected parts that cutting their edges gives. */
export class SpanningTrees {
  /** Arcs read, and steps of about that cost. */
  work = 0;
  /** By node of the latest tree: its parent or -1, the weight of the edge to that, and the weight of its subtree. */
  private readonly parents: Int32Array;
  private readonly links: Float64Array;
  private readonly below: Float64Array;
  private readonly keys: Float64Array;
  private readonly queue: IndexedQueue;

  constructor(
    private readonly level: Level,
    private readonly random: Random,
    private readonly context: Context,
  ) {
    const { order } = level.rows;
    this.parents = int32s(order);
    this.links = float64s(order);
    this.below = float64s(order);
    this.keys = float64s(order).fill(-1);
    this.queue = new IndexedQueue(this.keys);
  }

  /**
   * The fewest parts of at most `most` into which one spanning tree can be cut, and then more, up to `least`.
   * If the level is itself a tree, it has no fewer such parts.
   */
  fewestParts(most: number, least = 1): Groups {
    const { parents, links } = this;
    const { order } = this.level.rows;
    const nodes = this.grow(this.random.below(order), () => true);
    const loads = this.level.weights.slice();
    const children = Array.from({ length: order }, (): number[] => []);
    const isCut = uint8s(order);
    let count = 1;
    for (const u of nodes.slice().reverse()) {
      for (const child of children[u].sort((a, b) => loads[a] - loads[b])) {
        if (loads[u] + loads[child] <= most) loads[u] += loads[child];
        else count += ++isCut[child];
      }
      if (parents[u] >= 0) children[parents[u]].push(u);
    }
    const uncut = count < least ? nodes.filter((v) => parents[v] >= 0 && isCut[v] === 0) : [];
    for (const v of uncut.sort((a, b) => links[a] - links[b]).slice(0, least - count)) isCut[v] = 1;
    const labels = int32s(order);
    count = 0;
    for (const v of nodes) labels[v] = parents[v] < 0 || isCut[v] === 1 ? count++ : labels[parents[v]];
    return { labels, count };
  }

  /** Redraws two neighbouring parts at a time, until none is too heavy or about `allowed` more work is done. */
  balance(division: Division, allowed: number): void {
    const { labels, loads, most } = division;
    const { offsets, heads } = this.level.rows;
    const { random } = this;
    const members = Array.from(loads, (): number[] => []);
    for (let v = 0; v < labels.length; v++) members[labels[v]].push(v);
    for (let end = this.work + allowed, tries = 0; this.work < end; tries++) {
      const heavy = range(loads.length).filter((part) => loads[part] > most);
      if (heavy.length === 0) return;
      let pair = [-1, heavy[random.below(heavy.length)]];
      // A walk from the heavy part finds the two, and it gets longer the longer nothing has helped.
      for (let steps = 1 + random.below(Math.min(1 + Math.floor(tries / STUCK), 4)); steps > 0; steps--) {
        const others: number[] = [];
        for (const u of members[pair[1]]) {
          for (let a = offsets[u]; a < offsets[u + 1]; a++)
            if (labels[heads[a]] !== pair[1]) others.push(labels[heads[a]]);
        }
        pair = [pair[1], others[random.below(others.length)]];
      }
      const before = this.strain(division, loads[pair[0]], loads[pair[1]]);
      const isForced = tries >= TRAPPED;
      const nodes = this.redraw(division, pair, members[pair[0]][0], isForced ? Infinity : before);
      for (const part of pair) members[part] = nodes.filter((v) => labels[v] === part);
      if (isForced || this.strain(division, loads[pair[0]], loads[pair[1]]) < before) tries = 0;
      this.work += 256 + loads.length;
    }
  }

  /** Cuts a new tree of both parts where that strains them least, unless that is above `bound`. Returns their nodes. */
  private redraw(division: Division, [first, second]: number[], root: number, bound: number): number[] {
    const { parents, below } = this;
    const { labels, loads } = division;
    const nodes = this.grow(root, (v) => labels[v] === first || labels[v] === second);
    const total = loads[first] + loads[second];
    let [best, least, ties] = [-1, bound, 0];
    for (let i = nodes.length - 1; i > 0; i--) {
      const v = nodes[i];
      below[parents[v]] += below[v];
      const strain = this.strain(division, below[v], total - below[v]);
      if (strain > least) continue;
      ties = strain < least ? 1 : ties + 1;
      least = strain;
      if (this.random.below(ties) === 0) best = v;
    }
    for (const v of best < 0 ? [] : nodes) {
      const part = v === best ? second : v === root ? first : labels[parents[v]];
      if (labels[v] !== part) division.move(v, part);
    }
    return nodes;
  }

  /** It falls when an excess is shared, so that weight finds its way through full parts. */
  private strain({ most }: Division, load: number, other: number): number {
    return Math.hypot(Math.max(0, load - most), Math.max(0, other - most));
  }

  /** Prim's tree of the nodes that pass, under weights with random factors. Each node comes after its parent. */
  private grow(root: number, passes: (node: number) => boolean): number[] {
    const { keys, parents, links, queue, random } = this;
    const { offsets, heads, weights } = this.level.rows;
    const nodes: number[] = [];
    // A tree that prefers heavy edges gives lighter cuts, but the only parts that fit may need another.
    const isWeighed = random.below(2) === 0;
    let arcs = 0;
    parents[root] = -1;
    for (let u = root; u >= 0; u = queue.pop()) {
      nodes.push(u);
      keys[u] = Infinity;
      this.below[u] = this.level.weights[u];
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++, arcs++) {
        const v = heads[a];
        const key = (isWeighed ? weights[a] : 1) * (1 + random.below(1024));
        if (key <= keys[v] || !passes(v)) continue;
        keys[v] = key;
        parents[v] = u;
        links[v] = weights[a];
        queue.raise(v);
      }
    }
    for (const v of nodes) keys[v] = -1;
    this.work += 4 * arcs + 16 * nodes.length;
    this.context.meter.tick(arcs);
    return nodes;
  }
}
