import type { StakeOptions } from '../../core/graph/stakes.js';
import type { Flags, Question } from '../types.js';
import { findNode } from './find.js';

export interface SupplyFlags extends Flags {
  from?: string[];
}

/** What `--node-weight` and `--from` put at stake. */
export function stakesOf(question: Question<SupplyFlags>): StakeOptions & { sources?: number[] } {
  return {
    nodeWeights: question.nodeWeights,
    sources: question.flags.from?.map((name) => findNode(question, '--from', name)),
  };
}
