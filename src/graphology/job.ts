/** A job on a graph is described once, and the main entry, the worker entry and the threads all run from that. */
import type { Attributes } from 'graphology-types';
import type { Edges } from '../core/graph/edges.js';
import type { Network } from '../core/graph/network.js';
import type { Assignment } from './assign.js';
import type { Keys } from './keys.js';
import type { NodeValues } from './node-values.js';
import type { FilterOptions, GraphOptions } from './options.js';
import type { Reading } from './read.js';

/** The types of a job's public function. */
export interface Signature {
  /** The arguments between the graph and the options. */
  args: unknown[];
  options: object;
  /** Which options it has of those that are typed by the graph's attributes. */
  reads: keyof GraphOptions;
  result: unknown;
  /** The further options of `.assign`, and the further fields of `.detailed`, if it has these forms. */
  assign?: object;
  details?: object;
}

export type OptionsOf<
  S extends Signature,
  N extends Attributes = Attributes,
  E extends Attributes = Attributes,
> = S['options'] & Pick<GraphOptions<N, E>, S['reads']> & FilterOptions<N, E>;

/** One call of a job, with the graph as it was then. */
export interface Call<Question> {
  keys: Keys;
  edges: Edges;
  question: Question;
}

/**
 * A job's descriptor. The *question* is the options with the arguments among them, in numbers, and `Data` is the
 * answer in numbers. Both may pass between threads, so they are plain data; but the question may hold callbacks that
 * return nothing.
 */
export interface Job<S extends Signature, Question = unknown, Data = unknown> extends Reading {
  /** The options that reach the question, beside `direction` and `onProgress`. Any other is refused. */
  options?: (keyof OptionsOf<S> & string)[];
  /** The names under which the arguments join the options. */
  args?: string[];
  /** Turns keys into numbers. It is not needed where the options and arguments have none. */
  encode?(given: OptionsOf<S> & Record<string, unknown>, keys: Keys, nodes: NodeValues): Question;
  /** Replaces or refuses the callbacks that have to return something, before the question goes to a thread. */
  forThread?(question: Question, keys: Keys): Question;
  solve(network: Network, question: Question): Data;
  /** If the job is lazy, `solve` gives an iterable, and this is called for each of its items. */
  decode(data: ItemOf<S, Data>, call: Call<Question>): ItemOf<S, S['result']>;
  isLazy?: boolean;
  /** If the job is lazy, this is given all items. */
  assign?: Assignment<NonNullable<S['assign']>, NoInfer<Data>>;
  details?(data: Data): S['details'];
}

/** Of a lazy job, whose result is a bare iterable, one item. */
export type ItemOf<S extends Signature, T> =
  IsLazy<S> extends true ? (T extends Iterable<infer Item> ? Item : never) : T;

/** What `.assign` returns: the result, and of a lazy job all its items. */
export type Whole<S extends Signature> = IsLazy<S> extends true ? ItemOf<S, S['result']>[] : S['result'];

export type IsLazy<S extends Signature> = Iterable<never> extends S['result'] ? true : false;
