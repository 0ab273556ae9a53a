// Ford and Fulkerson, "Flows in Networks" (1962), section I.11.
import type { Arcs } from '../flow/arcs.js';
import type { Weights } from '../graph/edges.js';
import { arcCount, weightsLike } from '../graph/rows.js';
import { type Arena, float64s, int32s } from '../support/memory.js';

/** The most arcs that lead into an entry or a relay (`socfb-Northwestern25`). */
const FAN_IN = 16;

/**
 * The reduction from nodes to arcs. Each node is split into an *entry*, where its edges arrive, and an *exit*, where
 * they leave, and the arc from entry to exit has the node's capacity.
 *
 * An exit keeps its node's number. Its row has the arc back to the entry, and then the node's arcs in their order.
 *
 * A search that comes to a full entry must find the few arcs that feed it, and would read all of a hub's row for that.
 * So edges arrive through a tree of *relays*, which are numbered right after their entry. The first arc of an entry or
 * a relay leads on toward the exit, and the others lead back.
 */
export interface SplitGraph extends Arcs {
  readonly backWeights: Weights;
  /** By node: its entry. Its relays run up to the next node's entry. */
  readonly entries: Int32Array;
  /** By exit, entry or relay: the node that it is part of. */
  readonly owners: Int32Array;
}

/** `capacities` is by node, and must fit the weights' kind of array. The graph's arcs need have no reverses. O(n + m). */
export function splitNodes(graph: Arcs, capacities: Weights, arena?: Arena): SplitGraph {
  const entries = int32s(graph.order + 1, arena);
  const arrivals = int32s(graph.order, arena);
  for (let a = 0, end = arcCount(graph); a < end; a++) arrivals[graph.heads[a]]++;
  entries[0] = graph.order;
  for (let v = 0; v < graph.order; v++) {
    entries[v + 1] = entries[v] + Math.max(1, Math.ceil((arrivals[v] - 1) / (FAN_IN - 1)));
  }
  const order = entries[graph.order];
  const arcs = 2 * (arcCount(graph) + order - graph.order);
  const split = {
    order,
    entries,
    owners: int32s(order, arena),
    offsets: int32s(order + 1, arena),
    degrees: float64s(order, arena),
    heads: int32s(arcs, arena),
    weights: weightsLike(graph.weights, arcs, arena),
    backWeights: weightsLike(graph.weights, arcs, arena),
  };
  linkRelays(graph, capacities, split, arrivals);
  linkEdges(graph, split);
  return split;
}

/** The arc of the split graph that stands for an arc that leaves `tail`. */
export function splitArc(tail: number, arc: number): number {
  return arc + tail + 1;
}

/**
 * Lays out all rows, and joins the parts of each node. A tree is laid out as a heap: its items are the entry, the
 * relays and then the edges, and item `i` hangs on item `(i - 1) / FAN_IN`.
 */
function linkRelays(graph: Arcs, capacities: Weights, split: SplitGraph, arrivals: Int32Array): void {
  const { entries, owners, offsets, degrees, heads, weights, backWeights } = split;
  let start = arcCount(graph) + graph.order;
  for (let v = 0; v < graph.order; v++) {
    const entry = entries[v];
    const parts = entries[v + 1] - entry;
    owners[v] = v;
    offsets[v] = graph.offsets[v] + v;
    degrees[v] = graph.degrees[v];
    for (let item = 0; item < parts; item++) {
      const parent = Math.floor((item - 1) / FAN_IN);
      const onward = start + item * (FAN_IN + 1);
      const back = item === 0 ? offsets[v] : start + item + parent;
      owners[entry + item] = v;
      offsets[entry + item] = onward;
      heads[onward] = item === 0 ? v : entry + parent;
      heads[back] = entry + item;
      degrees[entry + item] = weights[onward] = backWeights[back] = capacities[v];
    }
    start += 2 * parts - 1 + arrivals[v];
  }
  offsets[split.order] = start;
}

function linkEdges(graph: Arcs, { entries, offsets, heads, weights, backWeights }: SplitGraph): void {
  // By node: the next item of its tree.
  const free = int32s(graph.order);
  for (let v = 0; v < graph.order; v++) free[v] = entries[v + 1] - entries[v];
  for (let u = 0, a = 0; u < graph.order; u++) {
    for (const end = graph.offsets[u + 1]; a < end; a++) {
      const v = graph.heads[a];
      const item = free[v]++;
      const parent = ((item - 1) / FAN_IN) | 0;
      const back = offsets[entries[v]] + item + parent;
      heads[splitArc(u, a)] = entries[v] + parent;
      heads[back] = u;
      weights[splitArc(u, a)] = backWeights[back] = graph.weights[a];
    }
  }
}
