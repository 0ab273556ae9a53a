import { SINK, type Sinks } from '../../flow/sinks.js';
import { arcCount } from '../../graph/rows.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s } from '../../support/memory.js';

/** The arcs that one node's paths may read for each of its own (`wing`). */
const ALLOWANCE = 64;
/** Beyond that, all nodes share this many readings of the graph: paths are long while members are few (`regular-32`). */
const SHARED_READINGS = 16;

/**
 * A test that spares most flows. It takes short paths from a node to the members that share no other node, greedily,
 * on the graph's own rows. Unlike a flow it takes none back, so if they do not reach the bound, that proves nothing.
 */
export class ShortPaths {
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
