/** A section's list of views, as a table and as a plot. */

import { dotsAt, type Section, type View } from '../output/picture/scene.js';
import { nameOf, numeral, shortened } from '../questions/support/words.js';
import { button, h } from './dom.js';
import type { Controls } from './state.js';

/** Paper names this many of a section's first links or nodes. */
const MOST_PRINTED = 100;

/** On paper a row cannot be opened, so what the first view loses or builds is spelled out. */
function membersInWords({ scene, subject }: Controls, { marks }: View): string {
  const mark = marks.find(({ role, count }) => ['cut', 'removed', 'link'].includes(role) && count > 1);
  if (!mark) return '';
  const names = mark.items.slice(0, MOST_PRINTED).map((_, i) =>
    dotsAt(scene.drawing, mark, i)
      .map((node) => nameOf(subject, node))
      .join(' to '),
  );
  return `${mark.name}: ${names.join('; ')}${names.length < mark.count ? '; and more' : ''}.`;
}

export class SectionPanel {
  readonly element: HTMLElement;
  private readonly rows: HTMLElement[];

  constructor(controls: Controls, index: number) {
    const section = controls.scene.sections[index];
    const { name, caption, columns, views } = section;
    const choose = (view: number): void => controls.go({ section: index, view });
    const classOf = (column: number): string => (typeof views.at(-1)?.cells[column] === 'number' ? 'number' : '');
    // A click on the button reaches its row.
    this.rows = views.map(({ cells, headline }, i) =>
      h(
        'tr',
        { onclick: () => choose(i) },
        ...cells.map((cell, column) =>
          h(
            'td',
            { className: classOf(column) },
            typeof cell === 'number'
              ? numeral(cell)
              : column > 0
                ? cell
                : button(cell, () => {}, { className: 'link', title: headline }),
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
      h('p', { className: 'printed' }, `${views[0].headline} ${membersInWords(controls, views[0])}`),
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

const [WIDTH, HEIGHT] = [400, 190];
const FIELD = { left: 62, right: 370, top: 26, bottom: 150 };
/** An axis whose values differ by more than this factor is logarithmic. */
const WIDE_RANGE = 100;

function svg(tag: string, attributes: Record<string, string | number>, ...children: (Element | string)[]): SVGElement {
  const made = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  made.append(...children);
  return made;
}

/** Nothing, if the cuts are all alike or some are infinite. */
function plotOf({ views, axes }: Section, choose: (view: number) => void): HTMLElement | undefined {
  const points = views.flatMap(({ point }) => (point?.every(Number.isFinite) ? [point] : []));
  if (!axes || points.length < views.length || new Set(points.map(([value]) => value)).size < 2) return undefined;
  const { left, right, top, bottom } = FIELD;
  const across = axisOf(
    points.map(([value]) => value),
    left,
    right,
  );
  const up = axisOf(
    points.map(([, cutOff]) => cutOff),
    bottom,
    top,
  );
  const dots = points.map(([value, cutOff], i) => {
    const dot = svg(
      'circle',
      { cx: across.at(value), cy: up.at(cutOff), r: 5.5 },
      svg('title', {}, `${i + 1}. ${views[i].headline}`),
    );
    dot.addEventListener('click', () => choose(i));
    return dot;
  });
  const plot = svg(
    'svg',
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: 'img', 'aria-label': `${axes[1]} against ${axes[0]}` },
    ...up.ticks.flatMap((tick) => [
      svg('line', { x1: left, x2: right, y1: up.at(tick), y2: up.at(tick) }),
      svg('text', { x: left - 8, y: up.at(tick) + 4, 'text-anchor': 'end' }, numeral(tick)),
    ]),
    ...across.ticks.map((tick) =>
      svg('text', { x: across.at(tick), y: bottom + 17, 'text-anchor': 'middle' }, numeral(tick)),
    ),
    svg('text', { x: 0, y: 12 }, shortened(axes[1], 50)),
    svg('text', { x: right, y: HEIGHT - 5, 'text-anchor': 'end' }, shortened(axes[0], 50)),
    ...dots,
  );
  return h('div', { className: 'plot' }, plot);
}

function axisOf(values: number[], from: number, to: number): { at(value: number): number; ticks: number[] } {
  const [least, most] = [Math.min(...values), Math.max(...values) || 1];
  const steps = (count: number, tickAt: (step: number) => number): number[] =>
    Array.from({ length: count + 1 }, (_, step) => tickAt(step));
  if (least > 0 && most > WIDE_RANGE * least) {
    const [low, high] = [Math.floor(Math.log10(least)), Math.ceil(Math.log10(most))];
    const ticks = steps(high - low, (step) => 10 ** (low + step)).filter(
      (_, step) => step % Math.ceil((high - low) / 4) === 0,
    );
    return { at: (value) => from + ((to - from) * (Math.log10(value) - low)) / (high - low), ticks };
  }
  const unit = 10 ** Math.floor(Math.log10(most / 4));
  const size = [1, 2, 5, 10].map((factor) => factor * unit).find((step) => 4 * step >= most) as number;
  const count = Math.ceil(most / size);
  return { at: (value) => from + ((to - from) * value) / (count * size), ticks: steps(count, (step) => step * size) };
}
