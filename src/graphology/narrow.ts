import type { AbstractGraph, Attributes } from 'graphology-types';
import { buildRows } from '../core/graph/build-rows.js';
import { type NarrowOptions, nodesToKeep } from '../core/jobs/narrow.js';
import { checkCount } from '../core/support/guards.js';
import { checkOptions } from '../core/support/options.js';
import { allowKeys } from './any-key.js';
import { copyOf } from './attributes.js';
import type { FilterOptions } from './options.js';
import { COMMON_OPTIONS, checkGraph, readGraph } from './read.js';
import type { Graph } from './subgraph.js';

/**
 * A copy of the part of a graph where a minimum cut says more than "there is a leaf": its k-core, and then the largest
 * component of that. Keys and attributes are kept, and so is the direction of edges, which plays no part. O(n + m).
 *
 * @throws {RangeError} If `core` is negative or not whole.
 * @example
 * const { value } = minCut(narrow(graph, { core: 3, largestComponent: true }));
 */
export function narrow<N extends Attributes, E extends Attributes, G extends Attributes>(
  graph: AbstractGraph<N, E, G>,
  options: NarrowOptions & FilterOptions<N, E> = {},
): AbstractGraph<N, E, G> {
  checkGraph('narrow', graph);
  checkOptions('narrow', options, ['core', 'largestComponent', ...COMMON_OPTIONS]);
  checkCount('core', options.core ?? 0);
  const { nodeFilter, edgeFilter } = options as FilterOptions;
  const { subgraph, keys, edges } = readGraph({ name: 'narrow', ignoresWeights: true }, graph as Graph, {
    direction: 'ignore',
    nodeFilter,
    edgeFilter,
  });
  const keep = nodesToKeep(buildRows(edges), options);
  const copy = graph.nullCopy().replaceAttributes(copyOf(graph.getAttributes()));
  allowKeys(copy as Graph, keys.nodeKeys);
  for (const [v, { key, attributes }] of subgraph.nodes.entries()) {
    if (keep[v] === 1) copy.addNode(key, copyOf(attributes as N));
  }
  for (const [e, { key, attributes, source, target, undirected }] of subgraph.edges.entries()) {
    if (keep[edges.sources[e]] === 0 || keep[edges.targets[e]] === 0) continue;
    const add = undirected ? 'addUndirectedEdgeWithKey' : 'addDirectedEdgeWithKey';
    copy[add](key, source.key, target.key, copyOf(attributes as E));
  }
  return copy;
}
