import { ShrinkingGraph, type Snapshot, type Spans } from '../../graph/contracted-graph.js';
import type { Rows } from '../../graph/rows.js';
import type { JobOptions } from '../../support/options.js';
import { emptyStats, type MinCutStats } from './stats.js';

export interface SearchOptions extends Pick<JobOptions, 'onProgress'> {
  /** Whether sums of weights are exact, as `Network.exact` tells. */
  exact: boolean;
  stats?: MinCutStats;
}

/**
 * What the steps of a search for the minimum cut share.
 *
 * Invariant: if any cut is lighter than `bound`, a minimum cut survives in `graph`.
 */
export class SearchState {
  readonly graph: ShrinkingGraph;
  readonly exact: boolean;
  readonly stats: MinCutStats;
  /** The weight of the lightest cut seen. */
  bound = Infinity;
  private best: Spans;
  private done = 0;
  private readonly total: number;
  private readonly onProgress: JobOptions['onProgress'];

  constructor(rows: Rows, { exact, stats = emptyStats(), onProgress }: SearchOptions) {
    this.graph = new ShrinkingGraph(rows);
    this.exact = exact;
    this.stats = stats;
    this.best = this.graph.spansOf([0]);
    this.total = rows.order - 1;
    this.onProgress = onProgress;
  }

  /** Whether no lighter cut can be left in `graph`. */
  get isSolved(): boolean {
    return this.graph.rows.order === 1 || this.bound === 0;
  }

  /** Keeps the cut around some nodes if it is the lightest yet. `weight` must be a sum of its edges. */
  offer(weight: number, nodes: ArrayLike<number>, graph: Snapshot = this.graph): void {
    if (weight >= this.bound) return;
    this.bound = weight;
    this.best = graph.spansOf(nodes);
  }

  /** Offers each current node on its own. Every merge rule assumes that this has been done. */
  offerDegrees(): void {
    const { order, degrees } = this.graph.rows;
    let lightest = 0;
    for (let v = 1; v < order; v++) if (degrees[v] < degrees[lightest]) lightest = v;
    this.offer(degrees[lightest], [lightest]);
  }

  /** By original node: 0 inside the lightest cut seen, and 1 outside. */
  side(): Uint8Array {
    return this.graph.sideOf(this.best);
  }

  /** Reports that no more than `remaining` nodes are still to be merged. */
  progress(remaining: number): void {
    this.done = Math.max(this.done, this.total + 1 - remaining);
    this.onProgress?.({ done: this.done, total: this.total });
  }
}
