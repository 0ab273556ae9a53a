import { cutOf } from '../../graph/cut.js';
import { checkNetwork, type Network } from '../../graph/network.js';
import { checkedStakes } from '../../graph/stakes.js';
import { contextOf } from '../../support/context.js';
import { checkCount, checkNumber, PREFIX } from '../../support/guards.js';
import { checkUndirected } from '../../support/options.js';
import { protectiveLinks } from './budget.js';
import { CheapestLinks } from './cheapest.js';
import { Distances } from './distances.js';
import { exposureOf } from './exposure.js';
import { fewestLinks } from './fewest.js';
import { checkedCandidates, checkPlaces } from './offers.js';
import { type Base, baseOf } from './quotient.js';
import type { Link, Reinforcement, ReinforceOptions } from './types.js';

/**
 * New links after which no `k - 1` failed edges cut anything off. Edge weights play no part, and a link may double an
 * edge. With `sources`, a node need only keep a route to one of them.
 *
 * - With `k` alone: the fewest links, exactly, by O(log n) capped cut trees.
 * - With `candidates` or `places`: a cheap set, by a heuristic, and a true `lowerBound`.
 * - With a `budget`: the links that protect most node weight, best first, by a greedy heuristic.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a list, cost or weight is of the wrong kind.
 * @throws {RangeError} If `k` is not a whole number from 1 up, a cost or the budget is negative, a node is unknown, or
 * both `candidates` and `places` are given.
 * @example
 * const { links, cost, lowerBound } = reinforce(network, { k: 2, places: { x, y, geographic: true } });
 */
export function reinforce(network: Network, options: ReinforceOptions = {}): Reinforcement {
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
  const base = baseOf(network.edges, k, stakes, context);
  const distances = places ? new Distances(places, context.meter) : undefined;
  const hasSupply = stakes.sources !== undefined;
  const choose = (): PricedLinks => {
    if (base.edges.order <= 1) return priced([], 0);
    if (budget !== undefined) return priced(protectiveLinks(base, { budget, hasSupply, candidates, distances }), 0);
    if (candidates || distances) return cheapest(network, base, candidates ?? [], distances);
    return priced(fewestLinks(base), Infinity);
  };
  const plan = choose();
  const [before, after] = [[], plan.links].map((links) => exposureOf(base, links, hasSupply));
  context.meter.finish();
  return { ...plan, before, after };
}

type PricedLinks = Omit<Reinforcement, 'before' | 'after'>;

function cheapest(network: Network, base: Base, candidates: Link[], distances?: Distances): PricedLinks {
  const plan = new CheapestLinks(base, candidates, distances).run();
  if ('side' in plan) {
    const cut = cutOf(network.edges, plan.side);
    return { links: [], cost: Infinity, lowerBound: Infinity, cut: { ...cut, value: cut.edges.length } };
  }
  // The bound is a long sum. A little is taken off for its rounding, and whole costs then allow no fraction.
  const bound = plan.lowerBound * (1 - 1e-9);
  const isWhole = !distances && candidates.every(({ cost }) => Number.isInteger(cost));
  return priced(plan.links, isWhole ? Math.ceil(bound) : bound);
}

function priced(links: Link[], lowerBound: number): PricedLinks {
  const cost = links.reduce((sum, link) => sum + link.cost, 0);
  return { links, cost, lowerBound: Math.min(cost, lowerBound) };
}
