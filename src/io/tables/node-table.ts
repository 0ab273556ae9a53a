/** A table with a row for each node, and how its rows are matched to the nodes of a network. */

import { option, phrase } from '../../core/support/declarations.js';
import { counted } from '../../core/support/text.js';
import type { Source } from '../bytes/source.js';
import { LabelHolders, labelColumns, namesOf } from '../listing/names.js';
import type { ListedNodes, NodeTable } from '../listing/nodes.js';
import { DECIMAL_ADVICE, NumberRule } from '../listing/number-rule.js';
import { BETWEEN_VALUES, outOfServiceBy } from '../listing/tests.js';
import { NODE_ID_NAMES, namesNode, positionOfName, ranked, wordsOf } from '../listing/vocabulary.js';
import { AttributeTable } from '../stores/attribute-table.js';
import { NameTable } from '../stores/name-table.js';
import type { TextColumn } from '../stores/text-column.js';
import { choiceAmong, type Diagnostics, InputError, quote } from '../support/diagnostics.js';
import type { ReadOptions } from '../support/options.js';
import { unguarded } from '../text/formula-guard.js';
import { eachRow } from '../text/lines.js';
import { withoutPointZero } from '../text/numbers.js';
import { fillerTest, saysTotal } from './filler.js';
import { columnNames, findNodeHeading } from './header.js';
import { longestLength } from './sample.js';
import { splitSample } from './separator.js';

/** Opens an error value of a spreadsheet, which is neither an id nor a label. */
const HASH = 35;

export async function readNodeTable(source: Source, nodes: ListedNodes, diagnostics: Diagnostics): Promise<NodeTable> {
  const sample = await splitSample(source);
  const heading = findNodeHeading(sample, (cell) => nodes.find(cell) >= 0);
  const rows = new AttributeTable();
  rows.crs = source.crs;
  const names = heading.header ? columnNames(heading) : Array<string>(longestLength(heading.body)).fill('');
  if (!heading.header)
    diagnostics.note('chosen', 'It has no header, so its columns are called "column 1", "column 2" and so on');
  const columns = names.map((name, i) => rows.column(names.indexOf(name) === i && name ? name : `column ${i + 1}`));
  for (const column of rows.columns.values()) {
    column.pointsMayGroup = source.sheet?.pointsMayGroup ?? sample.separator !== ',';
  }
  const isFiller = fillerTest(heading, sample.separator, diagnostics);
  await eachRow(source, sample.separator, diagnostics, (row) => {
    if (isFiller(row) || (saysTotal(row, 0) && nodes.find(row.text(0)) < 0)) return;
    if (row.text(0) === names[0] && row.texts().join() === names.join()) return;
    // In a sheet, no cell can have been split by mistake, so those beyond the header are only remarks.
    if (row.count > columns.length && !source.separator) {
      const cause = `the row has ${row.count} cells, but the header has ${counted(columns.length, 'column')}`;
      throw diagnostics.error(
        'malformed',
        cause,
        'name each column, and put quotes around a cell that holds the separator',
      );
    }
    for (let cell = 0; cell < row.count; cell++) {
      if (row.bytes[row.starts[cell]] === HASH && source.sheet?.faults.has(row.text(cell))) continue;
      columns[cell]?.setCell(diagnostics.line, row, cell);
    }
  });
  diagnostics.line = 0;
  return { rows, diagnostics };
}

/** A column of a table as the ids of the nodes. */
export interface Match {
  table: NodeTable;
  name: string;
  column: TextColumn;
  find(id: string): number;
  /** How many nodes it names. */
  count: number;
}

/** The column that names most nodes, by their ids or else by their labels; of equals, the likeliest by its name. */
export function bestMatch(tables: NodeTable[], nodes: ListedNodes, asked?: string): Match | undefined {
  const holders = new LabelHolders(namesOf(nodes, labelColumns(nodes.data)));
  const finders = [(id: string) => findSpelled(id, nodes), (label: string) => holders.find(label)];
  let best: Match | undefined;
  for (const find of finders) {
    for (const table of tables) {
      for (const name of candidates(table, asked)) {
        if (best?.count === nodes.count) return best;
        const column = table.rows.columns.get(name) as TextColumn;
        const count = countFound(column, find, nodes.count);
        if (count > (best?.count ?? 0)) best = { table, name, column, find, count };
      }
    }
  }
  return best;
}

/** pandas writes whole numbers as `7.0` once a column has a gap, and macOS may spell an accent in two characters. */
function findSpelled(id: string, nodes: ListedNodes): number {
  const node = nodes.find(id);
  if (node >= 0) return node;
  const spellings = [withoutPointZero(unguarded(id)), id.normalize('NFC'), id.normalize('NFD')];
  return nodes.find(spellings.find((other) => other !== id && nodes.find(other) >= 0) ?? id);
}

function candidates({ rows }: NodeTable, asked?: string): string[] {
  const names = [...rows.columns.keys()];
  if (asked !== undefined) return names.filter((_, i) => i === positionOfName(names, asked));
  const hasName = (name: string): boolean => !/^(column \d+|Unnamed: \d+|index)$/.test(name);
  return [...new Set([...ranked(names, NODE_ID_NAMES), ...names.filter(hasName), ...names])];
}

export function countFound(column: TextColumn, find: Match['find'], order: number): number {
  const found = new Uint8Array(order);
  for (const [, id] of column.entries()) found[find(id)] = 1;
  return found.reduce((count, flag) => count + flag, 0);
}

export function noMatch({ rows, diagnostics }: NodeTable, nodes: ListedNodes, asked?: string): Error {
  const names = [...rows.columns.keys()];
  if (asked !== undefined && positionOfName(names, asked) < 0) {
    return diagnostics.error(
      'not-found',
      phrase`${option('nodeId')} names ${quote(asked)}, which the table lacks`,
      choiceAmong(names, asked),
    );
  }
  const cause = `${asked === undefined ? 'no column names a' : `${quote(asked)} names no`} node of the network`;
  return diagnostics.error('not-found', cause, `give it a column of ids such as ${quote(nodes.name(0))}`);
}

/** The other columns of the table, by node. */
export function attributesByNode(match: Match, nodes: ListedNodes, asked?: string): AttributeTable {
  const { table, name, column, find, count } = match;
  const { rows, diagnostics } = table;
  const nodeOf = new Int32Array(column.length).fill(-1);
  const lineOf = new Int32Array(nodes.count);
  const strangers = new NameTable();
  for (const [line, id] of column.entries()) {
    const node = find(id);
    if (node < 0) strangers.add(id);
    else if (lineOf[node] > 0) {
      const remedy = phrase`list each node once, name the column of ids with ${option('nodeId')}, or give this table to ${option('nodes')} after one that does`;
      throw diagnostics.error(
        'bad-value',
        `the id ${quote(id)} in ${quote(name)} is repeated from line ${lineOf[node]}`,
        remedy,
        line,
      );
    } else lineOf[node] = line;
    nodeOf[line] = node;
  }
  if (asked === undefined && ranked([name], NODE_ID_NAMES.slice(0, 2)).length === 0) {
    diagnostics.note(
      'chosen',
      `Rows were matched to nodes by ${quote(name)}`,
      phrase`change this with ${option('nodeId')}`,
    );
  }
  noteUnmatched(strangers, nodes.count - count, nodes.name(Math.max(0, lineOf.indexOf(0))), diagnostics);
  const byNode = new AttributeTable((other) => other !== name);
  byNode.file = diagnostics.file;
  byNode.fillFrom(rows, (line) => nodeOf[line] ?? -1);
  return byNode;
}

/** The match of a later table, in which a node may have several rows. A column that is named for nodes comes first. */
export function laterMatch(tables: NodeTable[], nodes: ListedNodes, asked?: string): Match | undefined {
  const likely = [
    ...(asked === undefined ? [] : [asked]),
    ...tables.flatMap(({ rows }) => [...rows.columns.keys()].filter(namesNode)),
  ];
  return likely.map((name) => bestMatch(tables, nodes, name)).find(Boolean) ?? bestMatch(tables, nodes);
}

/** Numbers that do not add up over the rows of a node. */
const LEVEL =
  /(^| )(id|x|y|lat|latitude|lon|lng|longitude|voltage|kv|pu|year|elevation|efficiency|price|cost|percent)( |$)/;

/**
 * Like `attributesByNode`, for a table such as one of generators. Rows out of service are left out. The amounts of a
 * node's rows are summed, and their other values are listed.
 */
export function gatheredByNode({ table, name, column, find }: Match, options: ReadOptions): AttributeTable {
  const { rows, diagnostics } = table;
  const services = [...rows.columns]
    .map(([each, cells]) => [each, outOfServiceBy(each, cells)] as const)
    .filter(([, isOut]) => isOut);
  const linesOf = new Map<number, number[]>();
  const strangers = new NameTable();
  let idle = 0;
  for (const [line, id] of column.entries()) {
    const node = find(id);
    if (node < 0) strangers.add(id);
    else if (services.some(([, isOut]) => isOut?.(line))) idle++;
    else if (!linesOf.get(node)?.push(line)) linesOf.set(node, [line]);
  }
  diagnostics.note(
    'chosen',
    `Rows were matched to nodes by ${quote(name)}`,
    phrase`change this with ${option('nodeId')}`,
  );
  if (idle > 0) diagnostics.note('left-out', `Left out ${counted(idle, 'row')} out of service`);
  noteUnmatched(strangers, 0, '', diagnostics);

  const byNode = new AttributeTable((other) => other !== name && !services.some(([each]) => each === other));
  byNode.file = diagnostics.file;
  const asked = [options.nodeWeight, options.nodeCost, options.supply].map((each) => each?.toLowerCase());
  for (const [other, cells] of rows.columns) {
    const gathered = byNode.column(other);
    if (!gathered) continue;
    const isAsked = asked.includes(other.toLowerCase());
    const isAmount = isAsked || !(cells.isText || LEVEL.test(wordsOf(other).join(' ')));
    const read = isAmount ? amountsIn(other, cells, options, diagnostics) : undefined;
    if (isAsked && read instanceof InputError) throw read;
    const amounts = read instanceof InputError ? undefined : read;
    for (const [node, lines] of linesOf) {
      const filled = lines.filter((line) => cells.has(line));
      const texts = filled.map((line) => cells.get(line));
      if (amounts && filled.length > 0)
        gathered.set(
          node,
          spelledSum(
            filled.map((line) => amounts[line]),
            options,
          ),
        );
      else gathered.set(node, [...new Set(texts)].join(BETWEEN_VALUES));
      gathered.holdsLists ||= !amounts && filled.length > 1;
    }
  }
  return byNode;
}

/** By line, its number; or else why the column has none. */
function amountsIn(
  name: string,
  cells: TextColumn,
  { decimal, supply }: ReadOptions,
  diagnostics: Diagnostics,
): Float64Array | InputError {
  const rule = NumberRule.forColumn(cells, decimal);
  const amounts = new Float64Array(cells.length);
  for (const [line, text] of cells.entries()) {
    // A sum would hide a negative supply.
    const amount = name.toLowerCase() === supply?.toLowerCase() ? rule.readAmount(text) : rule.read(text);
    if (typeof amount !== 'number') {
      return diagnostics.error('bad-value', `the ${quote(name)} ${quote(text)} ${amount}`, 'correct it', line);
    }
    amounts[line] = amount;
  }
  return rule.doubtful
    ? diagnostics.error('ambiguous', rule.doubtAbout(`numbers in ${quote(name)}`), DECIMAL_ADVICE, 0)
    : amounts;
}

/** Fifteen digits hide what adding decimals in binary leaves over. */
function spelledSum(amounts: number[], { decimal = '.' }: ReadOptions): string {
  const sum = amounts.reduce((total, amount) => total + amount);
  return String(Number.isInteger(sum) ? sum : Number(sum.toPrecision(15))).replace('.', decimal);
}

function noteUnmatched(strangers: NameTable, rowless: number, example: string, diagnostics: Diagnostics): void {
  const { count } = strangers;
  if (count > 0) {
    diagnostics.note(
      'left-out',
      `Left out ${counted(count, 'row')} that no node matches, such as ${quote(strangers.get(0))}`,
    );
  }
  if (rowless > 0)
    diagnostics.note('added', `It has no row for ${counted(rowless, 'node')}, such as ${quote(example)}`);
}
