/** The model under direction: what a source reaches. A node takes with it all that it dominates. */

import type { Network } from '../../graph/network.js';
import type { Stakes } from '../../graph/stakes.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import { type Digraph, DominatorTree, digraphOf } from './dominators.js';
import type { Kind, Model, WorstPairs } from './model.js';

/** What it costs to build a dominator tree, in steps for each node and arc (`rome99`). */
const TREE_STEPS = 2;
/** The search judges how long it will take once it has spent this much, since the list's floor has risen by then. */
const TRIAL_STEPS = 1e8;

export class Reached implements Model {
  readonly total: number;
  readonly served: number;
  private readonly graph: Digraph;
  private readonly tree: DominatorTree;
  private readonly losses: Record<Kind, Float64Array>;

  constructor(
    private readonly network: Network,
    private readonly stakes: Stakes,
    private readonly meter: Meter,
  ) {
    this.graph = digraphOf(network, stakes.sources ?? []);
    this.tree = new DominatorTree(this.graph, stakes.weights, meter);
    this.served = this.tree.build();
    this.total = this.served + this.tree.unreached();
    this.losses = { edges: float64s(network.size), nodes: float64s(network.order) };
    for (const kind of ['edges', 'nodes'] as const) {
      const losses = this.losses[kind];
      this.tree.forEachLoss(kind, (item, lost) => {
        losses[item] = lost;
      });
    }
  }

  singles(kind: Kind): Float64Array {
    return this.losses[kind];
  }

  /** Only nodes whose shortest path has one of a group's edges are searched again. */
  groups(groups: readonly number[][]): Float64Array {
    const { graph, network, meter } = this;
    const { out, into } = graph;
    const { parents, entries } = shortestPaths(graph);
    // Each holds the number of the last group that marked it, from 1.
    const [failed, doubted] = [int32s(network.size + 1), int32s(network.order + 1)];
    return Float64Array.from(groups, (edges, i) => {
      const mark = i + 1;
      const doubtful: number[] = [];
      const doubt = (v: number): void => {
        if (doubted[v] !== mark) doubtful.push(v);
        doubted[v] = mark;
      };
      for (const e of edges) {
        failed[e] = mark;
        for (const v of [network.sources[e], network.targets[e]]) if (entries[v] === e) doubt(v);
      }
      for (const u of doubtful) {
        for (let a = out.offsets[u]; a < out.offsets[u + 1]; a++) if (parents[out.ends[a]] === u) doubt(out.ends[a]);
        meter.tick(out.offsets[u + 1] - out.offsets[u]);
      }
      const isFed = (v: number): boolean => {
        for (let a = into.offsets[v]; a < into.offsets[v + 1]; a++) {
          if (failed[into.edges[a]] !== mark && doubted[into.ends[a]] !== mark && parents[into.ends[a]] >= 0)
            return true;
        }
        return false;
      };
      const saved = doubtful.filter(isFed);
      for (const v of saved) doubted[v] = 0;
      for (const u of saved) {
        for (let a = out.offsets[u]; a < out.offsets[u + 1]; a++) {
          if (failed[out.edges[a]] === mark || doubted[out.ends[a]] !== mark) continue;
          doubted[out.ends[a]] = 0;
          saved.push(out.ends[a]);
        }
      }
      meter.reach(i, groups.length);
      return doubtful.reduce((sum, v) => (doubted[v] === mark ? sum + this.stakes.weights[v] : sum), 0);
    });
  }

  /**
   * One dominator tree without each first member gives all its pairs. Two lose no more than the weight whose shortest
   * paths they carry, so the busiest are tried first, and the rest not at all.
   */
  pairs(worst: WorstPairs): void {
    const { graph, tree, meter } = this;
    const { kind, singles } = worst;
    const carried = this.carried(kind);
    const firsts = positionsWhere(carried.length, (item) => carried[item] > 0 && worst.canFail(item));
    firsts.sort((a, b) => carried[b] - carried[a] || a - b);
    const isTried = uint8s(carried.length);
    const steps = TREE_STEPS * (graph.root + graph.out.ends.length);
    const boundAt = (i: number): number => carried[firsts[i]] + (carried[firsts[i + 1]] ?? 0);
    for (let i = 0, end = firsts.length; i < end; i++) {
      const first = firsts[i];
      isTried[first] = 1;
      tree.build(kind === 'nodes' ? first : -1, kind === 'edges' ? first : -1);
      tree.forEachLoss(kind, (second, lost) => {
        if (isTried[second] === 0) worst.offer(first, second, singles[first] + lost);
      });
      while (end > i && boundAt(end - 1) <= worst.floor) end--;
      meter.reach(i, end);
      if (i * steps >= TRIAL_STEPS) worst.afford((end - i) * steps);
    }
  }

  /** By node or edge: the weight of the nodes whose shortest path has it. */
  private carried(kind: Kind): Float64Array {
    const { order, size } = this.network;
    const { queue, parents, entries } = shortestPaths(this.graph);
    const [byNode, byEdge] = [float64s(order + 1), float64s(size + 1)];
    for (let i = queue.length - 1; i > 0; i--) {
      const v = queue[i];
      byNode[v] += this.stakes.weights[v];
      byNode[parents[v]] += byNode[v];
      byEdge[entries[v]] = byNode[v];
    }
    return kind === 'nodes' ? byNode.subarray(0, order) : byEdge.subarray(0, size);
  }
}

/** A breadth-first search: the nodes that it reaches, and by node, the parent and the edge from it, or -1. */
function shortestPaths({ root, out }: Digraph): { queue: Int32Array; parents: Int32Array; entries: Int32Array } {
  const [queue, parents, entries] = [root, -1, -1].map((first) => int32s(root + 1).fill(first));
  parents[root] = root;
  let count = 1;
  for (let i = 0; i < count; i++) {
    for (let a = out.offsets[queue[i]], end = out.offsets[queue[i] + 1]; a < end; a++) {
      const v = out.ends[a];
      if (parents[v] >= 0) continue;
      parents[v] = queue[i];
      entries[v] = out.edges[a];
      queue[count++] = v;
    }
  }
  return { queue: queue.subarray(0, count), parents, entries };
}
