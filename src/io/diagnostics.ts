import { nearMatches } from '../core/support/near-matches.js';

/** Input that cannot be read. The message is one line: file, line number, cause and remedy. */
export class InputError extends Error {
  override readonly name = 'InputError';
}

/** What the reading of one file has to tell the user. */
export class Diagnostics {
  /** The line being read, from 1; 0 while a fault would concern the file as a whole. */
  line = 0;
  readonly notes: string[] = [];
  readonly file: string;

  constructor(file: string) {
    this.file = file;
  }

  error(cause: string, remedy: string, line = this.line): InputError {
    return new InputError(oneLine(`${this.file}${line > 0 ? `, line ${line}` : ''}: ${cause}; ${remedy}.`));
  }

  /** Takes over the notes on another file, under its name. */
  adopt({ file, notes }: Diagnostics): void {
    for (const note of notes) this.note(`${file}: ${note}`);
  }

  note(text: string): void {
    const note = oneLine(text);
    if (!this.notes.includes(note)) this.notes.push(note);
  }
}

export const CUT_SHORT = 'the file may be cut short or damaged, so copy or export it again';
export const FIRST_GRAPH_NOTE = 'The file holds several graphs; only the first was read.';
export const ALL_TIMES_NOTE = 'The network changes over time; all times were read together, with each first weight.';

export function notSplit(diagnostics: Diagnostics): InputError {
  const remedy =
    'name the character between its columns with --separator, quote names that have blanks, or name its format with --format';
  return diagnostics.error('its rows are neither edges nor plainly an adjacency list', remedy, 0);
}

/** Text from the file, as a message shows it. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

export function quoteAll(texts: string[]): string {
  return texts.slice(0, 20).map(quote).join(', ') + (texts.length > 20 ? ', ...' : '');
}

/** The remedy for a name that is none of these: the near matches if there are any, else all. */
export function choiceAmong(names: string[], asked: string): string {
  const near = nearMatches(asked, names);
  if (near.length === 0 || near.length === names.length) return `choose one of ${quoteAll(names)}`;
  return `try ${near.map(quote).join(' or ')}, or another of ${quoteAll(names)}`;
}

/** Spells out control characters, which could break the line or command a terminal. */
function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\u2028\u2029]/gu, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
