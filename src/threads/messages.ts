/** What passes between the caller's thread and a thread of the pool. All of it can be cloned. */

/** Something for a thread to do: `task` names an entry of `tasks.ts`, which is called with `input` and `options`. */
export interface Order {
  task: string;
  input: unknown;
  options: object;
  /** The options that are functions on the caller's thread. A call of one there is a notice here. */
  callbacks: string[];
  /** Whether the task gives an iterable. Its first item is then the result, and `'next'` asks for one more. */
  isLazy: boolean;
}

export type Request = Order | 'next';

/** A request gets any number of notices, and then one result or one error. */
export type Reply = Notice | { result: unknown } | { error: unknown };

export interface Notice {
  callback: string;
  value: unknown;
}
