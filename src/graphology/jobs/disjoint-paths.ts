import * as core from '../../core/index.js';
import { firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { NodeKeys } from '../keys.js';

export interface DisjointPathOptions extends Omit<core.DisjointPathOptions, 'edgeLengths'> {}

/** From a source to a target: edge `edges[i]` joins `nodes[i]` to `nodes[i + 1]`. */
export interface Path {
  nodes: string[];
  edges: string[];
  /** The sum of its edges' lengths, or without those, their number. */
  length: number;
}

/**
 * `count` disjoint paths from `sources` to `targets`, or as many as there can be, and of such sets one with the least
 * total length. The paths are simple, and come shortest first. Weights play no part, and parallel edges are separate.
 * It takes at most a shortest-path search and a flow for each length of augmenting path.
 *
 * @throws {TypeError} If a length is missing or no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If an end is empty or unknown, a node is in both ends, a length is negative, `count` is
 *   below 1, or `disjoint` is unknown.
 * @example
 * const [working, backup] = disjointPaths(graph, 'plant', 'town', { count: 2, getEdgeLength: 'km' });
 */
export const disjointPaths: JobFunction<{
  args: [sources: NodeKeys, targets: NodeKeys];
  options: DisjointPathOptions;
  reads: 'getEdgeLength';
  result: Path[];
  assign: {
    /** Gets the position of the edge's path, or `null`; `'path'` by default. */
    edgePathAttribute?: string;
  };
}> = /* @__PURE__ */ jobFunction({
  name: 'disjointPaths',
  options: ['disjoint', 'count', 'getEdgeLength'],
  hasDirection: true,
  ignoresWeights: true,
  args: ['sources', 'targets'],
  encode: ({ getEdgeLength, ...given }, keys, nodes) => ({
    ...given,
    ...keys.ends(given.sources, given.targets),
    edgeLengths: getEdgeLength == null ? undefined : nodes.readLengths(getEdgeLength),
  }),
  solve: (network, question) => core.disjointPaths(network, question.sources, question.targets, question),
  decode: (paths, { keys }) =>
    paths.map(({ nodes, edges, length }) => ({ nodes: keys.nodes(nodes), edges: keys.edges(edges), length })),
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
