// Checks on our own results, made off the clock. Each throws, or returns the numbers to compare with the peers'.
import { sameAnswer } from '../harness/agreement.js';

export function expect(holds, complaint) {
  if (!holds) throw new Error(complaint);
}

/** A cut's value, once the edges between its sides are seen to weigh just that. */
export function checkedValue({ order, sources, targets, weights }, { value, side }, direction) {
  let weight = 0;
  for (let e = 0; e < sources.length; e++) {
    const from = side[sources[e]];
    const to = side[targets[e]];
    if (direction === 'respect' ? from < to : from !== to) weight += weights[e];
  }
  expect(side.length === order && side.includes(0) && side.includes(1), 'a cut does not have two sides');
  expect(sameAnswer([weight], [value]), `the sides of a cut of value ${value} are joined by a weight of ${weight}`);
  return value;
}

/** For each node, the lowest node of its group, once every node is seen to be in exactly one group. */
export function groupLabels(order, groups) {
  const labels = new Array(order).fill(-1);
  for (const group of groups) {
    const lowest = group.reduce((a, b) => Math.min(a, b));
    for (const node of group) {
      expect(labels[node] === -1, `the node ${node} is in two groups`);
      labels[node] = lowest;
    }
  }
  expect(!labels.includes(-1), 'a node is in no group');
  return labels;
}
