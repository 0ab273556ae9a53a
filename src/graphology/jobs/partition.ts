import type * as core from '../../core/index.js';
import { partition as partitionOf, partLimit } from '../../core/jobs/partition.js';
import { show } from '../../core/support/guards.js';
import { assignParts, type PartsAssignOptions } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Parts } from '../keys.js';
import { withStakes } from '../node-values.js';

export interface PartitionOptions extends Omit<core.PartitionOptions, 'nodeWeights'> {}

/**
 * Divides the nodes into `k` parts of about even weight, with little weight on the edges between them. No part is empty,
 * or heavier than `1 + imbalance` times the even share, which is rounded up if the weights are whole. The parts are in
 * the order of their first nodes. This is a heuristic, which gives the same result for the same `seed`, and takes as
 * long as some hundreds of passes over the edges. It cuts an infinite edge only if it finds no parts otherwise.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight or an option is out of range, or no such parts are found. The message says what to change.
 * @example
 * const { value, parts, edges } = partition(graph, 4, { connected: true, getNodeWeight: 'people' });
 */
export const partition: JobFunction<{
  args: [k: number];
  options: PartitionOptions;
  reads: 'getEdgeWeight' | 'getNodeWeight';
  result: Parts;
  assign: PartsAssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'partition',
  options: ['imbalance', 'connected', 'seed', 'getNodeWeight'],
  args: ['k'],
  encode(given, keys, nodes): core.PartitionOptions & { k: number } {
    const question = { ...withStakes(given, keys, nodes), k: given.k as number };
    const weights = question.nodeWeights as Float64Array | undefined;
    // Only here can a node that is too heavy be called by its key.
    if (weights) partLimit(weights, question.k, given.imbalance, (v) => show(keys.nodeKeys[v]));
    return question;
  },
  solve: (network, question) => partitionOf(network, question.k, question),
  decode: (parts, { keys }) => keys.parts(parts),
  assign: assignParts,
});
