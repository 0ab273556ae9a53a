// The worker entry against the main one, both as built.
import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { graphOf, twoGroups } from '../graphology/support.js';
import { smallGraphs, weightKinds } from '../support/graphs.js';

const require = createRequire(import.meta.url);
const sync = require('../../dist/index.js');
const worker = require('../../dist/worker.js');

const keyed = ({ order, sources, targets, weights }, directed = false) =>
  graphOf(
    sources.map((source, e) => [`n${source}`, `n${targets[e]}`, weights[e]]),
    { nodes: Array.from({ length: order }, (_, v) => `n${v}`), directed },
  );

async function listed(cuts) {
  const list = [];
  for await (const cut of cuts) list.push(cut);
  return list;
}

const assigned =
  (job, ...rest) =>
  async (entry, graph) => {
    const copy = graph.copy();
    return [await entry[job].assign(copy, ...rest), copy.export()];
  };

/** Each gives plain data from either entry. */
const CALLS = {
  minCut: (entry, graph) => entry.minCut(graph),
  'minCut, balanced': (entry, graph) => entry.minCut(graph, { balanced: true, tolerance: 0.01 }),
  'minCut, with a weight function': (entry, graph) => entry.minCut(graph, { getEdgeWeight: (edge) => edge.length }),
  'minCut.detailed': (entry, graph) => entry.minCut.detailed(graph),
  'minCut.assign': assigned('minCut', { nodeSideAttribute: 's' }),
  'stoerWagner.assign': assigned('stoerWagner'),
  async 'stoerWagner.detailed'(entry, graph) {
    const phases = [];
    const onPhase = (phase) => phases.push(phase);
    return [await entry.stoerWagner.detailed(graph, { queue: 'hollow', onPhase }), phases];
  },
  minCutBetween: (entry, graph) => entry.minCutBetween(graph, new Set(['n0']), 'n1'),
  async allMinCuts(entry, graph) {
    const all = await entry.allMinCuts(graph);
    return [all.value, all.count, all.cactus, [...all], [...all]];
  },
  async cutsUpTo(entry, graph) {
    const cuts = entry.cutsUpTo(graph, 3);
    return [await listed(cuts), await listed(cuts)];
  },
  async cutTree(entry, graph) {
    const { edges, value, cut } = await entry.cutTree(graph);
    const nodes = graph.nodes();
    return [edges, nodes.map((u) => nodes.filter((v) => v !== u).map((v) => [value(u, v), cut(u, v)]))];
  },
  weakPoints: (entry, graph) => entry.weakPoints(graph, { top: 3 }),
  'partition.assign': assigned('partition', 2, { seed: 1 }),
  bridges: (entry, graph) => entry.bridges(graph),
  edgeComponents: (entry, graph) => entry.edgeComponents(graph, 3),
  edgeSubgraphs: (entry, graph) => entry.edgeSubgraphs(graph, 3, { getEdgeWeight: null }),
  'splitClusters.assign': assigned('splitClusters', { nodeClusterAttribute: 'c' }),
  'cutsUpTo.assign': assigned('cutsUpTo', 3),
  'minNodeCut.assign': assigned('minNodeCut', { getNodeCost: (node) => Number(node[1]) / 2 }),
  'minNodeCutBetween.assign': assigned('minNodeCutBetween', 'n0', 'n1'),
  allMinNodeCuts: (entry, graph) => listed(entry.allMinNodeCuts(graph)),
  'allMinNodeCuts.assign': assigned('allMinNodeCuts'),
  'articulationPoints.assign': assigned('articulationPoints'),
  'nodeComponents.assign': assigned('nodeComponents', 3),
  'maxFlow.assign': assigned('maxFlow', 'n0', 'n1'),
  'disjointPaths.assign': assigned('disjointPaths', 'n0', 'n1', { disjoint: 'nodes' }),
  'weakNodes.assign': assigned('weakNodes', { sources: 'n0', getNodeWeight: (node) => Number(node[1]) }),
  'multiwayCut.assign': assigned('multiwayCut', ['n1', new Set(['n0'])]),
  'dismantle.assign': assigned('dismantle', { until: 0.2, getNodeWeight: (node) => Number(node[1]) }),
  'dismantle, in a given order': (entry, graph) => entry.dismantle(graph, { order: new Set(['n1', 'n0']) }),
  'impact.assign': assigned('impact', { nodes: ['n1'] }),
  'outages.assign': assigned('outages', { sources: 'n0' }),
  'outages of pairs': (entry, graph) => entry.outages(graph, { depth: 2 }),
  'reinforce.assign': assigned('reinforce', { k: 3, getNodePlace: (node) => [Number(node[1]), 0] }),
  narrow: async (entry, graph) => (await entry.narrow(graph, { core: 2 })).export(),
  'splitClusters, with functions': (entry, graph) =>
    entry.splitClusters(graph, {
      clusters: (node) => (node < 'n5' ? 'low' : 'high'),
      criterion: Math.sqrt,
      minSize: 1,
    }),
};

test('has every function of the main entry but the watcher, and no other', () => {
  const { watchMinCut: _, ...jobs } = sync;
  const shapeOf = (entry) => Object.entries(entry).map(([name, job]) => [name, Object.keys(job)]);
  expect(shapeOf(worker)).toEqual(shapeOf(jobs));
});

test.each(Object.entries(CALLS))('%s gives the same', async (_, call) => {
  for (const kind of Object.keys(weightKinds)) {
    for (const { seed, graph: edges } of smallGraphs(kind, 12, 8)) {
      const graph = keyed(edges);
      expect(await call(worker, graph), `${kind} ${seed}`).toEqual(await call(sync, graph));
    }
  }
});

test('directed and mixed graphs give the same', async () => {
  const options = { direction: 'respect' };
  for (const { graph: edges } of smallGraphs('whole', 30)) {
    const graph = keyed(edges, true).copy({ type: 'mixed' });
    graph.addUndirectedEdge('n1', 'n0', { weight: 7 });
    expect(await worker.minCut(graph, options)).toEqual(sync.minCut(graph, options));
    expect(await worker.minNodeCut(graph, options)).toEqual(sync.minNodeCut(graph, options));
    for (const job of ['minCutBetween', 'minNodeCutBetween', 'maxFlow', 'disjointPaths']) {
      expect(await worker[job](graph, 'n0', 'n1', options)).toEqual(sync[job](graph, 'n0', 'n1', options));
    }
  }
});

describe('errors keep their class and message', () => {
  const graph = twoGroups();
  test.each([
    ['no graph', (entry) => entry.minCut([])],
    ['null options', (entry) => entry.bridges(graph, null)],
    ['directed edges', (entry) => entry.cutTree(twoGroups({ directed: true }))],
    ['a negative weight', (entry) => entry.minCut(graphOf([['a', 'b', -1]]))],
    ['one node', (entry) => entry.allMinCuts(graphOf([], { nodes: ['a'] }))],
    ['an unknown node', (entry) => entry.minCutBetween(graph, 'a', 'nobody')],
    ['an unknown queue', (entry) => entry.stoerWagner(graph, { queue: 'fast' })],
    ['a limit in text', (entry) => listed(entry.cutsUpTo(graph, '2'))],
    ['a negative k', (entry) => entry.edgeComponents(graph, -1)],
    ['a criterion that gives text', (entry) => entry.splitClusters(graph, { criterion: String })],
  ])('%s', async (_, call) => {
    const failure = async (entry) => call(entry);
    const expected = await failure(sync).catch((error) => error);
    expect(expected.message).toMatch(/^graphology-mincut: /);
    const error = await failure(worker).catch((thrown) => thrown);
    expect([error.constructor, error.message]).toEqual([expected.constructor, expected.message]);
  });
});

test('refuses recluster, and a controller in place of its signal', async () => {
  await expect(worker.splitClusters(twoGroups(), { recluster: (nodes) => [nodes] })).rejects.toThrow(/recluster/);
  await expect(worker.minCut(twoGroups(), { signal: new AbortController() })).rejects.toThrow(/be an AbortSignal/);
});

test('answers for the graph as it was at the call, and assigns nothing to one that has changed', async () => {
  const graph = twoGroups();
  const expected = sync.minCut(graph);
  const jobs = [worker.minCut(graph), worker.minCut.assign(graph), worker.splitClusters.assign(graph)];
  graph.dropNode('a');
  graph.addNode('a');
  const [plain, ...assigning] = await Promise.allSettled(jobs);
  expect(plain.value).toEqual(expected);
  for (const { reason } of assigning) expect(reason.message).toMatch(/nothing was assigned/);
  expect(graph.getNodeAttributes('b')).toEqual({});
});
