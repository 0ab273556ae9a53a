import type { Arcs } from '../../flow/arcs.js';
import { Flow } from '../../flow/flow.js';
import { Sinks } from '../../flow/sinks.js';
import { allocateRows, arcCount } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { type SplitGraph, splitNodes } from '../split-graph.js';
import type { NodeGraph } from './node-graph.js';
import { ShortPaths } from './short-paths.js';

interface SplitFlow {
  split: SplitGraph;
  flow: Flow;
  /** Whether it has the edges that leave members, and so can serve another set. */
  isWhole: boolean;
}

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
  private built: SplitFlow | undefined;
  /** The members that the flow has not been told of. */
  private readonly joined: number[] = [];
  private downstream = -1;
  /** The part of the members' `volume` that earlier sets had. */
  private pastVolume = 0;
  private readonly shortPaths: ShortPaths;

  constructor(
    readonly graph: NodeGraph,
    readonly context: Context,
  ) {
    this.arcs = graph.arcs;
    this.sinks = new Sinks(this.arcs, context.arena);
    this.shortPaths = new ShortPaths(this.sinks, context);
    this.sinks.onAdd = (node) => this.joined.push(node);
  }

  get work(): number {
    return this.built?.flow.work ?? 0;
  }

  /** The split graph, and the flow on it with every member's exit as a sink. */
  open(): SplitFlow {
    this.built ??= this.build();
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

  /** Whether a node that is no member is seen to have a fan as large as the members' bound, without a flow. */
  joinsFree(node: number): boolean {
    return this.sinks.capacities[node] >= this.sinks.bound || this.shortPaths.suffice(node);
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
    if (!this.built?.isWhole) this.built = undefined;
    this.clear();
    this.built?.flow.sinks.clear();
    this.sinks.clear();
    this.joined.length = 0;
    this.pastVolume = this.sinks.volume;
    for (const node of members) this.sinks.add(node);
  }

  /** No fan leaves a member. On real networks nearly all nodes have joined by the first flow, and little is left. */
  private build(): SplitFlow {
    const { arcs, sinks, graph, context } = this;
    const isWhole = 2 * (sinks.volume - this.pastVolume) <= arcCount(arcs);
    const split = splitNodes(isWhole ? arcs : arcsOfOthers(sinks), graph.costs, context.arena);
    context.meter.tick(arcCount(split));
    return { split, flow: new Flow(split, context), isWhole };
  }
}

/** The graph without the arcs that leave the set. */
function arcsOfOthers(set: Sinks): Arcs {
  const { order, offsets, heads, weights } = set.arcs;
  let room = 0;
  for (let u = 0; u < order; u++) if (!set.has(u)) room += offsets[u + 1] - offsets[u];
  const rest = allocateRows(order, room, undefined, weights);
  for (let u = 0, kept = 0; u < order; u++) {
    for (let a = offsets[u], end = set.has(u) ? a : offsets[u + 1]; a < end; a++) {
      rest.heads[kept] = heads[a];
      rest.weights[kept++] = weights[a];
      rest.degrees[u] += weights[a];
    }
    rest.offsets[u + 1] = kept;
  }
  return rest;
}
