import { type Cactus, countCuts, evenestSide, everySide } from '../engines/cactus/cactus.js';
import { findCactus } from '../engines/cactus/find-cactus.js';
import { lightestCut } from '../engines/min-cut/lightest-cut.js';
import type { SearchOptions } from '../engines/min-cut/search-state.js';
import { type Cut, cutOf, smallerFirst } from '../graph/cut.js';
import { checkCuttable, type Network } from '../graph/network.js';
import type { Rows } from '../graph/rows.js';
import { PREFIX } from '../support/guards.js';
import { checkUndirected, type JobOptions, type ToleranceOptions, toleranceOf } from '../support/options.js';

/** Only cuts close to the minimum keep the shape of a cactus. */
const MAX_TOLERANCE = 0.1;

export interface AllMinCutsOptions extends JobOptions, ToleranceOptions {}

/** Iterating gives each minimum cut once, smaller side first, in O(n + m) each. It can be done again. */
export interface AllMinCuts extends Iterable<Cut> {
  value: number;
  /** Exact below 2^53. Only a value of 0 or `Infinity` can give more cuts than n(n - 1) / 2. */
  count: number;
  cactus: Cactus;
}

/** Every minimum cut, counted without listing them. */
export function allMinCuts(network: Network, options: AllMinCutsOptions = {}): AllMinCuts {
  checkCuttable(network);
  checkUndirected('allMinCuts', options);
  const { exact, rows } = network;
  const { side, cactus } = solve(rows, { exact, onProgress: options.onProgress, tolerance: options.tolerance });
  const { value } = cutOf(network, side);
  return { value, count: countCuts(cactus), cactus, [Symbol.iterator]: () => cutsOfCactus(network, cactus) };
}

/** The cuts that a network's cactus stands for. */
export function* cutsOfCactus(network: Network, cactus: Cactus): Generator<Cut> {
  for (const side of everySide(cactus)) yield cutOf(network, smallerFirst(side));
}

/** A minimum cut of two or more nodes whose smaller side is largest, with one of its sides as 0. */
export function evenestCut(rows: Rows, options: SearchOptions & ToleranceOptions): { value: number; side: Uint8Array } {
  const { value, cactus } = solve(rows, options);
  return { value, side: evenestSide(cactus) };
}

function solve(
  rows: Rows,
  options: SearchOptions & ToleranceOptions,
): { value: number; side: Uint8Array; cactus: Cactus } {
  const { exact, stats, onProgress } = options;
  const tolerance = toleranceOf(options, options);
  if (tolerance > MAX_TOLERANCE) {
    const remedy = 'use cutsUpTo for cuts further above the minimum';
    throw new RangeError(`${PREFIX}tolerance must be at most ${MAX_TOLERANCE}, but is ${tolerance}; ${remedy}.`);
  }
  const total = 2 * rows.order;
  const from = (start: number): JobOptions['onProgress'] =>
    onProgress && (({ done }) => onProgress({ done: start + done, total }));
  const { value, side } = lightestCut(rows, { exact, stats, onProgress: from(0) });
  const cactus = findCactus(rows, value, { exact, tolerance, onProgress: from(rows.order) });
  onProgress?.({ done: total, total });
  return { value, side, cactus };
}
