/** The only code that changes a caller's graph. */
import type { Attributes } from 'graphology-types';
import type { Cut } from '../core/graph/cut.js';
import type { Clustering } from '../core/jobs/split-clusters/types.js';
import { PREFIX, show } from '../core/support/guards.js';
import type { Graph } from './read.js';

export interface AssignOptions {
  /** Gets 0 on the first side and 1 on the second; `'side'` by default. */
  nodeSideAttribute?: string;
  /** Gets whether the edge is cut; `'cut'` by default. */
  edgeCutAttribute?: string;
}

export interface ClusterAssignOptions {
  /** Gets the position of the node's cluster in `clusters`, or `null` if it was dropped; `'cluster'` by default. */
  nodeClusterAttribute?: string;
}

export function assignCut<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  { side, edges }: Cut,
  { nodeSideAttribute = 'side', edgeCutAttribute = 'cut' }: AssignOptions,
): void {
  checkAttributeNames({ nodeSideAttribute, edgeCutAttribute });
  assignToNodes(graph, nodeSideAttribute, (v) => side[v]);
  markEdges(graph, edgeCutAttribute, edges);
}

export function assignClusters<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  { clusters }: Clustering,
  { nodeClusterAttribute = 'cluster' }: ClusterAssignOptions,
): void {
  checkAttributeNames({ nodeClusterAttribute });
  const clusterOf = new Int32Array(graph.order).fill(-1);
  for (const [cluster, nodes] of clusters.entries()) for (const v of nodes) clusterOf[v] = cluster;
  assignToNodes(graph, nodeClusterAttribute, (v) => (clusterOf[v] < 0 ? null : clusterOf[v]));
}

function checkAttributeNames(names: Record<string, unknown>): void {
  for (const [option, name] of Object.entries(names)) {
    if (typeof name !== 'string') throw new TypeError(`${PREFIX}${option} must be a string, but is ${show(name)}.`);
  }
}

// Attributes are replaced, not changed in place: one object may have been given to many nodes or edges.

function assignToNodes<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  name: string,
  valueAt: (node: number) => unknown,
): void {
  let v = 0;
  graph.updateEachNodeAttributes((_, attributes) => ({ ...attributes, [name]: valueAt(v++) }), { attributes: [name] });
}

/** Sets the attribute to `true` on `edges`, which ascend, and to `false` on all others. */
function markEdges<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  name: string,
  edges: Int32Array,
): void {
  let e = 0;
  let marked = 0;
  graph.updateEachEdgeAttributes(
    (_, attributes) => {
      const isMarked = edges[marked] === e++;
      if (isMarked) marked++;
      return { ...attributes, [name]: isMarked };
    },
    { attributes: [name] },
  );
}
