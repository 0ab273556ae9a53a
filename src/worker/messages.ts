/** What passes between the caller's thread and a worker thread. All of it can be cloned. */
import type { PhaseReport, Progress } from '../core/index.js';
import type { NumberedGraph } from '../graphology/read.js';
import type { JobName } from './program/tasks.js';

export interface Order extends Omit<NumberedGraph, 'keys'> {
  job: JobName;
  /** The arguments between the network and the options. */
  args: unknown[];
  options: object;
  wantsPhases: boolean;
}

/** `'next'` asks for one more of the cuts that the last order listed. */
export type Request = Order | 'next';

/** A request gets any number of notices, and then one result or one error. */
export type Reply = Notice | { result: unknown } | { error: unknown };

export type Notice = { progress: Progress } | { phase: PhaseReport };
