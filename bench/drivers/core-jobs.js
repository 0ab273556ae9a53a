// Each job takes the graphs of an instance and its arguments, does the building that is not to be timed, and gives
// `{ call, answer, details? }`. Only `call` is timed; `answer` turns its result into numbers that peers give too.
import { readFileSync } from 'node:fs';
import { checkedValue, expect, groupLabels } from './checks.js';
import { betweenSets, core, onNetwork } from './on-network.js';
import { preparePass } from './pass.js';
import { options, queue } from './setup.js';

const oneValue = (cut, graph) => [checkedValue(graph, cut)];
const labels = (groups, { order }) => groupLabels(order, groups);

function lightestCuts(network, wanted) {
  const cuts = [];
  for (const cut of core.cutsUpTo(network, Infinity)) if (cuts.push(cut) === Number(wanted)) return cuts;
  throw new Error(`there are fewer than ${wanted} cuts`);
}

function lightestValue(cuts, graph) {
  const values = cuts.map((cut) => checkedValue(graph, cut));
  expect(
    values.every((value, i) => i === 0 || values[i - 1] <= value),
    'the cuts are out of order',
  );
  expect(new Set(cuts.map(({ edges }) => edges.toSorted().join())).size === cuts.length, 'a cut is listed twice');
  return [values[0]];
}

/** All cut trees of a graph have the same weights. A few edges are checked here too, in case the peer is stopped. */
function treeValues({ edges }, _, network) {
  for (let i = 0; i < edges.length; i += Math.ceil(edges.length / 10)) {
    const { source, target, value } = edges[i];
    const flow = core.minCutBetween(network, source, target).value;
    expect(Math.abs(flow - value) <= 1e-9 * value, `a tree edge of ${value} has a cut of ${flow} between its ends`);
  }
  return edges.map(({ value }) => value).sort((a, b) => a - b);
}

/**
 * Where minimum cuts tie, right splits may end in different clusters. All agree on which clusters stay whole, so
 * the answer has a 1 for each of those.
 */
function split([graph], clusterFile) {
  const network = core.fromEdges(graph);
  const clusters = clusterFile ? JSON.parse(readFileSync(clusterFile, 'utf8')) : [[...Array(graph.order).keys()]];
  const options = { clusters: Int32Array.from(groupLabels(graph.order, clusters)) };
  return {
    call: () => core.splitClusters(network, options),
    answer({ clusters: kept, dropped }) {
      const after = groupLabels(graph.order, [...kept, ...dropped.map((node) => [node])]);
      return clusters.map((nodes) => Number(nodes.length > 1 && nodes.every((v) => after[v] === after[nodes[0]])));
    },
    details: ({ clusters: kept, dropped }) => ({ clusters: kept.length, dropped: dropped.length }),
  };
}

export const jobs = {
  pass: ([graph]) => ({ call: preparePass(core.fromEdges(graph).rows), answer: (total) => [total] }),
  whole: ([graph]) => ({
    call: () => core.minCut(core.fromEdges(graph), options),
    answer: (cut) => oneValue(cut, graph),
  }),
  minCut: onNetwork((network) => core.minCut.detailed(network), oneValue),
  matrix: onNetwork((network) => core.stoerWagnerMatrix(network), oneValue),
  stoerWagner: onNetwork((network) => core.stoerWagner.detailed(network, { queue }), oneValue),
  each: (graphs) => ({
    call: () => graphs.map((graph) => core.minCut(core.fromEdges(graph)).value),
    answer: (values) => values,
  }),
  between: betweenSets(
    (...args) => core.minCutBetween(...args),
    (graph, cut) => checkedValue(graph, cut),
  ),
  directed: onNetwork(
    (network) => core.minCut(network, { direction: 'respect' }),
    (cut, graph) => [checkedValue(graph, cut, 'respect')],
  ),
  cactus: onNetwork(
    (network) => {
      const { value, count, cactus } = core.allMinCuts(network);
      return { value, cactus, stats: { count } };
    },
    ({ value }) => [value],
  ),
  mostEven: onNetwork(
    (network) => ({ count: core.allMinCuts(network).count, cut: core.minCut(network, { balanced: true }) }),
    ({ count, cut }, graph) => [checkedValue(graph, cut), count, cut.side.filter((side) => side === 0).length],
  ),
  lightest: onNetwork(lightestCuts, lightestValue),
  cutTree: onNetwork((network) => core.cutTree(network), treeValues),
  bridges: onNetwork(
    (network) => core.bridges(network),
    (edges) => Array.from(edges.toSorted()),
  ),
  edgeComponents: onNetwork((network, k) => core.edgeComponents(network, Number(k)), labels),
  edgeSubgraphs: onNetwork((network, k) => core.edgeSubgraphs(network, Number(k)), labels),
  split,
};
