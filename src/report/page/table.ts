/** A table that can be sorted by any column, and saved. */
import { grouped } from '../../core/support/text.js';
import { tableOf } from '../../io/write/table.js';
import { numeral } from '../../view/text.js';
import { button, type Child, download, fill, h } from './dom.js';

/** More rows than this are shown only on request. */
const PAGE = 500;

export type Cell = string | number;

export interface TableData {
  title: string;
  /** The words for the name of its file. */
  words: string[];
  header: string[];
  count: number;
  rowAt(row: number): Cell[];
  /** What a row shows in place of a cell's text, and after its last. */
  shownAt?(row: number, column: number): Child;
  remark?: string;
}

/** Columns of numbers that are names, and take no commas. */
const NUMBERINGS = /^(Cluster|Group|Route|Part)$/;

const collator = new Intl.Collator('en', { numeric: true });

export function dataTable(data: TableData): HTMLElement {
  const { title, header, count, rowAt, shownAt } = data;
  const order = Array.from({ length: count }, (_, row) => row);
  const isNumber = rowAt(0).map((cell) => typeof cell === 'number');
  const body = h('tbody', {});
  const more = button('', () => show(body.rows.length + 10 * PAGE));
  const heads = header.map((name, column) =>
    h(
      'th',
      { scope: 'col', className: isNumber[column] ? 'number' : '' },
      button(name, () => sortBy(column)),
    ),
  );

  function show(most: number): void {
    const rowOf = (row: number): HTMLElement => {
      const cells = rowAt(row).map((cell, column) => {
        const text = typeof cell === 'number' && !NUMBERINGS.test(header[column]) ? numeral(cell) : String(cell);
        return h('td', { className: isNumber[column] ? 'number' : '' }, shownAt?.(row, column) || text);
      });
      const action = shownAt?.(row, header.length);
      return h('tr', {}, ...cells, action && h('td', { className: 'action' }, action));
    };
    fill(body, order.slice(0, most).map(rowOf));
    Object.assign(more, { hidden: most >= count, textContent: `Show more of the ${grouped(count)}` });
  }

  function sortBy(column: number): void {
    const isAscending = heads[column].ariaSort ? heads[column].ariaSort === 'descending' : !isNumber[column];
    for (const head of heads) head.ariaSort = null;
    heads[column].ariaSort = isAscending ? 'ascending' : 'descending';
    const keys = Array.from({ length: count }, (_, row) => rowAt(row)[column]);
    const compare = (a: Cell, b: Cell): number =>
      isNumber[column] ? Number(a) - Number(b) || 0 : collator.compare(String(a), String(b));
    order.sort((a, b) => (isAscending ? 1 : -1) * compare(keys[a], keys[b]));
    show(body.rows.length);
  }

  // The mark at the start tells a spreadsheet that the file is UTF-8.
  const save = (): void => download(data.words, 'csv', ['\ufeff', ...tableOf({ header, rows: order.map(rowAt) }, ',')]);
  const head = h('thead', {}, h('tr', {}, ...heads, Boolean(shownAt?.(0, header.length)) && h('td', {})));
  const box = h('div', { className: 'scroll' }, h('table', { ariaLabel: title }, head, body));
  // Rows are made once the rest of the answer is on the screen.
  requestAnimationFrame(() => setTimeout(() => show(PAGE)));
  more.hidden = true;
  return h(
    'section',
    {},
    h('header', {}, h('h3', {}, title), button('Save CSV', save)),
    data.remark && h('p', {}, data.remark),
    box,
    more,
  );
}
