import type { Edges } from '../graph/edges.js';
import { connectedComponents } from '../graph/groups.js';
import type { Network } from '../graph/network.js';
import type { Rows } from '../graph/rows.js';
import type { Stakes, Supply } from '../graph/stakes.js';
import { positionsWhere } from '../graph/subnetwork.js';
import { UnionFind } from '../graph/union-find.js';
import type { Context } from '../support/context.js';
import { float64s, int32s, uint8s } from '../support/memory.js';
import { type Shortage, Transport } from './transport.js';

/** Nodes and edges that fail together. Edges are positions in the input arrays. */
export interface Failure {
  nodes?: ArrayLike<number> | null | undefined;
  edges?: ArrayLike<number> | null | undefined;
}

export interface Impact {
  /** The connected parts that are cut off, heaviest first, each ascending. The failed nodes are in none. */
  stranded: number[][];
  /** The sum of their node weights. */
  cutOff: number;
  /** How much less node weight is served than before. That includes the failed nodes' own. */
  lost: number;
  /** With supplies: the full edges of the cut nearest the demand that goes unserved, ascending. Else it is empty. */
  limiting: number[];
}

export interface Effect extends Impact {
  /** With supplies: what the intact network fails to serve, and where all that is unserved lies after the failure. */
  shortage?: Shortage & { before: number };
}

/** What a failure does, in whichever of the three models the supply calls for. Several may share one `intact` flow. */
export function effectOf(
  network: Network,
  supply: Supply,
  failure: Failure,
  context: Context,
  intact?: Transport,
): Effect {
  const graph = { ...network.edges, undirected: network.undirected };
  const { supplies } = supply;
  if (!supplies) return { ...strandedBy(graph, supply, failure), limiting: [] };

  const plants = Array.from(positionsWhere(network.order, (v) => supplies[v] > 0));
  const { stranded, cutOff } = strandedBy(graph, { ...supply, sources: plants }, failure);
  const { isGone, hasFailed } = marksOf(graph, failure);
  const transport = intact ?? new Transport(network, { ...supply, supplies }, context);
  const start = transport.mark();
  transport.fail(new Set(Array.from(failure.nodes ?? [])), new Set(Array.from(failure.edges ?? [])));
  const shortage = { ...transport.shortage(hasFailed), before: transport.shortfall };
  shortage.nodes = shortage.nodes.filter((v) => isGone[v] === 0);
  const lost = transport.units.amountOf(transport.lost);
  transport.undo(start);
  return { stranded, cutOff, lost, limiting: Array.from(shortage.edges), shortage };
}

type Graph = Edges & Partial<Pick<Network, 'undirected'>>;
type Reach = Stakes & Partial<Pick<Supply, 'isDirected'>>;

interface Marks {
  isGone: Uint8Array;
  /** Whether an edge has failed, or one of its ends. */
  hasFailed(edge: number): boolean;
}

function marksOf({ order, sources, targets }: Edges, failure: Failure): Marks {
  const [isGone, isCut] = [marked(order, failure.nodes), marked(sources.length, failure.edges)];
  return { isGone, hasFailed: (e) => (isCut[e] | isGone[sources[e]] | isGone[targets[e]]) === 1 };
}

/**
 * What a failure parts from the sources, or without any, from the heaviest remaining part of its own component. Of
 * parts that weigh the same, that is the one with most nodes, and then with the lowest. Every edge connects, whatever
 * its weight, and what was apart before does not count. O(n + m).
 */
export function strandedBy(graph: Graph, supply: Reach, failure: Failure): Omit<Impact, 'limiting'> {
  const { order, sources, targets } = graph;
  const { isGone, hasFailed } = marksOf(graph, failure);
  const [wasServed, isServed] = supply.sources ? reaches(graph, supply, { isGone, hasFailed }) : [];
  const isAtStake = (v: number): boolean => wasServed?.[v] !== 0 && isServed?.[v] !== 1;
  const [before, after] = [new UnionFind(order), new UnionFind(order)];
  for (let e = 0; e < sources.length; e++) {
    if (!isAtStake(sources[e]) || !isAtStake(targets[e])) continue;
    before.union(sources[e], targets[e]);
    if (!hasFailed(e)) after.union(sources[e], targets[e]);
  }
  const labels = int32s(order);
  const parts: number[][] = [];
  const weights = float64s(after.label(order, labels));
  let own = 0;
  for (let v = 0; v < order; v++) {
    if (!isAtStake(v)) continue;
    if (isGone[v] === 1) own += supply.weights[v];
    else {
      parts[labels[v]] ??= [];
      parts[labels[v]].push(v);
      weights[labels[v]] += supply.weights[v];
    }
  }
  const ranked = Object.keys(parts)
    .map(Number)
    .sort((a, b) => weights[b] - weights[a] || parts[b].length - parts[a].length || a - b);

  // Without sources, the first part of each component stands for them.
  const held = new Set<number>();
  const stranded: number[][] = [];
  let cutOff = 0;
  for (const part of ranked) {
    const component = before.find(parts[part][0]);
    if (supply.sources || held.has(component)) {
      stranded.push(parts[part]);
      cutOff += weights[part];
    }
    held.add(component);
  }
  return { stranded, cutOff, lost: cutOff + own };
}

/** Before the failure and after it, by node: 1 if a source reaches it. */
function reaches(
  { order, sources, targets, undirected }: Graph,
  supply: Reach,
  { isGone, hasFailed }: Marks,
): Uint8Array[] {
  const size = sources.length;
  // By node: a list of the ways out of it, counted from 1. Edge `e` leads on by way `2e + 1`, and back by `2e + 2`.
  const [firsts, nexts] = [int32s(order), int32s(2 * size + 1)];
  for (let e = 0; e < size; e++) {
    nexts[2 * e + 1] = firsts[sources[e]];
    firsts[sources[e]] = 2 * e + 1;
    if (supply.isDirected && !undirected?.[e]) continue;
    nexts[2 * e + 2] = firsts[targets[e]];
    firsts[targets[e]] = 2 * e + 2;
  }
  return [false, true].map((isAfter) => {
    const queue = (supply.sources ?? []).filter((v) => !isAfter || isGone[v] === 0);
    const isReached = marked(order, queue);
    for (const u of queue) {
      for (let way = firsts[u]; way > 0; way = nexts[way]) {
        const e = (way - 1) >> 1;
        const v = sources[e] + targets[e] - u;
        if (isReached[v] === 1 || (isAfter && hasFailed(e))) continue;
        isReached[v] = 1;
        queue.push(v);
      }
    }
    return isReached;
  });
}

/** The nodes of side 1 that no path within that side joins to a target, ascending. O(n + m). */
export function apartFrom(rows: Rows, side: Uint8Array, targets: readonly number[]): Int32Array {
  if (side.length === 0) return new Int32Array();
  const { labels } = connectedComponents(
    rows,
    undefined,
    side.map((which) => Number(which === 1)),
  );
  const held = new Set(targets.map((target) => labels[target]));
  return positionsWhere(rows.order, (v) => side[v] === 1 && !held.has(labels[v]));
}

function marked(length: number, items: Failure['nodes']): Uint8Array {
  const marks = uint8s(length);
  for (let i = 0; items && i < items.length; i++) marks[items[i]] = 1;
  return marks;
}
