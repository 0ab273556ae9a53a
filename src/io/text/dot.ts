/**
 * Streams the statements of a DOT file through @ts-graphviz/ast.
 *
 * On its own the library needs some 200 bytes of memory for each byte of text, refuses what Graphviz and igraph write
 * (`1e-07`, `"a" + "b"`, `a, b -> c`, comments within a statement), and takes the `subgraph` of `a -> subgraph {b}`
 * for a node. So it is given short batches of flat statements, in which a number stands for each name or subgraph.
 */
import type { AttributeASTNode, ClusterStatementASTNode, parse } from '@ts-graphviz/ast';
import type { Report } from '../report.js';

const BATCH_TOKENS = 1000;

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

/** The tokens of one pair of braces that are yet to be parsed. */
export class Batch {
  private tokens: string[] = [];
  private operands: Operand[] = [];
  /** By token: its line. */
  private lines: number[] = [];
  /** Where the statement in progress starts. */
  private open = 0;
  private inList = false;
  private readonly parser: typeof parse;
  private readonly report: Report;
  private readonly visit: (statement: Statement) => void;

  constructor(parser: typeof parse, report: Report, visit: (statement: Statement) => void) {
    this.parser = parser;
    this.report = report;
    this.visit = visit;
  }

  /** The operand that the last token stands for, if it stands for one. */
  get last(): Operand | undefined {
    return this.tokens.at(-1) === OPERAND ? this.operands.at(-1) : undefined;
  }

  get isInList(): boolean {
    return this.inList;
  }

  addOperand(operand: Operand): void {
    this.startIfDue();
    this.operands.push(operand);
    this.push(OPERAND);
  }

  /** Adds punctuation, or one of the keywords `graph`, `node` and `edge`. */
  addSymbol(symbol: string): void {
    if (/^[a-z]/.test(symbol)) this.startIfDue();
    if (symbol === '[' || symbol === ']') this.inList = symbol === '[';
    // The library takes no second list of attributes, and no empty statement.
    if (symbol === '[' && this.tokens.at(-1) === ']') this.tokens.length = --this.lines.length;
    else if (symbol === ';' && !this.inList) this.open = this.tokens.length;
    else if (symbol !== ',' && symbol !== ';') this.push(symbol);
  }

  /** Parses the statements that are complete, given that an operand or keyword comes next. */
  flushComplete(): void {
    if (this.endsStatement()) this.open = this.tokens.length;
    this.flush(this.open);
  }

  flush(end = this.tokens.length): void {
    if (end === 0) return;
    const tokens = this.tokens.splice(0, end);
    const lines = this.lines.splice(0, end);
    let count = 0;
    const text = tokens.map((token) => (token === OPERAND ? count++ : token)).join(' ');
    const operands = this.operands.splice(0, count);
    this.open = 0;
    for (const node of this.parse(text, lines)) {
      const statement = statementOf(node, operands);
      if (statement) this.visit(statement);
    }
  }

  private parse(text: string, lines: number[]): ClusterStatementASTNode[] {
    try {
      const limits = { maxASTNodes: 0, maxInputSize: 0, maxEdgeChainDepth: MAX_CHAIN };
      return this.parser(`${OPENING}${text} }`, { startRule: 'Graph', ...limits }).children;
    } catch (error) {
      const at = (error as { cause?: { location?: { start: { offset: number } } } }).cause?.location?.start.offset;
      const token = text.slice(0, Math.max(0, (at ?? 0) - OPENING.length)).split(' ').length;
      const remedy = `write it as in "a -- b [weight=2]", with at most ${MAX_CHAIN} edges in a chain`;
      throw this.report.error('a statement is not valid DOT', remedy, lines[Math.min(token, lines.length) - 1]);
    }
  }

  private startIfDue(): void {
    if (this.endsStatement()) this.open = this.tokens.length;
    if (this.open >= BATCH_TOKENS) this.flush(this.open);
  }

  private endsStatement(): boolean {
    const last = this.tokens.at(-1);
    return !this.inList && (last === OPERAND || last === ']');
  }

  private push(token: string): void {
    this.tokens.push(token);
    this.lines.push(this.report.line);
  }
}

const OPENING = 'graph { ';
const OPERAND = '';
/** The library recurses along a chain of edges. */
const MAX_CHAIN = 2000;

function statementOf(node: ClusterStatementASTNode, operands: Operand[]): Statement | undefined {
  const operand = ({ value }: { value: string }): Operand => operands[Number(value)];
  const attributes = (node.children as AttributeASTNode[]).map(({ key, value }): [string, string] => {
    return [operand(key).texts.join(), operand(value).texts.join()];
  });
  if (node.type === 'Node') return { kind: 'nodes', operands: [operand(node.id)], attributes };
  if (node.type === 'AttributeList' && node.kind === 'Edge') return { kind: 'defaults', operands: [], attributes };
  if (node.type !== 'Edge') return undefined;
  const ends = node.targets.flatMap((target) => (target.type === 'NodeRef' ? operand(target.id) : []));
  return { kind: 'edges', operands: ends, attributes };
}
