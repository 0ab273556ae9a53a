/** Notes and errors, as data. Nothing reads their wording, and each surface spells the options in them for itself. */

import {
  asOption,
  mentionsIn,
  type OptionValue,
  option,
  type Phrase,
  phrase,
  type Spelling,
  spelled,
} from '../../core/support/declarations.js';
import { nearMatches } from '../../core/support/near-matches.js';
import { escapeCode } from '../../core/support/text.js';

export type ErrorCode =
  /** The file cannot be opened. */
  | 'unreadable'
  /** It is cut short, or fails a checksum. */
  | 'damaged'
  /** It is in a format, or uses a part of one, that is not read. */
  | 'unsupported'
  /** It breaks the rules of its format, or contradicts itself. */
  | 'malformed'
  /** It is past a stated limit. */
  | 'limit'
  /** It can mean several networks. */
  | 'ambiguous'
  /** A weight, an id or a coordinate cannot be one. */
  | 'bad-value'
  /** An edge lacks the weight that others have. */
  | 'missing-value'
  /** An option names something that is not there. */
  | 'not-found'
  /** It lists nodes, where edges were expected. */
  | 'node-table'
  /** Nothing is in it, or is left of it. */
  | 'empty';

export type NoteCode =
  /** One reading was taken, where an option offers another. */
  | 'chosen'
  /** Rows, nodes or edges are no part of the network. */
  | 'left-out'
  /** Nodes or values were filled in. */
  | 'added'
  /** Several entries became one. */
  | 'merged'
  /** Something that the file has, or an option, plays no part. */
  | 'unused';

/** A note, or what an `InputError` has to say. */
export interface Diagnostic<Code extends string = ErrorCode | NoteCode> {
  code: Code;
  /** One line, which names options as the library does. */
  message: string;
  /** The option that settles it or changes the choice, if there is one. */
  option?: string | undefined;
  /** The values that are on offer for that option, where they are known. */
  values?: OptionValue[] | undefined;
  /** What is the case, without a full stop. */
  statement: Phrase;
  /** What can be done about it. */
  advice?: Phrase | undefined;
}

export type Note = Diagnostic<NoteCode>;

/** The first option that the advice mentions is the one that settles it. */
export function diagnostic<Code extends string>(code: Code, statement: Phrase, advice?: Phrase): Diagnostic<Code> {
  const mentions = [...mentionsIn(advice ?? ''), ...mentionsIn(statement)];
  const option = mentions[0]?.option;
  const offered = mentions.flatMap((each) => (each.option === option ? (each.offers ?? each.value ?? []) : []));
  const values = offered.length > 0 ? [...new Set(offered)] : undefined;
  return { code, message: worded({ statement, advice }, asOption), option, values, statement, advice };
}

/** As one line. Control characters are spelled out, since they could break the line or command a terminal. */
export function worded({ statement, advice }: Pick<Diagnostic, 'statement' | 'advice'>, spelling: Spelling): string {
  const text = spelled(advice === undefined ? statement : phrase`${statement}; ${advice}`, spelling);
  return `${text}${text.endsWith('?') ? '' : '.'}`.replace(/[\p{Cc}\u2028\u2029]/gu, escapeCode);
}

/** Input that cannot be read. The message is one line: file, line number, cause and remedy. */
export class InputError extends Error implements Diagnostic<ErrorCode> {
  override readonly name = 'InputError';
  declare readonly code: ErrorCode;
  declare readonly option: string | undefined;
  declare readonly values: OptionValue[] | undefined;
  declare readonly statement: Phrase;
  declare readonly advice: Phrase | undefined;

  constructor(code: ErrorCode, statement: Phrase, advice?: Phrase) {
    const { message, ...fields } = diagnostic(code, statement, advice);
    super(message);
    Object.assign(this, fields);
  }
}

/** What the reading of one file has to tell the user. */
export class Diagnostics {
  /** The line being read, from 1; 0 while a fault would concern the file as a whole. */
  line = 0;
  readonly notes: Note[] = [];

  constructor(readonly file: string) {}

  error(code: ErrorCode, cause: Phrase, remedy: Phrase, line = this.line): InputError {
    return new InputError(code, phrase`${this.file}${line > 0 ? `, line ${line}` : ''}: ${cause}`, remedy);
  }

  /** Reports a choice that is right. A doubt that would change the answer is an error. */
  note(code: NoteCode, statement: Phrase, advice?: Phrase): void {
    const note = diagnostic(code, statement, advice);
    if (!this.notes.some(({ message }) => message === note.message)) this.notes.push(note);
  }

  /** Takes over the notes on another file, under its name. */
  adopt({ file, notes }: Diagnostics): void {
    for (const { code, statement, advice } of notes) this.note(code, phrase`${file}: ${statement}`, advice);
  }

  /** The error for an option that names none of these. */
  notFound(name: string, asked: string, lack: string, names: readonly string[], otherwise: Phrase): InputError {
    const remedy = names.length > 0 ? choiceAmong(names, asked) : otherwise;
    return this.error('not-found', phrase`${option(name, names)} names ${quote(asked)}, ${lack}`, remedy, 0);
  }
}

export const CUT_SHORT = 'the file may be cut short or damaged, so copy or export it again';

export const ALL_TIMES_NOTE = 'The network changes over time; all times were read together';

export function notSplit(diagnostics: Diagnostics): InputError {
  const remedy = phrase`name the character between its columns with ${option('separator')}, quote names that have blanks, or name its format with ${option('format')}`;
  return diagnostics.error('ambiguous', 'its rows are neither edges nor plainly an adjacency list', remedy, 0);
}

/** Text from the file, as a message shows it. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 57)}...` : text);
}

export function quoteAll(texts: readonly string[]): string {
  return texts.slice(0, 20).map(quote).join(', ') + (texts.length > 20 ? ', ...' : '');
}

/** The remedy for a name that is none of these: the near matches if there are any, else all. */
export function choiceAmong(names: readonly string[], asked: string): string {
  const near = nearMatches(asked, names);
  if (near.length === 0 || near.length === names.length) return `choose one of ${quoteAll(names)}`;
  return `try ${near.map(quote).join(' or ')}, or another of ${quoteAll(names)}`;
}
