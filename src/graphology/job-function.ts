/** From a job's descriptor to its public function, in the forms that graphology's own functions have. */
import type { Attributes } from 'graphology-types';
import { Network } from '../core/graph/network.js';
import type { Call, Job, OptionsOf, Signature } from './job.js';
import { type Graph, readGraph } from './read.js';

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
        assign: Form<S, S['assign'], S['result']>;
      }
    : unknown) &
  (S['details'] extends object
    ? {
        /** Also counts the work that it took. */
        detailed: Form<S, unknown, S['result'] & S['details']>;
      }
    : unknown);

/** A job as the code that runs it sees it. */
export type AnyJob = Job<{ args: []; options: Fields; reads: never; result: Fields; assign: object; details: object }>;

type Fields = Record<string, unknown>;

/** A call that is ready to be solved. */
export interface Prepared extends Call<unknown> {
  graph: Graph;
  options: object;
  undirected: Uint8Array | null;
}

/** What one of a job's forms makes of the answer in numbers. */
export type Finish = (data: unknown, call: Prepared) => unknown;

export function jobFunction<S extends Signature, Question, Data>(descriptor: Job<S, Question, Data>): JobFunction<S> {
  const job = descriptor as unknown as AnyJob;
  const run = (graph: Graph, rest: unknown[], finish: Finish): unknown => {
    const call = prepare(job, graph, rest);
    const data = job.solve(new Network(call.edges, call.undirected), call.question);
    if (!job.isLazy) return finish(data, call);
    return {
      *[Symbol.iterator]() {
        for (const item of data as Iterable<unknown>) yield finish(item, call);
      },
    };
  };
  return Object.defineProperty(formsOf(job, run), 'job', { value: job }) as JobFunction<S>;
}

/** Reads the graph, and puts the question in numbers. `rest` is the arguments and then the options. */
export function prepare(job: AnyJob, graph: Graph, rest: unknown[]): Prepared {
  const { args = [] } = job;
  const options = (rest[args.length] === undefined ? {} : rest[args.length]) as Fields;
  const { keys, edges, undirected } = readGraph(job, graph, options);
  // Options are read by name, since they may be getters of a class.
  const given: Fields = { direction: options.direction, onProgress: options.onProgress };
  for (const name of job.options ?? []) given[name] = options[name];
  for (const [i, name] of args.entries()) given[name] = rest[i];
  return { graph, options, keys, edges, undirected, question: job.encode?.(given, keys, graph) ?? given };
}

/** The plain form, with `.assign` and `.detailed` if the job has them. `beforeAssign` may refuse. */
export function formsOf(
  job: AnyJob,
  run: (graph: Graph, rest: unknown[], finish: Finish) => unknown,
  beforeAssign?: (call: Prepared) => void,
): unknown {
  const form =
    (finish: Finish) =>
    (graph: Graph, ...rest: unknown[]) =>
      run(graph, rest, finish);
  const assign = form((data, call) => {
    beforeAssign?.(call);
    job.assign?.(call.graph, data, call.options);
    return job.decode(data, call);
  });
  const detailed = form((data, call) => ({ ...job.decode(data, call), ...job.details?.(data) }));
  const plain = Object.defineProperty(form(job.decode), 'name', { value: job.name });
  return Object.assign(plain, job.assign && { assign }, job.details && { detailed });
}
