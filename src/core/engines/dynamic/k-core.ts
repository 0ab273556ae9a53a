import { buildRows } from '../../graph/build-rows.js';
import type { Edges } from '../../graph/edges.js';
import { coreOf } from '../../graph/k-core.js';
import { int32s, uint8s, withRoom } from '../../support/memory.js';
import { type DynamicGraph, END } from './graph.js';

/** The k-core of a graph that changes, as `coreOf` defines it. An update reads only the region that edits can affect. */
export class DynamicCore {
  /** By node: 1 if it was in the core at the last update. */
  has: Uint8Array;
  /** The nodes that are new or have a new edge since then, and those that have lost an edge. */
  private gainers: number[] = [];
  private losers: number[] = [];
  /** By node, and 0 between updates: one more than its neighbours in the core, once those have been counted. */
  private counts: Int32Array;
  /** By node, and 0 between calls of `neighbours`: whether it has been listed. */
  private isListed: Uint8Array;

  /** `edges` are those of the graph as it is now. */
  constructor(
    private readonly graph: DynamicGraph,
    private readonly k: number,
    edges: Edges,
  ) {
    this.has = k === 0 ? uint8s(edges.order).fill(1) : coreOf(buildRows(edges), k);
    this.counts = int32s(edges.order);
    this.isListed = uint8s(edges.order);
  }

  gain(node: number): void {
    this.has = withRoom(this.has, node + 1);
    this.counts = withRoom(this.counts, node + 1);
    this.isListed = withRoom(this.isListed, node + 1);
    this.gainers.push(node);
  }

  lose(node: number): void {
    this.losers.push(node);
  }

  remove(node: number): void {
    this.has[node] = 0;
  }

  /** Brings the core up to date. Returns the nodes that may have entered or left it, some perhaps twice. */
  update(): number[] {
    const candidates = this.admitCandidates();
    const peeled = this.k === 0 ? [] : this.peel(candidates.concat(this.losers));
    this.gainers = [];
    this.losers = [];
    return candidates.concat(peeled);
  }

  /** A connected set of new members holds a gainer, or else it would have been in the core before. */
  private admitCandidates(): number[] {
    const { graph, has, k } = this;
    const candidates: number[] = [];
    const admit = (node: number): void => {
      if (has[node] === 1 || graph.arcCounts[node] < k) return;
      has[node] = 1;
      candidates.push(node);
    };
    for (const node of this.gainers) admit(node);
    for (const node of candidates) for (let a = graph.first[node]; a !== END; a = graph.next[a]) admit(graph.head(a));
    return candidates;
  }

  /** Removes the suspects that have too few neighbours, and then all nodes that are left with too few. */
  private peel(suspects: number[]): number[] {
    const { has, counts, k } = this;
    const peeled = suspects.filter((node) => has[node] === 1 && this.neighbours(node, k).length < k);
    const counted: number[] = [];
    for (const node of peeled) {
      if (has[node] === 0) continue;
      has[node] = 0;
      for (const neighbour of this.neighbours(node)) {
        if (counts[neighbour] > 0) counts[neighbour]--;
        else counts[neighbour] = 1 + this.neighbours(neighbour).length;
        counted.push(neighbour);
        if (counts[neighbour] <= k) peeled.push(neighbour);
      }
    }
    for (const node of counted) counts[node] = 0;
    return peeled;
  }

  /** A node's distinct neighbours in the core, or the first `most` of them. */
  private neighbours(node: number, most = Infinity): number[] {
    const { graph, has, isListed } = this;
    const list: number[] = [];
    for (let a = graph.first[node]; a !== END && list.length < most; a = graph.next[a]) {
      const head = graph.head(a);
      if (has[head] === 0 || isListed[head] === 1) continue;
      isListed[head] = 1;
      list.push(head);
    }
    for (const head of list) isListed[head] = 0;
    return list;
  }
}
