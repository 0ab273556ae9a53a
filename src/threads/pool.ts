/** The one pool of threads, for the worker entry and the command. */
import type { Notice, Order, Request } from './messages.js';
import { Thread } from './thread.js';
import { inTurn } from './turns.js';

/**
 * Runs a task of `tasks.ts` in a thread. Options that are functions are called on this thread, and what they return is
 * lost. An error from one, or aborting `signal`, ends the thread wherever it is.
 */
export function runTask(task: string, input: unknown, options: object, signal?: AbortSignal): Promise<unknown> {
  const lease = new Lease(options, signal);
  const order = orderOf(task, input, options, false);
  return inTurn(() => lease.ask(order).finally(() => lease.release()), lease.signal);
}

/** The same for a task that gives an iterable. Its thread waits between items, and takes no turn while it does. */
export async function* iterateTask(
  task: string,
  input: unknown,
  options: object,
  signal?: AbortSignal,
): AsyncGenerator<unknown> {
  const lease = new Lease(options, signal);
  const ask = (request: Request): Promise<unknown> => inTurn(() => lease.ask(request), lease.signal);
  try {
    for (let item = await ask(orderOf(task, input, options, true)); item; item = await ask('next')) yield item;
  } finally {
    lease.release();
  }
}

function orderOf(task: string, input: unknown, options: object, isLazy: boolean): Order {
  const entries = Object.entries(options);
  const callbacks = entries.flatMap(([name, value]) => (typeof value === 'function' ? [name] : []));
  const plain = Object.fromEntries(entries.filter(([name]) => !callbacks.includes(name)));
  return { task, input, options: plain, callbacks, isLazy };
}

/** A task's hold on one thread, from its first request until `release`. */
class Lease {
  /** Follows the caller's signal. Node warns of a leak when many tasks listen to the same one. */
  readonly signal: AbortSignal;
  private thread: Thread | undefined;
  private readonly abort = (): void => this.thread?.end(this.signal.reason);
  private readonly onNotice: (notice: Notice) => void;

  constructor(options: object, signal: AbortSignal | undefined) {
    this.signal = AbortSignal.any(signal ? [signal] : []);
    this.onNotice = ({ callback, value }) => (options as Record<string, (value: unknown) => void>)[callback](value);
  }

  async ask(request: Request): Promise<unknown> {
    if (!this.thread) {
      this.thread = Thread.take();
      this.signal.addEventListener('abort', this.abort);
    }
    return this.thread.ask(request, this.onNotice);
  }

  release(): void {
    this.signal.removeEventListener('abort', this.abort);
    this.thread?.rest();
  }
}
