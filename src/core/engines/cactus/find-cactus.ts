import { Flow } from '../../flow/flow.js';
import { SourceOrder } from '../../flow/source-order.js';
import { weightedComponents } from '../../graph/groups.js';
import { allButHub, type Rows } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { PREFIX } from '../../support/guards.js';
import { type Arena, int32s, range } from '../../support/memory.js';
import type { Cactus } from './cactus.js';
import { CactusBuilder, type Subproblem } from './cactus-builder.js';
import { Chain } from './chain.js';

/** Only cuts close to the minimum keep the shape of a cactus. */
const MAX_TOLERANCE = 0.1;

export function checkCactusTolerance({ tolerance: { relative } }: Context): void {
  if (relative <= MAX_TOLERANCE) return;
  const remedy = 'use cutsUpTo for cuts further above the minimum';
  throw new RangeError(`${PREFIX}tolerance must be at most ${MAX_TOLERANCE}, but is ${relative}; ${remedy}.`);
}

/** The cactus of two or more nodes whose minimum cut is known to weigh `value`. It holds nothing of the arena. */
export function findCactus(rows: Rows, value: number, context: Context): Cactus {
  if (value === Infinity) return { order: rows.order, holders: range(rows.order), cycles: [] };
  if (value > 0) return new CactusSearch(rows, value, context).run();
  const { labels, count } = weightedComponents(rows);
  return { order: count, holders: labels, cycles: [] };
}

/**
 * Takes each cut by its side without the root. A sweep makes sinks of the nodes one by one, and a flow from each
 * shows the minimum cuts between it and the sinks, as a chain. Any other cut that meets the chain is a run of its
 * parts, or lies within one part; so the chain joins the sinks, and each part gets a sweep of its own.
 */
class CactusSearch {
  /** Cuts tie with the minimum up to `limit`, which is `slack` above it. */
  private readonly slack: number;
  private readonly limit: number;
  private readonly flow: Flow;
  private readonly builder: CactusBuilder;
  private largestSide: LargestSide | undefined;
  private chain: Chain | undefined;

  constructor(
    private readonly rows: Rows,
    private readonly value: number,
    private readonly context: Context,
  ) {
    this.slack = context.tolerance.slack(value);
    this.limit = value + this.slack;
    this.flow = new Flow(rows, context);
    // A node that is ready is then in no minimum cut's side, unless alone.
    this.flow.sinks.bound = context.tolerance.above(this.limit);
    this.flow.sinks.margin = this.flow.sinks.bound - value;
    // A part is the difference of two cuts, and may carry the slack of both.
    this.builder = new CactusBuilder(rows.order, value, this.limit + this.slack, context.arena);
  }

  run(): Cactus {
    const { rows, builder } = this;
    const { arena, meter } = this.context;
    const sources = new SourceOrder(this.flow);
    let visited = 0;
    builder.subproblems.push({ nodes: allButHub(rows, arena), holder: 0, isCut: false });
    for (let next = builder.subproblems.pop(); next !== undefined; next = builder.subproblems.pop()) {
      sources.sweep(next.nodes);
      for (let node = sources.next(); node >= 0; node = sources.next()) {
        this.visit(node, next);
        meter.reach(++visited, rows.order);
      }
      meter.tick(next.nodes.length);
    }
    return builder.cactus;
  }

  private visit(node: number, subproblem: Subproblem): void {
    const { flow, limit } = this;
    if (!flow.sinks.isReady(node)) {
      const sent = flow.pushFrom(node, flow.sinks.bound);
      if (sent <= limit && this.addChain(node, limit - sent, subproblem)) return;
    }
    if (this.rows.degrees[node] <= limit) this.builder.addLeaf(node, subproblem);
    flow.sinks.add(node);
  }

  /** Records the chain of a node whose flow is `spare` below the limit, and makes sinks of it; unless it is one node. */
  private addChain(node: number, spare: number, subproblem: Subproblem): boolean {
    const { flow, limit } = this;
    const { arena, tolerance } = this.context;
    this.largestSide ??= new LargestSide(flow, arena);
    // A cut that ties leaves at most `spare` on each arc, but many such arcs together may weigh too much.
    for (let slack = spare; ; slack = slack > tolerance.rounding(this.value) ? slack / 4 : 0) {
      const side = this.largestSide.find(node, slack, (limit + this.slack) / 2);
      if (side.length === 1) return false;
      this.chain ??= new Chain(flow, arena);
      if (this.chain.divide(side, slack) > limit && slack > 0) continue;
      this.builder.addChain(this.chain, node, subproblem);
      for (let i = 0; i < side.length; i++) flow.sinks.add(side[i]);
      return true;
    }
  }
}

/**
 * After a maximum flow, finds the largest source side of a minimum cut: the nodes with no way into the sinks.
 * That side is connected, so it is grown from the source, and a small one costs only a few local searches.
 */
class LargestSide {
  /** The side's nodes, and beyond them the queue of a search. */
  private readonly nodes: Int32Array;
  private size = 0;
  /** By node: `stamp` if it is known to have a way into the sinks, and `-stamp` if it is known to have none. */
  private readonly verdicts: Int32Array;
  private stamp = 0;
  /** By node: 1 while it is in the queue. */
  private readonly queued: Int32Array;

  constructor(
    private readonly flow: Flow,
    arena: Arena,
  ) {
    this.nodes = int32s(flow.arcs.order, arena);
    this.verdicts = int32s(flow.arcs.order, arena);
    this.queued = int32s(flow.arcs.order, arena);
  }

  /**
   * The side, source first; valid until the next call. Arcs with no more room than `slack` count as full.
   * A larger side would take in half of this one's edges, so the search ends once more than `half` lead away.
   */
  find(source: number, slack: number, half: number): Int32Array {
    const { flow, nodes, verdicts } = this;
    const { offsets, heads, weights } = flow.arcs;
    const stamp = ++this.stamp;
    this.size = 0;
    this.explore(source, slack);
    let away = 0;
    for (let next = 0; next < this.size && away <= half; next++) {
      const u = nodes[next];
      away += flow.sinks.capacities[u];
      for (let a = offsets[u], end = offsets[u + 1]; a < end && away <= half; a++) {
        const v = heads[a];
        if (flow.isSink(v) || verdicts[v] === -stamp) continue;
        if (verdicts[v] === stamp || this.explore(v, slack)) away += weights[a];
      }
    }
    return nodes.subarray(0, this.size);
  }

  /** Returns whether a node has a way into the sinks. If it has none, all that it reaches joins the side. */
  private explore(start: number, slack: number): boolean {
    const { flow, nodes, verdicts, stamp, queued } = this;
    const { offsets, heads } = flow.arcs;
    let escapes = flow.outlet(start) > slack;
    let size = this.size;
    queued[start] = 1;
    nodes[size++] = start;
    for (let next = this.size; next < size && !escapes; next++) {
      const u = nodes[next];
      let a = offsets[u];
      for (const end = offsets[u + 1]; a < end && !escapes; a++) {
        const v = heads[a];
        if (queued[v] === 1 || flow.isSink(v) || verdicts[v] === -stamp || flow.room(a) <= slack) continue;
        escapes = verdicts[v] === stamp || flow.outlet(v) > slack;
        queued[v] = 1;
        nodes[size++] = v;
      }
      flow.charge(a - offsets[u]);
    }
    for (let i = this.size; i < size; i++) queued[nodes[i]] = 0;
    if (escapes) verdicts[start] = stamp;
    else for (; this.size < size; this.size++) verdicts[nodes[this.size]] = -stamp;
    return escapes;
  }
}
