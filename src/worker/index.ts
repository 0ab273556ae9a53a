// The types of options and results are those of the main entry, and are imported from there.

import type { AbstractGraph, Attributes } from 'graphology-types';
import { PREFIX, show } from '../core/support/guards.js';
import * as main from '../graphology/index.js';
import type { IsLazy, ItemOf, Signature, Whole } from '../graphology/job.js';
import type { CutSignature } from '../graphology/job-function.js';
import { type AnyJob, type Form, formsOf, type JobFunction, type Prepared } from '../graphology/job-function.js';
import type { GraphInput } from '../threads/messages.js';
import { iterateTask, runTask } from '../threads/pool.js';

/** {@link main.allMinCuts}, in a thread. */
export const allMinCuts = /* @__PURE__ */ inThread(main.allMinCuts);
/** {@link main.allMinNodeCuts}, in a thread. */
export const allMinNodeCuts = /* @__PURE__ */ inThread(main.allMinNodeCuts);
/** {@link main.articulationPoints}, in a thread. */
export const articulationPoints = /* @__PURE__ */ inThread(main.articulationPoints);
/** {@link main.bridges}, in a thread. */
export const bridges = /* @__PURE__ */ inThread(main.bridges);
/** {@link main.cutsUpTo}, in a thread. */
export const cutsUpTo = /* @__PURE__ */ inThread(main.cutsUpTo);
/** {@link main.cutTree}, in a thread. */
export const cutTree = /* @__PURE__ */ inThread(main.cutTree);
/** {@link main.disjointPaths}, in a thread. */
export const disjointPaths = /* @__PURE__ */ inThread(main.disjointPaths);
/** {@link main.dismantle}, in a thread. */
export const dismantle = /* @__PURE__ */ inThread(main.dismantle);
/** {@link main.edgeComponents}, in a thread. */
export const edgeComponents = /* @__PURE__ */ inThread(main.edgeComponents);
/** {@link main.edgeSubgraphs}, in a thread. */
export const edgeSubgraphs = /* @__PURE__ */ inThread(main.edgeSubgraphs);
/** {@link main.impact}, in a thread. */
export const impact = /* @__PURE__ */ inThread(main.impact);
/** {@link main.maxFlow}, in a thread. */
export const maxFlow = /* @__PURE__ */ inThread(main.maxFlow);
/** {@link main.minCut}, in a thread. */
export const minCut = /* @__PURE__ */ inThread(main.minCut);
/** {@link main.minCutBetween}, in a thread. */
export const minCutBetween = /* @__PURE__ */ inThread(main.minCutBetween);
/** {@link main.minNodeCut}, in a thread. */
export const minNodeCut = /* @__PURE__ */ inThread(main.minNodeCut);
/** {@link main.minNodeCutBetween}, in a thread. */
export const minNodeCutBetween = /* @__PURE__ */ inThread(main.minNodeCutBetween);
/** {@link main.multiwayCut}, in a thread. */
export const multiwayCut = /* @__PURE__ */ inThread(main.multiwayCut);
/** {@link main.nodeComponents}, in a thread. */
export const nodeComponents = /* @__PURE__ */ inThread(main.nodeComponents);
/** {@link main.outages}, in a thread. */
export const outages = /* @__PURE__ */ inThread(main.outages);
/** {@link main.partition}, in a thread. */
export const partition = /* @__PURE__ */ inThread(main.partition);
/** {@link main.reinforce}, in a thread. */
export const reinforce = /* @__PURE__ */ inThread(main.reinforce);
/** {@link main.splitClusters}, in a thread. */
export const splitClusters = /* @__PURE__ */ inThread(main.splitClusters);
/** {@link main.stoerWagner}, in a thread. */
export const stoerWagner = /* @__PURE__ */ inThread(main.stoerWagner);
/** {@link main.weakNodes}, in a thread. */
export const weakNodes = /* @__PURE__ */ inThread(main.weakNodes);
/** {@link main.weakPoints}, in a thread. */
export const weakPoints = /* @__PURE__ */ inThread(main.weakPoints);

/** {@link main.narrow}, as a promise. Its work is copying the graph, which only the caller's thread can do. */
export async function narrow<N extends Attributes, E extends Attributes, G extends Attributes>(
  graph: AbstractGraph<N, E, G>,
  options?: main.NarrowOptions & main.FilterOptions<N, E>,
): Promise<AbstractGraph<N, E, G>> {
  return main.narrow(graph, options);
}

export interface AbortOptions {
  /** Stops the job wherever it is. The promise is rejected with the signal's reason. */
  signal?: AbortSignal | undefined;
}

/** A thread cannot call back and wait. */
type Threaded<S extends Signature> = Omit<S, 'options'> & { options: Omit<S['options'], 'recluster'> } & Signature;

type Later<S extends Signature> = IsLazy<S> extends true ? AsyncIterable<ItemOf<S, S['result']>> : Promise<S['result']>;

type AsyncJobFunction<S extends Signature> = Form<Threaded<S>, AbortOptions, Later<S>> &
  (S['assign'] extends object
    ? {
        /** Also writes the result to the graph, as attributes, unless anything that the job read has changed meanwhile. */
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
function inThread<S extends Signature>(main: JobFunction<S>): AsyncJobFunction<S> {
  const job = main.job as unknown as AnyJob;
  return formsOf(job, {
    options: ['signal'],
    isAsync: true,
    async run(prepare, finish) {
      const call = prepare();
      const task = taskOf(job, call);
      return finish(await (job.isLazy ? listed(iterateTask(...task)) : runTask(...task)), call);
    },
    iterate(call) {
      const task = taskOf(job, call);
      return {
        async *[Symbol.asyncIterator]() {
          for await (const item of iterateTask(...task)) yield job.decode(item, call);
        },
      };
    },
  }) as AsyncJobFunction<S>;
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
