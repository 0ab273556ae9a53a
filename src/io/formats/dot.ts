/** Graphviz's DOT. Subgraphs give their nodes and edges defaults, and as the end of an edge, stand for all their nodes. */

import { phrase, setting } from '../../core/support/declarations.js';
import { withRoom } from '../../core/support/memory.js';
import type { Source } from '../bytes/source.js';
import { DIRECTED, type Listing, UNDIRECTED, UNSTATED } from '../listing/listing.js';
import { NameTable } from '../stores/name-table.js';
import type { Diagnostics } from '../support/diagnostics.js';
import { quote } from '../support/diagnostics.js';
import {
  DOT_ALLOWANCE,
  DOT_PER_TOKEN,
  MAX_ATTRIBUTES,
  MAX_CHAIN,
  MAX_GROUP_EDGES,
  MAX_SUBGRAPHS,
  MAX_TOKEN_BYTES,
} from '../support/limits.js';
import { isNumeric } from '../text/numbers.js';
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
/** A hyphen within a word is an error, but it is taken in so that the error can name the word. */
const WORD = String.raw`-?(?:[\d.]+[eE][+-]\d+|[\w.\u0080-\uffff]+(?:-[\w.\u0080-\uffff]+)*)`;
const TOKEN = String.raw`-[->]|[{}[\];,=:+]|${WORD}|${STRING}|${HTML}|${SLASH_COMMENT}|#.*`;

const AS_EDGE_LIST = 'write the edges as an edge list';
const SUBGRAPH_NAME = 'the name of a subgraph';

type Defaults = Record<'node' | 'edge', Map<string, string>>;

/** A named one may be opened again, and then goes on as it was. */
interface Subgraph {
  /** The defaults that it sets itself. */
  own: Defaults;
  members: Set<number>;
}

/** One pair of braces. */
interface Scope extends Subgraph {
  statements: Statements;
  defaults: Defaults;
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

  /** The token before, if it changes what an ID means. */
  private joiner = '';
  private readonly subgraphs = new Map<string, Subgraph>();
  private subgraphName: string | undefined;
  private isStrict = false;
  /** What identifies an edge that a later statement may update, and by its number there, the edge. */
  private readonly identities = new NameTable();
  private identified = new Int32Array(0);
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
    if (!scope) this.readOpening(token);
    else if (token === '{') this.openScope(scope);
    else if (token === '}') this.closeScope(scope);
    else if (word === 'subgraph' || /^[:+]$/.test(token) || (token === ',' && !scope.statements.isInList))
      this.joiner = word;
    else if (/^(-[->]|[[\];,=]|graph|node|edge)$/.test(word)) scope.statements.addSymbol(token === '->' ? '--' : word);
    else if (scope.statements.isInList || !/^-?[^"<-]+-/.test(token) || isNumeric(token))
      this.readId(unquoted(token), joiner, scope.statements);
    else {
      const remedy = `write ${quote(token)} with its quotes, as Graphviz demands`;
      throw this.listing.diagnostics.error('malformed', 'a name with a hyphen is not in quotes', remedy);
    }
  }

  finish(): void {
    if (this.scopes.length > 0 || this.opening.length > 0) throw endsEarly(this.listing.diagnostics);
  }

  private readOpening(token: string): void {
    const { listing, opening } = this;
    const at = /^strict$/i.test(opening[0]) ? 1 : 0;
    if (token === ';' && opening.length === 0) return;
    if (token !== '{' && opening.length < 3) {
      opening.push(token);
      return;
    }
    if (token !== '{' || !/^(di)?graph$/i.test(opening[at])) {
      throw unexpected([...opening, token].join(' '), '"graph {" or "digraph {"', listing.diagnostics);
    }
    if (listing.graphs.enter(unquoted(opening[at + 1] ?? ''))) {
      listing.direction = /^di/i.test(opening[at]) ? DIRECTED : UNDIRECTED;
      this.isStrict = at === 1 && listing.options.duplicates === undefined;
    }
    this.subgraphs.clear();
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
    const subgraph = (name !== undefined && subgraphs.get(name)) || { own: overlaid(), members: new Set<number>() };
    if (name !== undefined && subgraphs.set(name, subgraph).size > MAX_SUBGRAPHS) {
      throw diagnostics.error(
        'limit',
        `there are more named subgraphs than the limit of ${MAX_SUBGRAPHS}`,
        AS_EDGE_LIST,
      );
    }
    this.subgraphName = undefined;
    const scope: Scope = { ...subgraph, statements, defaults: overlaid(outer?.defaults, subgraph.own) };
    this.spend(scope.defaults.node.size + scope.defaults.edge.size);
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
    if (!this.listing.graphs.isRead) return;
    if (kind === 'node' || kind === 'edge') {
      for (const [name, value] of attributes)
        for (const maps of [scope.defaults, scope.own]) maps[kind].set(name, value);
      if (scope.defaults[kind].size > MAX_ATTRIBUTES) throw tooManyAttributes(this.listing.diagnostics);
      return;
    }
    const settings = new Map(kind === 'edges' ? [...scope.defaults.edge, ...attributes] : attributes);
    const ends = operands.map((operand) => this.nodesOf(operand, scope.defaults.node));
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
    for (const [name, value] of settings) {
      if (value === '' || value === '\\N') data.columns.get(name)?.clear(node);
      else data.set(node, name, value);
    }
    const [x, y] = settings.get('pos')?.replace('!', '').split(',') ?? [];
    data.setFirst(node, 'x', x);
    data.setFirst(node, 'y', y);
  }

  /** A node has the defaults that hold where it is first named. */
  private nodesOf({ texts, members }: Operand, defaults: Map<string, string>): number[] {
    if (members) return members.sort((a, b) => a - b);
    const { nodes } = this.listing;
    return texts.map((text) => {
      const { count } = nodes;
      const node = nodes.declare(text);
      if (node === count && defaults.size > 0) this.describe(node, defaults);
      return node;
    });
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
    const key = stated.findLast(([name]) => name === 'key')?.[1];
    for (const source of sources) {
      for (const target of targets) {
        const earlier = this.earlierEdge(source, target, key);
        for (const [name, value] of earlier < 0 ? settings : stated.toReversed()) listing.attribute(name, value);
        if (earlier < 0) listing.edge(source, target, direction);
        else listing.revise(earlier);
      }
    }
  }

  /** The edge that the pair has already, in a strict graph or under this key; else -1. */
  private earlierEdge(source: number, target: number, key: string | undefined): number {
    const { identities, isStrict, listing } = this;
    if ((!isStrict && key === undefined) || source === target) return -1;
    const pair = listing.direction === DIRECTED || source < target ? `${source} ${target}` : `${target} ${source}`;
    const { count } = identities;
    const identity = identities.add(isStrict ? pair : `${pair} ${key}`);
    if (identity === count) {
      this.identified = withRoom(this.identified, count + 1);
      this.identified[identity] = listing.size;
      return -1;
    }
    if (isStrict) {
      const advice = phrase`${setting('duplicates', 'sum')} adds them`;
      listing.diagnostics.note('merged', 'The graph is strict, so a repeated edge only updates the first', advice);
    }
    return this.identified[identity];
  }

  private spend(count: number): void {
    this.credit -= count;
    if (this.credit >= 0) return;
    const cause = `subgraphs and defaults stand for more than the limit of ${DOT_ALLOWANCE} edges and attributes`;
    throw this.listing.diagnostics.error('limit', cause, AS_EDGE_LIST);
  }
}

function overlaid(outer?: Defaults, inner?: Defaults): Defaults {
  const merged = (kind: keyof Defaults) => new Map([...(outer?.[kind] ?? []), ...(inner?.[kind] ?? [])]);
  return { node: merged('node'), edge: merged('edge') };
}

/** DOT undoes only `\"` and a backslash before a line end. */
function unquoted(token: string): string {
  if (token[0] === '<') return token.slice(1, -1);
  if (token[0] !== '"') return token;
  return token.slice(1, -1).replace(/\\(\r?\n|["\\])/g, (match, char) => (char === '\\' ? match : char.trim()));
}

interface Operand {
  /** The text of an ID; several for `a, b`; none for a subgraph. */
  texts: string[];
  /** The nodes of a subgraph. */
  members?: number[];
  line: number;
}

interface Statement {
  /** `node` and `edge` set defaults. The settings of a graph are left out. */
  kind: 'nodes' | 'edges' | 'node' | 'edge';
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
class Statements {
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
    if (state === 'a=b' || keyword === 'graph') return;
    const attributes: Statement['attributes'] = [];
    for (let i = 0; i < listed.length; i += 2) attributes.push([listed[i].texts.join(), listed[i + 1].texts.join()]);
    this.visit({
      kind: keyword === 'node' || keyword === 'edge' ? keyword : operands.length > 1 ? 'edges' : 'nodes',
      operands,
      attributes,
    });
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

function tooManyAttributes(diagnostics: Diagnostics): Error {
  return diagnostics.error(
    'limit',
    `there are more attributes than the limit of ${MAX_ATTRIBUTES}`,
    'close the list with "]"',
  );
}
