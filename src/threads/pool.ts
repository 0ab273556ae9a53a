/** The one pool of threads, for the worker entry and the command. */

import source from 'virtual:thread-source';
import { PREFIX } from '../core/support/guards.js';
import type { Notice, Order, Reply, Request } from './messages.js';
import { nodeModule } from './messages.js';

/**
 * Runs a task of `program.ts` in a thread. Options that are functions are called on this thread, and what they return is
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

/** A thread rests this long for another job, with its code compiled. Then it ends, and gives its memory back. */
const REST_MILLISECONDS = 5000;

interface Pending {
  resolve(result: unknown): void;
  reject(error: unknown): void;
  onNotice(notice: Notice): void;
}

const resting: Thread[] = [];

/** A worker thread that answers one request at a time, and keeps the process alive only while it does. */
class Thread {
  private readonly worker = spawn(
    (reply) => this.receive(reply),
    (error) => this.end(error),
  );
  private pending: Pending | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private hasEnded = false;

  /** A thread for the caller alone, until it calls `rest` or `end`. */
  static take(): Thread {
    const thread = resting.pop() ?? new Thread();
    clearTimeout(thread.timer);
    return thread;
  }

  /** An error thrown by `onNotice` ends the thread, and is the answer. */
  async ask(request: Request, onNotice: Pending['onNotice']): Promise<unknown> {
    this.worker.ref?.();
    try {
      return await new Promise((resolve, reject) => {
        this.pending = { resolve, reject, onNotice };
        this.worker.postMessage(request);
      });
    } finally {
      this.pending = undefined;
      this.worker.unref?.();
    }
  }

  rest(): void {
    if (this.hasEnded) return;
    resting.push(this);
    this.timer = setTimeout(() => this.end(), REST_MILLISECONDS);
    this.timer.unref?.();
  }

  /** Stops the thread wherever it is. A request under way fails with `reason`. */
  end(reason?: unknown): void {
    this.hasEnded = true;
    if (resting.includes(this)) resting.splice(resting.indexOf(this), 1);
    this.pending?.reject(reason);
    this.pending = undefined;
    this.worker.terminate();
  }

  private receive(reply: Reply): void {
    try {
      if ('result' in reply) this.pending?.resolve(reply.result);
      else if ('error' in reply) this.pending?.reject(reply.error);
      else this.pending?.onNotice(reply);
    } catch (error) {
      this.end(error);
    }
  }
}

interface Spawned {
  postMessage(request: Request): void;
  terminate(): void;
  /** In Node, these say whether the thread keeps the process alive. */
  ref?(): void;
  unref?(): void;
}

/** One for all threads, and never revoked. */
let sourceUrl: string | undefined;

/** Starts a thread in Node or in a browser. Its program is a string, so a bundle needs no second file and no set-up. */
function spawn(onReply: (reply: Reply) => void, onCrash: (error: unknown) => void): Spawned {
  const threads = nodeModule('node:worker_threads');
  if (threads) {
    // The loaders and preloads of the process have nothing to do there.
    return new threads.Worker(source, { eval: true, execArgv: [] }).on('message', onReply).on('error', onCrash);
  }
  sourceUrl ??= URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(sourceUrl);
  worker.addEventListener('message', ({ data }) => onReply(data));
  worker.addEventListener('error', ({ message }) => {
    // A worker that was refused gives no message.
    const cause = message ?? "it could not start. A Content-Security-Policy must allow 'worker-src blob:'.";
    onCrash(new Error(`${PREFIX}the worker failed: ${cause}`));
  });
  return worker;
}

const waiting = new Set<() => void>();
let running = 0;

/** Lets one request a core run at a time. The others wait their turn, in order. */
async function inTurn<T>(work: () => Promise<T>, signal: AbortSignal): Promise<T> {
  signal.throwIfAborted();
  if (running < coreCount()) running++;
  else await turn(signal);
  try {
    signal.throwIfAborted();
    return await work();
  } finally {
    const [next] = waiting;
    if (next) next();
    else running--;
  }
}

function turn(signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const leave = (): void => {
      waiting.delete(start);
      reject(signal.reason);
    };
    const start = (): void => {
      waiting.delete(start);
      signal.removeEventListener('abort', leave);
      resolve();
    };
    waiting.add(start);
    signal.addEventListener('abort', leave, { once: true });
  });
}

export function coreCount(): number {
  return nodeModule('node:os')?.availableParallelism() ?? navigator.hardwareConcurrency ?? 1;
}
