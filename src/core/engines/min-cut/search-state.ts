import { ContractedGraph, type Snapshot, type Spans } from '../../graph/contracted-graph.js';
import { type Extremes, extremesOf, type Rows } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import type { Rule } from './rules.js';
import type { MinCutStats } from './stats.js';

/**
 * What the steps of a search for the minimum cut share.
 *
 * Invariant: if any cut is lighter than `bound`, a minimum cut survives in `graph`.
 */
export class SearchState {
  readonly graph: ContractedGraph;
  /** The weight of the lightest cut seen. */
  bound = Infinity;
  /** Those of `graph`, as of the latest `offerDegrees`. */
  extremes: Extremes = { lightest: 0, largest: 0, hubs: [] };
  private best: Spans;
  private readonly order: number;

  constructor(
    rows: Rows,
    readonly context: Context,
    readonly stats: MinCutStats,
    readonly without: readonly Rule[] = [],
    private readonly floor = 0,
  ) {
    this.graph = new ContractedGraph(rows, context.arena);
    this.best = this.graph.spansOf([0]);
    this.order = rows.order;
  }

  /** Whether no lighter cut can be left in `graph`. */
  get isSolved(): boolean {
    return this.graph.rows.order === 1 || this.bound <= this.floor;
  }

  /** Keeps the cut around some nodes if it is the lightest yet. `weight` must be a sum of its edges. */
  offer(weight: number, nodes: ArrayLike<number>, graph: Snapshot = this.graph): void {
    if (weight >= this.bound) return;
    this.bound = weight;
    this.best = graph.spansOf(nodes);
  }

  /** Offers each current node on its own. Every merge rule assumes that this has been done. */
  offerDegrees(): void {
    const { rows } = this.graph;
    this.extremes = extremesOf(rows);
    this.offer(rows.degrees[this.extremes.lightest], [this.extremes.lightest]);
  }

  /** By original node: 0 inside the lightest cut seen, and 1 outside. */
  side(): Uint8Array {
    return this.graph.sideOf(this.best);
  }

  /** Reports that no more than `remaining` nodes are still to be merged. */
  progress(remaining: number): void {
    this.context.meter.reach(this.order - remaining, this.order - 1);
  }
}
