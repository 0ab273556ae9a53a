import { PREFIX, show } from '../support/guards.js';
import type { MaxQueue, QueueFactory, QueueStats } from './max-queue.js';

const METHODS = ['raise', 'pop', 'clear'] as const;

/**
 * Stands between a phase and a queue of the caller's, at O(1) a call. A queue that loses or invents a node gets an
 * error, where the phase would hang or give a wrong cut. That each pop is a maximum is not checked.
 */
export class CheckedQueue implements MaxQueue {
  private readonly queue: MaxQueue;
  /**
   * The keys as they were when last raised. A phase also changes its own without a word, as when one reaches
   * `Infinity`, which would upset a queue that compares them later.
   */
  private readonly raisedKeys: Float64Array;
  /** By node: 1 while it is in the queue. */
  private readonly waiting: Uint8Array;
  private size = 0;

  constructor(
    make: QueueFactory,
    private readonly keys: Float64Array,
    stats: QueueStats,
    maxRaises: number,
  ) {
    this.raisedKeys = new Float64Array(keys.length);
    this.waiting = new Uint8Array(keys.length);
    this.queue = make(this.raisedKeys, stats, maxRaises);
    if (METHODS.every((name) => typeof this.queue?.[name] === 'function')) return;
    throw new TypeError(`${PREFIX}the function queue must return { raise, pop, clear }, but gave ${show(this.queue)}.`);
  }

  raise(node: number): void {
    this.size += 1 - this.waiting[node];
    this.waiting[node] = 1;
    this.raisedKeys[node] = this.keys[node];
    this.queue.raise(node);
  }

  pop(): number {
    const node = this.queue.pop();
    if (this.size === 0 && node === -1) return node;
    if (typeof node !== 'number' || this.waiting[node] !== 1) {
      const expected = this.size === 0 ? '-1, since it is empty' : 'a node that was raised and not yet popped';
      throw new RangeError(`${PREFIX}the queue's pop must give ${expected}, but gave ${show(node)}.`);
    }
    this.waiting[node] = 0;
    this.size--;
    return node;
  }

  clear(): void {
    this.queue.clear();
    this.waiting.fill(0);
    this.size = 0;
  }
}
