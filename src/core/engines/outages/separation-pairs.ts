/**
 * Two nodes lose more together than apart only if they are a separation pair of one block. Then one, `a`, is an
 * ancestor of the other, `b`, in any depth-first search (Hopcroft and Tarjan, "Dividing a graph into triconnected
 * components", 1973). Their loss leaves the *upper* part above `a`, the *middle* between them, and the subtrees of
 * `b`. Either such a subtree is joined to `a` and `b` alone, or nothing joins the middle to the upper part.
 *
 * A ring has a pair of the second kind for any two nodes. But the partners of one `b` come in runs, along which the
 * loss rises and then falls, so only those that beat the list's floor are looked at. O(m log n), and then the list.
 * All nodes here are places in the search tree.
 */

import { firstWhere } from '../../support/binary-search.js';
import { int32s, range } from '../../support/memory.js';
import type { Meter } from '../../support/progress.js';
import type { WorstPairs } from './model.js';
import type { SearchTree } from './search-tree.js';

/** The place of the supply, which is above every source. */
const SUPPLY = -1;

/** Offers the separation pairs. `items` has the list's item for each node, or -1 if it cannot fail. */
export function offerSeparationPairs(tree: SearchTree, worst: WorstPairs, items: Int32Array, meter: Meter): void {
  const search = new PairSearch(tree, worst, items);
  const { order } = tree.rows;
  for (let b = 0; b < order; b++) {
    meter.reach(b, order);
    meter.tick(search.visit(b));
  }
}

/** What `b` takes with it: if the upper part is kept, and if the middle is. And the least loss with any other part kept. */
interface Stake {
  fromUpper: number;
  fromMiddle: number;
  cap: number;
}

class PairSearch {
  private readonly reach: Reach;
  /** The second heaviest subtree that hangs by a node, or 0. */
  private readonly runnersUp: Int32Array;
  /**
   * The ancestors of `b` in its block that can fail, and that no edge from the middle passes, from the top down. Each
   * is held as its child on the way to `b`. They are `stack[bottoms[b]]` up to `stack[tops[b]]`.
   */
  private readonly stack: Int32Array;
  private readonly bottoms: Int32Array;
  private readonly tops: Int32Array;
  /** The entry that the step down to a node overwrote. */
  private readonly overwritten: Int32Array;
  private steps = 0;

  constructor(
    private readonly tree: SearchTree,
    private readonly worst: WorstPairs,
    private readonly items: Int32Array,
  ) {
    const { order } = tree.rows;
    this.reach = reachOf(tree);
    [this.runnersUp, this.stack, this.bottoms, this.tops, this.overwritten] = Array.from({ length: 5 }, () =>
      int32s(order),
    );
    const { runnersUp } = this;
    for (let place = 1; place < order; place++) {
      const parent = tree.parents[place];
      if (!this.tree.hangs(place) || place === tree.heaviest[parent]) continue;
      if (runnersUp[parent] === 0 || tree.below[place] > tree.below[runnersUp[parent]]) runnersUp[parent] = place;
    }
  }

  /** Offers the pairs whose lower node is `b`. It must be called for each place in turn. Returns the steps taken. */
  visit(b: number): number {
    this.steps = 1;
    this.stepTo(b);
    if (this.tree.parents[b] >= 0 && this.canFail(b)) this.offerPairsOf(b);
    return this.steps;
  }

  private stepTo(b: number): void {
    const { stack, bottoms, tops, overwritten, reach } = this;
    const { parents } = this.tree;
    const parent = parents[b];
    for (let left = b - 1; left > parent; left = parents[left]) {
      if (parents[left] >= 0 && this.canFail(parents[left])) stack[tops[left] - 1] = overwritten[left];
    }
    if (parent < 0) return;
    // The parent and its other subtrees now belong to the middle.
    const passed = reach.lowestChildren[parent] === b ? reach.nextLows[parent] : reach.lows[parent];
    const isNewBlock = this.tree.hangs(b);
    bottoms[b] = isNewBlock ? tops[parent] : bottoms[parent];
    tops[b] = isNewBlock ? tops[parent] : this.firstFrom(parent, passed + 1);
    if (!this.canFail(parent)) return;
    overwritten[b] = stack[tops[b]];
    stack[tops[b]++] = b;
  }

  /**
   * A subtree of `b` joins the middle to the upper part, unless all that it reaches is on one side of `a`. So in order
   * of what they reach, the first subtrees go with the upper part and the last with the middle.
   */
  private offerPairsOf(b: number): void {
    const { tree } = this;
    const { lows, highs } = this.reach;
    const children: number[] = [];
    for (let c = b + 1; c < tree.ends[b]; c = tree.ends[c]) if (!this.tree.hangs(c)) children.push(c);
    children.sort((c, d) => lows[c] - lows[d] || highs[c] - highs[d]);
    // By child: what `b` holds, with the children from that one on.
    const later = new Array<number>(children.length + 1).fill(tree.held[b]);
    for (let i = children.length - 1; i >= 0; i--) later[i] = later[i + 1] + tree.below[children[i]];
    const cap = tree.outside(tree.heaviest[b]);
    let [earlier, from] = [tree.held[b], 0];
    for (let i = 0; i < children.length; ) {
      const [a, fromUpper] = [lows[children[i]], later[i]];
      const isAlone = highs[children[i]] === a;
      this.offerRun(b, from, isAlone ? a : a + 1, { fromUpper, fromMiddle: earlier, cap });
      if (!isAlone) {
        from = Math.max(from, highs[children[i]]);
        earlier += tree.below[children[i++]];
        continue;
      }
      let [alone, least] = [0, cap];
      for (; i < children.length && highs[children[i]] === a; i++) {
        alone += tree.below[children[i]];
        least = Math.min(least, tree.outside(children[i]));
      }
      earlier += alone;
      if (a !== SUPPLY && this.canFail(a)) {
        const entry = this.firstFrom(b, a);
        const isParted = from <= a && entry < this.tops[b] && tree.parents[this.stack[entry]] === a;
        if (isParted) this.offerParted(this.stack[entry], b, { fromUpper, fromMiddle: earlier, cap: least });
        else this.offer(a, b, Math.min(tree.held[a] + tree.held[b] + alone, tree.outside(tree.heaviest[a]), least));
      }
      from = Math.max(from, a + 1);
    }
    this.offerRun(b, from, b, { fromUpper: tree.held[b], fromMiddle: earlier, cap });
  }

  /** The partners from the place `from` to before `to`. A deeper one leaves less in the middle, and more above. */
  private offerRun(b: number, from: number, to: number, stake: Stake): void {
    if (from >= to) return;
    const { stack, worst } = this;
    const [start, end] = [this.firstFrom(b, from), this.firstFrom(b, to)];
    const keepingUpper = (i: number): number => this.keepingUpper(stack[i], b, stake);
    const keepingMiddle = (i: number): number => this.keepingMiddle(stack[i], stake);
    const peak = start + firstWhere(end - start, (i) => keepingMiddle(start + i) >= keepingUpper(start + i));
    for (let i = peak; i < end && keepingUpper(i) > worst.floor; i++) this.offerParted(stack[i], b, stake);
    for (let i = peak - 1; i >= start && keepingMiddle(i) > worst.floor; i--) this.offerParted(stack[i], b, stake);
  }

  /** Here and below, `first` is the child of `a` on the way to `b`. */
  private offerParted(first: number, b: number, stake: Stake): void {
    const { tree } = this;
    const a = tree.parents[first];
    const cap = Math.min(stake.cap, tree.outside(tree.heaviest[a] === first ? this.runnersUp[a] : tree.heaviest[a]));
    this.offer(a, b, Math.min(this.keepingUpper(first, b, stake), this.keepingMiddle(first, stake), cap));
  }

  private keepingUpper(first: number, b: number, { fromUpper }: Stake): number {
    const { tree } = this;
    const held = tree.held[tree.parents[first]];
    if (this.tree.hangs(first)) return held;
    return held + tree.between(first, b) + tree.between(tree.ends[b], tree.ends[first]) + fromUpper;
  }

  private keepingMiddle(first: number, { fromMiddle }: Stake): number {
    return this.tree.outside(first) + fromMiddle;
  }

  /** The first of the entries of `b` whose node is at `place` or later. */
  private firstFrom(b: number, place: number): number {
    const { stack } = this;
    const { parents } = this.tree;
    const bottom = this.bottoms[b];
    return bottom + firstWhere(this.tops[b] - bottom, (i) => parents[stack[bottom + i]] >= place);
  }

  private offer(a: number, b: number, lost: number): void {
    this.steps++;
    this.worst.offer(this.itemAt(a), this.itemAt(b), lost);
  }

  private itemAt(place: number): number {
    return this.items[this.tree.forest.preorder[place]];
  }

  private canFail(place: number): boolean {
    const item = this.itemAt(place);
    return item >= 0 && this.worst.canFail(item);
  }
}

/** By subtree: where its edges lead. */
interface Reach {
  /** The least place, the child by which it is reached or 0, and the least place without that child. */
  readonly lows: Int32Array;
  readonly lowestChildren: Int32Array;
  readonly nextLows: Int32Array;
  /** The greatest place before the subtree's parent. */
  readonly highs: Int32Array;
}

function reachOf({ rows, forest, stakes, places, parents }: SearchTree): Reach {
  const { order, offsets, heads } = rows;
  const [lows, lowestChildren, nextLows] = [range(order), int32s(order), range(order)];
  const highs = int32s(order).fill(SUPPLY);
  // Leads from a node towards its nearest ancestor that has no `high` yet.
  const skips = range(order);
  for (const source of stakes.sources ?? []) lows[places[source]] = nextLows[places[source]] = SUPPLY;
  for (let place = order - 1; place >= 0; place--) {
    const node = forest.preorder[place];
    for (let arc = offsets[node], end = offsets[node + 1]; arc < end; arc++) {
      let other = places[heads[arc]];
      nextLows[place] = Math.min(nextLows[place], other);
      for (; other > place; other = skips[other] = skips[skips[other]]) {
        if (skips[other] !== other) continue;
        if (parents[other] === place) break;
        [highs[other], skips[other]] = [place, parents[other]];
      }
    }
    if (nextLows[place] < lows[place]) [lows[place], lowestChildren[place]] = [nextLows[place], 0];
    const parent = parents[place];
    if (parent < 0) continue;
    nextLows[parent] = Math.min(nextLows[parent], Math.max(lows[parent], lows[place]));
    if (lows[place] < lows[parent]) [lows[parent], lowestChildren[parent]] = [lows[place], place];
  }
  return { lows, lowestChildren, nextLows, highs };
}
