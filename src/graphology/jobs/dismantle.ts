import type * as core from '../../core/index.js';
import { dismantlingCurve, repeatedNodeError, stepsOf } from '../../core/jobs/dismantle.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Keys, NodeKey } from '../keys.js';
import { withStakes } from '../node-values.js';

export interface DismantleOptions extends Omit<core.DismantleOptions, 'order' | 'nodeWeights'> {
  /** A heuristic `'search'`, which is the default; the highest remaining `'degree'`; `'random'`; or a list of nodes. */
  order?: core.DismantleOrder | (Iterable<NodeKey> & object) | undefined;
}

export type Dismantling = core.Dismantling<string>;
export type DismantleStep = core.DismantleStep<string>;

/**
 * How a network falls apart as its nodes are removed one by one. The search is a heuristic for the order that keeps the
 * heaviest component lightest, and takes as long as some thousands of passes over the edges. Any other order takes
 * O(n + m). The figures of each step are exact. Edge weights play no part, and the graph is not changed.
 *
 * @throws {TypeError} If a node weight, `until` or `seed` is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If one of them is out of range, or `order` is unknown, or lists an unknown node or one twice.
 * @example
 * const { steps } = dismantle(graph, { until: 0.5, getNodeWeight: 'people' });
 * console.log(steps.map((step) => step.node), 'leave no part with more than half of the people');
 */
export const dismantle: JobFunction<{
  args: [];
  options: DismantleOptions;
  reads: 'getNodeWeight';
  result: Dismantling;
  assign: {
    /** Gets the position of the node's step in `steps`, or `null` if it stays; `'step'` by default. */
    nodeStepAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'dismantle',
  options: ['order', 'until', 'seed', 'getNodeWeight'],
  ignoresWeights: true,
  encode: ({ order, ...given }, keys, nodes): core.DismantleOptions => ({
    ...withStakes(given, keys, nodes),
    order: typeof order === 'object' && order !== null && Symbol.iterator in order ? numbered(order, keys) : order,
  }),
  solve: (network, question) => dismantlingCurve(network, question),
  decode: (curve, { keys }) => stepsOf(curve, (node) => keys.nodeKeys[node]),
  assign: {
    nodeStepAttribute: [
      'step',
      ({ nodes }) => {
        const steps = new Map(Array.from(nodes, (node, step) => [node, step]));
        return (node) => steps.get(node) ?? null;
      },
    ],
  },
});

function numbered(order: Iterable<NodeKey>, keys: Keys): number[] {
  const nodes = keys.nodeList(order);
  const seen = new Set<number>();
  const repeated = nodes.find((node) => seen.has(node) || !seen.add(node));
  if (repeated !== undefined) throw repeatedNodeError(keys.nodeKeys[repeated]);
  return nodes;
}
