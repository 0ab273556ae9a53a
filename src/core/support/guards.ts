/** Checks for the public boundary: `TypeError` for the wrong kind, `RangeError` for the wrong value. */

/** Every error message begins with this. */
export const PREFIX = 'graphology-mincut: ';

/** Shows a value in a message so that `"5"` and `5` can be told apart. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return 'a function';
  if (typeof value === 'object' && value !== null) return Array.isArray(value) ? 'an array' : 'an object';
  return String(value);
}

export function isWeight(value: unknown): value is number {
  return typeof value === 'number' && value >= 0;
}

/** The error for a value that `isWeight` refused; `edge` is how the caller knows the edge. */
export function weightError(edge: string, value: unknown): Error {
  return amountError(`edge ${edge}`, 'weight', value);
}

export function lengthError(edge: string, value: unknown): Error {
  return amountError(`edge ${edge}`, 'length', value);
}

/** The same for what it takes to remove a node, what it counts for, or what it supplies. */
export function nodeAmountError(node: string, noun: string, value: unknown): Error {
  return amountError(`node ${node}`, noun, value, noun === 'weight' ? 'finite numbers from 0 up' : undefined);
}

function amountError(owner: string, noun: string, value: unknown, range = 'numbers from 0 to Infinity'): Error {
  const rule = `${noun.replace(/y$/, 'ie')}s must be ${range}`;
  if (typeof value !== 'number') {
    return new TypeError(`${PREFIX}${owner} has the ${noun} ${show(value)}, which is not a number; ${rule}.`);
  }
  return new RangeError(`${PREFIX}${owner} has the ${value < 0 ? 'negative ' : ''}${noun} ${value}; ${rule}.`);
}

export function nodeError(edge: number, node: unknown, order: number): Error {
  return new RangeError(`${PREFIX}edge ${edge} ends at ${show(node)}, but the nodes are 0 to ${order - 1}.`);
}

export function checkChoice<T extends string>(name: string, value: unknown, choices: readonly T[]): asserts value is T {
  if (choices.includes(value as T)) return;
  const expected = choices.map((choice) => `'${choice}'`).join(' or ');
  throw new RangeError(`${PREFIX}${name} must be ${expected}, but is ${show(value)}.`);
}

/** Accepts any number from `least` up, `Infinity` included. */
export function checkNumber(name: string, value: unknown, least = 0): asserts value is number {
  if (typeof value === 'number' && value >= least) return;
  const Kind = typeof value === 'number' ? RangeError : TypeError;
  throw new Kind(`${PREFIX}${name} must be a number of at least ${least}, but is ${show(value)}.`);
}

/** Accepts any whole number from `least` up, and `Infinity` for "no limit". */
export function checkCount(name: string, value: unknown, least = 0): asserts value is number {
  checkNumber(name, value, least);
  if (Math.floor(value) !== value) throw new RangeError(`${PREFIX}${name} must be a whole number, but is ${value}.`);
}

/** Accepts an array or a typed array. */
export function lengthOf(name: string, items: ArrayLike<unknown>): number {
  if (typeof items === 'object' && Number.isInteger(items?.length)) return items.length;
  throw new TypeError(`${PREFIX}${name} must be an array or a typed array, but is ${show(items)}.`);
}

/** Accepts one that has an entry for each node, or for each edge. */
export function checkEntries(name: string, items: ArrayLike<unknown>, count: number, of: 'nodes' | 'edges'): void {
  if (lengthOf(name, items) === count) return;
  throw new RangeError(`${PREFIX}${name} must have an entry for each of ${count} ${of}, but has ${items.length}.`);
}

/** Accepts a function or nothing under each name. */
export function checkCallbacks(callbacks: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(callbacks)) {
    if (value == null || typeof value === 'function') continue;
    throw new TypeError(`${PREFIX}${name} must be a function, but is ${show(value)}.`);
  }
}
