import type { AbstractGraph, Attributes } from 'graphology-types';
import { buildRows } from '../core/graph/build-rows.js';
import { type NarrowOptions, nodesToKeep } from '../core/jobs/narrow.js';
import { checkCount } from '../core/support/guards.js';
import { checkOptions } from '../core/support/options.js';
import { allowKeys } from './any-key.js';
import { copyOf } from './attributes.js';
import { COMMON_OPTIONS, checkGraph, type Graph, readGraph } from './read.js';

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
  options: NarrowOptions = {},
): AbstractGraph<N, E, G> {
  checkGraph('narrow', graph);
  checkOptions('narrow', options, ['core', 'largestComponent', ...COMMON_OPTIONS]);
  checkCount('core', options.core ?? 0);
  const { keys, edges } = readGraph({ name: 'narrow', ignoresWeights: true }, graph as Graph, {
    direction: 'ignore',
  });
  const keep = nodesToKeep(buildRows(edges), options);
  const copy = graph.nullCopy().replaceAttributes(copyOf(graph.getAttributes()));
  allowKeys(copy as Graph, keys.nodeKeys);
  let v = 0;
  graph.forEachNode((node, attributes) => {
    if (keep[v++] === 1) copy.addNode(node, copyOf(attributes));
  });
  graph.forEachEdge((edge, attributes, source, target, _, __, isUndirected) => {
    if (!copy.hasNode(source) || !copy.hasNode(target)) return;
    copy[isUndirected ? 'addUndirectedEdgeWithKey' : 'addDirectedEdgeWithKey'](
      edge,
      source,
      target,
      copyOf(attributes),
    );
  });
  return copy;
}
