import { type Arcs, arcsOf } from '../../flow/arcs.js';
import { edgeFlows } from '../../flow/edge-flows.js';
import type { Ends } from '../../graph/ends.js';
import type { Network } from '../../graph/network.js';
import { arcCount, totalDegree } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { uint8s } from '../../support/memory.js';
import { splitArc, splitNodes } from '../split-graph.js';
import { Outflows, type Path } from './outflows.js';
import { shortestFlow } from './shortest-flow.js';

export interface RouteRules {
  isDirected: boolean;
  /** What no two paths may share. They may always share their ends. */
  disjoint: 'edges' | 'nodes';
  /** The most paths that are wanted. */
  most?: number;
}

/**
 * A largest set of disjoint paths, and of those one with the fewest edges in all, shortest first. An edge must weigh 1,
 * or 0 if it may not be used. A shortest flow has no cycle, so the paths are simple.
 */
export function shortestRoutes(network: Network, ends: Ends, rules: RouteRules, context: Context): Path[] {
  const { isDirected, disjoint, most = Infinity } = rules;
  const [arcs, backward] = isDirected ? arcsOf(network) : [network.rows, network.rows];
  const limit = Math.min(most, totalDegree(arcs, ends.sources), totalDegree(backward, ends.targets));
  const byArc = (disjoint === 'edges' ? flowOnEdges : flowOnNodes)(arcs, ends, limit, context);
  const along = (arc: number): number => byArc[arc];
  const flows = edgeFlows(network, { arcs, along, isSink: () => false, drained: () => 0, carries: () => true });
  return new Outflows(network.edges, flows, ends).paths().sort((a, b) => a.edges.length - b.edges.length);
}

function flowOnEdges(arcs: Arcs, ends: Ends, limit: number, context: Context): Int32Array {
  return shortestFlow(arcs, uint8s(arcCount(arcs)).fill(1), ends, limit, context);
}

/** A path has one edge more than it has inner nodes, so the arcs from entry to exit are those with a length. */
function flowOnNodes(arcs: Arcs, ends: Ends, limit: number, context: Context): Int32Array {
  const split = splitNodes(arcs, uint8s(arcs.order).fill(1), context.arena);
  const { entries, offsets } = split;
  const lengths = uint8s(arcCount(split));
  for (let v = 0; v < arcs.order; v++) lengths[offsets[v]] = lengths[offsets[entries[v]]] = 1;
  const targets = ends.targets.flatMap((v) =>
    Array.from({ length: entries[v + 1] - entries[v] }, (_, i) => entries[v] + i),
  );
  const flows = shortestFlow(split, lengths, { sources: ends.sources, targets }, limit, context);
  // Each arc is moved to an earlier place, so none is overwritten before it is read.
  for (let u = 0, a = 0; u < arcs.order; u++) for (; a < arcs.offsets[u + 1]; a++) flows[a] = flows[splitArc(u, a)];
  return flows;
}
