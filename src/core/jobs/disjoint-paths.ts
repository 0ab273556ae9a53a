import type { Path } from '../engines/routes/outflows.js';
import { shortestRoutes } from '../engines/routes/routes.js';
import { checkedEnds, type Nodes } from '../graph/ends.js';
import type { Network } from '../graph/network.js';
import { unweighted } from '../graph/reweigh.js';
import { contextOf } from '../support/context.js';
import { checkChoice } from '../support/guards.js';
import { type DirectedOptions, respectsDirection } from '../support/options.js';

export interface DisjointPathOptions extends DirectedOptions {
  /** What no two paths may share: `'edges'`, the default, or `'nodes'`. They may always share their ends. */
  disjoint?: 'edges' | 'nodes' | undefined;
}

const PERCENT = 100;

/**
 * As many disjoint paths from `sources` to `targets` as there can be, and of such sets one with the fewest edges in
 * all. The paths are simple, and come shortest first. Weights play no part, and parallel edges are separate.
 * It takes a shortest-path search and a flow for each length of augmenting path.
 *
 * @throws {TypeError} If `network` was not made by `fromEdges`.
 * @throws {RangeError} If an end is empty or holds an unknown node, a node is in both, or `disjoint` is unknown.
 * @example
 * for (const { nodes, edges } of disjointPaths(network, 0, 5, { disjoint: 'nodes' })) console.log(nodes, edges);
 */
export function disjointPaths(
  network: Network,
  sources: Nodes,
  targets: Nodes,
  options: DisjointPathOptions = {},
): Path[] {
  const ends = checkedEnds(network, sources, targets);
  const { disjoint = 'edges', onProgress } = options;
  checkChoice('disjoint', disjoint, ['edges', 'nodes']);
  const rules = { disjoint, isDirected: respectsDirection(options) };
  const context = contextOf({ exact: true }, { onProgress }, PERCENT);
  context.meter.stage(PERCENT);
  const paths = shortestRoutes(unweighted(network), ends, rules, context);
  context.meter.finish();
  return paths;
}
