// After Caprara, Fischetti and Toth, "A heuristic method for the set covering problem" (1999).
import { heapOf } from '../../queues/heap.js';
import { float64s, int32s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';

/** The subgradient steps of one search, and the entries that they may read in all (`lima`). */
const STEPS = 400;
const FEWEST_STEPS = 30;
const WORK = 1e8;
/** A step is halved after this many without a better bound, and a cover is built after this many (`ky4`). */
const PATIENCE = 12;
const STEPS_A_COVER = 8;

/** Something to buy: each copy counts once toward each of its rows. */
export interface Column {
  readonly cost: number;
  readonly rows: number[];
}

/**
 * A heuristic for set multicover: to buy columns so that each row is met as often as it needs.
 *
 * Each row has a price, and a column's *reduced cost* is its own less the prices of its rows. Any prices give a lower
 * bound (the Lagrangian), which subgradient steps raise; and good prices steer a greedy choice to a cheap cover.
 */
export class Cover<C extends Column> {
  readonly needs: number[] = [];
  readonly columns: C[] = [];
  prices: Float64Array = float64s(0);

  /** At most `copies` may be bought of a column. All of them together must meet every need. */
  constructor(
    private readonly copies: number,
    private readonly meter: Meter,
  ) {}

  /** By column: how many to buy, with at least those that are `fixed`. It leaves the prices of the best bound. */
  solve(fixed: Int32Array = int32s(0)): Int32Array {
    const entries = this.columns.reduce((sum, { rows }) => sum + rows.length + 1, 0);
    const steps = Math.max(FEWEST_STEPS, Math.min(STEPS, WORK / entries));
    this.priceNewRows();
    let best = this.greedy(fixed);
    let [bestBound, bestPrices] = [-Infinity, this.prices];
    const slopes = float64s(this.needs.length);
    for (let step = 1, stale = 0, scale = 1; step <= steps; step++) {
      const bound = this.bound(slopes);
      if (bound > bestBound) [bestBound, bestPrices, stale] = [bound, this.prices, 0];
      else if (++stale % PATIENCE === 0) scale /= 2;
      const counts = step % STEPS_A_COVER === 0 ? this.greedy(fixed) : best;
      if (counts !== best && this.costOf(counts) < this.costOf(best)) best = counts;
      const norm = slopes.reduce(
        (sum, slope, row) => (slope < 0 && this.prices[row] === 0 ? sum : sum + slope ** 2),
        0,
      );
      const length = (scale * (this.costOf(best) - bound)) / norm;
      if (!(length > 0 && length < Infinity)) break;
      this.prices = this.prices.map((price, row) => Math.max(0, price + length * slopes[row]));
      this.meter.tick(entries);
    }
    this.prices = bestPrices;
    const last = this.greedy(fixed);
    return this.costOf(last) < this.costOf(best) ? last : best;
  }

  /** No cover costs less. Also gives the subgradient, by row. */
  bound(slopes = float64s(this.needs.length)): number {
    const { needs, prices } = this;
    let bound = needs.reduce((sum, need, row) => sum + need * prices[row], 0);
    slopes.set(needs);
    for (const column of this.columns) {
      const reduced = this.reducedCost(column);
      if (reduced >= 0) continue;
      const copies = this.usefulCopies(column);
      bound += copies * reduced;
      for (const row of column.rows) slopes[row] -= copies;
    }
    return bound;
  }

  reducedCost({ cost, rows }: Column): number {
    let reduced = cost;
    for (let i = 0; i < rows.length; i++) reduced -= this.prices[rows[i]];
    return reduced;
  }

  costOf(counts: Int32Array): number {
    return counts.reduce((sum, count, j) => (count > 0 ? sum + count * this.columns[j].cost : sum), 0);
  }

  private usefulCopies({ rows }: Column): number {
    return Math.min(
      this.copies,
      rows.reduce((most, row) => Math.max(most, this.needs[row]), 0),
    );
  }

  /** The first rows start at the least cost for each row of any of their columns, and later ones at 0. */
  private priceNewRows(): void {
    const prices = float64s(this.needs.length);
    if (this.prices.length === 0) {
      prices.fill(Infinity);
      for (const { cost, rows } of this.columns)
        for (const row of rows) prices[row] = Math.min(prices[row], cost / rows.length);
    }
    prices.set(this.prices);
    this.prices = prices.map((price) => (price < Infinity ? price : 0));
  }

  /** Buys by least reduced cost for each row that lacks something. Scores only rise, so stale ones are checked late. */
  private greedy(fixed: Int32Array): Int32Array {
    const { columns, prices } = this;
    const counts = int32s(columns.length);
    const lacks = Float64Array.from(this.needs);
    let missing = lacks.reduce((sum, lack) => sum + lack, 0);
    const buy = (j: number): void => {
      counts[j]++;
      for (const row of columns[j].rows) if (lacks[row]-- > 0) missing--;
    };
    const scoreOf = ({ cost, rows }: Column): number => {
      let [reduced, met] = [cost, 0];
      for (const row of rows) if (lacks[row] > 0) [reduced, met] = [reduced - prices[row], met + 1];
      if (met === 0) return Infinity;
      return reduced > 0 ? reduced / met : reduced * met;
    };
    for (let j = 0; j < fixed.length; j++) while (counts[j] < fixed[j]) buy(j);
    const scores = Float64Array.from(columns, scoreOf);
    const queue = heapOf<number>((i, j) => scores[i] - scores[j] || i - j);
    for (let j = 0; j < columns.length; j++) if (scores[j] < Infinity) queue.push(j);
    for (let j = queue.pop(); j !== null && missing > 0; j = queue.pop()) {
      const score = scoreOf(columns[j]);
      if (score === Infinity || counts[j] === this.copies) continue;
      if (score <= scores[j]) buy(j);
      scores[j] = score;
      queue.push(j);
    }
    this.dropSpare(counts, lacks, fixed);
    return counts;
  }

  /** Gives back what no row needs, the most costly first. */
  private dropSpare(counts: Int32Array, lacks: Float64Array, fixed: Int32Array): void {
    const { columns } = this;
    const bought = [...counts.keys()].filter((j) => counts[j] > 0).sort((i, j) => columns[j].cost - columns[i].cost);
    for (const j of bought) {
      const { rows } = columns[j];
      for (; counts[j] > (fixed[j] ?? 0) && rows.every((row) => lacks[row] < 0); counts[j]--)
        for (const row of rows) lacks[row]++;
    }
  }
}
