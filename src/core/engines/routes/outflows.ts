import type { Edges } from '../../graph/edges.js';
import type { Ends } from '../../graph/ends.js';
import { int32s, uint8s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';

/** A path: edge `edges[i]` joins `nodes[i]` to `nodes[i + 1]`. */
export interface Walk {
  nodes: number[];
  edges: number[];
}

const FINISHED = -1;

/**
 * A flow as lists: for each node, the *steps* by which flow leaves it. A step is an edge with flow. The first source
 * stands for all sources, and the first target for all targets.
 */
export class Outflows {
  /** By node: its first step, or 0 if it has none. Steps count from 1. */
  private readonly firsts: Int32Array;
  /** By step: its edge, the nodes that it leaves and enters, and the next step of its list. */
  private readonly edges: Int32Array;
  private readonly tails: Int32Array;
  private readonly heads: Int32Array;
  private readonly nexts: Int32Array;

  /** `flows` is by edge, and negative from target to source. */
  constructor(
    private readonly graph: Edges,
    private readonly flows: Float64Array,
    private readonly ends: Ends,
  ) {
    const { order, sources, targets } = graph;
    // By node: how far it is from the node that stands for it.
    const shifts = int32s(order);
    for (const end of [ends.sources, ends.targets]) for (const node of end) shifts[node] = end[0] - node;
    const edges = edgesWithFlow(flows);
    const firsts = int32s(order);
    const [tails, heads, nexts] = [int32s(edges.length), int32s(edges.length), int32s(edges.length)];
    for (let step = edges.length - 1; step > 0; step--) {
      const e = edges[step];
      const tail = flows[e] > 0 ? sources[e] : targets[e];
      const head = sources[e] + targets[e] - tail;
      tails[step] = tail + shifts[tail];
      heads[step] = head + shifts[head];
      nexts[step] = firsts[tails[step]];
      firsts[tails[step]] = step;
    }
    this.firsts = firsts;
    this.edges = edges;
    this.tails = tails;
    this.heads = heads;
    this.nexts = nexts;
  }

  /**
   * Leaves only flow that runs from the sources to the targets without a cycle. One depth-first search cancels each
   * cycle that it closes, and backs up to the first step that this empties (Sleator and Tarjan, 1983). What it does not
   * find on a way to the targets is a cycle apart, or a trace left by rounding. This uses up the lists.
   */
  cancelCycles(meter: Meter): void {
    const { firsts, edges, tails, heads, nexts, flows, ends } = this;
    // By node: one plus its depth while it is on the path. The path leaves each node by the first step of its list.
    const depths = int32s(firsts.length);
    const path = int32s(Math.min(firsts.length, edges.length));
    const delivers = uint8s(firsts.length);
    path[0] = ends.sources[0];
    depths[path[0]] = delivers[ends.targets[0]] = 1;
    for (let length = 1; length > 0; ) {
      const node = path[length - 1];
      const step = firsts[node];
      const head = heads[step];
      if (step === 0) {
        depths[path[--length]] = FINISHED;
      } else if (flows[edges[step]] === 0) {
        firsts[node] = nexts[step];
      } else if (depths[head] === FINISHED) {
        delivers[node] |= delivers[head];
        firsts[node] = nexts[step];
      } else if (depths[head] === 0) {
        path[length++] = head;
        depths[head] = length;
      } else {
        meter.tick(length - depths[head]);
        for (const kept = this.cancel(path, depths[head] - 1, length) + 1; length > kept; ) depths[path[--length]] = 0;
      }
    }
    for (let step = 1; step < edges.length; step++) {
      if (depths[tails[step]] !== FINISHED || delivers[heads[step]] === 0) flows[edges[step]] = 0;
    }
  }

  /** The paths of a flow that is 1 on each step and has no cycle. This uses up the lists. */
  paths(): Walk[] {
    const { firsts, heads, nexts, flows } = this;
    const { sources, targets } = this.graph;
    const [[source], [target]] = [this.ends.sources, this.ends.targets];
    const paths: Walk[] = [];
    while (firsts[source] > 0) {
      const edges: number[] = [];
      for (let node = source; node !== target; ) {
        const step = firsts[node];
        firsts[node] = nexts[step];
        edges.push(this.edges[step]);
        node = heads[step];
      }
      const start = (flows[edges[0]] > 0 ? sources : targets)[edges[0]];
      paths.push({ nodes: [start, ...edges.map((e) => (flows[e] > 0 ? targets : sources)[e])], edges });
    }
    return paths;
  }

  /** Takes out the cycle through `path[start]` up to `path[end]`. Returns the first place whose step is then empty. */
  private cancel(path: Int32Array, start: number, end: number): number {
    const { firsts, edges, flows } = this;
    let narrowest = start;
    let amount = Infinity;
    for (let i = start; i < end; i++) {
      const flow = Math.abs(flows[edges[firsts[path[i]]]]);
      if (flow >= amount) continue;
      amount = flow;
      narrowest = i;
    }
    for (let i = start; i < end; i++) {
      const e = edges[firsts[path[i]]];
      flows[e] -= flows[e] > 0 ? amount : -amount;
    }
    return narrowest;
  }
}

/** Ascending, after one unused entry. */
function edgesWithFlow(flows: Float64Array): Int32Array {
  const edges = int32s(flows.length + 1);
  let count = 1;
  for (let e = 0; e < flows.length; e++) if (flows[e] !== 0) edges[count++] = e;
  return edges.subarray(0, count);
}
