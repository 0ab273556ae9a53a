import { type Arena, int32s, uint8s } from '../support/memory.js';
import { type Groups, type Members, membersOf } from './groups.js';
import { allocateRows, arcCount, type Rows } from './rows.js';

/** Where this share of the nodes remains, it pays to find out first which rows can be copied (`sparse/2000`). */
const FEW_MERGES = 0.98;

interface Step {
  readonly rows: Rows;
  readonly labels: Int32Array;
  readonly members: Members;
  readonly into: Rows;
  /** By group: one past the latest arc to it, which is beyond a row's start only if that arc is in the row. */
  readonly after: Int32Array;
}

/**
 * The graph with each group as one node: edges inside a group vanish, and parallel ones are summed.
 * O(n + m). `into` must have room for `groups.count` nodes and all the result's arcs.
 */
export function contract(
  rows: Rows,
  groups: Groups,
  arena: Arena,
  into = allocateRows(groups.count, arcCount(rows), arena),
): Rows {
  const { labels, count } = groups;
  const members = membersOf(groups, rows.order, arena);
  const { starts, nodes } = members;
  const step: Step = { rows, labels, members, into, after: int32s(count, arena) };
  const changes = uint8s(count, arena);
  if (count < FEW_MERGES * rows.order) changes.fill(1);
  else markChangingRows(step, changes);
  for (let group = 0, run = 1; group < count; group += run) {
    run = 1;
    if (changes[group] === 1) {
      joinRows(step, group);
      continue;
    }
    const first = nodes[starts[group]];
    while (group + run < count && changes[group + run] === 0 && nodes[starts[group + run]] === first + run) run++;
    copyRows(step, first, run);
  }
  into.order = count;
  return into;
}

/**
 * The same where group 0 is "all the rest", at the cost of the other groups' rows alone.
 * `members` lists no node of group 0.
 */
export function contractRest(rows: Rows, { labels, count }: Groups, members: Members, arena: Arena): Rows {
  let room = count;
  for (const v of members.nodes) room += rows.offsets[v + 1] - rows.offsets[v];
  const into = allocateRows(count, room, arena);
  const { offsets, heads, weights } = into;
  const step: Step = { rows, labels, members, into, after: int32s(count, arena) };
  // The row of the rest mirrors the others. They leave it all the room that it could need, and close up afterwards.
  offsets[1] = count;
  let length = 0;
  for (let group = 1; group < count; group++) {
    joinRows(step, group);
    if (step.after[0] <= offsets[group]) continue;
    heads[length] = group;
    weights[length] = weights[step.after[0] - 1];
    into.degrees[0] += weights[length++];
  }
  heads.copyWithin(length, count, offsets[count]);
  weights.copyWithin(length, count, offsets[count]);
  for (let group = 1; group <= count; group++) offsets[group] -= count - length;
  return into;
}

/** Leaves 0 only for the groups that are a single node with only single nodes for neighbours. */
function markChangingRows({ rows, labels, members }: Step, changes: Uint8Array): void {
  const { offsets, heads } = rows;
  const { starts, nodes } = members;
  for (let group = 0; group < changes.length; group++) {
    if (starts[group + 1] - starts[group] === 1) continue;
    changes[group] = 1;
    for (let i = starts[group]; i < starts[group + 1]; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) changes[labels[heads[a]]] = 1;
    }
  }
}

function joinRows({ rows, labels, members: { starts, nodes }, into, after }: Step, group: number): void {
  const { offsets, heads, weights } = rows;
  const { heads: newHeads, weights: newWeights } = into;
  const start = into.offsets[group];
  let kept = start;
  let degree = 0;
  for (let i = starts[group]; i < starts[group + 1]; i++) {
    for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) {
      const head = labels[heads[a]];
      if (head === group) continue;
      degree += weights[a];
      if (after[head] > start) {
        newWeights[after[head] - 1] += weights[a];
      } else {
        newHeads[kept] = head;
        newWeights[kept++] = weights[a];
        after[head] = kept;
      }
    }
  }
  into.offsets[group + 1] = kept;
  into.degrees[group] = degree;
}

/** Copies the rows of `count` nodes from `first` on, which keep their order and only get new numbers. */
function copyRows({ rows, labels, into }: Step, first: number, count: number): void {
  const { offsets, heads, weights, degrees } = rows;
  const newHeads = into.heads;
  const group = labels[first];
  const start = offsets[first];
  const end = offsets[first + count];
  const shift = into.offsets[group] - start;
  for (let i = 0; i < count; i++) {
    into.offsets[group + i + 1] = offsets[first + i + 1] + shift;
    into.degrees[group + i] = degrees[first + i];
  }
  for (let a = start; a < end; a++) newHeads[a + shift] = labels[heads[a]];
  into.weights.set(weights.subarray(start, end), start + shift);
}
