/** An apostrophe keeps a spreadsheet from taking a name for a formula. */

/** What a spreadsheet would evaluate. Apostrophes before it are included, so that guarding can be undone. */
const FORMULA = /^'*\s*[=+\-@]/;
const SIGNED_NUMBER = /^[-+](\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function guarded(text: string): string {
  return FORMULA.test(text) && !SIGNED_NUMBER.test(text) ? `'${text}` : text;
}

export function unguarded(cell: string): string {
  return cell.startsWith("'") && guarded(cell.slice(1)) === cell ? cell.slice(1) : cell;
}
