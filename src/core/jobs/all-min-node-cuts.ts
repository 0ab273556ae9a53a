import { cheapestSeparator } from '../engines/node-cuts/cheapest.js';
import { Fans } from '../engines/node-cuts/fans.js';
import { NodeGraph } from '../engines/node-cuts/node-graph.js';
import { shortfalls, startersOf } from '../engines/node-cuts/sweep.js';
import { articulationsOf, searchForest } from '../graph/low-points.js';
import { checkCuttable, type Network } from '../graph/network.js';
import { checkedCosts, type NodeCut, smallerSideFirst } from '../graph/node-cut.js';
import { type Context, contextOf } from '../support/context.js';
import { int32s, uint8s } from '../support/memory.js';
import { checkUndirected, type JobOptions } from '../support/options.js';

/**
 * Each set of fewest nodes whose removal parts the rest, once, smaller side first. A complete graph has none, and a
 * disconnected one has only the empty set. Each is found when it is asked for: in all it takes about twice as long as
 * `minNodeCut`, and a few searches of the graph for each cut.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If it has fewer than two nodes.
 * @example
 * for (const { nodes } of allMinNodeCuts(network)) console.log(nodes);
 */
export function allMinNodeCuts(network: Network, options: JobOptions = {}): Iterable<NodeCut> {
  checkCuttable(network);
  checkUndirected('allMinNodeCuts', options);
  return {
    *[Symbol.iterator]() {
      const graph = new NodeGraph(network.rows, checkedCosts(network.order));
      const context = contextOf({ exact: true }, { onProgress: options.onProgress }, 2 * network.order);
      for (const [nodes, source] of separators(graph, context)) yield smallerSideFirst(graph.cut(nodes, [source]));
      context.meter.finish();
    },
  };
}

/** The nodes of each cut, and a node that it spares. */
function* separators(graph: NodeGraph, context: Context): Generator<[nodes: number[], source: number]> {
  const size = cheapestSeparator([graph], context)?.value;
  if (size === 0) yield [[], 0];
  if (size === 1) {
    for (const node of articulationsOf(searchForest(graph.rows))) yield [[node], graph.successors(node)[0]];
  }
  if (size === undefined || size < 2) return;

  context.meter.stage(graph.rows.order);
  const fans = new Fans(graph, context);
  fans.sinks.bound = size + 1;
  const closures = new Closures(fans);
  // A cut limits a fan from each part that it leaves but one, and may limit several among the starters.
  const seen = new Set<string>();
  for (const source of shortfalls(fans, startersOf(graph, size + 1))) {
    for (const nodes of closures.cuts(source)) {
      const name = Int32Array.from(nodes).sort().join();
      if (!seen.has(name)) yield [nodes, source];
      seen.add(name);
    }
  }
}

// Picard and Queyranne, "On the structure of all minimum cuts in a network" (1980); Kanevsky, "Finding all
// minimum-size separating vertex sets in a graph" (1993).

const FREE = 0;
const INSIDE = 1;
/** The exit of a node that has to stay in the cut. */
const BARRED = 2;

/** A cut, the size of its closure, and how many of its nodes have been tried on the near side. */
interface Branch {
  nodes: number[];
  size: number;
  tried: number;
  /** The nodes that it has barred. */
  barred: number[];
}

/**
 * Lists the minimum cuts of a fan, where every node costs 1. The near side of each is a *closure*: a set that no arc
 * of the residual graph leaves, with edges taken to have no limit.
 *
 * Many closures may share a cut, so the search branches on the cut's nodes: every other cut has a first one of them on
 * its near side, and keeps those before it. Each branch costs one search and gives a new cut, if it has any.
 */
class Closures {
  /** By node of the split graph. */
  private readonly states: Uint8Array;
  /** The closure, in the order in which it grew. */
  private readonly nodes: Int32Array;
  private size = 0;

  constructor(private readonly fans: Fans) {
    const { order } = fans.open().split;
    this.states = uint8s(order);
    this.nodes = int32s(order);
  }

  /** After a shortfall at `source`: the nodes of each minimum cut, once. */
  *cuts(source: number): Generator<number[]> {
    const { states } = this;
    const branches: Branch[] = [];
    for (let next = this.branch([], source); next || branches.length > 0; ) {
      if (next) {
        branches.push(next);
        yield next.nodes;
      }
      const top = branches[branches.length - 1];
      this.shrink(top.size);
      const last = top.nodes[top.tried - 1];
      if (top.tried > 0 && states[last] === FREE) {
        states[last] = BARRED;
        top.barred.push(last);
      }
      next = top.tried < top.nodes.length ? this.branch(top.nodes, top.nodes[top.tried]) : undefined;
      if (top.tried++ < top.nodes.length) continue;
      for (const node of top.barred) states[node] = FREE;
      branches.pop();
    }
    this.shrink(0);
  }

  /** The nearest cut beyond `cut` that has `node` on its near side, if there is one. */
  private branch(cut: number[], node: number): Branch | undefined {
    const { states, size } = this;
    if (!this.close(node)) return undefined;
    const { entries, owners } = this.fans.open().split;
    const nodes = cut.slice();
    for (const part of this.nodes.subarray(size, this.size))
      if (entries[owners[part]] === part) nodes.push(owners[part]);
    return { nodes: nodes.filter((v) => states[v] !== INSIDE), size: this.size, tried: 0, barred: [] };
  }

  /** Adds all that an exit can reach. Returns false as soon as that is a sink or a barred exit. */
  private close(exit: number): boolean {
    const { states, nodes, fans } = this;
    const { split, flow } = fans.open();
    const { offsets, heads, weights } = split;
    const { order } = fans.arcs;
    if (states[exit] === BARRED || flow.isSink(exit)) return false;
    let next = this.size;
    states[exit] = INSIDE;
    for (nodes[this.size++] = exit; next < this.size; next++) {
      const u = nodes[next];
      if (flow.outlet(u) > 0) return false;
      fans.context.meter.tick(offsets[u + 1] - offsets[u]);
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        const isOpen = flow.room(a) > 0 || (weights[a] > 0 && v >= order);
        if (!isOpen || states[v] === INSIDE || flow.isSink(v)) continue;
        if (states[v] === BARRED) return false;
        states[v] = INSIDE;
        nodes[this.size++] = v;
      }
    }
    return true;
  }

  private shrink(size: number): void {
    while (this.size > size) this.states[this.nodes[--this.size]] = FREE;
  }
}
