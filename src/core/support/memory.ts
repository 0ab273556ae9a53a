/**
 * Zeroed typed arrays for internal use.
 *
 * V8 takes as long to allocate one buffer as the engine takes to scan a graph of fifty nodes, so small
 * arrays are cut from a common slab. No byte is handed out twice, and a slab is collected with its last
 * array. Never return such an array to a caller, who may transfer or clone its whole buffer.
 */
import { PREFIX } from './guards.js';

const SLAB_BYTES = 1 << 17;
const SMALL_BYTES = SLAB_BYTES >> 3;

let slab = new ArrayBuffer(0);
let slabFree = 0;

/** A buffer of its own, or an error that says how much memory was missing. */
export function allocate(bytes: number): ArrayBuffer {
  try {
    return new ArrayBuffer(bytes);
  } catch (cause) {
    const megabytes = Math.ceil(bytes / 2 ** 20);
    throw new RangeError(`${PREFIX}out of memory: the network needs another ${megabytes} MB in one piece.`, { cause });
  }
}

/** Returns where `bytes` unused bytes start in `slab`, which it may replace. */
function reserve(bytes: number): number {
  if (bytes > slabFree) {
    slab = allocate(SLAB_BYTES);
    slabFree = SLAB_BYTES;
  }
  slabFree -= (bytes + 7) & ~7;
  return slabFree;
}

export function uint8s(length: number): Uint8Array {
  if (length > SMALL_BYTES) return new Uint8Array(allocate(length));
  const start = reserve(length);
  return new Uint8Array(slab, start, length);
}

export function int32s(length: number): Int32Array {
  if (4 * length > SMALL_BYTES) return new Int32Array(allocate(4 * length));
  const start = reserve(4 * length);
  return new Int32Array(slab, start, length);
}

export function float64s(length: number): Float64Array {
  if (8 * length > SMALL_BYTES) return new Float64Array(allocate(8 * length));
  const start = reserve(8 * length);
  return new Float64Array(slab, start, length);
}

/** The numbers `0..count-1`. */
export function range(count: number): Int32Array {
  const numbers = int32s(count);
  for (let i = 0; i < count; i++) numbers[i] = i;
  return numbers;
}

type Column = Uint8Array | Int32Array | Float64Array;

/** `array` if it has `length` entries, else a copy at least twice as long. The unused end costs no real memory. */
export function withRoom<T extends Column>(array: T, length: number): T {
  if (length <= array.length) return array;
  const Kind = array.constructor as new (buffer: ArrayBuffer) => T;
  const larger = new Kind(allocate(Math.max(length, 2 * array.length) * array.BYTES_PER_ELEMENT));
  larger.set(array);
  return larger;
}
