/**
 * MATPOWER cases of power grids. A case is a MATLAB program, which is not run: its matrices are read as they are
 * written, and other statements are only searched for what they may change.
 */

import { listOf, phrase, setting } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import { type Listing, UNDIRECTED } from '../listing/listing.js';
import { namesNodeColumn, parseTests, testsColumn } from '../listing/tests.js';
import { type Diagnostics, quote, quoteAll } from '../support/diagnostics.js';
import { MAX_TOKEN_BYTES } from '../support/limits.js';
import { keepsNodeData, namesEdgeColumn } from '../support/options.js';
import { parseNumber } from '../text/numbers.js';
import { eachToken, endsEarly, tokenLimitError } from '../text/tokens.js';
import { HeldRows } from './held-rows.js';

/** By matrix, the constants that name its columns in code. `switch` is that of PowerModels. */
const CONSTANTS: Record<string, string[]> = {
  bus: 'BUS_I BUS_TYPE PD QD GS BS BUS_AREA VM VA BASE_KV ZONE VMAX VMIN'.split(' '),
  gen: 'GEN_BUS PG QG QMAX QMIN VG MBASE GEN_STATUS PMAX PMIN'.split(' '),
  branch: 'F_BUS T_BUS BR_R BR_X BR_B RATE_A RATE_B RATE_C TAP SHIFT BR_STATUS ANGMIN ANGMAX'.split(' '),
  dcline: 'F_BUS T_BUS BR_STATUS PF PT QF QT VF VT PMIN PMAX QMINF QMAXF QMINT QMAXT LOSS0 LOSS1'.split(' '),
  switch: [],
  bus_name: [],
  bus3p: [],
  branchdc: [],
  dcbranch: [],
};

/** The attributes, under the manual's names, and their columns from 0. */
const BUS = { type: 1, Pd: 2, Qd: 3, area: 6, baseKV: 9, zone: 10 };
const BRANCH = { r: 2, x: 3, b: 4, rateA: 5, rateB: 6, rateC: 7 };
const RATINGS = ['rateA', 'rateB', 'rateC'];
const ISOLATED = 4;

/** The matrices of edges: what ids start with, the columns that are not 0 in service, and those that hold a limit. */
const EDGES = {
  branch: { prefix: '', service: [10], limits: [] },
  dcline: { prefix: 'dc', service: [2], limits: [9, 10] },
  switch: { prefix: 'sw', service: [4, 6], limits: [5] },
};

/** `savecase` fails on generators with only the first ten columns, as many cases have them. */
const RUN_IT =
  "run the case and write it again, in MATPOWER: mpc = loadcase(FILE); mpc.gen(:, end+1:21) = 0; savecase('plain.m', mpc)";

export async function read(source: Source, listing: Listing): Promise<void> {
  const { diagnostics } = listing;
  const program = new Program(diagnostics);
  await eachToken(source, TOKEN, diagnostics, (token) => program.read(token));
  program.finish();
  for (const name of ['bus3p', 'branchdc', 'dcbranch']) {
    for (const _ of program.matrix(name).rows(0)) {
      const cause = `the case has a ${name === 'bus3p' ? 'three-phase' : 'DC'} grid of its own in ${name}, which is not read`;
      throw diagnostics.error(
        'unsupported',
        cause,
        'delete that matrix to read the rest, or list all links in a table',
      );
    }
  }
  listing.direction = UNDIRECTED;
  listing.listsOnce = true;
  const isolated = addBuses(program, listing);
  addGenerators(program.matrix('gen'), listing);
  addEdges(program, isolated, listing);
}

/** Returns the buses that are out of service. */
function addBuses(program: Program, { nodes, options, diagnostics }: Listing): Set<string> {
  const matrix = program.matrix('bus');
  matrix.rely([0, BUS.type]);
  const columns = matrix.known(BUS, (name) => namesNodeColumn(options, name));
  const keepsIsolated = testsColumn(parseTests('nodeWhere', options.nodeWhere), 'type');
  const names = program.matrix('bus_name').texts();
  const isolated = new Set<string>();
  for (const cells of matrix.rows(2)) {
    const id = String(Number(cells[0]));
    const label = names.next().value;
    if (Number(cells[BUS.type]) === ISOLATED && !keepsIsolated) {
      isolated.add(id);
      continue;
    }
    const node = nodes.declare(id);
    for (const [name, column] of columns) nodes.data.set(node, name, cells[column]);
    nodes.data.set(node, 'name', label);
  }
  if (isolated.size > 0) {
    diagnostics.note(
      'left-out',
      `Left out ${counted(isolated.size, 'node')} of type 4, which means out of service, such as bus ${[...isolated][0]}`,
      phrase`${setting('nodeWhere', 'type=1,2,3,4')} keeps them`,
    );
  }
  return isolated;
}

function addGenerators(matrix: Matrix, { nodes, options }: Listing): void {
  const [BUS_I, STATUS, PMAX] = [0, 7, 8];
  if (!keepsNodeData(options)) return;
  if (namesNodeColumn(options, 'Pmax')) matrix.rely([BUS_I, STATUS, PMAX]);
  else if (matrix.width <= PMAX || [BUS_I, STATUS, PMAX].some((column) => matrix.doubtAbout(column))) return;
  const sums = new Float64Array(nodes.count);
  for (const cells of matrix.rows(PMAX + 1)) {
    const node = nodes.find(String(Number(cells[BUS_I])));
    if (node >= 0 && Number(cells[STATUS]) > 0) sums[node] += parseNumber(cells[PMAX]);
  }
  for (const [node, sum] of sums.entries()) nodes.data.set(node, 'Pmax', String(Number(sum.toPrecision(12))));
}

function addEdges(program: Program, isolated: Set<string>, listing: Listing): void {
  const { nodes, weights, options, diagnostics } = listing;
  const weighing = options.unweighted ? [] : listOf(options.weight ?? 'weight').map((name) => `${name}`.toLowerCase());
  const isWeight = (name: string): boolean =>
    weighing.includes(name.toLowerCase()) || (name === 'rateA' && weighing.includes('weight'));
  const isInUse = (name: string): boolean =>
    isWeight(name) || testsColumn(listing.tests, name) || namesEdgeColumn(options, name);
  const declared = nodes.count + isolated.size > 0;
  function nodeOf(id: string): number {
    if (!declared || nodes.find(id) >= 0) return nodes.ids.add(id);
    throw diagnostics.error('malformed', `there is no bus ${id}`, 'correct the number, or list the bus');
  }

  weights.alias('rateA');
  const weightName = Object.keys(BRANCH).find(isWeight);
  let [rows, rated, unrated] = [0, 0, 0];
  for (const [kind, { prefix, service, limits }] of Object.entries(EDGES)) {
    const matrix = program.matrix(kind);
    matrix.rely([0, 1, ...service, ...(RATINGS.some(isInUse) ? limits : [])]);
    const columns = kind === 'branch' ? matrix.known(BRANCH, isInUse) : [];
    let number = 0;
    for (const cells of matrix.rows(Math.max(...service, ...limits) + 1)) {
      const ends = cells.slice(0, 2).map((bus) => String(Number(bus)));
      const inService = service.every((column) => Number(cells[column]) !== 0);
      number++;
      if (ends.some((bus) => isolated.has(bus))) continue;
      const values = columns.map(([name, column]) => [name, cells[column]]);
      if (kind !== 'branch' && !limits.some((column) => matrix.doubtAbout(column))) {
        values.push(...RATINGS.map((name) => [name, limitIn(kind, cells)]));
      }
      for (const [name, text] of values) {
        const isFree = kind !== 'dcline' && RATINGS.includes(name) && Number(text) === 0;
        if (kind === 'branch' && inService && name === weightName) isFree ? unrated++ : rated++;
        weights.offer(name, isFree ? 'Infinity' : text);
        listing.edgeData.set(listing.size, name, text);
      }
      listing.identify(prefix + number);
      listing.edgeData.set(listing.size, 'kind', kind);
      listing.edgeData.set(listing.size, 'status', inService ? '1' : '0');
      listing.edge(nodeOf(ends[0]), nodeOf(ends[1]));
    }
    rows += number;
  }
  if (rows === 0) throw diagnostics.error('empty', 'the case has no branches', 'list them in mpc.branch', 0);
  if (unrated === 0) return;
  weights.areUnlimited = options.supply !== undefined;
  if (weights.areUnlimited) diagnostics.note('chosen', 'A rating of 0 means no limit');
  else if (rated > 0) diagnostics.note('chosen', 'A rating of 0 means no limit, so such a branch is never cut');
  else {
    weights.column.erase();
    diagnostics.note('unused', 'The case gives no branch a rating, so every edge weighs 1');
  }
}

/** A DC line that carries nothing from its first bus has its limit in `PMIN`, below 0. */
function limitIn(kind: string, cells: string[]): string {
  if (kind === 'switch') return cells[5];
  return parseNumber(cells[10]) > 0 ? cells[10] : String(Math.abs(parseNumber(cells[9])));
}

/** What makes a column unknown: a statement, or a cell that is no plain number. */
interface Doubt {
  line: number;
  cause: string;
}

/** A matrix as it is written, and the columns that may differ once the case has run. */
class Matrix {
  width = 0;
  /** By column; -1 stands for all columns, and for the rows themselves. */
  readonly doubts = new Map<number, Doubt>();
  private readonly held: HeldRows;

  constructor(
    private readonly name: string,
    private readonly diagnostics: Diagnostics,
  ) {
    this.held = new HeldRows(diagnostics);
  }

  get height(): number {
    return this.held.count;
  }

  add(cells: string[], line: number): void {
    this.width ||= cells.length;
    this.held.add(cells, line);
    if (cells.length !== this.width) {
      this.doubt(-1, line, `the row has ${counted(cells.length, 'element')}, but the first has ${this.width}`);
    }
    for (let column = 0; column < cells.length; column++) {
      const cell = cells[column];
      if (Number.isNaN(Number(cell)) && Number.isNaN(parseNumber(cell)))
        this.doubt(column, line, `${quote(cell)} is no plain number`);
    }
  }

  doubt(column: number, line: number, cause = `code that is not run may change ${this.name}`): void {
    if (!this.doubts.has(column)) this.doubts.set(column, { line, cause });
  }

  doubtAbout(column: number): Doubt | undefined {
    return this.doubts.get(column) ?? this.doubts.get(-1);
  }

  /** Refuses the case unless these columns are as written. */
  rely(columns: number[]): void {
    const doubt = columns.map((column) => this.doubtAbout(column)).find(Boolean);
    if (doubt) throw this.diagnostics.error('unsupported', doubt.cause, RUN_IT, doubt.line);
  }

  /** Those of the attributes that are as written. The others would be false in an output, so they are left out. */
  known(attributes: Record<string, number>, isInUse: (name: string) => boolean): [name: string, column: number][] {
    const all = Object.entries(attributes);
    this.rely(all.flatMap(([name, column]) => (isInUse(name) ? column : [])));
    const unknown = all.filter(([, column]) => this.doubtAbout(column)).map(([name]) => name);
    if (unknown.length > 0) {
      this.diagnostics.note('unused', `The case works out ${quoteAll(unknown)} in code, so those values were not read`);
    }
    return all.filter(([name]) => !unknown.includes(name));
  }

  *rows(least: number): Iterable<string[]> {
    for (const cells of this.held.rows(0, this.height)) {
      if (cells.length >= least) yield cells;
      else
        throw this.diagnostics.error('malformed', `the row has only ${counted(cells.length, 'number')}`, 'complete it');
    }
  }

  /** The strings of a cell array. */
  *texts(): Generator<string, undefined> {
    for (const cells of this.doubts.has(-1) ? [] : this.rows(0)) {
      for (const cell of cells) yield cell.slice(1, -1).replaceAll("''", "'").trim();
    }
  }
}

/** An apostrophe straight after a name or a bracket transposes, and any other opens a string. */
const TOKEN = [
  // Plain numbers before another are taken together, with their blanks, which halves the time for case13659pegase.
  String.raw`(?:-?[\d.]+(?:e[-+]?\d+)?[ \t]+(?=-?\d)){2,30}`,
  String.raw`%\{[ \t\r]*\n[^]*?(?:%\}|$)|[%#].*|\.\.\..*`,
  String.raw`'(?:[^'\n]|'')*'|"[^"\n]*"|['"].*`,
  String.raw`[([{;,]|[)\]}]'*|[-+*/^=~<>!]?=`,
  String.raw`(?:(?!\.\.\.|[-+*/^~<>!]=)[^\s()[\]{};,='"%])+'*`,
].join('|');

/** The statements of a case, a token at a time. */
class Program {
  /** By variable, such as `mpc.branch`. */
  private readonly matrices = new Map<string, Matrix>();
  /** What the names of the case's matrices start with. In version 1 of the format, that is nothing. */
  private prefix = 'mpc.';
  /** The statement so far, the line on which it starts, and its open brackets. */
  private tokens: string[] = [];
  private length = 0;
  private start = 0;
  private depth = 0;
  /** The matrix whose rows are being read, and the open row. */
  private open: Matrix | undefined;
  private row: string[] = [];
  private rowLine = 0;
  /** A token past this line starts a new row or statement. */
  private reach = 0;
  /** The open `if`, `for` and the like, within which an assignment may not take place. */
  private blocks = 0;
  private statements = 0;
  private hasEnded = false;

  constructor(private readonly diagnostics: Diagnostics) {}

  matrix(name: string): Matrix {
    const { prefix, matrices } = this;
    // A script may set bare variables, as version 1 does.
    return this.variable(matrices.has(`${prefix}branch`) || !matrices.has('branch') ? prefix + name : name);
  }

  read(token: string): void {
    if (this.hasEnded || token[0] === '%' || token[0] === '#') return;
    const { line } = this.diagnostics;
    if (line > this.reach) this.take(';');
    const goesOn = token.startsWith('...');
    this.reach = goesOn ? line + 1 : line;
    this.length += token.length;
    if (this.length > MAX_TOKEN_BYTES) throw tokenLimitError(this.diagnostics);
    if (!goesOn) this.take(token);
  }

  finish(): void {
    if (this.depth > 0) throw endsEarly(this.diagnostics);
    this.take(';');
  }

  private take(token: string): void {
    const { tokens } = this;
    const outer = this.depth;
    if ('([{'.includes(token)) this.depth++;
    else if (')]}'.includes(token[0]) && outer > 0) this.depth--;
    if (this.open && this.depth > 0) this.addToMatrix(token, outer > 1);
    else if (outer === 0 && (token === ';' || token === ',')) {
      if (tokens.length > 0) this.run(tokens);
      [this.tokens, this.length] = [[], 0];
    } else {
      if (this.open) this.addToMatrix(';', false);
      if (tokens.push(token) === 1) this.start = this.diagnostics.line;
      const opens = tokens.length === 3 && tokens[1] === '=' && '[{'.includes(token) && this.blocks === 0;
      this.open = opens && constantsOf(tokens[0]) ? new Matrix(tokens[0], this.diagnostics) : undefined;
      if (this.open) this.matrices.set(tokens[0], this.open);
      else if (tokens.length > 3 && tokens[1] === '=' && !constantsOf(tokens[0]) && /\./.test(tokens[0])) {
        // The value of another field is of no interest, however long it is.
        tokens.pop();
        this.length = 0;
      }
    }
  }

  /** Blanks separate elements, except around an operator: `1 -2` is two, while `1 - 2` and `1 / 2` are one. */
  private addToMatrix(token: string, isNested: boolean): void {
    const { row } = this;
    const last = row.at(-1) ?? '';
    if (token === ';' && !isNested) {
      if (row.length > 0) this.open?.add(row, this.rowLine);
      [this.row, this.length] = [[], 0];
    } else if (
      last &&
      (isNested || /^([-+]$|\.?[*/^])/.test(token) || /[-+*/^]$/.test(last) || (token === '(' && /[a-z]$/i.test(last)))
    ) {
      row[row.length - 1] += token;
    } else if (token !== ',' && row.push(token) === 1) this.rowLine = this.diagnostics.line;
    if (isNested || token.charCodeAt(token.length - 1) > 32) return;
    this.row.push(...(this.row.pop()?.match(/\S+/g) ?? []));
  }

  private run(tokens: string[]): void {
    const [first] = tokens;
    const equals = tokens.findIndex((token) => /^[-+*/^]?=$/.test(token));
    const isFirst = this.statements++ === 0;
    if (first === 'function' && isFirst) this.prefix = tokens[1] === '[' ? '' : `${tokens[1]}.`;
    else if (first === 'function' || (first === 'return' && this.blocks === 0)) this.hasEnded = true;
    else if (/^(if|for|while|switch|try)$/.test(first)) {
      this.blocks++;
      // A statement may follow the condition without a comma.
      const target = tokens.findIndex((token, i) => i < equals && constantsOf(token));
      if (target > 0 && first !== 'for') this.variable(tokens[target]).doubt(-1, this.start);
    } else if (/^end(if|for|while|switch|_try_catch)?$/.test(first)) this.blocks = Math.max(0, this.blocks - 1);
    else if (first === 'else' && tokens.length > 1) this.run(tokens.slice(1));
    else if (/^(eval|load|run|source|return)$/.test(first)) this.doubtAll();
    else if (equals > 0) this.assign(tokens.slice(0, equals), tokens.slice(equals + 1));
  }

  private assign(target: string[], value: string[]): void {
    const [name] = target;
    const text = value.join('');
    const struct = this.prefix.slice(0, -1);
    if (name === '[') for (const each of target.slice(1)) this.assign([each], ['?']);
    else if (name === struct || name === this.prefix) {
      if (!/^(struct(\(\))?|\[\])$/.test(text)) this.doubtAll();
    } else if (!constantsOf(name)) return;
    else if (target.length > 1) {
      const matrix = this.variable(name);
      const columns = text === '[]' ? undefined : columnsIn(target, matrix.height);
      for (const column of columns ?? [-1]) matrix.doubt(column, this.start);
    } else if (this.blocks === 0 && this.matrices.has(text)) this.matrices.set(name, this.variable(text));
    else if (this.blocks > 0 || !/^(\[\]|\{\}'?)$/.test(text)) this.variable(name).doubt(-1, this.start);
  }

  private doubtAll(): void {
    for (const name of Object.keys(CONSTANTS)) this.variable(this.prefix + name).doubt(-1, this.start);
  }

  private variable(name: string): Matrix {
    const matrix = this.matrices.get(name) ?? new Matrix(name, this.diagnostics);
    this.matrices.set(name, matrix);
    return matrix;
  }
}

/** `undefined` unless the variable may be one of the matrices that are read. */
function constantsOf(variable: string): string[] | undefined {
  const name = variable.replace(/^\w+\./, '');
  return Object.hasOwn(CONSTANTS, name) ? CONSTANTS[name] : undefined;
}

/** The columns that `mpc.bus(ROWS, COLUMNS)` names; `undefined` if that is not plain, or if it may add a row. */
function columnsIn([variable, ...index]: string[], height: number): number[] | undefined {
  const [, rows, list] = /^\( (.+?) , (\[ [^[\]]+ \]|[^\s,]+) \)$/.exec(index.join(' ')) ?? [];
  if (!list || /end ?\+/.test(rows) || Number(rows) > height) return undefined;
  const constants = constantsOf(variable) ?? [];
  const columnOf = (name: string): number =>
    /^\d+$/.test(name) ? Number(name) - 1 : constants.indexOf(name.replace(/^\w+\./, ''));
  const columns: number[] = [];
  for (const range of list.match(/[^\s,[\]]+/g) ?? []) {
    const [first, last = first, step] = range.split(':').map(columnOf);
    if (first < 0 || last < 0 || step !== undefined) return undefined;
    for (let column = first; column <= Math.min(last, 20); column++) columns.push(column);
  }
  return columns;
}
