/** JSON written piece by piece, since a result may be longer than the longest string. */
import { printable } from '../../core/support/text.js';

/** A function stands for a value that is known only once the fields before it have been written. */
export type Json = string | number | null | Iterable<Json> | { [key: string]: Json } | (() => Json);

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

function* piecesOf(value: Json): Iterable<string> {
  if (typeof value === 'function') yield* piecesOf(value());
  else if (isAtom(value)) yield atom(value);
  else if (Symbol.iterator in value) yield* listOf(value);
  else yield* recordOf(value);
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

function* recordOf(fields: { [key: string]: Json }): Iterable<string> {
  let opening = '{';
  for (const key in fields) {
    yield `${opening} "${key}": `;
    yield* piecesOf(fields[key]);
    opening = ',';
  }
  yield ' }';
}

function isAtom(value: Json): value is string | number | null {
  return typeof value === 'string' || typeof value === 'number' || value === null;
}

function atom(value: string | number | null): string {
  // JSON has no infinite number, and leaves some control characters unescaped.
  if (typeof value === 'string') return printable(JSON.stringify(value));
  return value === Infinity ? '"Infinity"' : String(value);
}
