// Wen, Qin, Lin, Zhang and Chang, "Enumerating k-vertex connected components in large graphs" (2019).

import { Fans } from '../engines/node-cuts/fans.js';
import { NodeGraph } from '../engines/node-cuts/node-graph.js';
import { shortfalls, startersOf } from '../engines/node-cuts/sweep.js';
import { buildRows } from '../graph/build-rows.js';
import { connectedComponents } from '../graph/groups.js';
import { coreOf } from '../graph/k-core.js';
import { blocksOf, searchForest } from '../graph/low-points.js';
import { checkNetwork, type Network } from '../graph/network.js';
import { checkedCosts } from '../graph/node-cut.js';
import { arcCount, type Rows } from '../graph/rows.js';
import { type Context, contextOf } from '../support/context.js';
import { checkCount } from '../support/guards.js';
import { int32s, uint8s } from '../support/memory.js';
import { checkUndirected, type JobOptions } from '../support/options.js';
import { Random } from '../support/random.js';

/**
 * The maximal sets of more than `k` nodes whose own subgraph stays connected without any `k - 1` of them. Two sets may
 * share up to `k - 1` nodes. They come largest first, then by their lowest nodes, and each is ascending.
 * For `k` up to 2 it takes O(n + m), and beyond that some sweeps of local flows of at most `k`.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or `k` is no number.
 * @throws {RangeError} If `k` is below 1 or not whole.
 * @example
 * const [largest] = nodeComponents(network, 3);
 */
export function nodeComponents(network: Network, k: number, options: JobOptions = {}): number[][] {
  checkNetwork(network);
  checkCount('k', k, 1);
  checkUndirected('nodeComponents', options);
  const context = contextOf({ exact: true }, { onProgress: options.onProgress }, network.order);
  const { rows } = network;
  const connected = k === 1 ? componentsOf(rows) : blocksOf(searchForest(rows, context.meter));
  const large = connected.filter((nodes) => nodes.length > k);
  const groups = k <= 2 ? large : divideAll(rows, large, k, context);
  context.meter.finish();
  return groups.map((nodes) => Array.from(Int32Array.from(nodes).sort())).sort(byOrderOfListing);
}

function componentsOf(rows: Rows): number[][] {
  const { labels, count } = connectedComponents(rows);
  const groups = Array.from({ length: count }, (): number[] => []);
  for (let v = 0; v < rows.order; v++) groups[labels[v]].push(v);
  return groups;
}

/** Divides each waiting set, and its parts in turn, until none has a cut of fewer than `k` nodes. */
function divideAll(whole: Rows, waiting: number[][], k: number, context: Context): number[][] {
  const subgraphs = new InducedSubgraphs(whole);
  const random = new Random(0);
  const groups: number[][] = [];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const nodes = next;
    const rows = subgraphs.of(nodes);
    context.meter.tick(arcCount(rows));
    const core = coreOf(rows, k);
    const parts = core.includes(0) ? [nodesWith(core, 1)] : divide(rows, k, random, context);
    if (parts.length === 0) groups.push(nodes);
    const kept = parts.filter((part) => part.length > k);
    for (const part of kept) waiting.push(part.map((v) => nodes[v]));
    context.meter.add(
      Math.max(
        0,
        kept.reduce((left, part) => left - part.length, nodes.length),
      ),
    );
  }
  return groups;
}

/**
 * Takes off the near side of each cut that one sweep finds, with a copy of the cut's nodes. A k-connected set lies
 * whole in one of these parts or in what remains, which is the last part. There are no parts if there is no cut.
 *
 * The sweep starts at a random edge, which is likely to be in the bulk of the graph, or near the middle of a chain.
 */
function divide(rows: Rows, k: number, random: Random, context: Context): number[][] {
  const graph = new NodeGraph(rows, checkedCosts(rows.order));
  const fans = new Fans(graph, context);
  fans.sinks.bound = k;
  const isGone = uint8s(rows.order);
  const parts: number[][] = [];
  for (const _ of shortfalls(fans, startersOf(graph, k, rows.heads[random.below(arcCount(rows))]))) {
    const side = fans.reached();
    parts.push([...side, ...graph.around(side)].filter((v) => isGone[v] === 0));
    for (const node of side) {
      isGone[node] = 1;
      fans.sinks.add(node);
    }
  }
  return parts.length > 0 ? [...parts, nodesWith(isGone, 0)] : [];
}

function nodesWith(flags: Uint8Array, flag: number): number[] {
  const nodes: number[] = [];
  for (let v = 0; v < flags.length; v++) if (flags[v] === flag) nodes.push(v);
  return nodes;
}

function byOrderOfListing(a: number[], b: number[]): number {
  if (a.length !== b.length) return b.length - a.length;
  const i = a.findIndex((node, place) => node !== b[place]);
  return i < 0 ? 0 : a[i] - b[i];
}

/**
 * Makes the subgraphs of sets of nodes that may overlap, with the weight 1 between neighbours. Each edge is kept only
 * at its end with fewer neighbours, so a hub that is in many sets costs each of them little (Chiba and Nishizeki, 1985).
 */
class InducedSubgraphs {
  private readonly offsets: Int32Array;
  private readonly heads: Int32Array;
  /** By node: one plus its number in the subgraph that is being made, or 0. */
  private readonly places: Int32Array;

  constructor(rows: Rows) {
    const { order, offsets, heads } = rows;
    this.offsets = int32s(order + 1);
    this.heads = int32s(arcCount(rows) / 2);
    this.places = int32s(order);
    for (let u = 0, kept = 0; u < order; u++) {
      for (let a = offsets[u], end = offsets[u + 1]; a < end; a++) {
        const v = heads[a];
        if ((offsets[v + 1] - offsets[v] - (end - offsets[u]) || v - u) > 0) this.heads[kept++] = v;
      }
      this.offsets[u + 1] = kept;
    }
  }

  /** Its nodes are numbered by their positions in the list. */
  of(nodes: number[]): Rows {
    const { offsets, heads, places } = this;
    let room = 0;
    for (let i = 0; i < nodes.length; i++) {
      places[nodes[i]] = i + 1;
      room += offsets[nodes[i] + 1] - offsets[nodes[i]];
    }
    const [sources, targets] = [int32s(room), int32s(room)];
    let size = 0;
    for (let i = 0; i < nodes.length; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
        if (places[heads[a]] === 0) continue;
        sources[size] = i;
        targets[size++] = places[heads[a]] - 1;
      }
    }
    for (const node of nodes) places[node] = 0;
    const ends = { sources: sources.subarray(0, size), targets: targets.subarray(0, size) };
    return buildRows({ order: nodes.length, ...ends, weights: uint8s(size).fill(1), distinct: true });
  }
}
