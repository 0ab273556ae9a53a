import { checkNumber } from './guards.js';

export interface ToleranceOptions {
  /** The relative difference up to which two values are equal: 1e-9 for fractional weights, else 0. */
  tolerance?: number | undefined;
}

const DEFAULT = 1e-9;
/** The relative difference that sums of fractions may show by rounding alone. */
const ROUNDING = 1e-12;
/** Far below `ROUNDING`, and yet 64 units in the last place: more than a flow loses along its paths. */
const FLOW_ROUNDING = 2 ** -46;

/** Every comparison of a weight with a limit, in every job. */
export class Tolerance {
  readonly relative: number;

  /** `exact` says whether every sum of the weights is exact. */
  constructor(
    readonly exact: boolean,
    { tolerance = exact ? 0 : DEFAULT }: ToleranceOptions = {},
  ) {
    checkNumber('tolerance', tolerance);
    this.relative = tolerance;
  }

  /** The heaviest weight that counts as at most `limit`. */
  atMost(limit: number): number {
    return limit > 0 ? limit * (1 + this.relative) : limit;
  }

  /** The lightest weight that counts as at least `limit`. */
  atLeast(limit: number): number {
    const least = limit / (1 + this.relative) || 0;
    return this.exact ? Math.ceil(least) : least;
  }

  /** How much heavier than `value` a cut may be and still tie with it. */
  slack(value: number): number {
    return this.exact ? Math.floor(value * this.relative) : Math.max(value * this.relative, this.rounding(value));
  }

  /** What rounding alone may add to a sum of this size, or take from it. */
  rounding(value: number): number {
    return value * ROUNDING;
  }

  /** The next weight that can be told from `weight`: a flow that falls short of it shows a cut of at most `weight`. */
  above(weight: number): number {
    return this.exact ? Math.floor(weight) + 1 : weight + this.rounding(weight) + Number.MIN_VALUE;
  }

  /** The least flow that has reached `weight`. Without this margin, each tie of fractions would cost a full search. */
  reaching(weight: number): number {
    return this.exact ? weight : weight * (1 - FLOW_ROUNDING);
  }
}

/**
 * The greatest power of ten by which `terms` times `amount` stays within 2^53, up to which whole numbers add exactly.
 * Amounts that are multiplied by it and rounded keep the decimals that people write.
 */
export function decimalScale(amount: number, terms: number): number {
  return Number(`1e${Math.min(300, Math.floor(Math.log10(2 ** 53 / terms) - Math.log10(amount)))}`);
}
