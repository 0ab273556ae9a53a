/** Graphviz's DOT. Subgraphs give their edges defaults, and as the end of an edge, stand for all their nodes. */
import type { Source } from '../bytes/source.js';
import { FIRST_GRAPH_NOTE } from '../diagnostics.js';
import { MAX_GROUP_EDGES } from '../limits.js';
import { DIRECTED, type Listing, UNDIRECTED, UNSTATED } from '../rules/listing.js';
import { type Operand, type Statement, Statements } from '../text/dot.js';
import { checkNesting, eachToken, endsEarly, SLASH_COMMENT, STRING, unexpected } from '../text/tokens.js';

const HTML = '<[^<>]*(?:<[^<>]*>[^<>]*)*>';
const WORD = String.raw`-?(?:[\d.]+[eE][+-]\d+|[\w.\u0080-\uffff]+)`;
const TOKEN = String.raw`-[->]|[{}[\];,=:+]|${WORD}|${STRING}|${HTML}|${SLASH_COMMENT}|#.*`;

const SUBGRAPH_NAME = 'the name of a subgraph';

/** One pair of braces. */
interface Scope {
  statements: Statements;
  defaults: Map<string, string>;
  members: number[];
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

  constructor(listing: Listing) {
    this.listing = listing;
  }

  read(token: string): void {
    if (token[0] === '/' || token[0] === '#') return;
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
    if (this.graphs++ > 0) listing.diagnostics.note(FIRST_GRAPH_NOTE);
    else {
      listing.direction = opening[at] === 'digraph' ? DIRECTED : UNDIRECTED;
      listing.strict = at === 1;
    }
    this.opening = [];
    this.openScope();
  }

  /** Ports and the names of subgraphs are dropped. */
  private readId(text: string, joiner: string, statements: Statements): void {
    const { diagnostics } = this.listing;
    if (joiner === '') statements.addOperand({ texts: [text], line: diagnostics.line });
    if (joiner === 'subgraph') this.joiner = SUBGRAPH_NAME;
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
    const scope: Scope = { statements, defaults: new Map(outer?.defaults), members: [] };
    checkNesting(this.scopes.push(scope), diagnostics);
  }

  private closeScope({ statements, members }: Scope): void {
    statements.end();
    this.scopes.pop();
    this.scopes.at(-1)?.statements.addOperand({ texts: [], members, line: this.listing.diagnostics.line });
  }

  private run({ kind, operands, attributes }: Statement, scope: Scope): void {
    if (this.graphs > 1) return;
    if (kind === 'defaults') {
      for (const [name, value] of attributes) scope.defaults.set(name, value);
      return;
    }
    const settings = new Map(kind === 'edges' ? [...scope.defaults, ...attributes] : attributes);
    const ends = operands.map((operand) => this.nodesOf(operand));
    if (kind === 'nodes' && !operands[0].members) for (const node of ends[0]) this.describe(node, settings);
    if (scope !== this.scopes[0]) for (const node of ends.flat()) scope.members.push(node);
    const { diagnostics } = this.listing;
    const { line } = diagnostics;
    for (let i = 1; i < ends.length; i++) {
      diagnostics.line = operands[i].line;
      this.join(ends[i - 1], ends[i], settings);
    }
    diagnostics.line = line;
  }

  private describe(node: number, settings: Map<string, string>): void {
    const { data } = this.listing.nodes;
    for (const [name, value] of settings) if (value !== '\\N') data.set(node, name, value);
    const [x, y] = settings.get('pos')?.replace('!', '').split(',') ?? [];
    data.setFirst(node, 'x', x);
    data.setFirst(node, 'y', y);
  }

  private nodesOf({ texts, members }: Operand): number[] {
    if (!members) return texts.map((text) => this.listing.nodes.declare(text));
    const sorted = Int32Array.from(members).sort();
    return Array.from(sorted.filter((node, i) => node !== sorted[i - 1]));
  }

  private join(sources: number[], targets: number[], settings: Map<string, string>): void {
    const { listing } = this;
    if (sources.length * targets.length > MAX_GROUP_EDGES) {
      const cause = `one edge between subgraphs stands for more than the limit of ${MAX_GROUP_EDGES} edges`;
      throw listing.diagnostics.error(cause, 'list them as an edge list');
    }
    const direction = /^(both|none)$/.test(settings.get('dir') ?? '') ? UNDIRECTED : UNSTATED;
    for (const source of sources) {
      for (const target of targets) {
        for (const [name, value] of settings) listing.attribute(name, value);
        listing.edge(source, target, direction);
      }
    }
  }
}

/** DOT undoes only `\"` and a backslash before a line end. */
function unquoted(token: string): string {
  if (token[0] === '<') return token.slice(1, -1);
  if (token[0] !== '"') return token;
  return token.slice(1, -1).replace(/\\(\r?\n|["\\])/g, (match, char) => (char === '\\' ? match : char.trim()));
}
