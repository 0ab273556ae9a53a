// The types of options and results are those of the main entry, and are imported from there.
import type { AbstractGraph, Attributes } from 'graphology-types';
import * as main from '../graphology/index.js';
import { inThread } from './in-thread.js';

export type { AbortOptions, AsyncCutFunction } from './in-thread.js';

/** {@link main.allMinCuts}, in a thread. */
export const allMinCuts = /* @__PURE__ */ inThread(main.allMinCuts);
/** {@link main.allMinNodeCuts}, in a thread. */
export const allMinNodeCuts = /* @__PURE__ */ inThread(main.allMinNodeCuts);
/** {@link main.articulationPoints}, in a thread. */
export const articulationPoints = /* @__PURE__ */ inThread(main.articulationPoints);
/** {@link main.bridges}, in a thread. */
export const bridges = /* @__PURE__ */ inThread(main.bridges);
/** {@link main.cutsUpTo}, in a thread. */
export const cutsUpTo = /* @__PURE__ */ inThread(main.cutsUpTo);
/** {@link main.cutTree}, in a thread. */
export const cutTree = /* @__PURE__ */ inThread(main.cutTree);
/** {@link main.disjointPaths}, in a thread. */
export const disjointPaths = /* @__PURE__ */ inThread(main.disjointPaths);
/** {@link main.edgeComponents}, in a thread. */
export const edgeComponents = /* @__PURE__ */ inThread(main.edgeComponents);
/** {@link main.edgeSubgraphs}, in a thread. */
export const edgeSubgraphs = /* @__PURE__ */ inThread(main.edgeSubgraphs);
/** {@link main.impact}, in a thread. */
export const impact = /* @__PURE__ */ inThread(main.impact);
/** {@link main.maxFlow}, in a thread. */
export const maxFlow = /* @__PURE__ */ inThread(main.maxFlow);
/** {@link main.minCut}, in a thread. */
export const minCut = /* @__PURE__ */ inThread(main.minCut);
/** {@link main.minCutBetween}, in a thread. */
export const minCutBetween = /* @__PURE__ */ inThread(main.minCutBetween);
/** {@link main.minNodeCut}, in a thread. */
export const minNodeCut = /* @__PURE__ */ inThread(main.minNodeCut);
/** {@link main.minNodeCutBetween}, in a thread. */
export const minNodeCutBetween = /* @__PURE__ */ inThread(main.minNodeCutBetween);
/** {@link main.nodeComponents}, in a thread. */
export const nodeComponents = /* @__PURE__ */ inThread(main.nodeComponents);
/** {@link main.reinforce}, in a thread. */
export const reinforce = /* @__PURE__ */ inThread(main.reinforce);
/** {@link main.splitClusters}, in a thread. */
export const splitClusters = /* @__PURE__ */ inThread(main.splitClusters);
/** {@link main.stoerWagner}, in a thread. */
export const stoerWagner = /* @__PURE__ */ inThread(main.stoerWagner);
/** {@link main.weakNodes}, in a thread. */
export const weakNodes = /* @__PURE__ */ inThread(main.weakNodes);
/** {@link main.weakPoints}, in a thread. */
export const weakPoints = /* @__PURE__ */ inThread(main.weakPoints);

/** {@link main.narrow}, as a promise. Its work is copying the graph, which only the caller's thread can do. */
export async function narrow<N extends Attributes, E extends Attributes, G extends Attributes>(
  graph: AbstractGraph<N, E, G>,
  options?: main.NarrowOptions,
): Promise<AbstractGraph<N, E, G>> {
  return main.narrow(graph, options);
}
