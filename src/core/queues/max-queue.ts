export interface QueueStats {
  /** Nodes that entered the queue. */
  inserts: number;
  /** Key increases of nodes already in it. */
  increases: number;
  /** Nodes that left it as the maximum. */
  pops: number;
  /** Outdated entries that a pop had to clear away. */
  stalePops: number;
  /** Comparisons of two keys. */
  comparisons: number;
}

/**
 * A max-priority queue of nodes. Keys are read from an array that the owner gives its factory:
 * V8 boxes a fractional argument whenever it does not inline the call.
 */
export interface MaxQueue {
  /** Inserts `node`, or takes note that its key has grown or stayed. No popped node comes back before `clear`. */
  raise(node: number): void;
  /** Removes and returns a node of the greatest key, or -1 if there is none. */
  pop(): number;
  /** Empties the queue at the end of a phase. */
  clear(): void;
}

/**
 * Makes a queue over `keys`, by node, which it only reads. It may count its work in `stats`. A phase calls `raise` at
 * most `maxRaises` times.
 */
export type QueueFactory = (keys: Float64Array, stats: QueueStats, maxRaises: number) => MaxQueue;

export function emptyQueueStats(): QueueStats {
  return { inserts: 0, increases: 0, pops: 0, stalePops: 0, comparisons: 0 };
}
