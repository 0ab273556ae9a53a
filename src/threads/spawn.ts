/** Starts a thread in Node or in a browser. Its program is a string, so a bundle needs no second file and no set-up. */
import source from 'virtual:thread-source';
import { PREFIX } from '../core/support/guards.js';
import type { Reply, Request } from './messages.js';
import { nodeModule } from './node-module.js';

export interface Spawned {
  postMessage(request: Request): void;
  terminate(): void;
  /** In Node, these say whether the thread keeps the process alive. */
  ref?(): void;
  unref?(): void;
}

/** One for all threads, and never revoked. */
let sourceUrl: string | undefined;

export function spawn(onReply: (reply: Reply) => void, onCrash: (error: unknown) => void): Spawned {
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
