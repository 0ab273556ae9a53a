import { float64s, int32s, range } from '../../support/memory.js';

/** The bits by which one round of the sort orders the losses. */
const DIGIT_BITS = 11;

/**
 * The positions, counted through all the columns, of the positive losses from the column `first` on, greatest first.
 * Ties keep their order. Positive numbers are in the order of their bits, and this radix sort passes over the bits in
 * which all agree. Comparing would take longer than finding the losses (`tech-RL-caida`).
 */
export function worstFirst(columns: Float64Array[], first: number): Int32Array {
  const { positions, losses } = positiveIn(columns, first);
  const words = new Int32Array(losses.buffer, 0, 2 * losses.length);
  let [order, sorted] = [range(losses.length), int32s(losses.length)];
  const starts = int32s((1 << DIGIT_BITS) + 1);
  for (const word of IS_LITTLE_ENDIAN ? [0, 1] : [1, 0]) {
    let varying = 0;
    for (let i = word; i < words.length; i += 2) varying |= words[i] ^ words[word];
    while (varying !== 0) {
      const shift = 31 - Math.clz32(varying & -varying);
      const mask = (varying >>> shift) & ((1 << DIGIT_BITS) - 1);
      varying ^= mask << shift;
      starts.fill(0, 0, mask + 2);
      for (let i = word; i < words.length; i += 2) starts[((~words[i] >>> shift) & mask) + 1]++;
      for (let digit = 0; digit < mask; digit++) starts[digit + 1] += starts[digit];
      for (let i = 0; i < order.length; i++)
        sorted[starts[(~words[2 * order[i] + word] >>> shift) & mask]++] = order[i];
      [order, sorted] = [sorted, order];
    }
  }
  for (let i = 0; i < order.length; i++) order[i] = positions[order[i]];
  return order;
}

const IS_LITTLE_ENDIAN = /* @__PURE__ */ (() => new Uint8Array(Uint16Array.of(1).buffer)[0] === 1)();

function positiveIn(columns: Float64Array[], first: number): { positions: Int32Array; losses: Float64Array } {
  // The unused ends of these cost no real memory.
  const length = columns.reduce((sum, column) => sum + column.length, 0);
  const [positions, losses] = [int32s(length), float64s(length)];
  let [start, count] = [0, 0];
  for (const [c, column] of columns.entries()) {
    for (let i = c < first ? column.length : 0; i < column.length; i++) {
      if (!(column[i] > 0)) continue;
      positions[count] = start + i;
      losses[count++] = column[i];
    }
    start += column.length;
  }
  return { positions, losses: losses.subarray(0, count) };
}
