export { bridges } from './connectivity/bridges.js';
export type { Cut } from './cut.js';
export { type NarrowOptions, narrow, type Subnetwork, type Summary, summarize } from './narrow.js';
export { type EdgeList, fromEdges, type Network, type NetworkOptions } from './network.js';
export type { DirectedOptions, Direction, JobOptions, Progress, ToleranceOptions } from './options.js';
export type { Clustering, Criterion, Split, SplitAction, SplitOptions } from './split/types.js';
