import { allButRoot, Sweep } from '../../flow/sweep.js';
import { weightedComponents } from '../../graph/groups.js';
import type { Rows } from '../../graph/rows.js';
import { float64s } from '../../support/memory.js';
import type { JobOptions } from '../../support/options.js';
import { boundAbove, ROUNDING } from '../enumeration/shrink.js';
import { Branch } from './branch.js';
import type { Cactus } from './cactus.js';
import { CactusBuilder, type Region } from './cactus-builder.js';
import { Chain } from './chain.js';

const PROGRESS_STEP = 1024;

export interface CactusOptions extends Pick<JobOptions, 'onProgress'> {
  /** Whether sums of weights are exact, as `Network.exact` tells. */
  exact: boolean;
  tolerance: number;
}

/** The cactus of two or more nodes whose minimum cut is known to weigh `value`. */
export function findCactus(rows: Rows, value: number, options: CactusOptions): Cactus {
  if (value === Infinity) {
    return { order: rows.order, holders: new Int32Array(rows.order).map((_, v) => v), cycles: [] };
  }
  if (value === 0) {
    const { labels, count } = weightedComponents(rows);
    return { order: count, holders: labels.slice(), cycles: [] };
  }
  return new CactusSearch(rows, value, options).run();
}

/**
 * Takes each cut by its side without the root. A sweep makes sinks of the nodes one by one, and a flow from each
 * shows the minimum cuts between it and the sinks, as a chain. Any other cut that meets the chain is a run of its
 * parts, or lies within one part; so the chain joins the sinks, and each part gets a sweep of its own.
 */
class CactusSearch {
  /** Cuts tie with the minimum up to `limit`, which is `slack` above it; `bound` is the least weight beyond. */
  private readonly slack: number;
  private readonly limit: number;
  private readonly bound: number;
  /** By node: a link to the sinks above this shows that it is in no minimum cut's side, unless alone. */
  private readonly thresholds: Float64Array;
  private readonly sweep: Sweep;
  private readonly builder: CactusBuilder;
  private branch: Branch | undefined;
  private chain: Chain | undefined;
  private readonly source = [0];
  private sources = 0;

  constructor(
    private readonly rows: Rows,
    private readonly value: number,
    private readonly options: CactusOptions,
  ) {
    const { exact, tolerance } = options;
    this.slack = exact ? Math.floor(value * tolerance) : value * Math.max(tolerance, ROUNDING);
    this.limit = value + this.slack;
    this.bound = boundAbove(this.limit, exact);
    // With more than half of its weight at the sinks, a node leaves a lighter cut behind when it moves over.
    this.thresholds = float64s(rows.order);
    for (let v = 0; v < rows.order; v++) this.thresholds[v] = Math.min(this.limit, (rows.degrees[v] + this.slack) / 2);
    this.sweep = new Sweep(rows, this.thresholds);
    // A part is the difference of two cuts, and may carry the slack of both.
    this.builder = new CactusBuilder(rows.order, value, this.limit + this.slack);
  }

  run(): Cactus {
    const { rows, sweep, builder } = this;
    builder.regions.push({ nodes: allButRoot(rows), holder: 0, isCut: false });
    for (let region = builder.regions.pop(); region !== undefined; region = builder.regions.pop()) {
      sweep.open(region.nodes);
      for (let node = sweep.next(); node >= 0; node = sweep.next()) {
        this.visit(node, region);
        if (++this.sources % PROGRESS_STEP === 0) this.options.onProgress?.({ done: this.sources, total: rows.order });
      }
    }
    return builder.cactus;
  }

  private visit(node: number, region: Region): void {
    const { sweep, limit } = this;
    if (sweep.flow.residual.links[node] <= this.thresholds[node]) {
      this.source[0] = node;
      const sent = sweep.flow.push(this.source, this.bound);
      if (sent <= limit && this.addChain(node, limit - sent, region)) return;
    }
    if (this.rows.degrees[node] <= limit) this.builder.addLeaf(node, region);
    sweep.close(node);
  }

  /** Records and closes the chain of a node whose flow is `spare` below the limit, unless the node is all of it. */
  private addChain(node: number, spare: number, region: Region): boolean {
    const { sweep, limit } = this;
    this.branch ??= new Branch(sweep.flow.residual);
    // A cut that ties leaves at most `spare` on each arc, but many such arcs together may weigh too much.
    for (let slack = spare; ; slack = slack > ROUNDING * this.value ? slack / 4 : 0) {
      const side = this.branch.find(node, slack, (limit + this.slack) / 2);
      if (side.length === 1) return false;
      this.chain ??= new Chain(sweep.flow.residual);
      if (this.chain.divide(side, slack) > limit && slack > 0) continue;
      this.builder.addChain(this.chain, node, region);
      for (let i = 0; i < side.length; i++) sweep.close(side[i]);
      return true;
    }
  }
}
