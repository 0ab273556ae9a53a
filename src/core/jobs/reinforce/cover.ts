// After Caprara, Fischetti and Toth, "A heuristic method for the set covering problem" (1999).
import { membersOf } from '../../graph/groups.js';
import { IndexedQueue } from '../../queues/indexed-queue.js';
import { float64s, int32s, range } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';

/** The subgradient steps of one search, and the runs that they may read in all (`lima`). */
const STEPS = 400;
const FEWEST_STEPS = 30;
const WORK = 2e7;
/** A greedy cover takes as long as this many steps. */
const GREEDY_PASSES = 6;
/** A step is halved after this many without a better bound, down to the least scale (`ky4`). */
const PATIENCE = 12;
const LEAST_SCALE = 2 ** -12;
/** A cover is built every other step; and one step later for each so many runs, up to a limit (`star`, `pieces`). */
const RUNS_A_STEP = 1 << 14;
const MOST_STEPS_A_COVER = 16;
/** A price moves at the pace of its row's cheapest column, plus this share of the mean of those (`star`). */
const FLOOR = 0.5;
/** Scores or costs that differ by no more than this share have only been rounded. */
const SLACK = 1e-9;

/** The rows of the columns, as runs: column `j` has the runs `offsets[j]` up to `offsets[j + 1]`. */
interface Matrix {
  readonly offsets: Int32Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
  /** By column: the most copies that can be of use. */
  readonly copies: Float64Array;
}

/**
 * A heuristic for set multicover: to buy columns so that each row is met as often as it needs. A column meets a few
 * runs of rows, so sums over its rows come from running totals, however many those rows are.
 *
 * Each row has a price, and a column's *reduced cost* is its own less the prices of its rows. Any prices give a lower
 * bound (the Lagrangian), which subgradient steps raise; and good prices steer a greedy choice to a cheap cover.
 */
export class Cover {
  readonly needs: number[] = [];
  readonly costs: number[] = [];
  prices: Float64Array = float64s(0);
  /** The runs that all searches have read. */
  work = 0;
  /** By run, in the order in which they came: its column, its first row, and the row after its last. */
  private readonly runs: [number[], number[], number[]] = [[], [], []];
  private compiled: Matrix | undefined;

  /** At most `copies` may be bought of a column. */
  constructor(
    private readonly copies: number,
    private readonly meter: Meter,
  ) {}

  /** The runs of one column must not overlap. Needs may change only together with runs. */
  addRun(column: number, start: number, end: number): void {
    this.runs[0].push(column);
    this.runs[1].push(start);
    this.runs[2].push(end);
    this.compiled = undefined;
  }

  /** By row: how often it is met by so many copies of each column. */
  met(copiesOf: (column: number) => number): Float64Array {
    const [columns, starts, ends] = this.runs;
    const changes = float64s(this.needs.length + 1);
    for (let i = 0; i < columns.length; i++) {
      const copies = copiesOf(columns[i]);
      changes[starts[i]] += copies;
      changes[ends[i]] -= copies;
    }
    return totalsOf(changes).subarray(1, -1);
  }

  /** By column: how many to buy. All together must meet every need. It leaves the prices of the best bound. */
  solve(): Int32Array {
    const entries = this.matrix.starts.length + this.needs.length;
    const steps = Math.max(FEWEST_STEPS, Math.min(STEPS, WORK / entries));
    const stepsACover = Math.min(MOST_STEPS_A_COVER, 2 + Math.floor(entries / RUNS_A_STEP));
    this.priceNewRows();
    const scales = this.scalesOfRows();
    let best = this.greedy();
    let leastCost = this.costOf(best);
    let [bestBound, bestPrices] = [-Infinity, this.prices];
    const improve = (): void => {
      const counts = this.greedy();
      this.work += GREEDY_PASSES * entries;
      if (this.costOf(counts) < leastCost) [best, leastCost] = [counts, this.costOf(counts)];
    };
    const slopes = float64s(this.needs.length + 1);
    for (let step = 1, stale = 0, scale = 1; step <= steps && scale > LEAST_SCALE; step++) {
      const bound = this.bound(slopes);
      if (bound > bestBound) [bestBound, bestPrices, stale] = [bound, this.prices, 0];
      else if (++stale % PATIENCE === 0) scale /= 2;
      if (step % stepsACover === 0) improve();
      this.work += entries;
      this.meter.tick(entries);
      if (leastCost - bestBound <= SLACK * leastCost || !this.move(slopes, scales, scale * (leastCost - bound))) break;
    }
    this.prices = bestPrices;
    improve();
    return best;
  }

  /** No cover costs less. Also gives the subgradient, by row. */
  bound(slopes = float64s(this.needs.length + 1)): number {
    const { needs, prices, costs } = this;
    const { offsets, starts, ends, copies } = this.matrix;
    const totals = totalsOf(prices);
    let bound = 0;
    slopes.fill(0);
    for (let j = 0; j < costs.length; j++) {
      const reduced = costs[j] - this.sumOver(j, totals);
      if (reduced >= 0) continue;
      bound += copies[j] * reduced;
      for (let run = offsets[j]; run < offsets[j + 1]; run++) {
        slopes[starts[run]] += copies[j];
        slopes[ends[run]] -= copies[j];
      }
    }
    for (let row = 0, met = 0; row < needs.length; row++) {
      met += slopes[row];
      slopes[row] = needs[row] - met;
      bound += needs[row] * prices[row];
    }
    return bound;
  }

  private costOf(counts: Int32Array): number {
    let cost = 0;
    for (let j = 0; j < counts.length; j++) cost += counts[j] * this.costs[j];
    return cost;
  }

  private get matrix(): Matrix {
    this.compiled ??= this.compile();
    return this.compiled;
  }

  private compile(): Matrix {
    const { needs, costs, runs } = this;
    const { starts: offsets, nodes } = membersOf(
      { labels: Int32Array.from(runs[0]), count: costs.length },
      runs[0].length,
    );
    const [starts, ends] = [nodes.map((run) => runs[1][run]), nodes.map((run) => runs[2][run])];
    // By row: the next one that needs more.
    const higher = int32s(needs.length);
    for (let row = needs.length - 1; row >= 0; row--) {
      higher[row] = row + 1;
      while (higher[row] < needs.length && needs[higher[row]] <= needs[row]) higher[row] = higher[higher[row]];
    }
    const copies = float64s(costs.length);
    for (let run = 0; run < nodes.length; run++) {
      const j = runs[0][nodes[run]];
      for (let row = starts[run]; row < ends[run]; row = higher[row])
        copies[j] = Math.max(copies[j], Math.min(this.copies, needs[row]));
    }
    return { offsets, starts, ends, copies };
  }

  private sumOver(column: number, totals: Float64Array): number {
    const { offsets, starts, ends } = this.compiled as Matrix;
    let sum = 0;
    for (let run = offsets[column]; run < offsets[column + 1]; run++) sum += totals[ends[run]] - totals[starts[run]];
    return sum;
  }

  /** A subgradient step that would close this gap. Returns false if there is none to take. */
  private move(slopes: Float64Array, scales: Float64Array, gap: number): boolean {
    const prices = this.prices.slice();
    let norm = 0;
    for (let row = 0; row < prices.length; row++) {
      if (slopes[row] > 0 || prices[row] > 0) norm += scales[row] * slopes[row] ** 2;
    }
    const length = gap / norm;
    if (!(length > 0 && length < Infinity)) return false;
    for (let row = 0; row < prices.length; row++)
      prices[row] = Math.max(0, prices[row] + length * scales[row] * slopes[row]);
    this.prices = prices;
    return true;
  }

  /** By row: how far its price moves in a step. One pace for all would not suit both a street and the way to an island. */
  private scalesOfRows(): Float64Array {
    const least = this.leastByRow(new Float64Array(this.needs), (j) => this.costs[j]);
    const floor = (FLOOR * least.reduce((sum, cost) => sum + cost, 0)) / least.length;
    return least.map((cost) => cost + floor || 1);
  }

  /** Each column shares its reduced cost among its new rows, and each of those takes its least share as its price. */
  private priceNewRows(): void {
    const { needs, costs } = this;
    const first = this.prices.length;
    if (first === needs.length) return;
    const padded = float64s(needs.length);
    padded.set(this.prices);
    const isNew = padded.map((_, row) => Number(row >= first && needs[row] > 0));
    const [totals, counts] = [totalsOf(padded), totalsOf(isNew)];
    const shareOf = (j: number): number => Math.max(0, costs[j] - this.sumOver(j, totals)) / this.sumOver(j, counts);
    const prices = this.leastByRow(isNew, shareOf);
    prices.set(this.prices);
    this.prices = prices;
  }

  /** For each row with a positive amount: the least finite key of its columns. */
  private leastByRow(amounts: Float64Array, keyOf: (column: number) => number): Float64Array {
    const { offsets, starts, ends } = this.matrix;
    const [least, open] = [float64s(amounts.length), new OpenRows(amounts)];
    const keys = float64s(this.costs.length).map((_, j) => -keyOf(j));
    const queue = new IndexedQueue(keys);
    for (let j = 0; j < keys.length; j++) if (keys[j] > -Infinity) queue.raise(j);
    for (let j = queue.pop(); j >= 0 && open.count > 0; j = queue.pop()) {
      for (let run = offsets[j]; run < offsets[j + 1]; run++) {
        for (let row = open.from(starts[run]); row < ends[run]; row = open.from(row)) {
          least[row] = Math.abs(keys[j]);
          open.close(row);
        }
      }
    }
    return least;
  }

  /**
   * Buys by least reduced cost for each row that lacks something. Scores only fall, so stale ones are checked late.
   * Most columns are never wanted, so those with a reduced cost above 0 enter the queue only once the others are done.
   */
  private greedy(): Int32Array {
    const { costs, prices } = this;
    const { offsets, starts, ends, copies } = this.matrix;
    const counts = int32s(costs.length);
    const lacks = new Float64Array(this.needs);
    const open = new OpenRows(lacks);
    const scores = float64s(costs.length);
    const queue = new IndexedQueue(scores);
    for (const floor of [0, -Number.MAX_VALUE]) {
      const isOpen = lacks.map((lack) => Number(lack > 0));
      const [sums, sizes] = [totalsOf(isOpen.map((one, row) => one * prices[row])), totalsOf(isOpen)];
      for (let j = 0; j < costs.length; j++) {
        const rows = this.sumOver(j, sizes);
        if (rows === 0 || counts[j] === copies[j]) continue;
        scores[j] = scoreOf(costs[j] - this.sumOver(j, sums), rows);
        if (scores[j] >= floor) queue.raise(j);
      }
      for (let j = queue.pop(); j >= 0 && open.count > 0; j = queue.pop()) {
        const score = this.scoreNow(j, open);
        if (score < floor) continue;
        if (score >= scores[j] - SLACK * Math.abs(score)) {
          counts[j]++;
          for (let run = offsets[j]; run < offsets[j + 1]; run++) {
            for (let row = starts[run]; row < ends[run]; row++) if (--lacks[row] === 0) open.close(row);
          }
        }
        scores[j] = score;
        if (counts[j] < copies[j]) queue.raise(j);
      }
    }
    this.meter.tick(starts.length);
    this.dropSpare(counts, lacks);
    return counts;
  }

  private scoreNow(column: number, open: OpenRows): number {
    const { offsets, starts, ends } = this.compiled as Matrix;
    let reduced = this.costs[column];
    let rows = 0;
    for (let run = offsets[column]; run < offsets[column + 1]; run++) {
      for (let row = open.from(starts[run]); row < ends[run]; row = open.from(row + 1), rows++)
        reduced -= this.prices[row];
    }
    return rows > 0 ? scoreOf(reduced, rows) : -Infinity;
  }

  /** Gives back what no row needs, the most costly first. */
  private dropSpare(counts: Int32Array, lacks: Float64Array): void {
    const { costs } = this;
    const { offsets, starts, ends } = this.matrix;
    const isSpare = (j: number): boolean => {
      for (let run = offsets[j]; run < offsets[j + 1]; run++) {
        for (let row = starts[run]; row < ends[run]; row++) if (lacks[row] >= 0) return false;
      }
      return true;
    };
    const spare: number[] = [];
    for (let j = 0; j < counts.length; j++) if (counts[j] > 0 && isSpare(j)) spare.push(j);
    for (const j of spare.sort((a, b) => costs[b] - costs[a])) {
      for (; counts[j] > 0 && isSpare(j); counts[j]--) {
        for (let run = offsets[j]; run < offsets[j + 1]; run++) {
          for (let row = starts[run]; row < ends[run]; row++) lacks[row]++;
        }
      }
    }
  }
}

/** Higher is better. Of columns that cost just what they are worth, as free ones do, that with most rows is best. */
function scoreOf(reduced: number, rows: number): number {
  return reduced > 0 ? -reduced / rows : (Number.MIN_VALUE - reduced) * rows;
}

/** By position, and one more: the sum of the amounts before it. */
function totalsOf(amounts: Float64Array): Float64Array {
  const totals = float64s(amounts.length + 1);
  for (let i = 0; i < amounts.length; i++) totals[i + 1] = totals[i] + amounts[i];
  return totals;
}

/** The rows that are still open, so that a walk along a run passes over the others in nearly constant time. */
class OpenRows {
  count: number;
  /** By row: itself if it is open, and else a later one. */
  private readonly next: Int32Array;

  /** The rows with a positive amount. */
  constructor(amounts: Float64Array) {
    this.count = amounts.length;
    this.next = range(amounts.length + 1);
    for (let row = 0; row < amounts.length; row++) if (amounts[row] <= 0) this.close(row);
  }

  /** The first open row from this one on, or the number of rows. */
  from(start: number): number {
    const { next } = this;
    let row = start;
    for (; next[row] !== row; row = next[row]) next[row] = next[next[row]];
    return row;
  }

  close(row: number): void {
    this.next[row] = row + 1;
    this.count--;
  }
}
