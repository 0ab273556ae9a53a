import { bandTops } from '../engines/enumeration/bands.js';
import { boundAbove } from '../engines/enumeration/shrink.js';
import { sidesBelow } from '../engines/enumeration/sides-below.js';
import { everySplit } from '../graph/bipartitions.js';
import { type Cut, cutOf, smallerFirst } from '../graph/cut.js';
import { checkCuttable, type Network } from '../graph/network.js';
import { checkNumber } from '../support/guards.js';
import { checkUndirected, type JobOptions, type ToleranceOptions, toleranceOf } from '../support/options.js';

export interface CutsUpToOptions extends JobOptions, ToleranceOptions {}

/**
 * Every split of the nodes in two that weighs at most `limit`: each once, lightest first, smaller side first.
 * Cuts are found as they are asked for, and iterating again starts afresh. `onProgress` follows the search for
 * the first cut.
 */
export function cutsUpTo(network: Network, limit: number, options: CutsUpToOptions = {}): Iterable<Cut> {
  checkCuttable(network);
  checkNumber('limit', limit);
  checkUndirected('cutsUpTo', options);
  const tolerance = toleranceOf(network, options);
  const top = limit === 0 ? 0 : limit * (1 + tolerance);
  return {
    *[Symbol.iterator]() {
      yield* finiteCuts(network, top, options.onProgress);
      if (top === Infinity) yield* infiniteCuts(network);
    },
  };
}

/**
 * The search is far cheaper under a low limit, and most callers stop early. So it runs in bands, each with a higher
 * limit than the last, and passes over the cuts that earlier bands have listed.
 */
function* finiteCuts(network: Network, limit: number, onProgress: JobOptions['onProgress']): Generator<Cut> {
  const tops = bandTops(network, limit);
  const bands = tops.map((top, i) => new Band(network, tops[i - 1] ?? -1, top, i === 0 ? onProgress : undefined));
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
    onProgress: JobOptions['onProgress'],
  ) {
    this.sides = sidesBelow(network.rows, boundAbove(top, network.exact), onProgress);
  }

  next(): Cut | undefined {
    while (this.found.length === 0 && this.step());
    return this.found.shift();
  }

  /** Looks at one more cut. Returns false if there is none. */
  step(): boolean {
    const { done, value: side } = this.sides.next();
    if (done) return false;
    const cut = cutOf(this.network, smallerFirst(side));
    if (cut.value > this.floor && cut.value <= this.top) this.found.push(cut);
    return true;
  }
}

/** Runs through all splits, moving one end of an infinite edge each time, so that at least half of them cut it. */
function* infiniteCuts(network: Network): Generator<Cut> {
  const { order, sources, targets, weights } = network;
  const edge = weights.findIndex((weight, e) => weight === Infinity && sources[e] !== targets[e]);
  if (edge < 0) return;
  const labels = new Int32Array(order).map((_, v) => (v + order - sources[edge]) % order);
  for (const side of everySplit({ labels, count: order })) {
    const cut = cutOf(network, smallerFirst(side));
    if (cut.value === Infinity) yield cut;
  }
}
