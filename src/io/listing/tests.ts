/** The tests that choose rows, such as `voltage=220,380` or `length<5`. */

import { listOf, option, phrase } from '../../core/support/declarations.js';
import { uint8s } from '../../core/support/memory.js';
import type { TextColumn } from '../stores/text-column.js';
import { choiceAmong, InputError, quote, quoteAll } from '../support/diagnostics.js';
import type { ReadOptions } from '../support/options.js';
import { parseNumber } from '../text/numbers.js';
import { ABSENT, DECIMAL_ADVICE, NumberRule } from './number-rule.js';
import { positionOfName } from './vocabulary.js';

const COMPARISONS: Record<string, (value: number, bound: number) => boolean> = {
  '<': (value, bound) => value < bound,
  '<=': (value, bound) => value <= bound,
  '>': (value, bound) => value > bound,
  '>=': (value, bound) => value >= bound,
};

/** What stands between the values of a node that has several rows in one table. */
export const BETWEEN_VALUES = '; ';

export interface Test {
  /** The option that gave it, and how it was written there. */
  optionName: string;
  text: string;
  column: string;
  operator: string;
  operand: string;
}

export interface TestedColumn {
  name: string;
  text(row: number): string | undefined;
  /** Where the texts come from, which tells how they spell numbers. */
  source?: TextColumn;
}

/** Rows to choose from. One that lacks a column has an empty cell there. */
export interface TestedRows {
  count: number;
  columns: TestedColumn[];
}

export function parseTests(optionName: string, texts: string | readonly string[] | undefined): Test[] {
  return listOf(texts).map((text) => {
    const [, column, operator, operand] = /^(.+?)(!=|<=|>=|==?|<|>)(.*)$/s.exec(text)?.map((part) => part.trim()) ?? [];
    if (column && !(COMPARISONS[operator] && Number.isNaN(parseNumber(operand)))) {
      return { optionName, text, column, operator, operand };
    }
    const forms = 'write COLUMN=A,B or COLUMN!=A,B, or COLUMN with <, <=, > or >= and a number; in a shell, quote it';
    throw new InputError('malformed', phrase`${option(optionName)}: ${quote(text)} is no test`, forms);
  });
}

export function testsColumn(tests: Test[], name: string): boolean {
  return tests.some(({ column }) => column.toLowerCase() === name.toLowerCase());
}

/** Whether an option reads or tests this attribute of the nodes. */
export function namesNodeColumn(options: ReadOptions, name: string): boolean {
  const { nodeWeight, nodeCost, supply, nodeLabel, nodeWhere, removeWhere } = options;
  const tests = [...parseTests('nodeWhere', nodeWhere), ...parseTests('removeWhere', removeWhere)];
  return (
    testsColumn(tests, name) ||
    [nodeWeight, nodeCost, supply, nodeLabel].some((each) => each?.toLowerCase() === name.toLowerCase())
  );
}

/** For each table, by row: 1 if it passes all the tests. Throws if none does. */
export function passing(tests: Test[], tables: TestedRows[], noun: string, decimal?: '.' | ','): Uint8Array[] {
  const marks = tables.map(({ count }) => uint8s(count).fill(1));
  // Comparisons come last, so that a row which another test leaves out need not hold a number.
  const ordered = tests.toSorted((a, b) => Number(a.operator in COMPARISONS) - Number(b.operator in COMPARISONS));
  for (const [done, test] of ordered.entries()) {
    const columns = columnsFor(test, tables, noun);
    const before = marks.map((left) => left.slice());
    for (const [i, left] of marks.entries()) apply(test, columns[i], left, decimal);
    if (marks.some((left) => left.includes(1))) continue;
    const values = someValues(columns, before);
    const others = done > 0 ? ' and the other tests' : '';
    throw new InputError(
      'empty',
      phrase`${option(
        test.optionName,
        values.map((value) => `${test.column}=${value}`),
      )}: no ${noun} passes ${quote(test.text)}${others}`,
      values.length > 0 ? `${quote(test.column)} has values such as ${quoteAll(values)}` : 'that column is empty',
    );
  }
  return marks;
}

function columnsFor({ optionName, column }: Test, tables: TestedRows[], noun: string): (TestedColumn | undefined)[] {
  const names = tables.map(({ columns }) => columns.map(({ name }) => name));
  const found = tables.map(({ columns }, i) => columns[positionOfName(names[i], column)]);
  if (found.some(Boolean)) return found;
  const cause = phrase`${option(optionName)} tests ${quote(column)}, which no ${noun} has`;
  throw new InputError('not-found', cause, choiceAmong([...new Set(names.flat())], column));
}

/** Clears the mark of each row that fails. */
function apply(test: Test, column: TestedColumn | undefined, marks: Uint8Array, decimal?: '.' | ','): void {
  const numbers = NumberRule.forColumn(column?.source, decimal);
  const passes = test.operator in COMPARISONS ? comparison(test, numbers) : equality(test, numbers, column?.source);
  for (let row = 0; row < marks.length; row++)
    if (marks[row] && !passes(column?.text(row)?.trim() ?? '')) marks[row] = 0;
  if (numbers.doubtful === undefined || !(test.operator in COMPARISONS)) return;
  throw new InputError('ambiguous', numbers.doubtAbout(`numbers in ${quote(test.column)}`), DECIMAL_ADVICE);
}

/** `380` equals `380.0`, and a value may hold a comma itself. */
function equality({ operator, operand }: Test, numbers: NumberRule, source?: TextColumn): (cell: string) => boolean {
  const folded = (text: string): string => text.trim().normalize().toLowerCase();
  const texts = new Set([operand, ...operand.split(',')].map(folded));
  // Digits that no number holds as they are written are an id, such as 007.
  const isCode = (text: string): boolean => /^(0\d|\d{16})/.test(text);
  const amounts = new Set([...texts].filter((text) => !isCode(text)).map(parseNumber));
  const matches = (cell: string): boolean =>
    texts.has(folded(cell)) || (!isCode(cell) && amounts.has(numbers.read(cell) as number));
  return (cell) =>
    (source?.holdsLists ? cell.split(BETWEEN_VALUES).some(matches) : matches(cell)) === (operator !== '!=');
}

function comparison({ optionName, column, operator, operand }: Test, numbers: NumberRule): (cell: string) => boolean {
  const bound = parseNumber(operand);
  return (cell) => {
    if (ABSENT.test(cell)) return false;
    const value = numbers.read(cell);
    if (typeof value === 'number') return COMPARISONS[operator](value, bound);
    const cause = phrase`${option(optionName)} compares ${quote(column)}, but its ${quote(cell)} ${value}`;
    throw new InputError('bad-value', cause, 'correct it, or list the values that are wanted after =');
  };
}

function someValues(columns: (TestedColumn | undefined)[], marks: Uint8Array[]): string[] {
  const values = new Set<string>();
  for (const [i, column] of columns.entries()) {
    for (let row = 0; column && row < marks[i].length && values.size < 10; row++) {
      const text = marks[i][row] ? column.text(row) : undefined;
      if (text) values.add(text);
    }
  }
  return [...values];
}

/** The columns that may put a row out of service. */
export const SERVICE_NAME = /^(in[ _-]?service|status)$/i;
export const IN_SERVICE = /^in[ _-]?service$/i;

const YES = /^(1([.,]0+)?|true|t|yes|y|on)$/i;
const NO = /^(0([.,]0+)?|false|f|no|n|off)$/i;

/**
 * Whether a row is out of service by this column. `undefined` if the column says no such thing, as a `status` does not
 * that has other values than 0 and 1.
 */
export function outOfServiceBy(name: string, column: TextColumn): ((row: number) => boolean) | undefined {
  if (!SERVICE_NAME.test(name)) return undefined;
  if (!IN_SERVICE.test(name))
    for (const [, text] of column.entries()) if (!/^[01]([.,]0+)?$/.test(text) && !ABSENT.test(text)) return undefined;
  return (row) => NO.test(column.get(row) ?? '');
}

/** A word in a column `in_service` that is neither yes nor no. One that has dates or years says nothing of today. */
export function unclearService(column: TextColumn): string | undefined {
  let word: string | undefined;
  for (const [, text] of column.entries()) {
    if (YES.test(text) || NO.test(text) || ABSENT.test(text)) continue;
    if (/\d/.test(text)) return undefined;
    word ??= text;
  }
  return word;
}
