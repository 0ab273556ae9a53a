import type { Edges } from '../../core/graph/edges.js';
import { int32s, uint8s } from '../../core/support/memory.js';

/** Edges, and by edge, 1 if it runs both ways. */
export interface MixedEdges extends Edges {
  readonly undirected: Uint8Array;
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
  private readonly edges: MixedEdges;

  constructor(edges: MixedEdges) {
    this.edges = edges;
    this.next = int32s(edges.sources.length);
    this.later = uint8s(edges.sources.length);
    this.chain();
  }

  /** An edge that its pair does not list equally often and equally heavy in both directions; -1 if there is none. */
  unmirrored(): number {
    const { next, later } = this;
    const { sources, weights } = this.edges;
    for (let e = 0; e < next.length; e++) {
      if (later[e]) continue;
      const other = next[e];
      if (other === 0) return e;
      const twins = next[other] === 0 && sources[e] !== sources[other] && weights[e] === weights[other];
      if (!twins && !this.isBalanced(e)) return e;
    }
    return -1;
  }

  /** Of a mirrored listing, the direction in which each pair came first. Spoils the given arrays. */
  oneDirection(): MixedEdges {
    const { next, later } = this;
    const { sources } = this.edges;
    const dropped = uint8s(next.length);
    for (let first = 0; first < next.length; first++) {
      if (later[first]) continue;
      for (let e = next[first]; e > 0; e = next[e]) if (sources[e] !== sources[first]) dropped[e] = 1;
    }
    return without(this.edges, dropped);
  }

  /** One edge for each chain, as heavy as its heaviest. Spoils the given arrays. */
  heaviest(): MixedEdges {
    const { next } = this;
    const { weights } = this.edges;
    for (let e = next.length - 1; e >= 0; e--) if (next[e] > 0) weights[e] = Math.max(weights[e], weights[next[e]]);
    return without(this.edges, this.later);
  }

  private chain(): void {
    const { next, later } = this;
    const { order, sources, targets, undirected } = this.edges;
    const { starts, sorted, highs } = byLowerEnd(this.edges);
    const kinds = undirected.includes(0) ? 3 : 1;
    // One past the latest place in `sorted` with this higher end and kind: beyond the start only within this group.
    const after = int32s(kinds * order);
    for (let low = 0; low < order; low++) {
      for (let start = starts[low], i = start; i < starts[low + 1]; i++) {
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
function byLowerEnd({ order, sources, targets }: Edges): Record<'starts' | 'sorted' | 'highs', Int32Array> {
  const starts = int32s(order + 1);
  const sorted = int32s(sources.length);
  const highs = int32s(sources.length);
  for (let e = 0; e < sources.length; e++) starts[Math.min(sources[e], targets[e])]++;
  for (let v = 0; v < order; v++) starts[v + 1] += starts[v];
  for (let e = sources.length - 1; e >= 0; e--) {
    const i = --starts[Math.min(sources[e], targets[e])];
    sorted[i] = e;
    highs[i] = Math.max(sources[e], targets[e]);
  }
  return { starts, sorted, highs };
}

function without({ order, sources, targets, weights, undirected }: MixedEdges, dropped: Uint8Array): MixedEdges {
  let size = 0;
  for (let e = 0; e < sources.length; e++) {
    if (dropped[e]) continue;
    sources[size] = sources[e];
    targets[size] = targets[e];
    weights[size] = weights[e];
    undirected[size++] = undirected[e];
  }
  return {
    order,
    sources: sources.slice(0, size),
    targets: targets.slice(0, size),
    weights: weights.slice(0, size),
    undirected: undirected.slice(0, size),
  };
}
