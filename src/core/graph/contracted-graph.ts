import { type Arena, int32s, range } from '../support/memory.js';
import { contract } from './contract.js';
import type { Rows } from './rows.js';
import type { UnionFind } from './union-find.js';

/** Original nodes, as the first and last of each of some runs in the member lists. */
export type Spans = Int32Array;

export type Snapshot = Pick<ContractedGraph, 'rows' | 'spansOf'>;

/**
 * A graph that is contracted again and again, and knows which original nodes each node stands for.
 *
 * A node's members are a linked list, and lists are only ever joined end to end. So the ends of a list
 * name the same members for good, and a cut can be remembered without being expanded.
 */
export class ContractedGraph {
  rows: Rows;
  private readonly originalOrder: number;
  /** The rows before the current ones, free to be written over; and rows that never may be. */
  private spare: Rows | undefined;
  private kept: Rows;
  private lists: MemberLists | undefined;

  constructor(
    original: Rows,
    private readonly arena: Arena,
  ) {
    this.originalOrder = original.order;
    this.rows = this.kept = original;
  }

  /** The graph as it is now, for reading alone. It stays valid under contractions, until the next snapshot. */
  snapshot(): Snapshot {
    const { rows, lists } = this;
    const ends = lists && { first: lists.first.slice(0, rows.order), last: lists.last.slice(0, rows.order) };
    this.kept = rows;
    return { rows, spansOf: (nodes) => spansOf(nodes, this.arena, ends) };
  }

  /** Makes one node of each set, numbered by the lowest node in it, and resets `sets`. */
  contract(sets: UnionFind): void {
    const { rows, arena } = this;
    this.lists ??= new MemberLists(rows.order, arena);
    const { labels } = this.lists;
    const count = sets.label(rows.order, labels);
    this.lists.join(rows.order);
    this.rows = contract(rows, { labels, count }, arena, this.spare);
    this.spare = rows === this.kept ? undefined : rows;
    sets.reset(count);
  }

  /** The lowest original node that `node` stands for. */
  representative(node: number): number {
    return this.lists?.first[node] ?? node;
  }

  spansOf(nodes: ArrayLike<number>): Spans {
    return spansOf(nodes, this.arena, this.lists);
  }

  forEachMember(spans: Spans, visit: (member: number) => void): void {
    for (let i = 0; i < spans.length; i += 2) {
      let member = spans[i];
      for (; this.lists && member !== spans[i + 1]; member = this.lists.next[member]) visit(member);
      visit(member);
    }
  }

  /** By original node: the node that stands for it. */
  labels(): Int32Array {
    const labels = int32s(this.originalOrder, this.arena);
    for (let node = 0; node < this.rows.order; node++) {
      const last = this.lists?.last[node] ?? node;
      let member = this.representative(node);
      for (; this.lists && member !== last; member = this.lists.next[member]) labels[member] = node;
      labels[last] = node;
    }
    return labels;
  }

  /** By original node: 0 inside the spans, and 1 outside. */
  sideOf(spans: Spans): Uint8Array {
    const side = new Uint8Array(this.originalOrder).fill(1);
    this.forEachMember(spans, (member) => {
      side[member] = 0;
    });
    return side;
  }
}

function spansOf(nodes: ArrayLike<number>, arena: Arena, ends?: Pick<MemberLists, 'first' | 'last'>): Spans {
  const spans = int32s(2 * nodes.length, arena);
  for (let i = 0; i < nodes.length; i++) {
    spans[2 * i] = ends ? ends.first[nodes[i]] : nodes[i];
    spans[2 * i + 1] = ends ? ends.last[nodes[i]] : nodes[i];
  }
  return spans;
}

class MemberLists {
  /** By current node. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly labels: Int32Array;
  /** By original node. */
  readonly next: Int32Array;

  constructor(order: number, arena: Arena) {
    this.first = range(order, arena);
    this.last = range(order, arena);
    this.labels = int32s(order, arena);
    this.next = int32s(order, arena);
  }

  /** Joins the lists by `labels`. Works in place, since no node's label is above its number. */
  join(order: number): void {
    const { first, last, labels, next } = this;
    for (let v = 0, count = 0; v < order; v++) {
      const group = labels[v];
      if (group === count) first[count++] = first[v];
      else next[last[group]] = first[v];
      last[group] = last[v];
    }
  }
}
