import { contract } from '../../graph/contract.js';
import { connectedComponents } from '../../graph/groups.js';
import type { Network } from '../../graph/network.js';
import { arcCount } from '../../graph/rows.js';
import type { Stakes } from '../../graph/stakes.js';
import { Partition, type Subgraph, wholeGraph } from '../../graph/subgraphs.js';
import type { Context } from '../../support/context.js';
import { type Arena, float64s, int32s, uint8s } from '../../support/memory.js';
import type { Goal, Rank } from '../partitioning/goal.js';
import { type Level, lightestArc } from '../partitioning/level.js';

/** A network gets as many rounds of search as read this many arcs, within these bounds (`4elt`, `wing`). */
const ROUND_ARCS = 1 << 21;
const LEAST_ROUNDS = 8;
const MOST_ROUNDS = 24;
/** A difference of weights below this share of the total may have few right digits. */
const CLEAR_SHARE = 1e-6;

/** A connected component, with its sources merged into node 0. */
export interface Component extends Level, Subgraph {
  readonly goal: Goal;
  /** Its share of the search. */
  readonly rounds: number;
}

/** One side of a cut of a component. */
export interface Candidate {
  readonly component: Component;
  readonly nodes: Int32Array;
  readonly value: number;
  readonly cutOff: number;
  /** Whether the cut is known to strand exactly these nodes. Otherwise `cutOff` is an estimate. */
  readonly isSettled: boolean;
  /** Whether it comes of the search, which finds many cuts that share most of their edges or nodes. */
  readonly isRegional?: boolean;
  /** The one edge or node that fails, by its number in the network, if that is known without a look at the side. */
  readonly member?: number;
}

export interface Wishes {
  rank: Rank;
  limit: number;
  minShare: number;
  minSize?: number;
}

/** The components of which something can be cut off. */
export function* componentsOf(network: Network, stakes: Stakes, wishes: Wishes, context: Context): Iterable<Component> {
  const { arena, tolerance } = context;
  const { rows } = network;
  const parts = new Partition(wholeGraph(rows), connectedComponents(rows), arena);
  const isSource = uint8s(rows.order);
  for (const source of stakes.sources ?? []) isSource[source] = 1;
  const allRounds = Math.max(LEAST_ROUNDS, Math.min(MOST_ROUNDS, ROUND_ARCS / arcCount(rows)));
  for (let part = 0; part < parts.count; part++) {
    if (parts.size(part) < 2) continue;
    const whole = parts.subgraph(part);
    const hasSupply = stakes.sources !== undefined;
    const graph = hasSupply ? withSourcesMerged(whole, isSource, arena) : whole;
    if (graph === undefined) continue;
    const weights = float64s(graph.rows.order, arena);
    for (let v = 0; v < weights.length; v++) weights[v] = stakes.weights[graph.nodes[v]];
    const total = whole.nodes.reduce((sum, v) => sum + stakes.weights[v], 0);
    const share = wishes.minShare * total;
    const { rank, limit, minSize = 0 } = wishes;
    const leastSize = minSize > 1 ? minSize : 0;
    // So many nodes weigh at least this, which guides every search that knows only weights.
    const bySize = leastSize && leastSize * weights.reduce((lightest, weight) => Math.min(lightest, weight));
    const least = Math.max(share, bySize) - tolerance.rounding(Math.max(share, bySize));
    yield {
      ...graph,
      weights,
      sizes: float64s(weights.length, arena).fill(1),
      supply: hasSupply ? 0 : -1,
      goal: { rank, limit, least, leastSize, total, hasSupply, lightest: lightestArc(graph.rows) },
      rounds: Math.ceil(allRounds * Math.sqrt(arcCount(whole.rows) / arcCount(rows))),
    };
  }
}

/** Undefined unless it has both sources and other nodes. */
function withSourcesMerged({ rows, nodes }: Subgraph, isSource: Uint8Array, arena: Arena): Subgraph | undefined {
  const labels = int32s(rows.order, arena);
  const merged = int32s(rows.order + 1, arena);
  let count = 1;
  for (let v = 0; v < rows.order; v++) {
    labels[v] = isSource[nodes[v]] === 1 ? 0 : count++;
    merged[labels[v]] = nodes[v];
  }
  if (count === 1 || count > rows.order) return undefined;
  return { rows: contract(rows, { labels, count }, arena), nodes: merged.subarray(0, count) };
}

export function weightOfNodes({ weights }: Level, nodes: ArrayLike<number>): number {
  let sum = 0;
  for (let i = 0; i < nodes.length; i++) sum += weights[nodes[i]];
  return sum;
}

/** Whether the first of two parts is the one cut off, however their weights were rounded. */
export function isClearlyLighter({ hasSupply, total }: Goal, weight: number, other: number): boolean {
  return hasSupply || other - weight > CLEAR_SHARE * total;
}
