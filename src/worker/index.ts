// The types of options and results are those of the main entry, and are imported from there.
export { bridges, edgeComponents, edgeSubgraphs } from './groups.js';
export type { AbortOptions } from './job.js';
export { allMinCuts, cutsUpTo, cutTree, weakPoints } from './many-cuts.js';
export { type AsyncCutFunction, minCut, minCutBetween, stoerWagner } from './one-cut.js';
export { splitClusters } from './split.js';
