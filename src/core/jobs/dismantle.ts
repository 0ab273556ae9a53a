import { byRemainingDegree, type Curve, curveOf } from '../engines/dismantling/curve.js';
import { DEFAULT_UNTIL, searchedCurve } from '../engines/dismantling/search.js';
import { checkNetwork, checkNode, type Network } from '../graph/network.js';
import { checkedStakes, type StakeOptions } from '../graph/stakes.js';
import { contextOf } from '../support/context.js';
import { checkCount, checkNumber, PREFIX, show } from '../support/guards.js';
import { range, uint8s } from '../support/memory.js';
import { checkUndirected, type JobOptions } from '../support/options.js';
import { shuffle } from '../support/random.js';

export const DISMANTLE_ORDERS = ['search', 'degree', 'random'] as const;

/** Enough for the search to share among its many components. */
const PROGRESS_UNITS = 1_000_000;

export type DismantleOrder = (typeof DISMANTLE_ORDERS)[number];

export interface DismantleOptions extends JobOptions, Pick<StakeOptions, 'nodeWeights'> {
  /** A heuristic `'search'`, which is the default; the highest remaining `'degree'`; `'random'`; or a list of nodes. */
  order?: DismantleOrder | ArrayLike<number> | undefined;
  /** It ends once no component of several nodes has more than this share of all node weight; 0.01 by default. */
  until?: number | undefined;
  /** A whole number that decides the random order, and the random choices of the search; 0 by default. */
  seed?: number | undefined;
}

export interface DismantleStep<Node = number> {
  node: Node;
  /** Once it is removed: the weight of the heaviest component, and how many components there are. */
  largest: number;
  components: number;
}

export interface Dismantling<Node = number> {
  steps: DismantleStep<Node>[];
}

/**
 * How a network falls apart as its nodes are removed one by one. The search is a heuristic for the order that keeps the
 * heaviest component lightest, and takes as long as some thousands of passes over the edges. Any other order takes
 * O(n + m). The figures of each step are exact. Edge weights play no part.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`, or a node weight, `until` or `seed` is no number.
 * @throws {RangeError} If one of them is out of range, or `order` is unknown, or lists an unknown node or one twice.
 * @example
 * const { steps } = dismantle(network, { until: 0.5 });
 * console.log(steps.length, 'nodes break it in half');
 */
export function dismantle(network: Network, options: DismantleOptions = {}): Dismantling {
  return stepsOf(dismantlingCurve(network, options), (node) => node);
}

/** The same in columns. */
export function dismantlingCurve(network: Network, options: DismantleOptions): Curve {
  checkNetwork(network);
  checkUndirected('dismantle', options);
  const { order = 'search', until = DEFAULT_UNTIL, seed = 0 } = options;
  checkNumber('until', until);
  if (until > 1) throw new RangeError(`${PREFIX}until must be a share from 0 to 1, but is ${until}.`);
  checkCount('seed', seed);
  const graph = { rows: network.rows, weights: checkedStakes(network, options).weights };
  const context = contextOf({ exact: true }, options, PROGRESS_UNITS);
  const { meter, tolerance } = context;
  const share = until * graph.weights.reduce((sum, weight) => sum + weight, 0);
  const most = share + tolerance.rounding(share);
  const listed = (): Int32Array => {
    if (order === 'degree') return byRemainingDegree(graph, meter);
    return order === 'random' ? shuffle(range(network.order), seed) : checkedOrder(network, order);
  };
  const curve =
    order === 'search'
      ? searchedCurve(graph, most, seed, PROGRESS_UNITS, context)
      : curveOf(graph, listed(), most, meter);
  meter.finish();
  return curve;
}

export function stepsOf<Node>(
  { nodes, largest, components }: Curve,
  nameOf: (node: number) => Node,
): Dismantling<Node> {
  return {
    steps: Array.from(nodes, (v, i) => ({ node: nameOf(v), largest: largest[i + 1], components: components[i + 1] })),
  };
}

export function repeatedNodeError(node: unknown): Error {
  return new RangeError(`${PREFIX}order lists the node ${show(node)} twice, but a node can be removed only once.`);
}

function checkedOrder(network: Network, order: unknown): Int32Array {
  if (!Array.isArray(order) && !ArrayBuffer.isView(order)) {
    const Kind = typeof order === 'string' ? RangeError : TypeError;
    throw new Kind(`${PREFIX}order must be 'search', 'degree', 'random' or a list of nodes, but is ${show(order)}.`);
  }
  const isListed = uint8s(network.order);
  return Int32Array.from(order as ArrayLike<unknown>, (node) => {
    checkNode(network, node);
    if (isListed[node]++ > 0) throw repeatedNodeError(node);
    return node;
  });
}
