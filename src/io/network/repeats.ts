import type { Edges } from '../../core/graph/edges.js';
import { builtFrom, Network } from '../../core/graph/network.js';
import { weightsLike } from '../../core/graph/rows.js';
import { int32s, uint8s } from '../../core/support/memory.js';
import type { Gauge } from '../support/progress.js';

/** A table of so many bytes fits the second-level cache (`random-edges`). */
const FOLD_MASK = (1 << 17) - 1;

/** Edges, and by edge, 1 if it runs both ways. */
export interface MixedEdges extends Edges {
  readonly undirected: Uint8Array;
  /** By edge: its position in the listing. Absent where the edges have no ids or attributes to find by it. */
  readonly origins?: Int32Array;
}

/** A network, with the `origins` of its edges. */
export interface Traced {
  network: Network;
  origins?: Int32Array;
}

/** `repeats` is marked as by `buildRows`. */
export function networkOf(edges: MixedEdges, gauge: Gauge, repeats?: Uint8Array): Traced {
  const undirected = edges.undirected.includes(1) ? edges.undirected : null;
  const built = builtFrom(edges, undefined, { repeats, meter: gauge.stage(0.8) });
  return { network: new Network(edges, undirected, built), origins: edges.origins };
}

/** The `pairs` of `Repeats`, given by node whether it is in a repeated pair. These nodes are few in most files. */
export function repeatedPairs(edges: MixedEdges, repeats: Uint8Array, gauge: Gauge): number {
  return repeats.includes(1) ? new Repeats(edgesAmong(edges, repeats), gauge).pairs : 0;
}

/** The edges between marked nodes, which are numbered anew, without their weights. */
function edgesAmong(edges: MixedEdges, marks: Uint8Array): MixedEdges {
  const numbers = int32s(marks.length);
  // The marks again, folded into a table that stays in the cache. It turns away most edges.
  const folded = uint8s(Math.min(marks.length, FOLD_MASK + 1));
  let order = 0;
  for (let v = marks.indexOf(1); v >= 0; v = marks.indexOf(1, v + 1)) {
    numbers[v] = order++;
    folded[v & FOLD_MASK] = 1;
  }
  const { length } = edges.sources;
  const [sources, targets, undirected] = [int32s(length), int32s(length), uint8s(length)];
  let size = 0;
  for (let e = 0; e < length; e++) {
    const u = edges.sources[e];
    const v = edges.targets[e];
    if ((folded[u & FOLD_MASK] & folded[v & FOLD_MASK]) === 0 || (marks[u] & marks[v]) === 0) continue;
    sources[size] = numbers[u];
    targets[size] = numbers[v];
    undirected[size++] = edges.undirected[e];
  }
  return {
    order,
    sources: sources.subarray(0, size),
    targets: targets.subarray(0, size),
    weights: uint8s(size),
    undirected: undirected.subarray(0, size),
  };
}

/**
 * The edges that join the same pair in the same way, in chains: two-way edges together, and arcs by their direction.
 * Finding them takes O(n + m) time and 13 bytes an edge.
 */
export class Repeats {
  /** How many chains have more than one edge. */
  pairs = 0;
  /** By edge: the next of its chain, or 0 at the end. Chains ascend, so edge 0 is never a next one. */
  private readonly next: Int32Array;
  /** By edge: 1 unless it is the first of its chain. */
  private readonly later: Uint8Array;

  constructor(
    private readonly edges: MixedEdges,
    private readonly gauge: Gauge,
  ) {
    this.next = int32s(edges.sources.length);
    this.later = uint8s(edges.sources.length);
    this.chain();
  }

  /** An edge that its pair does not list equally often and equally heavy in both directions; -1 if there is none. */
  unmirrored(): number {
    const { next, later } = this;
    const { sources, weights } = this.edges;
    this.gauge.stage(0.1);
    for (let e = 0; e < next.length; e++) {
      this.gauge.step(e, next.length);
      if (later[e]) continue;
      const other = next[e];
      if (other === 0) return e;
      const twins = next[other] === 0 && sources[e] !== sources[other] && weights[e] === weights[other];
      if (!twins && !this.isBalanced(e)) return e;
    }
    return -1;
  }

  /** Of a mirrored listing, the direction in which each pair came first. */
  oneDirection(): MixedEdges {
    const { next, later } = this;
    const { sources } = this.edges;
    const keep = uint8s(next.length).fill(1);
    this.gauge.stage(0.1);
    for (let first = 0; first < next.length; first++) {
      this.gauge.step(first, next.length);
      if (later[first]) continue;
      for (let e = next[first]; e > 0; e = next[e]) if (sources[e] !== sources[first]) keep[e] = 0;
    }
    return edgesWhere(this.edges, keep);
  }

  /** Of each chain the heaviest edge, in the place of the first. Spoils the given weights and origins. */
  heaviest(): MixedEdges {
    const { next, later } = this;
    const { weights, origins } = this.edges;
    for (let e = next.length - 1; e >= 0; e--) {
      if (next[e] === 0 || weights[next[e]] <= weights[e]) continue;
      weights[e] = weights[next[e]];
      if (origins) origins[e] = origins[next[e]];
    }
    return edgesWhere(
      this.edges,
      later.map((flag) => 1 - flag),
    );
  }

  private chain(): void {
    const { next, later } = this;
    const { order, sources, targets, undirected } = this.edges;
    const { starts, sorted, highs } = byLowerEnd(this.edges, this.gauge);
    const kinds = undirected.includes(0) ? 3 : 1;
    // One past the latest place in `sorted` with this higher end and kind: beyond the start only within this group.
    const after = int32s(kinds * order);
    this.gauge.stage(0.2);
    for (let low = 0; low < order; low++) {
      for (let start = starts[low], i = start; i < starts[low + 1]; i++) {
        this.gauge.step(i, sorted.length);
        const e = sorted[i];
        const kind = kinds === 1 || undirected[e] ? 0 : sources[e] < targets[e] ? 1 : 2;
        const key = kinds * highs[i] + kind;
        if (after[key] > start) {
          const previous = sorted[after[key] - 1];
          next[previous] = e;
          later[e] = 1;
          if (!later[previous]) this.pairs++;
        }
        after[key] = i + 1;
      }
    }
  }

  private isBalanced(first: number): boolean {
    const { sources, weights } = this.edges;
    const forward = [weights[first]];
    const backward: number[] = [];
    for (let e = this.next[first]; e > 0; e = this.next[e]) {
      (sources[e] === sources[first] ? forward : backward).push(weights[e]);
    }
    if (forward.length !== backward.length) return false;
    const sorted = Float64Array.from(backward).sort();
    return Float64Array.from(forward)
      .sort()
      .every((weight, i) => weight === sorted[i]);
  }
}

/** A counting sort: the edges whose lower end is `v` are `sorted[starts[v]]` up to `sorted[starts[v + 1]]`, ascending. */
function byLowerEnd(
  { order, sources, targets }: Edges,
  gauge: Gauge,
): Record<'starts' | 'sorted' | 'highs', Int32Array> {
  const starts = int32s(order + 1);
  const sorted = int32s(sources.length);
  const highs = int32s(sources.length);
  for (let e = 0; e < sources.length; e++) starts[Math.min(sources[e], targets[e])]++;
  for (let v = 0; v < order; v++) starts[v + 1] += starts[v];
  gauge.stage(0.2);
  for (let e = sources.length - 1; e >= 0; e--) {
    gauge.step(sources.length - e, sources.length);
    const i = --starts[Math.min(sources[e], targets[e])];
    sorted[i] = e;
    highs[i] = Math.max(sources[e], targets[e]);
  }
  return { starts, sorted, highs };
}

/** A copy of the edges that `keep` marks with 1. */
export function edgesWhere(edges: MixedEdges, keep: Uint8Array): MixedEdges {
  const size = countOnes(keep);
  const { order, sources, targets, weights, undirected } = edges;
  const [keptSources, keptTargets, keptFlags] = [int32s(size), int32s(size), uint8s(size)];
  const keptWeights = weightsLike(weights, size);
  // An edge that is not kept is overwritten by the next, which spares the branch.
  for (let e = 0, kept = 0; kept < size; kept += keep[e++]) {
    keptSources[kept] = sources[e];
    keptTargets[kept] = targets[e];
    keptWeights[kept] = weights[e];
    keptFlags[kept] = undirected[e];
  }
  const origins = edges.origins?.filter((_, e) => keep[e] === 1);
  return { order, sources: keptSources, targets: keptTargets, weights: keptWeights, undirected: keptFlags, origins };
}

function countOnes(flags: Uint8Array): number {
  let count = 0;
  for (let i = 0; i < flags.length; i++) count += flags[i];
  return count;
}
