/** A section's list of views, as a table and as a plot. */
import type { View } from '../../view/scene.js';
import type { Subject } from '../../view/subject.js';
import { endsInWords, nameOf } from '../../view/text.js';
import type { Controls } from './controls.js';
import { button, h } from './dom.js';
import { plotOf } from './plot.js';

/** Paper names this many of a section's first links or nodes. */
const MOST_PRINTED = 100;

/** On paper a row cannot be opened, so what the first view loses or builds is spelled out. */
function membersInWords(subject: Subject, { marks }: View): string {
  const mark = marks.find(({ role, count }) => ['cut', 'removed', 'link'].includes(role) && count > 1);
  if (!mark) return '';
  const names = mark.items.slice(0, MOST_PRINTED).map((item, i) => {
    if (mark.role === 'cut') return endsInWords(subject, item);
    return [item, ...(mark.targets ? [mark.targets[i]] : [])].map((node) => nameOf(subject, node)).join(' to ');
  });
  return `${mark.name}: ${names.join('; ')}${names.length < mark.count ? '; and more' : ''}.`;
}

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
      h('p', { className: 'printed' }, `${views[0].headline} ${membersInWords(controls.subject, views[0])}`),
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
