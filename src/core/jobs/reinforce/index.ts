import { cutOf } from '../../graph/cut.js';
import { checkNetwork, checkNode, type Network } from '../../graph/network.js';
import { checkedStakes, type StakeOptions } from '../../graph/stakes.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import { contextOf } from '../../support/context.js';
import { checkCount, checkNumber, lengthOf, PREFIX, show } from '../../support/guards.js';
import { range } from '../../support/memory.js';
import { checkUndirected } from '../../support/options.js';
import { protectiveLinks } from './budget.js';
import { CheapestLinks, costOf, type Plan } from './cheapest.js';
import { Distances } from './distances.js';
import { exposureOf } from './exposure.js';
import { fewestCount, fewestLinks } from './fewest.js';
import { type Base, baseOf, pairsOf, withLinks } from './quotient.js';
import type { Link, Places, Reinforcement, ReinforceOptions } from './types.js';

/** A bound is a long sum, which may be off by this share. */
const ROUNDING = 1e-9;

type PricedLinks = Omit<Reinforcement, 'before' | 'after'>;

/**
 * New links after which no `k - 1` failed edges cut anything off. An edge of infinite weight cannot fail,
 * other weights play no part, and a link may double an
 * edge. With `sources`, a node need only keep a route to one of them.
 *
 * - With `k` alone: the fewest links, exactly, by O(log n) capped cut trees.
 * - With `candidates` or `places`: a cheap set, by a heuristic, and a true `lowerBound`.
 * - With a `budget`: the links that protect most node weight, by a heuristic. More budget never gives a worse plan, and
 *   one that covers the full plan gives that.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a list, cost or weight is of the wrong kind.
 * @throws {RangeError} If `k` is not a whole number from 1 up, a cost or the budget is negative, a node is unknown, or
 * both `candidates` and `places` are given.
 * @example
 * const { links, cost, lowerBound } = reinforce(network, { k: 2, places: { x, y, geographic: true } });
 */
export function reinforce(network: Network, options: ReinforceOptions = {}): Reinforcement {
  return reinforceFrom(network, options);
}

/** What all plans for one network, `k` and stakes start from. */
export function baseFor(network: Network, k: number, options: StakeOptions): Base {
  return baseOf(network.edges, k, checkedStakes(network, options), contextOf({ exact: true }));
}

/** The same as `reinforce`, for a caller that makes several plans. */
export function reinforceFrom(network: Network, options: ReinforceOptions, known?: Base): Reinforcement {
  checkNetwork(network);
  checkUndirected('reinforce', options);
  const { k = 2, budget, places, onProgress } = options;
  checkCount('k', k, 1);
  if (k === Infinity) throw new RangeError(`${PREFIX}k must be finite, since no number of links reaches Infinity.`);
  if (budget !== undefined) checkNumber('budget', budget);
  if (budget !== undefined && k === 1)
    throw new RangeError(`${PREFIX}a budget protects against k - 1 failures, so k must be at least 2.`);
  if (places && options.candidates)
    throw new RangeError(`${PREFIX}links cost what the candidates say, or their length; give only one of the two.`);
  if (places) checkPlaces(network, places);
  const candidates = options.candidates ? checkedCandidates(network, options.candidates) : undefined;
  const stakes = checkedStakes(network, options);

  const context = contextOf({ exact: true }, { onProgress }, Math.max(1, network.order));
  const base = known ? { ...known, context } : baseOf(network.edges, k, stakes, context);
  const distances = places ? new Distances(places, context.meter) : undefined;
  const offers = distances?.spanningLinks(base.labels, base.edges.order) ?? candidates;
  const cheapest = offers && new CheapestLinks(base, offers, distances !== undefined);
  const fullPlan = (): Plan =>
    cheapest && base.edges.order > 1 ? cheapest.run(distances) : { links: fewestLinks(base) };
  const lowerBound = (): number => (cheapest ? safeBound(cheapest.lowerBound, candidates) : fewestCount(base));

  let result: PricedLinks;
  if (budget !== undefined) {
    const plan = budget >= lowerBound() ? fullPlan() : undefined;
    const links = protectiveLinks(base, {
      budget,
      offers,
      distances,
      full: plan && 'links' in plan ? plan.links : undefined,
    });
    result = { links, cost: costOf(links), lowerBound: 0, optimal: false };
  } else {
    const plan = fullPlan();
    result = 'links' in plan ? priced(plan.links, lowerBound()) : refusal(network, plan.side);
  }
  const before = exposureOf(base, { ...base, labels: range(base.edges.order) });
  const after = exposureOf(base, withLinks(base, pairsOf(result.links, base.labels), base));
  context.meter.finish();
  return { ...result, before, after };
}

/** The nodes that `before` counts, without those that are `apart`. */
export function nodesAtRisk(base: Base): Int32Array {
  const atRisk = new Uint8Array(base.edges.order);
  exposureOf(base, { ...base, labels: range(base.edges.order) }, atRisk);
  return positionsWhere(base.labels.length, (v) => atRisk[base.labels[v]] === 1);
}

/** A little is taken off for rounding, and whole costs then allow no fraction. */
function safeBound(bound: number, candidates?: Link[]): number {
  const safe = bound * (1 - ROUNDING);
  return candidates?.every(({ cost }) => Number.isInteger(cost)) ? Math.ceil(safe) : safe;
}

function priced(links: Link[], lowerBound: number): PricedLinks {
  const cost = costOf(links);
  return {
    links: links.map((link) => ({ ...link })),
    cost,
    lowerBound,
    optimal: cost * (1 - 2 * ROUNDING) <= lowerBound,
  };
}

function refusal(network: Network, side: Uint8Array): PricedLinks {
  const cut = cutOf(network.edges, side);
  return { links: [], cost: Infinity, lowerBound: Infinity, optimal: false, cut: { ...cut, value: cut.edges.length } };
}

/** The candidates as links. One that costs `Infinity` cannot be built. */
function checkedCandidates(network: Network, candidates: NonNullable<ReinforceOptions['candidates']>): Link[] {
  const { sources, targets, costs } = candidates;
  checkLists('candidates', { sources, targets, ...(costs != null && { costs }) }, sources?.length);
  const links = Array.from(sources, (source, i) => ({ source, target: targets[i], cost: costs?.[i] ?? 1 }));
  for (const [i, { source, target, cost }] of links.entries()) {
    checkNode(network, source);
    checkNode(network, target);
    checkNumber(`the cost of candidate ${i}`, cost);
  }
  return links.filter(({ cost }) => cost < Infinity);
}

function checkPlaces({ order }: Network, { x, y, geographic }: Places): void {
  checkLists('places', { x, y }, order);
  for (let v = 0; v < order; v++) {
    if (typeof x[v] !== 'number' || typeof y[v] !== 'number') {
      throw new TypeError(
        `${PREFIX}node ${v} has the place ${show(x[v])}, ${show(y[v])}; coordinates must be numbers, or NaN.`,
      );
    }
    if (geographic && Math.abs(y[v]) > 90) {
      throw new RangeError(`${PREFIX}the place ${x[v]}, ${y[v]} has a latitude beyond 90; longitude comes first.`);
    }
  }
}

function checkLists(owner: string, lists: Record<string, ArrayLike<unknown>>, length: number): void {
  for (const [name, list] of Object.entries(lists)) {
    if (lengthOf(`${owner}.${name}`, list) !== length)
      throw new RangeError(`${PREFIX}${owner}.${name} must have ${length} entries, but has ${list.length}.`);
  }
}
