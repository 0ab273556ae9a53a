export { type AllMinCuts, type AllMinCutsOptions, allMinCuts } from './all-cuts/all-min-cuts.js';
export type { Cactus } from './all-cuts/cactus.js';
export { minCutBetween } from './between.js';
export { bridges } from './connectivity/bridges.js';
export { type EdgeGroupOptions, edgeComponents, edgeSubgraphs } from './connectivity/edge-groups.js';
export type { Cut } from './cut.js';
export { type CutTree, type CutTreeEdge, cutTree } from './cut-tree/index.js';
export { type CutsUpToOptions, cutsUpTo } from './cuts-up-to/cuts-up-to.js';
export { type MinCutOptions, minCut } from './min-cut/min-cut.js';
export type { MinCutStats } from './min-cut/stats.js';
export { type NarrowOptions, narrow, type Subnetwork, type Summary, summarize } from './narrow.js';
export { type EdgeList, fromEdges, type Network, type NetworkOptions } from './network.js';
export type { DirectedOptions, Direction, JobOptions, Progress, ToleranceOptions } from './options.js';
export type { QueueStats } from './queues/max-queue.js';
export { splitClusters } from './split/index.js';
export type { Clustering, Criterion, Split, SplitAction, SplitOptions } from './split/types.js';
export { stoerWagnerMatrix } from './stoer-wagner/matrix.js';
export {
  type PhaseReport,
  type QueueName,
  type StoerWagnerOptions,
  type StoerWagnerStats,
  stoerWagner,
} from './stoer-wagner/stoer-wagner.js';
export { type WeakPointOptions, weakPoints } from './weak-points/index.js';
