/** What each cut of a section takes off, against its weight. */
import type { Section } from '../../view/scene.js';
import { numeral, shortened } from '../../view/text.js';
import { h } from './dom.js';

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
export function plotOf({ views, axes }: Section, choose: (view: number) => void): HTMLElement | undefined {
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
