// Hendrickson and Leland, "A multilevel algorithm for partitioning graphs" (1995). Coarsening within the sides of known
// cuts, so as to combine them, is from Sanders and Schulz, "Distributed evolutionary graph partitioning" (2012).
import { arcCount } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { leastOf } from '../../support/least.js';
import { int32s } from '../../support/memory.js';
import { complementOf, DistinctSides } from './distinct.js';
import { badness, cutOffBy, type Goal } from './goal.js';
import { type Contraction, coarsened, expand, type Level, project, zonesAbove } from './level.js';
import { byBadness, Moves, type Side } from './moves.js';

/** At each level, this many single nodes start a side of their own (`email-Enron`). */
const SEEDS = 8;
/** This many sides go on to the next level, if they differ by this share (`wing`). */
const BEAM = 16;
const BEAM_SHARE = 0.1;
/** Sides that are grown to a size drift together, so those must also have less than this share in common (`iref`). */
const BEAM_OVERLAP = 0.7;
/** The work of refining at one level, for each arc of the finest, and beyond that (`musae_git`, `rome99`). */
const LEVEL_WORK = 3;
const LEAST_LEVEL_WORK = 50_000;
/** The same for one of the many bisections that make even parts (`4elt`). */
const LEAST_BISECTION_WORK = 10_000;
/** Every other round combines this many of the best sides (`delaunay_n15`). */
const PARENTS = 4;
/**
 * In a small world, contraction saves few arcs, so that degrees grow by this factor and beyond this mean. Its levels
 * of many nodes then take most of a round and decide little, so they serve several rounds (`HU_edges`). On a mesh they
 * decide the cuts, and are made afresh (`wing`).
 */
const DENSER = 2;
const DENSE = 20;
const MANY_NODES = 4096;
const RENEWAL = 8;

/**
 * A heuristic search for the sides that best meet a goal, at all scales. A *round* contracts clusters, level upon
 * level, and then undoes that. On the way back it carries a few sides along and refines them at each level, where the
 * most promising nodes also start new ones.
 */
export class MultilevelSearch {
  /** The best distinct sides so far, best first. */
  best: Side[] = [];
  private rounds = 0;
  private lasting: Contraction[] = [];
  private readonly moves: Moves;

  constructor(
    private readonly finest: Level,
    private readonly goal: Goal,
    private readonly context: Context,
    private readonly seed = 0,
  ) {
    this.moves = new Moves(finest.rows.order, goal, context);
  }

  /** Arcs read in refining, and steps of about that cost. */
  get work(): number {
    return this.moves.work;
  }

  /** Refines sides that were found in another way, and keeps the best. */
  adopt(sides: Int32Array[]): void {
    this.keep(sides.map((nodes) => this.moves.refine(this.finest, nodes, true)));
  }

  round(): void {
    const parents = this.rounds % 2 === 1 ? this.best.slice(0, PARENTS).map(({ nodes }) => nodes) : [];
    const levels = this.coarsen(parents);
    let sides = parents.map((nodes) => levels.reduce((side, level) => project(level, side), nodes));
    for (let level = levels.pop(); level !== undefined; level = levels.pop()) {
      const refined = this.distinct(level, this.refine(level, sides), BEAM);
      sides = refined.map(({ nodes }) => expand(level, nodes));
    }
    this.keep(this.refine(this.finest, sides));
    this.rounds++;
  }

  private keep(sides: Side[]): void {
    this.best = this.distinct(this.finest, [...sides, ...this.best], 2 * BEAM);
  }

  /** Ever coarser levels, of which no new one joins nodes from both sides of a parent. */
  private coarsen(parents: Int32Array[]): Contraction[] {
    const levels = this.rounds % RENEWAL === 0 ? [] : this.lasting.slice();
    let zones = int32s(this.finest.rows.order);
    for (const [index, nodes] of parents.entries()) for (const v of nodes) zones[v] |= 1 << index;
    for (const level of levels) zones = zonesAbove(level, zones);
    const seed = 64 * (this.seed + this.rounds) + levels.length;
    const how = { zones, seed, fewest: 4, heaviest: Infinity, joinsStrangers: this.goal.share !== undefined };
    levels.push(...coarsened(levels.at(-1) ?? this.finest, how, this.context));
    this.lasting = this.lastingOf(levels);
    return levels;
  }

  /** A search for large sides, or within a limit, finds better ones on fresh levels (`musae_facebook`). */
  private lastingOf(levels: Contraction[]): Contraction[] {
    const { finest, goal } = this;
    if (goal.rank !== 'ratio' || goal.least > 0 || goal.leastSize || goal.limit < Infinity) return [];
    const large = levels.filter(({ rows }) => rows.order > MANY_NODES);
    const isSmallWorld = meanDegree(levels[large.length] ?? finest) > Math.max(DENSE, DENSER * meanDegree(finest));
    return isSmallWorld ? large : [];
  }

  /** Refines the sides and some seeds, each in order of promise, for as long as the level's share of work lasts. */
  private refine(level: Level, sides: Int32Array[]): Side[] {
    const { moves } = this;
    const refined: Side[] = [];
    const allowed =
      (this.goal.share === undefined ? LEAST_LEVEL_WORK : LEAST_BISECTION_WORK) +
      LEVEL_WORK * arcCount(this.finest.rows);
    for (const [starts, share] of [[sides, 1] as const, [this.seedsOf(level), 0.25] as const]) {
      const end = moves.work + share * allowed;
      for (let i = 0; i < starts.length && moves.work < end; i++) {
        refined.push(moves.refine(level, starts[i], level === this.finest));
      }
    }
    return refined;
  }

  /** The single nodes that are the best sides, and all but the supply. */
  private seedsOf({ rows: { order, degrees }, weights, sizes, supply }: Level): Int32Array[] {
    const { goal } = this;
    const seeds = leastOf(SEEDS, order, (v) =>
      v === supply ? Infinity : badness(goal, degrees[v], cutOffBy(goal, weights[v]), sizes[v]),
    );
    const sides: Int32Array[] = seeds.map((v) => Int32Array.of(v));
    return supply < 0 ? sides : [complementOf(order, [supply]), ...sides];
  }

  private distinct(level: Level, sides: Side[], most: number): Side[] {
    const sets = new DistinctSides(
      level.rows.order,
      BEAM_SHARE,
      this.goal,
      this.goal.staysWhole ? BEAM_OVERLAP : Infinity,
    );
    const kept: Side[] = [];
    for (const side of sides.sort(byBadness)) {
      if (kept.length === most || side.badness === Infinity || sets.hasNear(side.nodes)) continue;
      kept.push(side);
      sets.add(side.nodes);
    }
    return kept;
  }
}

function meanDegree({ rows }: Level): number {
  return arcCount(rows) / rows.order;
}
