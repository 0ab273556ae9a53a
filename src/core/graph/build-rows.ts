import { type Arena, float64s, int32s, uint8s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';
import type { Edges, Weights } from './edges.js';
import type { Rows } from './rows.js';
import { MAX_BYTE, surveyOf } from './survey.js';

/** Edges or rows between reports. Scattering counts for two thirds of the work, as on `10M/text`. */
export const REPORT_STEP = 1 << 14;

/**
 * The rows of a list of edges. They take over the survey's `counts`. O(n + m).
 * By edge, `against` weighs the arc from target to source; only flows let it differ from the edge's weight.
 */
export function buildRows(
  edges: Edges,
  arena?: Arena,
  survey = surveyOf(edges, arena),
  against = edges.weights,
  meter?: Meter,
): Rows {
  const { order, weights: along } = edges;
  const arcs = 2 * edges.sources.length;
  const isUniform = survey.isUniform && against === along;
  const weights = survey.fitsBytes ? uint8s(arcs, arena) : float64s(arcs, arena);
  const rows = { order, offsets: survey.counts, degrees: float64s(order, arena), heads: int32s(arcs, arena), weights };
  findRowEnds(rows, along[0]);
  if (isUniform) weights.fill(along[0]);
  scatterArcs(edges, isUniform ? undefined : against, rows, meter);
  if (survey.isDistinct) {
    if (!isUniform || !survey.isExact) sumDegrees(rows);
    return rows;
  }
  const carries = sumParallelArcs(rows, arena, meter);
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
function sumParallelArcs({ order, offsets, degrees, heads, weights }: Rows, arena?: Arena, meter?: Meter): number[] {
  // One past the latest arc to each node: beyond the row's start only if that arc is in this row.
  const after = int32s(order, arena);
  const carries: number[] = [];
  const largest = weights instanceof Uint8Array ? MAX_BYTE : Infinity;
  let kept = 0;
  for (let u = 0, a = 0; u < order; u++) {
    if (u % REPORT_STEP === 0) meter?.reach(2 * order + u, 3 * order);
    const start = kept;
    let degree = 0;
    for (const end = offsets[u + 1]; a < end; a++) {
      const v = heads[a];
      const weight = weights[a];
      degree += weight;
      if (after[v] > start) {
        if (weights[after[v] - 1] + weight > largest) carries.push(after[v] - 1);
        weights[after[v] - 1] += weight;
        continue;
      }
      if (kept < a) {
        heads[kept] = v;
        weights[kept] = weight;
      }
      after[v] = ++kept;
    }
    offsets[u] = start;
    degrees[u] = degree;
  }
  offsets[order] = kept;
  return carries;
}
