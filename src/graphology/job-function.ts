/** From a job's descriptor to its public function, in the forms that graphology's own functions have. */
import type { Attributes } from 'graphology-types';
import { Network } from '../core/graph/network.js';
import { assign } from './assign.js';
import type { Call, Job, OptionsOf, Signature, Whole } from './job.js';
import { type Graph, readGraph } from './read.js';
import { warnOfUnknownOptions } from './warn.js';

/** Known to every job, even one that has no use for them, so that one object can serve several. */
const COMMON_OPTIONS = ['direction', 'getEdgeWeight', 'onProgress'];

/** A job's function, with further options, and with another result. */
export type Form<S extends Signature, More, Result> = <N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  ...rest: [...S['args'], options?: OptionsOf<S, N, E> & More]
) => Result;

export type JobFunction<S extends Signature> = Form<S, unknown, S['result']> & {
  /** @internal */
  readonly job: Job<S>;
} & (S['assign'] extends object
    ? {
        /** Also writes the result to the graph, as attributes. */
        assign: Form<S, S['assign'], Whole<S>>;
      }
    : unknown) &
  (S['details'] extends object
    ? {
        /** Also counts the work that it took. */
        detailed: Form<S, unknown, S['result'] & S['details']>;
      }
    : unknown);

/** A job as the code that runs it sees it. */
export type AnyJob = Job<{
  args: [];
  options: Fields;
  reads: never;
  result: Fields;
  assign: Record<string, string>;
  details: object;
}>;

type Fields = Record<string, unknown>;

/** A call that is ready to be solved. */
export interface Prepared extends Call<unknown> {
  graph: Graph;
  options: object;
  undirected: Uint8Array | null;
}

/** What one of a job's forms makes of the answer in numbers. */
export type Finish = (data: unknown, call: Prepared) => unknown;

/** How an entry runs a job. `rest` is the arguments and then the options. */
export interface Runner {
  /** Finishes the whole answer, which for a lazy job is an array of its items. */
  run(graph: Graph, rest: unknown[], finish: Finish): unknown;
  /** Finishes each item of a lazy job as it is asked for. */
  iterate(graph: Graph, rest: unknown[], finish: Finish): unknown;
  /** May refuse. */
  beforeAssign?(call: Prepared): void;
}

export function jobFunction<S extends Signature, Question, Data>(descriptor: Job<S, Question, Data>): JobFunction<S> {
  const job = descriptor as unknown as AnyJob;
  const solve = (call: Prepared): unknown => job.solve(new Network(call.edges, call.undirected), call.question);
  const forms = formsOf(job, {
    run(graph, rest, finish) {
      const call = prepare(job, graph, rest);
      return finish(job.isLazy ? [...(solve(call) as Iterable<unknown>)] : solve(call), call);
    },
    iterate(graph, rest, finish) {
      const call = prepare(job, graph, rest);
      const items = solve(call) as Iterable<unknown>;
      return {
        *[Symbol.iterator]() {
          for (const item of items) yield finish(item, call);
        },
      };
    },
  });
  return Object.defineProperty(forms, 'job', { value: job }) as JobFunction<S>;
}

/**
 * Reads the graph, and puts the question in numbers. `rest` is the arguments and then the options, of which the
 * entry itself knows `more`.
 */
export function prepare(job: AnyJob, graph: Graph, rest: unknown[], ...more: string[]): Prepared {
  const { args = [] } = job;
  const options = (rest[args.length] === undefined ? {} : rest[args.length]) as Fields;
  const { keys, edges, undirected } = readGraph(job, graph, options);
  warnOfUnknownOptions(job.name, options, [
    ...COMMON_OPTIONS,
    ...(job.options ?? []),
    ...Object.keys(job.assign ?? {}),
    ...more,
  ]);
  // Options are read by name, since they may be getters of a class.
  const given: Fields = { direction: options.direction, onProgress: options.onProgress };
  for (const name of job.options ?? []) given[name] = options[name];
  for (const [i, name] of args.entries()) given[name] = rest[i];
  return { graph, options, keys, edges, undirected, question: job.encode?.(given, keys, graph) ?? given };
}

/** The plain form, with `.assign` and `.detailed` if the job has them. */
export function formsOf(job: AnyJob, { run, iterate, beforeAssign }: Runner): unknown {
  const form =
    (finish: Finish, start = run) =>
    (graph: Graph, ...rest: unknown[]) =>
      start(graph, rest, finish);
  const assigning = form((data, call) => {
    beforeAssign?.(call);
    assign(job.assign ?? {}, data, call);
    return job.isLazy ? (data as unknown[]).map((item) => job.decode(item, call)) : job.decode(data, call);
  });
  const detailed = form((data, call) => ({ ...job.decode(data, call), ...job.details?.(data) }));
  const plain = Object.defineProperty(form(job.decode, job.isLazy ? iterate : run), 'name', { value: job.name });
  return Object.assign(plain, job.assign && { assign: assigning }, job.details && { detailed });
}
