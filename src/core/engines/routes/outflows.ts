import type { Edges } from '../../graph/edges.js';
import type { Ends } from '../../graph/ends.js';
import { int32s, range, uint8s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';

/** A path: edge `edges[i]` joins `nodes[i]` to `nodes[i + 1]`. */
export interface Path {
  nodes: number[];
  edges: number[];
}

const FINISHED = -1;

/** A flow as lists: for each node, the edges by which flow leaves it. Each end counts as one node. */
export class Outflows {
  /** By node: itself, or the first node of the end that it is in. */
  private readonly merged: Int32Array;
  /** By node: one plus the first edge of its list, or 0. By edge: the same for the next edge. */
  private readonly firsts: Int32Array;
  private readonly nexts: Int32Array;
  /** The edges that had flow at first. */
  private readonly used: number[] = [];

  /** `flows` is by edge, and negative from target to source. The methods change it. */
  constructor(
    private readonly edges: Edges,
    private readonly flows: Float64Array,
    private readonly ends: Ends,
  ) {
    this.merged = range(edges.order);
    for (const end of [ends.sources, ends.targets]) for (const node of end) this.merged[node] = end[0];
    this.firsts = int32s(edges.order);
    this.nexts = int32s(flows.length);
    for (let e = flows.length - 1; e >= 0; e--) {
      if (flows[e] === 0) continue;
      const tail = this.merged[this.tail(e)];
      this.nexts[e] = this.firsts[tail];
      this.firsts[tail] = e + 1;
      this.used.push(e);
    }
  }

  /**
   * Leaves only flow that runs from the sources to the targets without a cycle. One depth-first search cancels each
   * cycle that it closes, and backs up to the first edge that this empties (Sleator and Tarjan, 1983). What it does not
   * find on a way to the targets is a cycle apart, or a trace left by rounding. This uses up the lists.
   */
  cancelCycles(meter: Meter): void {
    const { firsts, nexts, flows, merged, ends } = this;
    // By node: one plus its depth while it is on the path. The path leaves each node by the first edge of its list.
    const depths = int32s(firsts.length);
    const path = int32s(firsts.length);
    const delivers = uint8s(firsts.length);
    path[0] = ends.sources[0];
    depths[path[0]] = delivers[ends.targets[0]] = 1;
    for (let length = 1; length > 0; ) {
      const node = path[length - 1];
      const e = firsts[node] - 1;
      if (e < 0) {
        depths[path[--length]] = FINISHED;
        continue;
      }
      const head = merged[this.head(e)];
      if (flows[e] === 0 || depths[head] === FINISHED) {
        if (flows[e] !== 0) delivers[node] |= delivers[head];
        firsts[node] = nexts[e];
      } else if (depths[head] === 0) {
        path[length++] = head;
        depths[head] = length;
      } else {
        meter.tick(length - depths[head]);
        for (const kept = this.cancel(path, depths[head] - 1, length) + 1; length > kept; ) depths[path[--length]] = 0;
      }
    }
    const isOnWay = (node: number): boolean => depths[merged[node]] === FINISHED && delivers[merged[node]] === 1;
    for (const e of this.used) if (!isOnWay(this.head(e)) || !isOnWay(this.tail(e))) flows[e] = 0;
  }

  /** The paths of a flow of 1 along each of its edges that has no cycle. This uses up the lists. */
  paths(): Path[] {
    const { firsts, nexts } = this;
    const [source] = this.ends.sources;
    const [target] = this.ends.targets;
    const paths: Path[] = [];
    while (firsts[source] > 0) {
      const path: Path = { nodes: [this.tail(firsts[source] - 1)], edges: [] };
      for (let node = source; this.merged[node] !== target; path.nodes.push(node)) {
        const e = firsts[node] - 1;
        firsts[node] = nexts[e];
        path.edges.push(e);
        node = this.head(e);
      }
      paths.push(path);
    }
    return paths;
  }

  /** Takes the cycle through `path[start]` up to `path[end]` out. Returns the first place whose edge is then empty. */
  private cancel(path: Int32Array, start: number, end: number): number {
    const { firsts, flows } = this;
    let narrowest = start;
    let amount = Infinity;
    for (let i = start; i < end; i++) {
      const flow = Math.abs(flows[firsts[path[i]] - 1]);
      if (flow >= amount) continue;
      amount = flow;
      narrowest = i;
    }
    for (let i = start; i < end; i++) {
      const e = firsts[path[i]] - 1;
      flows[e] -= flows[e] > 0 ? amount : -amount;
    }
    return narrowest;
  }

  private tail(edge: number): number {
    return this.flows[edge] > 0 ? this.edges.sources[edge] : this.edges.targets[edge];
  }

  private head(edge: number): number {
    return this.flows[edge] > 0 ? this.edges.targets[edge] : this.edges.sources[edge];
  }
}
