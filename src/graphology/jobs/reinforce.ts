import * as core from '../../core/index.js';
import { PREFIX, show } from '../../core/support/guards.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Cut, Keys, NodeKey } from '../keys.js';
import type { NodeValues } from '../node-values.js';
import { withStakes } from '../node-values.js';
import type { PlaceOptions, SupplyOptions } from '../options.js';

export interface ReinforceOptions
  extends Pick<core.ReinforceOptions, keyof core.JobOptions | 'k' | 'budget'>,
    SupplyOptions {
  /** The only links that may be built, each at most once. A missing cost is 1. */
  candidates?: Iterable<{ source: NodeKey; target: NodeKey; cost?: number | null | undefined }> | null | undefined;
  /** Whether the places are longitude and latitude. Lengths are then great-circle kilometres. */
  geographic?: boolean | undefined;
}

/** An edge that is yet to be built. */
export interface Link {
  source: string;
  target: string;
  cost: number;
  /** Under a budget: the node weight that it makes safe, given the links before it. */
  protects?: number;
}

export interface Reinforcement {
  links: Link[];
  /** The sum of their costs; `Infinity` if the links on offer cannot reach `k`. */
  cost: number;
  /** No set of links that reaches `k` costs less. It is 0 under a budget. */
  lowerBound: number;
  /** Whether it is proved that no links reach `k` for less. It is false under a budget. */
  optimal: boolean;
  /** What `k - 1` failed edges can do without the links, and with them. */
  before: core.Exposure;
  after: core.Exposure;
  /** Only where `cost` is `Infinity`: a cut that too few of the links on offer cross. Its value counts its edges. */
  cut?: Cut;
}

/**
 * New links after which no `k - 1` failed edges cut anything off. An edge of infinite weight cannot fail,
 * other weights play no part, a link may double an
 * edge, and the graph is not changed. With `sources`, a node need only keep a route to one of them.
 *
 * - With `k` alone: the fewest links, exactly, by O(log n) capped cut trees.
 * - With `candidates` or `getNodePlace`: a cheap set, by a heuristic, and a true `lowerBound`.
 * - With a `budget`: the links that protect most node weight, by a heuristic. More budget never gives a worse plan, and
 *   one that covers the full plan gives that.
 *
 * @throws {TypeError} If a cost, weight or place is of the wrong kind, or the graph has directed edges and no `direction`.
 * @throws {RangeError} If `k` is not a whole number from 1 up, a cost or the budget is negative, a node is unknown, or
 * both `candidates` and `getNodePlace` are given.
 * @example
 * const { links } = reinforce(graph, { getNodePlace: ['lon', 'lat'], geographic: true });
 * for (const { source, target } of links) graph.mergeEdge(source, target);
 */
export const reinforce: JobFunction<{
  args: [];
  options: ReinforceOptions;
  reads: 'getEdgeWeight' | 'getNodeWeight' | 'getNodePlace';
  result: Reinforcement;
  assign: {
    /** Gets how many of the links end at the node; `'links'` by default. */
    nodeLinksAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'reinforce',
  options: ['k', 'budget', 'candidates', 'getNodePlace', 'geographic', 'sources', 'getNodeWeight'],
  ignoresWeights: true,
  keepsInfinity: true,
  encode: ({ candidates, getNodePlace, geographic, ...given }, keys, nodes): core.ReinforceOptions => ({
    ...withStakes(given, keys, nodes),
    candidates: candidates == null ? undefined : numbered(keys, candidates),
    places: getNodePlace == null ? undefined : { ...placesOf(getNodePlace, keys, nodes), geographic },
  }),
  solve: (network, question) => core.reinforce(network, question),
  decode: ({ links, cut, ...costs }, { keys }) => ({
    links: links.map((link) => ({ ...link, source: keys.nodeKeys[link.source], target: keys.nodeKeys[link.target] })),
    ...costs,
    ...(cut && { cut: keys.cut(cut) }),
  }),
  assign: {
    nodeLinksAttribute: [
      'links',
      ({ links }, { order }) => {
        const counts = new Int32Array(order);
        for (const { source, target } of links) for (const end of [source, target]) counts[end]++;
        return (v) => counts[v];
      },
    ],
  },
});

function numbered(
  keys: Keys,
  candidates: NonNullable<ReinforceOptions['candidates']>,
): core.ReinforceOptions['candidates'] {
  if (typeof candidates !== 'object' || !(Symbol.iterator in candidates)) {
    throw new TypeError(`${PREFIX}candidates must be a list of { source, target, cost }, but is ${show(candidates)}.`);
  }
  const list = [...candidates];
  return {
    sources: list.map((link) => keys.node(link?.source)),
    targets: list.map((link) => keys.node(link.target)),
    costs: list.map((link) => link.cost),
  };
}

function placesOf(
  getter: NonNullable<PlaceOptions['getNodePlace']>,
  { nodeKeys }: Keys,
  nodes: NodeValues,
): core.Places {
  if (typeof getter !== 'function' && !(Array.isArray(getter) && getter.length === 2)) {
    throw new TypeError(`${PREFIX}getNodePlace must be two attribute names or a function, but is ${show(getter)}.`);
  }
  const places = pairsOf(getter, nodes).map((pair, v) => {
    const [x, y] = pair.map((coordinate) => coordinate ?? Number.NaN);
    if (typeof x === 'number' && typeof y === 'number') return [x, y];
    throw new TypeError(
      `${PREFIX}node ${show(nodeKeys[v])} has the place ${show(x)}, ${show(y)}; coordinates must be numbers.`,
    );
  });
  if (places.length > 0 && places.every(([x, y]) => Number.isNaN(x + y)))
    throw new RangeError(`${PREFIX}getNodePlace gives no node a place.`);
  return { x: Float64Array.from(places, ([x]) => x), y: Float64Array.from(places, ([, y]) => y) };
}

function pairsOf(getter: NonNullable<PlaceOptions['getNodePlace']>, nodes: NodeValues): unknown[][] {
  if (typeof getter !== 'function') {
    const [xs, ys] = getter.map((name) => nodes.read('getNodePlace', name));
    return xs.map((x, v) => [x, ys[v]]);
  }
  // The pair is copied, since the function may give an array that the graph holds and that may change.
  return nodes.read('getNodePlace', (node, attributes) => {
    const place = getter(node, attributes);
    return [place?.[0], place?.[1]];
  }) as unknown[][];
}
