// Karypis and Kumar, "Multilevel k-way partitioning scheme for irregular graphs" (1998).
import { arcCount } from '../../graph/rows.js';
import { Partition, wholeGraph } from '../../graph/subgraphs.js';
import type { Context } from '../../support/context.js';
import { int32s } from '../../support/memory.js';
import { Random } from '../../support/random.js';
import { Borders } from './borders.js';
import { SpanningTrees, withPiecesJoined } from './connected.js';
import { Division, type Terms } from './division.js';
import { bestParts, MOST_EXHAUSTED } from './exhaustion.js';
import {
  type Contraction,
  coarsened,
  type Level,
  levelWithin,
  lightestArc,
  sumOf,
  zonesAbove,
  zonesBelow,
} from './level.js';
import { MultilevelSearch } from './multilevel.js';
import { packed } from './packing.js';

/** The first parts are made on a level with this many nodes for each, or with this many in all (`wing`). */
const NODES_A_PART = 60;
const FEWEST_NODES = 1000;
/** Parts that are already there are contracted down to this many nodes each. */
const LAST_NODES = 4;
/** A cluster weighs at most a part's weight over this, and this many times the mean of the coarsest level. */
const CLUSTERS_A_PART = 8;
const LUMPINESS = 4;
/** A bisection may always miss its share by this much, which later moves make good. */
const LEAST_ROOM = 0.01;
/** Full parts may grow by this share for a while, so many times on a level (`email-Enron`). */
const OVERFILL = 0.2;
const OVERFILLS = 2;
/** Where more than this share of all weight is cut, flows cost much and find nothing (`HU_edges`). */
const FLOW_SHARE = 0.1;
/** The work that one round may spend on redrawing connected parts, for each arc (`ky4`). */
const REDRAWING_WORK = 200;
/** While no parts meet the terms, the search goes on for this many times as long. */
const PERSISTENCE = 3;

/** By node: its part. */
interface Found {
  readonly labels: Int32Array;
  readonly value: number;
  readonly excess: number;
}

/**
 * By node, its part, in a division with a light cut that meets the terms; or undefined if none is found. The level must
 * have finite weights, no supply and enough nodes, and be connected if the parts are to be. It does about `allowed`
 * work, in arcs read, but at least one round, and reports to the stage under way.
 */
export function evenParts(
  level: Level,
  terms: Terms,
  allowed: number,
  seed: number,
  context: Context,
): Int32Array | undefined {
  if (terms.count === 1) return int32s(level.rows.order);
  if (level.rows.order <= MOST_EXHAUSTED) return bestParts(level, terms);
  const search = new PartSearch(level, terms, new Random(seed), context);
  let best = search.afresh();
  const isWorthAnother = (cost: number): boolean =>
    best.excess > 0 ? search.work < PERSISTENCE * allowed : best.value > 0 && search.work + cost / 2 < allowed;
  for (let start = 0; isWorthAnother(search.work - start); ) {
    context.meter.reach(search.work, allowed);
    start = search.work;
    const [better, other] = [best, search.afresh()].sort(byMerit);
    [best] = [better, search.combined(better, other)].sort(byMerit);
  }
  return best.excess === 0 ? best.labels : undefined;
}

function byMerit(a: Found, b: Found): number {
  return a.excess - b.excess || a.value - b.value;
}

/** Rounds that contract a level, and refine its parts at each step of the way back. */
class PartSearch {
  work = 0;
  private readonly total: number;
  private trees: SpanningTrees | undefined;

  constructor(
    private readonly finest: Level,
    private readonly terms: Terms,
    private readonly random: Random,
    private readonly context: Context,
  ) {
    this.total = sumOf(finest.weights);
  }

  /** New parts, from bisections of the coarsest level. */
  afresh(): Found {
    const { finest, terms, context } = this;
    const loose = { ...terms, isConnected: false };
    const fewest = Math.max(FEWEST_NODES, NODES_A_PART * terms.count);
    const levels = this.coarsen(int32s(finest.rows.order), fewest, loose);
    const coarsest = levels.at(-1) ?? finest;
    const found = this.uncoarsen(levels, this.bisected(coarsest, terms.count), loose);
    if (!terms.isConnected) return found.excess > 0 ? this.repacked(found) : found;
    const joined = this.combined({ ...found, labels: withPiecesJoined(finest, found.labels, terms, context) });
    return joined.excess > 0 ? this.redrawn(joined) : joined;
  }

  /** The first parts, improved on levels that keep the borders of both. */
  combined({ labels }: Found, other?: Found): Found {
    const { count } = this.terms;
    const zones = other && count < 2 ** 15 ? labels.map((part, v) => part * count + other.labels[v]) : labels;
    const levels = this.coarsen(zones, LAST_NODES * count, this.terms);
    const coarsest = levels.reduce((fine, level) => zonesAbove(level, fine), labels);
    return this.uncoarsen(levels, coarsest.slice(), this.terms);
  }

  private coarsen(zones: Int32Array, fewest: number, { count, isConnected }: Terms): Contraction[] {
    const heaviest = Math.min(this.total / count / CLUSTERS_A_PART, (LUMPINESS * this.total) / fewest);
    const how = { zones, seed: this.nextSeed(), fewest, heaviest, joinsStrangers: !isConnected, isLocal: true };
    const levels = coarsened(this.finest, how, this.context);
    for (const { rows } of [this.finest, ...levels]) this.work += 3 * arcCount(rows) + 12 * rows.order;
    return levels;
  }

  /** By node: its part, of `count` that are about even. A part may be empty. */
  private bisected(level: Level, count: number): Int32Array {
    const { rows } = level;
    const labels = int32s(rows.order);
    if (count === 1 || rows.order < 2) return labels;
    const counts = [count >> 1, count - (count >> 1)];
    const total = sumOf(level.weights);
    const share = counts[0] / count;
    // Each bisection that is still to come may use as much of the room as this one.
    const room = Math.max(LEAST_ROOM, ((this.terms.most * count) / total - 1) / Math.ceil(Math.log2(count)));
    const least = share * total * (1 - Math.min(room, 0.9));
    const goal = {
      rank: 'ratio',
      limit: Infinity,
      least,
      total,
      hasSupply: false,
      lightest: lightestArc(rows),
      share,
    } as const;
    const search = new MultilevelSearch(level, goal, this.context, this.nextSeed());
    search.round();
    this.work += 2048 + search.work + 8 * arcCount(rows);
    labels.fill(1);
    for (const v of search.best[0]?.nodes ?? [0]) labels[v] = 0;
    const halves = new Partition(wholeGraph(rows), { labels, count: 2 }, this.context.arena);
    const parts = int32s(rows.order);
    for (const half of [0, 1]) {
      const within = levelWithin(level, halves, half);
      for (const [v, part] of this.bisected(within, counts[half]).entries())
        parts[within.nodes[v]] = half * counts[0] + part;
    }
    return parts;
  }

  /** Takes over `coarsest`, the parts of the last level's nodes. */
  private uncoarsen(levels: Contraction[], coarsest: Int32Array, terms: Terms): Found {
    let labels = coarsest;
    for (let level = levels.pop(); level !== undefined; level = levels.pop()) {
      labels = zonesBelow(level, this.refined(new Division(level, labels, terms, this.context)).labels);
    }
    const division = new Division(this.finest, labels, terms, this.context);
    division.fillEmptyParts();
    return this.refined(division);
  }

  private refined(division: Division): Found {
    division.balance();
    const share = this.total / division.terms.count;
    const room = Math.max(OVERFILL * share, (2 * this.total) / division.labels.length);
    for (let tries = 0; tries < OVERFILLS && division.loads.some((load) => load > division.most - room / 4); tries++) {
      if (!division.overfill(room, this.nextSeed())) break;
    }
    division.refine(this.nextSeed());
    const { value } = division;
    const { rows } = division.level;
    if (division.value < (FLOW_SHARE * sumOf(rows.degrees, rows.order)) / 2) {
      new Borders(division, this.context).straighten(this.nextSeed());
      if (division.value < value) division.refine(this.nextSeed());
    }
    this.work += 512 + division.work;
    return { labels: division.labels, value: division.value, excess: division.excess };
  }

  /** Where no single move helps, the heavy nodes are packed anew. */
  private repacked(found: Found): Found {
    const labels = packed(this.finest.weights, found.labels, this.terms);
    this.work += labels ? 64 * labels.length : 2e6;
    return labels ? this.uncoarsen([], labels, this.terms) : found;
  }

  /** The same for connected parts, which are cut from spanning trees. */
  private redrawn(found: Found): Found {
    const { finest, terms } = this;
    this.trees ??= new SpanningTrees(finest, this.random, this.context);
    const { trees } = this;
    const start = trees.work;
    const division = new Division(finest, found.labels, terms, this.context);
    trees.balance(division, REDRAWING_WORK * (arcCount(finest.rows) + 4 * finest.rows.order));
    const { labels, count } =
      division.excess > 0 ? trees.fewestParts(terms.most, terms.count) : { ...terms, labels: division.labels };
    this.work += trees.work - start;
    return this.combined({ ...found, labels: count === terms.count ? labels : division.labels });
  }

  private nextSeed(): number {
    return this.random.below(2 ** 24);
  }
}
