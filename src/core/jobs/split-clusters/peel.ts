import { Peeling } from '../../engines/peeling.js';
import { connectedComponents, type Groups, groupsOf, membersOf } from '../../graph/groups.js';
import type { Rows } from '../../graph/rows.js';
import { UnionFind } from '../../graph/union-find.js';
import type { Context } from '../../support/context.js';
import { float64s, int32s, uint8s } from '../../support/memory.js';
import { type Rules, thresholdAt } from './rules.js';

/** Cuts up to this factor above the minimum go in the same step, or fractional weights would need a step each. */
const SLACK = 1.25;

export interface Peeled {
  parts: Groups;
  /** Each minimum cut has a side of at most so many nodes. */
  largestSide: number;
}

/**
 * Cuts many small parts off a cluster whose minimum cut is `value`, until no light one is left or half is gone.
 *
 * The threshold alone must not decide what is light: under `half`, every node of a large cluster is below it,
 * those of the cliques in it too. A part goes only if its cut is within the threshold for the size that the cluster
 * then has, and also near the minimum, so that cutting one minimum at a time would soon have come to it.
 */
export function peel(rows: Rows, value: number, rules: Rules, context: Context): Peeled {
  const capAt = (size: number): number => {
    const limit = Math.min(SLACK * value, thresholdAt(rules, size));
    return limit < 0 || 2 * size <= rows.order ? 0 : context.tolerance.above(limit);
  };
  const peeling = new Peeling(rows, capAt, context).run();
  const sets = new UnionFind(peeling.count + 1, context.arena);
  rejoinParts(peeling, sets);
  const largest = rejoinComponents(peeling, sets);
  const { labels, count } = groupsOf(sets, peeling.count + 1, context.arena);
  // If no minimum cut parts what remains, then each has a connected side among the nodes that were removed.
  const isIntact = peeling.cap > value + 2 * context.tolerance.slack(value);
  return {
    parts: { labels: peeling.parts.map((part) => labels[part + 1]), count },
    largestSide: isIntact ? largest : rows.order,
  };
}

/**
 * Peeling node by node takes apart a small clique or tree that a more even cut would have taken whole. So, from the
 * last part back, each joins the group of its neighbours that went first, if the two could have gone together.
 * In `sets`, 0 is what remains and part `p` is `p + 1`.
 */
function rejoinParts({ rows, parts, count, lastCap, context: { arena } }: Peeling, sets: UnionFind): void {
  const { offsets, heads, weights } = rows;
  const { starts, nodes } = membersOf({ labels: parts.map((part) => part + 1), count: count + 1 }, rows.order, arena);
  // By part: the last part of its group, at whose turn the whole group goes; and by that one, the group's cut.
  const turns = int32s(count, arena);
  const cuts = float64s(count, arena);
  for (let part = count - 1; part >= 0; part--) {
    let first = count;
    let toFirst = 0;
    let toOthers = 0;
    for (let i = starts[part + 1]; i < starts[part + 2]; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
        const other = parts[heads[a]];
        if (other >= 0 && other <= part) continue;
        const turn = other < 0 ? Infinity : turns[other];
        if (turn < first) [first, toFirst, toOthers] = [turn, 0, toOthers + toFirst];
        if (turn === first) toFirst += weights[a];
        else toOthers += weights[a];
      }
    }
    const joins = first < count && cuts[first] + toOthers < lastCap;
    turns[part] = joins ? first : part;
    cuts[turns[part]] += toOthers + (joins ? 0 : toFirst);
    sets.union(part + 1, turns[part] + 1);
  }
}

/**
 * Rejoins each connected set of removed nodes that hangs from what remains by a light cut, such as a chain. Returns the
 * size of the largest set.
 */
function rejoinComponents({ rows, parts, lastCap, context: { arena } }: Peeling, sets: UnionFind): number {
  const { order, offsets, heads, weights } = rows;
  const removed = uint8s(order, arena);
  for (let v = 0; v < order; v++) if (parts[v] >= 0) removed[v] = 1;
  const { labels, count } = connectedComponents(rows, arena, removed);
  const cuts = float64s(count, arena);
  const [someParts, sizes] = [int32s(count, arena), int32s(count, arena)];
  for (let v = 0; v < order; v++) {
    if (removed[v] === 0) continue;
    someParts[labels[v]] = parts[v];
    sizes[labels[v]]++;
    for (let a = offsets[v], end = offsets[v + 1]; a < end; a++) if (parts[heads[a]] < 0) cuts[labels[v]] += weights[a];
  }
  for (let v = 0; v < order; v++) {
    if (removed[v] === 1 && cuts[labels[v]] < lastCap) sets.union(parts[v] + 1, someParts[labels[v]] + 1);
  }
  return sizes.reduce((most, size) => Math.max(most, size), 0);
}
