import type { Attributes, NodeMapper } from 'graphology-types';
import * as core from '../../core/index.js';
import { PREFIX, show } from '../../core/support/guards.js';
import { type ClusterAssignOptions, firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Keys, NodeKey } from '../keys.js';
import type { ClusterLabel, ClusterOptions } from '../options.js';
import type { Graph } from '../read.js';

export interface SplitOptions<N extends Attributes = Attributes>
  extends Omit<core.SplitOptions, 'clusters' | 'recluster'>,
    ClusterOptions<N> {
  /** Divides each part of a cluster that was split, before it is examined. Nodes that it leaves out are dropped. */
  recluster?: (nodes: string[]) => NodeKey[][];
}

export interface Split extends Omit<core.Split, 'label'> {
  /** The label of the starting cluster that it is part of; without `clusters`, the number of its component. */
  label: ClusterLabel;
}

/** Every node is in exactly one of `clusters`, or in `dropped`. */
export interface Clustering {
  clusters: string[][];
  dropped: string[];
  /** The edges that the splits cut. Those between starting clusters are not among them. */
  edges: string[];
  /** The tree of splits in depth-first order: each entry is followed by all that came from it. */
  splits: Split[];
}

interface Question extends core.SplitOptions {
  /** By number of a starting cluster: the label that the caller knows. */
  labels?: ClusterLabel[];
  /** A criterion that is a function travels to a thread as its value at every size. */
  criterionBySize?: number[];
}

/**
 * Cuts each cluster at its most even minimum cut, again and again, until the cut of each is above the criterion.
 * Each step costs about one `allMinCuts` of the cluster in hand.
 *
 * @throws {TypeError} If a weight is no number, or the graph has directed edges and no `direction` is given.
 * @throws {RangeError} If a weight is negative or `NaN`, no node has a cluster, or `maxSize` is below `minSize`.
 * @example
 * const { clusters, dropped } = splitClusters(graph, { clusters: 'community', criterion: 'log10' });
 */
export const splitClusters: JobFunction<{
  args: [];
  options: Omit<SplitOptions, 'clusters'>;
  reads: 'getEdgeWeight' | 'clusters';
  result: Clustering;
  assign: ClusterAssignOptions;
}> = /* @__PURE__ */ jobFunction({
  name: 'splitClusters',
  options: ['clusters', 'criterion', 'minSize', 'maxSize', 'recluster', 'tolerance'],
  encode: (given, keys, graph): Question => ({
    ...given,
    ...readClusters(graph, given),
    recluster: numberedRecluster(keys, given),
  }),
  forThread,
  solve(network, { criterionBySize, criterion, ...options }) {
    const tabulated = criterionBySize && ((size: number): number => criterionBySize[size]);
    return core.splitClusters(network, { ...options, criterion: tabulated ?? criterion });
  },
  decode: ({ clusters, dropped, edges, splits }, { keys, question }) => ({
    clusters: clusters.map((cluster) => keys.nodes(cluster)),
    dropped: keys.nodes(dropped),
    edges: keys.edges(edges),
    splits: splits.map((split) => ({ ...split, label: question.labels?.[split.label] ?? split.label })),
  }),
  assign: { nodeClusterAttribute: ['cluster', ({ clusters }, { order }) => firstListOf(clusters, order)] },
});

function forThread(question: Question, keys: Keys): Question {
  const { criterion, recluster } = question;
  if (recluster !== undefined) {
    throw new TypeError(`${PREFIX}a thread cannot call recluster; use splitClusters from 'graphology-mincut'.`);
  }
  if (typeof criterion !== 'function') return question;
  const criterionBySize: number[] = [];
  for (let size = 1; size <= keys.nodeKeys.length; size++) criterionBySize[size] = criterion(size);
  return { ...question, criterion: undefined, criterionBySize };
}

function readClusters(
  graph: Graph,
  { clusters }: ClusterOptions,
): Pick<Question, 'labels'> & { clusters: Int32Array | undefined } {
  if (clusters === undefined) return { clusters };
  const labelOf = labelGetter(clusters);
  const labels: ClusterLabel[] = [];
  const numberOf = new Map<string, number>();
  const numbers = graph.mapNodes((node, attributes) => {
    const label = labelOf(node, attributes);
    if (label === undefined || label === null || (typeof label === 'number' && label < 0)) return -1;
    if (typeof label !== 'string' && (typeof label !== 'number' || Number.isNaN(label))) {
      throw new TypeError(
        `${PREFIX}the node ${show(node)} has the cluster ${show(label)}; expected a string or a number.`,
      );
    }
    if (!numberOf.has(String(label))) numberOf.set(String(label), labels.push(label) - 1);
    return numberOf.get(String(label)) as number;
  });
  if (labels.length > 0 || graph.order === 0) return { clusters: new Int32Array(numbers), labels };
  const place = typeof clusters === 'string' ? `the attribute ${show(clusters)}` : 'the clusters option';
  throw new RangeError(`${PREFIX}no node has a cluster in ${place}, so every node would be dropped.`);
}

function labelGetter(clusters: ClusterOptions['clusters']): NodeMapper<unknown> {
  if (typeof clusters === 'string') return (_, attributes) => attributes[clusters];
  if (typeof clusters === 'function') return clusters;
  // An array of groups or a Map would be misread as an object of labels.
  if (typeof clusters === 'object' && clusters !== null && !(Symbol.iterator in clusters)) {
    return (node) => (Object.hasOwn(clusters, node) ? clusters[node] : undefined);
  }
  const expected = 'an attribute name, a function or a plain object of labels';
  throw new TypeError(`${PREFIX}clusters must be ${expected}, but is ${show(clusters)}.`);
}

/** Checks the callback's answer here, where a wrong node can be named by its key. */
function numberedRecluster(keys: Keys, { recluster }: Pick<SplitOptions, 'recluster'>): core.SplitOptions['recluster'] {
  if (typeof recluster !== 'function') return recluster;
  return (nodes) => {
    const groups = recluster(keys.nodes(nodes));
    if (!Array.isArray(groups) || !groups.every(Array.isArray)) {
      throw new TypeError(
        `${PREFIX}recluster must return an array of arrays of node keys, but returned ${show(groups)}.`,
      );
    }
    const unplaced = new Set(nodes);
    const place = (key: NodeKey): number => {
      const node = keys.node(key);
      if (unplaced.delete(node)) return node;
      const fault = nodes.includes(node) ? ' twice' : ', which it was not given';
      throw new RangeError(`${PREFIX}recluster returned the node ${show(String(key))}${fault}.`);
    };
    return groups.map((group) => group.map(place));
  };
}
