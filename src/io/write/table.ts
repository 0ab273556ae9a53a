export interface Table {
  header?: readonly string[];
  rows: Iterable<readonly (string | number)[]>;
}

/** What a spreadsheet would evaluate. Apostrophes before it are included, so that guarding can be undone. */
const FORMULA = /^'*\s*[=+\-@]/;
const SIGNED_NUMBER = /^[-+](\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

/** Any separator that a reader might guess, padding that it would trim, and the start of a comment. */
const NEEDS_QUOTES = /["\t\n\r,;|]|^[\s#%]|\s$/;

/** CSV as in RFC 4180, with either separator. */
export function* tableOf({ header, rows }: Table, separator: string): Iterable<string> {
  if (header) yield `${header.join(separator)}\n`;
  for (const row of rows) yield `${row.map(cellOf).join(separator)}\n`;
}

/** The name behind a cell that `tableOf` guarded against a spreadsheet. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

function cellOf(value: string | number): string {
  if (typeof value === 'number') return String(value);
  const text = FORMULA.test(value) && !SIGNED_NUMBER.test(value) ? `'${value}` : value;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
