/** A list that has each node's arcs in turn, as a METIS file does, is rows already. They need only be checked. */
import { float64s, int32s, uint8s } from '../support/memory.js';
import type { Meter } from '../support/progress.js';
import type { Edges } from './edges.js';
import { Network } from './network.js';
import { type Rows, weightsLike } from './rows.js';
import { surveyWeights } from './survey.js';

/** V8 makes a loop twice as fast when it is called for each block of so many rows (`viecut`). */
const BLOCK = 1 << 8;

/**
 * The network of the arcs that lead to later nodes, if the arcs are sorted by source and each has just one reverse, of
 * equal weight. It takes over their arrays. There must be no loops. O(n + m), and a sort of each row that needs it.
 *
 * Otherwise `undefined`. If a repeated pair is the cause, the arcs to earlier nodes may have moved within their rows.
 */
export function fromMirroredRows(arcs: Edges, undirected: Uint8Array, meter: Meter): Network | undefined {
  const { order, sources, targets: heads, weights } = arcs;
  const rows = { order, offsets: int32s(order + 1), degrees: float64s(order), heads, weights };
  const check = new RowCheck(sources, rows);
  for (let u = 0; u < order; u += BLOCK) {
    meter.reach(rows.offsets[u], sources.length);
    check.read(u, Math.min(u + BLOCK, order));
  }
  // An arc that is out of order stops all later rows.
  if (rows.offsets[order] < sources.length || !check.isMirrored || !tidy(rows, check.untidy, meter)) return undefined;
  const size = sources.length / 2;
  // Both ends of the edges fit where the sources of the arcs were.
  const edges = {
    order,
    sources: sources.subarray(0, size),
    targets: sources.subarray(size),
    weights: weightsLike(weights, size),
  };
  for (let u = 0, e = 0; u < order; u += BLOCK) e = listOnward(rows, [u, Math.min(u + BLOCK, order)], edges, e);
  const isExact = weights instanceof Uint8Array || surveyWeights(edges).isExact;
  return new Network(edges, undirected.subarray(0, size), { rows, isDistinct: true, isExact });
}

/**
 * Reads the arcs in order, and writes the end of each row into the offsets.
 *
 * To look up each reverse would miss the cache, and take several times as long (`preferential` in `viecut`). So each arc
 * adds a 64-bit hash of its edge to a sum, and its reverse takes that away again. The hash has a random key, lest a
 * file be made to fool it; nothing else depends on the key.
 */
class RowCheck {
  /** By node: 1 if `tidy` has work to do on its row. */
  readonly untidy: Uint8Array;
  /** Each as its two halves. */
  private readonly key = Int32Array.of(Math.random() * 2 ** 32, Math.random() * 2 ** 32);
  private readonly sum = int32s(2);
  /** The bits of the weights, in one or two words each. */
  private readonly words: Int32Array | Uint8Array;

  constructor(
    private readonly sources: Int32Array,
    private readonly rows: Rows,
  ) {
    const { weights } = rows;
    this.untidy = uint8s(rows.order);
    this.words =
      weights instanceof Uint8Array ? weights : new Int32Array(weights.buffer, weights.byteOffset, 2 * weights.length);
  }

  get isMirrored(): boolean {
    return this.sum[0] === 0 && this.sum[1] === 0;
  }

  read(from: number, to: number): void {
    const { sources, words, untidy, key, sum } = this;
    const { offsets, heads } = this.rows;
    const isWide = words instanceof Int32Array;
    const lowKey = key[0];
    const highKey = key[1];
    let lowSum = sum[0];
    let highSum = sum[1];
    for (let u = from, a = offsets[from]; u < to; u++) {
      let lowerEnd = -1;
      let rises = -1;
      for (; a < sources.length && sources[a] === u; a++) {
        const v = heads[a];
        // Signs in place of branches, which would be mispredicted in each row.
        rises &= (lowerEnd - v) | 0;
        const isBack = (v - u) >> 31;
        lowerEnd = u ^ ((u ^ v) & isBack);
        let low = mixed(lowerEnd ^ lowKey);
        let high = mixed(u ^ v ^ highKey ^ low);
        low = mixed(low ^ high ^ (isWide ? words[2 * a] : words[a]));
        high = mixed(high ^ low ^ (isWide ? words[2 * a + 1] : 0));
        lowSum = (lowSum + (mixed(low ^ high) ^ isBack) - isBack) | 0;
        highSum = (highSum + (high ^ isBack) - isBack) | 0;
      }
      if (rises >= 0) untidy[u] = 1;
      offsets[u + 1] = a;
    }
    sum[0] = lowSum;
    sum[1] = highSum;
  }
}

/** A one-to-one mixing of 32 bits. */
function mixed(bits: number): number {
  const product = Math.imul(bits, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/**
 * Puts each marked row in the order of `buildRows`: the earlier nodes, ascending, and then the later ones as listed.
 * Returns false at a repeated pair.
 */
function tidy({ order, offsets, heads, weights }: Rows, marks: Uint8Array, meter: Meter): boolean {
  const weightsTo = weightsLike(weights, order);
  for (let u = marks.indexOf(1); u >= 0; u = marks.indexOf(1, u + 1)) {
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

/** Sums the degrees of some tidy rows, and lists their arcs to later nodes as edges from `first` on. Gives the next edge. */
function listOnward(rows: Rows, [from, to]: [number, number], edges: Edges, first: number): number {
  const { offsets, degrees, heads, weights } = rows;
  const { sources, targets, weights: kept } = edges;
  let e = first;
  for (let u = from, a = offsets[from]; u < to; u++) {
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
  return e;
}
