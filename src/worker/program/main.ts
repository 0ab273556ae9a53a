/** The program of a worker thread. The build bundles it with the core into one string, which `spawn` runs. */

import { Network } from '../../core/graph/network.js';
import type { Cut, PhaseReport, Progress } from '../../core/index.js';
import type { Order, Reply, Request } from '../messages.js';
import { nodeModule } from '../node-module.js';
import { TASKS } from './tasks.js';

/** Often enough for a smooth bar, and seldom enough to leave the caller's thread free. */
const PROGRESS_MILLISECONDS = 50;

const port = (nodeModule('node:worker_threads')?.parentPort ?? globalThis) as unknown as MessagePort;
const reply = (message: Reply): void => port.postMessage(message);
/** The cuts still to come, if the last order was `cutsUpTo`. */
let cuts: Iterator<Cut> | undefined;

port.addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  try {
    reply({ result: request === 'next' ? cuts?.next().value : carryOut(request) });
  } catch (error) {
    reply({ error });
  }
});

function carryOut({ job, edges, undirected, args, options, wantsPhases }: Order): unknown {
  const task = TASKS[job] as (network: Network, ...rest: unknown[]) => unknown;
  const onPhase = wantsPhases ? (phase: PhaseReport) => reply({ phase }) : undefined;
  const result = task(new Network(edges, undirected), ...args, { ...options, onProgress: throttled(), onPhase });
  cuts = job === 'cutsUpTo' ? (result as Iterable<Cut>)[Symbol.iterator]() : undefined;
  return cuts ? cuts.next().value : result;
}

/** Passes on the first report, the last, and one now and then in between. */
function throttled(): (progress: Progress) => void {
  let due = 0;
  return (progress) => {
    if (progress.done < progress.total && performance.now() < due) return;
    due = performance.now() + PROGRESS_MILLISECONDS;
    reply({ progress });
  };
}
