import type { JobOptions } from '../../support/options.js';
import type { ToleranceOptions } from '../../support/tolerance.js';

/** What a cluster's minimum cut must exceed: the log10 of its size, half its size, a number, or a function of size. */
export type Criterion = 'log10' | 'half' | number | ((size: number) => number);

/** What decides the fate of one cluster. */
export interface SplitRules extends ToleranceOptions {
  /** `'log10'` by default. */
  criterion?: Criterion | undefined;
  /** Clusters with fewer nodes are dropped; 2 by default. */
  minSize?: number | undefined;
  /** Clusters with more nodes are cut however well connected they are, unless every cut is infinite. */
  maxSize?: number | undefined;
  /** Divides each part of a cluster that was split, before it is examined. Nodes that it leaves out are dropped. */
  recluster?: ((nodes: number[]) => number[][]) | undefined;
}

export interface SplitOptions extends SplitRules, JobOptions {
  /** By node: a whole number that labels its starting cluster, negative for none. By default, its component. */
  clusters?: ArrayLike<number> | undefined;
}

/**
 * - `kept`: it is well connected.
 * - `cut`: it was cut in two at its most even minimum cut.
 * - `peeled`: that cut was lopsided, so many small parts were cut off in one step.
 * - `separated`: it was in pieces already, with no weight between them.
 */
export type SplitAction = 'kept' | 'cut' | 'peeled' | 'separated';

/**
 * A cluster that was examined; parts under `minSize` get no entry. Its nodes are those of `clusterCount` final
 * clusters from `firstCluster` on, and `droppedCount` dropped nodes from `firstDropped` on.
 */
export interface Split {
  /** The position in `splits` of the cluster that it came from, or -1 for a starting cluster. */
  parent: number;
  /** The label of the starting cluster that it is part of. */
  label: number;
  size: number;
  /** Its minimum cut. */
  value: number;
  action: SplitAction;
  firstCluster: number;
  clusterCount: number;
  firstDropped: number;
  droppedCount: number;
}

/** Every node is in exactly one of `clusters`, or in `dropped`. */
export interface Clustering {
  clusters: number[][];
  dropped: number[];
  /** The edges that the splits cut, as ascending positions. Those between starting clusters are not among them. */
  edges: Int32Array;
  /** The tree of splits in depth-first order: each entry is followed by all that came from it. */
  splits: Split[];
}
