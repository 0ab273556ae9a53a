import { checkEntries, isWeight, nodeAmountError } from '../support/guards.js';
import { float64s } from '../support/memory.js';

/** By node: a number, or nothing for the default. */
export type NodeAmounts = ArrayLike<number | null | undefined>;

/** A node without a cost takes one failure like any other, and one without a weight has nothing to lose. */
export const MISSING_AMOUNTS = { cost: 1, weight: 0, supply: 0 };

export type AmountNoun = keyof typeof MISSING_AMOUNTS;

const OPTION_NAMES = { cost: 'nodeCosts', weight: 'nodeWeights', supply: 'nodeSupplies' };

/** A copy of the option `nodeCosts`, `nodeWeights` or `nodeSupplies`. A weight may not be `Infinity`. */
export function checkedAmounts(order: number, noun: AmountNoun, given: NodeAmounts): Float64Array {
  checkEntries(OPTION_NAMES[noun], given, order, 'nodes');
  const amounts = float64s(order);
  for (let v = 0; v < order; v++) {
    const amount = given[v] ?? MISSING_AMOUNTS[noun];
    if (!isAmount(noun, amount)) throw nodeAmountError(String(v), noun, amount);
    amounts[v] = amount;
  }
  return amounts;
}

export function isAmount(noun: AmountNoun, value: unknown): value is number {
  return isWeight(value) && (noun !== 'weight' || value < Infinity);
}
