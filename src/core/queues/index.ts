import { HollowQueue } from './hollow-queue.js';
import { IndexedQueue } from './indexed-queue.js';
import { LazyQueue } from './lazy-queue.js';
import type { MaxQueue, QueueStats } from './max-queue.js';
import type { QueueName } from './names.js';

/** Makes a queue over `keys`, which counts its work in `stats`. A phase calls `raise` at most `maxRaises` times. */
export type QueueFactory = (keys: Float64Array, stats: QueueStats, maxRaises: number) => MaxQueue;

export const QUEUES: Record<QueueName, QueueFactory> = {
  lazy: (keys, stats) => new LazyQueue(keys, stats),
  indexed: (keys, stats) => new IndexedQueue(keys, stats),
  hollow: (keys, stats, maxRaises) => new HollowQueue(keys, stats, maxRaises),
};
