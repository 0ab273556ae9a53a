/** What the pool and its threads share: their messages, all of which can be cloned, and the way to Node's modules. */
import type { Edges } from '../core/graph/edges.js';

/** Something for a thread to do: `task` names an entry of `program.ts`, which is called with `input` and `options`. */
export interface Order {
  task: string;
  input: unknown;
  options: object;
  /** The options that are functions on the caller's thread. A call of one there is a notice here. */
  callbacks: string[];
  /** Whether the task gives an iterable. Its first item is then the result, and `'next'` asks for one more. */
  isLazy: boolean;
}

/** The pool's `runTask`, for code that must also run where there is no pool. */
export type RunTask = (task: string, input: unknown, options: object) => Promise<unknown>;

/** The input of a job. */
export interface GraphInput {
  edges: Edges;
  undirected: Uint8Array | null;
}

export type Request = Order | 'next';

/** A request gets any number of notices, and then one result or one error. */
export type Reply = Notice | { result: unknown } | { error: unknown };

export interface Notice {
  callback: string;
  value: unknown;
}

interface NodeModules {
  'node:os': typeof import('node:os');
  'node:worker_threads': typeof import('node:worker_threads');
}

/** A module of Node, or `undefined` in a browser. It is asked for at run time, so that no bundler looks for it. */
export function nodeModule<Name extends keyof NodeModules>(name: Name): NodeModules[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as NodeModules[Name] | undefined;
}
