import type { Attributes, NodeMapper } from 'graphology-types';
import * as core from '../../core/index.js';
import { PREFIX, show } from '../../core/support/guards.js';
import { type ClusterAssignOptions, firstListOf } from '../assign.js';
import { type JobFunction, jobFunction } from '../job-function.js';
import type { Keys, NodeKey } from '../keys.js';
import type { NodeValues } from '../node-values.js';
import type { ClusterLabel, ClusterOptions } from '../options.js';

export interface SplitOptions<N extends Attributes = Attributes>
  extends Omit<core.SplitOptions, 'clusters' | 'recluster'>,
    ClusterOptions<N> {
  /** Divides each part of a cluster that was split, before it is examined. Nodes that it leaves out are dropped. */
  recluster?: ((nodes: string[]) => NodeKey[][]) | undefined;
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
  encode: (given, keys, nodes): Question => ({
    ...given,
    ...readClusters(given, keys, nodes),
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
  { clusters }: ClusterOptions,
  keys: Keys,
  nodes: NodeValues,
): Pick<Question, 'labels'> & { clusters: Int32Array | undefined } {
  if (clusters === undefined) return { clusters };
  const labels: ClusterLabel[] = [];
  const numberOf = new Map<string, number>();
  const numbers = nodes.read('clusters', labelGetter(clusters, keys)).map((label, v) => {
    if (label === undefined || label === null || (typeof label === 'number' && label < 0)) return -1;
    if (typeof label !== 'string' && (typeof label !== 'number' || Number.isNaN(label))) {
      throw new TypeError(
        `${PREFIX}the node ${show(keys.nodeKeys[v])} has the cluster ${show(label)}; expected a string or a number.`,
      );
    }
    if (!numberOf.has(String(label))) numberOf.set(String(label), labels.push(label) - 1);
    return numberOf.get(String(label)) as number;
  });
  if (labels.length > 0 || numbers.length === 0) return { clusters: new Int32Array(numbers), labels };
  throw new RangeError(`${PREFIX}clusters gives no node a cluster, so every node would be dropped.`);
}

function labelGetter(clusters: ClusterOptions['clusters'], keys: Keys): string | NodeMapper<unknown> {
  if (typeof clusters === 'string' || typeof clusters === 'function') return clusters;
  if (typeof clusters !== 'object' || clusters === null) throw clustersError(show(clusters));
  let labels: Map<string, unknown>;
  if (!(Symbol.iterator in clusters)) labels = new Map(Object.entries(clusters));
  else if ('get' in clusters) labels = new Map(Array.from(clusters, ([node, label]) => [String(node), label]));
  else labels = positionsOfGroups(clusters, keys);
  return (node) => labels.get(node);
}

/** By node key: the position of its group. */
function positionsOfGroups(groups: Iterable<unknown>, keys: Keys): Map<string, number> {
  const positions = new Map<string, number>();
  for (const [position, group] of [...groups].entries()) {
    if (typeof group !== 'object' || group === null || !(Symbol.iterator in group))
      throw clustersError(`a list that holds ${show(group)}`);
    for (const node of keys.nodes(keys.nodeList(group))) {
      if ((positions.get(node) ?? position) !== position)
        throw new RangeError(`${PREFIX}the node ${show(node)} is in two of the clusters.`);
      positions.set(node, position);
    }
  }
  return positions;
}

function clustersError(given: string): Error {
  const expected = 'an attribute name, a function, an object or a Map of labels, or a list of groups of nodes';
  return new TypeError(`${PREFIX}clusters must be ${expected}, but is ${given}.`);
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
