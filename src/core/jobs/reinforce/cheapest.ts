import { holds } from '../../engines/cut-forest/forest.js';
import { buildRows } from '../../graph/build-rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { float64s, int32s, range } from '../../support/memory.js';
import { Cover } from './cover.js';
import type { Box, Distances, Visitor } from './distances.js';
import { HeavyPaths } from './heavy-paths.js';
import { type Problem, pairsOf, type Quotient, withLinks } from './quotient.js';
import type { Link } from './types.js';

/** For this many rounds a plan is made afresh (`ky4`, k = 3), or until the searches have read so many runs (`pieces`). */
const FRESH_ROUNDS = 12;
const FRESH_WORK = 8e7;
/** What those leave gets this share of the work. */
const REST_SHARE = 1 / 4;
/** With more offers, a network in pieces gets only the plan from a spanning tree (`pieces`, 10,000 nodes). */
const MOST_FOR_PIECES = 30_000;
/** How often longer links are priced in and the plan is made again (`lima`). */
const PRICINGS = 3;
/** A pricing offers this many links from a node, and compares so many pairs of nodes in one cut tree each (`feeder`). */
const PRICED_LINKS = 8;
const PRICING_WORK = 2e7;
const PRICING_START = 0.1;

/** The cuts of one cut tree: the subtree of class `c` is row `first + paths.places[c]`. */
interface Family extends Quotient {
  readonly first: number;
  readonly paths: HeavyPaths;
}

/** The links; or the nodes of a set that the offers cannot serve, as side 0. */
export type Plan = { links: Link[] } | { side: Uint8Array };

/**
 * A cheap set of links that reaches `k`, by a heuristic: the problem is NP-hard.
 *
 * Each cut of fewer than `k` edges is a row that links must cover. There may be exponentially many, so each round adds
 * only those of the cut tree of the plan so far. For k = 2 in a connected graph, the first round has all: the bridges.
 */
export class CheapestLinks {
  /** No set of links that reaches `k` costs less, but for rounding. It rises as `run` goes on. */
  lowerBound: number;
  private readonly cover: Cover;
  /** By column. */
  private readonly offers: Link[] = [];
  private counts: Int32Array = int32s(0);
  private readonly families: Family[] = [];
  /** By pair of classes: the cost of the shortest link on offer, where any may be built. */
  private readonly shortest = new Map<number, number>();

  /** If links may be `repeated`, the offers must include a cheapest one across each cut. */
  constructor(
    private readonly problem: Problem,
    offers: Link[],
    private readonly isRepeated: boolean,
    private readonly freshWork = FRESH_WORK,
  ) {
    this.cover = new Cover(isRepeated ? problem.k : 1, problem.context.meter);
    for (const link of offers) this.offer(link);
    this.lowerBound = this.degreeBound();
  }

  /** With `distances`, any two places may be linked. */
  run(distances?: Distances): Plan {
    const { cover, offers, problem } = this;
    let best: Link[] | undefined;
    if (problem.tree.sizes[0] < problem.edges.order) {
      // Many pieces take many rounds, and a plan that starts from a spanning tree is then as good.
      const plan = this.completed(this.spanningForest());
      if ('side' in plan || offers.length > MOST_FOR_PIECES) return plan;
      best = plan.links;
    }
    for (let pricing = 0; ; pricing++) {
      const plan = this.plan();
      if ('side' in plan) return plan;
      if (best === undefined || costOf(plan.links) < costOf(best)) best = plan.links;
      const offered = offers.length;
      const excess = distances ? this.priceLongerLinks(distances) : 0;
      this.lowerBound = Math.max(this.lowerBound, cover.bound() - excess);
      const isSpent = pricing === PRICINGS || ((pricing > 0 || excess === Infinity) && cover.work > this.freshWork);
      if (offers.length === offered || isSpent) return { links: best };
      this.counts = cover.solve();
      problem.context.meter.add(Math.floor(problem.labels.length / (PRICINGS + 2)));
    }
  }

  /** Adds rows and solves again until the plan reaches `k`. If that takes long, it keeps its links and solves the rest. */
  private plan(): Plan {
    const { cover } = this;
    for (let round = 1; ; round++) {
      const quotient = this.quotientWith(this.counts);
      if (quotient.edges.order === 1) return { links: this.linksOf(this.counts) };
      if (round > FRESH_ROUNDS || cover.work > this.freshWork) return this.completed(this.counts, quotient);
      const side = this.unserved(this.addFamily(quotient));
      if (side) return { side };
      this.counts = cover.solve();
    }
  }

  /** These links, and a plan for what they leave, which is a smaller problem. */
  private completed(counts: Int32Array, quotient = this.quotientWith(counts)): Plan {
    const { problem, isRepeated } = this;
    const rest = { ...problem, ...quotient, labels: problem.labels.map((c) => quotient.labels[c]) };
    const left = this.offers.filter((_, j) => isRepeated || !counts[j]);
    const plan = new CheapestLinks(rest, left, isRepeated, REST_SHARE * this.freshWork).plan();
    return 'side' in plan ? plan : { links: this.linksOf(counts).concat(plan.links) };
  }

  /** By column: 1 for the links of a minimum spanning forest of the components (Kruskal). */
  private spanningForest(): Int32Array {
    const { offers, problem } = this;
    const { roots } = problem.tree;
    const [sets, counts] = [new UnionFind(roots.length), int32s(offers.length)];
    const rootOf = (node: number): number => roots[problem.labels[node]];
    const between = range(offers.length).filter((j) => rootOf(offers[j].source) !== rootOf(offers[j].target));
    for (const j of between.sort((a, b) => offers[a].cost - offers[b].cost))
      counts[j] = Number(sets.union(rootOf(offers[j].source), rootOf(offers[j].target)));
    return counts;
  }

  private linksOf(counts: Int32Array): Link[] {
    const links: Link[] = [];
    for (let j = 0; j < counts.length; j++) for (let copy = 0; copy < counts[j]; copy++) links.push(this.offers[j]);
    return links;
  }

  private quotientWith(counts: Int32Array): Quotient {
    const { problem } = this;
    if (counts.length === 0) return { ...problem, labels: range(problem.edges.order) };
    return withLinks(problem, pairsOf(this.linksOf(counts), problem.labels), problem);
  }

  private addFamily(quotient: Quotient): Family {
    const { cover, counts } = this;
    const { needs } = cover;
    const { values, sizes } = quotient.tree;
    const family = { ...quotient, first: needs.length, paths: new HeavyPaths(quotient.tree) };
    this.families.push(family);
    for (let c = 0; c < values.length; c++) needs.push(0);
    for (let j = 0; j < this.offers.length; j++) this.addRuns(j, family);
    // The tree's values count the links of the plan so far, which the next plan need not have.
    const met = cover.met((j) => counts[j] ?? 0);
    for (let c = 0; c < values.length; c++) {
      const row = family.first + family.paths.places[c];
      if (sizes[c] < values.length) needs[row] = this.problem.k - values[c] + met[row];
    }
    return family;
  }

  /** The side of a new cut that too few offers cross, if any. */
  private unserved({ tree, labels, first, paths }: Family): Uint8Array | undefined {
    const offered = this.cover.met(() => (this.isRepeated ? this.problem.k : 1));
    const top = tree.preorder.findLast(
      (c) => offered[first + paths.places[c]] < this.cover.needs[first + paths.places[c]],
    );
    return top === undefined ? top : Uint8Array.from(this.problem.labels, (c) => Number(!holds(tree, top, labels[c])));
  }

  /**
   * Offers the links whose reduced cost is lowest below 0. Returns what all other such links could take off the cover's
   * bound, which then holds for all pairs of places.
   */
  private priceLongerLinks(distances: Distances): number {
    const { labels, k } = this.problem;
    const trees = this.families.map((family) => pricedTree(family, this.cover.prices));
    const pricing = new Pricing(distances, labels, trees, this.cover.bound() / k, (link) => this.isShortest(link));
    for (let point = 0; point < distances.nodes.length; point++) {
      // It gives up early if it will not get through at this pace.
      if (pricing.work > PRICING_WORK * Math.min(1, PRICING_START + point / distances.nodes.length)) return Infinity;
      for (const link of pricing.linksFrom(point)) this.offer(link);
    }
    return k * pricing.excess;
  }

  /**
   * Of disjoint sets, one with d edges out needs k - d links, each at least as costly as its cheapest, and a link
   * serves two. The sets are the classes, or else the components.
   */
  private degreeBound(): number {
    const { edges, labels, tree, k } = this.problem;
    const boundOf = (sets: Int32Array, degrees: Float64Array): number => {
      const least = float64s(edges.order).fill(Infinity);
      for (const { source, target, cost } of this.offers) {
        const [a, b] = [sets[labels[source]], sets[labels[target]]];
        if (a !== b) [least[a], least[b]] = [Math.min(least[a], cost), Math.min(least[b], cost)];
      }
      return least.reduce(
        (sum, cost, c) => (cost < Infinity ? sum + (Math.max(0, k - degrees[c]) * cost) / 2 : sum),
        0,
      );
    };
    return Math.max(boundOf(range(edges.order), buildRows(edges).degrees), boundOf(tree.roots, float64s(edges.order)));
  }

  private offer(link: Link): void {
    const { labels } = this.problem;
    if (labels[link.source] === labels[link.target] || (this.isRepeated && !this.isShortest(link))) return;
    if (this.isRepeated) this.shortest.set(this.pairOf(link), link.cost);
    this.offers.push(link);
    this.cover.costs.push(link.cost);
    for (const family of this.families) this.addRuns(this.offers.length - 1, family);
  }

  private isShortest(link: Link): boolean {
    return link.cost < (this.shortest.get(this.pairOf(link)) ?? Infinity);
  }

  private pairOf({ source, target }: Link): number {
    const { labels, edges } = this.problem;
    return Math.min(labels[source], labels[target]) * edges.order + Math.max(labels[source], labels[target]);
  }

  /** A link crosses the cuts on the way up from each of its ends to where the two ways meet. */
  private addRuns(column: number, { labels, first, paths }: Family): void {
    const { source, target } = this.offers[column];
    const a = labels[this.problem.labels[source]];
    const b = labels[this.problem.labels[target]];
    if (a === b) return;
    const top = paths.meet(a, b);
    const add = (start: number, end: number): void => this.cover.addRun(column, first + start, first + end);
    paths.climb(a, top, add);
    paths.climb(b, top, add);
  }
}

export function costOf(links: readonly Link[]): number {
  return links.reduce((sum, { cost }) => sum + cost, 0);
}

interface PricedTree extends Pick<Family, 'labels' | 'paths'> {
  /** By class: the prices of all the cuts round it. */
  readonly depths: Float64Array;
}

function pricedTree({ tree, labels, first, paths }: Family, prices: Float64Array): PricedTree {
  const depths = float64s(tree.parents.length);
  for (const c of tree.preorder)
    depths[c] = prices[first + paths.places[c]] + (tree.parents[c] < 0 ? 0 : depths[tree.parents[c]]);
  return { labels, paths, depths };
}

/**
 * Finds links that cost less than they are *worth*: the prices of the cuts that they cross. Worth is a metric, so no
 * link into a box is worth more than the one to its first point and that box's radius together.
 */
class Pricing implements Visitor {
  /** The sum of what the links that were passed over are worth beyond their cost. */
  excess = 0;
  work = 0;
  /** By point: its class. By box: the most that a link from its first point to another is worth. */
  private readonly classes: Int32Array;
  private readonly radii: Float64Array;
  private point = 0;
  /** Most gain first. */
  private best: { link: Link; gain: number }[] = [];

  /** An excess beyond `mostExcess` is of no use, and is not counted in full. */
  constructor(
    private readonly distances: Distances,
    labels: Int32Array,
    private readonly trees: PricedTree[],
    private readonly mostExcess: number,
    private readonly isNew: (link: Link) => boolean,
  ) {
    this.classes = distances.nodes.map((v) => labels[v]);
    this.radii = Float64Array.from(distances.boxes, ({ start, end }) => {
      let radius = 0;
      for (let point = start + 1; point < end; point++) radius = Math.max(radius, this.worth(start, point));
      return radius;
    });
    this.work = 0;
  }

  /** The best links from a point to later ones. */
  linksFrom(point: number): Link[] {
    this.point = point;
    this.best = [];
    this.distances.search(point, this);
    return this.best.map(({ link }) => link);
  }

  enters({ id, start, end }: Box, distance: number): boolean {
    const least = this.excess > this.mostExcess ? (this.best[PRICED_LINKS - 1]?.gain ?? 0) : 0;
    return end > this.point + 1 && this.worth(this.point, start) + this.radii[id] - distance > least;
  }

  visit(point: number, cost: number): void {
    if (point <= this.point) return;
    const gain = this.worth(this.point, point) - cost;
    if (gain <= 0) return;
    const { best, distances } = this;
    const link = { source: distances.nodes[this.point], target: distances.nodes[point], cost };
    if (!this.isNew(link)) return;
    best.splice(best.findLastIndex((other) => other.gain >= gain) + 1, 0, { link, gain });
    if (best.length > PRICED_LINKS) this.excess += best.pop()?.gain ?? 0;
  }

  private worth(from: number, to: number): number {
    let worth = 0;
    for (const { labels, paths, depths } of this.trees) {
      const a = labels[this.classes[from]];
      const b = labels[this.classes[to]];
      if (a === b) continue;
      const top = paths.meet(a, b);
      worth += depths[a] + depths[b] - (top < 0 ? 0 : 2 * depths[top]);
    }
    this.work += this.trees.length;
    return worth;
  }
}
