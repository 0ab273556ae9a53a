import type { Arcs } from '../../flow/arcs.js';
import { Flow } from '../../flow/flow.js';
import { SINK, Sinks } from '../../flow/sinks.js';
import { allocateRows, arcCount } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s } from '../../support/memory.js';
import { type SplitGraph, splitNodes } from '../split-graph.js';
import type { NodeGraph } from './node-graph.js';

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

/** The arcs that one node's paths may read for each of its own (`wing`). */
const ALLOWANCE = 64;
/** Beyond that, all nodes share this many readings of the graph: paths are long while members are few (`regular-32`). */
const SHARED_READINGS = 16;

/**
 * A test that spares most flows. It takes short paths from a node to the members that share no other node, greedily,
 * on the graph's own rows. Unlike a flow it takes none back, so if they do not reach the bound, that proves nothing.
 */
class ShortPaths {
  /** By node: the mark of the latest search to reach it, or `taken` if it is on one of the present paths. */
  private readonly marks: Float64Array;
  private mark = 0;
  private taken = 0;
  /** By position in the search: the node, its parent's position, and the least cost on the way to it. */
  private readonly nodes: Int32Array;
  private readonly parents: Int32Array;
  private readonly widths: Float64Array;
  private need = 0;
  /** How many more arcs may be read. */
  private credit: number;

  /** An arc of the members' graph must weigh what its head costs. */
  constructor(
    private readonly members: Sinks,
    private readonly context: Context,
  ) {
    const { order } = members.arcs;
    this.marks = float64s(order, context.arena);
    this.nodes = int32s(order, context.arena);
    this.parents = int32s(order, context.arena);
    this.widths = float64s(order, context.arena);
    this.credit = SHARED_READINGS * arcCount(members.arcs);
  }

  /** Whether it finds paths from a node that is no member that together carry the members' bound. */
  suffice(source: number): boolean {
    const { members, marks } = this;
    const { offsets, heads, weights } = members.arcs;
    const { states } = members;
    const [start, end] = [offsets[source], offsets[source + 1]];
    // Each search but the last uses up an arc of the source, so the marks of all are below this.
    const taken = this.mark + end - start + 2;
    this.taken = marks[source] = taken;
    for (let a = start; a < end; a++) if (states[heads[a]] === SINK && weights[a] > 0) marks[heads[a]] = taken;
    const shared = this.credit;
    const given = shared + ALLOWANCE * (end - start);
    this.credit = given;
    this.need = members.bound - members.capacities[source];
    while (this.need > 0 && this.search(source));
    this.context.meter.tick(given - this.credit);
    this.credit = Math.max(0, Math.min(shared, this.credit));
    this.mark = taken;
    return !(this.need > 0);
  }

  /** Takes the paths of two edges that are left, or else a shortest one. Returns false if it finds none. */
  private search(source: number): boolean {
    const { marks, nodes, parents, widths, members } = this;
    const { offsets, heads, weights } = members.arcs;
    const { states, capacities } = members;
    const mark = ++this.mark;
    let hasFound = false;
    nodes[0] = source;
    widths[0] = Infinity;
    for (let next = 0, size = 1; next < size && !hasFound; next++) {
      const end = offsets[nodes[next] + 1];
      let a = offsets[nodes[next]];
      this.credit -= end - a;
      for (; a < end && this.credit >= 0; a++) {
        const v = heads[a];
        if (marks[v] >= mark || states[v] === SINK || weights[a] === 0) continue;
        marks[v] = mark;
        nodes[size] = v;
        parents[size] = next;
        widths[size++] = Math.min(widths[next], weights[a]);
        if (capacities[v] === 0 || !this.finish(size - 1)) continue;
        hasFound = true;
        if (next > 0 || !(this.need > 0)) break;
      }
      if (this.credit < 0) return false;
    }
    return hasFound;
  }

  /** Takes the path to a position, if an edge leads on from there to a member that is still free. */
  private finish(position: number): boolean {
    const { marks, nodes, taken, members } = this;
    const { offsets, heads, weights } = members.arcs;
    const { states } = members;
    const end = offsets[nodes[position] + 1];
    let a = offsets[nodes[position]];
    while (a < end && (states[heads[a]] !== SINK || marks[heads[a]] === taken || weights[a] === 0)) a++;
    this.credit -= a - offsets[nodes[position]];
    if (a === end) return false;
    marks[heads[a]] = taken;
    for (let i = position; i > 0; i = this.parents[i]) marks[nodes[i]] = taken;
    this.need -= Math.min(this.widths[position], weights[a]);
    return true;
  }
}
