import type { Network } from '../../graph/network.js';
import { checkCount, checkNumber, PREFIX, show } from '../../support/guards.js';
import { Tolerance } from '../../support/tolerance.js';
import type { Criterion, SplitRules } from './types.js';

/** Checked rules with their defaults filled in. Unless they hold a function, they can be sent to another thread. */
export interface Rules extends Required<Omit<SplitRules, 'recluster'>>, Pick<SplitRules, 'recluster'> {
  /** Whether sums of weights are exact in the whole network. */
  exact: boolean;
}

export function checkRules(network: Network, options: SplitRules): Rules {
  const { criterion = 'log10', minSize = 2, maxSize = Infinity, recluster } = options;
  checkCriterion(criterion);
  checkCount('minSize', minSize);
  checkCount('maxSize', maxSize, 1);
  if (maxSize < minSize) {
    throw new RangeError(`${PREFIX}maxSize (${maxSize}) is below minSize (${minSize}), so no cluster could remain.`);
  }
  if (recluster !== undefined && typeof recluster !== 'function') {
    throw new TypeError(`${PREFIX}recluster must be a function, but is ${show(recluster)}.`);
  }
  const { relative: tolerance, exact } = new Tolerance(network.exact, options);
  return { criterion, minSize, maxSize, recluster, tolerance, exact };
}

/** The heaviest cut at which a cluster of this size is split. */
export function thresholdAt(rules: Rules, size: number): number {
  return size > rules.maxSize ? Infinity : new Tolerance(rules.exact, rules).atMost(criterionAt(rules.criterion, size));
}

function criterionAt(criterion: Criterion, size: number): number {
  if (criterion === 'log10') return Math.log10(size);
  if (criterion === 'half') return size / 2;
  if (typeof criterion === 'number') return criterion;
  const value: unknown = criterion(size);
  if (typeof value === 'number' && !Number.isNaN(value)) return value;
  throw new TypeError(`${PREFIX}criterion must return a number, but gave ${show(value)} for the size ${size}.`);
}

function checkCriterion(criterion: unknown): void {
  if (typeof criterion === 'number') checkNumber('criterion', criterion);
  else if (typeof criterion !== 'function' && criterion !== 'log10' && criterion !== 'half') {
    const Kind = typeof criterion === 'string' ? RangeError : TypeError;
    throw new Kind(`${PREFIX}criterion must be 'log10', 'half', a number or a function, but is ${show(criterion)}.`);
  }
}
