import { holds } from '../../engines/cut-forest/forest.js';
import { buildRows } from '../../graph/build-rows.js';
import { float64s, int32s, range } from '../../support/memory.js';
import { type Column, Cover } from './cover.js';
import type { Distances } from './distances.js';
import { type Base, type Quotient, withLinks } from './quotient.js';
import type { Link } from './types.js';

/** For this many rounds a plan is made afresh. Later ones keep all its links, so that they end soon (`ky4`, k = 3). */
const FRESH_ROUNDS = 12;
/** How often longer links are priced in and the plan is made again, and how many entries that may add (`lima`). */
const PRICINGS = 3;
const PRICING_WORK = 3e7;

/** The cuts of one cut tree: row `first + c` is the subtree of class `c`. Its labels are by class of the base. */
interface Family extends Quotient {
  readonly first: number;
}

type Offer = Link & Column;

/** The links and a lower bound; or the nodes of a set that the offers cannot serve, as side 0. */
export type Plan = { links: Link[]; lowerBound: number } | { side: Uint8Array };

/**
 * A cheap set of links that reaches `k`, by a heuristic: the problem is NP-hard.
 *
 * Each cut of fewer than `k` edges is a row that links must cover. There may be exponentially many, so each round adds
 * only those of the cut tree of the plan so far. For k = 2 in a connected graph, the first round has all: the bridges.
 */
export class CheapestLinks {
  private readonly cover: Cover<Offer>;
  private readonly families: Family[] = [];
  /** By pair of classes: the cost of the shortest link on offer, where any may be built. */
  private readonly shortest = new Map<number, number>();
  private counts: Int32Array = int32s(0);

  constructor(
    private readonly base: Base,
    candidates: Link[],
    private readonly distances?: Distances,
  ) {
    this.cover = new Cover(distances ? base.k : 1, base.context.meter);
    for (const link of distances?.between(base.labels) ?? candidates) this.offer(link);
  }

  run(): Plan {
    const { base, cover } = this;
    let lowerBound = this.degreeBound();
    let best: Int32Array | undefined;
    for (let pricing = 0; pricing <= PRICINGS; pricing++) {
      const side = this.plan();
      if (side) return { side };
      if (best === undefined || cover.costOf(this.counts) < cover.costOf(best)) best = this.counts;
      const offered = cover.columns.length;
      if (this.distances && !this.priceLongerLinks(this.distances)) break;
      lowerBound = Math.max(lowerBound, cover.bound());
      if (cover.columns.length === offered) break;
      this.counts = cover.solve();
      base.context.meter.add(Math.floor(base.labels.length / (PRICINGS + 2)));
    }
    const links = cover.columns.flatMap(({ source, target, cost }, j) =>
      Array.from({ length: best?.[j] ?? 0 }, () => ({ source, target, cost })),
    );
    return { links, lowerBound };
  }

  /** Adds rows and solves again until the plan reaches `k`. Returns the side of a cut that cannot be served, if any. */
  private plan(): Uint8Array | undefined {
    const { base, cover } = this;
    for (let round = 1; ; round++) {
      const pairs = Array.from(this.counts).flatMap((count, j) =>
        Array(count).fill(this.endsOf(cover.columns[j])).flat(),
      );
      const quotient = withLinks(base, pairs, base);
      if (quotient.edges.order === 1) return undefined;
      const family = this.addRows(quotient);
      const side = this.unserved(family);
      if (side) return side;
      this.counts = cover.solve(round > FRESH_ROUNDS ? this.counts : undefined);
    }
  }

  private addRows(quotient: Quotient): Family {
    const { needs, columns } = this.cover;
    const family = { ...quotient, first: needs.length };
    this.families.push(family);
    // The first tree's root is the whole graph, or else the rest of the other trees.
    for (let c = 0; c < quotient.edges.order; c++) needs.push(c === 0 ? 0 : this.base.k - quotient.tree.values[c]);
    for (const [j, column] of columns.entries()) {
      for (const row of this.rowsOf(column, family)) {
        column.rows.push(row);
        needs[row] += this.counts[j] ?? 0;
      }
    }
    return family;
  }

  /** Sees that enough links are on offer for each new row, and gives the side of one for which there are none. */
  private unserved(family: Family): Uint8Array | undefined {
    const { base, cover, distances } = this;
    const offered = float64s(cover.needs.length);
    const count = (rows: number[] = []): void => {
      for (const row of rows) offered[row] += distances ? base.k : 1;
    };
    for (const { rows } of cover.columns) count(rows);
    for (const c of family.tree.preorder.toReversed()) {
      if (offered[family.first + c] >= cover.needs[family.first + c]) continue;
      const isOutside = (node: number): boolean => !holds(family.tree, c, family.labels[base.labels[node]]);
      let shortest: Link | undefined;
      for (let v = 0; distances && v < base.labels.length; v++) {
        if (!isOutside(v)) shortest = distances.nearest(v, 1, shortest?.cost ?? Infinity, isOutside)[0] ?? shortest;
      }
      if (shortest === undefined) return Uint8Array.from(base.labels, (_, v) => Number(isOutside(v)));
      count(this.offer(shortest)?.rows);
    }
    return undefined;
  }

  /**
   * Offers every link whose reduced cost is negative, after which the cover's bound holds for all pairs of places.
   * Such a link is shorter than the prices of the rows round its two ends. Returns false if there were too many.
   */
  private priceLongerLinks(distances: Distances): boolean {
    const { labels } = this.base;
    const around = float64s(this.base.edges.order);
    for (const { tree, labels: classes, first } of this.families) {
      const sums = float64s(tree.parents.length);
      for (const c of tree.preorder)
        sums[c] = c === 0 ? 0 : this.cover.prices[first + c] + (sums[tree.parents[c]] ?? 0);
      for (let c = 0; c < around.length; c++) around[c] += sums[classes[c]];
    }
    let work = 0;
    for (let v = 0; v < labels.length && work < PRICING_WORK; v++) {
      const own = around[labels[v]];
      if (own === 0) continue;
      distances.search(
        v,
        2 * own,
        (u) => labels[u] !== labels[v] && around[labels[u]] <= own,
        (link) => {
          if (link.cost < own + around[labels[link.target]] && this.isShortest(link)) {
            const rows = this.families.flatMap((family) => this.rowsOf(link, family));
            if (this.cover.reducedCost({ cost: link.cost, rows }) < 0) this.offer(link);
            work += rows.length;
          }
          return 2 * own;
        },
      );
    }
    return work < PRICING_WORK;
  }

  /** A class of degree d needs k - d links, each at least as costly as its cheapest, and a link serves two. */
  private degreeBound(): number {
    const { edges, k } = this.base;
    const { degrees } = buildRows(edges);
    const least = float64s(edges.order).fill(Infinity);
    for (const column of this.cover.columns)
      for (const c of this.endsOf(column)) least[c] = Math.min(least[c], column.cost);
    return range(edges.order).reduce(
      (sum, c) => sum + (least[c] < Infinity ? (Math.max(0, k - degrees[c]) * least[c]) / 2 : 0),
      0,
    );
  }

  private offer(link: Link): Offer | undefined {
    const [a, b] = this.endsOf(link);
    if (a === b || (this.distances && !this.isShortest(link))) return undefined;
    if (this.distances) this.shortest.set(this.pairOf(link), link.cost);
    const offer = { ...link, rows: this.families.flatMap((family) => this.rowsOf(link, family)) };
    this.cover.columns.push(offer);
    return offer;
  }

  private isShortest(link: Link): boolean {
    return link.cost < (this.shortest.get(this.pairOf(link)) ?? Infinity);
  }

  private pairOf(link: Link): number {
    const [a, b] = this.endsOf(link);
    return Math.min(a, b) * this.base.edges.order + Math.max(a, b);
  }

  private endsOf({ source, target }: Link): number[] {
    return [this.base.labels[source], this.base.labels[target]];
  }

  /** The cuts of a family that a link crosses: those on the way up from each end, until the other is below too. */
  private rowsOf(link: Link, { tree, labels, first }: Family): number[] {
    const [a, b] = this.endsOf(link).map((c) => labels[c]);
    const rows: number[] = [];
    for (let c = a; c > 0 && !holds(tree, c, b); c = tree.parents[c]) rows.push(first + c);
    for (let c = b; c > 0 && !holds(tree, c, a); c = tree.parents[c]) rows.push(first + c);
    return rows;
  }
}
