import { escapeCode } from '../../core/support/text.js';
import { guarded } from '../text/formula-guard.js';

export interface Table {
  header?: readonly string[];
  rows: Iterable<readonly (string | number)[]>;
}

/** Any separator that a reader might guess, padding that it would trim, and the start of a comment. */
const NEEDS_QUOTES = /["\t\n\r,;|]|^[\s#%]|\s$/;

/** CSV as in RFC 4180, with either separator. */
export function* tableOf({ header, rows }: Table, separator: string): Iterable<string> {
  if (header) yield `${header.map(cellOf).join(separator)}\n`;
  for (const row of rows) yield `${row.map(cellOf).join(separator)}\n`;
}

function cellOf(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = guarded(value.replace(/\p{Cs}/gu, escapeCode));
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
