export type {
  AllMinCutsOptions,
  Criterion,
  CutsUpToOptions,
  DirectedOptions,
  Direction,
  EdgeGroupOptions,
  JobOptions,
  MinCutOptions,
  MinCutStats,
  Progress,
  QueueName,
  QueueStats,
  SplitAction,
  StoerWagnerStats,
  WeakPointOptions,
} from '../core/index.js';
export type { AssignOptions, ClusterAssignOptions } from './assign.js';
export { bridges, edgeComponents, edgeSubgraphs } from './groups.js';
export type { Cut, NodeKey } from './keys.js';
export {
  type AllMinCuts,
  allMinCuts,
  type Cactus,
  type CutTree,
  type CutTreeEdge,
  cutsUpTo,
  cutTree,
  weakPoints,
} from './many-cuts.js';
export {
  type CutFunction,
  minCut,
  minCutBetween,
  type PhaseReport,
  type StoerWagnerOptions,
  stoerWagner,
} from './one-cut.js';
export type { WeightOptions } from './read.js';
export {
  type Clustering,
  type ClusterLabel,
  type Split,
  type SplitOptions,
  splitClusters,
} from './split.js';
