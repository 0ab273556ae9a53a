import { searchForest } from '../../graph/low-points.js';
import type { Context } from '../../support/context.js';
import { Fans } from './fans.js';
import type { NodeGraph } from './node-graph.js';
import { shortfalls, startersOf } from './sweep.js';

/** A node cut in brief: no path in `graph` that avoids `nodes` leads from `source` to all other nodes. */
export interface Separator {
  graph: NodeGraph;
  value: number;
  nodes: ArrayLike<number>;
  source: number;
}

/** A cheapest node cut of the graphs that `nodeGraphsOf` gives, if one has a finite cost. Each is a stage of n. */
export function cheapestSeparator(graphs: NodeGraph[], context: Context): Separator | undefined {
  const [{ rows, costs, isDirected }] = graphs;
  let best: Separator | undefined;
  let bound = Infinity;
  const offer = (graph: NodeGraph, nodes: Int32Array | number[], source: number): void => {
    const value = graph.costOf(nodes);
    if (value >= bound) return;
    best = { graph, value, nodes, source };
    bound = value;
  };

  // What any cut costs that has not been offered.
  let floor = 0;
  if (!isDirected) {
    const { preorder, parents, hangs } = searchForest(rows, context.meter);
    if (parents.includes(-1, 1)) return { graph: graphs[0], value: 0, nodes: [], source: 0 };
    // The root's first subtree may be all the rest. Late subtrees are small, and so are quick to list.
    for (let i = rows.order - 1; i > 1; i--) {
      const node = preorder[i];
      if (hangs[node] > 0 && costs[parents[node]] < bound) offer(graphs[0], [parents[node]], node);
    }
    floor = Infinity;
    for (let v = 0; v < rows.order; v++) floor = Math.min(floor, 2 * costs[v]);
  }
  for (const graph of graphs) {
    const node = bound > floor ? cheapestToIsolate(graph) : -1;
    if (node >= 0) offer(graph, graph.successors(node), node);
  }
  // Without a bound, either some node cannot fail or the graph is complete.
  if (bound <= floor || (bound === Infinity && !costs.includes(Infinity))) return best;

  const starters = startersOf(graphs[0], bound);
  for (const graph of graphs) {
    context.meter.stage(rows.order);
    const fans = new Fans(graph, context);
    fans.sinks.bound = context.tolerance.reaching(bound);
    for (const node of shortfalls(fans, starters)) {
      const side = fans.reached();
      const nodes = graph.around(side);
      // Rounding may let a fan fall short of all the starters together.
      if (side.length + nodes.length < rows.order) offer(graph, nodes, node);
      if (bound <= floor) return best;
      fans.sinks.bound = context.tolerance.reaching(bound);
      // The rounding in a far larger flow could hide a cut below the new bound.
      fans.clear();
    }
  }
  return best;
}

/** The node whose successors cost least, of those that do not lead to all others; or -1. */
function cheapestToIsolate(graph: NodeGraph): number {
  const { order, degrees } = graph.arcs;
  let best = -1;
  for (let v = 0; v < order; v++) {
    if ((best < 0 || degrees[v] < degrees[best]) && graph.successors(v).length < order - 1) best = v;
  }
  return best;
}
