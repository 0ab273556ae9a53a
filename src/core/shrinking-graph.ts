import { contract } from './contract.js';
import { int32s } from './memory.js';
import { allocateRows, arcCount, type Rows } from './rows.js';
import type { UnionFind } from './union-find.js';

/** Original nodes, as the first and last of each of some runs in the member lists. */
export type Spans = readonly number[];

/**
 * A graph that is contracted again and again, and knows which original nodes each node stands for.
 *
 * A node's members are a linked list, and lists are only ever joined end to end. So the ends of a list
 * name the same members for good, and a cut can be remembered without being expanded.
 */
export class ShrinkingGraph {
  rows: Rows;
  private readonly original: Rows;
  /** The rows before the current ones, free to be written over. */
  private spare: Rows | undefined;
  private lists: MemberLists | undefined;

  constructor(original: Rows) {
    this.original = original;
    this.rows = original;
  }

  /** Makes one node of each set, numbered by the lowest node in it, and resets `sets`. */
  contract(sets: UnionFind): void {
    const { rows } = this;
    this.lists ??= new MemberLists(rows.order);
    const { labels } = this.lists;
    const count = sets.label(rows.order, labels);
    this.lists.join(rows.order);
    this.rows = contract(rows, { labels, count }, this.spare ?? allocateRows(count, arcCount(rows)));
    this.spare = rows === this.original ? undefined : rows;
    sets.reset(count);
  }

  /** The lowest original node that `node` stands for. */
  representative(node: number): number {
    return this.lists?.first[node] ?? node;
  }

  spansOf(nodes: ArrayLike<number>): Spans {
    const spans: number[] = [];
    for (let i = 0; i < nodes.length; i++)
      spans.push(this.representative(nodes[i]), this.lists?.last[nodes[i]] ?? nodes[i]);
    return spans;
  }

  forEachMember(spans: Spans, visit: (member: number) => void): void {
    for (let i = 0; i < spans.length; i += 2) {
      let member = spans[i];
      for (; this.lists && member !== spans[i + 1]; member = this.lists.next[member]) visit(member);
      visit(member);
    }
  }

  /** By original node: 0 inside the spans, and 1 outside. */
  sideOf(spans: Spans): Uint8Array {
    const side = new Uint8Array(this.original.order).fill(1);
    this.forEachMember(spans, (member) => {
      side[member] = 0;
    });
    return side;
  }
}

class MemberLists {
  /** By current node. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly labels: Int32Array;
  /** By original node. */
  readonly next: Int32Array;

  constructor(order: number) {
    this.first = int32s(order);
    this.last = int32s(order);
    this.labels = int32s(order);
    this.next = int32s(order);
    for (let v = 0; v < order; v++) this.first[v] = this.last[v] = v;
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
