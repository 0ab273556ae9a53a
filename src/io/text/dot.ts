/**
 * The statements of DOT, gathered a token at a time. Parsers from libraries hold a whole file as a tree, at some 200
 * bytes for each byte of text, and refuse what Graphviz and igraph write: `1e-07`, `"a" + "b"`, `a, b -> c`.
 */

import type { Diagnostics } from '../support/diagnostics.js';
import { MAX_ATTRIBUTES, MAX_CHAIN, MAX_TOKEN_BYTES } from '../support/limits.js';
import { tokenLimitError } from './tokens.js';

export interface Operand {
  /** The text of an ID; several for `a, b`; none for a subgraph. */
  texts: string[];
  /** The nodes of a subgraph. */
  members?: number[];
  line: number;
}

export interface Statement {
  /** `defaults` is `edge [...]`; other settings are left out. */
  kind: 'nodes' | 'edges' | 'defaults';
  operands: Operand[];
  attributes: [name: string, value: string][];
}

type Terminal = 'operand' | 'keyword' | '--' | '=' | '[' | ']' | 'end';

/** Each state is named by what has been read: of a statement, or within brackets, of an attribute. */
type GrammarState = '' | 'a' | 'a--' | 'a--b' | 'a=' | 'a=b' | 'edge' | '[' | '[a' | '[a=' | '[a=b' | '[]';

/** The grammar, as a finite automaton. A subgraph is an operand, so nothing nests here. */
const TRANSITIONS: Record<GrammarState, Partial<Record<Terminal, GrammarState>>> = {
  '': { operand: 'a', keyword: 'edge', end: '' },
  a: { '--': 'a--', '=': 'a=', '[': '[', end: '' },
  'a--': { operand: 'a--b' },
  'a--b': { '--': 'a--', '[': '[', end: '' },
  // Graphviz wants quotes around the keyword in `packmode=node`, but the meaning is plain without them.
  'a=': { operand: 'a=b', keyword: 'a=b' },
  'a=b': { end: '' },
  edge: { '[': '[', '=': 'a=' },
  '[': { operand: '[a', ']': '[]' },
  '[a': { '=': '[a=' },
  '[a=': { operand: '[a=b' },
  '[a=b': { operand: '[a', ']': '[]' },
  '[]': { '[': '[', end: '' },
};

/** Gathers the tokens within one pair of braces into statements. */
export class Statements {
  isInList = false;
  /** The operand that the last token stands for, if it stands for one. */
  last: Operand | undefined;
  private state: GrammarState = '';
  /** The rest describes the statement in progress. */
  private keyword = '';
  private operands: Operand[] = [];
  /** The names and values in its brackets, in turn. */
  private listed: Operand[] = [];
  private line = 0;
  private held = 0;
  private readonly diagnostics: Diagnostics;
  private readonly visit: (statement: Statement) => void;

  constructor(diagnostics: Diagnostics, visit: (statement: Statement) => void) {
    this.diagnostics = diagnostics;
    this.visit = visit;
  }

  addOperand(operand: Operand): void {
    this.endIfComplete();
    this.step('operand');
    this.last = operand;
    if (!this.isInList && this.operands.push(operand) > MAX_CHAIN + 1) throw this.invalid();
    if (this.isInList && this.listed.push(operand) > 2 * MAX_ATTRIBUTES) throw tooManyAttributes(this.diagnostics);
  }

  /** Counts a text toward the length of the statement, which is held until it ends. Each has 16 bytes more for itself. */
  hold(text: string): void {
    this.held += text.length + 16;
    if (this.held > MAX_TOKEN_BYTES) throw tokenLimitError(this.diagnostics);
  }

  /** Adds punctuation, or one of the keywords `graph`, `node` and `edge`. */
  addSymbol(symbol: string): void {
    if (symbol === '[' || symbol === ']') this.isInList = symbol === '[';
    if (symbol === '[' || symbol === ']' || symbol === '--' || symbol === '=') {
      this.step(symbol);
    } else if (symbol === ',' || symbol === ';') {
      if (!this.isInList) this.end();
    } else {
      this.endIfComplete();
      this.step('keyword');
      this.keyword = symbol;
    }
  }

  /** Ends the statement, unless the operand or keyword that comes next must belong to it. */
  endIfComplete(): void {
    if (TRANSITIONS[this.state].end !== undefined) this.end();
  }

  end(): void {
    const { state, keyword, operands, listed } = this;
    this.held = 0;
    if (state === '') return;
    this.step('end');
    this.keyword = '';
    this.operands = [];
    this.listed = [];
    if (state === 'a=b' || keyword === 'graph' || keyword === 'node') return;
    const attributes: Statement['attributes'] = [];
    for (let i = 0; i < listed.length; i += 2) attributes.push([listed[i].texts.join(), listed[i + 1].texts.join()]);
    this.visit({ kind: keyword ? 'defaults' : operands.length > 1 ? 'edges' : 'nodes', operands, attributes });
  }

  private step(terminal: Terminal): void {
    if (this.state === '') this.line = this.diagnostics.line;
    const next = TRANSITIONS[this.state][terminal];
    if (next === undefined) throw this.invalid();
    this.state = next;
    this.last = undefined;
  }

  private invalid(): Error {
    const remedy = `write it as in "a -- b [weight=2]", with at most ${MAX_CHAIN} edges in a chain`;
    return this.diagnostics.error('malformed', 'a statement is not valid DOT', remedy, this.line);
  }
}

export function tooManyAttributes(diagnostics: Diagnostics): Error {
  return diagnostics.error(
    'limit',
    `there are more attributes than the limit of ${MAX_ATTRIBUTES}`,
    'close the list with "]"',
  );
}
