/** A section's list of views, as a table and as a plot. */
import type { Controls } from './controls.js';
import { button, h } from './dom.js';
import { plotOf } from './plot.js';

export class SectionPanel {
  readonly element: HTMLElement;
  private readonly rows: HTMLElement[];

  constructor(controls: Controls, index: number) {
    const section = controls.scene.sections[index];
    const { name, caption, columns, views } = section;
    const choose = (view: number): void => controls.go({ section: index, view });
    const classOf = (column: number): string => (column > 0 && columns[column] !== 'Lost' ? 'number' : '');
    // A click on the button reaches its row.
    this.rows = views.map(({ cells, headline }, i) =>
      h(
        'tr',
        { onclick: () => choose(i) },
        ...cells.map((cell, column) =>
          h(
            'td',
            { className: classOf(column) },
            column > 0 ? cell : button(cell, () => {}, { className: 'link', title: headline }),
          ),
        ),
      ),
    );
    const head = h(
      'thead',
      {},
      h('tr', {}, ...columns.map((column, i) => h('th', { scope: 'col', className: classOf(i) }, column))),
    );
    this.element = h(
      'section',
      { className: 'views' },
      h('h2', {}, name),
      h('p', {}, caption),
      h('p', { className: 'printed' }, views[0].headline),
      columns.length > 0 &&
        h('div', { className: 'scroll' }, h('table', { ariaLabel: name }, head, h('tbody', {}, ...this.rows))),
      views.length > 2 && plotOf(section, choose),
    );
  }

  /** Marks the view that is shown, or with -1, hides the section. */
  show(view: number): void {
    this.element.classList.toggle('away', view < 0);
    for (const items of [this.rows, this.element.querySelectorAll('circle')]) {
      for (const [i, item] of items.entries()) item.setAttribute('aria-current', String(i === view));
    }
    const [row, box] = [this.rows[view], this.element.querySelector('.scroll')];
    if (!row || !box) return;
    // Only the table scrolls, and its head covers the height of one row.
    const below = box.querySelector('thead')?.offsetHeight ?? 0;
    box.scrollTop = Math.min(
      Math.max(box.scrollTop, row.offsetTop + row.offsetHeight - box.clientHeight),
      row.offsetTop - below,
    );
    if (box.contains(document.activeElement)) row.querySelector('button')?.focus({ preventScroll: true });
  }
}
