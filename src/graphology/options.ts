/** The options that several jobs share. Those that read a graph's attributes are typed by them. */
import type { Attributes, EdgeMapper, NodeMapper } from 'graphology-types';
import type { WeakOptions } from '../core/engines/weak-cuts/ranking.js';
import type { StakeOptions } from '../core/graph/stakes.js';
import type { GroupNames } from '../core/jobs/outages.js';
import type { NodeKey, NodeKeys } from './keys.js';

/** The names of the attributes that may hold a `Value`. */
type NameOf<A, Value> = string &
  { [K in keyof A]-?: unknown extends A[K] ? K : [A[K] & Value] extends [never] ? never : K }[keyof A];

export interface WeightOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  /**
   * An attribute that every edge has, a function of the edge, or `null` to give every edge the weight 1.
   * By default it is `'weight'`, the only attribute that counts as 1 where it is missing.
   */
  getEdgeWeight?: NameOf<E, number> | EdgeMapper<number, N, E> | null | undefined;
}

/** What these reject is not part of the graph. As in graphology's own filters, any truthy result accepts. */
export interface FilterOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  /** Whether a node counts. The edges of one that does not are left out with it. */
  nodeFilter?: NodeMapper<unknown, N> | null | undefined;
  /** Whether an edge counts. It is asked only about edges between nodes that count. */
  edgeFilter?: EdgeMapper<unknown, N, E> | null | undefined;
}

export interface NodeCostOptions<N extends Attributes = Attributes> {
  /** What it takes to remove a node: an attribute or a function. 1 where it is missing, and `Infinity` for "cannot fail". */
  getNodeCost?: NameOf<N, number> | NodeMapper<number | null | undefined, N> | null | undefined;
}

export interface NodeWeightOptions<N extends Attributes = Attributes> {
  /** What a node counts for when it is cut off: an attribute or a function. 0 where it is missing. */
  getNodeWeight?: NameOf<N, number> | NodeMapper<number | null | undefined, N> | null | undefined;
}

export interface EdgeGroupNameOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  /** The groups in which an edge fails with others, such as its duct: an attribute or a function, giving a name or several. */
  getEdgeGroup?: NameOf<E, NonNullable<GroupNames>> | EdgeMapper<GroupNames, N, E> | null | undefined;
}

export interface NodeSupplyOptions<N extends Attributes = Attributes> {
  /** The most that a node can supply, 0 where it is missing. Node weights are then demands, and edge weights capacities. */
  getNodeSupply?: NameOf<N, number> | NodeMapper<number | null | undefined, N> | null | undefined;
}

export interface EdgeLengthOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  /** An attribute that every edge has, or a function of the edge. By default each has the length 1. */
  getEdgeLength?: NameOf<E, number> | EdgeMapper<number, N, E> | null | undefined;
}

export interface PlaceOptions<N extends Attributes = Attributes> {
  /** A node's coordinates: two attributes, or a function that gives `[x, y]`. Some nodes may lack them. */
  getNodePlace?:
    | readonly [x: NameOf<N, number>, y: NameOf<N, number>]
    | NodeMapper<readonly [number, number] | null | undefined, N>
    | null
    | undefined;
}

/** What names a starting cluster. As with node keys, `7` and `'7'` are the same. */
export type ClusterLabel = string | number;

type MaybeLabel = ClusterLabel | null | undefined;

export interface ClusterOptions<N extends Attributes = Attributes> {
  /**
   * Each node's starting cluster: a node attribute, a function of the node, an object or a `Map` from node keys to
   * labels, or a list of groups of node keys, whose labels are their positions. A node without a label, or with a
   * negative one, is dropped. By default the components are the clusters.
   */
  clusters?:
    | NameOf<N, ClusterLabel>
    | NodeMapper<MaybeLabel, N>
    | Record<string, MaybeLabel>
    | ReadonlyMap<NodeKey, MaybeLabel>
    | Iterable<Iterable<NodeKey> & object>
    | undefined;
}

export interface GraphOptions<N extends Attributes = Attributes, E extends Attributes = Attributes>
  extends WeightOptions<N, E>,
    NodeCostOptions<N>,
    NodeWeightOptions<N>,
    EdgeGroupNameOptions<N, E>,
    NodeSupplyOptions<N>,
    EdgeLengthOptions<N, E>,
    PlaceOptions<N>,
    ClusterOptions<N> {}

export interface SupplyOptions {
  /** The supply. With it, the nodes cut off are those that can no longer reach any of these. */
  sources?: NodeKeys | null | undefined;
}

export interface WeakPointOptions extends Omit<WeakOptions, keyof StakeOptions>, SupplyOptions {}
