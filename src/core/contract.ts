import { type Groups, membersOf } from './groups.js';
import { int32s } from './memory.js';
import { allocateRows, arcCount, type Rows } from './rows.js';

/**
 * The graph with each group as one node: edges inside a group vanish, and parallel ones are summed.
 * O(n + m). `into` must have room for `groups.count` nodes and all the result's arcs.
 */
export function contract(rows: Rows, groups: Groups, into = allocateRows(groups.count, arcCount(rows))): Rows {
  const { offsets, heads, weights } = rows;
  const { labels, count } = groups;
  const { offsets: newOffsets, heads: newHeads, weights: newWeights, degrees: newDegrees } = into;
  const { starts, nodes } = membersOf(groups, rows.order);
  // One past the latest arc to each group: beyond the row's start only if that arc is in this row.
  const after = int32s(count);
  let kept = 0;
  for (let group = 0; group < count; group++) {
    const start = kept;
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
    newOffsets[group + 1] = kept;
    newDegrees[group] = degree;
  }
  into.order = count;
  return into;
}
