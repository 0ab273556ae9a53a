import { type Arcs, arcsOf } from '../../flow/arcs.js';
import type { Weights } from '../../graph/edges.js';
import type { Network } from '../../graph/network.js';
import { type NodeCut, REMOVED } from '../../graph/node-cut.js';
import { unweighted } from '../../graph/reweigh.js';
import { arcCount, weightsLike } from '../../graph/rows.js';
import { float64s, uint8s } from '../../support/memory.js';

/** A graph in which nodes have costs, and all that counts of an edge is where it leads. */
export class NodeGraph {
  private costed: Arcs | undefined;
  /** By node: 0, except while `around` runs. */
  private isSeen: Uint8Array | undefined;

  /** If `rows` have back weights, direction counts, and an arc of weight 0 stands for no edge. */
  constructor(
    readonly rows: Arcs,
    readonly costs: Weights,
  ) {}

  get isDirected(): boolean {
    return this.rows.backWeights !== undefined;
  }

  /** The rows with each edge weighing what its head costs. So a node's degree is the cost of its neighbours. */
  get arcs(): Arcs {
    this.costed ??= this.weighArcs();
    return this.costed;
  }

  /** The nodes that an edge leads to from `node`. */
  successors(node: number): Int32Array {
    return this.neighbours(node, this.rows.weights);
  }

  predecessors(node: number): Int32Array {
    return this.neighbours(node, this.rows.backWeights);
  }

  /** The nodes outside `side` that an edge leads to from it. Costs their rows. */
  around(side: Int32Array | number[]): number[] {
    const { isDirected } = this;
    const { order, offsets, heads, weights } = this.rows;
    this.isSeen ??= uint8s(order);
    const { isSeen } = this;
    const outside: number[] = [];
    for (const u of side) isSeen[u] = 1;
    for (const u of side) {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        if (isSeen[heads[a]] === 1 || (isDirected && weights[a] === 0)) continue;
        isSeen[heads[a]] = 1;
        outside.push(heads[a]);
      }
    }
    for (const u of side) isSeen[u] = 0;
    for (const v of outside) isSeen[v] = 0;
    return outside;
  }

  costOf(nodes: Iterable<number>): number {
    let total = 0;
    for (const node of nodes) total += this.costs[node];
    return total;
  }

  /** The cut that removes `nodes`, with all that `sources` then reach on side 0. O(n + m). */
  cut(nodes: ArrayLike<number>, sources: ArrayLike<number>): NodeCut {
    const { isDirected } = this;
    const { order, offsets, heads, weights } = this.rows;
    const side = uint8s(order).fill(1);
    const removed = Int32Array.from(nodes).sort();
    for (const node of removed) side[node] = REMOVED;
    const waiting = Array.from(sources);
    for (const node of waiting) side[node] = 0;
    for (let u = waiting.pop(); u !== undefined; u = waiting.pop()) {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        if (side[heads[a]] !== 1 || (isDirected && weights[a] === 0)) continue;
        side[heads[a]] = 0;
        waiting.push(heads[a]);
      }
    }
    // A node that costs nothing may have been removed for nothing.
    for (const node of removed) {
      if (this.costs[node] === 0 && this.successors(node).every((v) => side[v] !== 1)) side[node] = 0;
    }
    const needed = removed.filter((node) => side[node] === REMOVED);
    return { value: this.costOf(needed), nodes: needed, side };
  }

  private neighbours(node: number, weights: Weights | undefined): Int32Array {
    const { offsets, heads } = this.rows;
    const row = heads.subarray(offsets[node], offsets[node + 1]);
    return this.isDirected && weights ? row.filter((_, i) => weights[offsets[node] + i] > 0) : row;
  }

  private weighArcs(): Arcs {
    const { rows, costs, isDirected } = this;
    const { order, offsets, heads } = rows;
    const degrees = float64s(order);
    const weights = weightsLike(costs, arcCount(rows));
    if (!isDirected && costs.every((cost) => cost === 1)) {
      for (let v = 0; v < order; v++) degrees[v] = offsets[v + 1] - offsets[v];
      return { order, offsets, heads, degrees, weights: weights.fill(1) };
    }
    const backWeights = weightsLike(costs, arcCount(rows));
    for (let u = 0, a = 0; u < order; u++) {
      for (const end = offsets[u + 1]; a < end; a++) {
        if (!isDirected || rows.weights[a] > 0) weights[a] = costs[heads[a]];
        if (rows.backWeights?.[a] !== 0) backWeights[a] = costs[u];
        degrees[u] += weights[a];
      }
    }
    return { order, offsets, heads, degrees, weights, backWeights };
  }
}

/** The network as it is, and where direction counts, also with every edge turned round. */
export function nodeGraphsOf(network: Network, costs: Weights, isDirected: boolean): NodeGraph[] {
  return (isDirected ? arcsOf(unweighted(network)) : [network.rows]).map((rows) => new NodeGraph(rows, costs));
}

/** Whether every sum of finite costs is exact. */
export function exactnessOf(costs: Weights): { exact: boolean } {
  if (costs instanceof Uint8Array) return { exact: true };
  const finite = costs.filter((cost) => cost < Infinity);
  return { exact: finite.every(Number.isInteger) && Number.isSafeInteger(finite.reduce((sum, cost) => sum + cost, 0)) };
}
