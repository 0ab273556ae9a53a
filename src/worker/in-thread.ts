/** From a function of the main entry to the same in a thread. */
import { PREFIX, show } from '../core/support/guards.js';
import type { CutSignature } from '../graphology/cut-function.js';
import type { IsLazy, ItemOf, Signature, Whole } from '../graphology/job.js';
import {
  type AnyJob,
  type Finish,
  type Form,
  formsOf,
  type JobFunction,
  type Prepared,
  prepare,
} from '../graphology/job-function.js';
import type { Graph } from '../graphology/read.js';
import { iterateTask, runTask } from '../threads/pool.js';
import type { GraphInput } from '../threads/tasks.js';

export interface AbortOptions {
  /** Stops the job wherever it is. The promise is rejected with the signal's reason. */
  signal?: AbortSignal;
}

/** A thread cannot call back and wait. */
type Threaded<S extends Signature> = Omit<S, 'options'> & { options: Omit<S['options'], 'recluster'> } & Signature;

type Later<S extends Signature> = IsLazy<S> extends true ? AsyncIterable<ItemOf<S, S['result']>> : Promise<S['result']>;

export type AsyncJobFunction<S extends Signature> = Form<Threaded<S>, AbortOptions, Later<S>> &
  (S['assign'] extends object
    ? {
        /** Also writes the result to the graph, as attributes, unless nodes or edges were added or dropped meanwhile. */
        assign: Form<Threaded<S>, AbortOptions & S['assign'], Promise<Whole<S>>>;
      }
    : unknown) &
  (S['details'] extends object
    ? {
        /** Also counts the work that it took. */
        detailed: Form<Threaded<S>, AbortOptions, Promise<S['result'] & S['details']>>;
      }
    : unknown);

/** A job that finds a minimum cut in a thread, with `.assign` and `.detailed`. */
export type AsyncCutFunction<Options, Stats> = AsyncJobFunction<CutSignature<Options, Stats>>;

/** The function reads the graph at once, so the graph may change while the job runs. */
export function inThread<S extends Signature>(main: JobFunction<S>): AsyncJobFunction<S> {
  const job = main.job as unknown as AnyJob;
  const run = async (graph: Graph, rest: unknown[], finish: Finish): Promise<unknown> => {
    const call = prepare(job, graph, rest, 'signal');
    const task = taskOf(job, call);
    return finish(await (job.isLazy ? listed(iterateTask(...task)) : runTask(...task)), call);
  };
  const iterate = (graph: Graph, rest: unknown[], finish: Finish): AsyncIterable<unknown> => {
    const call = prepare(job, graph, rest, 'signal');
    const task = taskOf(job, call);
    return {
      async *[Symbol.asyncIterator]() {
        for await (const item of iterateTask(...task)) yield finish(item, call);
      },
    };
  };
  return formsOf(job, { run, iterate, beforeAssign: checkUnchanged }) as AsyncJobFunction<S>;
}

async function listed(items: AsyncIterable<unknown>): Promise<unknown[]> {
  const list: unknown[] = [];
  for await (const item of items) list.push(item);
  return list;
}

function taskOf(job: AnyJob, { keys, edges, undirected, options, question }: Prepared): Parameters<typeof runTask> {
  const { signal } = options as AbortOptions;
  if (signal !== undefined && !(signal instanceof AbortSignal)) {
    throw new TypeError(`${PREFIX}signal must be an AbortSignal, but is ${show(signal)}.`);
  }
  return [
    job.name,
    { edges, undirected } satisfies GraphInput,
    (job.forThread?.(question, keys) ?? question) as object,
    signal,
  ];
}

/** A result is assigned by position, so the graph must still have the nodes and edges that were read. */
function checkUnchanged({ graph, keys }: Prepared): void {
  if (areEqual(graph.nodes(), keys.nodeKeys) && areEqual(graph.edges(), keys.edgeKeys)) return;
  throw new Error(`${PREFIX}nodes or edges were added or dropped while the job ran, so nothing was assigned.`);
}

function areEqual(a: string[], b: string[]): boolean {
  return a.length === b.length && a.every((key, i) => key === b[i]);
}
