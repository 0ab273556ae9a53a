// A strict application. It is only type-checked: as an ES module, as CommonJS, and as a bundler resolves it.
import { UndirectedGraph } from 'graphology';
import {
  allMinCuts,
  type Clustering,
  type Cut,
  cutTree,
  minCut,
  minNodeCut,
  type NodeCut,
  narrow,
  splitClusters,
} from 'graphology-mincut';
import * as core from 'graphology-mincut/core';
import { type NamedNetwork, readNetwork, toGraph } from 'graphology-mincut/io';
import * as worker from 'graphology-mincut/worker';

const graph = new UndirectedGraph<{ team: string; guards: number }, { lanes: number }>();

export const cuts: Cut[] = [
  minCut(graph, { getEdgeWeight: 'lanes', balanced: true }),
  minCut.assign(graph, { getEdgeWeight: (_, { lanes }) => 2 * lanes, nodeSideAttribute: 'half' }),
  cutTree(graph).cut('a', 7),
  ...allMinCuts(graph),
];
export const nodeCut: NodeCut = minNodeCut.assign(narrow(graph, { core: 2 }), { getNodeCost: 'guards' });
export const nodeCuts: Promise<NodeCut[]> = worker.allMinNodeCuts.assign(graph, { nodeCutAttribute: 'weak' });
export const phases: number = minCut.detailed(graph).stats.phases;
export const clustering: Clustering = splitClusters(graph, { clusters: 'team', criterion: (size) => size / 3 });

const network: core.Network = core.fromEdges({ order: 2, sources: [0], targets: new Int32Array([1]) });
export const side: Uint8Array = core.minCut(network).side;

export async function fromFile(path: string): Promise<[core.Cut, Cut]> {
  const named: NamedNetwork = await readNetwork(path, { format: 'csv' });
  return [core.minCut(named.network), minCut(toGraph(named))];
}

export async function inThreads(signal: AbortSignal): Promise<[Cut[], Clustering]> {
  const found = [await worker.minCut(graph, { signal, getEdgeWeight: 'lanes', onProgress: ({ done }) => done + 1 })];
  for await (const cut of worker.cutsUpTo(graph, 3, { signal })) found.push(cut);
  return [found, await worker.splitClusters.assign(graph, { clusters: (_, { team }) => team })];
}

// @ts-expect-error: the edges have no such attribute.
minCut(graph, { getEdgeWeight: 'length' });
// @ts-expect-error: a cut tree has no direction.
cutTree(graph, { direction: 'respect' });
// @ts-expect-error: the core takes a network.
core.minCut(graph);
// @ts-expect-error: a thread cannot call back.
worker.splitClusters(graph, { recluster: (nodes: string[]) => [nodes] });
// @ts-expect-error: the result is a promise.
worker.minCut(graph).value;
