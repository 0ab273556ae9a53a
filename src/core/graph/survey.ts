import { nodeError, weightError } from '../support/guards.js';
import { type Arena, int32s } from '../support/memory.js';
import { bucketShift } from './buckets.js';
import type { Edges } from './edges.js';

/** What one pass over a list of edges finds out, so that building its rows can leave out what is not needed. */
export interface Survey {
  /** Entry `v >> shift` counts the edges that end at node `v`, loops aside. There is one entry more, which is 0. */
  readonly counts: Int32Array;
  readonly shift: number;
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
export function surveyOf(edges: Edges, arena?: Arena, shift = bucketShift(edges)): Survey {
  const { order, sources, targets, weights, distinct = false } = edges;
  const counts = int32s(((order - 1) >> shift) + 2, arena);
  // By node: one plus the source of the latest run with an edge to it.
  const runs = int32s(order, arena);
  const survey = { counts, shift, isUniform: true, fitsBytes: true, isExact: true, isDistinct: true };
  const firstWeight = weights[0];
  const ascends = sources[0] < targets[0];
  for (let e = 0, previous = -1; e < sources.length; previous = sources[e - 1]) {
    const u = sources[e];
    if (u >>> 0 >= order) throw nodeError(e, u, order);
    if (u < previous) survey.isDistinct = false;
    const start = e;
    do {
      const v = targets[e];
      if (v >>> 0 >= order) throw nodeError(e, v, order);
      if (weights[e] !== firstWeight) survey.isUniform = false;
      counts[v >> shift] += u === v ? -1 : 1;
      if (survey.isDistinct && !distinct) {
        if (u !== v && (runs[v] === u + 1 || u < v !== ascends)) survey.isDistinct = false;
        runs[v] = u + 1;
      }
    } while (++e < sources.length && sources[e] === u);
    counts[u >> shift] += e - start;
  }
  survey.isDistinct ||= distinct;
  if (!survey.isUniform || (firstWeight & MAX_BYTE) !== firstWeight) Object.assign(survey, surveyWeights(edges));
  return survey;
}

export function surveyWeights({ sources, targets, weights }: Edges): Pick<Survey, 'fitsBytes' | 'isExact'> {
  let fitsBytes = true;
  let total = 0;
  for (let e = 0; e < sources.length; e++) {
    const weight = weights[e];
    if ((weight & MAX_BYTE) !== weight) {
      if (!(weight >= 0)) throw weightError(String(e), weight);
      fitsBytes = false;
      if (weight === Infinity || sources[e] === targets[e]) continue;
      if (Math.floor(weight) !== weight) total = Infinity;
    }
    total += weight;
  }
  return { fitsBytes, isExact: total <= Number.MAX_SAFE_INTEGER };
}
