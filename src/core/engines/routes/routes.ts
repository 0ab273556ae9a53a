// Suurballe, "Disjoint paths in a network" (1974): the shortest set of routes is a flow of the least cost.
import { type Arcs, arcsOf, arcsOfEdges } from '../../flow/arcs.js';
import { edgeFlows } from '../../flow/edge-flows.js';
import type { Weights } from '../../graph/edges.js';
import type { Ends } from '../../graph/ends.js';
import { Network } from '../../graph/network.js';
import { arcCount, pairArcs, totalDegree, weightsLike } from '../../graph/rows.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';
import { decimalScale } from '../../support/tolerance.js';
import { splitArc, splitNodes } from '../split-graph.js';
import { Outflows, type Walk } from './outflows.js';
import { shortestFlow } from './shortest-flow.js';

/** A path: edge `edges[i]` joins `nodes[i]` to `nodes[i + 1]`. */
export interface Path extends Walk {
  /** The sum of its edges' lengths, or without those, their number. */
  length: number;
}

export interface RouteRules {
  isDirected: boolean;
  /** What no two paths may share. They may always share their ends. */
  disjoint: 'edges' | 'nodes';
  /** The most paths that are wanted. */
  most?: number;
  /** By edge; 1 for each by default. */
  lengths?: Float64Array | undefined;
}

/**
 * As many disjoint paths as are wanted or can be, and of such sets one of the least total length. They are simple, and
 * come shortest first. An edge must weigh 1, or 0 if it may not be used.
 */
export function shortestRoutes(network: Network, ends: Ends, rules: RouteRules, context: Context): Path[] {
  const { lengths } = rules;
  const flows = lengths
    ? measuredFlows(network, ends, { ...rules, lengths }, context)
    : flowsAlong(network, uint8s(arcCount(network.rows)).fill(1), ends, rules, context);
  const lengthOf = (edges: number[]): number => edges.reduce((sum, e) => sum + (lengths?.[e] ?? 1), 0);
  return new Outflows(network.edges, flows, ends)
    .paths()
    .map(({ nodes, edges }) => ({ nodes, edges, length: lengthOf(edges) }))
    .sort((a, b) => a.length - b.length || a.edges.length - b.edges.length);
}

/** A key of the search is a sum of so many lengths of paths. */
const TERMS = 4;
/** The search is made again if that gives the lengths this many times the precision. */
const REFINEMENT = 1000;

/**
 * By edge: the shortest flow, without cycles. Lengths are made whole numbers, so that ties are exact. A few huge ones,
 * as people give the edges to avoid, would leave the others no digits. Those are then cut down to a length that the
 * routes just found still beat.
 */
function measuredFlows(
  network: Network,
  ends: Ends,
  rules: RouteRules & { lengths: Float64Array },
  context: Context,
): Float64Array {
  const { lengths } = rules;
  const apart = withParallelsApart(network, lengths);
  const [arcOfEdge, reverses] = [arcsOfEdges(apart), pairArcs(apart.rows)];
  const usable = positionsWhere(network.size, (e) => network.edges.weights[e] > 0 && arcOfEdge[e] >= 0);
  const totalUpTo = (cap: number): number => usable.reduce((sum, e) => sum + Math.min(lengths[e], cap), 0);
  for (let cap = Number.MAX_VALUE / (2 * network.size); ; ) {
    const total = totalUpTo(cap);
    const scale = decimalScale(total, TERMS);
    const byArc = float64s(arcCount(apart.rows));
    let isExact = true;
    for (const e of usable) {
      const length = Math.min(lengths[e], cap);
      byArc[arcOfEdge[e]] = byArc[reverses[arcOfEdge[e]]] = Math.round(length * scale);
      isExact &&= byArc[arcOfEdge[e]] / scale === length;
    }
    const flows = flowsAlong(apart, byArc, ends, rules, context).subarray(0, network.size);
    new Outflows(network.edges, flows, ends).cancelCycles(context.meter);
    cap = 2 * usable.reduce((sum, e) => sum + Math.abs(flows[e]) * lengths[e], 0);
    if (isExact || cap === 0 || totalUpTo(cap) > total / REFINEMENT) return flows;
  }
}

/**
 * Parallel edges share an arc, which has one length. So each that differs from the first ends at a new node, from which
 * a new edge of no length leads on.
 */
function withParallelsApart(network: Network, lengths: Float64Array): Network {
  const { order, size, edges, rows } = network;
  if (edges.distinct) return network;
  const [arcOfEdge, reverses] = [arcsOfEdges(network), pairArcs(rows)];
  const firstLengths = float64s(arcCount(rows)).fill(-1);
  const odd = positionsWhere(size, (e) => {
    const a = arcOfEdge[e];
    if (a < 0 || edges.weights[e] === 0) return false;
    if (firstLengths[a] < 0) firstLengths[a] = firstLengths[reverses[a]] = lengths[e];
    return firstLengths[a] !== lengths[e];
  });
  if (odd.length === 0) return network;
  const length = size + odd.length;
  const [sources, targets, weights, undirected] = [int32s(length), int32s(length), uint8s(length), uint8s(length)];
  sources.set(edges.sources);
  targets.set(edges.targets);
  weights.fill(1).set(edges.weights);
  undirected.set(network.undirected ?? []);
  for (const [i, e] of odd.entries()) {
    targets[size + i] = targets[e];
    targets[e] = sources[size + i] = order + i;
    undirected[size + i] = undirected[e];
  }
  return new Network({ order: order + odd.length, sources, targets, weights }, undirected);
}

/** By edge: the shortest flow. `lengths` is by arc of the rows. */
function flowsAlong(network: Network, lengths: Weights, ends: Ends, rules: RouteRules, context: Context): Float64Array {
  const { isDirected, disjoint, most = Infinity } = rules;
  const [arcs, backward] = isDirected ? arcsOf(network) : [network.rows, network.rows];
  const limit = Math.min(most, totalDegree(arcs, ends.sources), totalDegree(backward, ends.targets));
  const byArc = (disjoint === 'edges' ? shortestFlow : flowOnNodes)(arcs, lengths, ends, limit, context);
  const along = (arc: number): number => byArc[arc];
  return edgeFlows(network, { arcs, along, isSink: () => false, drained: () => 0, carries: () => true });
}

function flowOnNodes(arcs: Arcs, lengths: Weights, ends: Ends, limit: number, context: Context): Int32Array {
  const split = splitNodes(arcs, uint8s(arcs.order).fill(1), context.arena);
  const { entries } = split;
  const reverses = pairArcs(split);
  const splitLengths = weightsLike(lengths, arcCount(split));
  for (let u = 0, a = 0; u < arcs.order; u++) {
    for (; a < arcs.offsets[u + 1]; a++)
      splitLengths[splitArc(u, a)] = splitLengths[reverses[splitArc(u, a)]] = lengths[a];
  }
  const targets = ends.targets.flatMap((v) =>
    Array.from({ length: entries[v + 1] - entries[v] }, (_, i) => entries[v] + i),
  );
  const flows = shortestFlow(split, splitLengths, { sources: ends.sources, targets }, limit, context);
  // Each arc is moved to an earlier place, so none is overwritten before it is read.
  for (let u = 0, a = 0; u < arcs.order; u++) for (; a < arcs.offsets[u + 1]; a++) flows[a] = flows[splitArc(u, a)];
  return flows;
}
