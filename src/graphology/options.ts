/** The options that read a graph's attributes, and are typed by them. */
import type { Attributes, EdgeMapper, NodeMapper } from 'graphology-types';

export interface WeightOptions<N extends Attributes = Attributes, E extends Attributes = Attributes> {
  /** An attribute (`'weight'` by default), a function of the edge, or `null` to give every edge the weight 1. */
  getEdgeWeight?: (keyof E & string) | EdgeMapper<number | null | undefined, N, E> | null;
}

export interface NodeCostOptions<N extends Attributes = Attributes> {
  /** What it takes to remove a node: an attribute or a function. 1 where it is missing, and `Infinity` for "cannot fail". */
  getNodeCost?: (keyof N & string) | NodeMapper<number | null | undefined, N> | null;
}

export interface NodeWeightOptions<N extends Attributes = Attributes> {
  /** What a node counts for when it is cut off: an attribute or a function. 1 where it is missing. */
  getNodeWeight?: (keyof N & string) | NodeMapper<number | null | undefined, N> | null;
}

export interface PlaceOptions<N extends Attributes = Attributes> {
  /** A node's coordinates: two attributes, or a function that gives `[x, y]`. Some nodes may lack them. */
  getNodePlace?:
    | readonly [x: keyof N & string, y: keyof N & string]
    | NodeMapper<readonly [number, number] | null | undefined, N>
    | null;
}

/** What names a starting cluster. As with node keys, `7` and `'7'` are the same. */
export type ClusterLabel = string | number;

type MaybeLabel = ClusterLabel | null | undefined;

export interface ClusterOptions<N extends Attributes = Attributes> {
  /**
   * Each node's starting cluster: a node attribute, a function of the node, or an object from node keys to labels.
   * A node without a label, or with a negative one, is dropped. By default the components are the clusters.
   */
  clusters?: (keyof N & string) | NodeMapper<MaybeLabel, N> | Record<string, MaybeLabel>;
}

export interface GraphOptions<N extends Attributes = Attributes, E extends Attributes = Attributes>
  extends WeightOptions<N, E>,
    NodeCostOptions<N>,
    NodeWeightOptions<N>,
    PlaceOptions<N>,
    ClusterOptions<N> {}
