/**
 * A streaming JSON parser. `JSON.parse` cannot serve: it rounds ids beyond 2^53 into each other, refuses the
 * `Infinity` that Python writes, knows no line numbers, and holds the whole file on the heap.
 */
import type { Source } from '../bytes/source.js';
import type { Diagnostics } from '../diagnostics.js';
import { checkNesting, eachToken, endsEarly, SLASH_COMMENT, STRING, unexpected } from './tokens.js';

/** Numbers and booleans are text, as written. */
export type JsonValue = string | null | JsonValue[] | Map<string, JsonValue>;

/** Gives each object and array a role, and takes their members as they end, so that these need not be kept. */
export interface JsonVisitor<Role> {
  /** The role of a container. `parent` is absent at the top, and `key` is a position within an array. */
  open(parent: Role | undefined, key: string | number, isArray: boolean): Role;
  /** Returns true if the value is dealt with, and so is not added to its container. */
  take(parent: Role | undefined, key: string | number, value: JsonValue): boolean;
}

interface Container<Role> {
  value: JsonValue[] | Map<string, JsonValue>;
  role: Role;
  /** Of the member being read. */
  key: string | number;
}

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

  function add(value: JsonValue): void {
    const taken = visitor.take(top?.role, top ? top.key : documents++, value);
    expected = top ? 'a comma' : 'a value';
    if (!top) return;
    if (Array.isArray(top.value)) {
      if (!taken) top.value.push(value);
      top.key = Number(top.key) + 1;
    } else if (!taken) top.value.set(String(top.key), value);
  }

  function open(isArray: boolean): void {
    const role = visitor.open(top?.role, top ? top.key : documents, isArray);
    top = { value: isArray ? [] : new Map(), role, key: 0 };
    checkNesting(stack.push(top), diagnostics);
    expected = isArray ? 'a value' : 'a key';
  }

  function close({ value }: Container<Role>): void {
    stack.pop();
    top = stack.at(-1);
    add(value);
  }

  await eachToken(source, TOKEN, diagnostics, (token) => {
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
    else if (LITERAL.test(token)) add(token);
    else throw unexpected(token, expected, diagnostics);
  });
  if (top) throw endsEarly(diagnostics);
}

function unquoted(token: string, diagnostics: Diagnostics): string {
  if (!token.includes('\\')) return token.slice(1, -1);
  try {
    return JSON.parse(token);
  } catch {
    throw unexpected(token, 'a string with valid escapes', diagnostics);
  }
}
