// Node cuts, flows and routes, in the shape of core-jobs.js.
import { sameAnswer } from '../harness/agreement.js';
import { checkedValue, expect } from './checks.js';
import { betweenSets, core, onNetwork } from './on-network.js';

/** A cut's value, once it is seen to be the number of its nodes, and no edge to join its sides. */
function checkedNodeCut({ sources, targets }, { value, nodes, side }) {
  if (value === Infinity) return value;
  expect(value === nodes.length && side.includes(0) && side.includes(1), 'a node cut does not have two sides');
  expect(
    sources.every((source, e) => side[source] + side[targets[e]] !== 1),
    'an edge joins the sides of a node cut',
  );
  return value;
}

/** A flow's value, once it is seen to fit its edges, to be conserved, and to fill a cut. */
function checkedFlow(graph, { value, flows, cut }, [from, to]) {
  const { order, sources, targets, weights } = graph;
  const [entering, leaving] = [new Float64Array(order), new Float64Array(order)];
  for (const [e, flow] of flows.entries()) {
    expect(Math.abs(flow) <= weights[e], 'a flow exceeds the capacity of an edge');
    leaving[flow > 0 ? sources[e] : targets[e]] += Math.abs(flow);
    entering[flow > 0 ? targets[e] : sources[e]] += Math.abs(flow);
  }
  const sent = from.reduce((sum, v) => sum + leaving[v], 0);
  for (const v of [...from, ...to]) entering[v] = leaving[v] = 0;
  expect(sameAnswer([sent, ...entering], [value, ...leaving]), 'a flow is not conserved');
  return checkedValue(graph, cut);
}

function checkedPaths(_, paths) {
  const edges = paths.flatMap((path) => path.edges);
  expect(new Set(edges).size === edges.length, 'two paths share an edge');
  return paths.length;
}

export const jobs = {
  minNodeCut: onNetwork(
    (network) => core.minNodeCut(network),
    (cut, graph) => [checkedNodeCut(graph, cut)],
  ),
  allMinNodeCuts: onNetwork(
    (network) => [...core.allMinNodeCuts(network)],
    (cuts, graph) => cuts.map((cut) => checkedNodeCut(graph, cut)),
  ),
  articulationPoints: onNetwork(
    (network) => core.articulationPoints(network),
    (nodes) => [nodes.length],
  ),
  nodeComponents: onNetwork(
    (network, k) => core.nodeComponents(network, Number(k)),
    (groups) => groups.map(({ length }) => length),
  ),
  minNodeCutBetween: betweenSets((...args) => core.minNodeCutBetween(...args), checkedNodeCut),
  maxFlow: betweenSets((...args) => core.maxFlow(...args), checkedFlow),
  edgeRoutes: betweenSets((...args) => core.disjointPaths(...args), checkedPaths),
  nodeRoutes: betweenSets((...args) => core.disjointPaths(...args, { disjoint: 'nodes' }), checkedPaths),
};
