/** The program of each thread of `mincut split --jobs`: it solves batches of starting clusters. */
import { parentPort, workerData } from 'node:worker_threads';
import { type Solution, type StartingCluster, solveCluster } from '../../core/jobs/split-clusters/index.js';

export interface Reply {
  /** How many more nodes have found their place since the last reply. */
  settled: number;
  /** Only in the last reply to a batch. */
  solutions?: Solution[];
}

const PROGRESS_MILLISECONDS = 100;

parentPort?.on('message', (batch: StartingCluster[]) => {
  let finished = 0;
  let reported = 0;
  let due = Date.now() + PROGRESS_MILLISECONDS;
  const reply = (settled: number, solutions?: Solution[]): void => {
    parentPort?.postMessage({ settled: settled - reported, solutions } satisfies Reply);
    reported = settled;
    due = Date.now() + PROGRESS_MILLISECONDS;
  };
  const solutions = batch.map((cluster) => {
    const solution = solveCluster(cluster, workerData, (settled) => Date.now() < due || reply(finished + settled));
    finished += cluster.order;
    return solution;
  });
  reply(finished, solutions);
});
