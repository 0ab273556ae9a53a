/** `splitClusters` with its starting clusters shared among threads. Their number has no effect on the result. */
import type { Clustering, Network, Progress, SplitOptions } from '../../../core/index.js';
import {
  checkRules,
  mergeSolutions,
  type Solution,
  StartingClusters,
} from '../../../core/jobs/split-clusters/index.js';
import { range } from '../../../core/support/memory.js';
import { coreCount, runTask } from '../../../threads/pool.js';

/** Small clusters travel in batches: enough to keep every thread busy to the end, but not a message for each. */
const BATCHES_PER_THREAD = 50;

export async function splitInThreads(network: Network, options: SplitOptions, threads: number): Promise<Clustering> {
  const starts = new StartingClusters(network, options.clusters);
  const rules = checkRules(network, options);
  const count = Math.min(threads, starts.count, coreCount());
  const batches = batchesOf(starts, (network.order + network.size) / (count * BATCHES_PER_THREAD));
  const solutions = new Array<Solution>(starts.count);
  let settled = 0;

  async function keepBusy(): Promise<void> {
    for (const batch of batches) {
      let counted = 0;
      const onProgress = ({ done }: Progress): void => {
        settled += done - counted;
        counted = done;
        options.onProgress?.({ done: settled, total: network.order });
      };
      const clusters = batch.map((index) => starts.get(index));
      const solved = (await runTask('solveClusters', clusters, { ...rules, onProgress })) as Solution[];
      for (const [i, solution] of solved.entries()) solutions[batch[i]] = solution;
    }
  }

  await Promise.all(Array.from({ length: count }, keepBusy));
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
