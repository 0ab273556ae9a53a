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

/** V8 collects garbage when buffers have grown by this much. */
const COLLECTION_BYTES = 1 << 26;
/** Enough to finish a collection of the command's heap (`random-edges`). */
const COLLECTION_STEPS = 4;

/** Has V8 free `bytes` of buffers that were just dropped, if that is much, by asking for others that are never touched. */
export function release(bytes: number): void {
  if (bytes < COLLECTION_BYTES / 2) return;
  // The first request starts the collection, and each later one makes V8 take a step of it.
  for (let step = 0; step < COLLECTION_STEPS; step++) allocate(COLLECTION_BYTES + 1);
}

export function uint8s(length: number, arena?: Arena): Uint8Array {
  return zeroes(Uint8Array, length, arena);
}

export function int16s(length: number, arena?: Arena): Int16Array {
  return zeroes(Int16Array, length, arena);
}

export function int32s(length: number, arena?: Arena): Int32Array {
  return zeroes(Int32Array, length, arena);
}

export function float64s(length: number, arena?: Arena): Float64Array {
  return zeroes(Float64Array, length, arena);
}

interface ArrayKind<T> {
  new (buffer: ArrayBuffer, start?: number, length?: number): T;
  readonly BYTES_PER_ELEMENT: number;
}

function zeroes<T>(Kind: ArrayKind<T>, length: number, arena?: Arena): T {
  const bytes = length * Kind.BYTES_PER_ELEMENT;
  if (arena === undefined || bytes > SMALL_BYTES) return new Kind(allocate(bytes));
  const start = arena.reserve(bytes);
  return new Kind(arena.slab as ArrayBuffer, start, length);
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

/** A function that makes its value when it is first called, and keeps it. */
export function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
