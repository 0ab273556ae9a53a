import { isWeight, nodeAmountError, PREFIX, show } from '../support/guards.js';
import { float64s } from '../support/memory.js';

/** By node: a number, or nothing for the default. */
export type NodeAmounts = ArrayLike<number | null | undefined>;

/** A node without a cost takes one failure like any other, and one without a weight has nothing to lose. */
export const MISSING_AMOUNTS = { cost: 1, weight: 0, supply: 0 };

export type AmountNoun = keyof typeof MISSING_AMOUNTS;

const OPTION_NAMES = { cost: 'nodeCosts', weight: 'nodeWeights', supply: 'nodeSupplies' };

/** A copy of the option `nodeCosts`, `nodeWeights` or `nodeSupplies`. A weight may not be `Infinity`. */
export function checkedAmounts(order: number, noun: AmountNoun, given: NodeAmounts): Float64Array {
  const name = OPTION_NAMES[noun];
  if (typeof given !== 'object' || !Number.isInteger(given.length)) {
    throw new TypeError(`${PREFIX}${name} must be an array or a typed array, but is ${show(given)}.`);
  }
  if (given.length !== order) {
    throw new RangeError(`${PREFIX}${name} must have an entry for each of ${order} nodes, but has ${given.length}.`);
  }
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
