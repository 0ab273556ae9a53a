/** The program of a thread. The build bundles it with the core into one string, which the pool runs. */
import { Network } from '../core/graph/network.js';
import type { Progress } from '../core/index.js';
import { solveClusters } from '../core/jobs/split-clusters/solve.js';
import * as entry from '../graphology/index.js';
import type { AnyJob } from '../graphology/job-function.js';
import type { GraphInput, Order, Reply, Request } from './messages.js';
import { nodeModule } from './messages.js';

type Task = (input: never, options: never) => unknown;

/** What a thread can do: each job of the main entry, and a share of the command's `split --jobs`. */
const TASKS: Record<string, Task> = { solveClusters };

for (const { job } of Object.values(entry) as unknown as { job?: AnyJob }[]) {
  if (!job) continue;
  TASKS[job.name] = ({ edges, undirected }: GraphInput, question) =>
    job.solve(new Network(edges, undirected), question);
}

/** Often enough for a smooth bar, and seldom enough to leave the caller's thread free. */
const PROGRESS_MILLISECONDS = 50;

const port = (nodeModule('node:worker_threads')?.parentPort ?? globalThis) as unknown as MessagePort;
const reply = (message: Reply): void => port.postMessage(message);
/** The items still to come, if the last order was lazy. */
let items: Iterator<unknown> | undefined;

port.addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  try {
    reply({ result: request === 'next' ? items?.next().value : carryOut(request) });
  } catch (error) {
    reply({ error });
  }
});

function carryOut({ task, input, options, callbacks, isLazy }: Order): unknown {
  const notifiers = callbacks.map((callback) => {
    const notify = (value: unknown): void => reply({ callback, value });
    return [callback, callback === 'onProgress' ? throttled(notify) : notify];
  });
  const result = TASKS[task](input as never, { ...options, ...Object.fromEntries(notifiers) } as never);
  items = isLazy ? (result as Iterable<unknown>)[Symbol.iterator]() : undefined;
  return items ? items.next().value : result;
}

/** Passes on the first report, the first that is complete, and one now and then. */
function throttled(notify: (progress: Progress) => void): (progress: Progress) => void {
  let due = 0;
  let wasComplete = false;
  return (progress) => {
    const isComplete = progress.done >= progress.total;
    if (isComplete === wasComplete && performance.now() < due) return;
    wasComplete = isComplete;
    due = performance.now() + PROGRESS_MILLISECONDS;
    notify(progress);
  };
}
