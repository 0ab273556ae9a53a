/** After Henzinger, Noe and Schulz, "Practical fully dynamic minimum cut algorithms" (2021), for one cut and for batches. */

import { cutOf, smallerFirst, weightOf } from '../../graph/cut.js';
import type { Edges } from '../../graph/edges.js';
import { builtFrom } from '../../graph/network.js';
import { positionsWhere } from '../../graph/subnetwork.js';
import { UnionFind } from '../../graph/union-find.js';
import { contextOf } from '../../support/context.js';
import { int32s, uint8s, withRoom } from '../../support/memory.js';
import { Tolerance } from '../../support/tolerance.js';
import { lightestCut } from '../min-cut/lightest-cut.js';
import { emptyStats } from '../min-cut/stats.js';
import { DynamicGraph, END, isWhole } from './graph.js';
import { DynamicCore } from './k-core.js';
import { LowerRows } from './lower-rows.js';

/** Fractional cuts this near are tied. It is half of the error that a minimum cut may have. */
const TIE = 5e-13;
const EXACT = /* @__PURE__ */ new Tolerance(true);
const INEXACT = /* @__PURE__ */ new Tolerance(false, { tolerance: TIE });

/** Whether following so many changes one by one costs more than starting afresh with `count` items (`weaken-many`). */
export function areMany(changes: number, count: number): boolean {
  return changes > 32 + count / 128;
}

/** How often each way of updating was taken. */
export function emptyDynamicStats() {
  return { updates: 0, eased: 0, joined: 0, flows: 0, shortfalls: 0, spent: 0, restarts: 0, searches: 0, ties: 0 };
}

export interface DynamicOptions {
  /** Only the nodes of this core are *members*, and the cut is that of the graph among them. */
  core: number;
  /** A cut to keep if it is a minimum: a node's side, or `null` if it has none yet. */
  sideOf?: ((node: number) => number | null) | undefined;
  stats: ReturnType<typeof emptyDynamicStats>;
}

/**
 * A minimum cut of a graph that is edited. Make any edits, and then call `update`. The cut changes only for a lighter one.
 *
 * Invariant: every cut weighs at least `bound`, unless it parts the ends of an edge that has lost weight since the last
 * update. An update rules those cuts out, or finds them, with a flow between each pair of ends. Only if the cut in hand
 * is then heavier than the bound does it search the whole graph.
 *
 * Fractions cannot drift: `value` is always summed anew, and `bound` is always rounded down.
 */
export class DynamicMinCut {
  readonly graph: DynamicGraph;
  /** The cut, as of the last update. Among fewer than two members it weighs `Infinity`, and its first side is empty. */
  value = Infinity;
  edges = new Set<number>();
  private inside = new Set<number>();
  private isInsideFirst = true;
  /** A side of the cut before this one. */
  private displaced = new Set<number>();

  private readonly core: DynamicCore;
  private readonly stats: DynamicOptions['stats'];
  private isMember: Uint8Array;
  private memberCount = 0;
  private bound = 0;
  private lower: LowerRows | undefined;

  /** Since the last update, as pairs of ends: the edges that changed, and those that lost weight beside the cut or in it. */
  private changed: number[] = [];
  private weakened: number[] = [];
  private eased: number[] = [];
  /** What the edges in `eased` lost together. */
  private easing = 0;
  private isValueStale = false;

  constructor(edges: Edges, { core, sideOf, stats }: DynamicOptions) {
    this.graph = new DynamicGraph(edges);
    this.core = new DynamicCore(this.graph, core, edges);
    this.stats = stats;
    this.isMember = uint8s(edges.order);
    this.restart(sideOf ?? (() => null));
    this.finishUpdate();
  }

  /** 0 on the smaller side, 1 on the other, and `null` for a node that is no member. */
  side(node: number): 0 | 1 | null {
    if (this.isMember[node] === 0) return null;
    return this.inside.has(node) === this.isInsideFirst ? 0 : 1;
  }

  addNode(): number {
    const node = this.graph.addNode();
    this.isMember = withRoom(this.isMember, node + 1);
    this.core.gain(node);
    return node;
  }

  /** The node must be from before the last update, and its edges must have been removed. */
  removeNode(node: number): void {
    if (this.isMember[node] === 1) this.leave(node);
    this.core.remove(node);
    this.graph.removeNode(node);
  }

  addEdge(source: number, target: number, weight: number): number {
    const edge = this.graph.addEdge(source, target, weight);
    this.core.gain(source);
    this.core.gain(target);
    if (this.joinsMembers(edge)) this.enter(edge);
    return edge;
  }

  removeEdge(edge: number): void {
    if (this.joinsMembers(edge)) this.exit(edge);
    this.core.lose(this.graph.sources[edge]);
    this.core.lose(this.graph.targets[edge]);
    this.graph.removeEdge(edge);
  }

  setWeight(edge: number, weight: number): void {
    const old = this.graph.weights[edge];
    if (weight === old) return;
    if (this.joinsMembers(edge)) this.note(edge, old - weight);
    this.graph.setWeight(edge, weight);
  }

  update(): void {
    const { inside } = this;
    this.stats.updates++;
    const moved = this.core.update().filter((node) => this.core.has[node] !== this.isMember[node]);
    if (areMany(moved.length, this.memberCount)) {
      this.stats.restarts++;
      this.restart((node) => this.side(node));
    } else {
      for (const node of moved) if (this.isMember[node] > this.core.has[node]) this.leave(node);
      const holds = this.admit(moved.filter((node) => this.isMember[node] < this.core.has[node]));
      this.weigh();
      this.boundNewcomers(holds);
      this.boundEased();
      this.boundWeakened();
    }
    this.finishUpdate();
    if (this.inside !== inside) this.displaced = inside;
  }

  private finishUpdate(): void {
    if (this.memberCount < 2) {
      this.adopt([], []);
      this.bound = Infinity;
      this.lower = undefined;
    } else if (!this.isProved) {
      this.search();
    }
    this.bound = Math.min(this.bound, this.value);
    if (2 * this.inside.size !== this.memberCount) this.isInsideFirst = 2 * this.inside.size < this.memberCount;
    this.changed = [];
    this.weakened = [];
    this.eased = [];
    this.easing = 0;
  }

  private get hasCut(): boolean {
    return this.inside.size > 0 && this.inside.size < this.memberCount;
  }

  private get tolerance(): Tolerance {
    return this.toleranceAt(this.value);
  }

  private toleranceAt(weight: number): Tolerance {
    return this.graph.fractions === 0 && isWhole(weight) ? EXACT : INEXACT;
  }

  /** Whether the cut in hand ties with one of this weight, or is lighter. */
  private isAtMost(weight: number): boolean {
    const { tolerance } = this;
    return this.hasCut && tolerance.atLeast(this.value) <= (tolerance.exact ? Math.ceil(weight) : weight);
  }

  private get isProved(): boolean {
    return this.isAtMost(this.bound);
  }

  private lowerBoundTo(weight: number): void {
    this.bound = Math.min(this.bound, this.tolerance.reaching(weight));
  }

  private joinsMembers(edge: number): boolean {
    const { sources, targets } = this.graph;
    return this.isMember[sources[edge]] + this.isMember[targets[edge]] === 2;
  }

  private crosses(edge: number): boolean {
    return this.inside.has(this.graph.sources[edge]) !== this.inside.has(this.graph.targets[edge]);
  }

  /** An edge comes into the graph of the members. */
  private enter(edge: number): void {
    if (this.crosses(edge)) this.edges.add(edge);
    this.note(edge, 0);
  }

  private exit(edge: number): void {
    this.note(edge, this.graph.weights[edge]);
    this.edges.delete(edge);
  }

  /** Notes that an edge between members changes, and how much weight it loses. */
  private note(edge: number, loss: number): void {
    const [u, v] = [this.graph.sources[edge], this.graph.targets[edge]];
    const isCut = this.edges.has(edge);
    this.changed.push(u, v);
    this.isValueStale ||= isCut;
    if (loss <= 0) return;
    (isCut ? this.eased : this.weakened).push(u, v);
    if (isCut) this.easing += loss;
  }

  private leave(node: number): void {
    const { graph } = this;
    for (let a = graph.first[node]; a !== END; a = graph.next[a]) if (this.joinsMembers(a >> 1)) this.exit(a >> 1);
    this.isMember[node] = 0;
    this.memberCount--;
    this.inside.delete(node);
    this.isValueStale = true;
  }

  /**
   * Makes members of nodes, from those beside a member outwards, so that a branch takes the side that it hangs from.
   * Returns each with its *hold*: the weight of its edges to those that were members before it.
   */
  private admit(nodes: number[]): Map<number, number> {
    const { graph, isMember, core } = this;
    const holds = new Map<number, number>();
    const headsOf = (node: number): number[] => {
      const heads: number[] = [];
      for (let a = graph.first[node]; a !== END; a = graph.next[a]) heads.push(graph.head(a));
      return heads;
    };
    const queue = nodes.filter((node) => headsOf(node).some((head) => isMember[head] === 1));
    for (const node of queue) {
      if (holds.has(node)) continue;
      holds.set(node, this.join(node));
      for (const head of headsOf(node)) if (isMember[head] < core.has[head]) queue.push(head);
    }
    for (const node of nodes) if (!holds.has(node)) holds.set(node, this.join(node));
    return holds;
  }

  /** Puts a node on the side to which it has more weight, or else more edges, or else on the larger. Returns its hold. */
  private join(node: number): number {
    const { graph, isMember, inside } = this;
    const edges: number[] = [];
    let [within, without, lead] = [0, 0, 0];
    for (let a = graph.first[node]; a !== END; a = graph.next[a]) {
      if (isMember[graph.head(a)] === 0) continue;
      const isWithin = inside.has(graph.head(a));
      if (isWithin) within += graph.weights[a >> 1];
      else without += graph.weights[a >> 1];
      lead += isWithin ? 1 : -1;
      edges.push(a >> 1);
    }
    if ((within - without || lead || 2 * inside.size - this.memberCount) > 0) inside.add(node);
    isMember[node] = 1;
    this.memberCount++;
    for (const edge of edges) this.enter(edge);
    return within + without;
  }

  private weigh(): void {
    if (this.isValueStale) this.value = this.hasCut ? weightOf(this.graph, Int32Array.from(this.edges)) : Infinity;
    this.isValueStale = false;
  }

  /** A cut that has all earlier members on one side weighs at least the hold of the first newcomer on the other. */
  private boundNewcomers(holds: Map<number, number>): void {
    if (this.memberCount < 2) return;
    for (const [node, hold] of holds) {
      this.stats.joined++;
      if (!this.isAtMost(hold)) this.offer([node]);
      this.lowerBoundTo(hold);
    }
  }

  /**
   * What the cut has lost, no other cut has lost more of, so it needs no flow. That fails if the cut has gained too, or
   * if so little is left of it that the rounding of the old bound matters.
   */
  private boundEased(): void {
    if (this.eased.length === 0) return;
    const lowered = Math.max(0, this.tolerance.reaching(this.bound) - this.easing);
    if (this.bound < Infinity && this.isAtMost(lowered)) {
      this.stats.eased++;
      this.bound = lowered;
    } else {
      this.weakened = this.weakened.concat(this.eased);
    }
  }

  /** Sends the cut's weight between the ends of each weakened edge. Where that cannot be done, the bound falls to 0. */
  private boundWeakened(): void {
    const lower = this.isProved ? this.refreshedRows() : undefined;
    for (const [u, v] of pairsToJoin(this.weakened, this.isMember)) {
      if (this.value === 0 || !this.isProved || !lower?.has(u) || !lower.has(v)) {
        this.bound = 0;
        return;
      }
      this.stats.flows++;
      const limit = this.tolerance.reaching(this.value);
      const shortfall = lower.send(u, v, limit);
      if (shortfall) {
        this.stats.shortfalls++;
        this.offer(shortfall.side);
      }
      this.lowerBoundTo(this.keepsRows(lower) ? (shortfall?.weight ?? limit) : 0);
    }
  }

  /** The rows with this update's weights, if that takes less than a search. */
  private refreshedRows(): LowerRows | undefined {
    const { graph, isMember, changed, lower } = this;
    if (!lower || changed.length === 0) return lower;
    lower.beginUpdate();
    for (let i = 0; i < changed.length && this.keepsRows(lower); i += 2) {
      const [u, v] = [changed[i], changed[i + 1]];
      if (!lower.has(u) || !lower.has(v)) continue;
      const edges = isMember[u] + isMember[v] === 2 ? graph.edgesBetween(u, v) : [];
      const weight = edges.reduce((sum, edge) => sum + graph.weights[edge], 0);
      lower.setWeight(u, v, weight, graph.costBetween(u, v));
    }
    return this.lower;
  }

  private keepsRows(lower: LowerRows): boolean {
    if (!lower.isSpent) return true;
    this.stats.spent++;
    this.lower = undefined;
    return false;
  }

  /** Takes the cut around some members, if it is the lighter. */
  private offer(nodes: number[]): void {
    const { graph, isMember } = this;
    const side = new Set(nodes);
    const edges: number[] = [];
    for (const node of nodes) {
      for (let a = graph.first[node]; a !== END; a = graph.next[a]) {
        if (isMember[graph.head(a)] === 1 && !side.has(graph.head(a))) edges.push(a >> 1);
      }
    }
    if (!this.isAtMost(this.tolerance.reaching(weightOf(graph, Int32Array.from(edges))))) this.adopt(nodes, edges);
  }

  private adopt(nodes: Iterable<number>, edges: Iterable<number>): void {
    this.inside = new Set(nodes);
    this.isInsideFirst = true;
    this.edges = new Set(edges);
    this.isValueStale = true;
    this.weigh();
  }

  /** Takes the core's nodes as the members, with these sides, and forgets all that was proved. */
  private restart(sideOf: (node: number) => number | null): void {
    const { graph, core } = this;
    const [inside, unplaced]: number[][] = [[], []];
    this.memberCount = 0;
    for (let node = 0; node < graph.order; node++) {
      const side = core.has[node] === 1 ? sideOf(node) : null;
      this.isMember[node] = side === null ? 0 : 1;
      if (side !== null) this.memberCount++;
      else if (core.has[node] === 1) unplaced.push(node);
      if (side === 0) inside.push(node);
    }
    this.adopt([], []);
    if (inside.length > 0 && inside.length < this.memberCount) {
      this.offer(inside);
      this.admit(unplaced);
      this.weigh();
    } else {
      for (const node of unplaced) this.isMember[node] = 1;
      this.memberCount += unplaced.length;
    }
    this.bound = 0;
    this.lower = undefined;
  }

  /** The search of `minCut`, which may stop at a cut that reaches the bound. */
  private search(): void {
    const nodes = positionsWhere(this.graph.order, (node) => this.isMember[node] === 1);
    const rowOf = int32s(this.graph.order).fill(-1);
    for (let v = 0; v < nodes.length; v++) rowOf[nodes[v]] = v;
    const edges = edgesAmong(this.graph, rowOf, nodes.length);
    const { rows, isExact } = builtFrom(edges);
    const stats = emptyStats();
    const { side } = lightestCut(rows, contextOf({ exact: isExact }), { stats, floor: this.bound });
    const cut = cutOf(edges, smallerFirst(side), rows);
    this.stats.searches++;
    this.bound = this.toleranceAt(cut.value).reaching(cut.value);
    if (this.isProved) this.stats.ties++;
    else if (!this.returnsToDisplaced())
      this.adopt(
        nodes.filter((_, v) => side[v] === 0),
        cut.edges,
      );
    this.lower = new LowerRows(rows, nodes, rowOf, stats.flows.work);
  }

  /**
   * Of tied cuts, the one before is the least surprising. A cut often moves only for a moment: until an edit is undone,
   * or to a node that is being dropped edge by edge.
   */
  private returnsToDisplaced(): boolean {
    const nodes = [...this.displaced].filter((node) => this.isMember[node] === 1);
    if (nodes.length > 0 && nodes.length < this.memberCount) this.offer(nodes);
    return this.isProved;
  }
}

/** The graph's edges between the nodes that have rows. All others become loops, so that each edge keeps its number. */
function edgesAmong(graph: DynamicGraph, rowOf: Int32Array, order: number): Edges {
  const { size, distinct } = graph;
  const weights = graph.weights.subarray(0, size);
  if (order === graph.order) {
    return {
      order,
      sources: graph.sources.subarray(0, size),
      targets: graph.targets.subarray(0, size),
      weights,
      distinct,
    };
  }
  const [sources, targets] = [int32s(size), int32s(size)];
  for (let e = 0; e < size; e++) {
    const u = rowOf[graph.sources[e]];
    const v = rowOf[graph.targets[e]];
    if (u < 0 || v < 0) continue;
    sources[e] = u;
    targets[e] = v;
  }
  return { order, sources, targets, weights, distinct };
}

/**
 * Pairs of members such that a cut that parts none of them parts no pair of `ends`, once the nodes that have left are
 * put on suitable sides. So the neighbours of a node that has left are joined to each other.
 */
function* pairsToJoin(ends: number[], isMember: Uint8Array): Iterable<[number, number]> {
  if (ends.length === 0) return;
  const numbers = new Map<number, number>();
  for (const node of ends) if (!numbers.has(node)) numbers.set(node, numbers.size);
  const sets = new UnionFind(numbers.size);
  for (let i = 0; i < ends.length; i += 2)
    sets.union(numbers.get(ends[i]) as number, numbers.get(ends[i + 1]) as number);
  const latest = new Map<number, number>();
  for (const [node, number] of numbers) {
    if (isMember[node] === 0) continue;
    const other = latest.get(sets.find(number));
    if (other !== undefined) yield [other, node];
    latest.set(sets.find(number), node);
  }
}
