/**
 * An answer as a table of nodes or of edges. A row has the item, the answer's own columns, the ids and labels, the
 * further figures, and last the input's columns, so that a colleague needs no other file.
 */

import type { Network } from '../core/index.js';
import { mapped } from '../core/support/iterables.js';
import { range } from '../core/support/memory.js';
import { beside } from '../io/network/attributes.js';
import type { Json } from '../io/write/json.js';
import type { Table } from '../io/write/table.js';
import {
  type Answer,
  afresh,
  type Case,
  type Column,
  cellAt,
  edgesAt,
  endsAt,
  type Figure,
  hasLabels,
  idAt,
  type List,
  type ListOfCases,
  type ListOfEdges,
  type ListOfLinks,
  type ListOfNodes,
  membersIn,
} from '../questions/support/answer.js';
import type { Outcome } from '../questions/support/question.js';

type Flat = ListOfNodes | ListOfEdges | ListOfLinks;
type Cell = string | number;

/** A list as rows. That of a case has the case's number and figures as well. */
interface Block {
  list: Flat;
  number?: number;
  figures: Figure[];
}

export function answerTable(outcome: Outcome, kind: 'nodes' | 'edges', separator: string): Table {
  const { network, names, answer } = outcome;
  const chosen = listFor(network, answer.lists, kind);
  if (chosen.kind === 'groups' && chosen.isExchanged && separator === '\t') {
    const { items, columns = [] } = membersIn(chosen);
    return { rows: mapped(items, (v, i) => [names.get(v), columns[0].values[i] as number]) };
  }
  const flat = (list: List): Flat => (list.kind === 'groups' ? membersIn(list) : (list as Flat));
  const blockOf = ({ lists, figures }: Case, i = 0): Block => ({
    list: flat(listFor(network, lists, kind)),
    number: i + 1,
    figures,
  });
  const blocks =
    chosen.kind === 'cases' ? afresh(() => mapped(chosen.items, blockOf)) : [{ list: flat(chosen), figures: [] }];
  const [head = blockOf((chosen as ListOfCases).blank ?? { findings: [], figures: [], lists: [] })] = blocks;
  const columns = columnsOf(outcome, head, chosen.kind === 'cases' ? chosen.column : undefined);
  function* rows(): Iterable<Cell[]> {
    for (const block of blocks) {
      for (let i = 0; i < block.list.items.length; i++) yield columns.map(([, at]) => at(block, i) ?? '');
    }
  }
  return { header: columns.map(([name]) => name), rows: rows() };
}

/** A figure that is a list of records, such as an audit. */
export function recordsTable({ figures }: Answer, field: string): Table {
  const value = figures.find((figure) => (figure.field ?? figure.column) === field)?.value;
  const records = (typeof value === 'function' ? value() : value) as Record<string, Json>[];
  const cellOf = (cell: Json): Cell => (typeof cell === 'number' ? cell : [cell].flat().join(' '));
  return {
    header: Object.keys(records[0] ?? {}).map((name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`)),
    rows: mapped(records, (record) => Object.values(record).map(cellOf)),
  };
}

function listFor(network: Network, lists: List[], kind: 'nodes' | 'edges'): List {
  const fits = (list: List): unknown =>
    list.kind === 'cases'
      ? list.column
      : list.kind === 'groups'
        ? kind === 'nodes' && list.noun
        : [kind, 'links'].includes(list.kind);
  const removed = lists.find((list): list is ListOfNodes => list.kind === 'nodes' && list.role === 'removed');
  return lists.find(fits) ?? { kind, items: removed ? edgesAt(network, removed.items) : [] };
}

type TableColumn = [name: string, at: (block: Block, position: number) => Cell | undefined];

function columnsOf(outcome: Outcome, { list, figures }: Block, numbering?: string): TableColumn[] {
  const { network, names, edgeId } = outcome;
  const itemAt = ({ list }: Block, i: number): number => list.items[i] as number;
  const ends: [string, (block: Block, i: number) => number][] =
    list.kind === 'nodes'
      ? [['node', itemAt]]
      : ['source', 'target'].map((name, end) => [
          name,
          (block, i) => endsAt(network, block.list as ListOfEdges, i)[end],
        ]);
  const own = (isExtra: boolean): TableColumn[] =>
    (list.columns ?? []).flatMap(({ name, ...column }, c): TableColumn[] =>
      name && Boolean(column.isExtra) === isExtra
        ? [[name, (block, i) => cellAt(block.list.columns?.[c] as Column, i)]]
        : [],
    );

  const columns = ends.map(([name, at]): TableColumn => [name, (block, i) => names.get(at(block, i))]);
  if (list.kind === 'edges') columns.push(['weight', (block, i) => network.edges.weights[itemAt(block, i)]]);
  if (numbering) columns.push([numbering, ({ number }) => number]);
  columns.push(...own(false));
  // A bare list of nodes says what they are.
  if (columns.length === 1 && list.flag) columns.push([list.flag, () => 1]);
  const hasIds = list.kind === 'edges' ? edgeId : list.kind === 'links' && list.items.some(({ id }) => id);
  if (hasIds) columns.push(['id', (block, i) => idAt(outcome, block.list as ListOfEdges, i)]);
  for (const [name, at] of hasLabels(outcome) ? ends : []) {
    columns.push([name === 'node' ? 'label' : `${name}_label`, (block, i) => names.label(at(block, i))]);
  }
  columns.push(...own(true));
  for (const [f, { column }] of figures.entries())
    if (column) columns.push([column, (block) => block.figures[f].value as Cell]);
  if (list.kind === 'links') return columns;
  const input = inputColumns(
    outcome,
    list.kind,
    columns.map(([name]) => name),
  );
  return [...columns, ...input.map(({ name, text }): TableColumn => [name, (block, i) => text(itemAt(block, i))])];
}

/** Without those that the table has already, by name and by content. */
function inputColumns(outcome: Outcome, kind: 'nodes' | 'edges', taken: string[]): Outcome['nodeAttributes'] {
  const { network, names, edgeId, nodeAttributes, edgeAttributes } = outcome;
  const isSame: Record<string, (text: string, item: number) => boolean> =
    kind === 'nodes'
      ? { node: (text, v) => text === names.get(v), label: (text, v) => text === (names.label(v) ?? names.get(v)) }
      : { id: (text, e) => text === edgeId?.(e), weight: (text, e) => Number(text) === network.edges.weights[e] };
  const items = range(kind === 'nodes' ? network.order : network.size);
  const fresh = (kind === 'nodes' ? nodeAttributes : edgeAttributes).filter(({ name, text }) => {
    const isKnown = (item: number): boolean => text(item) === undefined || isSame[name](text(item) as string, item);
    return !(taken.includes(name) && Object.hasOwn(isSame, name) && items.every(isKnown));
  });
  // Beside the weight, another capacity would leave a reader in doubt which is the strength.
  const rivals = fresh.filter(
    ({ name, text }) =>
      kind === 'edges' && /^capacity$/i.test(name) && !items.every((e) => isSame.weight(text(e) ?? '', e)),
  );
  return beside([...taken, ...rivals.map(({ name }) => name)], fresh);
}
