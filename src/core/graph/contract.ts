import { int32s, uint8s } from '../support/memory.js';
import { type Groups, type Members, membersOf } from './groups.js';
import { allocateRows, arcCount, type Rows } from './rows.js';

/** Where this share of the nodes remains, it pays to find out first which rows can simply be copied. */
const FEW_MERGES = 0.98;

/**
 * The graph with each group as one node: edges inside a group vanish, and parallel ones are summed.
 * O(n + m). `into` must have room for `groups.count` nodes and all the result's arcs.
 */
export function contract(rows: Rows, groups: Groups, into = allocateRows(groups.count, arcCount(rows))): Rows {
  const { labels, count } = groups;
  const members = membersOf(groups, rows.order);
  const { starts, nodes } = members;
  const changes = count < FEW_MERGES * rows.order ? uint8s(count).fill(1) : changingRows(rows, groups, members);
  const step: Step = { rows, labels, members, into, after: int32s(count) };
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

interface Step {
  readonly rows: Rows;
  readonly labels: Int32Array;
  readonly members: Members;
  readonly into: Rows;
  /** By group: one past the latest arc to it, which is beyond a row's start only if that arc is in the row. */
  readonly after: Int32Array;
}

/** By group: 0 if it is a single node with only single nodes for neighbours, and otherwise 1. */
function changingRows({ offsets, heads }: Rows, { labels, count }: Groups, { starts, nodes }: Members): Uint8Array {
  const changes = uint8s(count);
  for (let group = 0; group < count; group++) {
    if (starts[group + 1] - starts[group] === 1) continue;
    changes[group] = 1;
    for (let i = starts[group]; i < starts[group + 1]; i++) {
      for (let a = offsets[nodes[i]], end = offsets[nodes[i] + 1]; a < end; a++) changes[labels[heads[a]]] = 1;
    }
  }
  return changes;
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
