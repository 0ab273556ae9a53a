// Watanabe and Nakamura, "Edge-connectivity augmentation problems" (1987); Frank, "Augmenting graphs to meet
// edge-connectivity requirements" (1992).
import { buildRows } from '../../graph/build-rows.js';
import { checkLimits } from '../../graph/network.js';
import { UnionFind } from '../../graph/union-find.js';
import { float64s, int32s, range } from '../../support/memory.js';
import { Random, shuffle } from '../../support/random.js';
import { type Base, type Quotient, withLinks } from './quotient.js';
import type { Link } from './types.js';

/** By class: how many new links must end there; and the fewest links that reach `k`, which is half their sum. */
interface Demands {
  readonly ends: Float64Array;
  readonly links: number;
}

/**
 * The fewest links that reach `k`. The ends that are in demand are paired at random, and a batch of pairs is kept
 * only if the number of links still needed falls by as many. By Lovász's splitting-off theorem some pair always does,
 * and in practice most do: so there are O(log n) batches, each on a smaller quotient.
 */
export function fewestLinks(base: Base): Link[] {
  const { k, context } = base;
  if (k === 1) return Array.from(base.leaders.subarray(1), (target) => ({ source: base.leaders[0], target, cost: 1 }));
  const links: Link[] = [];
  let [quotient, leaders, demands]: [Quotient, Int32Array, Demands] = [base, base.leaders, demandsOf(base, k)];
  const total = demands.links;
  checkLimits(0, base.edges.sources.length + total);
  for (let batch = total, seed = 0; demands.links > 0; seed++) {
    const pairs = randomPairs(demands, seed).subarray(0, 2 * batch);
    const next = withLinks(quotient, pairs, base);
    const left = demandsOf(next, k);
    if (left.links > demands.links - batch) {
      batch = Math.ceil(batch / 2);
      continue;
    }
    for (let i = 0; i < pairs.length; i += 2)
      links.push({ source: leaders[pairs[i]], target: leaders[pairs[i + 1]], cost: 1 });
    const merged = int32s(next.edges.order);
    for (let c = leaders.length - 1; c >= 0; c--) merged[next.labels[c]] = leaders[c];
    [quotient, leaders, demands] = [next, merged, left];
    batch = Math.min(2 * batch, left.links);
    context.meter.add(Math.floor((pairs.length / 2 / total) * base.labels.length));
  }
  return links;
}

/** How many links `fewestLinks` gives. */
export function fewestCount(base: Base): number {
  return base.k === 1 ? base.edges.order - 1 : demandsOf(base, base.k).links;
}

/**
 * A set with d edges out lacks k - d. It is enough to serve the *extreme* sets, which have fewer edges out than each
 * of their subsets, and those are among the sets that arise as the cut tree's edges are merged by falling value.
 * The sets that still lack something at their turn give a bound that no plan can beat. O(m log n).
 */
function demandsOf({ edges, tree }: Quotient, k: number): Demands {
  const { order } = edges;
  const { offsets, heads, weights, degrees } = buildRows(edges);
  const sets = new UnionFind(order);
  // By class: the next one of its set, in a ring. By root of a set: its edges out, and the ends within it.
  const ring = range(order);
  const cuts = degrees;
  const ends = float64s(order).map((_, c) => (order > 1 ? Math.max(0, k - cuts[c]) : 0));
  const served = ends.slice();
  const below = range(order).filter((c) => tree.parents[c] >= 0);
  for (const c of below.sort((a, b) => tree.values[b] - tree.values[a])) {
    const [small, large] = [sets.find(c), sets.find(tree.parents[c])].sort((a, b) => sets.sizeOf(a) - sets.sizeOf(b));
    let cut = cuts[small] + cuts[large];
    let u = small;
    do {
      for (let a = offsets[u]; a < offsets[u + 1]; a++) if (sets.find(heads[a]) === large) cut -= 2 * weights[a];
      u = ring[u];
    } while (u !== small);
    [ring[small], ring[large]] = [ring[large], ring[small]];
    const within = served[small] + served[large];
    sets.union(large, small);
    const lack = sets.sizeOf(c) < order ? Math.max(0, k - cut - within) : 0;
    ends[large] += lack;
    served[sets.find(c)] = within + lack;
    cuts[sets.find(c)] = cut;
  }
  return { ends, links: Math.ceil(ends.reduce((sum, count) => sum + count, 0) / 2) };
}

/** The ends in random order, with one more if their number is odd, and with few pairs of a class with itself. */
function randomPairs({ ends, links }: Demands, seed: number): Int32Array {
  const random = new Random(seed);
  const pairs = int32s(2 * links);
  let length = 0;
  for (let c = 0; c < ends.length; c++) {
    pairs.fill(c, length, length + ends[c]);
    length += ends[c];
  }
  if (length < pairs.length) pairs[length] = random.below(ends.length);
  shuffle(pairs, random.below(2 ** 30));
  for (let i = 0; i < pairs.length; i += 2) {
    for (let tries = 0; pairs[i] === pairs[i + 1] && tries < links; tries++) {
      const j = random.below(pairs.length);
      if (pairs[j ^ 1] !== pairs[i]) [pairs[i], pairs[j]] = [pairs[j], pairs[i]];
    }
  }
  return pairs;
}
