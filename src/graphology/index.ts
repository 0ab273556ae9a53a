export type {
  DirectedOptions,
  Direction,
  JobOptions,
  MinCutStats,
  Progress,
  QueueName,
  QueueStats,
  StoerWagnerStats,
} from '../core/index.js';
export type { AssignOptions } from './assign.js';
export { bridges } from './groups.js';
export type { Cut, NodeKey } from './keys.js';
export {
  type CutFunction,
  type MinCutOptions,
  minCut,
  minCutBetween,
  type PhaseReport,
  type StoerWagnerOptions,
  stoerWagner,
} from './one-cut.js';
export type { WeightOptions } from './read.js';
