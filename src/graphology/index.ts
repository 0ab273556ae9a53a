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
  NarrowOptions,
  Progress,
  QueueFactory,
  QueueName,
  QueueStats,
  SplitAction,
  StoerWagnerStats,
} from '../core/index.js';
export type {
  AssignOptions,
  ClusterAssignOptions,
  CutListAssignOptions,
  NodeCutAssignOptions,
  PartsAssignOptions,
} from './assign.js';
export type { CutFunction } from './job-function.js';
export { type AllMinCuts, allMinCuts, type Cactus } from './jobs/all-min-cuts.js';
export { allMinNodeCuts } from './jobs/all-min-node-cuts.js';
export { articulationPoints } from './jobs/articulation-points.js';
export { bridges } from './jobs/bridges.js';
export { type CutTree, type CutTreeEdge, cutTree } from './jobs/cut-tree.js';
export { cutsUpTo } from './jobs/cuts-up-to.js';
export { type DisjointPathOptions, disjointPaths, type Path } from './jobs/disjoint-paths.js';
export { type DismantleOptions, type DismantleStep, type Dismantling, dismantle } from './jobs/dismantle.js';
export { edgeComponents, edgeSubgraphs } from './jobs/edge-groups.js';
export { type Impact, type ImpactOptions, impact } from './jobs/impact.js';
export { type EdgeFlow, type MaxFlow, maxFlow } from './jobs/max-flow.js';
export { minCut } from './jobs/min-cut.js';
export { minCutBetween } from './jobs/min-cut-between.js';
export { minNodeCut } from './jobs/min-node-cut.js';
export { minNodeCutBetween } from './jobs/min-node-cut-between.js';
export { type MultiwayCut, multiwayCut } from './jobs/multiway-cut.js';
export { nodeComponents } from './jobs/node-components.js';
export { type Outage, type OutageOptions, type Outages, outages } from './jobs/outages.js';
export { type PartitionOptions, partition } from './jobs/partition.js';
export { type Link, type Reinforcement, type ReinforceOptions, reinforce } from './jobs/reinforce.js';
export { type Clustering, type Split, type SplitOptions, splitClusters } from './jobs/split-clusters.js';
export { type PhaseReport, type StoerWagnerOptions, stoerWagner } from './jobs/stoer-wagner.js';
export { type WeakNodeCut, weakNodes } from './jobs/weak-nodes.js';
export { type WeakPoint, weakPoints } from './jobs/weak-points.js';
export type { Cut, NodeCut, NodeKey, Parts } from './keys.js';
export { narrow } from './narrow.js';
export type {
  ClusterLabel,
  EdgeLengthOptions,
  FilterOptions,
  NodeCostOptions,
  NodeSupplyOptions,
  NodeWeightOptions,
  PlaceOptions,
  WeakPointOptions,
  WeightOptions,
} from './options.js';
export { type LiveMinCut, type WatchOptions, watchMinCut } from './watch/index.js';
