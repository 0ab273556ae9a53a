import type { Cut } from '../../graph/cut.js';
import type { StakeOptions } from '../../graph/stakes.js';
import type { JobOptions } from '../../support/options.js';

export interface ReinforceOptions extends JobOptions, StakeOptions {
  /** Afterwards, no `k - 1` failed edges cut anything off; 2 by default. */
  k?: number | undefined;
  /** The most to spend. The links are then those that protect most node weight. */
  budget?: number | undefined;
  /** The only links that may be built, each at most once. A missing cost is 1. */
  candidates?:
    | {
        sources: ArrayLike<number>;
        targets: ArrayLike<number>;
        costs?: ArrayLike<number | null | undefined> | null;
      }
    | null
    | undefined;
  /** By node: its coordinates, or `NaN`. Any two places may be linked, and a link costs its length. */
  places?: Places | null | undefined;
}

export interface Places {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** Whether they are longitude and latitude. Lengths are then great-circle kilometres. */
  geographic?: boolean | undefined;
}

/** An edge that is yet to be built. */
export interface Link {
  source: number;
  target: number;
  cost: number;
  /** Under a budget: the node weight that it makes safe, given the links before it. */
  protects?: number;
}

/** What `k - 1` failed edges can do to a network. */
export interface Exposure {
  /** The fewest edges whose failure cuts something off, but at most `k`; 0 if it is in pieces. */
  connectivity: number;
  /** The nodes that some such failure cuts off, as `impact` counts them, with those `apart`; and their weight. */
  nodes: number;
  weight: number;
  /** Those of them that have no route to the supply at all. */
  apart: { nodes: number; weight: number };
  /** False if the main part of a component may be exposed too, which happens only from k = 4, without a supply. */
  exact: boolean;
}

export interface Reinforcement {
  links: Link[];
  /** The sum of their costs; `Infinity` if the links on offer cannot reach `k`. */
  cost: number;
  /** No set of links that reaches `k` costs less. It is 0 under a budget. */
  lowerBound: number;
  /** Whether it is proved that no links reach `k` for less. It is false under a budget. */
  optimal: boolean;
  before: Exposure;
  after: Exposure;
  /** Only where `cost` is `Infinity`: a cut that too few of the links on offer cross. Its value counts its edges. */
  cut?: Cut;
}
