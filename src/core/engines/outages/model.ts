/** What the `outages` job asks of a model of what is served, and the list in which a model leaves its worst pairs. */

import { heapOf } from '../../queues/heap.js';
import { PREFIX } from '../../support/guards.js';

export type Kind = 'edges' | 'nodes';

/** A loss is `served` less what is served after the failure. It is never negative, and exactly 0 if nothing is lost. */
export interface Model {
  /** All node weight. It is exactly `served` if none goes unserved. */
  readonly total: number;
  /** The node weight that the intact network serves. */
  readonly served: number;
  /** How far a loss may be off, if that is more than the rounding of its own last digits. */
  readonly noise?: number;
  /** By edge or node: what its failure alone loses. Those that `canFail` leaves out may get any value. */
  singles(kind: Kind, canFail: Uint8Array): Float64Array;
  /** By group: what is lost if its edges fail together. No group lists an edge twice. */
  groups(groups: readonly number[][]): Float64Array;
  /** Where even the singles may take long: about the fewest steps that they and the pairs take, from a quick sample. */
  leastSteps?(kind: Kind, canFail: Uint8Array): number;
  /** Offers each pair that may belong in the list, once. */
  pairs(worst: WorstPairs): void;
}

export interface Pair {
  readonly first: number;
  readonly second: number;
  readonly lost: number;
}

export interface PairLimits {
  top: number;
  /** What a pair must lose more than, even while the list has room. */
  floor: number;
  noise: number;
  /** The steps that the search may take. */
  steps: number;
}

/** A step is an arc read, and this many take about a second (`power`). */
export const STEPS_A_SECOND = 1e8;
/** A longer list takes gigabytes. A ring of 2,000 nodes has so many pairs of edges. */
const MOST_PAIRS = 2e6;
/** The share by which a pair may seem to exceed its two singles, by rounding alone. */
const ROUNDING = 2 ** -46;

/** The `top` worst pairs of one kind that lose more together than the sum of each alone. */
export class WorstPairs {
  /** A pair that loses no more than this is not wanted. It rises once the list is full. */
  floor: number;
  private readonly heap = heapOf<Pair>((a, b) => a.lost - b.lost || b.first - a.first || b.second - a.second);

  /** `singles` has each one's loss alone, and `NaN` for what cannot fail. */
  constructor(
    readonly kind: Kind,
    readonly singles: Float64Array,
    private readonly limits: PairLimits,
  ) {
    this.floor = limits.floor;
  }

  canFail(item: number): boolean {
    return this.singles[item] >= 0;
  }

  /** Takes the pair if it belongs. `lost` is what the two lose together. */
  offer(a: number, b: number, lost: number): void {
    const { heap, singles, limits } = this;
    if (!(lost > this.floor && lost - singles[a] - singles[b] > this.margin(lost))) return;
    heap.push({ first: Math.min(a, b), second: Math.max(a, b), lost });
    if (heap.size() > limits.top) heap.pop();
    if (heap.size() === limits.top) this.floor = (heap.front() as Pair).lost;
    if (heap.size() > MOST_PAIRS) throw new TooManyPairs(`more than two million pairs of ${this.kind} qualify`);
  }

  /** Refuses the search if the `steps` that it expects still to take are too many. */
  afford(steps: number): void {
    afford(this.kind, steps, this.limits.steps);
  }

  /** Whether the list can fill up, so that its floor rises. */
  get isBounded(): boolean {
    return this.limits.top < Infinity;
  }

  /** Worst first. */
  list(): Pair[] {
    return this.heap.toArray().reverse();
  }

  /** Whole numbers are exact. */
  private margin(lost: number): number {
    return Math.max(this.limits.noise, Number.isSafeInteger(lost) ? Math.min(0.5, lost * ROUNDING) : lost * ROUNDING);
  }
}

export function afford(kind: Kind, steps: number, allowed: number): void {
  if (steps <= allowed) return;
  const hours = Math.max(1, Math.round(steps / STEPS_A_SECOND / 3600));
  throw new TooManyPairs(`the search for pairs of ${kind} may take ${hours} hour${hours > 1 ? 's' : ''} or more`);
}

export class TooManyPairs extends RangeError {
  readonly code = 'too-many-pairs';

  constructor(readonly reason: string) {
    const advice = "Ask for a smaller top, let only 'edges' or only 'nodes' fail, or narrow the graph.";
    super(`${PREFIX}${reason}. ${advice}`);
  }
}
