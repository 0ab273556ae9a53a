export type { Cactus } from './engines/cactus/cactus.js';
export type { MinCutStats } from './engines/min-cut/stats.js';
export type { Path } from './engines/routes/routes.js';
export type { Impact } from './engines/stranding.js';
export type { Certainty, WeakList } from './engines/weak-cuts/ranking.js';
export type { Cut } from './graph/cut.js';
export { type EdgeList, fromEdges, type Network, type NetworkOptions } from './graph/network.js';
export type { NodeCut, NodeCutOptions } from './graph/node-cut.js';
export type { Parts } from './graph/parts.js';
export type { Subnetwork } from './graph/subnetwork.js';
export { type AllMinCuts, type AllMinCutsOptions, allMinCuts } from './jobs/all-min-cuts.js';
export { allMinNodeCuts } from './jobs/all-min-node-cuts.js';
export { articulationPoints } from './jobs/articulation-points.js';
export { bridges } from './jobs/bridges.js';
export { type CutTree, type CutTreeEdge, cutTree } from './jobs/cut-tree.js';
export { type CutsUpToOptions, cutsUpTo } from './jobs/cuts-up-to.js';
export { type DisjointPathOptions, disjointPaths } from './jobs/disjoint-paths.js';
export {
  type DismantleOptions,
  type DismantleOrder,
  type DismantleStep,
  type Dismantling,
  dismantle,
} from './jobs/dismantle.js';
export { type EdgeGroupOptions, edgeComponents, edgeSubgraphs } from './jobs/edge-groups.js';
export { type ImpactOptions, impact } from './jobs/impact.js';
export { type MaxFlow, maxFlow } from './jobs/max-flow.js';
export { type MinCutOptions, minCut } from './jobs/min-cut.js';
export { minCutBetween } from './jobs/min-cut-between.js';
export { minNodeCut } from './jobs/min-node-cut.js';
export { minNodeCutBetween, type NodeCutBetween } from './jobs/min-node-cut-between.js';
export { type MultiwayCut, multiwayCut } from './jobs/multiway-cut.js';
export { type NarrowOptions, narrow } from './jobs/narrow.js';
export { nodeComponents } from './jobs/node-components.js';
export { type Outage, type OutageOptions, type Outages, outages } from './jobs/outages.js';
export { type PartitionOptions, partition } from './jobs/partition.js';
export { reinforce } from './jobs/reinforce/index.js';
export type { Exposure, Link, Places, Reinforcement, ReinforceOptions } from './jobs/reinforce/types.js';
export { splitClusters } from './jobs/split-clusters/index.js';
export type { Clustering, Criterion, Split, SplitAction, SplitOptions } from './jobs/split-clusters/types.js';
export { stoerWagnerMatrix } from './jobs/stoer-wagner/matrix.js';
export {
  type PhaseReport,
  type StoerWagnerOptions,
  type StoerWagnerStats,
  stoerWagner,
} from './jobs/stoer-wagner/stoer-wagner.js';
export { type Summary, summarize } from './jobs/summarize.js';
export { type WeakNodeCut, type WeakNodeOptions, weakNodes } from './jobs/weak-nodes/index.js';
export { type WeakPoint, type WeakPointOptions, weakPoints } from './jobs/weak-points/index.js';
export type { MaxQueue, QueueFactory, QueueStats } from './queues/max-queue.js';
export type { QueueName } from './queues/names.js';
export type { DirectedOptions, Direction, JobOptions } from './support/options.js';
export type { Progress } from './support/progress.js';
export type { ToleranceOptions } from './support/tolerance.js';
