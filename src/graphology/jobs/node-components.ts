import * as core from '../../core/index.js';
import { type JobFunction, jobFunction } from '../job-function.js';

/**
 * The maximal sets of more than `k` nodes whose own subgraph stays connected without any `k - 1` of them, largest
 * first. Two sets may share up to `k - 1` nodes. O(n + m) for `k` up to 2, and beyond that some sweeps of local flows.
 *
 * @throws {TypeError} If `k` is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If `k` is below 1 or not whole.
 * @example
 * const [largest] = nodeComponents(graph, 3);
 */
export const nodeComponents: JobFunction<{
  args: [k: number];
  options: core.JobOptions;
  reads: never;
  result: string[][];
  assign: {
    /** Gets the positions of the node's groups, as an array that may be empty; `'groups'` by default. */
    nodeGroupsAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'nodeComponents',
  ignoresWeights: true,
  args: ['k'],
  solve: (network, question: core.JobOptions & { k: number }) => core.nodeComponents(network, question.k, question),
  decode: (groups, { keys }) => groups.map((group) => keys.nodes(group)),
  assign: { nodeGroupsAttribute: ['groups', (groups, { order }) => positionsOf(groups, order)] },
});

function positionsOf(groups: number[][], order: number): (node: number) => number[] {
  const positions = Array.from({ length: order }, (): number[] => []);
  for (const [i, group] of groups.entries()) for (const node of group) positions[node].push(i);
  return (node) => positions[node];
}
