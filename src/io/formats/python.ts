import type { Listing } from '../listing/listing.js';
import { quote } from '../support/diagnostics.js';

/** A Python string, a bracket, a colon, a comma, or whatever stands between them. */
const TOKEN = /'[^'\\]*(?:\\.[^'\\]*)*'|"[^"\\]*(?:\\.[^"\\]*)*"|[{}[\]():,]|[^\s{}[\]():,]+/g;

/** Offers the entries of a dictionary such as `{'weight': 3}`, which NetworkX writes after each edge. */
export function offerDictionary(text: string, listing: Listing): void {
  if (text === '' || text === '{}') return;
  let depth = 0;
  let key: string | undefined;
  let value = '';
  for (const token of text.match(TOKEN) ?? []) {
    if ('}])'.includes(token)) depth--;
    if (depth === 0 || (depth === 1 && token === ',')) {
      if (key !== undefined) listing.attribute(key, bareValue(value));
      key = undefined;
      value = '';
    } else if (depth === 1 && token === ':') {
      key = bareValue(value);
      value = '';
    } else {
      value += token;
    }
    if ('{[('.includes(token)) depth++;
  }
  if (depth === 0 && text.startsWith('{') && text.endsWith('}')) return;
  throw listing.diagnostics.error(
    'malformed',
    `the attributes ${quote(text)} are not a whole dictionary`,
    "write them as {'weight': 3}",
  );
}

/** Without quotes, and without the type that NumPy 2 prints around its numbers. */
function bareValue(value: string): string {
  if (value === 'None') return '';
  return /^(?:np|numpy)\.\w+\((.*)\)$/.exec(value)?.[1] ?? value.replace(/^u?(['"])(.*)\1$/, '$2');
}
