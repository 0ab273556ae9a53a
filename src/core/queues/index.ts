import { checkChoice } from '../support/guards.js';
import { CheckedQueue } from './checked-queue.js';
import { HollowQueue } from './hollow-queue.js';
import { LazyQueue } from './lazy-queue.js';
import type { QueueFactory } from './max-queue.js';
import { QUEUE_NAMES, type QueueName } from './names.js';
import { TournamentQueue } from './tournament-queue.js';

export const QUEUES: Record<QueueName, QueueFactory> = {
  lazy: (keys, stats, maxRaises) => new LazyQueue(keys, stats, maxRaises),
  indexed: (keys, stats) => new TournamentQueue(keys, stats),
  hollow: (keys, stats, maxRaises) => new HollowQueue(keys, stats, maxRaises),
};

/** The factory that the option `queue` stands for. */
export function queueMaker(queue: QueueName | QueueFactory): QueueFactory {
  if (typeof queue === 'function') return (keys, stats, maxRaises) => new CheckedQueue(queue, keys, stats, maxRaises);
  checkChoice('queue', queue, QUEUE_NAMES);
  return QUEUES[queue];
}
