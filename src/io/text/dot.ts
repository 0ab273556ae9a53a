/**
 * Streams the statements of a DOT file through @ts-graphviz/ast.
 *
 * On its own the library needs some 200 bytes of memory for each byte of text, refuses what Graphviz and igraph write
 * (`1e-07`, `"a" + "b"`, `a, b -> c`, comments within a statement), and takes the `subgraph` of `a -> subgraph {b}`
 * for a node. So it is given the outline of each statement, in which a number stands for each name or subgraph:
 * `0 -- 1 [ 2 = 3 ]`. A large file has few outlines, and parsing each only once reads it five times as fast.
 */
import type { AttributeASTNode, ClusterStatementASTNode, parse } from '@ts-graphviz/ast';
import type { Diagnostics } from '../diagnostics.js';
import { MAX_CHAIN } from '../limits.js';
import { isDigits } from './numbers.js';

const REMEMBERED_OUTLINES = 100;

export interface Operand {
  /** The text of an ID; several for `a, b`; none for a subgraph. */
  texts: string[];
  /** The nodes of a subgraph. */
  members?: number[];
  line: number;
}

export interface Statement<End = Operand, Text = string> {
  /** `defaults` is `edge [...]`; other settings are left out. */
  kind: 'nodes' | 'edges' | 'defaults';
  operands: End[];
  attributes: [name: Text, value: Text][];
}

/** A statement with positions in place of its operands. */
type Pattern = Statement<number, number>;

export class Grammar {
  private readonly known = new Map<string, Pattern[]>();
  private readonly parser: typeof parse;

  constructor(parser: typeof parse) {
    this.parser = parser;
  }

  /** What the outline says; `undefined` if it is not valid. */
  patternsOf(outline: string): Pattern[] | undefined {
    if (this.known.size > REMEMBERED_OUTLINES) this.known.clear();
    try {
      if (!this.known.has(outline)) this.known.set(outline, this.parse(outline).flatMap(patternOf));
    } catch {
      return undefined;
    }
    return this.known.get(outline);
  }

  private parse(outline: string): ClusterStatementASTNode[] {
    const limits = { maxASTNodes: 0, maxInputSize: 0, maxEdgeChainDepth: MAX_CHAIN };
    return this.parser(`graph { ${outline} }`, { startRule: 'Graph', ...limits }).children;
  }
}

/** Gathers the tokens within one pair of braces into statements. */
export class Statements {
  isInList = false;
  /** Of the statement in progress. */
  private outline: (string | number)[] = [];
  private operands: Operand[] = [];
  private line = 0;
  private readonly grammar: Grammar;
  private readonly diagnostics: Diagnostics;
  private readonly visit: (statement: Statement) => void;

  constructor(grammar: Grammar, diagnostics: Diagnostics, visit: (statement: Statement) => void) {
    this.grammar = grammar;
    this.diagnostics = diagnostics;
    this.visit = visit;
  }

  /** The operand that the last token stands for, if it stands for one. */
  get last(): Operand | undefined {
    return typeof this.outline.at(-1) === 'number' ? this.operands.at(-1) : undefined;
  }

  addOperand(operand: Operand): void {
    this.endIfComplete();
    this.push(this.operands.push(operand) - 1);
  }

  /** Adds punctuation, or one of the keywords `graph`, `node` and `edge`. */
  addSymbol(symbol: string): void {
    if (/^[a-z]/.test(symbol)) this.endIfComplete();
    if (symbol === '[' || symbol === ']') this.isInList = symbol === '[';
    // The library takes no second list of attributes.
    if (symbol === '[' && this.outline.at(-1) === ']') this.outline.pop();
    else if (symbol === ';' && !this.isInList) this.end();
    else if (symbol !== ',' && symbol !== ';') this.push(symbol);
  }

  /** Ends the statement, unless the operand or keyword that comes next must belong to it. */
  endIfComplete(): void {
    if (!this.isInList && (this.last || this.outline.at(-1) === ']')) this.end();
  }

  end(): void {
    const { outline, operands } = this;
    if (outline.length === 0) return;
    this.outline = [];
    this.operands = [];
    const patterns = this.grammar.patternsOf(outline.join(' '));
    if (!patterns) {
      const remedy = `write it as in "a -- b [weight=2]", with at most ${MAX_CHAIN} edges in a chain`;
      throw this.diagnostics.error('a statement is not valid DOT', remedy, this.line);
    }
    for (const pattern of patterns) this.visit(filled(pattern, operands));
  }

  private push(token: string | number): void {
    if (this.outline.push(token) === 1) this.line = this.diagnostics.line;
  }
}

function patternOf(node: ClusterStatementASTNode): Pattern[] {
  const attributes = (node.children as AttributeASTNode[]).map(({ key, value }): [number, number] => {
    return [position(key), position(value)];
  });
  if (node.type === 'Node') return [{ kind: 'nodes', operands: [position(node.id)], attributes }];
  if (node.type === 'AttributeList' && node.kind === 'Edge') return [{ kind: 'defaults', operands: [], attributes }];
  if (node.type !== 'Edge') return [];
  const operands = node.targets.flatMap((target) => (target.type === 'NodeRef' ? position(target.id) : []));
  return [{ kind: 'edges', operands, attributes }];
}

function position({ value }: { value: string }): number {
  if (isDigits(value)) return Number(value);
  throw new SyntaxError(`The library took the keyword ${value} for a name.`);
}

function filled({ kind, operands: ends, attributes }: Pattern, operands: Operand[]): Statement {
  const text = (at: number): string => operands[at].texts.join();
  return {
    kind,
    operands: ends.map((at) => operands[at]),
    attributes: attributes.map(([name, value]) => [text(name), text(value)]),
  };
}
