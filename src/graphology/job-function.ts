/** From a job's descriptor to its public function, in the forms that graphology's own functions have. */

import type { Attributes } from 'graphology-types';
import { Network } from '../core/graph/network.js';
import { checkOptions } from '../core/support/options.js';
import type { AssignOptions } from './assign.js';
import { assign, checkAssignment, checkUnchanged, type Snapshot } from './assign.js';
import type { Call, Job, OptionsOf, Signature, Whole } from './job.js';
import type { Cut } from './keys.js';
import { NodeValues } from './node-values.js';
import { COMMON_OPTIONS, checkGraph, readGraph } from './read.js';
import type { Graph } from './subgraph.js';

type OrUndefined<Options> = { [Name in keyof Options]?: Options[Name] | undefined };

/** A job's function, with further options, and with another result. */
export type Form<S extends Signature, More, Result> = <N extends Attributes, E extends Attributes>(
  graph: Graph<N, E>,
  ...rest: [...S['args'], options?: OptionsOf<S, N, E> & OrUndefined<More>]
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

export interface CutSignature<Options, Stats> {
  args: [];
  options: Options & object;
  reads: 'getEdgeWeight';
  result: Cut;
  assign: AssignOptions;
  details: { stats: Stats };
}

/** A job that finds a minimum cut, with `.assign` and `.detailed`. */
export type CutFunction<Options, Stats> = JobFunction<CutSignature<Options, Stats>>;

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
export interface Prepared extends Call<unknown>, Snapshot {}

/** What one of a job's forms makes of the answer in numbers. */
type Finish = (data: unknown, call: Prepared) => unknown;

/** How an entry runs a job. */
interface Runner {
  /** The options of the entry itself. */
  options?: string[];
  /** Whether the caller's code goes on while the job runs. */
  isAsync?: boolean;
  /** Finishes the whole answer, which for a lazy job is an array of its items. `prepare` may throw. */
  run(prepare: () => Prepared, finish: Finish): unknown;
  /** Decodes each item of a lazy job as it is asked for. */
  iterate(call: Prepared): unknown;
}

export function jobFunction<S extends Signature, Question, Data>(descriptor: Job<S, Question, Data>): JobFunction<S> {
  const job = descriptor as unknown as AnyJob;
  const solve = (call: Prepared): unknown => job.solve(new Network(call.edges, call.undirected), call.question);
  const forms = formsOf(job, {
    run(prepare, finish) {
      const call = prepare();
      return finish(job.isLazy ? [...(solve(call) as Iterable<unknown>)] : solve(call), call);
    },
    iterate(call) {
      const items = solve(call) as Iterable<unknown>;
      return {
        *[Symbol.iterator]() {
          for (const item of items) yield job.decode(item, call);
        },
      };
    },
  });
  return Object.defineProperty(forms, 'job', { value: job }) as JobFunction<S>;
}

/** The plain form, with `.assign` and `.detailed` if the job has them. */
export function formsOf(job: AnyJob, { options = [], isAsync, run, iterate }: Runner): unknown {
  const assignment = job.assign ?? {};
  const known = [...COMMON_OPTIONS, ...(job.options ?? []), ...Object.keys(assignment), ...options];
  const form =
    (finish: Finish, check = (call: Prepared) => call) =>
    (graph: Graph, ...rest: unknown[]) =>
      run(() => check(prepare(job, known, graph, rest)), finish);
  const assigning = form(
    (data, call) => {
      // A callback may change the graph too.
      if (isAsync || Object.values(call.question as Fields).some((value) => typeof value === 'function'))
        checkUnchanged(job, call);
      assign(assignment, data, call);
      return job.isLazy ? (data as unknown[]).map((item) => job.decode(item, call)) : job.decode(data, call);
    },
    (call) => {
      checkAssignment(job, assignment, call);
      return call;
    },
  );
  const detailed = form((data, call) => ({ ...job.decode(data, call), ...job.details?.(data) }));
  const plain = job.isLazy
    ? (graph: Graph, ...rest: unknown[]) => iterate(prepare(job, known, graph, rest))
    : form(job.decode);
  Object.defineProperty(plain, 'name', { value: job.name });
  return Object.assign(plain, job.assign && { assign: assigning }, job.details && { detailed });
}

/** Reads the graph, and puts the question in numbers. `rest` is the arguments and then the options. */
function prepare(job: AnyJob, known: string[], graph: Graph, rest: unknown[]): Prepared {
  const { args = [] } = job;
  const { [args.length]: passed = {} } = rest;
  checkGraph(job.name, graph);
  checkOptions(job.name, passed, known);
  // Options are read by name, since they may be getters of a class; and once, since the caller may reuse the object.
  const options: Fields = {};
  for (const name of known) options[name] = (passed as Fields)[name];
  const read = readGraph(job, graph, options);
  const given: Fields = { direction: options.direction, onProgress: options.onProgress };
  for (const name of job.options ?? []) given[name] = options[name];
  for (const [i, name] of args.entries()) given[name] = rest[i];
  const nodes = new NodeValues(read.subgraph);
  return { ...read, options, nodes, question: job.encode?.(given, read.keys, nodes) ?? given };
}
