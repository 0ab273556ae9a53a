/** Graphviz's DOT. Subgraphs give their edges defaults, and as the end of an edge, stand for all their nodes. */

import { phrase, setting } from '../../core/support/declarations.js';
import type { Source } from '../bytes/source.js';
import { DIRECTED, type Listing, UNDIRECTED, UNSTATED } from '../listing/listing.js';
import { NameTable } from '../stores/name-table.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { FIRST_GRAPH_NOTE } from '../support/diagnostics.js';
import {
  DOT_ALLOWANCE,
  DOT_PER_TOKEN,
  MAX_ATTRIBUTES,
  MAX_CHAIN,
  MAX_GROUP_EDGES,
  MAX_SUBGRAPHS,
  MAX_TOKEN_BYTES,
} from '../support/limits.js';
import {
  checkNesting,
  eachToken,
  endsEarly,
  SLASH_COMMENT,
  STRING,
  tokenLimitError,
  unexpected,
} from '../text/tokens.js';

const HTML = '<[^<>]*(?:<[^<>]*>[^<>]*)*>';
const WORD = String.raw`-?(?:[\d.]+[eE][+-]\d+|[\w.\u0080-\uffff]+)`;
const TOKEN = String.raw`-[->]|[{}[\];,=:+]|${WORD}|${STRING}|${HTML}|${SLASH_COMMENT}|#.*`;

const AS_EDGE_LIST = 'write the edges as an edge list';
const SUBGRAPH_NAME = 'the name of a subgraph';

/** A named one may be opened again, and then goes on as it was. */
interface Subgraph {
  /** The defaults that it sets itself. */
  own: Map<string, string>;
  members: Set<number>;
}

/** One pair of braces. */
interface Scope extends Subgraph {
  statements: Statements;
  defaults: Map<string, string>;
}

export async function read(source: Source, listing: Listing): Promise<void> {
  const reader = new DotReader(listing);
  await eachToken(source, TOKEN, listing.diagnostics, (token) => reader.read(token));
  reader.finish();
}

class DotReader {
  private readonly listing: Listing;
  private readonly scopes: Scope[] = [];
  /** The tokens since the last graph ended. */
  private opening: string[] = [];
  private graphs = 0;
  /** The token before, if it changes what an ID means. */
  private joiner = '';
  private readonly subgraphs = new Map<string, Subgraph>();
  private subgraphName: string | undefined;
  /** In a strict graph: the pairs that have an edge, each numbered as its edge is. */
  private pairs: NameTable | undefined;
  /** How many more edges, attributes and members the text so far may stand for. */
  private credit = DOT_ALLOWANCE;

  constructor(listing: Listing) {
    this.listing = listing;
  }

  read(token: string): void {
    if (token[0] === '/' || token[0] === '#') return;
    this.credit += DOT_PER_TOKEN;
    const scope = this.scopes.at(-1);
    const word = token.length <= 8 ? token.toLowerCase() : token;
    const { joiner } = this;
    this.joiner = '';
    // Without braces, it would stand for the nodes of an earlier subgraph.
    if (joiner === SUBGRAPH_NAME && token !== '{')
      throw unexpected(token, 'the "{" of a subgraph', this.listing.diagnostics);
    if (!scope) this.readOpening(token, word);
    else if (token === '{') this.openScope(scope);
    else if (token === '}') this.closeScope(scope);
    else if (word === 'subgraph' || /^[:+]$/.test(token) || (token === ',' && !scope.statements.isInList))
      this.joiner = word;
    else if (/^(-[->]|[[\];,=]|graph|node|edge)$/.test(word)) scope.statements.addSymbol(token === '->' ? '--' : word);
    else this.readId(unquoted(token), joiner, scope.statements);
  }

  finish(): void {
    if (this.scopes.length > 0 || this.opening.length > 0) throw endsEarly(this.listing.diagnostics);
  }

  private readOpening(token: string, word: string): void {
    const { listing, opening } = this;
    const at = opening[0] === 'strict' ? 1 : 0;
    if (token === ';' && opening.length === 0) return;
    if (token !== '{' && opening.length < 3) {
      opening.push(word);
      return;
    }
    if (token !== '{' || !/^(di)?graph$/.test(opening[at])) {
      throw unexpected([...opening, token].join(' '), '"graph {" or "digraph {"', listing.diagnostics);
    }
    if (this.graphs++ > 0) listing.diagnostics.note('left-out', FIRST_GRAPH_NOTE);
    else {
      listing.direction = opening[at] === 'digraph' ? DIRECTED : UNDIRECTED;
      if (at === 1 && listing.options.duplicates === undefined) this.pairs = new NameTable();
    }
    this.opening = [];
    this.openScope();
  }

  /** Ports are dropped. */
  private readId(text: string, joiner: string, statements: Statements): void {
    const { diagnostics } = this.listing;
    statements.hold(text);
    if (joiner === '') statements.addOperand({ texts: [text], line: diagnostics.line });
    if (joiner === 'subgraph') [this.joiner, this.subgraphName] = [SUBGRAPH_NAME, text];
    if (joiner === '' || joiner === 'subgraph') return;
    const texts = statements.last?.texts;
    if (!texts?.length) throw unexpected(joiner, 'a name', diagnostics);
    if (joiner === ',') texts.push(text);
    if (joiner === '+') texts[texts.length - 1] += text;
  }

  private openScope(outer?: Scope): void {
    const { diagnostics } = this.listing;
    outer?.statements.endIfComplete();
    const statements = new Statements(diagnostics, (statement) => this.run(statement, scope));
    const { subgraphs, subgraphName: name } = this;
    const subgraph = (name !== undefined && subgraphs.get(name)) || { own: new Map(), members: new Set<number>() };
    if (name !== undefined && subgraphs.set(name, subgraph).size > MAX_SUBGRAPHS) {
      throw diagnostics.error(
        'limit',
        `there are more named subgraphs than the limit of ${MAX_SUBGRAPHS}`,
        AS_EDGE_LIST,
      );
    }
    this.subgraphName = undefined;
    const scope: Scope = { ...subgraph, statements, defaults: new Map([...(outer?.defaults ?? []), ...subgraph.own]) };
    this.spend(scope.defaults.size);
    checkNesting(this.scopes.push(scope), diagnostics);
  }

  private closeScope({ statements, members }: Scope): void {
    statements.end();
    this.scopes.pop();
    this.spend(members.size);
    this.scopes
      .at(-1)
      ?.statements.addOperand({ texts: [], members: [...members], line: this.listing.diagnostics.line });
  }

  private run({ kind, operands, attributes }: Statement, scope: Scope): void {
    if (this.graphs > 1) return;
    if (kind === 'defaults') {
      for (const [name, value] of attributes) for (const map of [scope.defaults, scope.own]) map.set(name, value);
      if (scope.defaults.size > MAX_ATTRIBUTES) throw tooManyAttributes(this.listing.diagnostics);
      return;
    }
    const settings = new Map(kind === 'edges' ? [...scope.defaults, ...attributes] : attributes);
    const ends = operands.map((operand) => this.nodesOf(operand));
    if (kind === 'nodes' && !operands[0].members) for (const node of ends[0]) this.describe(node, settings);
    if (scope !== this.scopes[0]) for (const node of ends.flat()) scope.members.add(node);
    const { diagnostics } = this.listing;
    const { line } = diagnostics;
    for (let i = 1; i < ends.length; i++) {
      diagnostics.line = operands[i].line;
      this.join(ends[i - 1], ends[i], settings, attributes);
    }
    diagnostics.line = line;
  }

  private describe(node: number, settings: Map<string, string>): void {
    const { data } = this.listing.nodes;
    this.spend(settings.size);
    for (const [name, value] of settings) if (value !== '\\N') data.set(node, name, value);
    const [x, y] = settings.get('pos')?.replace('!', '').split(',') ?? [];
    data.setFirst(node, 'x', x);
    data.setFirst(node, 'y', y);
  }

  private nodesOf({ texts, members }: Operand): number[] {
    if (!members) return texts.map((text) => this.listing.nodes.declare(text));
    return members.sort((a, b) => a - b);
  }

  /** `stated` are those of the `settings` that the statement itself has. */
  private join(sources: number[], targets: number[], settings: Map<string, string>, stated: string[][]): void {
    const { listing } = this;
    if (sources.length * targets.length > MAX_GROUP_EDGES) {
      const cause = `one edge between subgraphs stands for more than the limit of ${MAX_GROUP_EDGES} edges`;
      throw listing.diagnostics.error('limit', cause, AS_EDGE_LIST);
    }
    this.spend(sources.length * targets.length * (1 + settings.size));
    const direction = /^(both|none)$/.test(settings.get('dir') ?? '') ? UNDIRECTED : UNSTATED;
    for (const source of sources) {
      for (const target of targets) {
        const earlier = this.earlierEdge(source, target);
        for (const [name, value] of earlier < 0 ? settings : stated.toReversed()) listing.attribute(name, value);
        if (earlier < 0) listing.edge(source, target, direction);
        else listing.revise(earlier);
      }
    }
  }

  /** In a strict graph, the edge that the pair has already; else -1. */
  private earlierEdge(source: number, target: number): number {
    const { pairs, listing } = this;
    if (!pairs || source === target) return -1;
    const edge = pairs.add(
      listing.direction === DIRECTED || source < target ? `${source} ${target}` : `${target} ${source}`,
    );
    if (edge === listing.size) return -1;
    listing.diagnostics.note(
      'merged',
      'The graph is strict, so a repeated edge only updates the first',
      phrase`${setting('duplicates', 'sum')} adds them`,
    );
    return edge;
  }

  private spend(count: number): void {
    this.credit -= count;
    if (this.credit >= 0) return;
    const cause = `subgraphs and defaults stand for more than the limit of ${DOT_ALLOWANCE} edges and attributes`;
    throw this.listing.diagnostics.error('limit', cause, AS_EDGE_LIST);
  }
}

/** DOT undoes only `\"` and a backslash before a line end. */
function unquoted(token: string): string {
  if (token[0] === '<') return token.slice(1, -1);
  if (token[0] !== '"') return token;
  return token.slice(1, -1).replace(/\\(\r?\n|["\\])/g, (match, char) => (char === '\\' ? match : char.trim()));
}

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
