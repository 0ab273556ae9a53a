import type { Attributes, NodeMapper } from 'graphology-types';
import * as core from '../core/index.js';
import { PREFIX, show } from '../core/support/guards.js';
import { assignClusters, type ClusterAssignOptions } from './assign.js';
import type { Keys, NodeKey } from './keys.js';
import { type Graph, networkOf, type WeightOptions } from './read.js';

/** What names a starting cluster. As with node keys, `7` and `'7'` are the same. */
export type ClusterLabel = string | number;

type MaybeLabel = ClusterLabel | null | undefined;

export interface SplitOptions<N extends Attributes = Attributes>
  extends Omit<core.SplitOptions, 'clusters' | 'recluster'> {
  /**
   * Each node's starting cluster: a node attribute, a function of the node, or an object from node keys to labels.
   * A node without a label, or with a negative one, is dropped. By default the components are the clusters.
   */
  clusters?: (keyof N & string) | NodeMapper<MaybeLabel, N> | Record<string, MaybeLabel>;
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

/** Starting clusters as numbers, and by number, the label that the caller knows. */
export interface NumberedClusters {
  numbers: Int32Array;
  labels: ClusterLabel[];
}

/** Cuts each cluster at its most even minimum cut, again and again, until the cut of each is above the criterion. */
export function splitClusters<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: SplitOptions<N> & WeightOptions<N, E> = {},
): Clustering {
  return solve(graph, options).keyed;
}

/** Also writes each node's cluster to the graph. */
splitClusters.assign = <N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: SplitOptions<N> & WeightOptions<N, E> & ClusterAssignOptions = {},
): Clustering => {
  const { numbered, keyed } = solve(graph, options);
  assignClusters(graph, numbered, options);
  return keyed;
};

function solve<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  options: SplitOptions<N> & WeightOptions<N, E>,
): { numbered: core.Clustering; keyed: Clustering } {
  const { keys, network } = networkOf('splitClusters', graph, options);
  const starts = readClusters(graph, options);
  const recluster = numberedRecluster(keys, options);
  const numbered = core.splitClusters(network, { ...options, clusters: starts?.numbers, recluster });
  return { numbered, keyed: keyedClustering(keys, numbered, starts) };
}

export function readClusters<N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  { clusters }: SplitOptions<N>,
): NumberedClusters | undefined {
  if (clusters === undefined) return undefined;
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
  if (labels.length > 0 || graph.order === 0) return { numbers: new Int32Array(numbers), labels };
  const place = typeof clusters === 'string' ? `the attribute ${show(clusters)}` : 'the clusters option';
  throw new RangeError(`${PREFIX}no node has a cluster in ${place}, so every node would be dropped.`);
}

export function keyedClustering(keys: Keys, clustering: core.Clustering, starts?: NumberedClusters): Clustering {
  return {
    clusters: clustering.clusters.map((cluster) => keys.nodes(cluster)),
    dropped: keys.nodes(clustering.dropped),
    edges: keys.edges(clustering.edges),
    splits: clustering.splits.map((split) => ({ ...split, label: starts?.labels[split.label] ?? split.label })),
  };
}

function labelGetter<N extends Attributes>(clusters: SplitOptions<N>['clusters']): NodeMapper<unknown, N> {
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
