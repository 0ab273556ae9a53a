import { cutForest } from '../engines/cut-forest/cut-forest.js';
import { holds, type RootedForest, rooted } from '../engines/cut-forest/forest.js';
import { type Cut, cutOf } from '../graph/cut.js';
import { checkCuttable, type Network } from '../graph/network.js';
import { arcCount } from '../graph/rows.js';
import { contextOf } from '../support/context.js';
import { checkCount, checkNumber } from '../support/guards.js';
import { float64s } from '../support/memory.js';
import { checkUndirected, type JobOptions } from '../support/options.js';
import type { ToleranceOptions } from '../support/tolerance.js';

export interface WeakPointOptions extends JobOptions, ToleranceOptions {
  /** The most cuts to return; 10 by default. */
  top?: number;
  /** The heaviest cut to consider; by default three times the median edge weight. */
  limit?: number;
}

/** Two cuts are nearly the same if the nodes between them number at most this share of the larger part cut off. */
const NEAR_SHARE = 0.2;

/** An edge of the cut forest, known by the node below it, and the number of nodes on its smaller side. */
interface Candidate {
  readonly below: number;
  readonly size: number;
  readonly value: number;
}

/**
 * Light cuts, those that cut off the most nodes for each unit of weight first. They are the edges of a cut tree
 * of each component, built up to `limit`. Side 0 is the part cut off: the smaller side within its component.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes, or `top` or `limit` is negative.
 * @example
 * for (const { value, edges } of weakPoints(network, { top: 3 })) console.log(value, edges);
 */
export function weakPoints(network: Network, options: WeakPointOptions = {}): Cut[] {
  checkCuttable(network);
  checkUndirected('weakPoints', options);
  const { top = 10, limit = defaultWeakLimit(network) } = options;
  checkCount('top', top);
  checkNumber('limit', limit);
  const context = contextOf(network, options, network.order);
  const heaviest = context.tolerance.atMost(limit);
  context.meter.stage(network.order);
  const tree = rooted(cutForest(network.rows, context.tolerance.above(heaviest), context));
  const chosen: Candidate[] = [];
  for (const candidate of rankedCandidates(tree, heaviest)) {
    if (chosen.length >= top) break;
    context.meter.tick(chosen.length);
    if (!chosen.some((better) => isNear(tree, better, candidate))) chosen.push(candidate);
  }
  context.meter.finish();
  return chosen.map((candidate) => cutOf(network.edges, sideOf(tree, candidate)));
}

/** Three times the median weight between neighbours, with parallel edges summed; 0 if there are no neighbours. */
function defaultWeakLimit({ rows }: Network): number {
  const { order, offsets, heads, weights } = rows;
  const sorted = float64s(arcCount(rows) / 2);
  let count = 0;
  for (let u = 0; u < order; u++) {
    for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) if (u < heads[a]) sorted[count++] = weights[a];
  }
  if (count === 0) return 0;
  if (sorted.some((weight) => weight !== sorted[0])) sorted.sort();
  return 1.5 * (sorted[(count - 1) >> 1] + sorted[count >> 1]);
}

function rankedCandidates({ parents, values, sizes, roots }: RootedForest, heaviest: number): Candidate[] {
  const candidates: Candidate[] = [];
  for (let below = 0; below < parents.length; below++) {
    const value = values[below];
    if (parents[below] < 0 || value > heaviest || value === Infinity) continue;
    candidates.push({ below, value, size: Math.min(sizes[below], sizes[roots[below]] - sizes[below]) });
  }
  // Two cuts of weight 0 give NaN, and so go by size.
  return candidates.sort((a, b) => b.size / b.value - a.size / a.value || b.size - a.size);
}

function isNear(tree: RootedForest, a: Candidate, b: Candidate): boolean {
  const { sizes, roots } = tree;
  if (roots[a.below] !== roots[b.below]) return false;
  const isNested = holds(tree, a.below, b.below) || holds(tree, b.below, a.below);
  const between = isNested
    ? Math.abs(sizes[a.below] - sizes[b.below])
    : sizes[roots[a.below]] - sizes[a.below] - sizes[b.below];
  return between <= NEAR_SHARE * Math.max(a.size, b.size);
}

function sideOf(tree: RootedForest, { below, size }: Candidate): Uint8Array {
  const isBelow = tree.sizes[below] === size;
  const root = tree.roots[below];
  const side = new Uint8Array(tree.roots.length).fill(1);
  for (let v = 0; v < side.length; v++) if (tree.roots[v] === root && holds(tree, below, v) === isBelow) side[v] = 0;
  return side;
}
