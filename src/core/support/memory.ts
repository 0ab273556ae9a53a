/** Zeroed typed arrays. Each has a buffer of its own, unless it is cut from an arena. */
import { PREFIX } from './guards.js';

/** The first slab holds the cascade of a graph of fifty nodes (`small` in the benchmarks), and each later one is larger. */
const FIRST_SLAB_BYTES = 1 << 11;
const LARGEST_SLAB_BYTES = 1 << 17;
/** A larger array gets a buffer of its own, so that it is freed when it is no longer used. */
const SMALL_BYTES = LARGEST_SLAB_BYTES >> 3;

/**
 * The memory of one job or one network. V8 takes as long to allocate a buffer as to cut twenty arrays from one, so
 * small arrays share slabs. No byte is handed out twice, and a slab is collected with its last array.
 * A job's result must hold no array from its arena, since the caller may clone or transfer the whole buffer.
 */
export class Arena {
  slab: ArrayBuffer | undefined;
  private free = 0;

  constructor(private nextSlabBytes = FIRST_SLAB_BYTES) {}

  /** Returns where `bytes` unused bytes start in `slab`, which it may replace. */
  reserve(bytes: number): number {
    const aligned = (bytes + 7) & ~7;
    if (aligned > this.free || this.slab === undefined) {
      this.free = Math.max(aligned, Math.min(this.nextSlabBytes, LARGEST_SLAB_BYTES) & ~7);
      this.slab = allocate(this.free);
      this.nextSlabBytes = 4 * this.free;
    }
    this.free -= aligned;
    return this.free;
  }
}

/** A buffer, or an error that says how much memory was missing. */
export function allocate(bytes: number): ArrayBuffer {
  try {
    return new ArrayBuffer(bytes);
  } catch (cause) {
    const megabytes = Math.ceil(bytes / 2 ** 20);
    throw new RangeError(`${PREFIX}out of memory: the network needs another ${megabytes} MB in one piece.`, { cause });
  }
}

export function uint8s(length: number, arena?: Arena): Uint8Array {
  if (arena === undefined || length > SMALL_BYTES) return new Uint8Array(allocate(length));
  const start = arena.reserve(length);
  return new Uint8Array(arena.slab as ArrayBuffer, start, length);
}

export function int32s(length: number, arena?: Arena): Int32Array {
  if (arena === undefined || 4 * length > SMALL_BYTES) return new Int32Array(allocate(4 * length));
  const start = arena.reserve(4 * length);
  return new Int32Array(arena.slab as ArrayBuffer, start, length);
}

export function float64s(length: number, arena?: Arena): Float64Array {
  if (arena === undefined || 8 * length > SMALL_BYTES) return new Float64Array(allocate(8 * length));
  const start = arena.reserve(8 * length);
  return new Float64Array(arena.slab as ArrayBuffer, start, length);
}

/** The numbers `0..count-1`. */
export function range(count: number, arena?: Arena): Int32Array {
  const numbers = int32s(count, arena);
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
