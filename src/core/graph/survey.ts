import { nodeError, weightError } from '../support/guards.js';
import { type Arena, int32s } from '../support/memory.js';
import type { Edges } from './edges.js';

/** What one pass over a list of edges finds out, so that building its rows can leave out what is not needed. */
export interface Survey {
  /** By node: how many edges end at it, loops aside. It has one entry more, which is 0. */
  readonly counts: Int32Array;
  /** Whether all weights are equal; whether all are whole and fit a byte; whether every sum of finite ones is exact. */
  readonly isUniform: boolean;
  readonly fitsBytes: boolean;
  readonly isExact: boolean;
  /** True only if no pair is listed twice. */
  readonly isDistinct: boolean;
}

export const MAX_BYTE = 255;

/**
 * Also checks the ends and the weights. It is one loop because a process's first call waits for V8 to compile each.
 *
 * Most lists are sorted by source, and have the lower end always first or always last. The edges of a pair then lie in
 * one run, where a repeat is seen at little cost.
 */
export function surveyOf({ order, sources, targets, weights, distinct = false }: Edges, arena?: Arena): Survey {
  const counts = int32s(order + 1, arena);
  // By node: one plus the source of the latest run with an edge to it.
  const runs = int32s(distinct ? 0 : order, arena);
  const ascends = sources[0] < targets[0];
  let isSorted = !distinct;
  let changes = 0;
  let fitsBytes = true;
  let total = 0;
  for (let e = 0, previous = 0, previousWeight = -0.5; e < sources.length; e++) {
    const u = sources[e];
    const v = targets[e];
    const weight = weights[e];
    if (u >>> 0 >= order || v >>> 0 >= order) throw nodeError(e, u >>> 0 >= order ? u : v, order);
    if (!(weight >= 0)) throw weightError(String(e), weight);
    if (weight !== previousWeight) {
      changes++;
      previousWeight = weight;
      if ((weight & MAX_BYTE) !== weight) fitsBytes = false;
    }
    if (u === v) continue;
    if (!fitsBytes && weight < Infinity && Math.floor(weight) !== weight) total = Infinity;
    if (weight < Infinity) total += weight;
    counts[u]++;
    counts[v]++;
    if (!isSorted) continue;
    isSorted = u >= previous && u < v === ascends && runs[v] !== u + 1;
    runs[v] = u + 1;
    previous = u;
  }
  const isExact = total <= Number.MAX_SAFE_INTEGER;
  return { counts, isUniform: changes <= 1, fitsBytes, isExact, isDistinct: distinct || isSorted };
}
