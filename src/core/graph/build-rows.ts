import { type Arena, float64s, int32s, release, uint8s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';
import { scatterByBuckets } from './buckets.js';
import type { Edges, Weights } from './edges.js';
import type { Rows } from './rows.js';
import { MAX_BYTE, type Survey, surveyOf } from './survey.js';

/** Edges or rows between reports. Scattering counts for two thirds of the work, as on `10M/text`. */
const REPORT_STEP = 1 << 14;

/** Among more nodes, a table by node leaves the cache, so short rows are searched for repeats by a hash (`random-edges`). */
const CACHED_NODES = 1 << 17;
const HASHED_ROW = 256;
const HASH_BITS = 12;

export interface BuildOptions {
  /** The rows may take over its `counts`. */
  survey?: Survey;
  /** By edge: the weight of the arc from target to source. Only flows let it differ from the edge's weight. */
  against?: Weights;
  /** By node: set to 1 if it is in a pair that is listed more than once. */
  repeats?: Uint8Array | undefined;
  meter?: Meter | undefined;
}

/** The rows of a list of edges. O(n + m). */
export function buildRows(edges: Edges, arena?: Arena, options: BuildOptions = {}): Rows {
  const { order, weights: along } = edges;
  const { survey = surveyOf(edges, arena), against = along, meter } = options;
  const { counts, shift } = survey;
  const arcs = 2 * edges.sources.length;
  const isUniform = survey.isUniform && against === along;
  const weights = survey.fitsBytes ? uint8s(arcs, arena) : float64s(arcs, arena);
  const offsets = shift === 0 ? counts : int32s(order + 1);
  const rows = { order, offsets, degrees: float64s(order, arena), heads: int32s(arcs, arena), weights };
  if (shift === 0) {
    findRowEnds(rows, along[0]);
    scatterArcs(edges, isUniform ? undefined : against, rows, meter);
  } else {
    scatterByBuckets(edges, isUniform ? undefined : against, rows, survey, meter);
    // The buckets took two bytes an arc.
    release(2 * arcs);
  }
  if (isUniform) weights.fill(along[0]);
  if (survey.isDistinct) {
    if (!isUniform || !survey.isExact || shift > 0) sumDegrees(rows);
    return rows;
  }
  const carries = sumParallelArcs(rows, arena, options);
  if (carries.length === 0) return rows;
  const wide = float64s(arcs, arena);
  wide.set(weights);
  for (const a of carries) wide[a] += MAX_BYTE + 1;
  return { ...rows, weights: wide };
}

/** Also gives each node the degree that it has if all edges weigh `weight`. */
function findRowEnds({ order, offsets, degrees }: Rows, weight: number): void {
  let end = 0;
  for (let v = 0; v < order; v++) {
    const count = offsets[v];
    degrees[v] = count === 0 ? 0 : count * weight;
    end += count;
    offsets[v] = end;
  }
  offsets[order] = end;
}

/**
 * Fills each row from its end, which leaves `offsets` at the rows' starts and the arcs in input order.
 * Without `against`, it leaves the weights as they are.
 */
function scatterArcs(edges: Edges, against: Weights | undefined, rows: Rows, meter?: Meter): void {
  const { sources, targets, weights: along } = edges;
  const { offsets, heads, weights } = rows;
  for (let e = sources.length - 1, reported = e; e >= 0; ) {
    if (reported - e > REPORT_STEP) {
      meter?.reach(sources.length - e, 1.5 * sources.length);
      reported = e;
    }
    const u = sources[e];
    let forward = offsets[u];
    do {
      const v = targets[e];
      if (u === v) continue;
      const backward = --offsets[v];
      heads[--forward] = v;
      heads[backward] = u;
      if (against === undefined) continue;
      weights[forward] = along[e];
      weights[backward] = against[e];
    } while (--e >= 0 && sources[e] === u);
    offsets[u] = forward;
  }
}

function sumDegrees({ order, offsets, degrees, weights }: Rows): void {
  for (let u = 0, a = 0; u < order; u++) {
    let degree = 0;
    for (const end = offsets[u + 1]; a < end; a++) degree += weights[a];
    degrees[u] = degree;
  }
}

/** Also finds the degrees. Lists an arc for each time that its sum overflows a byte. */
function sumParallelArcs(rows: Rows, arena: Arena | undefined, { repeats, meter }: BuildOptions): number[] {
  const { order, offsets, degrees, heads, weights } = rows;
  // By node, or by its hash: one past the latest arc to it, which is beyond the row's start only if that arc is in this row.
  const after = int32s(order, arena);
  const carries: number[] = [];
  const largest = weights instanceof Uint8Array ? MAX_BYTE : Infinity;
  let kept = 0;
  for (let u = 0, a = 0; u < order; u++) {
    if (u % REPORT_STEP === 0) meter?.reach(2 * order + u, 3 * order);
    const start = kept;
    const end = offsets[u + 1];
    const isHashed = order > CACHED_NODES && end - a <= HASHED_ROW;
    let degree = 0;
    for (; a < end; a++) {
      const v = heads[a];
      const weight = weights[a];
      degree += weight;
      let slot = isHashed ? Math.imul(v, 0x9e3779b1) >>> (32 - HASH_BITS) : v;
      while (after[slot] > start && heads[after[slot] - 1] !== v) slot++;
      if (after[slot] > start) {
        const twin = after[slot] - 1;
        if (weights[twin] + weight > largest) carries.push(twin);
        weights[twin] += weight;
        if (repeats) repeats[u] = 1;
        continue;
      }
      if (kept < a) {
        heads[kept] = v;
        weights[kept] = weight;
      }
      after[slot] = ++kept;
    }
    offsets[u] = start;
    degrees[u] = degree;
  }
  offsets[order] = kept;
  return carries;
}
