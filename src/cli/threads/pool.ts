/** `splitClusters` with its starting clusters shared among threads. Their number has no effect on the result. */

import { on } from 'node:events';
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import type { Clustering, Network, SplitOptions } from '../../core/index.js';
import { checkRules, mergeSolutions, type Solution, StartingClusters } from '../../core/jobs/split-clusters/index.js';
import { range } from '../../core/support/memory.js';
import type { Reply } from './split-thread.js';

/** Small clusters travel in batches: enough to keep every thread busy to the end, but not a message for each. */
const BATCHES_PER_THREAD = 50;

export async function splitInThreads(network: Network, options: SplitOptions, jobs: number): Promise<Clustering> {
  const starts = new StartingClusters(network, options.clusters);
  const workerData = checkRules(network, options);
  const count = Math.min(jobs, starts.count, availableParallelism());
  const batches = batchesOf(starts, (network.order + network.size) / (count * BATCHES_PER_THREAD));
  const solutions = new Array<Solution>(starts.count);
  let done = 0;

  async function keepBusy(thread: Worker): Promise<void> {
    const replies: AsyncIterator<Reply[]> = on(thread, 'message');
    for (const batch of batches) {
      const clusters = batch.map((index) => starts.get(index));
      thread.postMessage(clusters);
      let reply: Reply;
      do {
        [reply] = (await replies.next()).value;
        done += reply.settled;
        options.onProgress?.({ done, total: network.order });
      } while (!reply.solutions);
      for (const [i, solution] of reply.solutions.entries()) solutions[batch[i]] = solution;
    }
  }

  const program = new URL('./split-thread.js', import.meta.url);
  const threads = Array.from({ length: count }, () => new Worker(program, { workerData }));
  try {
    await Promise.all(threads.map(keepBusy));
  } finally {
    for (const thread of threads) thread.terminate();
  }
  return mergeSolutions(starts, solutions);
}

/** Largest first, so that no thread is left alone with a large cluster at the end. All threads draw from it. */
function* batchesOf(starts: StartingClusters, work: number): Generator<number[]> {
  const indices = range(starts.count);
  let batch: number[] = [];
  let load = 0;
  for (const index of indices.sort((a, b) => starts.edgeCount(b) - starts.edgeCount(a))) {
    batch.push(index);
    load += starts.edgeCount(index) + 1;
    if (load < work) continue;
    yield batch;
    batch = [];
    load = 0;
  }
  if (batch.length > 0) yield batch;
}
