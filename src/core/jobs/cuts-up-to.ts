import { sidesBelow } from '../engines/enumeration/sides-below.js';
import { everySplit } from '../graph/bipartitions.js';
import { type Cut, cutOf, smallerFirst } from '../graph/cut.js';
import type { Network } from '../graph/network.js';
import { checkCuttable } from '../graph/network.js';
import { type Context, contextOf } from '../support/context.js';
import { checkNumber } from '../support/guards.js';
import { checkUndirected, type JobOptions } from '../support/options.js';
import { Tolerance, type ToleranceOptions } from '../support/tolerance.js';

export interface CutsUpToOptions extends JobOptions, ToleranceOptions {}

/**
 * Every split of the nodes in two that weighs at most `limit`: each once, lightest first, smaller side first.
 * Cuts are found as they are asked for, each by about one sweep of flows, and iterating again starts afresh.
 * `onProgress` counts the search for the first cut, and is then called with that complete count.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes, or `limit` is negative.
 * @example
 * for (const { value, edges } of cutsUpTo(network, 3)) console.log(value, edges);
 */
export function cutsUpTo(network: Network, limit: number, options: CutsUpToOptions = {}): Iterable<Cut> {
  checkCuttable(network);
  checkNumber('limit', limit);
  checkUndirected('cutsUpTo', options);
  const top = new Tolerance(network.exact, options).atMost(limit);
  return {
    *[Symbol.iterator]() {
      const context = contextOf(network, options, network.order);
      context.meter.stage(network.order);
      yield* finiteCuts(network, top, context);
      if (top === Infinity) yield* infiniteCuts(network, context);
    },
  };
}

/**
 * The search is far cheaper under a low limit, and most callers stop early. So it runs in bands, each with a higher
 * limit than the last, and passes over the cuts that earlier bands have listed.
 */
function* finiteCuts(network: Network, limit: number, context: Context): Generator<Cut> {
  const tops = bandTops(network, limit);
  const bands = tops.map((top, i) => new Band(network, tops[i - 1] ?? -1, top, context));
  let listed = 0;
  for (let band = bands.shift(); band !== undefined; band = bands.shift()) {
    for (let cut = band.next(); cut !== undefined; cut = band.next()) {
      yield cut;
      // Past this many cuts the later bands keep pace, so that what they have to pass over stays polynomial.
      if (++listed > network.order ** 2) for (const later of bands) later.step();
    }
  }
}

/** The cuts that weigh more than `floor` and at most `top`. */
class Band {
  private readonly sides: Iterator<Uint8Array>;
  private readonly found: Cut[] = [];

  constructor(
    private readonly network: Network,
    private readonly floor: number,
    private readonly top: number,
    private readonly context: Context,
  ) {
    this.sides = sidesBelow(network.rows, context.tolerance.above(top), context);
  }

  next(): Cut | undefined {
    while (this.found.length === 0 && this.step());
    return this.found.shift();
  }

  /** Looks at one more cut. Returns false if there is none. */
  step(): boolean {
    const { done, value: side } = this.sides.next();
    this.context.meter.finish();
    if (done) return false;
    this.context.meter.tick(this.network.size);
    const cut = cutOf(this.network.edges, smallerFirst(side), this.network.rows);
    if (cut.value > this.floor && cut.value <= this.top) this.found.push(cut);
    return true;
  }
}

/** Runs through all splits, moving one end of an infinite edge each time, so that at least half of them cut it. */
function* infiniteCuts(network: Network, { meter }: Context): Generator<Cut> {
  const { order, sources, targets, weights } = network.edges;
  const edge = weights.findIndex((weight, e) => weight === Infinity && sources[e] !== targets[e]);
  if (edge < 0) return;
  const labels = new Int32Array(order).map((_, v) => (v + order - sources[edge]) % order);
  for (const side of everySplit({ labels, count: order })) {
    meter.tick(network.size);
    const cut = cutOf(network.edges, smallerFirst(side));
    if (cut.value === Infinity) yield cut;
  }
}

/** The first band holds at least this many cuts, and each later one this many times more (`all-cuts`). */
const FIRST_RANK = 128;
const RANK_GROWTH = 8;
/** Flows up to a band's top blur cuts far below it, so with fractions a band spans at most this ratio. */
const WIDEST_RATIO = 1024;

/** Rising limits that end with `limit`, or with one that no finite cut exceeds. */
function bandTops({ rows, edges: { weights }, exact }: Network, limit: number): number[] {
  let total = 0;
  let least = Infinity;
  for (let e = 0; e < weights.length; e++) {
    if (weights[e] < Infinity) total += weights[e];
    if (weights[e] > 0 && weights[e] < least) least = weights[e];
  }
  const last = Math.min(limit, exact ? total : 2 * total);
  const tops: number[] = [];
  // Each node alone is a cut, so the degrees tell how high a limit is sure to hold a number of cuts.
  const degrees = rows.degrees
    .subarray(0, rows.order)
    .filter((degree) => degree < last)
    .sort();
  for (let rank = FIRST_RANK; rank <= degrees.length; rank *= RANK_GROWTH) tops.push(degrees[rank - 1]);
  if (!exact) for (let top = least * WIDEST_RATIO; top < last; top *= WIDEST_RATIO) tops.push(top);
  return [...new Set(tops), last].sort((a, b) => a - b);
}
