/** A list that has each node's arcs in turn, as a METIS file does, is rows already. They need only be checked. */
import { float64s, int32s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';
import { REPORT_STEP } from './build-rows.js';
import type { Edges } from './edges.js';
import { Network } from './network.js';
import { type Rows, weightsLike } from './rows.js';
import { surveyWeights } from './survey.js';

/**
 * The network of the arcs that lead to later nodes, if the arcs are sorted by source and each has just one reverse, of
 * equal weight. It takes over their arrays. There must be no loops. O(n + m), and a sort of each row that needs it.
 *
 * Otherwise `undefined`. If a repeated pair is the cause, the arcs to earlier nodes may have moved within their rows.
 */
export function fromMirroredRows(arcs: Edges, undirected: Uint8Array, meter: Meter): Network | undefined {
  const { order, sources, targets: heads, weights } = arcs;
  const rows = { order, offsets: int32s(order + 1), degrees: float64s(order), heads, weights };
  const untidy = findMirroredRows(sources, rows, meter);
  if (!untidy || !tidy(rows, untidy, meter)) return undefined;
  const edges = onwardEdges(rows, sources);
  const isExact = weights instanceof Uint8Array || surveyWeights(edges).isExact;
  return new Network(edges, undirected.subarray(0, edges.sources.length), { rows, isDistinct: true, isExact });
}

/**
 * Fills in the offsets and lists the rows that are not yet tidy, or gives `undefined` if the arcs are no mirrored rows.
 *
 * To look up each reverse would miss the cache, and take ten times as long (`preferential` in `viecut`). So each arc
 * adds a 64-bit hash of its edge to a sum, and its reverse takes that away again. The hash has a random key, lest a
 * file be made to fool it; nothing else depends on the key.
 */
function findMirroredRows(sources: Int32Array, rows: Rows, meter: Meter): number[] | undefined {
  const { order, offsets, heads, weights } = rows;
  const isWide = weights instanceof Float64Array;
  const words = isWide ? new Int32Array(weights.buffer, weights.byteOffset, 2 * weights.length) : weights;
  const lowKey = (Math.random() * 2 ** 32) | 0;
  const highKey = (Math.random() * 2 ** 32) | 0;
  const untidy: number[] = [];
  let lowSum = 0;
  let highSum = 0;
  for (let u = 0, a = 0; u < order; u++) {
    if (u % REPORT_STEP === 0) meter.reach(u, order);
    let isTidy = true;
    for (let previous = -1; a < sources.length && sources[a] === u; a++) {
      const v = heads[a];
      if (v <= previous) isTidy = false;
      // Arithmetic in place of branches, which would be mispredicted once in each row.
      const isBack = (v - u) >> 31;
      previous = u + ((v - u) & isBack);
      let low = mixed(previous ^ lowKey);
      let high = mixed(mixed((u + v) ^ highKey) + low);
      low = mixed(low + high + words[isWide ? 2 * a : a]);
      high = mixed(high + low + (isWide ? words[2 * a + 1] : 0));
      lowSum = (lowSum + (mixed(low + high) ^ isBack) - isBack) | 0;
      highSum = (highSum + (high ^ isBack) - isBack) | 0;
    }
    offsets[u + 1] = a;
    if (!isTidy) untidy.push(u);
  }
  return offsets[order] === sources.length && lowSum === 0 && highSum === 0 ? untidy : undefined;
}

/** A one-to-one mixing of 32 bits. */
function mixed(bits: number): number {
  const product = Math.imul(bits | 0, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/**
 * Puts each of these rows in the order of `buildRows`: the earlier nodes, ascending, and then the later ones as listed.
 * Returns false at a repeated pair.
 */
function tidy({ order, offsets, heads, weights }: Rows, nodes: number[], meter: Meter): boolean {
  const weightsTo = weightsLike(weights, order);
  for (const u of nodes) {
    const [start, end] = [offsets[u], offsets[u + 1]];
    let firstLater = end;
    for (let a = end - 1; a >= start; a--) {
      const [v, weight] = [heads[a], weights[a]];
      if (v < u) continue;
      heads[a] = heads[--firstLater];
      weights[a] = weights[firstLater];
      heads[firstLater] = v;
      weights[firstLater] = weight;
    }
    const earlier = heads.slice(start, firstLater).sort();
    for (let i = 1; i < earlier.length; i++) if (earlier[i] === earlier[i - 1]) return false;
    for (let a = start; a < firstLater; a++) weightsTo[heads[a]] = weights[a];
    for (let a = start; a < firstLater; a++) {
      heads[a] = earlier[a - start];
      weights[a] = weightsTo[heads[a]];
    }
    meter.tick(end - start);
  }
  return true;
}

/** The edges to later nodes, with both their ends in `spare`, which has an entry for each arc. Also sums the degrees. */
function onwardEdges({ order, offsets, degrees, heads, weights }: Rows, spare: Int32Array): Edges {
  const size = spare.length / 2;
  const [sources, targets, kept] = [spare.subarray(0, size), spare.subarray(size), weightsLike(weights, size)];
  for (let u = 0, a = 0, e = 0; u < order; u++) {
    let degree = 0;
    for (const end = offsets[u + 1]; a < end; a++) {
      degree += weights[a];
      if (heads[a] < u) continue;
      sources[e] = u;
      targets[e] = heads[a];
      kept[e++] = weights[a];
    }
    degrees[u] = degree;
  }
  return { order, sources, targets, weights: kept };
}
