/** The one table of the page. It sorts, saves itself whole, and keeps its order and its scroll for as long as the page. */

import { type ComponentChildren, createContext } from 'preact';
import { useContext, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { counted, grouped } from '../core/support/text.js';
import { tableOf } from '../io/write/table.js';
import { numeral } from '../questions/support/words.js';
import { download, Text } from './dom.js';

export type Cell = string | number;

export interface Column {
  title: string;
  at(row: number): Cell;
  /** Makes each cell a button. */
  open?(row: number): void;
  /** Whether it stands under the column before it, in the same cell and button, which leaves long names more room. */
  isUnder?: boolean;
  /** What a saved file has in its place. */
  saved?: Column[];
}

export interface List {
  /** Tells it from all other lists of the page. */
  id: string;
  title: string;
  /** The words for the name of its file. */
  words: string[];
  count: number;
  columns: Column[];
  /** Says what it lacks, or how to read it. */
  remark?: string;
  action?(row: number): ComponentChildren;
  /** Of a list of which one row is shown in the picture. */
  current?: number;
  choose?(row: number): void;
}

/** How the reader has left a list. */
interface Arrangement {
  sort?: { title: string; isAscending: boolean };
  /** How many rows are made. More follow as the reader nears the last. */
  length: number;
  top: number;
  /** The row whose buttons Tab stops at. The arrow keys lead to the others. */
  active?: number;
}

export const Arrangements = createContext(new Map<string, Arrangement>());

const FIRST_ROWS = 24;
/** A text of up to this many characters is never broken. */
const SHORT = 12;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 };

export function Table({ list }: { list: List }) {
  const { id, title, count, columns, current, choose } = list;
  const arrangements = useContext(Arrangements);
  const arrangement = arrangements.get(id) ?? { length: FIRST_ROWS, top: 0 };
  arrangements.set(id, arrangement);
  const [, update] = useState({});
  const arrange = (change: Partial<Arrangement>): void => update({ ...Object.assign(arrangement, change) });
  const order = useMemo(() => sorted(list, arrangement.sort), [list, arrangement.sort]);
  const reached = current === undefined ? 0 : order.indexOf(current) + FIRST_ROWS / 2;
  const rows = order.slice(0, Math.max(arrangement.length, reached));
  const active = [arrangement.active, current, rows[0]].find((row) => rows.includes(row as number));
  const box = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => box.current?.scrollTo({ top: arrangement.top }), [id, arrangement.sort]);
  useLayoutEffect(() => reveal(box.current as HTMLElement), [id, current]);
  useLayoutEffect(() => {
    for (const [i, { cells }] of Array.from(box.current?.querySelector('tbody')?.rows ?? []).entries())
      for (const cell of cells)
        for (const button of cell.querySelectorAll('button')) button.tabIndex = rows[i] === active ? 0 : -1;
  });

  function onScroll(): void {
    const { scrollTop, scrollHeight, clientHeight } = box.current as HTMLElement;
    arrangement.top = scrollTop;
    if (rows.length < count && scrollTop + 2 * clientHeight > scrollHeight) arrange({ length: 2 * rows.length });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const from = (event.target as Element).closest('tr') as HTMLTableRowElement;
    if (!STEPS[event.key] || event.altKey || event.metaKey) return;
    event.preventDefault();
    const position = Math.max(0, Math.min(rows.length - 1, from.sectionRowIndex + STEPS[event.key]));
    const to = (from.parentElement as HTMLTableSectionElement).rows[position].querySelectorAll('button');
    (to[[...from.querySelectorAll('button')].indexOf(event.target as HTMLButtonElement)] ?? to[0])?.focus();
    choose?.(rows[position]);
  }

  function sortBy(column: Column): void {
    const { sort } = arrangement;
    const isAscending = sort?.title === column.title ? !sort.isAscending : !isAmount(column, count);
    arrange({ sort: { title: column.title, isAscending }, top: 0, active: undefined });
  }

  return (
    <section class="list" data-list={title} tabIndex={-1}>
      <header>
        <h3>
          <Text>{title}</Text>
        </h3>
        <button type="button" class="link" aria-label={`Save CSV of ${title}`} onClick={() => save(list, order)}>
          Save CSV
        </button>
      </header>
      {list.remark && <p>{list.remark}</p>}
      <div class={choose ? 'scroll choices' : 'scroll'} ref={box} onScroll={onScroll}>
        <table aria-label={title} aria-rowcount={count + 1}>
          <Head list={list} sort={arrangement.sort} sortBy={sortBy} />
          <tbody onKeyDown={onKeyDown}>
            {rows.map((row) => (
              <tr
                key={row}
                aria-current={row === current || undefined}
                onClick={choose && (() => choose(row))}
                onFocusIn={() => row !== arrangement.active && arrange({ active: row })}
              >
                <Cells columns={columns} row={row} />
                {list.action && <td class="action">{list.action(row)}</td>}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
}

/** The same list for paper, in the order in which the reader left it. It says so if it has more than `most` rows. */
export function PrintedTable({ list, most, advice }: { list: List; most: number; advice: string }) {
  const rows = sorted(list, useContext(Arrangements).get(list.id)?.sort).slice(0, most);
  const columns = list.columns.map((column) => ({ ...column, open: undefined, isUnder: false }));
  return (
    <section class="list">
      <h3>
        <Text>{list.title}</Text>
      </h3>
      {list.remark && <p>{list.remark}</p>}
      <table>
        <Head list={{ ...list, columns, action: undefined }} />
        <tbody>
          {rows.map((row) => (
            <tr key={row} aria-current={row === list.current || undefined}>
              <Cells columns={columns} row={row} />
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length < list.count && (
        <p>{`These are the first ${grouped(rows.length)} of ${counted(list.count, 'row')}. ${advice}`}</p>
      )}
    </section>
  );
}

/** The columns by the cell that they share. */
function stacked(columns: Column[]): Column[][] {
  return columns.flatMap((column, i) =>
    column.isUnder ? [] : [columns[i + 1]?.isUnder ? [column, columns[i + 1]] : [column]],
  );
}

function Head({ list, sort, sortBy }: { list: List; sort?: Arrangement['sort']; sortBy?(column: Column): void }) {
  const direction = sort?.isAscending ? 'ascending' : 'descending';
  return (
    <thead>
      <tr>
        {stacked(list.columns).map((stack) => (
          <th
            key={stack[0].title}
            scope="col"
            class={isAmount(stack[0], list.count) ? 'number' : undefined}
            aria-sort={stack.some(({ title }) => title === sort?.title) ? direction : undefined}
          >
            {stack.map((column) =>
              sortBy ? (
                <button
                  key={column.title}
                  type="button"
                  class={column.title === sort?.title ? direction : undefined}
                  onClick={() => sortBy(column)}
                >
                  <Text>{column.title}</Text>
                </button>
              ) : (
                <Text key={column.title}>{column.title}</Text>
              ),
            )}
          </th>
        ))}
        {list.action && <td class="action" />}
      </tr>
    </thead>
  );
}

function Cells({ columns, row }: { columns: Column[]; row: number }) {
  return stacked(columns).map((stack) => {
    const cells = stack.map((column) => column.at(row));
    const isNumber = typeof cells[0] === 'number';
    const texts = cells.map((cell) => (isNumber ? numeral(cell as number) : String(cell)));
    const content = stack.map(({ title, isUnder }, i) => (
      <span key={title} class={isUnder ? 'under' : undefined}>
        <Text>{texts[i]}</Text>
      </span>
    ));
    const [{ open }] = stack;
    return (
      <td key={stack[0].title} class={isNumber ? 'number' : texts.some(({ length }) => length > SHORT) ? 'long' : ''}>
        {open && texts[0] ? (
          <button type="button" class="link" onClick={() => open(row)}>
            {content}
          </button>
        ) : (
          content
        )}
      </td>
    );
  });
}

/** An empty cell says nothing of its column, and the first row of a route has some. */
function isAmount({ at }: Column, count: number): boolean {
  return count > 0 && [0, count - 1].some((row) => typeof at(row) === 'number');
}

const collator = new Intl.Collator('en', { numeric: true });

/** The rows in order. Empty cells come last either way, and ties keep the list's own order. */
function sorted({ count, columns }: List, sort: Arrangement['sort']): number[] {
  const order = Array.from({ length: count }, (_, row) => row);
  const column = columns.find(({ title }) => title === sort?.title);
  if (!column) return order;
  const [keys, sign] = [order.map((row) => column.at(row)), sort?.isAscending ? 1 : -1];
  const compare = (a: Cell, b: Cell): number =>
    typeof a === 'number' && typeof b === 'number' ? a - b || 0 : collator.compare(String(a), String(b));
  return order.sort((a, b) => Number(keys[a] === '') - Number(keys[b] === '') || sign * compare(keys[a], keys[b]));
}

function save({ columns, words }: List, order: number[]): void {
  const saved = columns.flatMap((column) => column.saved ?? column);
  const rows = order.map((row) => saved.map(({ at }) => at(row)));
  // The mark at the start tells a spreadsheet that the file is UTF-8.
  download(words, 'csv', ['\ufeff', ...tableOf({ header: saved.map(({ title }) => title.trimEnd()), rows }, ',')]);
}

/** Scrolls the box alone, so that its current row is in sight below the head. */
function reveal(box: HTMLElement): void {
  const row = box.querySelector<HTMLElement>('tr[aria-current]');
  if (!row) return;
  const least = row.offsetTop + row.offsetHeight - box.clientHeight;
  box.scrollTop = Math.min(
    Math.max(box.scrollTop, least),
    row.offsetTop - (box.querySelector('thead')?.offsetHeight ?? 0),
  );
}
