import * as core from '../../core/index.js';
import { PREFIX } from '../../core/support/guards.js';
import { assignCut } from '../assign.js';
import type { CutFunction } from '../job-function.js';
import { jobFunction } from '../job-function.js';
import type { Keys } from '../keys.js';

/** One phase of `stoerWagner`. A merged node goes by the first of the nodes in it, in the graph's order. */
export interface PhaseReport {
  /** From 1 to n - 1. */
  phase: number;
  /** The nodes in maximum adjacency order. */
  order: string[];
  /** The last two, which are now merged. */
  last: [string, string];
  /** The weight of the cut of the phase, which is a minimum cut between the last two. */
  value: number;
  /** One side of that cut: the nodes that the very last one stands for. */
  side: string[];
}

export interface StoerWagnerOptions extends Omit<core.StoerWagnerOptions, 'onPhase'> {
  onPhase?: ((report: PhaseReport) => void) | undefined;
}

/**
 * A minimum cut by the algorithm as published, one merge a phase. `minCut` is the fast way to the same value.
 * O(nm + n² log n) with the `hollow` queue, and O(nm log n) with the others.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight is negative or `NaN`, `queue` is unknown, or the graph has fewer than two nodes.
 * @example
 * const { value } = stoerWagner(graph, { queue: 'hollow', onPhase: ({ last }) => console.log(last) });
 */
export const stoerWagner: CutFunction<StoerWagnerOptions, core.StoerWagnerStats> = /* @__PURE__ */ jobFunction({
  name: 'stoerWagner',
  options: ['queue', 'onPhase'],
  encode: ({ onPhase, ...options }, keys): core.StoerWagnerOptions => ({
    ...options,
    onPhase: onPhase && ((report) => onPhase(keyedPhase(keys, report))),
  }),
  forThread(question) {
    if (typeof question.queue !== 'function') return question;
    throw new TypeError(
      `${PREFIX}a queue of your own cannot pass to a worker thread; name a built-in one, or import stoerWagner from graphology-mincut.`,
    );
  },
  solve: (network, options) => core.stoerWagner.detailed(network, options),
  decode: (cut, { keys }) => keys.cut(cut),
  assign: assignCut,
  details: ({ stats }) => ({ stats }),
});

function keyedPhase(keys: Keys, { phase, order, last, value, side }: core.PhaseReport): PhaseReport {
  return { phase, order: keys.nodes(order), last: keys.nodes(last) as [string, string], value, side: keys.nodes(side) };
}
