import { allocate } from '../core/memory.js';

type Column = Uint8Array | Int32Array | Float64Array;

/** `array` if it has `length` entries, else a copy at least twice as long. The unused end costs no real memory. */
export function withRoom<T extends Column>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (buffer: ArrayBuffer) => T;
  const larger = new Kind(allocate(Math.max(length, 2 * array.length) * array.BYTES_PER_ELEMENT));
  larger.set(array);
  return larger;
}
