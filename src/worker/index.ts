// The types of options and results are those of the main entry, and are imported from there.
import * as main from '../graphology/index.js';
import { inThread } from './in-thread.js';

export type { AbortOptions, AsyncCutFunction } from './in-thread.js';

/** {@link main.allMinCuts}, in a thread. */
export const allMinCuts = /* @__PURE__ */ inThread(main.allMinCuts);
/** {@link main.bridges}, in a thread. */
export const bridges = /* @__PURE__ */ inThread(main.bridges);
/** {@link main.cutsUpTo}, in a thread. */
export const cutsUpTo = /* @__PURE__ */ inThread(main.cutsUpTo);
/** {@link main.cutTree}, in a thread. */
export const cutTree = /* @__PURE__ */ inThread(main.cutTree);
/** {@link main.edgeComponents}, in a thread. */
export const edgeComponents = /* @__PURE__ */ inThread(main.edgeComponents);
/** {@link main.edgeSubgraphs}, in a thread. */
export const edgeSubgraphs = /* @__PURE__ */ inThread(main.edgeSubgraphs);
/** {@link main.minCut}, in a thread. */
export const minCut = /* @__PURE__ */ inThread(main.minCut);
/** {@link main.minCutBetween}, in a thread. */
export const minCutBetween = /* @__PURE__ */ inThread(main.minCutBetween);
/** {@link main.splitClusters}, in a thread. */
export const splitClusters = /* @__PURE__ */ inThread(main.splitClusters);
/** {@link main.stoerWagner}, in a thread. */
export const stoerWagner = /* @__PURE__ */ inThread(main.stoerWagner);
/** {@link main.weakPoints}, in a thread. */
export const weakPoints = /* @__PURE__ */ inThread(main.weakPoints);
