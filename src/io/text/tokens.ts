import { option, phrase } from '../../core/support/declarations.js';
import { fromUtf8 } from '../bytes/platform.js';
import type { Source } from '../bytes/source.js';
import { CUT_SHORT, type Diagnostics, quote } from '../support/diagnostics.js';
import { MAX_NESTING, MAX_TOKEN_BYTES, MEBIBYTE } from '../support/limits.js';

/** A token this near the end of a chunk may be the start of a longer one, as `1e` is of `1e-7`. */
const LOOKAHEAD = 8;

/** Sources for the patterns of `eachToken`. */
export const STRING = String.raw`"[^"\\]*(?:\\[^][^"\\]*)*"`;
export const LINE = String.raw`[^\n]+\n?`;
export const SLASH_COMMENT = String.raw`//.*|/\*[^]*?\*/`;

/** Passes over text from a position on, if it has any to pass over, and returns where it stopped. */
export interface Skipper {
  skip(text: string, from: number): number;
}

/** Calls `visit` with each match of `pattern`, with `diagnostics.line` set. Only blanks may stand between tokens. */
export async function eachToken(
  source: Source,
  pattern: string,
  diagnostics: Diagnostics,
  visit: (token: string) => void,
  skipper?: Skipper,
): Promise<void> {
  const token = new RegExp(pattern, 'y');
  let line = 1;

  /** Returns the text that has to wait for more. */
  function scan(text: string, last: boolean): string {
    let at = 0;
    let newline = text.indexOf('\n');
    for (;;) {
      if (skipper) at = skipper.skip(text, at);
      while (text.charCodeAt(at) <= 32) at++;
      for (; newline >= 0 && newline < at; newline = text.indexOf('\n', newline + 1)) line++;
      if (at === text.length) return '';
      diagnostics.line = line;
      token.lastIndex = at;
      if (!token.test(text) || (!last && token.lastIndex > text.length - LOOKAHEAD)) return text.slice(at);
      visit(text.slice(at, token.lastIndex));
      at = token.lastIndex;
    }
  }

  let rest = '';
  for await (const chunk of source.chunks) {
    rest = scan(rest + fromUtf8(chunk), false);
    if (rest.length > MAX_TOKEN_BYTES) throw tokenLimitError(diagnostics);
  }
  rest = scan(rest, true);
  if (rest)
    throw diagnostics.error('damaged', `${quote(rest.split('\n', 1)[0])} is out of place or never closed`, CUT_SHORT);
}

export function tokenLimitError(diagnostics: Diagnostics): Error {
  const cause = `what starts here does not end within the limit of ${MAX_TOKEN_BYTES / MEBIBYTE} MiB`;
  return diagnostics.error('limit', cause, 'look for a stray character, or a quote or comment that is not closed');
}

export function checkNesting(depth: number, diagnostics: Diagnostics): void {
  if (depth <= MAX_NESTING) return;
  throw diagnostics.error(
    'limit',
    `the nesting is deeper than the limit of ${MAX_NESTING}`,
    'check that all that opens is closed',
  );
}

export function unexpected(token: string, expected: string, diagnostics: Diagnostics): Error {
  return diagnostics.error(
    'malformed',
    `expected ${expected}, but found ${quote(token)}`,
    phrase`correct it, or name the format with ${option('format')}`,
  );
}

export function endsEarly(diagnostics: Diagnostics): Error {
  return diagnostics.error('damaged', 'the text ends before the graph does', CUT_SHORT);
}
