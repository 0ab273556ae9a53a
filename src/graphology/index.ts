export type {
  AllMinCutsOptions,
  Criterion,
  CutsUpToOptions,
  DirectedOptions,
  Direction,
  EdgeGroupOptions,
  JobOptions,
  MaxQueue,
  MinCutOptions,
  MinCutStats,
  Progress,
  QueueFactory,
  QueueName,
  QueueStats,
  SplitAction,
  StoerWagnerStats,
  WeakPointOptions,
} from '../core/index.js';
export type { AssignOptions, ClusterAssignOptions } from './assign.js';
export type { CutFunction } from './cut-function.js';
export { type AllMinCuts, allMinCuts, type Cactus } from './jobs/all-min-cuts.js';
export { bridges } from './jobs/bridges.js';
export { type CutTree, type CutTreeEdge, cutTree } from './jobs/cut-tree.js';
export { cutsUpTo } from './jobs/cuts-up-to.js';
export { edgeComponents, edgeSubgraphs } from './jobs/edge-groups.js';
export { minCut } from './jobs/min-cut.js';
export { minCutBetween } from './jobs/min-cut-between.js';
export { type Clustering, type Split, type SplitOptions, splitClusters } from './jobs/split-clusters.js';
export { type PhaseReport, type StoerWagnerOptions, stoerWagner } from './jobs/stoer-wagner.js';
export { weakPoints } from './jobs/weak-points.js';
export type { Cut, NodeKey } from './keys.js';
export type { ClusterLabel, WeightOptions } from './options.js';
