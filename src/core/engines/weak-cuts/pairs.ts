import type { Weights } from '../../graph/edges.js';
import { searchForest } from '../../graph/low-points.js';
import { arcCount, type Rows } from '../../graph/rows.js';
import { leastOf } from '../../support/least.js';
import { float64s, int32s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import { admits, type Goal } from '../partitioning/goal.js';
import { byScore, type Score } from './order.js';

/** The steps that trying every pair may take: where that proves the answer (`power`), and elsewhere (`scigrid-de`). */
const PROOF_WORK = 2e8;
const SEARCH_WORK = 4e6;
/** What it costs to start one depth-first search, in steps (`pieces`). */
const START_WORK = 256;
const KEPT_PAIRS = 32;
/** Weights that are found by subtraction may be off by this share of the total. */
const ROUNDING = 1e-12;

/** A connected graph whose nodes fail at a cost. If it has a supply, that is node 0. */
export interface Failing {
  readonly rows: Rows;
  readonly costs: Weights;
  readonly weights: Float64Array;
  readonly goal: Goal;
  /** By node: 1 if a pair with it counts for the proof, but is not wanted. */
  readonly isUnwanted?: Uint8Array;
}

export interface Pair extends Score {
  readonly nodes: [number, number];
}

/** Tries every failure of two nodes, in each component for which that is cheap, and keeps what this proves. */
export class Pairs {
  /** How many edges or nodes can fail together within the limit, where 3 stands for any more. */
  readonly mostFailures: number;
  /** No two cost less together. */
  readonly leastCost: number;
  private workLeft: number;
  private hasTriedAll = true;
  private readonly worst: Score[] = [];

  constructor(
    count: number,
    costOf: (member: number) => number,
    limit: number,
    private readonly meter: Meter,
  ) {
    const [a, b, c] = [...leastOf(3, count, costOf).map(costOf), Infinity, Infinity, Infinity];
    this.mostFailures = [a, a + b, a + b + c].filter((sum) => sum <= limit && sum < Infinity).length;
    this.leastCost = a + b;
    this.workLeft = this.mostFailures > 2 ? SEARCH_WORK : PROOF_WORK;
  }

  /** Whether it is certain that no failure of several members ranks above this cut, or without one, cuts anything off. */
  proves(cut: Score | undefined, rank: Goal['rank']): boolean {
    if (this.mostFailures > 2 || !this.hasTriedAll) return false;
    return this.worst.every((score) => cut !== undefined && byScore(rank)(cut, score) <= 0);
  }

  /** Whether a graph of this size is to be tried. If so, `best` must be called on it. */
  affords(members: number, order: number, arcs: number): boolean {
    const work = members * (order + arcs + START_WORK);
    if (work > this.workLeft) this.hasTriedAll = false;
    else this.workLeft -= work;
    return this.hasTriedAll;
  }

  /** The worst failures of two nodes, with each node's worst partner only. O(nm). */
  best(graph: Failing): Pair[] {
    const { rows, costs, goal, isUnwanted } = graph;
    const compare = byScore(goal.rank);
    const pairs: Pair[] = [];
    let worst: Score | undefined;
    for (let first = 0; first < rows.order; first++) {
      if (costs[first] === Infinity || rows.offsets[first + 1] - rows.offsets[first] < 2) continue;
      const cutOffs = cutOffsWith(graph, first, this.meter);
      const score = { value: 0, cutOff: 0 };
      let best: Pair | undefined;
      for (let second = 0; second < rows.order; second++) {
        score.value = costs[first] + costs[second];
        score.cutOff = cutOffs[second] - ROUNDING * goal.total;
        if (score.cutOff <= 0 || !admits(goal, score.value, cutOffs[second])) continue;
        if (best && compare(score, best) >= 0) continue;
        if (!worst || compare(score, worst) < 0) worst = { ...score };
        if (!isUnwanted?.[first] && !isUnwanted?.[second]) best = { ...score, nodes: [first, second] };
      }
      if (best) pairs.push(best);
    }
    if (worst) this.worst.push(worst);
    return pairs.sort(compare).slice(0, KEPT_PAIRS);
  }
}

/** By node: the weight that is cut off if it fails together with `first`. */
function cutOffsWith({ rows, weights, goal }: Failing, first: number, meter: Meter): Float64Array {
  const { order } = rows;
  const { preorder, parents, hangs } = searchForest(rows, undefined, first);
  meter.tick(arcCount(rows));
  // By node: the weight of its subtree, of the subtrees that hang by it alone, and of the heaviest of those.
  const [below, hanging, heaviest] = [weights.slice(), float64s(order), float64s(order)];
  let [mainRoot, nextWeight] = [-1, 0];
  for (let i = order - 2; i >= 0; i--) {
    const v = preorder[i];
    const parent = parents[v];
    if (parent >= 0) {
      below[parent] += below[v];
      if (hangs[v] === 0) continue;
      hanging[parent] += below[v];
      heaviest[parent] = Math.max(heaviest[parent], below[v]);
    } else if (mainRoot < 0 || goal.hasSupply || below[v] > below[mainRoot]) {
      if (mainRoot >= 0) nextWeight = Math.max(nextWeight, below[mainRoot]);
      mainRoot = v;
    } else nextWeight = Math.max(nextWeight, below[v]);
  }
  // A second failure outside the main part strands no more, so those are left at 0.
  const cutOffs = float64s(order);
  const roots = int32s(order);
  const total = weights.reduce((sum, weight) => sum + weight, 0);
  for (let i = 0; i < order - 1; i++) {
    const v = preorder[i];
    roots[v] = parents[v] < 0 ? v : roots[parents[v]];
    if (roots[v] !== mainRoot) continue;
    const above = below[mainRoot] - weights[v] - hanging[v];
    const kept = goal.hasSupply ? above : Math.max(above, heaviest[v], nextWeight);
    cutOffs[v] = total - weights[first] - weights[v] - kept;
  }
  return cutOffs;
}
