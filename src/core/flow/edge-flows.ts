import type { Edges } from '../graph/edges.js';
import type { Network } from '../graph/network.js';
import { float64s, int32s } from '../support/memory.js';
import type { FlowView } from './flow.js';

type Listed = Pick<Network, 'edges' | 'undirected'>;
type Carried = Pick<FlowView, 'arcs' | 'isSink' | 'along' | 'drained' | 'carries'>;

/**
 * By edge of a network: the net flow from its source to its target. `flow` must run on the network's rows, or on its
 * forward arcs. Parallel edges are filled in the order in which they are listed. O(n + m).
 */
export function edgeFlows({ edges, undirected }: Listed, flow: Carried): Float64Array {
  const { order, sources, targets } = edges;
  const { offsets, heads, backWeights } = flow.arcs;
  if (offsets[order] === 2 * sources.length) return flowsOfSimpleEdges({ edges, undirected }, flow);
  // Edge `e` has the ends `2e`, at its source, and `2e + 1`.
  const nodeAt = (end: number): number => (end & 1 ? targets : sources)[end >> 1];
  const capacityFrom = (end: number): number =>
    end & 1 && backWeights && !undirected?.[end >> 1] ? 0 : edges.weights[end >> 1];

  const flows = float64s(sources.length);
  const { firstEnds, nextEnds } = endsWithFlow(edges, flow);
  // By neighbour of the node in hand: the flow to it that no edge has taken yet.
  const left = float64s(order);
  for (let u = 0; u < order; u++) {
    if (firstEnds[u] === 0) continue;
    for (let a = offsets[u]; a < offsets[u + 1]; a++) left[heads[a]] = Math.max(0, flow.along(a));
    let drained = flow.drained(u);
    for (let end = firstEnds[u] - 1; end >= 0; end = nextEnds[end] - 1) {
      const v = nodeAt(end ^ 1);
      const amount = Math.max(-capacityFrom(end ^ 1), Math.min(flow.isSink(v) ? drained : left[v], capacityFrom(end)));
      if (flow.isSink(v)) drained -= amount;
      else left[v] -= amount;
      flows[end >> 1] += end & 1 ? -amount : amount;
    }
  }
  return flows;
}

/** Without loops and parallel edges, each row has its node's edges in the order in which they are listed. */
function flowsOfSimpleEdges({ edges, undirected }: Listed, flow: Carried): Float64Array {
  const { order, sources, targets, weights } = edges;
  const { offsets, backWeights } = flow.arcs;
  const flows = float64s(sources.length);
  // By node that carries flow: how many of its edges have been seen, and how much of what it drains they have taken.
  const seen = int32s(order);
  const taken = float64s(order);
  for (let e = 0; e < sources.length; e++) {
    const u = sources[e];
    const v = targets[e];
    if (!flow.carries(u) && !flow.carries(v)) continue;
    const arc = offsets[u] + seen[u]++;
    const reverse = offsets[v] + seen[v]++;
    if (flow.isSink(u) === flow.isSink(v)) {
      if (flow.isSink(u) || !flow.carries(u) || !flow.carries(v)) continue;
      const amount = Math.max(0, flow.along(arc)) - Math.max(0, flow.along(reverse));
      if (amount !== 0) flows[e] = amount;
      continue;
    }
    const [node, sign] = flow.isSink(v) ? [u, 1] : [v, -1];
    const least = backWeights && !undirected?.[e] ? 0 : -weights[e];
    flows[e] = Math.max(least, Math.min(sign * (flow.drained(node) - taken[node]), weights[e])) + 0;
    taken[node] += sign * flows[e];
  }
  return flows;
}

/** For each node that is no sink, a list of its ends of the edges that may have flow. Entries count from 1. */
function endsWithFlow({ order, sources, targets }: Edges, flow: Carried): Record<'firstEnds' | 'nextEnds', Int32Array> {
  const size = sources.length;
  const firstEnds = int32s(order);
  const nextEnds = int32s(2 * size);
  const list = (u: number, v: number, end: number): void => {
    if (u === v || flow.isSink(u) || !(flow.carries(v) || flow.isSink(v))) return;
    nextEnds[end] = firstEnds[u];
    firstEnds[u] = end + 1;
  };
  for (let e = size - 1; e >= 0; e--) {
    if (flow.carries(sources[e])) list(sources[e], targets[e], 2 * e);
    if (flow.carries(targets[e])) list(targets[e], sources[e], 2 * e + 1);
  }
  return { firstEnds, nextEnds };
}
