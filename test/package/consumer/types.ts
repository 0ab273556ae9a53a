// A strict application. It is only type-checked: as an ES module, as CommonJS, and as a bundler resolves it.
import { UndirectedGraph } from 'graphology';
import {
  allMinCuts,
  type Clustering,
  type Cut,
  cutTree,
  edgeComponents,
  minCut,
  minNodeCut,
  type NodeCut,
  narrow,
  splitClusters,
} from 'graphology-mincut';
import * as core from 'graphology-mincut/core';
import { type NamedNetwork, readNetwork, toGraph } from 'graphology-mincut/io';
import * as worker from 'graphology-mincut/worker';

const graph = new UndirectedGraph<
  { team: string; guards: number },
  { lanes: number; toll?: number | null; road: string }
>();

export const cuts: Cut[] = [
  minCut(graph, { getEdgeWeight: 'lanes', balanced: true }),
  minCut.assign(graph, { getEdgeWeight: (_, { lanes }) => 2 * lanes, nodeSideAttribute: 'half' }),
  minCut(graph, { nodeFilter: (_, { team }) => team === 'red', edgeFilter: (_, { toll }) => toll }),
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

export const regrouped: Clustering[] = [
  splitClusters(graph, { clusters: edgeComponents(graph, 2) }),
  splitClusters(graph, { clusters: new Map<string, number>() }),
];

/** Any option may be `undefined`. */
export function perhaps(signal?: AbortSignal, balanced?: boolean, name?: string): [Promise<Cut>, core.Cut, string[]] {
  return [
    worker.minCut.assign(graph, { signal, balanced, nodeSideAttribute: name, getEdgeWeight: 'toll' }),
    core.minCut(network, { balanced, onProgress: undefined }),
    cutTree(new UndirectedGraph(), { getEdgeWeight: name }).cut(1n, 2n).edges,
  ];
}

// @ts-expect-error: a weight is no text.
minCut(graph, { getEdgeWeight: 'road' });
// @ts-expect-error: nor is a cost.
minNodeCut(graph, { getNodeCost: 'team' });
// @ts-expect-error: the edges have no such attribute.
minCut(graph, { getEdgeWeight: 'length' });
// @ts-expect-error: nor have the nodes.
minCut(graph, { nodeFilter: (_, { hidden }) => !hidden });
// @ts-expect-error: a cut tree has no direction.
cutTree(graph, { direction: 'respect' });
// @ts-expect-error: the core takes a network.
core.minCut(graph);
// @ts-expect-error: a thread cannot call back.
worker.splitClusters(graph, { recluster: (nodes: string[]) => [nodes] });
// @ts-expect-error: the result is a promise.
worker.minCut(graph).value;
