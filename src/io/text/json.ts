/**
 * A streaming JSON parser. `JSON.parse` cannot serve: it rounds ids beyond 2^53 into each other, refuses the
 * `Infinity` that Python writes, knows no line numbers, and holds the whole file on the heap.
 */

import { heapShare } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import type { Diagnostics } from '../support/diagnostics.js';
import type { Skipper } from './tokens.js';
import { checkNesting, eachToken, endsEarly, SLASH_COMMENT, STRING, unexpected } from './tokens.js';

/** Numbers and booleans are text. Equal numbers have one text, so that `1.0` and `1` are one id. */
export type JsonValue = string | null | JsonValue[] | Map<string, JsonValue>;

/** Gives each object and array a role, and takes their members as they end, so that these need not be kept. */
export interface JsonVisitor<Role> {
  /** The role of a container. `parent` is absent at the top, and `key` is a position within an array. Without a role, it is skipped. */
  open(parent: Role | undefined, key: string | number, isArray: boolean): Role | undefined;
  /** Asked when too much is held. Returns true if the open container of this role may be skipped after all. */
  drop?(role: Role): boolean;
  /** Returns true if the value is dealt with, and so is not added to its container. */
  take(parent: Role | undefined, key: string | number, value: JsonValue): boolean;
}

interface Container<Role> {
  value: JsonValue[] | Map<string, JsonValue>;
  role: Role;
  /** Of the member being read. */
  key: string | number;
  /** The bytes that were held when it opened. */
  heldBefore: number;
}

/** What V8 takes for a `Map` or an array, and for a string or an entry beside its text. */
const CONTAINER_BYTES = 200;
const ENTRY_BYTES = 40;

const TOKEN = String.raw`[{}[\]:,]|${STRING}|[\w.+-]+|${SLASH_COMMENT}`;
export const LITERAL = /^(?:-?(?:\d+(?:\.\d+)?(?:[eE][+-]?\d+)?|Infinity)|true|false|NaN)$/;

/** Several values may follow each other, as in JSON Lines. Comments and trailing commas are allowed. */
export async function eachJsonValue<Role>(
  source: Source,
  diagnostics: Diagnostics,
  visitor: JsonVisitor<Role>,
): Promise<void> {
  const stack: Container<Role>[] = [];
  let top: Container<Role> | undefined;
  let expected: 'a value' | 'a key' | 'a colon' | 'a comma' = 'a value';
  let documents = 0;

  let held = 0;
  const mostHeld = heapShare();
  const skipper = new JsonSkipper(advance);

  function advance(): void {
    expected = top ? 'a comma' : 'a value';
    if (!top) documents++;
    else if (Array.isArray(top.value)) top.key = Number(top.key) + 1;
  }

  function add(value: JsonValue, heldBefore = held): void {
    const key = top ? top.key : documents;
    if (visitor.take(top?.role, key, value) || !top) held = heldBefore;
    else {
      if (Array.isArray(top.value)) top.value.push(value);
      else top.value.set(String(key), value);
      held += typeof key === 'string' ? 2 * ENTRY_BYTES + key.length : ENTRY_BYTES;
      if (typeof value === 'string') held += value.length;
    }
    advance();
    if (held > mostHeld) shed();
  }

  function shed(): void {
    const level = stack.findIndex(({ role }) => visitor.drop?.(role));
    if (level < 0) throw heldLimitError(diagnostics);
    held = stack[level].heldBefore;
    skipper.depth = stack.splice(level).length;
    top = stack.at(-1);
  }

  function open(isArray: boolean): void {
    const role = visitor.open(top?.role, top ? top.key : documents, isArray);
    if (role === undefined) {
      skipper.depth = 1;
      return;
    }
    top = { value: isArray ? [] : new Map(), role, key: 0, heldBefore: held };
    held += CONTAINER_BYTES;
    checkNesting(stack.push(top), diagnostics);
    expected = isArray ? 'a value' : 'a key';
  }

  function close({ value, heldBefore }: Container<Role>): void {
    stack.pop();
    top = stack.at(-1);
    add(value, heldBefore);
  }

  function read(token: string): void {
    const first = token[0];
    const inArray = Array.isArray(top?.value);
    if (first === '/') return;
    if (
      top &&
      first === (inArray ? ']' : '}') &&
      (expected === 'a comma' || expected === (inArray ? 'a value' : 'a key'))
    ) {
      close(top);
    } else if (expected === 'a comma' && first === ',') expected = inArray ? 'a value' : 'a key';
    else if (expected === 'a colon' && first === ':') expected = 'a value';
    else if (expected === 'a key' && first === '"' && top) {
      top.key = unquoted(token, diagnostics);
      expected = 'a colon';
    } else if (expected !== 'a value') throw unexpected(token, expected, diagnostics);
    else if (first === '"') add(unquoted(token, diagnostics));
    else if (first === '{' || first === '[') open(first === '[');
    else if (token === 'null') add(null);
    else if (LITERAL.test(token)) add(shortest(token));
    else throw unexpected(token, expected, diagnostics);
  }

  await eachToken(source, TOKEN, diagnostics, read, skipper);
  if (top || skipper.depth > 0) throw endsEarly(diagnostics);
}

export function heldLimitError(diagnostics: Diagnostics): Error {
  const cause =
    'what stands outside the lists of nodes and edges, or in one node or edge, is past the limit of a third of the heap';
  return diagnostics.error('limit', cause, 'list the edges under "edges", or give Node more with --max-old-space-size');
}

/** Digits past those that a double holds are kept, since they may tell two ids apart. */
function shortest(literal: string): string {
  if (!/\.\d*0$|\d[eE]/.test(literal)) return literal;
  if (!/[eE]/.test(literal)) return literal.replace(/\.0+$|(?<=[1-9])0+$/, '');
  return Number.isSafeInteger(Number(literal)) ? String(Number(literal)) : literal;
}

function unquoted(token: string, diagnostics: Diagnostics): string {
  if (!token.includes('\\')) return token.slice(1, -1);
  try {
    return JSON.parse(token);
  } catch {
    throw unexpected(token, 'a string with valid escapes', diagnostics);
  }
}

const QUOTE = 34;
const SLASH = 47;
const BACKSLASH = 92;

/** Passes over JSON that nothing will use, minding only strings and brackets. It makes no tokens and holds nothing. */
export class JsonSkipper implements Skipper {
  /** How many containers are still to close. */
  depth = 0;
  private inString = false;
  private escaped = false;

  constructor(private readonly onEnd: () => void) {}

  /** It stops at a comment, which is left to be a token. */
  skip(text: string, from: number): number {
    if (this.depth === 0) return from;
    let { depth, inString, escaped } = this;
    let at = from;
    for (; at < text.length && depth > 0; at++) {
      const code = text.charCodeAt(at);
      if (escaped) escaped = false;
      else if (code === QUOTE) inString = !inString;
      else if (inString) escaped = code === BACKSLASH;
      else if (code === SLASH) break;
      // Square and curly brackets differ in one bit.
      else if ((code | 32) === 123) depth++;
      else if ((code | 32) === 125) depth--;
    }
    Object.assign(this, { depth, inString, escaped });
    if (depth === 0) this.onEnd();
    return at;
  }
}
