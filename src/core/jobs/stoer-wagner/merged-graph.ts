import type { Merges } from '../../engines/phase.js';
import { ContractedGraph, type Spans } from '../../graph/contracted-graph.js';
import type { Rows } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import { type Arena, int32s } from '../../support/memory.js';

/**
 * The share of the nodes that may be merged before the rows are rebuilt. A rebuild costs about a third of a phase, and
 * each merge that waits leaves parallel arcs for every phase to read (`sparse/2000` and `complete/300`).
 */
const STALE_SHARE = 1 / 64;

/**
 * A graph whose nodes are merged a pair at a time. Its rows stay as they are, and are read through the sets of merged
 * nodes, until so many have gathered that a rebuild pays. A set goes by its lowest node.
 */
export class MergedGraph implements Merges {
  readonly contracted: ContractedGraph;
  readonly roots: Int32Array;
  readonly next: Int32Array;
  order = 0;
  private readonly sets: UnionFind;

  constructor(rows: Rows, arena: Arena) {
    this.contracted = new ContractedGraph(rows, arena);
    this.roots = int32s(rows.order, arena);
    this.next = int32s(rows.order, arena);
    this.sets = new UnionFind(rows.order, arena);
    // Rebuilt rows have wide weights, and a phase that meets only one kind of array is faster.
    this.rebuild();
  }

  /** Merges two sets, which may give all nodes new numbers. O(n), and O(n + m) with a rebuild. */
  merge(u: number, v: number): void {
    const { roots, next } = this;
    const { order } = this.contracted.rows;
    const root = Math.min(u, v);
    let last = root;
    while (next[last] >= 0) last = next[last];
    next[last] = Math.max(u, v);
    for (let member = next[last]; member >= 0; member = next[member]) roots[member] = root;
    this.sets.union(u, v);
    if (order - --this.order > STALE_SHARE * order) this.rebuild();
  }

  /** The original nodes that the set of `root` stands for. */
  spansOf(root: number): Spans {
    const members: number[] = [];
    for (let member = root; member >= 0; member = this.next[member]) members.push(member);
    return this.contracted.spansOf(members);
  }

  private rebuild(): void {
    this.contracted.contract(this.sets);
    this.order = this.contracted.rows.order;
    for (let v = 0; v < this.order; v++) this.roots[v] = v;
    this.next.fill(-1, 0, this.order);
  }
}
