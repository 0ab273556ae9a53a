/** JSON written piece by piece, since a result may be longer than the longest string. */
import { printable } from '../../core/support/text.js';

/** A function stands for a value that is known only once the fields before it have been written. */
export type Json = Atom | Iterable<Json> | { [key: string]: Json } | Entries | (() => Json);
type Atom = string | number | boolean | null;

/** An object whose keys may be any text, and are made one at a time. */
export class Entries {
  constructor(readonly entries: Iterable<[key: string, value: Json]>) {}
}

/** Lists are handed on in pieces of about this length, to spare each name a trip through the generators. */
const PIECE_LENGTH = 1 << 12;

/** One field a line. */
export function* jsonOf(fields: Record<string, Json>): Iterable<string> {
  let opening = '{';
  for (const [key, value] of Object.entries(fields)) {
    yield `${opening}\n  "${key}": `;
    yield* piecesOf(value);
    opening = ',';
  }
  yield '\n}\n';
}

export function* piecesOf(value: Json): Iterable<string> {
  if (typeof value === 'function') yield* piecesOf(value());
  else if (isAtom(value)) yield atom(value);
  else if (Symbol.iterator in value) yield* listOf(value);
  else yield* recordOf(value instanceof Entries ? value.entries : Object.entries(value));
}

function* listOf(items: Iterable<Json>): Iterable<string> {
  let piece = '[';
  let separator = '';
  for (const item of items) {
    piece += separator + (isAtom(item) ? atom(item) : '');
    separator = ', ';
    if (isAtom(item) && piece.length < PIECE_LENGTH) continue;
    yield piece;
    piece = '';
    if (!isAtom(item)) yield* piecesOf(item);
  }
  yield `${piece}]`;
}

function* recordOf(entries: Entries['entries']): Iterable<string> {
  let opening = '{';
  for (const [key, value] of entries) {
    yield `${opening} ${atom(key)}: `;
    yield* piecesOf(value);
    opening = ',';
  }
  yield opening === '{' ? '{}' : ' }';
}

function isAtom(value: Json): value is Atom {
  return value === null || (typeof value !== 'object' && typeof value !== 'function');
}

function atom(value: Atom): string {
  // JSON has no infinite number, and leaves some control characters unescaped.
  if (typeof value === 'string') return printable(JSON.stringify(value));
  return value === Infinity ? '"Infinity"' : String(value);
}
