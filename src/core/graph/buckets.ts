/**
 * On a large graph whose edges jump about, putting each arc straight into its row misses the cache twice. So the arcs
 * are first dealt into a few hundred *buckets* of neighbouring rows, each of which can then be sorted within the cache.
 */
import { allocate, int32s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';
import type { Edges, Weights } from './edges.js';
import { type Rows, weightsLike } from './rows.js';

/** The rows of fewer edges stay in the cache anyway (`planted`). */
const CACHED_EDGES = 1 << 21;
/** With more buckets, dealing misses the cache; with fewer, sorting does (`random-edges`). */
const BUCKETS = 512;
/** A node's place in its bucket takes two bytes. */
const LARGEST_SHIFT = 16;
/** So many edges are looked at, to see whether they jump by more than so many nodes (`torus` does not). */
const PROBES = 64;
const NEAR = 4096;
const REPORT_STEP = 1 << 16;

/** Node `v` is to be in bucket `v >> shift`. It is 0 where buckets would not pay. */
export function bucketShift({ order, sources, targets }: Edges): number {
  if (sources.length < CACHED_EDGES) return 0;
  let jumps = 0;
  for (let i = 0; i < PROBES; i++) {
    const e = Math.floor((i * sources.length) / PROBES);
    if (Math.abs(targets[e] - targets[e + 2]) > NEAR || Math.abs(sources[e] - sources[e + 2]) > NEAR) jumps++;
  }
  return 4 * jumps < PROBES ? 0 : Math.min(LARGEST_SHIFT, 32 - Math.clz32(order / BUCKETS));
}

/** Fills the rows and their offsets, given a survey's counts by bucket. Its scratch is garbage once it returns. */
export function scatterByBuckets(
  edges: Edges,
  against: Weights | undefined,
  rows: Rows,
  { counts, shift }: { counts: Int32Array; shift: number },
  meter?: Meter,
): void {
  new Buckets(rows, counts, shift).scatter(edges, against, meter);
}

class Buckets {
  /** By bucket: where its arcs start; and while they are dealt, where the next goes. */
  private readonly starts: Int32Array;
  private readonly next: Int32Array;
  /** By arc, until it is sorted: the place of its tail in the bucket. */
  private readonly tails: Uint16Array;
  /** The arcs of the bucket that is being sorted. */
  private readonly heads: Int32Array;
  private readonly weights: Weights;

  /** `counts` has the arcs of each bucket, and one entry more. */
  constructor(
    private readonly rows: Rows,
    counts: Int32Array,
    private readonly shift: number,
  ) {
    this.starts = int32s(counts.length);
    for (let b = 1; b < counts.length; b++) this.starts[b] = this.starts[b - 1] + counts[b - 1];
    this.next = this.starts.slice();
    this.tails = new Uint16Array(allocate(2 * rows.heads.length));
    const largest = counts.reduce((most, count) => Math.max(most, count));
    this.heads = int32s(largest);
    this.weights = weightsLike(rows.weights, largest);
  }

  /** The arcs of a row stay in input order. Without `against`, it leaves the weights. */
  scatter(edges: Edges, against: Weights | undefined, meter?: Meter): void {
    const { length } = edges.sources;
    for (let e = 0; e < length; e += REPORT_STEP) {
      meter?.reach(e, 3 * length);
      this.deal(edges, against, e, Math.min(e + REPORT_STEP, length));
    }
    for (let bucket = 0; bucket << this.shift < this.rows.order; bucket++) {
      meter?.reach(length + this.starts[bucket] / 2, 3 * length);
      this.sort(bucket, against !== undefined);
    }
    this.rows.offsets[this.rows.order] = this.starts[this.starts.length - 1];
  }

  private deal(
    { sources, targets, weights: along }: Edges,
    against: Weights | undefined,
    from: number,
    to: number,
  ): void {
    const { next, tails, shift } = this;
    const { heads, weights } = this.rows;
    const mask = (1 << shift) - 1;
    for (let e = from; e < to; e++) {
      const u = sources[e];
      const v = targets[e];
      if (u === v) continue;
      const forward = next[u >> shift]++;
      const backward = next[v >> shift]++;
      heads[forward] = v;
      heads[backward] = u;
      tails[forward] = u & mask;
      tails[backward] = v & mask;
      if (against === undefined) continue;
      weights[forward] = along[e];
      weights[backward] = against[e];
    }
  }

  /** A counting sort by tail. Each row is filled from its end, which leaves its offset at its start. */
  private sort(bucket: number, hasWeights: boolean): void {
    const { heads: dealtHeads, weights: dealtWeights, shift } = this;
    const { order, heads, weights } = this.rows;
    const [start, end] = [this.starts[bucket], this.starts[bucket + 1]];
    const tails = this.tails.subarray(start, end);
    const offsets = this.rows.offsets.subarray(bucket << shift, Math.min(order, (bucket + 1) << shift));
    dealtHeads.set(heads.subarray(start, end));
    if (hasWeights) dealtWeights.set(weights.subarray(start, end));
    for (let i = 0; i < tails.length; i++) offsets[tails[i]]++;
    offsets[0] += start;
    for (let v = 1; v < offsets.length; v++) offsets[v] += offsets[v - 1];
    for (let i = tails.length - 1; i >= 0; i--) {
      const a = --offsets[tails[i]];
      heads[a] = dealtHeads[i];
      if (hasWeights) weights[a] = dealtWeights[i];
    }
  }
}
