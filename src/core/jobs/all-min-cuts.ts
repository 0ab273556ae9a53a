import { type Cactus, countCuts, everySide } from '../engines/cactus/cactus.js';
import { checkCactusTolerance, findCactus } from '../engines/cactus/find-cactus.js';
import { lightestCut } from '../engines/min-cut/lightest-cut.js';
import { type Cut, cutOf, smallerFirst } from '../graph/cut.js';
import type { Edges } from '../graph/edges.js';
import { checkCuttable, type Network } from '../graph/network.js';
import { contextOf } from '../support/context.js';
import { checkUndirected, type JobOptions } from '../support/options.js';
import type { ToleranceOptions } from '../support/tolerance.js';

export interface AllMinCutsOptions extends JobOptions, ToleranceOptions {}

/** Iterating gives each minimum cut once, smaller side first, in O(n + m) each. It can be done again. */
export interface AllMinCuts extends Iterable<Cut> {
  value: number;
  /** Exact below 2^53. Only a value of 0 or `Infinity` can give more cuts than n(n - 1) / 2. */
  count: number;
  cactus: Cactus;
}

/**
 * Every minimum cut, counted without listing them. It takes a few times as long as `minCut`, and O(n) space.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes, or `tolerance` is above 0.1.
 * @example
 * const all = allMinCuts(network);
 * if (all.count < 100) for (const { side } of all) console.log(side);
 */
export function allMinCuts(network: Network, options: AllMinCutsOptions = {}): AllMinCuts {
  checkCuttable(network);
  checkUndirected('allMinCuts', options);
  const { order, rows, edges } = network;
  const context = contextOf(network, options, 2 * order);
  checkCactusTolerance(context);
  context.meter.stage(order);
  const lightest = lightestCut(rows, context);
  context.meter.stage(order);
  const cactus = findCactus(rows, lightest.value, context);
  context.meter.finish();
  const { value } = cutOf(edges, lightest.side, rows);
  return { value, count: countCuts(cactus), cactus, [Symbol.iterator]: () => cutsOfCactus(edges, cactus) };
}

export function* cutsOfCactus(edges: Edges, cactus: Cactus): Generator<Cut> {
  for (const side of everySide(cactus)) yield cutOf(edges, smallerFirst(side));
}
