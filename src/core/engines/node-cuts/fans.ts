import type { Arcs } from '../../flow/arcs.js';
import { Flow } from '../../flow/flow.js';
import { Sinks } from '../../flow/sinks.js';
import type { Context } from '../../support/context.js';
import { type SplitGraph, splitNodes } from '../split-graph.js';
import type { NodeGraph } from './node-graph.js';

/**
 * Flows through nodes into a set of *members*. A *fan* is such a flow from one node: no other node carries more than
 * it costs, and that goes for the members too. By Menger's theorem, its largest value is the least cost of nodes whose
 * removal parts that node from the members that are left.
 *
 * The set is kept on the graph's own rows, where a node whose neighbours in it cost enough is ready without a flow.
 * The split graph is only built for the first flow, and the members' exits are its sinks.
 */
export class Fans {
  readonly arcs: Arcs;
  /** The members. */
  readonly sinks: Sinks;
  private built: { split: SplitGraph; flow: Flow } | undefined;
  /** The members that the flow has not been told of. */
  private readonly joined: number[] = [];
  private downstream = -1;

  constructor(
    readonly graph: NodeGraph,
    readonly context: Context,
  ) {
    this.arcs = graph.arcs;
    this.sinks = new Sinks(this.arcs, context.arena);
    this.sinks.onAdd = (node) => this.joined.push(node);
  }

  get work(): number {
    return this.built?.flow.work ?? 0;
  }

  /** The split graph, and the flow on it with every member's exit as a sink. */
  open(): { split: SplitGraph; flow: Flow } {
    if (this.built === undefined) {
      const split = splitNodes(this.arcs, this.graph.costs, this.context.arena);
      this.built = { split, flow: new Flow(split, this.context) };
    }
    const { split, flow } = this.built;
    const { offsets, heads, owners } = split;
    for (let node = this.joined.pop(); node !== undefined; node = this.joined.pop()) {
      flow.sinks.add(node);
      if (!flow.carries(node)) continue;
      for (let a = offsets[node], end = offsets[node + 1]; a < end; a++) {
        if (flow.along(a) > 0 && !this.sinks.has(owners[heads[a]])) this.downstream = owners[heads[a]];
      }
    }
    // The flow's own choice may be the entry of a member.
    flow.takeDownstream();
    return this.built;
  }

  /** Whether a node that is no member has no fan as large as the members' bound. */
  fallsShort(node: number): boolean {
    const { bound, capacities } = this.sinks;
    return capacities[node] < bound && this.open().flow.pushFrom(node, bound) < bound;
  }

  /** After a shortfall: the nodes on the near side of the nearest minimum cut. */
  reached(): Int32Array {
    return this.open()
      .flow.reached()
      .filter((node) => node < this.arcs.order);
  }

  /** The nodes outside `side` that an edge leads to from it. */
  around(side: Iterable<number>): number[] {
    const inside = new Set(side);
    const outside = new Set<number>();
    for (const u of inside) for (const v of this.graph.successors(u)) if (!inside.has(v)) outside.add(v);
    return [...outside];
  }

  /** A node that the newest members send flow to, and that is no member; or -1. */
  takeDownstream(): number {
    if (this.built) this.open();
    const node = this.downstream;
    this.downstream = -1;
    return node >= 0 && this.sinks.has(node) ? -1 : node;
  }

  /** Takes back all flow. */
  clear(): void {
    this.built?.flow.clear();
  }

  /** Begins again with these members. */
  restart(members: Iterable<number>): void {
    this.clear();
    this.built?.flow.sinks.clear();
    this.sinks.clear();
    this.joined.length = 0;
    for (const node of members) this.sinks.add(node);
  }
}
