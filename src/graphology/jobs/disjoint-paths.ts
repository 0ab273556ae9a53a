import * as core from '../../core/index.js';
import { firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeKeys } from '../keys.js';

/** From a source to a target: edge `edges[i]` joins `nodes[i]` to `nodes[i + 1]`. */
export interface Path {
  nodes: string[];
  edges: string[];
}

/**
 * As many disjoint paths from `sources` to `targets` as there can be, and of such sets one with the fewest edges in
 * all. The paths are simple, and come shortest first. Weights play no part, and parallel edges are separate.
 * It takes a shortest-path search and a flow for each length of augmenting path.
 *
 * @throws {TypeError} If the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If an end is empty or unknown, a node is in both ends, or `disjoint` is unknown.
 * @example
 * for (const { nodes } of disjointPaths(graph, 'plant', 'town', { disjoint: 'nodes' })) console.log(nodes.join(' > '));
 */
export const disjointPaths: JobFunction<{
  args: [sources: NodeKeys, targets: NodeKeys];
  options: core.DisjointPathOptions;
  reads: never;
  result: Path[];
  assign: {
    /** Gets the position of the edge's path, or `null`; `'path'` by default. */
    edgePathAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'disjointPaths',
  options: ['disjoint'],
  hasDirection: true,
  ignoresWeights: true,
  args: ['sources', 'targets'],
  encode: (given, keys) => ({ ...given, ...keys.ends(given.sources, given.targets) }),
  solve: (network, question) => core.disjointPaths(network, question.sources, question.targets, question),
  decode: (paths, { keys }) =>
    paths.map(({ nodes, edges }) => ({ nodes: keys.nodes(nodes), edges: keys.edges(edges) })),
  assign: {
    edgePathAttribute: [
      'path',
      (paths, { sources }) =>
        firstListOf(
          paths.map((path) => path.edges),
          sources.length,
        ),
    ],
  },
});
