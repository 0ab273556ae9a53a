/** Cuts of groups that may each go to either side, as components do when the minimum is 0. */

import { int32s, uint8s } from '../support/memory.js';
import type { Groups } from './groups.js';

/** Each split of the groups, once, by counting in binary: group 0 changes side every time, and the last never. */
export function* everySplit({ labels, count }: Groups): Generator<Uint8Array> {
  const bits = uint8s(count);
  for (let lowest = 0; lowest < count - 1; lowest = bits.indexOf(0)) {
    bits.fill(0, 0, lowest)[lowest] = 1;
    yield expandSide(bits, labels);
  }
}

/**
 * The split of two or more groups that divides the nodes most evenly: a subset sum over the groups' sizes.
 * There are O(√n) different sizes, and each costs O(n) at worst.
 */
export function evenestSplit({ labels, count }: Groups): Uint8Array {
  const half = labels.length >> 1;
  const sizes = int32s(count);
  for (let v = 0; v < labels.length; v++) sizes[labels[v]]++;
  const supply = int32s(half + 1);
  for (let group = 0; group < count; group++) if (sizes[group] <= half) supply[sizes[group]]++;

  const lastSize = subsetSums(supply, half);
  const wanted = supply.fill(0);
  for (let sum = lastSize.findLastIndex((size) => size > 0); sum > 0; sum -= lastSize[sum]) wanted[lastSize[sum]]++;
  const side = uint8s(count);
  for (let group = 0; group < count; group++) side[group] = sizes[group] <= half && wanted[sizes[group]]-- > 0 ? 0 : 1;
  return expandSide(side, labels);
}

/** By sum: the largest size in a choice of groups with that sum, or 0. Stops early once `goal` is met. */
function subsetSums(supply: Int32Array, goal: number): Int32Array {
  const lastSize = int32s(goal + 1);
  // By sum: how many groups of `lastSize` the choice takes.
  const taken = int32s(goal + 1);
  for (let size = 1, reach = 0; size <= goal && lastSize[goal] === 0; size++) {
    if (supply[size] === 0) continue;
    reach = Math.min(goal, reach + size * supply[size]);
    for (let sum = size, rest = 0; sum <= reach; sum++, rest++) {
      if (lastSize[sum] > 0 || (rest > 0 && lastSize[rest] === 0)) continue;
      taken[sum] = lastSize[rest] === size ? taken[rest] + 1 : 1;
      if (taken[sum] <= supply[size]) lastSize[sum] = size;
    }
  }
  return lastSize;
}

/** Gives each node its group's side. */
export function expandSide(groupSide: Uint8Array, labels: Int32Array): Uint8Array {
  const side = new Uint8Array(labels.length);
  for (let v = 0; v < side.length; v++) side[v] = groupSide[labels[v]];
  return side;
}
