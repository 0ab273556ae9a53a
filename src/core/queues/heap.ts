import { PriorityQueue } from '@datastructures-js/priority-queue';

/**
 * A binary heap of any items, least first. Jobs get it from here, and not from the library itself: a bundler can drop
 * a CommonJS library only together with the files that import it, which the build therefore keeps apart.
 */
export function heapOf<T>(compare: (a: T, b: T) => number): PriorityQueue<T> {
  return new PriorityQueue(compare);
}
