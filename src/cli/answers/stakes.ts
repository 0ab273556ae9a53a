/** What `--node-weight` and `--from` put at stake. */
import { counted, rounded } from '../../core/support/text.js';
import type { SupplyFlags } from '../terminal/cut-flags.js';
import type { Question } from '../types.js';
import { nodesNamed } from './find.js';

export function stakesOf(question: Question<SupplyFlags>): { nodeWeights?: Float64Array; sources?: number[] } {
  const { nodeWeights, flags } = question;
  return { nodeWeights, sources: flags.from && nodesNamed(question, '--from', flags.from) };
}

/** So many nodes, with their weight in the user's own unit. */
export function stakeInWords({ flags }: Question, count: number, weight?: number): string {
  const nodes = counted(count, 'node');
  return flags.nodeWeight === undefined || weight === undefined
    ? nodes
    : `${nodes} (${flags.nodeWeight} ${rounded(weight)})`;
}
