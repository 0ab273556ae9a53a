/** What a thread can do: each job of the main entry, and a share of the command's `split --jobs`. */

import type { Edges } from '../core/graph/edges.js';
import { Network } from '../core/graph/network.js';
import { solveClusters } from '../core/jobs/split-clusters/solve.js';
import * as entry from '../graphology/index.js';
import type { AnyJob } from '../graphology/job-function.js';

/** The input of a job. */
export interface GraphInput {
  edges: Edges;
  undirected: Uint8Array | null;
}

type Task = (input: never, options: never) => unknown;

export const TASKS: Record<string, Task> = { solveClusters };

for (const { job } of Object.values(entry) as unknown as { job?: AnyJob }[]) {
  if (!job) continue;
  TASKS[job.name] = ({ edges, undirected }: GraphInput, question) =>
    job.solve(new Network(edges, undirected), question);
}
